using System.Text;
using AssertLint.Cli.Fixing;
using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

public sealed class FixLoopTests : IDisposable
{
    private readonly Folder folder = new();

    [Fact]
    public async Task An_Equals_that_stays_is_explained_once_with_the_places_that_need_it()
    {
        folder["A.cs"] = $$"""
            public class A
            {
                void M(Dto d) => Xunit.Assert.Equal(new Dto(), d);
                int N1(Dto[] all) => System.Array.IndexOf(all, all[0]);
                int N2(Dto[] all) => System.Array.IndexOf(all, all[0]);
                int N3(Dto[] all) => System.Array.IndexOf(all, all[0]);
                int N4(Dto[] all) => System.Array.IndexOf(all, all[0]);
                int N5(Dto[] all) => System.Array.IndexOf(all, all[0]);
            }

            {{Defects.Wildcard}}
            """;

        var loop = await MemorySolution.FixAsync(folder);

        var reason = Assert.Single(loop.Reasons());
        Assert.Matches(@"^'Dto' keeps its Equals: 'IndexOf' needs it at (A\.cs:\d+, ){3}and 2 more", reason);
        Assert.Empty(loop.Notes());
    }

    [Fact]
    public async Task Two_types_of_one_name_are_each_explained()
    {
        static string Part(string space) =>
            $$"""
                namespace {{space}};

                class T
                {
                    void M(Dto d) => Xunit.Assert.Equal(new Dto(), d);
                    int N(Dto[] all) => System.Array.IndexOf(all, all[0]);
                }

                {{Defects.Wildcard}}
                """;
        folder["A.cs"] = Part("A");
        folder["B.cs"] = Part("B");

        var loop = await MemorySolution.FixAsync(folder);

        List<string> told = [.. loop.Reasons(), .. loop.Notes()];
        Assert.Single(told, line => line.Contains("needs it at A.cs", StringComparison.Ordinal));
        Assert.Single(told, line => line.Contains("needs it at B.cs", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_test_s_helper_is_not_among_the_types_that_keep_their_Equals()
    {
        folder["A.cs"] = $$"""
            public class Reading { public double Level { get; set; } public string Unit { get; set; } }

            public class A
            {
                [Xunit.Fact]
                public void M() => Xunit.Assert.True(Same(new Reading(), new Reading()));

                static bool Same(Reading expected, Reading actual) =>
                    (actual.Unit == null || expected.Unit == actual.Unit) && expected.Level == actual.Level;

                int N(Dto[] all) => System.Array.IndexOf(all, all[0]);
            }

            {{Defects.Wildcard}}
            """;

        var loop = await MemorySolution.FixAsync(folder);

        Assert.Equal(2, loop.Remaining().Count(finding => finding.Id == "ASL1002"));
        Assert.Equal(["Dto"], await loop.KeptEqualsAsync());
    }

    [Fact]
    public async Task The_note_of_a_fix_is_shown_once()
    {
        folder["A.cs"] = """
            public class A
            {
                void M(string s) => Xunit.Assert.Equal("[1,2]", s);
                void N(string s) => Xunit.Assert.Equal("[3,4]", s);
            }
            """;

        var loop = await MemorySolution.FixAsync(folder, "ASL3007");

        Assert.Equal(2, FixTotals.Of(loop).Fixed);
        Assert.StartsWith("IsJsonEquivalentTo", Assert.Single(loop.Notes()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_file_whose_bytes_would_not_come_back_is_left_alone_with_the_cause()
    {
        File.WriteAllBytes(folder.PathOf("A.cs"), Encoding.Latin1.GetBytes($"// café\n{Defects.BlindCast}"));

        var loop = await MemorySolution.FixAsync(folder);

        Assert.Equal(0, FixTotals.Of(loop).Fixed);
        Assert.All(loop.Reasons(), reason =>
            Assert.StartsWith("A.cs holds bytes that are not valid utf-8", reason, StringComparison.Ordinal)
        );
        Assert.NotEmpty(loop.Reasons());
    }

    public void Dispose() => folder.Dispose();
}
