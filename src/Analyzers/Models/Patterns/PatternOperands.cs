using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>The user's expressions that go into a pattern, or are held against one.</summary>
internal static class PatternOperands
{
    /// <summary>The user's expressions in a pattern, in the order in which they are evaluated.</summary>
    public static IEnumerable<IOperation> Operands(this Pattern pattern) =>
        pattern switch
        {
            OperandPattern operand => [operand.Value],
            MatcherCall call => call.Arguments.SelectMany(Operands),
            BothPatterns both => both.Left.Operands().Concat(both.Right.Operands()),
            NotPattern not => not.Pattern.Operands(),
            MembersPattern members => members.Members.SelectMany(member => member.Pattern.Operands()),
            EachPattern each => [each.Items],
            _ => [],
        };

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
