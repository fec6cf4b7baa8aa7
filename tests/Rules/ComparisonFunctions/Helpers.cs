namespace AssertLint.Tests.Rules.ComparisonFunctions;

/// <summary>A test project's comparers and helpers, for a type of another project.</summary>
internal static class Helpers
{
    public const string Production = $$"""
        {{Usings}}
        public class Book
        {
            public int Id { get; set; }
            public string Title { get; set; }
            public string Author { get; set; }
            public int Year { get; set; }
            public double Price { get; set; }
            public List<string> Tags { get; set; }
        }

        public class Shelf : Fixture
        {
            public string Label { get => Name; set => Name = value; }
            public string Name { get; set; }
            public Book Best { get; set; }
            public int Width { get; set; }
            public int Height { get; set; }
            public int Depth { get; set; }
            public DateTime CreatedAt { get; set; }
            public virtual Shelf Above { get; set; }
        }

        public class Fixture
        {
            public int Room { get; set; }
        }

        public static class Elsewhere
        {
            public static void BothOrNone(object first, object second) { }
        }
        """;

    /// <summary>All the members that count but Title.</summary>
    public const string Rest =
        "x.Author == y.Author && x.Year == y.Year && x.Price.Equals(y.Price) && x.Tags.SequenceEqual(y.Tags)";

    public const string AssertedRest =
        "Assert.Equal(expected.Author, actual.Author); Assert.Equal(expected.Year, actual.Year); "
        + "Assert.Equal(expected.Price, actual.Price); Assert.Equal(expected.Tags, actual.Tags);";

    public static Task<Sandbox> WithAsync(string members, Library? library = null)
    {
        library ??= Library.Xunit2;
        return Sandbox.OfAsync(Production, TestClass(library, [members]), library);
    }
}
