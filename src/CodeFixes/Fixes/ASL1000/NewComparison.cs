using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>Writes the code that says whether two values of one member are equal.</summary>
internal static class NewComparison
{
    /// <summary>
    /// A test that is safe on nulls, and goes by items for a collection. Null if there is no short one.
    /// </summary>
    public static string? Of(string left, string right, ISymbol member, Names names)
    {
        var type = member.ValueType();
        if (!type.IsCollectionWithoutEquals())
            return OperatorIsEquals(type) ? $"{left} == {right}" : $"{names.ObjectEquals}({left}, {right})";

        if (type.ValuesType() is not { } item || item.IsCollectionWithoutEquals())
            return null;
        if (!type.IsSet() && !names.Import("System.Linq"))
            return null;

        return NullSafe(left, right, member, ByItems(left, right, type, names));
    }

    /// <summary>The test, asked only if neither side is null. Two nulls are equal.</summary>
    public static string NullGuarded(string left, string right, string test) =>
        $"({left} == null ? {right} == null : {right} != null && {test})";

    // A NaN equals itself only by Equals, and a struct may have no ==.
    private static bool OperatorIsEquals(ITypeSymbol type) =>
        type.HasOneEquality() && type.WithoutNullable().SpecialType != SpecialType.None;

    private static string ByItems(string left, string right, ITypeSymbol type, Names names)
    {
        if (type.IsSet())
            return $"{left}.SetEquals({right})";
        if (!type.IsDictionary())
            return $"{left}.SequenceEqual({right})";

        var entry = names.Parameter("entry");
        var value = names.Local("value");
        var hasKey = $"{right}.TryGetValue({entry}.Key, out var {value})";
        var hasSameValue = $"{names.ObjectEquals}({entry}.Value, {value})";
        return $"{left}.Count == {right}.Count && {left}.All({entry} => {hasKey} && {hasSameValue})";
    }

    private static string NullSafe(string left, string right, ISymbol member, string test)
    {
        if (member.ValueType().IsImmutableArray())
            return $"({left}.IsDefault ? {right}.IsDefault : !{right}.IsDefault && {test})";

        // An annotation is no proof: a serializer or a "null!" leaves such a member null.
        return Nullness.Of(member) == Nullness.Never ? test : NullGuarded(left, right, test);
    }
}
