using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>Takes members out of a type, and leaves the rest laid out as if they had never been there.</summary>
internal static class MemberRemoval
{
    /// <summary>
    /// Deletes members with their comments, the blank lines that set them apart, and a region that holds nothing else.
    /// </summary>
    public static void DeleteMembers(this Editor editor, IEnumerable<MemberDeclarationSyntax> members)
    {
        var text = editor.File.Text;
        var spans = members.Select(member => editor.Layout.WithOwnLines(WithComments(member, editor.Layout)));
        foreach (var run in JoinNeighbours(spans, text))
            editor.Replace(WithBlankLines(run, text), "");
    }

    /// <summary>Joins the spans that have only white space between them.</summary>
    private static List<TextSpan> JoinNeighbours(IEnumerable<TextSpan> spans, SourceText text)
    {
        var runs = new List<TextSpan>();
        foreach (var span in spans.OrderBy(span => span.Start))
        {
            if (runs is [.., var last] && IsBlank(TextSpan.FromBounds(last.End, span.Start)))
                runs[^1] = TextSpan.FromBounds(last.Start, span.End);
            else
                runs.Add(span);
        }

        return runs;

        bool IsBlank(TextSpan gap) => string.IsNullOrWhiteSpace(text.ToString(gap));
    }

    // A comment belongs to the member unless a blank line or a directive stands between them.
    private static TextSpan WithComments(MemberDeclarationSyntax member, Layout layout)
    {
        var start = member.SpanStart;
        foreach (var trivia in member.GetLeadingTrivia().Reverse())
        {
            var isBlankLine = trivia.IsKind(SyntaxKind.EndOfLineTrivia) && layout.StartsLine(trivia.SpanStart);
            if (isBlankLine || trivia.IsDirective)
                break;

            var isDocComment = trivia.HasStructure;
            if (isDocComment || NewCode.IsComment(trivia))
                start = trivia.FullSpan.Start;
        }

        return TextSpan.FromBounds(start, NewCode.EndWithComments(member));
    }

    private static TextSpan WithBlankLines(TextSpan run, SourceText text)
    {
        var first = text.Lines.GetLineFromPosition(run.Start);
        var next = text.Lines.GetLineFromPosition(run.End);
        var sharesLine = first.Start != run.Start || next.Start != run.End;
        if (sharesLine)
            return run;

        var above = NearestFilled(text.Lines, first.LineNumber - 1, step: -1);
        var below = NearestFilled(text.Lines, next.LineNumber, step: 1);
        if (Starts(above, "#region") && Starts(below, "#endregion"))
            return WithBlankLines(TextSpan.FromBounds(above.Start, below.EndIncludingLineBreak), text);

        var opensType = above.ToString().TrimEnd().EndsWith("{", StringComparison.Ordinal);
        if (opensType)
            return TextSpan.FromBounds(run.Start, below.Start);

        // The blank lines above are then all that sets the next member apart.
        var memberFollowsAtOnce = below.LineNumber == next.LineNumber && !Starts(below, "}");
        return memberFollowsAtOnce ? run : TextSpan.FromBounds(above.EndIncludingLineBreak, run.End);
    }

    /// <summary>The first line that is not blank, going up or down from this one, or the line at the edge.</summary>
    private static TextLine NearestFilled(TextLineCollection lines, int number, int step)
    {
        while (Exists(number + step) && string.IsNullOrWhiteSpace(lines[number].ToString()))
            number += step;

        return lines[number];

        bool Exists(int line) => line >= 0 && line < lines.Count;
    }

    private static bool Starts(TextLine line, string start) =>
        line.ToString().TrimStart().StartsWith(start, StringComparison.Ordinal);
}
