using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing.Applying;

/// <summary>Puts new <c>using</c> lines where the file keeps its own, in their order.</summary>
internal static class UsingLines
{
    private static readonly StringComparer KeyOrder = StringComparer.OrdinalIgnoreCase;

    /// <summary>The kinds of line, in the order in which they stand.</summary>
    private enum Group
    {
        Global,
        Namespace,
        Static,
        Alias,
    }

    /// <param name="file">The file before any edit.</param>
    /// <param name="imports">The lines to add.</param>
    /// <param name="edited">The stretch of the file that needs them.</param>
    public static IEnumerable<TextChange> Add(SourceFile file, IEnumerable<Import> imports, TextSpan edited)
    {
        var sorted = imports.OrderBy(SortKey, KeyOrder).ToList();
        if (sorted.Count == 0)
            return [];

        var layout = file.Layout;
        var neighbours = Existing(file.Root, sorted, edited)
            .Where(line => IsActiveThroughout(line, edited, file.Root))
            .ToList();
        if (neighbours.Count > 0)
            return sorted.Select(import => Among(neighbours, import, layout));

        var block = string.Concat(sorted.Select(import => import + layout.NewLine));
        return [Insertion(Top(file), block + layout.NewLine)];
    }

    private static TextChange Among(List<UsingDirectiveSyntax> neighbours, Import import, Layout layout)
    {
        var indent = layout.IndentAt(neighbours[0].SpanStart);
        var previous = neighbours.FindLast(line => KeyOrder.Compare(SortKey(line), SortKey(import)) <= 0);
        if (previous is null)
            return Insertion(neighbours[0].SpanStart, import + layout.NewLine + indent);

        var endsItsLine = previous.GetTrailingTrivia().Any(SyntaxKind.EndOfLineTrivia);
        return endsItsLine
            ? Insertion(previous.FullSpan.End, indent + import + layout.NewLine)
            : Insertion(previous.Span.End, layout.NewLine + indent + import);
    }

    private static TextChange Insertion(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>The lines to join: those at the top, or those in the namespace if the file keeps them there.</summary>
    private static SyntaxList<UsingDirectiveSyntax> Existing(
        CompilationUnitSyntax root,
        List<Import> imports,
        TextSpan edited
    )
    {
        var around = root
            .Members.OfType<BaseNamespaceDeclarationSyntax>()
            .FirstOrDefault(space => space.FullSpan.Contains(edited));
        if (root.Usings.Count > 0 || around is null)
            return root.Usings;

        // Inside a namespace a using is resolved from there, where its first word may name an inner namespace.
        var innerNames = around.Name.ToString().Split('.').Skip(1).ToList();
        var wouldBeMisread = imports.Exists(import => innerNames.Contains(FirstWord(import.Name)));
        return wouldBeMisread ? root.Usings : around.Usings;
    }

    /// <summary>Whether no <c>#if</c> branch that holds the line ends before the edited stretch does.</summary>
    private static bool IsActiveThroughout(UsingDirectiveSyntax line, TextSpan edited, CompilationUnitSyntax root)
    {
        var between = Directives(root)
            .SkipWhile(directive => directive.SpanStart < line.SpanStart)
            .TakeWhile(directive => directive.SpanStart < edited.End);
        var depth = 0;
        foreach (var directive in between)
        {
            var endsBranch =
                directive.Kind()
                is SyntaxKind.ElifDirectiveTrivia
                    or SyntaxKind.ElseDirectiveTrivia
                    or SyntaxKind.EndIfDirectiveTrivia;
            if (endsBranch && depth == 0)
                return false;

            depth += DepthChange(directive.Kind());
        }

        return true;
    }

    private static IEnumerable<DirectiveTriviaSyntax> Directives(CompilationUnitSyntax root)
    {
        for (var directive = root.GetFirstDirective(); directive is not null; directive = directive.GetNextDirective())
            yield return directive;
    }

    private static int DepthChange(SyntaxKind kind) =>
        kind switch
        {
            SyntaxKind.IfDirectiveTrivia => 1,
            SyntaxKind.EndIfDirectiveTrivia => -1,
            _ => 0,
        };

    /// <summary>
    /// Below the file's header, its <c>#define</c> lines and whatever must come first, and above any <c>#if</c> that
    /// is open there.
    /// </summary>
    private static int Top(SourceFile file)
    {
        var first = FirstTokenThatMayFollow(file.Root);
        var top = first.FullSpan.Start;
        var depth = 0;
        foreach (var trivia in first.LeadingTrivia)
        {
            depth += DepthChange(trivia.Kind());
            if (depth <= 0 && EndsHeader(trivia, file.Layout))
                top = trivia.FullSpan.End;
        }

        return top;
    }

    private static SyntaxToken FirstTokenThatMayFollow(CompilationUnitSyntax root)
    {
        var globalUsings = root.Usings.Where(line => line.GlobalKeyword != default);
        var mustPrecede = root.Externs.Concat<SyntaxNode>(globalUsings).LastOrDefault();
        return mustPrecede is null
            ? root.GetFirstToken(includeZeroWidth: true)
            : mustPrecede.GetLastToken().GetNextToken(includeZeroWidth: true);
    }

    private static bool EndsHeader(SyntaxTrivia trivia, Layout layout)
    {
        // A comment straight above a type is about the type, but one above a namespace is about the file.
        if (trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            return layout.StartsLine(trivia.SpanStart) || trivia.Token.IsKind(SyntaxKind.NamespaceKeyword);

        return trivia.Kind()
            is SyntaxKind.DefineDirectiveTrivia
                or SyntaxKind.UndefDirectiveTrivia
                or SyntaxKind.EndIfDirectiveTrivia
                or SyntaxKind.ShebangDirectiveTrivia;
    }

    private static string SortKey(Import import) =>
        SortKey(import.Name, import.IsStatic ? Group.Static : Group.Namespace);

    private static string SortKey(UsingDirectiveSyntax line) => SortKey(line.NamespaceOrType.ToString(), GroupOf(line));

    private static string SortKey(string name, Group group)
    {
        var systemFirst = FirstWord(name) == "System" ? 0 : 1;
        return $"{(int)group}{systemFirst}{name}";
    }

    private static Group GroupOf(UsingDirectiveSyntax line)
    {
        if (line.GlobalKeyword != default)
            return Group.Global;
        if (line.Alias is not null)
            return Group.Alias;

        return line.StaticKeyword == default ? Group.Namespace : Group.Static;
    }

    private static string FirstWord(string dottedName) => dottedName.Split('.')[0];
}
