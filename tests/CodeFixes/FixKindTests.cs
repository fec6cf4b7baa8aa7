namespace AssertLint.Tests.CodeFixes;

/// <summary>An action says what kind of fix it is, and no host applies a judgement unasked.</summary>
public class FixKindTests
{
    private const string Json = """Assert.Equal("[1,2]", Get.A<string>());""";
    private const string InAssertion = "Assert.True(Get.A<int>().Equals(5L));";

    private const string AsText = """
        public class Cursor
        {
            public bool Has(Guid key, string text) => key.Equals(text);
        }
        """;

    [Theory]
    [InlineData("ASL2002", "Assert.True(Get.A<object>() == Get.A<object>());", "judgement")]
    [InlineData("ASL2003", "var b = Get.A<int>().Equals(5L);", "mending")]
    [InlineData("ASL2003", "var b = Get.A<Guid>().Equals(Get.A<string>());", "judgement")]
    [InlineData("ASL2004", "var b = Get.A<float>() == 0.1;", "mending")]
    [InlineData("ASL2005", "Assert.True(1 == AssertLint.Matchers.IsPositive());", "judgement")]
    [InlineData("ASL2005", "Assert.Equal<object>(AssertLint.Matchers.IsPositive(), 1);", "judgement")]
    [InlineData("ASL2005", "Assert.Equal<object>(1, AssertLint.Matchers.IsPositive());", "judgement")]
    [InlineData("ASL2005", "Assert.Equal<object>(AssertLint.Matchers.IsNull(), Get.A<string>());", "judgement")]
    [InlineData("ASL2006", "var b = Get.A<float>() == Get.A<double>();", "judgement")]
    [InlineData("ASL3007", Json, "judgement")]
    [InlineData("ASL4003", "AssertLint.Compare.All(1, 2);", "judgement")]
    [InlineData("CS0252", """var b = Get.A<object>() == "a";""", "judgement")]
    [InlineData("CS0252", """Assert.True(Get.A<object>() == "a");""", "mending")]
    public async Task The_title_names_the_kind_and_dotnet_format_applies_all_but_judgements(
        string id,
        string body,
        string kind
    )
    {
        var before = await Sandbox.OfAsync(Test(Library.Xunit2, body, Sample.CommonTypes), Library.Xunit2);

        var action = (await before.ActionsAsync((await before.DiagnosticsAsync(id))[0]))[0];
        var formatted = await before.FormatAsync(id);
        var chosen = await before.FixAllAsync(id);

        Assert.EndsWith($" ({kind})", action.Title, StringComparison.Ordinal);
        Assert.NotEqual(before.Text, chosen.Text);
        Assert.Equal(kind == "judgement" ? before.Text : chosen.Text, formatted.Text);
    }

    [Theory]
    [InlineData("ASL2003", InAssertion, "Make the comparison explicit")]
    [InlineData("ASL3007", Json, "Say what is checked")]
    public async Task An_action_of_its_usual_kind_has_its_bare_title_as_key(string id, string body, string key)
    {
        var sandbox = await Sandbox.OfAsync(Test(Library.Xunit2, body, Sample.CommonTypes), Library.Xunit2);

        var action = Assert.Single(await sandbox.ActionsAsync((await sandbox.DiagnosticsAsync(id))[0]));

        Assert.Equal(key, action.EquivalenceKey);
    }

    [Fact]
    public async Task Each_action_of_a_move_has_a_kind_of_its_own()
    {
        var sandbox = await Sandbox.OfAsync(Equality("Name == null || Name == o.Name"));

        var actions = await sandbox.ActionsAsync((await sandbox.DiagnosticsAsync("ASL1002"))[0]);

        string[] titles =
        [
            "Move the comparison to the tests (mending)",
            "Retire Equals, also if its values go to libraries where no use is found (judgement)",
            "Move the comparison to the tests, and keep Equals (judgement)",
            "Move the comparison to the tests, and delete Equals even if it may be in use (judgement)",
            "Keep Equals, and suppress this with a reason (exact)",
        ];
        Assert.Equal(titles, actions.Select(action => action.Title));
    }

    [Fact]
    public async Task Fix_All_that_is_begun_at_a_mending_fix_leaves_the_judgements_of_its_rule()
    {
        var before = await Sandbox.OfAsync(
            Test(Library.Xunit2, InAssertion, Sample.CommonTypes + AsText),
            Library.Xunit2
        );

        var after = await before.FixAllAsync("ASL2003");

        Assert.Equal("key.Equals(text)", Assert.Single(await after.DiagnosticsAsync("ASL2003")).Code());
    }

    [Fact]
    public async Task A_judgement_that_comes_first_is_left_by_dotnet_format_and_taken_by_a_person()
    {
        var tests = Test(Library.Xunit2, InAssertion);
        var before = await Sandbox.OfAsync(Usings + Sample.CommonTypes + AsText, tests, Library.Xunit2);

        var formatted = await before.FormatAsync("ASL2003");
        var chosen = await before.FixAllAsync("ASL2003");

        Assert.Equal("key.Equals(text)", Assert.Single(await formatted.DiagnosticsAsync("ASL2003")).Code());
        Assert.Empty(await chosen.DiagnosticsAsync("ASL2003"));
    }

    [Fact]
    public async Task A_setting_lets_dotnet_format_apply_judgements()
    {
        var setup = new Setup(Library.Xunit2) { Config = "assertlint.apply_judgements = true" };
        var before = await Sandbox.OfAsync(Test(Library.Xunit2, Json, Sample.CommonTypes), setup);

        Verify.Holds("IsJsonEquivalentTo", (await before.FormatAsync("ASL3007")).Text);
    }
}
