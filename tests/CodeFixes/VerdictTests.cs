using System.Globalization;

namespace AssertLint.Tests.CodeFixes;

/// <summary>Runs each library's assertions before and after each rewrite, on values that pass and that fail.</summary>
[Trait("Category", "Slow")]
public class VerdictTests
{
    private const string Production = """
        public class Dto : IEquatable<Dto>
        {
            public string Name { get; set; }
            public double Size { get; set; }
            public int Ignored { get; set; }
            public List<int> Tags { get; set; } = new List<int>();
            public bool Equals(Dto o) =>
                o is not null && Name == o.Name && Math.Abs(Size - o.Size) < 0.5 && Tags.SequenceEqual(o.Tags);
            public override bool Equals(object obj) => Equals(obj as Dto);
            public override int GetHashCode() => 0;
            public static bool operator ==(Dto a, Dto b) => Equals(a, b);
            public static bool operator !=(Dto a, Dto b) => !(a == b);
        }
        """;

    private static readonly string[] Actuals =
    [
        "new Dto { Size = 0.4, Ignored = 1, Tags = { 1, 2 } }",
        "new Dto { Size = 0.5, Tags = { 1, 2 } }",
        "new Dto { Tags = { 2, 1 } }",
        "null",
    ];

    private static readonly Condition[] Conditions =
    [
        new("x is > 0 and < 20", "int?", "0", "1", "20", "null"),
        new("x is not (>= 1 and <= 2)", "double", "1", "2.5", "double.NaN"),
        new("x is not > 0", "long?", "0", "1", "null"),
        new("x > 0 && x < 20", "int?", "0", "1", "20", "null"),
        new("x == 1", "int?", "1", "2", "null"),
        new("x != 1", "long", "1", "2"),
        new("Math.Abs(x - 1) < 0.5", "double", "1.25", "1.5", "double.NaN"),
        new("""x.Equals(Same("a"))""", "string", "\"a\"", "\"b\"", "null"),
        new(
            """System.Text.RegularExpressions.Regex.IsMatch(x, @"^a.\z")""",
            "string",
            "\"ab\"",
            "\"ab\\n\"",
            "\"xab\"",
            "null"
        ),
        new("""System.Text.RegularExpressions.Regex.IsMatch(x, "^ab")""", "string", "\"xaby\"", "\"aby\"", "null"),
        new("""x.Contains("a")""", "string", "\"ab\"", "\"b\"", "null"),
        new("x.All(n => n > 0)", "int[]", "new[] { 1 }", "new[] { 0, 1 }", "new int[0]", "null"),
        new("x.Any()", "int[]", "new[] { 1 }", "new int[0]", "null"),
        new("x.Any(n => n == 1)", "int[]", "new[] { 1 }", "new[] { 2 }", "null"),
        new("x.SequenceEqual(new[] { 1, 2 })", "int[]", "new[] { 1, 2 }", "new[] { 2, 1 }", "null"),
        new(
            "x == new DateTime(1, DateTimeKind.Utc)",
            "DateTime",
            "new DateTime(1, DateTimeKind.Local)",
            "new DateTime(2)"
        ),
        new("""x == new Uri("http://example.com/#b")""", "Uri", """new Uri("http://example.com/#a")""", "null"),
    ];

    private static readonly string[] Sets = ["new HashSet<int> { 1, 2 }", "new HashSet<int> { 2, 1 }", "null"];

    // These are only asserted to hold, as their negation gets no fix. In the last two, the order of a set counts.
    private static readonly Condition[] PositiveConditions =
    [
        new("x == Same(x)", "double", "1", "double.NaN"),
        new("x.SequenceEqual(new[] { 1, 2 })", "IEnumerable<int>", Sets),
        new("Same(new List<int> { 1, 2 }).SequenceEqual(x)", "IEnumerable<int>", Sets),
    ];

    /// <summary>A library, how it asserts that {0} is {1} (True or False), and its assertions on DTOs.</summary>
    public static TheoryData<string, string, string[]> Libraries =>
        new()
        {
            { nameof(Library.Xunit2), "Assert.{1}({0})", Xunit },
            { nameof(Library.Xunit3), "Assert.{1}({0})", Xunit },
            { nameof(Library.NUnit3), "Assert.Is{1}({0})", [.. NUnit, .. Classic("Assert")] },
            { nameof(Library.NUnit4), "Assert.That({0}, Is.{1})", [.. NUnit, .. Classic("ClassicAssert")] },
            { nameof(Library.NUnit5), "ClassicAssert.{1}({0})", [.. NUnit, .. Classic("ClassicAssert")] },
            { nameof(Library.MSTest2), "Assert.Is{1}({0})", Classic("Assert") },
            { nameof(Library.MSTest3), "Assert.Is{1}({0})", Classic("Assert") },
            { nameof(Library.MSTest4), "Assert.Is{1}({0})", Classic("Assert") },
            {
                nameof(Library.Shouldly),
                "({0}).ShouldBe{1}()",
                [
                    "actual.ShouldBe(expected, \"why\")",
                    "actual.ShouldNotBe(expected)",
                    "actuals.ShouldBe(expecteds)",
                    "actuals.ShouldContain(expected)",
                    "actuals.ShouldNotContain(expected)",
                ]
            },
            { nameof(Library.FluentAssertions5), "({0}).Should().Be{1}()", Fluent },
            { nameof(Library.FluentAssertions7), "({0}).Should().Be{1}()", Fluent },
            { nameof(Library.AwesomeAssertions), "({0}).Should().Be{1}()", Fluent },
            {
                nameof(Library.TUnit),
                "await Assert.That({0}).Is{1}()",
                [
                    "await Assert.That(actual).IsEqualTo(expected).Because(\"why\")",
                    "await Assert.That(actual).IsNotEqualTo(expected)",
                    "await Assert.That(actuals).Contains(expected)",
                ]
            },
        };

    private static string[] Xunit =>
        [
            "Assert.Equal(expected, actual)",
            "Assert.NotEqual(expected, actual)",
            "Assert.Equal(expecteds, actuals)",
            "Assert.Contains(expected, actuals)",
            "Assert.DoesNotContain(expected, actuals)",
            "Assert.Equal((1, expected), (1, actual))",
        ];

    private static string[] NUnit =>
        [
            "Assert.That(actual, Is.EqualTo(expected))",
            "Assert.That(actual, Is.Not.EqualTo(expected))",
            "Assert.That(actuals, Has.No.Member(expected))",
        ];

    private static string[] Fluent =>
        [
            "actual.Should().Be(expected, \"it is {0}\", 1)",
            "actual.Should().NotBe(expected)",
            "actual.Should().BeEquivalentTo(expected)",
            "actuals.Should().Equal(expecteds)",
            "actuals.Should().Contain(expected)",
            "actuals.Should().NotContain(expected)",
        ];

    [Theory]
    [MemberData(nameof(Libraries))]
    public async Task A_rewrite_keeps_the_verdict(string name, string truth, string[] checks)
    {
        var library = Library.Named(name);
        List<string> bodies =
        [
            .. TestsOnDtos(truth, checks),
            .. TestsOn(Conditions, truth, holds: true),
            .. TestsOn(Conditions, truth, holds: false),
            .. TestsOn(PositiveConditions, truth, holds: true),
        ];
        var methods = bodies.Select((body, index) => TestMethod($"T{index:000}", body));
        var tests = TestClass(library, ["static T Same<T>(T value) => value;", .. methods]);
        var before = await Sandbox.OfAsync(Usings + Production, tests, new Setup(library).InStyle("matchers"));

        var after = before;
        foreach (var id in new[] { "ASL1003", "ASL3003", "ASL3004" })
            after = await after.FixAllAsync(id);

        Verify.Lacks("Equals", after["Lib.cs"]);
        Assert.Empty((await after.DiagnosticsAsync("ASL3003", "ASL3004")).Select(left => left.Code()));
        var passedBefore = (await before.VerdictsAsync()).Values.ToList();
        var passedAfter = (await after.VerdictsAsync()).Values.ToList();
        var changed = bodies.Where((_, index) => passedBefore[index] != passedAfter[index]).ToList();
        Assert.True(changed.Count == 0, "These changed their verdict:\n" + string.Join("\n\n", changed));
    }

    private static IEnumerable<string> TestsOnDtos(string truth, string[] checks)
    {
        string[] hiddenInBools =
        [
            AssertionOf("expected == actual", truth, holds: true),
            AssertionOf("expected == actual", truth, holds: false),
            AssertionOf("actual.Equals(expected)", truth, holds: false),
            AssertionOf("actuals.SequenceEqual(expecteds)", truth, holds: true),
        ];
        return checks.Concat(hiddenInBools).SelectMany(check => Actuals.Select(actual => TestOnDto(check, actual)));
    }

    private static string TestOnDto(string check, string actual) =>
        $$"""
            Dto expected = new Dto { Tags = { 1, 2 } };
            Dto actual = Same<Dto>({{actual}});
            Dto more = new Dto { Name = "b" };
            List<Dto> expecteds = [expected, more];
            List<Dto> actuals = Same<List<Dto>>([actual, more]);
            {{check}};
            """;

    private static IEnumerable<string> TestsOn(Condition[] conditions, string truth, bool holds) =>
        from condition in conditions
        from value in condition.Values
        select $"var x = Same<{condition.Type}>({value});\n{AssertionOf(condition.Code, truth, holds)};";

    private static string AssertionOf(string condition, string truth, bool holds) =>
        string.Format(CultureInfo.InvariantCulture, truth, condition, holds ? "True" : "False");

    private static string[] Classic(string assert) =>
        [
            $"{assert}.AreEqual(expected, actual)",
            $"{assert}.AreNotEqual(expected, actual, \"why\")",
            "CollectionAssert.AreEqual(expecteds, actuals)",
            "CollectionAssert.Contains(actuals, expected)",
            "CollectionAssert.DoesNotContain(actuals, expected)",
        ];

    /// <summary>A condition on <c>x</c>, its type, and the values to try.</summary>
    private sealed record Condition(string Code, string Type, params string[] Values);
}
