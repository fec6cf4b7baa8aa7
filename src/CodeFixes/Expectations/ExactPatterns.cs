using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Patterns that keep the verdict of an equality which is hidden in a bool.</summary>
internal static class ExactPatterns
{
    /// <summary>Null where the runtime could judge otherwise.</summary>
    public static Pattern? Of(Assertion hidden, Equalities equalities)
    {
        if (hidden is { Kind: AssertionKind.SequenceEqual, Actual.Type.IsRefLikeType: true })
            return OfSpans(hidden with { Actual = hidden.Actual.AsWritten(), Expected = hidden.Expected!.AsWritten() });

        var pattern = hidden.Kind == AssertionKind.SequenceEqual ? OfItems(hidden) : OfValues(hidden, equalities);
        return pattern is null ? null : Guarded(hidden, pattern);
    }

    /// <summary><c>SequenceEqual</c> on what may be a set, with the text that copies such a side to a list.</summary>
    public static (Pattern Pattern, Func<IOperation, string?> Copy)? OfCopies(Assertion hidden, Editor editor)
    {
        // A negated one may rest on not reading to the end.
        if (hidden is not { Kind: AssertionKind.SequenceEqual, Negated: false, Expected: { } expected })
            return null;

        var actual = hidden.Actual;
        if (!HasPlainItems(hidden) || !CanCopy(actual) || !CanCopy(expected))
            return null;

        // A copy of expected would be taken before actual is evaluated, which may still change it.
        var isCopiedFirst = !IsPlainList(expected) && expected.Syntax.SpanStart <= actual.Syntax.SpanStart;
        if (isCopiedFirst && !expected.IsUntouchedBy(actual))
            return null;

        // Likewise, a copy of actual would be taken before a later expected is evaluated.
        if (!IsPlainList(actual) && expected.Syntax.SpanStart > actual.Syntax.SpanStart && expected.HasEffects())
            return null;

        if (!editor.NamesAt(expected.Syntax).Import("System.Linq"))
            return null;

        // One side is copied, so a null there throws as before, and a null on the other side does not match.
        return (Pattern.Of("IsEquivalentTo", new OperandPattern(expected)), CopyOf);
    }

    /// <summary>
    /// Negates the pattern as the assertion does, and fails on a null where the comparison did. Null if no pattern can.
    /// </summary>
    public static Pattern? Guarded(Assertion assertion, Pattern pattern)
    {
        var actual = assertion.Actual;
        var expected = assertion.Expected!;
        var actualMayFail = FailsIfNull(actual, assertion) && !actual.CannotBeNull();
        var expectedMayFail = FailsIfNull(expected, assertion) && !expected.CannotBeNull();
        if (!assertion.Negated)
        {
            // Only a null matches a null, so a guard on actual covers both sides.
            var mayBothBeNull = !actual.CannotBeNull() && !expected.CannotBeNull();
            return mayBothBeNull && (actualMayFail || expectedMayFail) ? Pattern.Of("IsNotNull") & pattern : pattern;
        }

        if (expectedMayFail)
            return null;

        return actualMayFail ? Pattern.Of("IsNotNull") & !pattern : !pattern;
    }

    private static bool FailsIfNull(IOperation operand, Assertion assertion)
    {
        var receiver = (assertion.Comparison as IInvocationOperation)?.Instance;
        if (receiver?.AsCompared() == operand)
            return receiver.Type?.IsValueType != true;

        return assertion.Semantics.Has(EqualitySemantics.FailsOnNull) && operand.Type?.IsCollection() == true;
    }

    private static Pattern? OfValues(Assertion hidden, Equalities equalities)
    {
        var actual = hidden.Actual;
        var expected = hidden.Expected!;
        if (PlainPatterns.Equality(actual, expected, hidden.Semantics.Has(EqualitySemantics.Operator)) is { } plain)
            return plain;

        if (hidden.ComparisonMethod is not { } method)
        {
            var comparesReferences =
                hidden.Comparison is IBinaryOperation { LeftOperand.Type.SpecialType: SpecialType.System_Object };
            // Between two values that have an Equals, it is more likely a mistake than something to spell out.
            var hasEquals = actual.Type?.EqualsOverride() is not null && expected.Type?.EqualsOverride() is not null;
            return comparesReferences && !hasEquals ? Pattern.Of("IsSameAs", new OperandPattern(expected)) : null;
        }

        var type = actual.Type?.WithoutNullable();
        if (type is null || !SymbolEqualityComparer.Default.Equals(type, expected.Type?.WithoutNullable()))
            return null;

        return AmountsToEquals(method, type, equalities) ? Pattern.Of("IsEqualTo", new OperandPattern(expected)) : null;
    }

    // From C# 14 on, two arrays are compared as spans, and a null array counts as an empty one.
    private static Pattern? OfSpans(Assertion hidden)
    {
        var expected = hidden.Expected!;
        var expectsItems = expected.Origin() is IArrayCreationOperation { Initializer.ElementValues: [_, ..] };
        var nullCannotMatter = expectsItems || (hidden.Actual.CannotBeNull() && expected.CannotBeNull());
        if (!nullCannotMatter || OfItems(hidden) is not { } items)
            return null;

        return hidden.Negated ? !items : items;
    }

    private static Pattern? OfItems(Assertion hidden)
    {
        var expected = hidden.Expected!;
        var arePlainLists = HasPlainItems(hidden) && hidden.Actual.IsSurelyList() && IsPlainList(expected);
        return arePlainLists ? Pattern.Of("IsEquivalentTo", new OperandPattern(expected)) : null;
    }

    private static bool IsPlainList(IOperation side) =>
        side.IsSurelyList() && !HiddenCollections.Of(side.SemanticModel!.Compilation).MayBeOwnClass(side);

    // The runtime has its own way with a DateTime, and with some other values of the platform.
    private static bool HasPlainItems(Assertion hidden) =>
        hidden.ComparedTypes is ({ } item, { } other)
        && SymbolEqualityComparer.Default.Equals(item, other)
        && item.IsPlainValue()
        && item.Kind() is not (ValueKind.DateTime or ValueKind.Platform);

    private static bool CanCopy(IOperation side)
    {
        if (side.Type is not { IsRefLikeType: false } type || side != side.AsWritten())
            return false;

        // A type of the user's may have a ToList of its own.
        return side.IsSurelyList() || (type.IsPlatformType() && type.SpecialType != SpecialType.System_String);
    }

    private static string? CopyOf(IOperation side) =>
        IsPlainList(side) ? null : NewCode.Tight(side.Syntax) + ".ToList()";

    /// <summary>Whether the method agrees with <c>IsEqualTo</c>, which asks expected's Equals.</summary>
    private static bool AmountsToEquals(IMethodSymbol method, ITypeSymbol type, Equalities equalities)
    {
        if (!type.IsFullyKnown() || method.Parameters.Any(parameter => parameter.Type.IsRefLikeType))
            return false;

        var isOperator = method.MethodKind == MethodKind.UserDefinedOperator;
        if (type.HasHandWrittenEquals())
        {
            // With a NaN inside, an object is unequal to itself, unless the comparison first asks if it is the same one.
            return equalities.Of(type) is { } model
                && IsSymmetric(model)
                && !(method.IsStatic && MayMeetNaN(model))
                && (!isOperator || model.Operator == OperatorMeaning.SameAsEquals);
        }

        if (isOperator)
            return method.IsSynthesized() || type.Name is nameof(Uri) or nameof(Version) or nameof(Type);

        // An overload may compare by value where Equals(object) goes by reference, as StringBuilder's does.
        var isOverload = method.Parameters is [{ Type.SpecialType: not SpecialType.System_Object }];
        if (isOverload && type.EqualsOverride() is null)
            return false;

        // Any Equals may stand behind object or an interface.
        return type.SpecialType != SpecialType.System_Object && type.TypeKind != TypeKind.Interface;
    }

    private static bool IsSymmetric(EqualityModel model) =>
        model is { IsUnderstood: true, Defects: [], Methods.ObjectEquals: not null }
        && model.Members.All(member => member.Comparison.Kind != ComparisonKind.Threshold)
        && model.Members.All(member => member.WildcardSides == Sides.None);

    private static bool MayMeetNaN(EqualityModel model) =>
        model.Members.Any(member => member.Path.Type.IsFloat() && member.Comparison.Kind == ComparisonKind.Operator);
}
