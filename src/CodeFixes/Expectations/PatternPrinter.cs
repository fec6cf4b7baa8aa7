using System.Text;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Writes a <see cref="Pattern"/> as C#, on one line if it fits, and else with one member a line.</summary>
/// <param name="editor">The file.</param>
/// <param name="place">The code that the pattern goes into.</param>
/// <param name="substitute">Text that stands in for an operand, or null for its own.</param>
internal sealed class PatternPrinter(Editor editor, SyntaxNode place, Func<IOperation, string?>? substitute = null)
{
    private readonly Names names = editor.NamesAt(place);

    /// <summary>Whether the message of a member's old assertion becomes a comment beside it.</summary>
    public bool ShowsMessages { get; init; }

    /// <summary>The pattern, given how many columns other code takes on its line.</summary>
    public string Print(Pattern pattern, int taken = 0)
    {
        var layout = editor.Layout;
        return Print(pattern, new Cursor(layout.IndentAt(place.SpanStart), layout.Column(place.SpanStart) + taken));
    }

    /// <summary>An expression of the user's, as it can stand where an <c>object</c> is wanted.</summary>
    public string Operand(IOperation operand)
    {
        if ((substitute?.Invoke(operand) ?? NewCode.Standalone(operand, names)) is { } text)
            return text;

        editor.Decline($"'{operand.Syntax}' cannot be passed as an object");
        return "null";
    }

    private string Print(Pattern pattern, Cursor at) =>
        pattern switch
        {
            OperandPattern operand => Operand(operand.Value),
            CodePattern code => code.Code,
            MatcherCall call => Call(call, at),
            BothPatterns { Right: OperandPattern right } both => $"{Print(both.Left, at)} & {Tight(right.Value)}",
            BothPatterns both => $"{Print(both.Left, at)} & {Print(both.Right, at)}",
            NotPattern { Pattern: BothPatterns both } => $"!({Print(both, at)})",
            NotPattern not => "!" + Print(not.Pattern, at),
            EachPattern each => Each(each, at),
            MembersPattern list when list.Members.Any(member => member.IsItem) => Items(list, at),
            _ => Members((MembersPattern)pattern, at),
        };

    private string Tight(IOperation operand) => NewCode.Tight(operand.Syntax, Operand(operand));

    private string Call(MatcherCall call, Cursor at)
    {
        var method = names.Matcher(call.Name);
        var afterName = at with { Column = at.Column + call.Name.Length };
        var arguments = call.Arguments.Select(argument => Print(argument, afterName));
        return $"{method}({string.Join(", ", arguments)}){call.Suffix}";
    }

    private string Each(EachPattern each, Cursor at)
    {
        if (!names.Import("System.Linq"))
            editor.Decline("System.Linq cannot be imported");

        var item = names.Parameter("item");
        var items = Tight(each.Items);
        var itemPattern = Print(each.ForItem(new CodePattern(item)), at);
        return $"{items}.Select({item} => {itemPattern}).ToArray()";
    }

    /// <summary>A list as all its items if its length shows that they are all, and else item by item.</summary>
    private string Items(MembersPattern list, Cursor at)
    {
        var inner = at.Indent + editor.Layout.Indent;
        var line = new Cursor(inner, inner.Length);
        var items = list.Members.Where(member => member.IsItem).ToList();
        var others = list.Members.RemoveAll(member => member.IsItem);
        var length =
            others is [{ Name: "Count" or "Length" } size] && Member(size, inner) is { Above: [], Beside: [] }
                ? (size.Pattern as OperandPattern)?.Value.ConstantValue.Value
                : null;
        var isWhole =
            items.Count.Equals(length) && items.Select((item, index) => item.Name == $"{index}").All(fits => fits);
        if (isWhole)
        {
            var method = names.Matcher("IsSequence");
            var patterns = items.ConvertAll(item => Print(item.Pattern, line));
            var oneLine = $"{method}({string.Join(", ", patterns)})";
            var lineBreak = editor.Layout.NewLine + inner;
            return Fits(oneLine, at) ? oneLine : $"{method}({lineBreak}{string.Join("," + lineBreak, patterns)})";
        }

        var parts = items.ConvertAll(item => Pattern.Of("HasItemAt", new CodePattern(item.Name), item.Pattern));
        if (!others.IsEmpty)
            parts.Insert(
                0,
                length is int and >= 0
                    ? Pattern.Of("HasLength", others[0].Pattern)
                    : new MembersPattern(others).AsMatcher()
            );

        var joined = string.Join(" & ", parts.Select(part => Print(part, at)));
        return Fits(joined, at) || parts.Count == 1
            ? joined
            : string.Join($"{editor.Layout.NewLine}{inner}& ", parts.Select(part => Print(part, line)));
    }

    private static bool Fits(string code, Cursor at) => at.Column + code.Length <= Layout.Width && !code.Contains("\n");

    private string Members(MembersPattern pattern, Cursor at)
    {
        var inner = at.Indent + editor.Layout.Indent;
        var members = pattern.Members.Select(member => Member(member, inner)).ToList();
        var oneLine = $"new {{ {string.Join(", ", members.Select(member => member.Text))} }}";
        if (Fits(oneLine, at) && members.TrueForAll(member => member is { Above: [], Beside: [] }))
            return oneLine;

        var newLine = editor.Layout.NewLine;
        var text = new StringBuilder($"new{newLine}{at.Indent}{{{newLine}");
        foreach (var member in members)
        {
            foreach (var comment in member.Above)
                text.Append(inner).Append(comment).Append(newLine);

            var line = string.Join(" ", member.Beside.Prepend(member.Text + ","));
            text.Append(inner).Append(line).Append(newLine);
        }

        return text.Append(at.Indent).Append('}').ToString();
    }

    private PrintedMember Member(MemberPattern member, string indent)
    {
        var afterName = new Cursor(indent, indent.Length + $"{member.Name} = ,".Length);
        var text = $"{NewCode.Identifier(member.Name)} = {Print(member.Pattern, afterName)}";
        if (member.Source is not var (statement, message))
            return new(text, Above: [], Beside: []);

        // The comments above the first statement stay above the new one.
        var isFirst = statement.SpanStart == place.FirstAncestorOrSelf<StatementSyntax>()?.SpanStart;
        var above = isFirst ? [] : CommentsIn(statement.GetLeadingTrivia());
        string[] said = ShowsMessages && message is [_, ..] ? ["// " + message] : [];
        return new(text, above, [.. CommentsIn(statement.GetTrailingTrivia()), .. said]);
    }

    private static string[] CommentsIn(SyntaxTriviaList trivia) =>
        [.. trivia.Where(NewCode.IsComment).Select(comment => comment.ToString())];

    /// <summary>Where a piece of the pattern begins: the indent of its line, and the columns already taken.</summary>
    private sealed record Cursor(string Indent, int Column);

    private sealed record PrintedMember(string Text, string[] Above, string[] Beside);
}
