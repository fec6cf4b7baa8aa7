using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>The user's expressions that go into a pattern, or are held against one.</summary>
internal static class PatternOperands
{
    /// <summary>The user's expressions in a pattern, in the order in which they are evaluated.</summary>
    public static IEnumerable<IOperation> Operands(this Pattern pattern) =>
        pattern
            .Parts()
            .Select(part => (part as OperandPattern)?.Value ?? (part as EachPattern)?.Items)
            .OfType<IOperation>();

    /// <summary>The pattern, and all the patterns inside it.</summary>
    public static IEnumerable<Pattern> Parts(this Pattern pattern)
    {
        IEnumerable<Pattern> inner = pattern switch
        {
            MatcherCall call => call.Arguments,
            BothPatterns both => [both.Left, both.Right],
            NotPattern not => [not.Pattern],
            MembersPattern members => members.Members.Select(member => member.Pattern),
            _ => [],
        };
        return inner.SelectMany(Parts).Prepend(pattern);
    }

    /// <summary>Whether the value may be JSON, which the runtime reads as what it spells.</summary>
    public static bool MayBeJson(this IOperation operand)
    {
        if (operand.AsWritten().Type?.WithoutNullable() is not { } type)
            return false;

        var isPlatformInterface =
            type.TypeKind == TypeKind.Interface && type.IsPlatformType() && type.ItemType() is null;
        var isJson = type.Lineage()
            .Any(ancestor => ancestor.Name is "JsonElement" or "JsonDocument" or "JsonNode" or "JToken");
        return type.IsOpaque() || isPlatformInterface || isJson;
    }
}
