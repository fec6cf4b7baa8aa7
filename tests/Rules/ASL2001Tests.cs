namespace AssertLint.Tests.Rules;

/// <summary>An assertion compares unrelated types through an overloaded operator.</summary>
public class ASL2001Tests() : RuleTests("ASL2001", Types)
{
    private const string Types = """
        public class Plan
        {
            public int Total;

            public static bool operator ==(Plan p, int n) => p.Total <= n;

            public static bool operator !=(Plan p, int n) => !(p == n);
        }

        public class Label
        {
            public int Total;

            public static bool operator ==(Label p, string s) => s.Length == p.Total * 2;

            public static bool operator !=(Label p, string s) => !(p == s);
        }

        public class Fleet
        {
            public int Size;

            public static bool operator ==(Fleet fleet, int limit) => fleet?.Size <= limit;

            public static bool operator !=(Fleet fleet, int limit) => !(fleet == limit);

            public static bool operator ==(int limit, Fleet fleet) => fleet.Size <= limit;

            public static bool operator !=(int limit, Fleet fleet) => !(limit == fleet);

            public static Fleet Grown() => new() { Size = ++Get.N };
        }

        public struct Id
        {
            public static implicit operator Id(int n) => new();

            public static bool operator ==(Id a, int b) => true;

            public static bool operator !=(Id a, int b) => false;
        }
        """;

    [Fact]
    public Task Flags_an_operator_between_a_class_and_a_number() =>
        Flags(
            Body(Library.Xunit2, "Assert.True([|new Plan() == 20|]);"),
            "'==' between 'Plan' and 'int' calls an operator of 'Plan', so the assertion does not say what it checks"
        );

    [Fact]
    public Task Stays_silent_on_a_number_of_the_platform() =>
        Ignores(Body(Library.Xunit2, "Assert.True(new System.Numerics.BigInteger(1) == 1);"));

    [Fact]
    public Task Stays_silent_when_an_implicit_conversion_backs_the_operator() =>
        Ignores(Body(Library.Xunit2, "Assert.True(new Id() == 1);"));

    [Fact]
    public Task Stays_silent_on_a_test_for_null() => Ignores(Body(Library.Xunit2, "Assert.True(new Plan() == null);"));

    [Fact]
    public Task Stays_silent_outside_an_assertion() => Ignores(Body(Library.Xunit2, "var b = new Plan() == 20;"));

    [Fact]
    public Task Stays_silent_in_a_test_of_the_operator_itself() =>
        Ignores(Body(Library.Xunit2, "Assert.True(new Plan() == 20);").Named("Equality_operator_takes_a_total"));

    [Fact]
    public Task The_fix_writes_the_meaning_of_the_operator_as_a_pattern() =>
        FixWrites(
            Library.Xunit2,
            """Assert.True(new Plan() == 20, "why");""",
            """Expect.That(new Plan(), new { Total = IsAtMost(20) }, "why");"""
        );

    [Fact]
    public Task The_fix_names_an_operator_that_is_no_pattern() =>
        FixWrites(
            Library.Xunit2,
            """Assert.True(new Label() == "ok");""",
            """Assert.True(LabelMatchesText(new Label(), "ok"));"""
        );

    [Fact]
    public Task The_fix_keeps_each_verdict() =>
        FixDecides(
            new("Plan", "Assert.True(x == 20);"),
            StillPasses("new Plan { Total = 19 }"),
            StillPasses("new Plan { Total = 20 }"),
            StillFails("new Plan { Total = 21 }"),
            StillFails("null")
        );

    [Fact]
    public Task The_fix_negates_one_function_that_is_named_after_the_operands() =>
        FixWrites(
            Library.Xunit2,
            "Assert.True(new Fleet() != 20);",
            "Assert.True(!FleetMatchesLimit(new Fleet(), 20));"
        );

    [Fact]
    public Task A_negated_operator_that_answers_for_null_still_does() =>
        FixDecides(
            new("Fleet", "Assert.False(x == 20);"),
            StillPasses("null"),
            StillPasses("new Fleet { Size = 21 }"),
            StillFails("new Fleet { Size = 20 }")
        );

    [Fact]
    public Task A_negated_operator_that_throws_on_null_still_fails_there() =>
        FixDecides(new("Plan", "Assert.False(x == 20);"), StillFails("null"), StillPasses("new Plan { Total = 21 }"));

    [Fact]
    public Task The_fix_reads_the_left_operand_first() =>
        FixDecides(new("int", "Get.N = x;\nAssert.True(Get.N == Fleet.Grown());"), StillFails("1"));

    [Fact]
    public async Task There_is_no_fix_where_the_name_is_that_of_another_function()
    {
        string[] members =
        [
            TestMethod("Run", """Assert.True(new Label() == "ok");"""),
            "private static bool LabelMatchesText(Label p, string s) => true;",
        ];
        var tests = TestClass(Library.Xunit2, members);
        var sandbox = await Sandbox.OfAsync(Usings + Sample.CommonTypes + Types, tests, Library.Xunit2);

        await sandbox.AssertNoFixAsync("ASL2001");
    }

    [Fact]
    public async Task A_second_fix_uses_the_function_that_the_first_one_wrote()
    {
        var before = await SandboxOf(Library.Xunit2, "Assert.True(new Fleet() != 1);\nAssert.True(new Fleet() != 2);");

        var after = await (await before.FixFirstAsync("ASL2001")).FixFirstAsync("ASL2001");

        Verify.Counts(1, "static bool", after["Tests.cs"]);
        Verify.Counts(2, "!FleetMatchesLimit(", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("new Plan() != 25", "Expect.That(new Plan(), new { Total = IsAtMost(25) });")]
    [InlineData("new Label() != \"ok\"", "Assert.False(LabelDiffersFromText(new Label(), \"ok\"));")]
    public Task The_fix_denies_no_negation(string condition, string written) =>
        FixWrites(Library.Xunit2, $"Assert.False({condition});", written);

    [Fact]
    public Task A_null_that_the_annotation_denies_still_fails() =>
        FixDecides(
            new("Plan", "\n#nullable enable\nPlan load = x!;\nAssert.False(load == 20);\n#nullable restore\n"),
            StillFails("null"),
            StillPasses("new Plan { Total = 21 }")
        );
}
