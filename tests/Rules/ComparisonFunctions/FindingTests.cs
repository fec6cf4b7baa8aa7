using static AssertLint.Tests.Rules.ComparisonFunctions.Helpers;

namespace AssertLint.Tests.Rules.ComparisonFunctions;

/// <summary>A test's comparer, <c>bool Same(T, T)</c> or <c>void AssertSame(T, T)</c> is read as an Equals is.</summary>
public class FindingTests
{
    private const string Comparer =
        "class BookComparer : IEqualityComparer<Book> { public bool Equals(Book x, Book y) => ";
    private const string Hash = "; public int GetHashCode(Book book) => 0; }";
    private const string Same = "static bool Same(Book x, Book y) => ";
    private const string AssertSame = "static void AssertSame(Book expected, Book actual) { ";
    private const string Title = "Assert.Equal(expected.Title, actual.Title); ";
    private const string OfLists = "(List<Book> expected, List<Book> actual) { ";
    private const string Loop =
        "for (var i = 0; i < actual.Count; i++) Assert.Equal(expected[i].Title, actual[i].Title); }";

    private static readonly string[] Ids = [.. Enumerable.Range(1001, 12).Select(number => $"ASL{number}")];

    [Theory]
    [InlineData(Comparer + "x.Title == x.Title && " + Rest + Hash, "ASL1006 x.Title == x.Title")]
    [InlineData(Comparer + "(x.Title == null || x.Title == y.Title) && " + Rest + Hash, "ASL1002 x.Title == null")]
    [InlineData(Comparer + Rest + Hash, "ASL1010 Equals")]
    [InlineData(
        Comparer + "x.Id == y.Id; public int GetHashCode(Book b) => b.GetHashCode(); }",
        "ASL1007 b.GetHashCode()"
    )]
    [InlineData(Comparer + "x.Id == y.Id; public int GetHashCode(Book b) => b.Year; }", "ASL1007 b.Year")]
    [InlineData(Comparer + "Math.Abs(x.Price - y.Price) < 0.1" + Hash, "ASL1003 Math.Abs(x.Price - y.Price) < 0.1")]
    [InlineData(Comparer + "x.Tags.All(y.Tags.Contains)" + Hash, "ASL1012 x.Tags.All(y.Tags.Contains)")]
    [InlineData(Same + "x.Year == y.Year && x.Title.Equals(x.Title);", "ASL1006 x.Title.Equals(x.Title)")]
    [InlineData(Same + "x.Tags == y.Tags;", "ASL1004 x.Tags == y.Tags")]
    [InlineData(Same + "x.Title == null || y.Title == null || x.Title == y.Title;", "ASL1002 x.Title == null")]
    [InlineData(Same + Rest + ";", "ASL1010 Same")]
    [InlineData(Same + Rest + "; " + AssertSame + "Assert.True(Same(expected, actual)); }", "ASL1010 Same")]
    [InlineData(AssertSame + "Assert.NotNull(actual); " + AssertedRest + "}", "ASL1010 AssertSame")]
    [InlineData(AssertSame + "if (actual.Title != null) " + Title + "}", "ASL1002 actual.Title != null")]
    [InlineData(
        AssertSame + "Assert.Equal(expected.Title, actual.Author); }",
        "ASL1006 Assert.Equal(expected.Title, actual.Author)"
    )]
    [InlineData("static void AssertSame" + OfLists + Loop, "ASL1012 i < actual.Count")]
    [InlineData(
        "static void AssertSame(int[] expected, int[] actual) { "
            + "for (var i = 0; i < actual.Length; i++) if (expected[i] != actual[i]) throw new Exception(); }",
        "ASL1012 i < actual.Length"
    )]
    [InlineData(
        Same + "x.Title == x.Title; static bool Same(Shelf x, Shelf y) => x.Name == y.Name && Same(x.Best, y.Best);",
        "ASL1006 x.Title == x.Title"
    )]
    public async Task Flags_it_alike_in_a_build_and_in_an_editor(string members, string finding) =>
        Assert.Equal([finding], await FindingsAsync(members));

    [Theory]
    [InlineData(Comparer + "x.Title == y.Title && " + Rest + Hash)]
    [InlineData(Comparer + "x.Title == y.Title; public int GetHashCode(Book b) => b.Title.GetHashCode(); }")]
    [InlineData("class ByContents : IEqualityComparer<Book> { public bool Equals(Book x, Book y) => " + Rest + Hash)]
    [InlineData(
        "class NearPrice : IEqualityComparer<Book> { public bool Equals(Book x, Book y) => Math.Abs(x.Price - y.Price) < 1"
            + Hash
    )]
    [InlineData(
        "class BookComparer(double by) : IEqualityComparer<Book> { public bool Equals(Book x, Book y) => Math.Abs(x.Price - y.Price) < by"
            + Hash
    )]
    [InlineData(
        "class ByName : IEqualityComparer<Shelf> { public bool Equals(Shelf x, Shelf y) => x.Name == y.Name; "
            + "public int GetHashCode(Shelf shelf) => shelf.Label.GetHashCode(); }"
    )]
    [InlineData("static bool SameExceptTitle(Book x, Book y) => " + Rest + ";")]
    [InlineData("static bool Follows(Book x, Book y) => x.Title == y.Author;")]
    [InlineData(
        "static bool Matches(Book pattern, Book book) => pattern.Title == null || pattern.Title == book.Title;"
    )]
    [InlineData(Same + "x != null && y != null && x.Title != null && x.Title == y.Title;")]
    [InlineData(
        "static void AssertSame(Shelf expected, Shelf actual) { Assert.Equal(expected.Name, actual.Name); Assert.Equal(expected.Best, actual.Best); "
            + "Assert.Equal((expected.Width, expected.Height, expected.Depth), (actual.Width, actual.Height, actual.Depth)); }"
    )]
    [InlineData(AssertSame + Title + AssertedRest + "}")]
    [InlineData(AssertSame + "/* The Title is translated. */" + AssertedRest + "}")]
    [InlineData(AssertSame + "Elsewhere.BothOrNone(expected, actual); " + AssertedRest + "}")]
    [InlineData(AssertSame + "Assert.Equal(expected.Price, actual.Price, 0.01); }")]
    [InlineData(AssertSame + "if (expected.Title != null) " + Title + "}")]
    [InlineData(AssertSame + "if (actual.Title == null) Assert.Null(expected.Title); else " + Title + "}")]
    [InlineData(
        AssertSame + "Elsewhere.BothOrNone(expected.Title, actual.Title); if (actual.Title != null) " + Title + "}"
    )]
    [InlineData("static void AssertCopied(Book expected, Book actual) => Assert.Equal(expected.Title, actual.Author);")]
    [InlineData(
        "[Theory] public void Same(Book expected, Book actual) => Assert.Equal(expected.Title, actual.Author);"
    )]
    [InlineData("static void AssertSame" + OfLists + "Assert.Equal(expected.Count, actual.Count); " + Loop)]
    [InlineData("static void AssertSame" + OfLists + "Assert.True(expected.Count == actual.Count); " + Loop)]
    [InlineData(
        "static void AssertSame" + OfLists + "System.Diagnostics.Debug.Assert(expected.Count == actual.Count); " + Loop
    )]
    [InlineData("static void AssertPrefix" + OfLists + Loop)]
    [InlineData(
        "static void AssertSame"
            + OfLists
            + Loop
            + "void Run(List<Book> all) { Assert.Equal(0, all.Count); AssertSame([], all); }"
    )]
    public async Task Stays_silent_on_a_look_alike(string members) => Assert.Empty(await FindingsAsync(members));

    [Theory]
    [InlineData(
        nameof(Library.NUnit4),
        "Assert.That(actual.Count, Is.EqualTo(expected.Count));",
        "Assert.That(actual[i].Year, Is.EqualTo(expected[i].Year));"
    )]
    [InlineData(
        nameof(Library.NUnit4),
        "Assert.That(actual, Has.Count.EqualTo(expected.Count));",
        "Assert.Multiple(() => { Assert.That(actual[i].Year == expected[i].Year); });"
    )]
    [InlineData(
        nameof(Library.MSTest3),
        "Assert.AreEqual(expected.Count, actual.Count);",
        "Assert.AreEqual(expected[i].Year, actual[i].Year);"
    )]
    [InlineData(
        nameof(Library.Shouldly),
        "actual.Count.ShouldBe(expected.Count);",
        "actual[i].Year.ShouldBe(expected[i].Year);"
    )]
    [InlineData(
        nameof(Library.FluentAssertions7),
        "actual.Should().HaveCount(expected.Count);",
        "actual[i].Year.Should().Be(expected[i].Year);"
    )]
    [InlineData(
        nameof(Library.FluentAssertions7),
        "actual.Should().NotBeNull().And.HaveSameCount(expected);",
        "actual[i].Should().BeEquivalentTo(expected[i]);"
    )]
    public async Task The_assertions_of_each_library_are_comparisons(string name, string ofCounts, string ofItems)
    {
        var loop = $"for (var i = 0; i < actual.Count; i++) {ofItems} }}";

        var without = await FindingsAsync($"static void AssertSame{OfLists}{loop}", Library.Named(name));
        var with = await FindingsAsync($"static void AssertSame{OfLists}{ofCounts}{loop}", Library.Named(name));

        Assert.Equal(["ASL1012 i < actual.Count"], without);
        Assert.Empty(with);
    }

    [Fact]
    public async Task The_message_names_the_function()
    {
        var sandbox = await WithAsync(AssertSame + AssertedRest + "}");

        Assert.Equal(
            "'AssertSame' compares most members of 'Book' but not 'Title', so no test that relies on it checks that member",
            Assert.Single(await sandbox.DiagnosticsAsync(Ids)).GetMessage(null)
        );
    }

    [Fact]
    public async Task Production_code_has_no_comparison_functions()
    {
        var sandbox = await Sandbox.OfAsync($"{Production}class Shop {{ {Same}x.Tags == y.Tags; }}");

        Assert.Empty(await sandbox.DiagnosticsAsync(Ids));
    }

    private static async Task<string[]> FindingsAsync(string members, Library? library = null)
    {
        var inEditor = await WithAsync(members, library);
        await inEditor.AssertCompilesAsync();

        var found = await FindingsInAsync(inEditor);

        Assert.Equal(found, await FindingsInAsync(await inEditor.AsMetadataAsync()));
        return found;
    }

    private static async Task<string[]> FindingsInAsync(Sandbox sandbox) =>
        [.. (await sandbox.DiagnosticsAsync(Ids)).Select(finding => $"{finding.Id} {finding.Code()}")];
}
