using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage;
using AssertLint.CodeFixes.Usage.Flows;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Tests.CodeFixes.Usage;

/// <summary>Runs each row of the tables of compiled members against the real library.</summary>
[Trait("Category", "Slow")]
public class MemberTableTests
{
    public static TheoryData<string> SampleNames => [.. MemberSample.All.Select(sample => sample.Name)];

    [Theory]
    [MemberData(nameof(SampleNames))]
    public async Task The_library_calls_Equals_just_where_its_table_says(string name)
    {
        var sandbox = await MemberSample.Named(name).SandboxAsync();

        var outcomes = await sandbox.RunAsync();

        Assert.All(outcomes, outcome => Assert.True(outcome.Value is null, $"{outcome.Key}: {outcome.Value}"));
    }

    [Theory]
    [MemberData(nameof(SampleNames))]
    public async Task The_comparing_samples_are_uses_and_the_harmless_ones_hold_nothing(string name)
    {
        var sample = MemberSample.Named(name);
        var sandbox = await sample.SandboxAsync();
        var compilation = await sandbox.Solution.Projects.Single().GetCompilationAsync();
        var probe = compilation!.GetTypeByMetadataName("Probe")!;

        var usage = await EqualityUsage.ReadAsync(new Sources(sandbox.Solution, default), [probe]);

        var uses = usage.RoutesTo(probe).Where(route => !route.IsUntraced).Select(route => route.Use).ToList();
        var comparing = uses.FindAll(use =>
            use.Owner.Name.StartsWith(MemberSample.Comparing, StringComparison.Ordinal)
        );
        var holders = uses.Except(comparing).Select(use => $"{use.Reason}: {use.Syntax}").ToList();
        Assert.True(holders.Count == 0, Lines(holders));
        Assert.Equal(
            sample.Comparisons.Length,
            comparing.Where(use => !use.IsUnproved).DistinctBy(use => use.Owner.Name).Count()
        );
    }

    [Fact]
    public async Task Every_row_is_run_by_a_sample()
    {
        var run = new HashSet<MemberRow?>();
        foreach (var sample in MemberSample.All)
        {
            var compilation = await (await sample.SandboxAsync()).Solution.Projects.Single().GetCompilationAsync();
            var model = compilation!.GetSemanticModel(compilation.SyntaxTrees.Single());
            var bodies = model.SyntaxTree.GetRoot().DescendantNodes().OfType<BaseMethodDeclarationSyntax>();
            var calls = bodies.SelectMany(body => model.GetOperation(body)?.Descendants() ?? []).Select(MemberUse.Of);
            run.UnionWith(calls.OfType<MemberUse>().Select(call => KnownMembers.Find(call.Member, call.Operation)));
        }

        var missed = KnownMembers.Rows.Except(run).Select(row => $"{row!.Owner}.{row.Member}").ToList();

        Assert.True(missed.Count == 0, Lines(missed));
    }
}
