using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>A test runs none of the code under test.</summary>
public class ASL5013Tests() : WholeTestRuleTests("ASL5013")
{
    private const string Empty = "This test checks nothing, and runs none of the code under test";
    private const string OwnValues =
        "This test checks only its own literals and mocks, and runs none of the code under test";

    private const string WithShop = """
        readonly Mock<IStore> store = new();
        readonly Shop shop;
        public ShopTests() => shop = new Shop(store.Object);
        """;

    [Theory]
    [InlineData("")]
    [InlineData("Assert.True(true);")]
    [InlineData("""Console.WriteLine("to do");""")]
    [InlineData("await Task.CompletedTask;")]
    public async Task Flags_a_test_that_does_nothing(string body) =>
        Assert.Equal([Empty], await MessagesAsync(body, WithShop));

    [Fact]
    public async Task Takes_the_usual_way_of_disposing_for_no_check() =>
        Assert.Equal(
            [Empty],
            await MessagesAsync(
                "",
                "public void Dispose() { Dispose(true); GC.SuppressFinalize(this); } protected virtual void Dispose(bool all) { }"
            )
        );

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public async Task Flags_literals_in_each_library(string library)
    {
        var dialect = Named(library);
        var body = $"var text = \"Welcome\";\n{Say(dialect.StartsWith, "text", "\"W\"")}";

        Assert.Equal([OwnValues], await MessagesAsync(body, "", dialect.Library));
    }

    [Theory]
    [InlineData(
        nameof(Library.Moq),
        """var m = new Mock<IStore>(); m.Setup(s => s.Count("a")).Returns(2); Assert.Equal(2, m.Object.Count("a"));"""
    )]
    [InlineData(
        nameof(Library.Moq),
        """var m = new Mock<IStore>(); m.Object.Count("a"); m.Verify(s => s.Count(It.IsAny<string>()));"""
    )]
    [InlineData(
        nameof(Library.NSubstitute),
        """var m = Substitute.For<IStore>(); m.Count("a").Returns(2); Assert.Equal(2, m.Count("a"));"""
    )]
    [InlineData(
        nameof(Library.NSubstitute),
        """var m = Substitute.For<IStore>(); m.Count("a"); m.Received().Count("a");"""
    )]
    [InlineData(
        nameof(Library.FakeItEasy),
        """var m = A.Fake<IStore>(); m.Count("a"); A.CallTo(() => m.Count("a")).MustHaveHappened();"""
    )]
    public async Task Flags_a_test_of_its_own_mock(string library, string body) =>
        Assert.Equal([OwnValues], await MessagesAsync(body, "", Library.Xunit2, Library.Named(library)));

    [Theory]
    [InlineData("""store.Setup(s => s.Count("a")).Returns(2); Assert.Equal(2, store.Object.Count("a"));""")]
    [InlineData("""store.Object.Count("a"); store.Verify(s => s.Count("a"), Times.Once);""")]
    public async Task Flags_a_test_that_calls_the_mock_in_place_of_the_code_that_has_it(string body) =>
        Assert.Equal([OwnValues], await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("""var steps = new[] { new { Name = "a" } }; Assert.Contains(steps, step => step.Name == "a");""", "")]
    [InlineData("""var m = Store(); Assert.Equal(0, m.Object.Count("a"));""", "static Mock<IStore> Store() => new();")]
    [InlineData("""Assert.Equal(0, store.Object.Count("a"));""", "readonly Mock<IStore> store = new();")]
    [InlineData("Same(1, 1);", "static void Same(int a, int b) => Assert.Equal(a, b);")]
    public async Task Sees_through_helpers_and_fields(string body, string members) =>
        Assert.Equal([OwnValues], await MessagesAsync(body, members));

    [Theory]
    [InlineData(
        nameof(Library.NUnit3),
        "public class T { [SetUp] public void Begin() { } [Test] public void Run() { Assert.Pass(); } }"
    )]
    [InlineData(nameof(Library.MSTest3), "[TestClass] public class T { [TestMethod] public void Run() { } }")]
    public async Task Knows_the_tests_of_each_framework(string library, string source) =>
        Assert.Equal([Empty], await MessagesInAsync(source, Library.Named(library)));

    [Theory]
    [InlineData("Assert.Equal(50, Limits.MostLines);")]
    [InlineData("Assert.Equal(1, (int)Status.Paid);")]
    [InlineData("""var status = Status.Paid; Assert.Equal("Paid", status.ToString());""")]
    [InlineData("Assert.NotEqual(Status.Open, Status.Paid);")]
    [InlineData("Assert.Equal(Status.Open, default(Status));")]
    [InlineData("Assert.Equal(2, Enum.GetValues<Status>().Length);")]
    [InlineData("Assert.True(typeof(Shop).IsPublic);")]
    [InlineData("Assert.Equal(1, new Mock<Journal> { CallBase = true }.Object.Size());")]
    [InlineData("Assert.True(new Mock<IStore>().Object.IsEmpty());")]
    [InlineData("IComparable made = new Shop(); Assert.Equal(0, made.CompareTo(null));")]
    [InlineData("""Assert.Equal("A", "a".ToUpperInvariant());""")]
    [InlineData("""Assert.False(System.IO.File.Exists("secrets.json"));""")]
    [InlineData("""Assert.Fail("to do");""")]
    [InlineData("throw new NotImplementedException();")]
    [InlineData("Assert.ThrowsAny<Exception>(() => Assert.Equal(1, 2));")]
    [InlineData("store.Verify(s => s.Save(null), Times.Never);")]
    [InlineData("""store.Object.Count("a"); Assert.Equal(1, shop.Total());""")]
    [InlineData("Assert.NotNull(shop);")]
    public async Task Stays_silent_on_a_test_that_can_fail(string body) =>
        Assert.Empty(await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("""class Notes { [Fact] public void Run() { var a = "x"; Assert.Equal("x", a); } }""")]
    [InlineData(
        "class ShopTests { int total = new Shop().Total(); [Fact] public void Run() => Assert.Equal(1, total); }"
    )]
    [InlineData("class ShopTests(Order order) : IClassFixture<Order> { [Fact] public void Run() { } }")]
    [InlineData("class ShopTests { public ShopTests() => Shop.Open().Total(); [Fact] public void Run() { } }")]
    [InlineData(
        "class ShopTests : IDisposable { public void Dispose() => Assert.NotNull(Shop.Open()); [Fact] public void Run() { } }"
    )]
    [InlineData("class ShopTests : Journal { [Fact] public void Run() { } }")]
    [InlineData("""class ShopTests { [Fact(Skip = "later")] public void Run() { } }""")]
    [InlineData("class ShopTests { static int calls; [Fact] public void Run() => Assert.Equal(1, calls); }")]
    [InlineData(
        "abstract class ShopTests { protected abstract int Total { get; } [Fact] public void Run() => Assert.Equal(1, Total); }"
    )]
    [InlineData(
        "class ShopTests { [Theory, InlineData(Limits.MostLines)] public void Run(int most) => Assert.Equal(50, most); }"
    )]
    [InlineData(
        "class ShopTests { public static TheoryData<int> Rows => [new Shop().Total()]; [Theory, MemberData(nameof(Rows))] public void Run(int total) => Assert.Equal(1, total); }"
    )]
    [InlineData("class ShopTests { [Fact] public void Run() {\n#if NEVER\nnew Shop();\n#endif\n} }")]
    public async Task Stays_silent_where_the_work_may_be_elsewhere(string source) =>
        Assert.Empty(await MessagesInAsync("public " + source));
}
