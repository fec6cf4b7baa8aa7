using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.CodeFixes;

/// <summary>An editor runs the analyzers and offers the fixes at each keystroke.</summary>
public class HalfTypedCodeTests
{
    private const string UnknownName = "Unknown";

    [Fact]
    [Trait("Category", "Slow")]
    public Task Half_typed_code_breaks_no_analyzer_and_no_fix() => MutateAsync(cases: 120);

    [Fact]
    [Trait("Category", "OnDemand")]
    public Task Half_typed_code_breaks_nothing_in_a_long_run() => MutateAsync(cases: 4_000);

    [Theory]
    [InlineData("override bool Equals(object obj) => X == ((Dto)obj).X;")]
    [InlineData("static bool operator ==(Dto a, Dto b) => a.X == b.X;")]
    public async Task A_member_that_is_not_yet_public_is_no_equality(string member)
    {
        var source = $$"""
            class Dto
            {
                public int X;
                {{member}}
            }
            """;
        var sandbox = await Sandbox.OfAsync(source, FlawedCode.Libraries);

        Assert.Empty(await sandbox.DiagnosticsAsync());
    }

    private static async Task MutateAsync(int cases)
    {
        var empty = await Sandbox.OfAsync("", FlawedCode.Libraries);
        var file = empty.DocumentNamed("Tests.cs").Id;
        var failures = new List<string>();
        for (var seed = 0; seed < cases; seed++)
        {
            var source = HalfTyped(seed);
            var sandbox = new Sandbox(empty.Solution.WithDocumentText(file, SourceText.From(Usings + source)));
            if (await Record.ExceptionAsync(() => AnalyzeAndFixAsync(sandbox)) is { } failure)
                failures.Add($"Seed {seed}: {failure}\n{source}");
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    private static async Task AnalyzeAndFixAsync(Sandbox sandbox)
    {
        foreach (var found in await sandbox.DiagnosticsAsync())
        {
            Assert.False(WarnsOfAnUnknownType(found), found.ToString());
            foreach (var action in await sandbox.ActionsAsync(found))
                await action.GetOperationsAsync(CancellationToken.None);
        }
    }

    private static bool WarnsOfAnUnknownType(Diagnostic found)
    {
        // These rules name members and declared types, which may rightly have that name.
        if (found.Id.StartsWith("ASL1", StringComparison.Ordinal) || found.Id == "ASL4001")
            return false;

        var namesIt = found.GetMessage(null).Contains($"'{UnknownName}'", StringComparison.Ordinal);
        return namesIt && found.Severity == DiagnosticSeverity.Warning;
    }

    private static string HalfTyped(int seed)
    {
        var random = new Random(seed);
        var source =
            seed % 2 == 0
                ? FlawedCode.Imports + FlawedCode.Production + FlawedCode.Tests
                : new GeneratedDto(seed).Source;
        for (var slips = random.Next(1, 4); slips > 0; slips--)
            source = Mutate(source, random);

        return source;
    }

    /// <summary>Drops, renames or replaces a token, drops a few, or ends the file at one.</summary>
    private static string Mutate(string source, Random random)
    {
        var tokens = SyntaxFactory.ParseTokens(source).SkipLast(1).ToList();
        if (tokens.Count == 0)
            return source;

        var index = random.Next(tokens.Count);
        var before = source[..tokens[index].SpanStart];
        return random.Next(5) switch
        {
            0 => before + After(index),
            1 => before + UnknownName + After(index),
            2 => before + tokens[random.Next(tokens.Count)].Text + After(index),
            3 => before + After(Math.Min(index + random.Next(8), tokens.Count - 1)),
            _ => before + tokens[index].Text,
        };

        string After(int token) => source[tokens[token].Span.End..];
    }
}
