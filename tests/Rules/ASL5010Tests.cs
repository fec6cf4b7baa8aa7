using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>Assertions stand only in a loop that may be empty.</summary>
public class ASL5010Tests() : RuleTests("ASL5010", Helpers)
{
    private const string Helpers = """
        public class Store
        {
            public List<int> Load(params int[] items) => [.. items];
            public Task<Dictionary<int, bool>> FlagsAsync() => null;
        }
        """;

    private const string Loaded = "var all = new Store().Load();\n";
    private const string Loop = "foreach (var n in all) { Assert.Equal(1, n); }";

    [Theory]
    [InlineData(Loaded + "foreach (var n in [|all|]) { Assert.Equal(1, n); }", "all")]
    [InlineData(Loaded + "for (var i = 0; i < [|all|].Count; i++) Assert.Equal(1, all[i]);", "all")]
    [InlineData(Loaded + "[|all|].ForEach(n => Assert.Equal(1, n));", "all")]
    [InlineData(Loaded + "Assert.NotNull(all); Assert.True([|all|].All(n => n > 0));", "all")]
    [InlineData(Loaded + "foreach (var n in [|all|]) One(n); void One(int k) => Assert.Equal(1, k);", "all")]
    [InlineData(Loaded + "Assert.All([|all|], n => Assert.True(n > 0)); " + Loop, "all")]
    [InlineData("var r = await new Store().FlagsAsync(); Assert.All([|r.Values|], Assert.True);", "r.Values")]
    [InlineData("var r = await new Store().FlagsAsync(); Assert.All([|r|], f => Assert.False(f.Value));", "r")]
    public Task Flags_a_result_that_is_checked_only_item_by_item(string body, string items) =>
        Flags(
            MarkedBody(Library.Xunit2, body),
            $"Every check of '{items}' is made for each item, so the test passes when there are none"
        );

    [Theory]
    [InlineData(Loaded + "Assert.NotEmpty(all); " + Loop)]
    [InlineData(Loaded + Loop + " Assert.Equal(2, all.Count);")]
    [InlineData(Loaded + "Some(all); " + Loop + " void Some(List<int> list) => Assert.NotEmpty(list);")]
    [InlineData(Loaded + "var k = 0; foreach (var n in all) { Assert.Equal(1, n); k++; } Assert.Equal(2, k);")]
    [InlineData(
        Loaded + "var a = new int[1]; foreach (var n in all) { Assert.True(n < 1); a[n]++; } Assert.Equal([1], a);"
    )]
    [InlineData("var s = new Store(); Assert.Single(s.Load()); Assert.All(s.Load(), n => Assert.Equal(1, n));")]
    public Task Stays_silent_where_the_count_is_checked(string body) => Ignores(MarkedBody(Library.Xunit2, body));

    [Theory]
    [InlineData("var all = new[] { 1 }; " + Loop)]
    [InlineData("var all = Enumerable.Range(1, Get.N); " + Loop)]
    [InlineData("var all = Get.A<int[]>(); " + Loop)]
    public Task Stays_silent_on_data_that_the_test_made(string body) => Ignores(MarkedBody(Library.Xunit2, body));

    [Theory]
    [InlineData("foreach (var n in all) Assert.NotEqual(1, n);")]
    [InlineData("foreach (var n in all) if (n > 1) Assert.Fail(\"big\");")]
    [InlineData("foreach (var n in all.Where(k => k > 1)) Assert.Equal(2, n);")]
    [InlineData("Assert.True(all.All(n => n != 1));")]
    [InlineData("foreach (var n in all) Console.WriteLine(n);")]
    [InlineData("// The list may be empty on a new machine.\nforeach (var n in all) Assert.Equal(1, n);")]
    public Task Stays_silent_where_no_items_may_be_what_is_meant(string body) =>
        Ignores(MarkedBody(Library.Xunit2, Loaded + body));

    [Theory]
    [InlineData(nameof(Library.FluentAssertions6), "OnlyContain(n => n == 1)")]
    [InlineData(nameof(Library.FluentAssertions6), "AllSatisfy(n => n.Should().Be(1))")]
    [InlineData(nameof(Library.FluentAssertions7), "OnlyContain(n => n == 1)")]
    [InlineData(nameof(Library.FluentAssertions7), "AllSatisfy(n => n.Should().Be(1))")]
    [InlineData(nameof(Library.AwesomeAssertions), "OnlyContain(n => n == 1)")]
    [InlineData(nameof(Library.AwesomeAssertions), "AllSatisfy(n => n.Should().Be(1))")]
    [InlineData(nameof(Library.FluentAssertions6), "AllBeOfType<int>()")]
    [InlineData(nameof(Library.AwesomeAssertions), "AllBeAssignableTo<int>()")]
    public async Task A_check_of_all_is_flagged_just_in_the_versions_where_no_items_pass_it(
        string library,
        string check
    )
    {
        var sample = MarkedBody(Library.Named(library), $"{Loaded}all.Should().{check};");
        var sandbox = await Sandbox.OfAsync(sample.Source, sample.Setup);

        Assert.Equal(await sandbox.PassesAsync(), (await sandbox.DiagnosticsAsync("ASL5010")).Any());
    }

    [Fact]
    public Task No_fix_makes_a_call_twice() =>
        Verify.NoFix(
            "ASL5010",
            MarkedBody(Library.Xunit2, "foreach (var n in [|new Store().Load()|]) Assert.Equal(1, n);").Source,
            Library.Xunit2
        );

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public Task After_the_fix_of_a_loop_an_empty_result_fails_the_test(string library) =>
        Decides(library, "var", $"foreach (var n in all)\n    {Say(Named(library).Equal, "n", "1")}");

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public Task After_the_fix_of_a_check_of_all_an_empty_result_fails_the_test(string library) =>
        Decides(library, "IEnumerable<int>", Say(Named(library).AllOne, "all"));

    private Task<Sandbox> Decides(string library, string type, string checks) =>
        FixDecides(
            Named(library).Trial("int[]", $"{type} all = new Store().Load(x);\n{checks}"),
            NowFails("[]"),
            StillPasses("[1]"),
            StillFails("[2]")
        );
}
