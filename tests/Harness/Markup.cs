using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Harness;

/// <summary>A source whose marks have been read.</summary>
/// <param name="Code">The source without its marks.</param>
/// <param name="Ids">The rules that are marked.</param>
internal sealed record Markup(string Code, List<string> Ids)
{
    /// <summary>Reads <c>[|code|]</c> as a mark for the given rule, and <c>{|ASL1001:code|}</c> for another.</summary>
    public static Markup Parse(string source, string id)
    {
        TestFileMarkupParser.GetSpans(
            source,
            treatPositionIndicatorsAsCode: true,
            out var code,
            out ImmutableDictionary<string, ImmutableArray<TextSpan>> spansByName
        );
        return new(code, [.. spansByName.Keys.Select(name => name.Length == 0 ? id : name)]);
    }
}
