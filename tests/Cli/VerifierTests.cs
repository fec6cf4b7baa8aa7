using AssertLint.Cli.Probing;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;
using AssertLint.Cli.Testing;
using AssertLint.Cli.Verifying;
using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

/// <summary>What <c>fix</c> makes of its builds and test runs.</summary>
public sealed class VerifierTests : IDisposable
{
    private const string FirstAsWritten = "Assert.True(one == 1);";
    private const string SecondAsWritten = "Assert.True(two == 2);";
    private const string ThirdAsWritten = "Assert.True(three == 3);";

    private readonly Folder folder = new()
    {
        ["Tests.cs"] = $$"""
            using Xunit;

            public class Tests
            {
                int one = 1, two = 2, three = 3;

                public void First()
                {
                    {{FirstAsWritten}}
                }

                public void Second()
                {
                    {{SecondAsWritten}}
                }

                public void Third()
                {
                    {{ThirdAsWritten}}
                }
            }
            """,
    };

    [Fact]
    public async Task When_every_fix_holds_the_tests_run_three_times()
    {
        var tester = await TesterAsync();

        var verification = await tester.VerifyAsync();

        Assert.True(verification.Holds);
        Assert.Equal(3, tester.Runs);
        Assert.Contains("Checked 3 rewrites", Printed(verification));
    }

    [Fact]
    public async Task A_run_in_which_no_test_passes_proves_nothing()
    {
        folder.Replace("Tests.cs", "int one", "public Tests() => throw new System.Exception(\"no database\"); int one");
        var tester = await TesterAsync();

        var failure = await Assert.ThrowsAsync<ToolException>(tester.VerifyAsync);

        Assert.Matches("^No test passes.*no database", failure.Message);
        Assert.Contains(FirstAsWritten, tester.Code);
    }

    [Fact]
    public async Task A_run_that_loses_a_test_proves_nothing()
    {
        var tester = await TesterAsync();
        tester.Meddle = (code, run) => code.Contains(FirstAsWritten) ? run : run with { Outcomes = run.Outcomes[1..] };

        var verification = await tester.VerifyAsync();

        Assert.Equal("Tests.First ran only without the fixes.", verification.Failure);
    }

    [Fact]
    public async Task A_test_whose_verdict_differs_on_the_same_code_is_named_as_flaky_and_blames_no_fix()
    {
        var tester = await TesterAsync();
        tester.Meddle = (_, run) => tester.Runs == 3 ? Failing("Tests.Second", run) : run;

        var verification = await tester.VerifyAsync();

        Assert.True(verification.Holds);
        Assert.StartsWith("Tests.Second is flaky", Assert.Single(verification.Notes));
        Assert.DoesNotContain("Assert.True", tester.Code);
    }

    [Fact]
    public async Task A_test_that_passes_only_on_its_first_run_leaves_the_fixes_unverified()
    {
        var tester = await TesterAsync();
        tester.Meddle = (_, run) => tester.Runs > 1 ? Failing("Tests.Second", run) : run;

        var verification = await tester.VerifyAsync();

        Assert.StartsWith("Tests.Second passed in the first run and in no later one", verification.Failure);
        Assert.Empty(verification.Notes);
    }

    [Fact]
    public async Task A_test_that_fails_only_on_the_probe_is_named_and_what_it_reaches_is_not_verified()
    {
        folder["Dto.cs"] = Defects.Wildcard;
        folder.Replace("Tests.cs", FirstAsWritten, "Assert.Equal(new Dto(), new Dto { Size = 0 });");
        var tester = await TesterAsync("ASL1002");
        tester.Meddle = (_, run) => tester.Runs == 2 ? Failing("Tests.Second", run) : run;

        var verification = await tester.VerifyAsync();

        var printed = Printed(verification);
        Assert.Contains("Tests.Second", Assert.Single(verification.Notes));
        Assert.Contains("a call may have been missed, as Tests.Second fails only on the probe: Dto.", printed);
        Assert.Contains("Rewrite not checked, as Tests.Second fails only on the probe", printed);
        Assert.Contains("Checked 2 rewrites", printed);
        Assert.DoesNotContain("called by no test", printed);
    }

    [Fact]
    public async Task A_mend_that_holds_reads_as_a_success_and_tests_that_already_failed_are_named()
    {
        folder.Replace("Tests.cs", FirstAsWritten, "Assert.All(new[] { one }, number => number.Equals(1));");
        folder.Replace("Tests.cs", ThirdAsWritten, "throw new System.Exception();");
        var tester = new MemoryFixTester(await MemorySolution.ProposerAsync(folder, "ASL5003"));

        Assert.Equal(
            """
            No verdict changed in 3 tests (2 passed).
            Already failing before the changes: Tests.Third.
            Mended 1 check that did not work.

            """.ReplaceLineEndings("\n"),
            Printed(await tester.VerifyAsync())
        );
    }

    [Fact]
    public async Task No_test_runs_if_no_test_project_uses_the_changed_code()
    {
        var tester = await TesterAsync();
        tester.Suites = [];

        var verification = await tester.VerifyAsync();

        Assert.Equal(0, tester.Runs);
        Assert.StartsWith("No test project uses the changed code", Assert.Single(verification.Notes));
    }

    [Fact]
    public async Task An_exact_fix_that_changes_a_verdict_is_left_out_and_the_others_are_kept()
    {
        var tester = await TesterAsync();
        tester.Meddle = (code, run) => code.Contains(SecondAsWritten) ? run : Failing("Tests.Third", run);

        var verification = await tester.VerifyAsync();

        AssertOnlySecondIsLeft(verification, tester, "it was left out so that Tests.Third keeps its verdict");
        Assert.DoesNotContain("defect", Printed(verification));
    }

    [Fact]
    public async Task A_rewrite_that_the_probe_finds_weaker_is_left_out_and_the_others_are_kept()
    {
        var tester = await TesterAsync();
        tester.MeddleWithProbe = entry =>
            entry.Change.Identity.Contains("two") ? new(entry.Change, ProbeVerdict.Weaker, "it is another") : entry;

        AssertOnlySecondIsLeft(await tester.VerifyAsync(), tester, "passes where the old one fails: it is another");
    }

    [Fact]
    public async Task A_rewrite_that_the_probe_finds_stricter_is_left_out_too()
    {
        var tester = await TesterAsync();
        tester.MeddleWithProbe = entry =>
            entry.Change.Identity.Contains("two") ? new(entry.Change, ProbeVerdict.Stricter, "it throws") : entry;

        AssertOnlySecondIsLeft(await tester.VerifyAsync(), tester, "fails where the old one passes: it throws");
    }

    [Fact]
    public async Task A_fix_that_breaks_the_users_build_is_left_out_even_without_verify()
    {
        var tester = await TesterAsync();
        tester.BuildFailure = code => code.Contains(SecondAsWritten) ? null : "error SA0000";

        AssertOnlySecondIsLeft(await tester.CheckBuildAsync(), tester, "so that the build passes (error SA0000)");
    }

    [Fact]
    public async Task A_build_that_failed_before_holds_no_fix_back()
    {
        var tester = await TesterAsync();
        tester.BuildFailure = _ => "error SA0000";

        var verification = await tester.CheckBuildAsync();

        Assert.StartsWith("The build fails without the fixes too", Assert.Single(verification.Notes));
        Assert.DoesNotContain("Assert.True", tester.Code);
    }

    [Fact]
    public async Task A_test_that_a_mending_fix_exposes_is_a_finding_and_blames_no_exact_fix()
    {
        folder["Dto.cs"] = Defects.Wildcard;
        folder.Replace("Tests.cs", FirstAsWritten, """Assert.Equal(new Dto { Name = "a" }, new Dto());""");
        var tester = await TesterAsync("ASL1002");

        var verification = await tester.VerifyAsync();

        Assert.Equal("Tests.First", Assert.Single(verification.Changes).Test.Name);
        Assert.Contains("passed only through the defect", Printed(verification));
        Assert.DoesNotContain("Assert.True", tester.Code);
    }

    [Fact]
    public async Task A_test_that_fails_after_a_fix_of_judgement_is_not_said_to_show_a_defect()
    {
        folder.Replace("Tests.cs", FirstAsWritten, """var json = "[1,2]"; Assert.Equal("[1,2]", json);""");
        var tester = await TesterAsync("ASL3007");
        tester.Meddle = (code, run) => code.Contains("IsJsonEquivalentTo") ? Failing("Tests.First", run) : run;

        var printed = Printed(await tester.VerifyAsync());

        Assert.Contains("Tests.First passed before, and failed after", printed);
        Assert.DoesNotContain("passed only through the defect", printed);
    }

    [Fact]
    public async Task An_Equals_that_is_still_called_stays_and_another_is_deleted()
    {
        folder["Dto.cs"] = Defects.Wildcard;
        folder["Row.cs"] = Defects.Wildcard.Replace("Dto", "Row");
        folder.Replace("Tests.cs", FirstAsWritten, "Assert.Equal(new Dto(), new Dto { Size = 0 });");
        folder.Replace("Tests.cs", SecondAsWritten, "Assert.Equal(new Row(), new Row { Size = 0 });");
        var tester = await TesterAsync("ASL1002");
        tester.MeddleWithProbe = entry =>
            entry.Change.Name == "Dto" ? new(entry.Change, ProbeVerdict.Called, "Cache.Find") : entry;

        var verification = await tester.VerifyAsync();

        Assert.Contains("the Equals of 'Dto' is still called, by Cache.Find", verification.Proposal.Loop.Reasons());
        Assert.Contains("Equals deleted, and called by no test: Row.\nEquals kept: Dto.", Printed(verification));
    }

    [Fact]
    public async Task Rewrites_that_were_not_checked_are_counted_and_listed_by_file()
    {
        var tester = await TesterAsync();
        tester.MeddleWithProbe = entry => new(entry.Change, ProbeVerdict.NotReached);

        var printed = Printed(await tester.VerifyAsync());

        Assert.Matches(
            @"Rewrite not checked, as no test gets past it, in 3 places:\n  .*Tests\.cs:\d+, \d+, \d+\n",
            printed
        );
    }

    public void Dispose() => folder.Dispose();

    private static TestRun Failing(string name, TestRun run) =>
        run with
        {
            Outcomes = run.Outcomes.ConvertAll(test =>
                test.Name == name ? test with { Verdict = TestOutcome.Failed } : test
            ),
        };

    private static void AssertOnlySecondIsLeft(Verification verification, MemoryFixTester tester, string reason)
    {
        Assert.True(verification.Holds);
        Assert.EndsWith(reason, Assert.Single(verification.Proposal.Loop.Reasons()));
        Assert.Contains(SecondAsWritten, tester.Code);
        Assert.DoesNotContain(FirstAsWritten, tester.Code);
        Assert.DoesNotContain(ThirdAsWritten, tester.Code);
    }

    private static string Printed(Verification verification)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        var console = Terminal.For(writer, isTerminal: false);
        VerdictReport.Write(verification, console);
        ProbeReport.Write(verification.Probe!, verification.Proposal.Loop.KeptEqualsAsync().Result, console);
        return writer.ToString();
    }

    private async Task<MemoryFixTester> TesterAsync(params string[] moreRules) =>
        new(await MemorySolution.ProposerAsync(folder, ["ASL3003", .. moreRules]));
}
