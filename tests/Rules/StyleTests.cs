using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.Rules;

/// <summary>In whose words a fix writes. NativeVerdictTests runs what it writes in those of a library.</summary>
public class StyleTests
{
    private const string Store = "public interface IStore { void Save(Dto dto); }";
    private const string Hidden = "var sum = Get.A<int>();\nAssert.True(sum == 3);";

    private const string Locals = """
        var sum = Get.A<int>();
        var total = Get.A<long>();
        var name = Get.A<string>();
        var list = Get.A<List<int>>();
        var plain = Get.A<Plain>();

        """;

    private static readonly string[] Rules = ["ASL3003", "ASL3004"];

    [Theory]
    [InlineData("Xunit2", "Assert.True(sum == 3)", "Assert.Equal(3, sum)")]
    [InlineData("Xunit2", "Assert.True(3 != total)", "Assert.NotEqual(3, total)")]
    [InlineData("Xunit2", "Assert.Equal(false, sum == 3)", "Assert.NotEqual(3, sum)")]
    [InlineData("Xunit2", "Assert.True(list.Count == 1)", "Assert.Single(list)")]
    [InlineData("Xunit2", "Assert.True(Get.Next() == Get.N)", "Assert.Equal(actual: Get.Next(), expected: Get.N)")]
    [InlineData("Xunit3", "Assert.True(sum >= 1 && sum <= 3)", "Assert.InRange(sum, 1, 3)")]
    [InlineData(
        "Xunit3",
        "Assert.True(name.Contains(\"a\"))",
        "Assert.Contains(\"a\", name, StringComparison.Ordinal)"
    )]
    [InlineData("Xunit3", "Assert.False(list.Any(n => n > 1))", "Assert.DoesNotContain(list, n => n > 1)")]
    [InlineData("NUnit3", "Assert.IsTrue(total == 3, \"why\")", "Assert.That(total, Is.EqualTo(3L), \"why\")")]
    [InlineData("NUnit4", "Assert.That(sum is > 0 and < 9)", "Assert.That(sum, Is.GreaterThan(0).And.LessThan(9))")]
    [InlineData("NUnit4", "Assert.That(Get.A<long>() == 0x10_00)", "Assert.That(Get.A<long>(), Is.EqualTo(0x10_00L))")]
    [InlineData("MSTest2", "Assert.IsTrue(Get.A<uint>() == 3)", "Assert.AreEqual((uint)3, Get.A<uint>())")]
    [InlineData("MSTest2", "Assert.IsTrue(name.Contains(\"a\"))", "StringAssert.Contains(name, \"a\")")]
    [InlineData("MSTest4", "Assert.IsFalse(sum > 3)", "Assert.IsLessThanOrEqualTo(3, sum)")]
    [InlineData("Shouldly", "(sum == 3).ShouldBeTrue()", "sum.ShouldBe(3)")]
    [InlineData("Shouldly", "(plain?.Id == 3).ShouldBeTrue()", "(plain?.Id).ShouldBe(3)")]
    [InlineData("FluentAssertions7", "(sum + 1 == 3).Should().BeFalse()", "(sum + 1).Should().NotBe(3)")]
    [InlineData("AwesomeAssertions", "list.Any().Should().BeTrue(\"why\")", "list.Should().NotBeEmpty(\"why\")")]
    [InlineData(
        "TUnit",
        "await Assert.That(sum > 3).IsTrue().Because(\"why\")",
        "await Assert.That(sum).IsGreaterThan(3).Because(\"why\")"
    )]
    [InlineData("Xunit2", "Assert.True(sum /* all */ == 3)", "/* all */\n        Assert.Equal(3, sum)")]
    public async Task What_the_library_can_say_is_written_in_its_words_without_the_runtime(
        string library,
        string assertion,
        string written
    )
    {
        var setup = new Setup(Library.Named(library)) { Runtime = false };

        var after = await FixedAsync(await SandboxOf($"{Locals}{assertion};", setup));

        Verify.Holds($"        {written};", after["Tests.cs"]);
        Verify.Lacks("AssertLint", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("Xunit2", "Assert.True(sum == 3, \"why\")")]
    [InlineData("Xunit2", "Assert.True(sum > 3)")]
    [InlineData("Xunit2", "Assert.True(plain.Size == plain.Next.Size)")]
    [InlineData("Xunit2", "Assert.False(name.Contains(\"a\"))")]
    [InlineData("Xunit2", "Assert.True(Get.A<IList<int>>().Count == 1)")]
    [InlineData("Xunit2", "Assert.Equal(new Dto(), Get.A<Dto>())")]
    [InlineData("MSTest2", "Assert.IsTrue(sum > 3)")]
    [InlineData("Shouldly", "(plain.Size < 1).ShouldBeTrue()")]
    [InlineData(
        "Shouldly",
        "ShouldlyConfiguration.DefaultFloatingPointTolerance = 1; (plain.Size == 2).ShouldBeTrue()"
    )]
    [InlineData("FluentAssertions5", "(sum == 3).Should().BeTrue()")]
    public async Task What_it_cannot_say_exactly_gets_a_matcher_unless_the_style_is_native(string library, string code)
    {
        var setup = new Setup(Library.Named(library));
        var native = await SandboxOf($"{Locals}{code};", setup.InStyle("native"));

        var byDefault = await FixedAsync(await SandboxOf($"{Locals}{code};", setup));

        Verify.Holds("Expect.That(", byDefault["Tests.cs"]);
        Assert.Equal(native["Tests.cs"], (await FixedAsync(native))["Tests.cs"]);
    }

    [Theory]
    [InlineData("Xunit2", "Assert.True(name!.Contains(\"a\"))", "Assert.Contains(\"a\", name!, ")]
    [InlineData("Shouldly", "name!.Contains(\"a\").ShouldBeTrue()", "name!.ShouldContain(\"a\", Case.Sensitive)")]
    [InlineData("MSTest4", "Assert.IsTrue(name == \"a\")", "Assert.AreEqual(\"a\", name)")]
    [InlineData("TUnit", "await Assert.That(name == \"a\").IsTrue()", "Assert.That(name).IsEqualTo(\"a\")")]
    public async Task A_value_that_may_be_null_gets_no_new_warning(string library, string assertion, string written)
    {
        var body = $"#nullable enable\nvar name = Get.A<string?>();\n{assertion};";

        var after = await FixedAsync(await SandboxOf(body, Library.Named(library)));

        Verify.Holds(written, after["Tests.cs"]);
    }

    [Fact]
    public async Task A_method_of_the_user_that_would_take_the_call_keeps_it_from_being_written()
    {
        const string Rival = "static class Mine { public static void ShouldBe(this int actual, int expected) { } }";
        var tests = Test(Library.Shouldly, "(Get.A<int>() == 3).ShouldBeTrue();", Rival);
        var before = await Sandbox.OfAsync(Usings + Sample.CommonTypes, tests, Library.Shouldly);

        Verify.Holds("Expect.That(Get.A<int>(), 3);", (await FixedAsync(before))["Tests.cs"]);
    }

    [Theory]
    [InlineData("auto", "Assert.Equal(3, sum);")]
    [InlineData("unset", "Assert.Equal(3, sum);")]
    [InlineData("Native", "Assert.Equal(3, sum);")]
    [InlineData("matchers", "Expect.That(sum, 3);")]
    [InlineData("fluent", "Assert.True(sum == 3);")]
    public async Task The_setting_chooses_and_a_wrong_value_changes_nothing(string style, string written)
    {
        var before = await SandboxOf(Hidden, new Setup(Library.Xunit2).InStyle(style));

        Verify.Holds(written, (await FixedAsync(before))["Tests.cs"]);
    }

    [Theory]
    [InlineData("ASL1009", "Assert.Equal(new Dto(), Get.A<Dto>());")]
    [InlineData("ASL1009", "new Moq.Mock<IStore>().Verify(store => store.Save(new Dto()));")]
    [InlineData("ASL3002", "Assert.Equal(new Plain(), Get.A<Plain>());")]
    [InlineData("ASL3005", "Assert.Equal(DateTime.Today, Get.A<DateTime>());")]
    [InlineData("ASL3006", "var p = Get.A<Plain>();\nAssert.Equal(1, p.Id);\nAssert.Null(p.Name);\nAssert.True(p.Ok);")]
    [InlineData("ASL3007", "Assert.Equal(\"[1,2]\", Get.A<string>());")]
    public async Task In_the_native_style_no_fix_calls_the_runtime_though_it_is_referenced(string id, string body)
    {
        var setup = new Setup(Library.Xunit2, Library.Moq);
        var native = await SandboxOf(body, setup.InStyle("native"));
        var title = id == "ASL1009" ? MoveToTestsFix.RetireTitle : null;

        var byDefault = await (await SandboxOf(body, setup)).FixAllAsync(id, title);

        Verify.Holds("using AssertLint;", byDefault["Tests.cs"]);
        Assert.Empty((await native.FixAllAsync(id, title)).Solution.GetChanges(native.Solution).GetProjectChanges());
    }

    [Fact]
    public async Task In_the_native_style_code_that_has_matchers_is_still_mended()
    {
        const string Discarded = "AssertLint.Matchers.IsEqualTo(1).Match(Get.A<int>());";
        var before = await SandboxOf(Discarded, new Setup(Library.Xunit2).InStyle("native"));

        Verify.Holds("Expect.That(", (await before.FixAllAsync("ASL4003"))["Tests.cs"]);
    }

    [Theory]
    [InlineData("Xunit2", "Assert.Equal(DateTime.UtcNow, x);")]
    [InlineData("Xunit3", "Assert.True(x == DateTime.UtcNow);")]
    [InlineData("NUnit3", "Assert.AreEqual(DateTime.UtcNow, x);")]
    [InlineData("NUnit4", "Assert.That((DateTime?)x, Is.EqualTo(DateTime.UtcNow));")]
    [InlineData("NUnit5", "Assert.That(new DateTimeOffset(x), Is.EqualTo(DateTimeOffset.Now));")]
    [InlineData("Shouldly", "x.ShouldBe(DateTime.UtcNow, \"why\");")]
    [InlineData("FluentAssertions6", "new DateTimeOffset(x).Should().Be(DateTimeOffset.UtcNow);")]
    [InlineData("AwesomeAssertions", "x.Should().Be(DateTime.UtcNow);")]
    [InlineData("TUnit", "await Assert.That(x).IsEqualTo(DateTime.UtcNow);")]
    public async Task A_race_with_the_clock_gets_the_leeway_of_the_library(string name, string assertion)
    {
        var trial = new Trial("DateTime", assertion) { Library = Library.Named(name) };

        // A second ahead, the first value leaves the test three seconds to get to its assertion.
        TrialValue[] values =
        [
            new("DateTime.UtcNow.AddSeconds(1)", PassesBefore: false, PassesAfter: true),
            new("DateTime.UtcNow.AddHours(-1)", PassesBefore: false, PassesAfter: false),
            new("DateTime.UtcNow.AddHours(1)", PassesBefore: false, PassesAfter: false),
        ];
        var before = await Sandbox.OfAsync(trial.Write(values), new Setup(trial.Library) { Runtime = false });

        var after = await before.FixAllAsync("ASL3005");

        Assert.Empty(await after.DiagnosticsAsync("ASL3005"));
        Assert.Equal(values.Select(value => value.PassesBefore), (await before.VerdictsAsync()).Values);
        Assert.Equal(values.Select(value => value.PassesAfter), (await after.VerdictsAsync()).Values);
    }

    private static Task<Sandbox> SandboxOf(string body, Setup setup) =>
        Sandbox.OfAsync(Usings + Sample.CommonTypes + Store, Test(setup.Libraries[0], body), setup);

    private static async Task<Sandbox> FixedAsync(Sandbox sandbox)
    {
        Assert.NotEmpty(await sandbox.DiagnosticsAsync(Rules));
        foreach (var id in Rules)
            sandbox = await sandbox.FixAllAsync(id);

        return sandbox;
    }
}
