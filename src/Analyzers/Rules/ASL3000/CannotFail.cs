using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3009: an assertion compares a value with itself.</summary>
internal sealed class CannotFail() : Rule<Assertion>(RuleCatalog.CannotFail)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var inner = assertion.Hidden ?? assertion;
        if (inner is not { Compares: true, Negated: false, Comparer: null, Expected: { } expected })
            return [];

        // These do not compare one operand with the other.
        if (inner.Kind is AssertionKind.Contains or AssertionKind.ContainsEquivalent or AssertionKind.Mistaken)
            return [];

        if (Describe(inner, inner.Actual.AsWritten(), expected.AsWritten()) is not { } sameness)
            return [];

        if (MayDifferFromItself(inner) || MayTestReflexivity(inner))
            return [];

        return [Report(assertion.Call, sameness)];
    }

    private static string? Describe(Assertion assertion, IOperation actual, IOperation expected)
    {
        if (actual.IsSameValueAs(expected))
        {
            // The compiler's CS1718 reports a variable that an operator compares with itself.
            var compilerWarns = assertion is { Comparison: IBinaryOperation, Actual: not IPropertyReferenceOperation };
            return compilerWarns ? null : $"'{expected.Syntax}' is compared with itself";
        }

        if (!IsVariable(actual) || !IsVariable(expected))
            return null;

        if (expected.IsAliasOf(actual))
            return $"'{expected.Syntax}' is only another name for '{actual.Syntax}'";

        return actual.IsAliasOf(expected) ? $"'{actual.Syntax}' is only another name for '{expected.Syntax}'" : null;
    }

    private static bool IsVariable(IOperation operand) =>
        operand is ILocalReferenceOperation or IParameterReferenceOperation;

    // A mere hint in a name, as in IncomeInequalityTests, counts only where the type has an equality to test.
    private static bool MayTestReflexivity(Assertion assertion)
    {
        var type = assertion.Actual.Type!.WithoutNullable();
        var hasOwnEquality =
            !type.IsPlatformType()
            && (type.EqualsOverride() is not null || type.HasHandWrittenEquals() || type.TypeKind == TypeKind.Struct);
        return hasOwnEquality ? TestPurpose.IsEquality(assertion) : TestPurpose.IsNamedForEquality(assertion);
    }

    private static bool HasOwnGetter(IPropertySymbol property) =>
        !property.IsAbstract
        && !property.IsStored()
        && !property.ContainingType.IsPlatformType()
        && !property.ContainingType.IsAnonymousType;

    private static bool MayDifferFromItself(Assertion assertion)
    {
        if (assertion.Actual.Type is not { } type)
            return true;

        // A test of a getter that makes its value reads it twice on purpose.
        if (assertion.Actual is IPropertyReferenceOperation read && HasOwnGetter(read.Property))
            return true;

        // An Equals that is called by name may say no, and be on trial. A value that is left over shows a slip.
        if (assertion.Comparison is IInvocationOperation { TargetMethod.Name: nameof(Equals) })
            return !type.IsPlainValue() && !OverlookedLocals.Beside(assertion.Actual).Any();

        // A test of a cache reads an object twice on purpose.
        var comparesObjects = !type.IsPlainValue() || assertion.Kind == AssertionKind.Same;
        if (assertion.Actual is IPropertyReferenceOperation && comparesObjects)
            return true;

        // Inside a condition, NaN and a hand-written operator can say no.
        if (assertion.Comparison is not null)
            return !type.IsPlainValue() || type.SpecialType is SpecialType.System_Double or SpecialType.System_Single;

        if (!type.IsFullyKnown())
            return true;

        var skipsEquals =
            assertion.Kind == AssertionKind.Same || assertion.Semantics.Has(EqualitySemantics.SameIsEqual);
        return !skipsEquals && type.HasHandWrittenEquals();
    }
}
