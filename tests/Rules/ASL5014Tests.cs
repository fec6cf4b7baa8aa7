using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>No check can notice what the code under test does.</summary>
public class ASL5014Tests() : WholeTestRuleTests("ASL5014")
{
    private const string NoAssertion = "This test asserts nothing, so it fails only if something throws";
    private const string NeverNull =
        "This test only checks for null what is never null, so it fails only if something throws";
    private const string OwnValues =
        "This test checks only values that it has set itself, which the code under test never gets";
    private const string OwnLogic =
        "This test checks only what it has worked out itself, and runs none of the code under test";

    private const string WithShop = """
        readonly Mock<IStore> store = new();
        readonly Shop shop;
        public ShopTests() => shop = new Shop(store.Object);
        Shop Made() => new Shop(store.Object);
        void Act() => shop.Total();
        void Saved() => store.Verify(s => s.Save(It.IsAny<Order>()));
        static void Demand(bool condition) { if (!condition) throw new Exception(); }
        static int Doubled(int number) => number * 2;
        """;

    [Theory]
    [InlineData("shop.Place(new Order());")]
    [InlineData("Act();")]
    [InlineData("Console.WriteLine(shop.Total());")]
    [InlineData("await shop.RunAsync(); Assert.True(true);")]
    [InlineData("""store.Setup(s => s.Count("a")).Returns(1); shop.Total();""")]
    public async Task Flags_a_test_with_no_assertion(string body) =>
        Assert.Equal([NoAssertion], await MessagesAsync(body, WithShop));

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public async Task Flags_a_null_check_of_a_new_object_in_each_library(string library)
    {
        var dialect = Named(library);
        var body = $"var shop = new Shop(null);\nshop.Total();\n{Say(dialect.NotNull, "shop")}";

        Assert.Equal([NeverNull], await MessagesAsync(body, "", dialect.Library));
    }

    [Theory]
    [InlineData("shop.Total(); Assert.NotNull(shop);")]
    [InlineData("var made = Made(); Assert.NotNull(made);")]
    [InlineData("var result = shop.Show(); Assert.NotNull(result);")]
    public async Task Flags_a_null_check_of_what_is_never_null(string body) =>
        Assert.Equal([NeverNull], await MessagesAsync(body, WithShop));

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public async Task Flags_an_automatic_property_that_was_just_set_in_each_library(string library)
    {
        var dialect = Named(library);
        var body = $"var order = new Order {{ Id = 7 }};\n{Say(dialect.Equal, "order.Id", "7")}";

        Assert.Equal([OwnValues], await MessagesAsync(body, "", dialect.Library));
    }

    [Theory]
    [InlineData("""var order = new Order(); order.Name = "a"; Assert.Equal("a", order.Name);""")]
    [InlineData("var order = new Order { Status = Status.Paid }; Assert.Equal(Status.Paid, order.Status);")]
    [InlineData("var now = DateTime.UtcNow; var order = new Order { Placed = now }; Assert.Equal(now, order.Placed);")]
    [InlineData("var count = 2; shop.Total(); Assert.Equal(2, count);")]
    [InlineData("""var other = new Mock<IStore>(); shop.Place(null); other.Verify(s => s.Count("a"), Times.Never);""")]
    [InlineData(
        "var m = new Mock<IStore>(); m.Setup(s => s.Find(7)).Returns(new Order { Id = 7 }); Assert.Equal(7, m.Object.Find(7).Id);"
    )]
    public async Task Flags_checks_of_values_that_the_code_never_gets(string body) =>
        Assert.Equal([OwnValues], await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("var price = 10; var total = price * 2; Assert.Equal(20, total);")]
    [InlineData("Assert.Equal(4, Doubled(2));")]
    [InlineData("""var name = "a b"; Assert.Equal("a_b", name.Replace(" ", "_"));""")]
    public async Task Flags_a_test_that_works_out_the_result_itself(string body) =>
        Assert.Equal([OwnLogic], await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("Assert.Equal(1, shop.Total());")]
    [InlineData("var total = shop.Total(); var twice = total * 2; Assert.Equal(2, twice);")]
    [InlineData("Assert.NotNull(Shop.Open());")]
    [InlineData("var all = Enum.GetValues<Status>(); Assert.Equal(2, all.Length);")]
    [InlineData("var prices = new List<int>(); shop.Fill(prices); Assert.Single(prices);")]
    [InlineData("var prices = new List<int>(); var same = prices; shop.Fill(same); Assert.Single(prices);")]
    [InlineData("var seen = 0; shop.Each(price => seen = price); Assert.Equal(1, seen);")]
    [InlineData("var raised = false; shop.Changed += () => raised = true; shop.Place(null); Assert.True(raised);")]
    [InlineData("var calls = 0; void Count(int price) => calls++; shop.Each(Count); Assert.Equal(1, calls);")]
    [InlineData("shop.TryFind(out var id); Assert.Equal(1, id);")]
    [InlineData("var found = false; if (shop.Total() > 0) found = true; Assert.True(found);")]
    [InlineData("var threw = false; try { shop.Total(); } catch (Exception) { threw = true; } Assert.False(threw);")]
    [InlineData("""try { shop.Total(); } catch (Exception) { return; } Assert.Fail("no");""")]
    [InlineData("shop.Place(new Order()); Saved();")]
    [InlineData("Demand(shop.Total() == 1);")]
    [InlineData(
        "var saved = 0; store.Setup(s => s.Save(null)).Callback(() => saved++); shop.Place(null); Assert.Equal(1, saved);"
    )]
    [InlineData("var order = new Order { Id = 7 }; shop.Place(order); Assert.Equal(7, order.Id);")]
    [InlineData("var order = new Order { Lines = -1 }; Assert.Equal(0, order.Lines);")]
    [InlineData("var order = new Order { Id = 7 }; Assert.Equal(14, order.Twice);")]
    [InlineData("""var named = new Order { Name = "a" }; var order = new Order(); Assert.Equal("new", order.Name);""")]
    [InlineData("Assert.NotEqual(new Order(), new Order());")]
    [InlineData("Assert.Equal(2, new HashSet<Order> { new(), new() }.Count);")]
    [InlineData("""var order = new Order(); Assert.Equal("Order", $"{order}");""")]
    [InlineData(
        "var start = DateTime.UtcNow; shop.Total(); var end = DateTime.UtcNow; Assert.True(end - start < TimeSpan.FromSeconds(1));"
    )]
    [InlineData("Assert.Null(Record.Exception(() => shop.Total()));")]
    public async Task Stays_silent_when_a_check_depends_on_the_code(string body) =>
        Assert.Empty(await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("shop.Validate(new Order());")]
    [InlineData("// A missing case ends in an ArgumentException.\nshop.Total();")]
    [InlineData("// This must not throw.\nshop.Total();")]
    [InlineData("new Shop(new Mock<IStore>(MockBehavior.Strict).Object).Total();")]
    [InlineData("store.Setup(s => s.Save(null)).Throws<Exception>(); shop.Place(null);")]
    [InlineData("shop.RunAsync().Wait(100);")]
    public async Task Stays_silent_when_to_run_is_to_check(string body) =>
        Assert.Empty(await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("class ShopTests { [Fact] public void Total_DoesNotThrow() => new Shop(null).Total(); }")]
    [InlineData(
        "class ShopTests { Mock<IStore> store = new(MockBehavior.Strict); [Fact] public void Run() => new Shop(store.Object).Total(); }"
    )]
    [InlineData("class ShopTests { [Fact] public void Total_succeeds() => new Shop(null).Total(); }")]
    [InlineData("""class Notes { [Fact] public void Run() => Assert.Equal("A", "a".ToUpperInvariant()); }""")]
    [InlineData(
        "class ShopTests : IDisposable { Mock<IStore> store = new(); public void Dispose() => store.VerifyAll(); [Fact] public void Run() => new Shop(store.Object).Total(); }"
    )]
    [InlineData(
        "class ShopTests { [Fact] public void Run() => new Driver().Buy(); } class Driver { public void Buy() => Assert.Equal(1, new Shop().Total()); }"
    )]
    [InlineData(
        "class ShopTests : Bench { [Fact] public void Run() { Shop.Fill(Prices); Assert.Single(Prices); } } public class Bench { protected Shop Shop = new(); protected List<int> Prices = []; }"
    )]
    public async Task Stays_silent_when_the_class_or_the_name_accounts_for_it(string source) =>
        Assert.Empty(await MessagesInAsync("public " + source));

    [Theory]
    [InlineData(
        nameof(Library.NUnit3),
        "public class T { [TestCase(ExpectedResult = 1)] public int Run() => new Shop().Total(); }"
    )]
    [InlineData(
        nameof(Library.NUnit3),
        "public class T { [Test, MaxTime(10)] public void Run() => new Shop().Total(); }"
    )]
    [InlineData(
        nameof(Library.MSTest2),
        "[TestClass] public class T { [TestMethod, ExpectedException(typeof(Exception))] public void Run() => new Shop().Total(); }"
    )]
    public async Task Stays_silent_when_an_attribute_decides(string library, string source) =>
        Assert.Empty(await MessagesInAsync(source, Library.Named(library)));
}
