using System.Reflection;
using System.Text.RegularExpressions;
using AssertLint.Analyzers.Catalog;
using AssertLint.Tests.Analyzers.Baselines;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Tests.CodeFixes;

/// <summary>Compiles and runs each example. An example may use the types of the earlier ones on its page.</summary>
public partial class DocumentationTests
{
    private static readonly string Root = typeof(DocumentationTests)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == "RepositoryRoot")
        .Value!;

    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories)
                .Append(Path.Combine(Root, "README.md"))
                .Where(page => Example().IsMatch(File.ReadAllText(page)))
                .Select(page => Path.GetRelativePath(Root, page)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task The_examples_do_what_the_page_says(string page)
    {
        var (text, rule) = (Read(page), Path.GetFileNameWithoutExtension(page));
        var types = new Dictionary<string, string>();
        var examples = Example()
            .Matches(text)
            .Select(match => (Code: match.Groups[1].Value, Output: match.Groups[2].Value))
            .Append(
                (Code: string.Concat(Cell().Matches(text).Select(cell => cell.Groups[1].Value + ";\n")), Output: "")
            )
            .Where(example => example.Code.Length > 0);
        foreach (var (index, (code, output)) in examples.Index())
        {
            var members = SyntaxFactory.ParseCompilationUnit(code).Members;
            foreach (var type in members.OfType<TypeDeclarationSyntax>())
                types[type.Identifier.Text] = type.ToString();

            var body = string.Concat(
                members.OfType<GlobalStatementSyntax>().Select(statement => statement.ToFullString())
            );
            var sandbox = await Sandbox.OfAsync(
                "using AssertLint;\nusing AwesomeAssertions;\nusing Moq;\nusing NSubstitute;\nusing static AssertLint.Matchers;\n"
                    + MarkedAsTests(Test(Library.Xunit2, body + "\n", string.Join('\n', types.Values))),
                new Setup(Library.Xunit2, Library.Moq, Library.NSubstitute, Library.AwesomeAssertions)
            );
            var failure = (await sandbox.RunAsync())["Run"];

            Assert.True(
                code.Contains("// fails", StringComparison.Ordinal) == failure is not null,
                $"{code}\n{failure}"
            );
            Assert.Equal(output, output.Length > 0 ? failure!.Message + "\n" : "");
            if (rule.StartsWith("ASL", StringComparison.Ordinal))
                Assert.Equal(index == 0, (await sandbox.DiagnosticsAsync(rule)).Any());

            // Here every rule has a finding, so none can report past the baseline unseen.
            if (rule.StartsWith("ASL", StringComparison.Ordinal) && index == 0)
            {
                var left = await sandbox.WithBaseline(await sandbox.BaselineAsync()).DiagnosticsAsync();
                Assert.All(left, finding => Assert.Equal(RuleInfo.Refactoring, finding.Severity));
            }
        }
    }

    [Fact]
    public void Every_matcher_has_an_example() =>
        Assert.All(typeof(Matchers).GetMethods().Where(method => method.IsStatic), method =>
            Assert.Matches($@"\b{method.Name}[(<]", Read("docs/matchers.md"))
        );

    private static string Read(string file) => File.ReadAllText(Path.Combine(Root, file));

    [GeneratedRegex(@"```csharp\n(.*?)```(?:\n\n```text\n(.*?)```)?", RegexOptions.Singleline)]
    private static partial Regex Example();

    [GeneratedRegex(@"^\| `(Expect\.That\(.*?)` \|", RegexOptions.Multiline)]
    private static partial Regex Cell();
}
