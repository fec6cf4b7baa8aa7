using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;

namespace AssertLint.Analyzers.Rules.ASL2000;

/// <summary>ASL2004 in a library's own assertion: <c>Assert.Equal(0.1, ratio)</c> widens a float.</summary>
internal sealed class DoubleAsExpected() : Rule<Assertion>(RuleCatalog.FloatAgainstDouble)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        if (assertion is not { Kind: AssertionKind.Equal, IsPlain: true, Expected: { } expected, Actual: var actual })
            return [];

        // A library that takes the float as it is may compare it within a tolerance that is set out of sight.
        if (actual.ValueKind() != SpecialType.System_Double)
            return [];

        if ((ConstantAgainst(actual, expected) ?? ConstantAgainst(expected, actual)) is not { } constant)
            return [];

        return Floats.IsNoFloat(constant) ? [Report(assertion.Call, Floats.Digits(constant))] : [];
    }

    /// <summary>The value of the other operand, if that is a double constant and the first one is a float.</summary>
    private static double? ConstantAgainst(IOperation operand, IOperation other) =>
        operand.AsWritten().ValueKind() == SpecialType.System_Single
            ? other.AsWritten().ConstantValue.Value as double?
            : null;
}
