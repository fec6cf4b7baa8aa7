using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations.RuleWriting;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>
/// Gives a plan's rules their homes: a field where one test class uses them, and else the project's static class of
/// rules. That has a file of its own where files may be added, and else stands beside the first test class.
/// </summary>
internal sealed class RuleStore(Plan plan)
{
    public const string SharedClass = "ComparisonRules";

    private readonly Dictionary<object, RuleHome> homes = [];

    /// <summary>Takes the rules in once, and returns how each user names them. The users are of one project.</summary>
    public Func<SourceFile, SyntaxNode, string> Add(
        RuleRequest request,
        ConvertedTypes converted,
        List<(SourceFile File, SyntaxNode Syntax)> users
    )
    {
        var testClasses = users
            .Select(user => new TestClass(user.File, OutermostType(user.Syntax)!))
            .Distinct()
            .ToList();
        if (testClasses is [var only])
        {
            var name = HomeOf(only, () => new RuleHome(plan.In(only.File), only.Syntax)).Add(request, converted);
            return (_, _) => name!;
        }

        // A new file is compiled apart, where the project's own types are other symbols than those of the request.
        var first = testClasses[0].File;
        var wantsFile = !request.Type.IsIn(first.Model.Compilation);
        var home = HomeOf((first.Document.Project.Id, wantsFile), () => SharedHome(testClasses, wantsFile));
        var field = home.Add(request, converted);
        return (file, place) => $"{Qualifier(home.Namespace, plan.In(file), place)}{home.SharedClass}.{field}";
    }

    /// <summary>Makes the edits, once all rules are in.</summary>
    public void Write()
    {
        foreach (var home in homes.Values)
            home.Write();
    }

    /// <summary>The type that can hold rules for code at the node. One without braces can hold no member.</summary>
    public static TypeDeclarationSyntax? OutermostType(SyntaxNode node)
    {
        var type = node.Ancestors().OfType<TypeDeclarationSyntax>().LastOrDefault();
        return type?.OpenBraceToken.IsKind(SyntaxKind.OpenBraceToken) == true ? type : null;
    }

    /// <summary>A file that holds just the class, in the folder, namespace and layout of a test class.</summary>
    private static SourceFile? NewFileBeside(TestClass neighbour, string name)
    {
        var layout = neighbour.File.Layout;
        var space = neighbour.Namespace.ToDisplayString();

        // The class is replaced as a whole. Its member shows the file's indent until then.
        string[] type = [$"internal static class {name}", "{", $"\tstatic {name}() {{ }}", "}"];
        string[] lines = neighbour.Syntax.Parent switch
        {
            FileScopedNamespaceDeclarationSyntax => [$"namespace {space};", "", .. type],
            NamespaceDeclarationSyntax => [$"namespace {space}", "{", .. type.Select(line => "\t" + line), "}"],
            _ => type,
        };
        var text = layout.Indented(lines, "") + layout.NewLine;
        return neighbour.File.Sources.TryAddBeside(neighbour.File, name + ".cs", text);
    }

    /// <summary>What code at the place must put before a type of the namespace, after importing it if it can.</summary>
    private static string Qualifier(INamespaceSymbol space, Editor editor, SyntaxNode place)
    {
        if (IsInside(space, editor.Model, place))
            return "";

        // An extension method that came with the namespace could take over a call.
        if (!HasExtensionMethods(space) && editor.NamesAt(place).Import(space.ToDisplayString()))
            return "";

        return space.ToDisplayString() + ".";
    }

    private static bool IsInside(INamespaceSymbol space, SemanticModel model, SyntaxNode place)
    {
        if (space.IsGlobalNamespace)
            return true;

        var own = model.GetEnclosingSymbol(place.SpanStart)?.ContainingNamespace.ToDisplayString();
        return $"{own}.".StartsWith($"{space.ToDisplayString()}.", StringComparison.Ordinal);
    }

    private static bool HasExtensionMethods(INamespaceSymbol space) =>
        space
            .GetTypeMembers()
            .Where(type => type.MightContainExtensionMethods)
            .SelectMany(type => type.GetMembers())
            .Any(member => member is IMethodSymbol { IsExtensionMethod: true });

    private RuleHome HomeOf(object key, Func<RuleHome> make)
    {
        if (!homes.ContainsKey(key))
            homes[key] = make();

        return homes[key];
    }

    private RuleHome SharedHome(List<TestClass> users, bool wantsFile)
    {
        var first = users[0];
        if (EarlierHome(first.File) is { } earlier)
            return earlier;

        // The others see the outermost namespace without an import. A linked file is compiled without the new one.
        var name = plan.In(first.File).NamesAt(first.Syntax).TopLevelType(SharedClass);
        var outermost = users.OrderBy(user => user.Namespace.ToDisplayString().Length).First();
        var file =
            wantsFile && !users.Exists(user => user.File.Document.IsInSeveralProjectFiles())
                ? NewFileBeside(outermost, name)
                : null;
        if (file is null)
            return new RuleHome(plan.In(first.File), first.Syntax, name);

        return new RuleHome(plan.In(file), file.Root.DescendantNodes().OfType<TypeDeclarationSyntax>().Single(), name);
    }

    /// <summary>The class of shared rules that an earlier fix has written.</summary>
    private RuleHome? EarlierHome(SourceFile user)
    {
        var sources = user.Sources;
        var declarations = user
            .Model.Compilation.GetSymbolsWithName(SharedClass, SymbolFilter.Type, sources.CancellationToken)
            .Where(type => type is { IsStatic: true, ContainingType: null })
            .SelectMany(type => type.DeclaringSyntaxReferences)
            .Select(reference => (TypeDeclarationSyntax)reference.GetSyntax(sources.CancellationToken));
        var earlier = declarations.FirstOrDefault(type => RuleHome.RulesIn(type).Any());
        return earlier is not null && sources.Find(earlier.SyntaxTree) is { Exclusion: null } file
            ? new RuleHome(plan.In(file), earlier, SharedClass)
            : null;
    }

    private sealed record TestClass(SourceFile File, TypeDeclarationSyntax Syntax)
    {
        public INamespaceSymbol Namespace => File.Model.GetDeclaredSymbol(Syntax)!.ContainingNamespace;
    }
}
