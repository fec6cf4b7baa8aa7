namespace AssertLint.Tests.Packages;

/// <summary>The installed tool on the samples.</summary>
public class SampleTests(Feed feed) : IAssemblyFixture<Feed>
{
    [Theory]
    [InlineData("Routing")]
    [InlineData("Billing", "--unsafe")] // The move of its tolerance is a judgement.
    [InlineData("Inventory", "--unsafe")] // The fix of its hash is a judgement.
    [InlineData("Accounts", "--unsafe")] // It compares JSON as text, whose fix is a judgement.
    public void A_sample_is_fixed_with_no_verdict_changed(string name, params string[] options)
    {
        using var sample = Checkout.Sample(name);
        sample[".editorconfig"] = """
            [*.cs]
            dotnet_diagnostic.ASL3003.severity = suggestion
            dotnet_diagnostic.ASL3004.severity = suggestion
            dotnet_diagnostic.ASL3006.severity = suggestion
            dotnet_diagnostic.ASL3007.severity = suggestion
            """;

        var fix = feed.Fix(sample, ["--verify", "--severity", "info", .. options]);

        fix.Is(0, "No verdict changed", "Added AssertLint", "No findings left");
        Assert.Matches(@"Checked [1-9]\d* rewrites", fix.Output);
        Assert.DoesNotContain("no test gets past it", fix.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("probe build", fix.All, StringComparison.Ordinal);

        sample.Run(feed.Tool, "fix", "--severity", "info", "--no-restore").Is(0, "Nothing was changed");
    }

    [Fact]
    public void Mending_the_checks_of_the_clinic_shows_its_two_bugs()
    {
        using var sample = Checkout.Sample("Clinic");

        sample.Run(feed.Tool, "check").Is(1, "ASL5001", "ASL5002", "ASL5003", "ASL5009", "4 findings");
        var fix = feed.Fix(sample, "--verify", "--keep");

        fix.Is(1, "An_hour_cannot_be_booked_twice passed before", "A_patient_is_found_in_any_case passed before");
        fix.Is(1, "2 verdicts changed", "1 finding left", "either true or false may be expected");
        Assert.DoesNotContain("AssertLint", sample["Clinic.Tests/Clinic.Tests.csproj"], StringComparison.Ordinal);
    }
}
