using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Classes that derive from one another, each with an Equals.</summary>
public class SubclassTests
{
    private const string Reports = """
        public class Report
        {
            public int Open { get; set; }
            public override bool Equals(object obj) => obj is Report other && Open == other.Open;
            public override int GetHashCode() => 0;
        }
        public class TimedReport : Report
        {
            public int Hours { get; set; }
            public override bool Equals(object obj) =>
                obj is TimedReport other && Hours == other.Hours && base.Equals(obj);
            public override int GetHashCode() => 0;
        }
        public class RoughReport : TimedReport
        {
            public override bool Equals(object obj) => obj is TimedReport other && Hours / 10 == other.Hours / 10;
            public override int GetHashCode() => 0;
        }

        """;

    private const string Plain = "new Report()";
    private const string Timed = "new TimedReport { Hours = 1 }";
    private const string Longer = "new TimedReport { Hours = 2 }";
    private const string Rough = "new RoughReport { Hours = 3 }";

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.True(actual.Equals(expected));", false)]
    [InlineData(nameof(Library.Xunit2), "Assert.False(actual.Equals(expected));", true)]
    [InlineData(
        nameof(Library.Xunit2),
        "Assert.True(new List<Report> { actual }.SequenceEqual(new List<Report> { expected }));",
        false
    )]
    [InlineData(nameof(Library.FluentAssertions7), "actual.Should().Be(expected);", false)]
    public async Task The_Equals_of_the_asked_value_s_own_class_decides(string library, string check, bool isNegated)
    {
        string With(string actual, string expected) => $"Report actual = {actual}, expected = {expected};\n{check}";
        string[] equal = [With(Plain, Timed), With(Timed, Timed), With(Rough, Longer)];
        string[] unequal =
        [
            With(Timed, Plain),
            With(Timed, Longer),
            With(Longer, Rough),
            With(Plain, "new Report { Open = 1 }"),
        ];

        var after = await KeepsVerdictsAsync(
            Reports,
            isNegated ? unequal : equal,
            isNegated ? equal : unequal,
            library: Library.Named(library)
        );

        AssertEqualsIsGone(after);
    }

    [Fact]
    public async Task All_stay_if_one_has_a_wildcard_that_the_function_would_keep()
    {
        var lenient = Reports.Replace(
            "Hours == other.Hours",
            "(Hours == 0 || Hours == other.Hours)",
            StringComparison.Ordinal
        );

        var after = await KeepsVerdictsAsync(
            lenient,
            [$"Report actual = {Plain}; Assert.True(actual.Equals(new Report()));"],
            []
        );

        Verify.Holds("obj is Report", after["Lib.cs"]);
    }

    [Fact]
    public async Task A_subclass_that_stays_holds_its_base_class_and_not_its_sibling()
    {
        const string Others = """
            public class NamedReport : Report
            {
                public string Name { get; set; }
                public override bool Equals(object obj) => obj is NamedReport other && Name == other.Name;
                public override int GetHashCode() => 0;
            }
            public class KeyedReport : Report
            {
                public int Key { get; set; }
                public override bool Equals(object obj) => obj is KeyedReport other && Key == other.Key;
                public override int GetHashCode() => 0;
                public static int Count(KeyedReport[] all) => all.Distinct().Count();
            }
            """;

        var after = await KeepsVerdictsAsync(
            Reports + Others,
            ["Assert.Equal(new NamedReport(), new NamedReport()); Assert.Equal(1, KeyedReport.Count([new(), new()]));"],
            ["Assert.Equal(new NamedReport(), new NamedReport { Name = \"a\" });"]
        );

        Verify.Lacks("obj is NamedReport", after["Lib.cs"]);
        Verify.Holds("obj is KeyedReport", after["Lib.cs"]);
        Verify.Holds("obj is Report", after["Lib.cs"]);
    }

    [Fact]
    public async Task A_base_class_whose_Equals_knows_nothing_of_its_type_arguments_does_not_hold_them()
    {
        const string Stores = """
            public class Store
            {
                public override bool Equals(object obj) => ReferenceEquals(this, obj);
                public override int GetHashCode() => 0;
            }
            public class Store<T> : Store;
            public class ItemStore : Store<Item>;
            """;

        var after = await KeepsVerdictsAsync(Item + Stores, ["Assert.Equal(new Item(), new Item());"], []);

        Verify.Lacks("obj is Item", after["Lib.cs"]);
    }
}
