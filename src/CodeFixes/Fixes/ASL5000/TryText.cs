using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>Takes the statements out of a <c>try</c> with their comments, and puts new lines in its place.</summary>
internal sealed class TryText(TryStatementSyntax statement, Editor editor)
{
    /// <summary>Whether its lines can be indented anew, and all its comments stand inside its blocks.</summary>
    public bool CanBeMoved
    {
        get
        {
            var hasLongLiteral = statement.DescendantTokens().Any(token => token.Text.Contains('\n'));
            var trivia = statement.DescendantTrivia(statement.Span).Where(piece => statement.Span.Contains(piece.Span));
            var endsItsLine = statement.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
            return endsItsLine && !hasLongLiteral && !trivia.Any(WouldBeLost);
        }
    }

    /// <summary>The span between a block's braces.</summary>
    public static TextSpan Inside(BlockSyntax block) =>
        TextSpan.FromBounds(block.OpenBraceToken.Span.End, block.CloseBraceToken.SpanStart);

    /// <summary>A part of a block as lines, indented from column zero.</summary>
    public List<string> LinesOf(TextSpan span, params TextChange[] changes)
    {
        var growth = changes.Sum(change => change.NewText!.Length - change.Span.Length);
        var lines = editor
            .File.Text.WithChanges(changes)
            .GetSubText(new TextSpan(span.Start, span.Length + growth))
            .Lines.Select(line => line.ToString().TrimEnd())
            .ToList();
        var besideBrace = editor.Layout.StartsLine(span.Start) ? 0 : 1;
        var indent = lines.Skip(besideBrace).Where(line => line.Length > 0).Select(IndentOf).DefaultIfEmpty().Min();
        var moved = lines.Select(line => line.Substring(Math.Min(indent, IndentOf(line)))).ToList();
        if (besideBrace == 1)
            moved[0] = moved[0].TrimStart();

        var last = moved.FindLastIndex(line => line.Length > 0);
        return [.. moved.Take(last + 1).SkipWhile(line => line.Length == 0)];
    }

    /// <summary>The lines, in braces if what the code declares would clash outside its old block.</summary>
    public List<string> Scoped(List<string> lines, IReadOnlyList<SyntaxNode> code)
    {
        var parts = code.SelectMany(node => node.DescendantNodesAndSelf()).ToList();
        var clashes = Clashes([.. parts.Select(DeclaredName).OfType<string>()], code);

        // A using declaration ends with its block.
        return clashes || parts.Exists(IsUsingDeclaration) ? InBraces(lines) : lines;
    }

    /// <summary>Whether the member has one of the names outside the code.</summary>
    public bool Clashes(List<string> names, IReadOnlyList<SyntaxNode> code)
    {
        var member = statement.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        return (member is GlobalStatementSyntax ? member.Parent! : member)
            .DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && names.Contains(token.ValueText))
            .Any(token => !code.Any(node => node.Span.Contains(token.Span)));
    }

    /// <summary>The comments in a part of a block, as lines.</summary>
    public static IEnumerable<string> CommentsIn(BlockSyntax block, TextSpan span) =>
        block
            .DescendantTrivia()
            .Where(trivia => NewCode.IsComment(trivia) && span.Contains(trivia.Span))
            .SelectMany(comment => comment.ToString().Split('\n'), (_, line) => line.Trim());

    public static bool IsUsingDeclaration(SyntaxNode node) =>
        node is LocalDeclarationStatementSyntax local && local.UsingKeyword.IsKind(SyntaxKind.UsingKeyword);

    public static List<string> InBraces(IEnumerable<string> lines) =>
        ["{", .. lines.Select(line => line.Length == 0 ? line : "\t" + line), "}"];

    public void ReplaceWith(List<string> lines)
    {
        var indent = editor.Layout.IndentAt(statement.SpanStart);
        var whole = statement.Parent is BlockSyntax ? lines : InBraces(lines);
        editor.Replace(statement, editor.Layout.Indented(whole, indent).Substring(indent.Length));
    }

    private static int IndentOf(string line) => line.Length - line.TrimStart().Length;

    private static string? DeclaredName(SyntaxNode node) =>
        node switch
        {
            VariableDeclaratorSyntax variable => variable.Identifier.ValueText,
            SingleVariableDesignationSyntax variable => variable.Identifier.ValueText,
            CatchDeclarationSyntax caught => caught.Identifier.ValueText,
            LocalFunctionStatementSyntax function => function.Identifier.ValueText,
            _ => null,
        };

    private bool WouldBeLost(SyntaxTrivia trivia)
    {
        var blocks = statement.Catches.Select(clause => clause.Block).Append(statement.Block);
        return trivia.IsDirective
            || (NewCode.IsComment(trivia) && !blocks.Any(block => block.Span.Contains(trivia.Span)));
    }
}
