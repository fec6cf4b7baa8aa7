using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>An assertion is always true.</summary>
public class ASL5007Tests() : RuleTests("ASL5007", Helpers)
{
    private const string Helpers = """
        public struct Point { public int X; }

        public abstract class Bag : IReadOnlyCollection<int>
        {
            public abstract int Count { get; }
            public abstract IEnumerator<int> GetEnumerator();
            System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
        }

        public record Coin(int Value);

        public class Store
        {
            public const int Limit = 3;
            public Task<Plain> Pending { get; set; }
            public int Count { get; set; }
            public static Task<Plain> FindAsync(Plain found) => Task.FromResult(found);
            public static Task SendAsync(bool works) => works ? Task.CompletedTask : throw new FormatException();
            public static async Task DeliverAsync(bool works) => await SendAsync(works);
            public static Task<int> CountAsync() => Task.FromResult(1);
        }
        """;

    private const string OfTask = "The task of 'FindAsync' is not awaited, and is there whatever its outcome";
    private const string OfQuery = "A query is not null even when it finds nothing";
    private const string OfFunction = "The function is never called, and is there whatever it would do";
    private const string OfCount = "A count is never below zero";
    private const string OfAlternatives = "One of the alternatives is always true";
    private const string OfBoxes = "A value is copied into a new box, which is the same as no other object";
    private const string OfConstants = "Both sides are the same constant";

    // TUnit awaits a task that it is given.
    public static TheoryData<string> ThatTakeTasksAsValues => [.. Names.Except([nameof(Library.TUnit)])];

    [Theory]
    [InlineData("[|Assert.NotNull(Store.FindAsync(null))|];", OfTask)]
    [InlineData("var found = Store.FindAsync(null); [|Assert.NotNull(found)|];", OfTask)]
    [InlineData("[|Assert.True(Store.FindAsync(null) is not null)|];", OfTask)]
    [InlineData("[|Assert.NotNull(Get.A<int[]>().Where(n => n > 0))|];", OfQuery)]
    [InlineData("var q = from n in Get.A<int[]>() where n > 0 select n; [|Assert.NotNull(q)|];", OfQuery)]
    [InlineData("[|Assert.True(Get.A<List<int>>().Count >= 0)|];", OfCount)]
    [InlineData("[|Assert.True(0 <= Get.A<int[]>().Length)|];", OfCount)]
    [InlineData("[|Assert.True(Get.A<int[]>().Count() > -1)|];", OfCount)]
    [InlineData("[|Assert.NotSame(Get.A<int>(), Get.A<int>())|];", OfBoxes)]
    [InlineData("[|Assert.Equal(4, 2 + 2)|];", OfConstants)]
    [InlineData("var expected = 5; var actual = 5; [|Assert.Equal(expected, actual)|];", OfConstants)]
    [InlineData("var limit = Store.Limit; [|Assert.Equal(Store.Limit, limit)|];", OfConstants)]
    [InlineData("var count = Get.A<int[]>().Length; [|Assert.True(count >= 0)|];", OfCount)]
    [InlineData("[|Assert.True(Get.A<Bag>().Count >= 0)|];", OfCount)]
    [InlineData(
        "var watch = System.Diagnostics.Stopwatch.StartNew(); [|Assert.True(watch.ElapsedMilliseconds >= 0)|];",
        "A stopwatch never runs backwards"
    )]
    [InlineData("var found = Get.A<bool>(); [|Assert.True(found || !found)|];", OfAlternatives)]
    [InlineData("var found = Get.A<bool>(); [|Assert.True(found == true || found == false)|];", OfAlternatives)]
    [InlineData("[|Assert.True(Get.A<bool>() is true or false)|];", OfAlternatives)]
    [InlineData("[|Assert.True(Get.A<bool>() || true)|];", OfAlternatives)]
    [InlineData("var name = Get.A<string>(); [|Assert.True(name == null || name is not null)|];", OfAlternatives)]
    [InlineData("var all = Get.A<int[]>(); [|Assert.True(all.Length == 0 || all.Length > 0)|];", OfAlternatives)]
    [InlineData("var all = Get.A<int[]>(); [|Assert.True(all == null || all.Length >= 0)|];", OfAlternatives)]
    [InlineData("var size = Get.A<int>(); [|Assert.True(size >= 5 || size < 5)|];", OfAlternatives)]
    [InlineData("Action send = () => Store.SendAsync(true); [|Assert.NotNull(send)|];", OfFunction)]
    [InlineData("[|Assert.Null(null)|];", "Null is null")]
    [InlineData(
        "[|Assert.Equal(98,6, Get.A<double>())|];",
        "The comma makes two numbers of one, and the result is taken for their tolerance"
    )]
    public Task Flags_what_holds_of_every_value(string body, string reason) =>
        Flags(Body(Library.Xunit2, body), reason + ", so this checks nothing");

    [Theory]
    [InlineData("Assert.NotNull(await Store.FindAsync(null));")]
    [InlineData("var task = Store.FindAsync(null); Assert.NotNull(task); await task;")]
    [InlineData("Assert.NotNull(new Store().Pending);")]
    [InlineData("var found = Get.A<bool?>(); Assert.True(found == true || found == false);")]
    [InlineData("Assert.True(Get.A<bool>() || !Get.A<bool>());")]
    [InlineData("var size = Get.A<int>(); Assert.True(size == 0 || size > 0);")]
    [InlineData("var size = Get.A<double>(); Assert.True(size >= 5 || size < 5);")]
    [InlineData("Coin one = new(1), two = new(2); Assert.True(one == two || one != two);")]
    [InlineData("var all = Get.A<int[]>(); Assert.True(all?.Length >= 0 || all?.Length < 0);")]
    [InlineData("Assert.NotNull(Get.A<Task<int>>());")]
    [InlineData("Assert.NotNull(Get.A<List<IEnumerable<int>>>().FirstOrDefault());")]
    [InlineData("Assert.NotNull(Get.A<int[]>().AsEnumerable());")]
    [InlineData("var q = Get.A<int[]>().Where(n => n > 0); Assert.NotNull(q); Assert.Single(q);")]
    [InlineData("Assert.True(new Store().Count >= 0);")]
    [InlineData("Assert.True(Get.A<List<int>>()?.Count >= 0);")]
    [InlineData("Assert.True(Get.A<List<int>>().Count > 0);")]
    [InlineData("Assert.True(Get.A<List<int>>().IndexOf(1) >= 0);")]
    [InlineData("Assert.NotSame(Get.A<int?>(), Get.A<int?>());")]
    [InlineData("Assert.Equal(3, Store.Limit);")]
    [InlineData("Assert.Equal(0, (int)DayOfWeek.Sunday);")]
    [InlineData("var calls = 0; Action act = () => calls++; Assert.Equal(0, calls);")]
    [InlineData("Action send = () => Store.SendAsync(true); Assert.NotNull(send); send();")]
    [InlineData("Assert.NotNull(Get.A<Action>());")]
    [InlineData("object one = Get.A<object>(), two = Get.A<object>(); Assert.True(one == two || !one.Equals(two));")]
    [InlineData("Assert.True(true);")]
    [InlineData("""Assert.Equal("007", "007", Get.A<IEqualityComparer<string>>());""")]
    [InlineData("var limit = Store.Limit; Assert.Equal(3, limit);")]
    [InlineData("var count = Get.A<int[]>().Length; count--; Assert.True(count >= 0);")]
    public Task Stays_silent_on_a_look_alike(string body) => Ignores(Body(Library.Xunit2, body));

    [Fact]
    public Task Flags_a_call_that_is_wrapped_and_never_made() =>
        Flags(
            Body(
                Library.FluentAssertions7,
                "[|new Store().Invoking(store => store.ToString()).Should().NotBeNull()|];"
            ),
            OfFunction + ", so this checks nothing"
        );

    [Fact]
    public Task Leaves_a_constant_that_is_written_twice_to_the_rule_for_that() =>
        Ignores(Body(Library.Xunit2, "{|ASL3009:Assert.Equal(1, 1)|};"));

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public async Task A_count_and_a_box_are_flagged_in_each_library_and_do_pass(string library)
    {
        var dialect = Named(library);
        var count = Say(dialect.AtLeastZero, "new List<int>().Count");
        var boxes = Say(dialect.NotSame, "point", "point");
        var sandbox = await SandboxOf(dialect.Library, $"var point = new Point();\n{count}\n{boxes}");

        Assert.True(await sandbox.PassesAsync());
        Assert.Equal(2, (await sandbox.DiagnosticsAsync("ASL5007")).Length);
    }

    [Theory]
    [InlineData(nameof(Library.NUnit4), "[|Assert.That(Get.A<List<int>>(), Has.Count.GreaterThanOrEqualTo(0))|];")]
    [InlineData(nameof(Library.AwesomeAssertions), "[|Get.A<int[]>().Should().HaveCountGreaterThanOrEqualTo(0)|];")]
    [InlineData(Dialect.Expect, "[|Expect.That(Get.A<int[]>(), HasLength(IsAtLeast(0)))|];")]
    public Task Flags_the_word_of_a_library_for_a_count(string library, string body) =>
        Flags(Body(Named(library).Library, body), OfCount + ", so this checks nothing");

    [Theory]
    [InlineData("Assert.True(Get.A<int[]>().Length >= 0);")]
    [InlineData("Assert.NotNull(Store.CountAsync()); await Task.Yield();")]
    [InlineData("Assert.NotNull(Get.A<int[]>().Select(n => n));")]
    public Task No_fix_is_offered_where_it_is_not_clear_what_was_meant(string body) =>
        OffersNoFix(Library.Xunit2, body);

    [Theory]
    [MemberData(nameof(ThatTakeTasksAsValues))]
    public Task After_the_fix_a_null_result_fails_the_test(string library)
    {
        var dialect = Named(library);
        var body = $"var found = Store.FindAsync(x);\n{Say(dialect.NotNull, "found")}";
        return FixDecides(dialect.Trial("Plain", body), NowFails("null"), StillPasses("new Plain()"));
    }

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public Task After_the_fix_a_query_that_finds_nothing_fails_the_test(string library)
    {
        var dialect = Named(library);
        var body = Say(dialect.NotNull, "x.Where(n => n > 0)");
        return FixDecides(dialect.Trial("int[]", body), NowFails("[0]"), StillPasses("[1]"));
    }

    [Fact]
    public Task After_the_fix_a_task_without_a_result_that_faults_fails_the_test() =>
        FixDecides(
            Named(nameof(Library.Xunit2)).Trial("bool", "var sent = Store.DeliverAsync(x);\nAssert.NotNull(sent);"),
            NowFails("false"),
            StillPasses("true")
        );

    [Theory]
    [InlineData("Assert.NotNull(Store.FindAsync(null));")]
    [InlineData("Assert.NotNull(Get.A<object[]>().OfType<int>());")]
    public Task The_fix_is_a_judgement(string body) => FixIs(MarkedBody(Library.Xunit2, body), "judgement");

    [Fact]
    public Task The_other_action_asserts_that_a_query_finds_nothing() =>
        ActionWrites(
            Body(Library.Xunit2, "Assert.NotNull(Get.A<object[]>().OfType<int>());"),
            "Assert that it finds nothing",
            "Assert.Empty(Get.A<object[]>().OfType<int>());"
        );

    [Fact]
    public Task The_fix_drops_a_mark_that_forgave_the_task() =>
        ActionWrites(
            MarkedBody(Library.Shouldly, "var found = Store.FindAsync(null);\nfound!.ShouldNotBeNull();"),
            "Check what it gives",
            "(await found).ShouldNotBeNull();"
        );

    [Fact]
    public async Task Flags_a_constraint_whose_Not_ends_before_Empty()
    {
        var sample = Body(
            Library.NUnit4,
            """var text = Get.A<string>() + ""; [|Assert.That(text, Is.Not.Null.Or.Empty)|];"""
        );

        await Flags(
            sample,
            "'Not' applies only to 'Null', where 'Is.Not.Null.And.Not.Empty' is meant, so this passes on an empty value"
        );
        Assert.True(
            await (await Sandbox.OfAsync(Markup.Parse(sample.Source, RuleId).Code, sample.Setup)).PassesAsync()
        );
    }

    [Fact]
    public Task The_fix_of_a_filter_writes_what_the_analyzer_of_xunit_accepts() =>
        FixWrites(
            Library.Xunit2,
            "Assert.NotNull(Get.A<int[]>().Where(n => n > 0));",
            "Assert.Contains(Get.A<int[]>(), n => n > 0);"
        );
}
