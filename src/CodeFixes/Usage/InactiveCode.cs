using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Usage;

/// <summary>Binds the code that <c>#if</c> leaves out of a project, with symbols that take it in.</summary>
internal sealed class InactiveCode
{
    // Each set of symbols costs a compilation, and each further symbol doubles the sets to try.
    private const int MostVariants = 4;
    private const int MostSymbols = 5;

    private InactiveCode() { }

    /// <summary>What the project's files with <c>#if</c> do under the other symbols.</summary>
    public List<ProjectFlows> Variants { get; } = [];

    /// <summary>Some code that could not be bound, if there is any.</summary>
    public Location? Unbound { get; private set; }

    public static async Task<InactiveCode> ReadAsync(Project project, CancellationToken cancellation)
    {
        var compilation = (await project.GetCompilationAsync(cancellation).ConfigureAwait(false))!;
        var conditional = compilation.SyntaxTrees.Where(tree => Conditions(tree).Any()).ToList();
        var unseen = new List<SyntaxTrivia>();
        foreach (var tree in conditional)
        {
            // Code that another target framework compiles is read there.
            var views = await OtherViewsAsync(project.Solution.GetDocument(tree), cancellation).ConfigureAwait(false);
            unseen.AddRange(RegionsIn(tree).Where(region => !views.Exists(view => IsActiveIn(view, region))));
        }

        var inactive = new InactiveCode();
        inactive.Bind(unseen, compilation, conditional, cancellation);
        return inactive;
    }

    private static IEnumerable<ConditionalDirectiveTriviaSyntax> Conditions(SyntaxTree tree)
    {
        for (
            var directive = tree.GetRoot().GetFirstDirective();
            directive is not null;
            directive = directive.GetNextDirective()
        )
        {
            if (directive is ConditionalDirectiveTriviaSyntax condition)
                yield return condition;
        }
    }

    private static IEnumerable<SyntaxTrivia> RegionsIn(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantTrivia(node => node.ContainsDirectives)
            .Where(trivia =>
                trivia.IsKind(SyntaxKind.DisabledTextTrivia) && !string.IsNullOrWhiteSpace(trivia.ToString())
            );

    private static bool IsActiveIn(SyntaxTree view, SyntaxTrivia region) =>
        !RegionsIn(view).Any(other => other.Span.OverlapsWith(region.Span));

    private static async Task<List<SyntaxTree>> OtherViewsAsync(Document? document, CancellationToken cancellation)
    {
        var views = new List<SyntaxTree>();
        foreach (var id in document?.GetLinkedDocumentIds() ?? ImmutableArray<DocumentId>.Empty)
            views.Add(
                (
                    await document!
                        .Project.Solution.GetDocument(id)!
                        .GetSyntaxTreeAsync(cancellation)
                        .ConfigureAwait(false)
                )!
            );

        return views;
    }

    private static List<string> SymbolsIn(SyntaxTree tree)
    {
        var names = Conditions(tree)
            .SelectMany(directive => directive.Condition.DescendantNodesAndSelf())
            .OfType<IdentifierNameSyntax>();
        return [.. names.Select(name => name.Identifier.ValueText).Distinct()];
    }

    private static SyntaxTree Parse(SyntaxTree tree, List<string> toggled)
    {
        var options = (CSharpParseOptions)tree.Options;
        var symbols = new HashSet<string>(options.PreprocessorSymbolNames);
        symbols.SymmetricExceptWith(toggled);
        return CSharpSyntaxTree.ParseText(tree.GetText(), options.WithPreprocessorSymbols(symbols), tree.FilePath);
    }

    /// <summary>
    /// The fewest of the symbols to set or unset for the region to be compiled. Null if nothing does it.
    /// </summary>
    private static List<string>? TogglesFor(SyntaxTrivia region, List<string> symbols) =>
        Enumerable
            .Range(0, 1 << symbols.Count)
            .Select(bits => symbols.Where((_, index) => (bits & (1 << index)) != 0).ToList())
            .OrderBy(toggled => toggled.Count)
            .FirstOrDefault(toggled => IsActiveIn(Parse(region.SyntaxTree!, toggled), region));

    private void Bind(
        List<SyntaxTrivia> unseen,
        Compilation compilation,
        List<SyntaxTree> conditional,
        CancellationToken cancellation
    )
    {
        while (unseen is [var region, ..])
        {
            var symbols = SymbolsIn(region.SyntaxTree!);
            if (symbols.Count > MostSymbols || Variants.Count == MostVariants)
            {
                Unbound ??= region.GetLocation();
                return;
            }

            // No build compiles what stands under '#if false'.
            if (TogglesFor(region, symbols) is not { } toggled)
            {
                unseen.Remove(region);
                continue;
            }

            var views = conditional.ToDictionary(tree => tree, tree => Parse(tree, toggled));
            var variant = compilation.RemoveSyntaxTrees(conditional).AddSyntaxTrees(views.Values);
            var taken = unseen.FindAll(other => IsActiveIn(views[other.SyntaxTree!], other));
            var flows = new ProjectFlows(variant, views.Values, cancellation);

            // The assertions outside these regions are known already, and may be rewritten.
            flows.Uses.RemoveAll(found =>
                found.Use.IsInTest && !taken.Exists(other => Overlaps(other, found.Use.Syntax))
            );
            Variants.Add(flows);
            if (flows.Error is not null)
                Unbound ??= region.GetLocation();

            unseen.RemoveAll(taken.Contains);
        }

        static bool Overlaps(SyntaxTrivia region, SyntaxNode code) =>
            region.SyntaxTree!.FilePath == code.SyntaxTree.FilePath && region.Span.OverlapsWith(code.Span);
    }
}
