using System.Text;
using System.Text.RegularExpressions;
using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>Fills the holes of a template from a library's table, which <see cref="AssertionRow"/> describes.</summary>
internal static class Template
{
    private static readonly Regex Hole = new(@"\$(?:\[(?<type>[\w.]+)\]|(?<value>\w+))");

    public static string Fill(string template, TypeSpeller spell, params (string Hole, string? Code)[] values) =>
        Fill(template, spell, hole => Array.Find(values, value => value.Hole == hole).Code!).Code;

    /// <summary>The code, and where each hole's text stands in it, in their order.</summary>
    public static (string Code, List<(string Hole, TextSpan Span)> Places) Fill(
        string template,
        TypeSpeller spell,
        Func<string, string> textOf
    )
    {
        var code = new StringBuilder();
        var places = new List<(string, TextSpan)>();
        var written = 0;
        foreach (Match hole in Hole.Matches(template))
        {
            code.Append(template, written, hole.Index - written);
            written = hole.Index + hole.Length;
            if (hole.Groups["type"] is { Success: true } type)
            {
                code.Append(spell(type.Value));
                continue;
            }

            var name = hole.Groups["value"].Value;
            var text = template[written] == '.' ? AsReceiver(textOf(name)) : textOf(name);
            places.Add((name, new TextSpan(code.Length, text.Length)));
            code.Append(text);
        }

        return (code.Append(template.Substring(written)).ToString(), places);
    }

    /// <summary>
    /// An assertion that a matcher's report is empty, whose failure shows it. Null if the library has none.
    /// </summary>
    public static string? SpellEmptyText(
        this AssertionLibrary library,
        string text,
        string? message,
        TypeSpeller spell
    ) =>
        library.ShowsWholeText is { } kind
        && library.TemplateOf(kind, negated: false, project: null, message is not null) is { } template
            ? Fill(template, spell, ("actual", text), ("expected", "\"\""), ("message", message))
            : null;

    private static string AsReceiver(string code)
    {
        var expression = SyntaxFactory.ParseExpression(code);
        var isForgiven = expression.IsKind(SyntaxKind.SuppressNullableWarningExpression);
        return isForgiven ? code : NewCode.Tight(expression);
    }
}
