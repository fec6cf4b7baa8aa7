using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Libraries;

/// <summary>Gives the assertions that mean the same one kind.</summary>
internal static class Synonyms
{
    public static Assertion Plainest(Assertion written)
    {
        if (AlwaysFails(written))
            return written with { Kind = Fail, Negated = false };

        var assertion = written.Inner ?? written;
        return assertion switch
        {
            { Kind: True, Actual: ILiteralOperation } => assertion with { Kind = Pass, Negated = false },
            { Kind: Equal, IsPlain: true, ComparisonMethod: null } when HeldAgainstNull(assertion) is { } value =>
                assertion with
                {
                    Kind = Null,
                    Actual = value,
                    Expected = null,
                },
            { Kind: Equivalent, IsPlain: true, Library.StrictOption: not null } => assertion with { Kind = Includes },
            { IsLimit: true, Negated: true } when IsAlwaysOrdered(assertion) => assertion with
            {
                Kind = Opposite(assertion.Kind),
                Negated = false,
            },
            _ => assertion,
        };
    }

    private static bool AlwaysFails(Assertion assertion) =>
        assertion switch
        {
            { Kind: True, Actual.ConstantValue.Value: bool value } => value == assertion.Negated,
            { Kind: Null } => assertion.Actual.AsWritten() is ILiteralOperation literal
                && literal.IsNullConstant() == assertion.Negated,
            { Kind: Equal, Negated: false, Actual: ILiteralOperation actual, Expected: ILiteralOperation expected } =>
                assertion.IsPlain
                    && SymbolEqualityComparer.Default.Equals(actual.Type, expected.Type)
                    && !Equals(actual.ConstantValue.Value, expected.ConstantValue.Value),
            _ => false,
        };

    private static IOperation? HeldAgainstNull(Assertion equality)
    {
        if (equality.Expected!.IsNullConstant())
            return equality.Actual;

        return equality.Actual.IsNullConstant() ? equality.Expected : null;
    }

    // A null and a NaN are on neither side of a limit.
    private static bool IsAlwaysOrdered(Assertion limit) =>
        limit.Actual.Type is { } type && !type.CanHoldNull() && type.IsPlatformType() && !limit.HasFloatingPoint;

    private static AssertionKind Opposite(AssertionKind limit) =>
        limit switch
        {
            GreaterThan => AtMost,
            AtLeast => LessThan,
            LessThan => AtLeast,
            _ => GreaterThan,
        };
}
