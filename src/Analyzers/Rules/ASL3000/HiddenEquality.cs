using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3003: a failure would say only that something was false or unequal.</summary>
internal sealed class HiddenEquality() : Rule<Assertion>(RuleCatalog.HiddenEquality)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var inner = assertion.Hidden ?? assertion;
        if (inner is not { Compares: true, IsPlain: true, Expected: { } expected, Actual: var actual })
            return [];

        // These go by members already, and never ask Equals.
        if (inner.Kind is AssertionKind.Equivalent or AssertionKind.ContainsEquivalent)
            return [];

        if (!IsValue(actual) || !IsValue(expected))
            return [];

        // An object is compared with itself to try out its Equals, which a rewrite would no longer call.
        if (actual.Type?.IsPlainValue() == false && actual.AsWritten().IsSameValueAs(expected.AsWritten()))
            return [];

        if (Describe(assertion) is not { } fault || assertion.TestsEqualityItself())
            return [];

        return [Report(assertion.Call, fault)];
    }

    // A failed comparison with null hides nothing, and code that does not compile is not judged.
    private static bool IsValue(IOperation operand) =>
        !operand.IsNullConstant() && operand.Type?.TypeKind != TypeKind.Error;

    private static string? Describe(Assertion assertion)
    {
        if (
            DecidingDto.Of(assertion.Hidden ?? assertion) is { } dto
            && dto.IsPlainData()
            && !IsMadeForSets(dto, assertion.Compilation)
        )
        {
            return $"leans on the hand-written Equals of '{dto.Name}', "
                + "so neither the test nor a failure says which members count";
        }

        if (assertion.Hidden is not { Kind: AssertionKind.Equal or AssertionKind.SequenceEqual } hidden)
            return null;

        return HasValuesToShow(hidden) ? "hides an equality in a bool, so a failure cannot show the values" : null;
    }

    // Production code that goes to the length of IEquatable and a hash means its Equals, and a test may lean on that.
    private static bool IsMadeForSets(ITypeSymbol dto, Compilation compilation) =>
        dto.EqualsOwner() is { IsRecord: false } owner
        && !owner.IsIn(compilation)
        && owner.IsEquatableTo(owner, compilation)
        && !owner.GetMembers(nameof(GetHashCode)).IsEmpty;

    private static bool HasValuesToShow(Assertion hidden)
    {
        IOperation[] operands = [hidden.Actual.AsWritten(), hidden.Expected!.AsWritten()];

        // A hash code tells its reader nothing, and neither does an object that equals only itself.
        var areOpaque = hidden.Kind == AssertionKind.Equal && Array.TrueForAll(operands, HasOnlyIdentity);
        if (areOpaque || Array.TrueForAll(operands, IsHashCode))
            return false;

        // "(flags & Read) == Read", "n % 2 == 0" and "done == false" are how a yes or no is spelled.
        var isMasked =
            operands[0] is IBinaryOperation { OperatorKind: BinaryOperatorKind.And or BinaryOperatorKind.Remainder };
        if (
            isMasked
            || (operands[0].Type?.SpecialType == SpecialType.System_Boolean && operands[1].ConstantValue.HasValue)
        )
            return false;

        // A test about comparing calls the type's own Equals or operator by name, to try out just that one.
        var callsOwnEquality = hidden.ComparisonMethod?.ContainingType.IsPlatformType() == false;
        if (callsOwnEquality && TestPurpose.IsHintedAtEquality(hidden))
            return false;

        // A message that lists the items tells more than their count would.
        var countedIsShown = Sequences.Counted(operands[0]) is { } items && hidden.MessageShows(items);
        return !countedIsShown && !hidden.MessageShows(operands[0]);
    }

    private static bool IsHashCode(IOperation operand) =>
        operand.HasOrigin(origin => origin is IInvocationOperation { TargetMethod.Name: nameof(GetHashCode) });

    private static bool HasOnlyIdentity(IOperation operand)
    {
        if (operand.Type is not { TypeKind: TypeKind.Class or TypeKind.Interface, SpecialType: SpecialType.None } type)
            return false;

        return type.EqualsOverride() is null
            && !type.HasHandWrittenEquals()
            && !type.HasOperator(WellKnownMemberNames.EqualityOperatorName);
    }
}
