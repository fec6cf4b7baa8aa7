using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Tests.Analyzers;

/// <summary>Holds the source to docs/architecture.md. Namespaces follow folders, and no using is unused.</summary>
public class ArchitectureTests
{
    private static readonly string Source = Path.Combine(
        typeof(ArchitectureTests)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot")
            .Value!,
        "src"
    );

    private static readonly List<SourceFile> Files =
    [
        .. Directory.EnumerateFiles(Source, "*.cs", SearchOption.AllDirectories).Select(SourceFile.Read),
    ];

    [Theory]
    [InlineData("Analyzers", "Catalog Texts Symbols Semantics Heuristics Libraries Models Baselines Rules")]
    [InlineData("Analyzers/Models", "Equality Patterns Tests Assertions Mocks Dependence Comparisons")]
    [InlineData("Analyzers/Models/Equality/Reading", "Logic Interpreting Defects Shortcut")]
    [InlineData("CodeFixes", "Editing Expectations Usage Fixes")]
    [InlineData("Matchers", "Values Rules Reporting Engine Families Mocks")]
    [InlineData("Cli", "Shell Loading Analysis Baselines Fixing Writing Testing Probing Verifying Reports Commands")]
    public void A_folder_uses_only_those_before_it(string parent, string order)
    {
        var folders = order.Split(' ').Select(name => $"{parent}/{name}").ToList();
        var unplaced = FoldersIn(parent).Except(folders);
        var wrongWay = folders.SelectMany((folder, index) => UsesOf(folders.Skip(index + 1), user: folder));

        AssertNone(unplaced.Concat(wrongWay));
    }

    [Fact]
    public void Fixes_ask_the_models_and_never_a_rule() => AssertNone(UsesOf(["Analyzers/Rules"], user: "CodeFixes"));

    [Fact]
    public void Only_the_model_of_equality_runs_the_interpreter() =>
        AssertNone(
            from file in Files
            where !file.IsIn("Analyzers/Models/Equality") && file.Uses("Analyzers/Models/Equality/Reading")
            select file.Name
        );

    [Fact]
    public void No_rule_names_another()
    {
        var rules = Files.Where(file => file.IsIn("Analyzers/Rules") && file.DeclaresRule).ToList();

        Assert.NotEmpty(rules);
        AssertNone(
            from rule in rules
            from other in rules
            where rule != other && rule.Qualifiers.Contains(Path.GetFileNameWithoutExtension(other.Name))
            select $"{rule.Name} uses {other.Name}"
        );
    }

    [Fact]
    public void A_library_is_named_only_in_its_own_folder()
    {
        var code = Files.Where(file => file.IsIn("Analyzers") || file.IsIn("CodeFixes"));

        AssertNone(
            from library in FoldersIn("Analyzers/Libraries")
            let name = new Regex($@"\b{Path.GetFileName(library)}(?![a-z])")
            from file in code
            where !file.IsIn(library) && file.Root.DescendantTokens().Any(token => name.IsMatch(token.Text))
            select $"{file.Name} names {library}"
        );
    }

    [Theory]
    [InlineData("Plan")]
    [InlineData("Check")]
    [InlineData("Site")]
    [InlineData("Use")]
    [InlineData("Baseline")]
    [InlineData("EqualityRule")]
    public void A_common_word_names_one_type_at_most(string word)
    {
        var declaring = Files.Where(file => file.Types.Contains(word) || file.Types.Contains(word + "s"));

        AssertNone(declaring.Skip(1).Select(file => file.Name));
    }

    private static IEnumerable<string> FoldersIn(string parent) =>
        Files
            .Where(file => file.IsIn(parent))
            .Select(file => file.Name[(parent.Length + 1)..].Split('/'))
            .Where(parts => parts.Length > 1)
            .Select(parts => $"{parent}/{parts[0]}")
            .Distinct();

    private static IEnumerable<string> UsesOf(IEnumerable<string> forbidden, string user) =>
        from folder in forbidden
        from file in Files
        where file.IsIn(user) && file.Uses(folder)
        select $"{file.Name} uses {folder}";

    private static void AssertNone(IEnumerable<string> faults)
    {
        var text = string.Join('\n', faults);
        Assert.True(text.Length == 0, text);
    }

    /// <param name="Name">The path below src.</param>
    /// <param name="Root">Its code.</param>
    private sealed record SourceFile(string Name, CompilationUnitSyntax Root)
    {
        public HashSet<string> Types { get; } =
        [.. Root.DescendantNodes().OfType<BaseTypeDeclarationSyntax>().Select(type => type.Identifier.Text)];

        /// <summary>The names that stand before a dot, or after <c>new</c>.</summary>
        public HashSet<string> Qualifiers { get; } =
        [.. Root.DescendantTokens().Where(IsQualifier).Select(token => token.Text)];

        public bool DeclaresRule =>
            Root.DescendantNodes()
                .OfType<ClassDeclarationSyntax>()
                .Where(type => !type.Modifiers.Any(SyntaxKind.AbstractKeyword))
                .Any(type => type.BaseList?.ToString().Contains("Rule", StringComparison.Ordinal) == true);

        public static SourceFile Read(string path) =>
            new(
                Path.GetRelativePath(Source, path).Replace('\\', '/'),
                SyntaxFactory.ParseCompilationUnit(File.ReadAllText(path))
            );

        public bool IsIn(string folder) => Name.StartsWith(folder + "/", StringComparison.Ordinal);

        public bool Uses(string folder) => Imports(folder) || QualifiesTypeOf(folder);

        private static bool IsQualifier(SyntaxToken token) =>
            token.GetNextToken().IsKind(SyntaxKind.DotToken) || token.GetPreviousToken().IsKind(SyntaxKind.NewKeyword);

        private bool Imports(string folder)
        {
            // The runtime's root namespace is AssertLint itself.
            var space = "AssertLint." + folder.Replace("Matchers/", "", StringComparison.Ordinal).Replace('/', '.');
            return Root.Usings.Any(line => $"{line.Name}.".StartsWith(space + ".", StringComparison.Ordinal));
        }

        // As in Patterns.Pattern, which needs no using.
        private bool QualifiesTypeOf(string folder)
        {
            var qualifier = Path.GetFileName(folder);
            if (!Qualifiers.Contains(qualifier))
                return false;

            var types = Files.Where(file => file.IsIn(folder)).SelectMany(file => file.Types).ToHashSet();
            return Root.DescendantTokens()
                .Where(token => token.Text == qualifier && token.GetNextToken().IsKind(SyntaxKind.DotToken))
                .Any(token => types.Contains(token.GetNextToken().GetNextToken().Text));
        }
    }
}
