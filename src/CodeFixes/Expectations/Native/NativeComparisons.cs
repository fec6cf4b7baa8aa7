using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.CodeFixes.Expectations.Native.NativeValues;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>
/// Reads an equality as a check that a library may have. Null where one could judge some value otherwise.
/// </summary>
internal static class NativeComparisons
{
    /// <summary>The equality that the assertion hides in a bool, with the same verdict.</summary>
    public static Assertion? OfHidden(Assertion assertion) =>
        assertion.Hidden switch
        {
            { IsPlain: false } => null,
            { Kind: AssertionKind.Equal } hidden when ComparesReferences(hidden) => hidden with
            {
                Kind = AssertionKind.Same,
            },
            { Kind: AssertionKind.Equal } hidden when ComparesValues(hidden) => hidden,
            { Kind: AssertionKind.SequenceEqual } hidden when ComparesLists(hidden) => hidden,
            _ => null,
        };

    /// <summary>An equality with the clock, mended with some leeway.</summary>
    public static Assertion? OfClock(Assertion assertion)
    {
        if (ClockComparison.Of(assertion) is not { IsDay: false } comparison || (assertion.Hidden ?? assertion).Negated)
            return null;

        return IsSameType(comparison.Value.OwnType(), comparison.Clock.Type)
            ? assertion with
            {
                Kind = AssertionKind.CloseInTime,
                Actual = comparison.Value,
                Expected = comparison.Clock,
                Negated = false,
            }
            : null;
    }

    private static bool ComparesReferences(Assertion hidden)
    {
        if (hidden.Comparison is not IBinaryOperation { OperatorMethod: null } binary)
            return false;

        if (binary.LeftOperand.Type?.SpecialType != SpecialType.System_Object)
            return false;

        // Between two values that have an Equals, it is more likely a mistake than something to spell out.
        ITypeSymbol?[] types = [hidden.Actual.OwnType(), hidden.Expected!.OwnType()];
        return types.All(IsPlainReference) && types.Any(type => type!.EqualsOverride() is null);
    }

    // Some libraries call a delegate, and check its result.
    private static bool IsPlainReference(ITypeSymbol? type) =>
        type?.TypeKind is TypeKind.Class or TypeKind.Interface or TypeKind.Array;

    private static bool ComparesValues(Assertion hidden)
    {
        var expected = hidden.Expected!;
        if (hidden.Actual.OwnType() is not { } type || !Fits(expected, type) || !IsComparedAs(type, hidden))
            return false;

        var isNeverNaN = IsFloatingPoint(type) && IsConstantButNotNaN(expected);
        var allAgree = isNeverNaN || HasOneEquality(type) || IsClosedRecord(type);
        return allAgree && AsksTheTypeItself(hidden, type) && !MayPassWhereItThrew(hidden);
    }

    /// <summary>Whether both sides meet in the type, or in the <c>int</c> that C# widens a char or a byte to.</summary>
    private static bool IsComparedAs(ITypeSymbol type, Assertion hidden)
    {
        var compared = hidden.Actual.Type?.WithoutNullable();
        var isWidened = type.IsPrimitive() && compared?.SpecialType == SpecialType.System_Int32;
        return IsSameType(compared, hidden.Expected!.Type) && (isWidened || IsSameType(compared, type));
    }

    // A record may have a further Equals or operator, such as one that takes an interface.
    private static bool AsksTheTypeItself(Assertion hidden, ITypeSymbol type) =>
        hidden.ComparisonMethod is not { } method
        || method.ContainingType.IsPlatformType()
        || (IsSameType(method.ContainingType, type) && !method.IsHandWritten());

    /// <summary><c>a.Equals(b)</c> throws on a null <c>a</c>, so its replacement must fail there too.</summary>
    private static bool MayPassWhereItThrew(Assertion hidden)
    {
        if (hidden.Comparison is not IInvocationOperation { Instance: { } receiver } call)
            return false;

        if (receiver.AsWritten().Type?.IsValueType == true || receiver.CannotBeNull())
            return false;

        return hidden.Negated || !call.Arguments[0].Value.AsWritten().CannotBeNull();
    }

    private static bool ComparesLists(Assertion hidden)
    {
        var actual = hidden.Actual.AsWritten();
        var expected = hidden.Expected!.AsWritten();
        if (hidden.Negated || !Sequences.IsListType(actual.Type) || !Sequences.IsListType(expected.Type))
            return false;

        var item = actual.Type!.ItemType();
        if (!SymbolEqualityComparer.Default.Equals(item, expected.Type!.ItemType()) || !HasOneEquality(item!))
            return false;

        // Whether a null counts as an empty list depends on the overload, in C# and in a library alike.
        return HasItems(expected) || (actual.CannotBeNull() && expected.CannotBeNull());
    }

    // A list that was made earlier may have been cleared since, which an array cannot be.
    private static bool HasItems(IOperation list) =>
        list.Origin() is IArrayCreationOperation { Initializer.ElementValues: [_, ..] }
        || list is IObjectCreationOperation { Initializer.Initializers: [IInvocationOperation, ..] };
}
