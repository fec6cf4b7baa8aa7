using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>No check can notice what the code under test does.</summary>
public class ASL5014Tests() : WholeTestRuleTests("ASL5014")
{
    private const string NoAssertion = "This test asserts nothing, so it fails only if something throws";
    private const string NeverNull =
        "This test only checks for null what is never null, so it fails only if something throws";
    private const string DeclaredType = "This test only checks what is declared, such as the type of a result";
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
        static int NotesIn(Order given) => given.Notes.Count;
        static bool Follows(Order later, Order earlier) => (int)later.Status == (int)earlier.Status + 1;
        static int PlaceOf(Address one, Address[] all) { for (var i = 0; i < all.Length; i++) if (all[i] == one) return i; return -1; }
        static Order Sample() => new Order { Id = 7, Name = "a" };
        static readonly string[] Patterns = ["obj", "bin"];
        static readonly List<int> Seen = [];
        class Counter { int count; public int Next() => ++count; }
        class Driver { readonly Shop driven = new Shop(null); public int Total() => driven.Total(); }
        class Spy : IStore { public int Saved; public int Count(string name) => 0; public void Save(Order order) => Saved++; public Order Find(int id) => null; }
        """;

    [Theory]
    [InlineData("shop.Place(new Order());")]
    [InlineData("Act();")]
    [InlineData("Console.WriteLine(shop.Total());")]
    [InlineData("await shop.RunAsync(); Assert.True(true);")]
    [InlineData("try { shop.Total(); Assert.True(true); } catch (Exception) { Assert.True(true); }")]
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
    [InlineData("try { shop.Total(); } catch (Exception error) { Assert.NotNull(error); }")]
    [InlineData("#region Act\nshop.Total();\n#endregion\nAssert.NotNull(shop);")]
    [InlineData("var text = shop.Log().ToString() ?? string.Empty; Assert.NotNull(text);")]
    [InlineData("try { var made = Made(); Assert.NotNull(made); } finally { shop.Total(); }")]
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
    [InlineData("shop.IsOpen = true; Assert.True(shop.IsOpen);")]
    [InlineData("var order = new Order { Id = Limits.MostLines }; Assert.Equal(order.Id, Limits.MostLines);")]
    [InlineData("var total = shop.Total(); var order = new Order { Id = total }; Assert.Equal(total, order.Id);")]
    [InlineData(
        """var home = new Address("a"); var order = new Order { Address = home }; Assert.Equal(home, order.Address);"""
    )]
    [InlineData("""var home = new Address("a", 1); Assert.Equal("a", home.Town); Assert.InRange(home.Code, 1, 2);""")]
    [InlineData(
        """var home = new Address("a", 1); var moved = home with { Code = 2 }; Assert.Equal("a", moved.Town);"""
    )]
    [InlineData("""var order = new Order(); order.Notes.Add(new Note("a")); Assert.Single(order.Notes);""")]
    [InlineData(
        """var order = new Order { Notes = [new("a") { Text = "b" }] }; Assert.Equal("b", order.Notes[0].Text);"""
    )]
    [InlineData("""var order = new Order(); order.Tags["a"] = 1; Assert.True(order.Tags.ContainsKey("a"));""")]
    [InlineData("var order = Sample(); Assert.Equal(7, order.Id);")]
    [InlineData("var order = new Order { Id = 7 }; Assert.Multiple(() => Assert.Equal(7, order.Id));")]
    [InlineData(
        "var order = new Order { Status = Status.Paid }; var isDue = order.Status == Status.Open; Assert.False(isDue);"
    )]
    [InlineData("List<Order> all = [Sample()]; Assert.Equal(7, all.OrderBy(order => order.Name).First().Id);")]
    [InlineData(
        "var order = Sample(); store.Setup(s => s.Find(7)).Returns(order); Assert.Equal(order, store.Object.Find(7));"
    )]
    [InlineData("var order = new Order(); List<Order> all = [order]; Assert.Equal(order, all[0]);")]
    [InlineData("""var order = new Order(); order.Pages[0].Add(new Note("a")); Assert.Single(order.Pages[0]);""")]
    [InlineData("""var order = new Order(); order.Notes.Add(new Note("a")); Assert.Equal(1, NotesIn(order));""")]
    [InlineData("Assert.True(Follows(new Order { Status = Status.Paid }, new Order { Status = Status.Open }));")]
    [InlineData("""var home = new Address("a", 1); Assert.Equal(0, PlaceOf(home, [home]));""")]
    [InlineData("foreach (var order in new[] { Sample() }) Assert.Equal(7, order.Id);")]
    [InlineData(
        """var order = new Order { Notes = [new("a"), new("b") { Text = "c" }] }; Assert.Equal("c", order.Notes[1].Text);"""
    )]
    [InlineData(
        """var order = new Order(); var note = new Note("a"); order.Notes.Add(note); order.Notes.Remove(note); Assert.DoesNotContain(note, order.Notes);"""
    )]
    [InlineData(
        "var order = new Order { Status = Status.Paid }; Assert.True(new[] { Status.Paid }.Contains(order.Status));"
    )]
    public async Task Flags_a_test_that_reads_back_what_it_has_stored(string body) =>
        Assert.Equal([OwnValues], await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("protected Shop Sut { get; } = new(null);", 1)]
    [InlineData("Shop Sut = null; public ShopTests() => Sut = Made(); static Shop Made() => new(null);", 1)]
    [InlineData("Shop Sut = Shop.Open();", 0)]
    [InlineData("Shop Sut; public ShopTests() => Shop.Open().Each(_ => Sut = new(null));", 0)]
    [InlineData("Shop Sut = new(null); public ShopTests() => Sut = Shop.Open();", 0)]
    public async Task Follows_a_member_of_the_class_to_all_that_it_is_given(string members, int findings) =>
        Assert.Equal(findings, (await MessagesAsync("Assert.NotNull(Sut);", members)).Length);

    [Fact]
    public async Task Flags_an_object_of_the_set_up_that_is_only_read_back() =>
        Assert.Equal(
            [OwnValues],
            await MessagesAsync("Assert.Equal(7, order.Id);", "readonly Order order = new() { Id = 7 };")
        );

    [Theory]
    [InlineData(nameof(Library.Xunit2), "var total = shop.Total(); Assert.IsType<int>(total);")]
    [InlineData(nameof(Library.Xunit2), "Assert.IsAssignableFrom<Journal>(shop.Log());")]
    [InlineData(nameof(Library.Xunit2), "Assert.True(Enum.IsDefined(typeof(Status), Status.Paid));")]
    [InlineData(nameof(Library.NUnit3), "Assert.That(shop.All(), Is.TypeOf<List<int>>());")]
    [InlineData(nameof(Library.MSTest3), "Assert.IsInstanceOfType(shop.All(), typeof(List<int>));")]
    [InlineData(nameof(Library.Shouldly), "shop.All().ShouldBeOfType<List<int>>();")]
    public async Task Flags_a_check_of_the_declared_type(string library, string body) =>
        Assert.Equal(
            [DeclaredType],
            await MessagesAsync("var shop = new Shop(null);\n" + body, "", Library.Named(library))
        );

    [Theory]
    [InlineData(
        "var gate = new System.Threading.SemaphoreSlim(1); Assert.True(gate.Wait(0)); Assert.False(gate.Wait(0));"
    )]
    [InlineData("var done = new TaskCompletionSource<bool>(); done.SetResult(true); Assert.True(await done.Task);")]
    [InlineData(
        """var json = System.Text.Json.JsonDocument.Parse("1"); Assert.Equal(1, json.RootElement.GetInt32());"""
    )]
    [InlineData("""var path = System.IO.Path.GetTempFileName(); Assert.Equal("", System.IO.File.ReadAllText(path));""")]
    [InlineData("""Assert.True(Patterns.Contains("obj"));""")]
    [InlineData("var counter = new Counter(); Assert.Equal(1, counter.Next());")]
    [InlineData(
        """var failed = false; try { throw new Exception(); } catch (Exception) { failed = true; } Assert.True(failed);"""
    )]
    public async Task Flags_a_test_that_acts_out_the_logic_with_the_platform(string body) =>
        Assert.Equal(
            [OwnLogic],
            await MessagesAsync(
                body,
                """static readonly string[] Patterns = ["obj"]; class Counter { int count; public int Next() => ++count; }"""
            )
        );

    [Theory]
    [InlineData("""Assert.Equal("[1]", JsonConvert.SerializeObject(new[] { 1 }));""", 1)]
    [InlineData("""Assert.Contains("Id", JsonConvert.SerializeObject(new Order()));""", 0)]
    [InlineData("""Assert.Equal(1, JsonConvert.DeserializeObject<Order>("{Id:1}").Id);""", 0)]
    public async Task Takes_a_serializer_for_code_under_test_only_with_a_type_of_that_code(string body, int findings) =>
        Assert.Equal(findings, (await MessagesAsync(body, "", Library.Xunit2, Library.Newtonsoft)).Length);

    [Theory]
    [InlineData("ParsingTests", 1)]
    [InlineData("StringTests", 0)]
    [InlineData("LearningTests", 0)]
    public async Task Takes_a_class_in_the_tests_of_a_product_to_be_about_it(string name, int findings)
    {
        var source =
            $$"""public class {{name}} { [Xunit.Fact] public void Run() => Xunit.Assert.Equal("A", "a".ToUpper()); }""";
        var product = await Sandbox.Empty.AddAsync("Shop", new Setup([]), [], ("Shop.cs", "public class Cart { }"));
        var tests = await product.AddAsync("Shop.Tests", new Setup([Library.Xunit2]), ["Shop"], ("Tests.cs", source));

        Assert.Equal(findings, (await tests.DiagnosticsAsync("ASL5014")).Length);
    }

    [Theory]
    [InlineData("Assert.IsType<Journal>(shop.Log());")]
    [InlineData("Assert.True(Enum.IsDefined(typeof(Status), 1));")]
    [InlineData("try { shop.Total(); } catch (Exception error) { Assert.NotNull(error.InnerException); }")]
    [InlineData("Assert.IsAssignableFrom<IComparable>(shop);")]
    [InlineData("shop.IsOpen = true; shop.Total(); Assert.True(shop.IsOpen);")]
    [InlineData("var order = new Order { Id = 7, Reset = 7 }; Assert.Equal(7, order.Id);")]
    [InlineData("var order = new Order { Id = shop.Total() }; Assert.Equal(1, order.Id);")]
    [InlineData(
        "var first = Shop.Open(); var second = Shop.Open(); first.IsOpen = true; second.IsOpen = false; Assert.True(first.IsOpen);"
    )]
    [InlineData("""var note = new Note("a"); Assert.Equal("a", note.Text);""")]
    [InlineData("""var home = new Address("a"); Assert.Equal(1000, home.Code);""")]
    [InlineData("""var mail = new Email(" a "); Assert.Equal("a", mail.Text);""")]
    [InlineData("var mail = new Email(null); Assert.Empty(mail.Text);")]
    [InlineData("""Assert.Equal(new Address("a", 1), new Address("a", 1));""")]
    [InlineData("var order = new Order(); Assert.Empty(order.Notes);")]
    [InlineData("""var order = new Order(); order.Tags["a"] = 1; Assert.True(order.Tags.ContainsKey("A"));""")]
    [InlineData("Assert.Equal(1, new Prices().Count);")]
    [InlineData("Assert.Empty(new Order().Pages[0]);")]
    [InlineData(
        """var order = new Order { Notes = [new("a"), new("b") { Text = "c" }] }; Assert.Equal("a", order.Notes[0].Text);"""
    )]
    [InlineData("foreach (var price in new Prices()) Assert.Equal(1, price);")]
    [InlineData("Assert.Equal(0, NotesIn(new Order()));")]
    [InlineData("var order = new Order { Status = Status.Paid }; Assert.True((int)order.Status == 1);")]
    [InlineData("""var home = new Address("a", 1); Assert.True(home == new Address("a", 1));""")]
    [InlineData("Assert.Throws<ArgumentNullException>(() => new Note(null));")]
    [InlineData("Action make = () => new Note(null); Assert.NotNull(Record.Exception(make));")]
    [InlineData("""try { new Note(null); Assert.Fail("no"); } catch (ArgumentNullException) { }""")]
    [InlineData("var order = new Order { Status = Status.Paid }; Assert.True(order.Status > Status.Open);")]
    [InlineData("""List<Address> all = [new("a")]; Assert.True(all.Contains(new("a")));""")]
    [InlineData("""Assert.Contains("Id", System.Text.Json.JsonSerializer.Serialize(Sample()));""")]
    [InlineData(
        """var path = System.IO.Path.GetTempFileName(); shop.Export(path); Assert.Equal("", System.IO.File.ReadAllText(path));"""
    )]
    [InlineData("""Assert.Contains("port", System.IO.File.ReadAllText("settings.json"));""")]
    [InlineData("""Assert.Equal("en", System.Globalization.CultureInfo.CurrentCulture.Name);""")]
    [InlineData("shop.Total(); Assert.Single(Seen);")]
    [InlineData("""Shop.UseGerman(); Assert.Equal("1,5", 1.5.ToString());""")]
    [InlineData("Assert.Equal(1, new Driver().Total());")]
    [InlineData("var spy = new Spy(); new Shop(spy).Place(null); Assert.Equal(1, spy.Saved);")]
    public async Task Stays_silent_where_code_decides_what_is_read(string body) =>
        Assert.Empty(await MessagesAsync(body, WithShop));

    [Theory]
    [InlineData("public ShopTests() => Shop.Open().Total(); [Fact] public void Place() { }", 1)]
    [InlineData("public ShopTests() => Shop.Open().Total(); [Fact] public void Starts_up() { }", 0)]
    [InlineData("public ShopTests() => Assert.NotNull(Shop.Open()); [Fact] public void Place() { }", 0)]
    public async Task Flags_an_empty_test_unless_it_is_about_its_set_up(string members, int findings) =>
        Assert.Equal(findings, (await MessagesInAsync($"public class ShopTests {{ {members} }}")).Length);

    [Fact]
    public async Task Flags_a_test_whose_assertion_is_commented_out() =>
        Assert.Equal(
            [NoAssertion],
            await MessagesAsync("Action act = () => shop.Total();\n// Assert.Throws<Exception>(act);", WithShop)
        );

    [Theory]
    [InlineData("Shops.Tests", 1)]
    [InlineData("Shops", 0)]
    public async Task Sees_through_a_factory_that_stands_among_the_tests(string space, int findings)
    {
        var source = $$"""
            namespace {{space}} { static class OrderFactory { public static Order With(int id) => new() { Id = id }; } }
            public class ShopTests { [Fact] public void Run() => Assert.Equal(7, {{space}}.OrderFactory.With(7).Id); }
            """;

        Assert.Equal(findings, (await MessagesInAsync(source)).Length);
    }

    [Theory]
    [InlineData("Shops.Tests", "amount > Steps[0]", 1)]
    [InlineData("Shops.Tests", "amount > new Shop().Total()", 0)]
    [InlineData("Shops", "amount > Steps[0]", 0)]
    public async Task Sees_through_a_copy_of_the_rules_that_stands_among_the_tests(
        string space,
        string rule,
        int findings
    )
    {
        var source = $$"""
            namespace {{space}} { static class Discounts { static int[] Steps { get; } = [5]; public static bool Apply(int amount) => {{rule}}; } }
            public class ShopTests { [Fact] public void Run() => Assert.True({{space}}.Discounts.Apply(7)); }
            """;

        Assert.Equal(findings, (await MessagesInAsync(source)).Length);
    }

    [Fact]
    public async Task Takes_no_name_as_an_excuse_for_a_check_of_true() =>
        Assert.Equal(
            [NoAssertion],
            await MessagesInAsync(
                "public class ShopTests { [Fact] public void Total_succeeds() { new Shop(null).Total(); Assert.True(true); } }"
            )
        );

    [Theory]
    [InlineData("Place_WithValidOrder_SavesIt", 1)]
    [InlineData("Place_ShouldSaveItSuccessfully", 1)]
    [InlineData("Place_ShouldWork_WhenOrderIsValid", 1)]
    [InlineData("Place_WithAnyOrder_Succeeds", 0)]
    [InlineData("Place_ShouldRunSuccessfully", 0)]
    [InlineData("AllMethodsWorkWithoutFailure", 0)]
    public async Task Looks_for_a_smoke_test_in_the_outcome_that_a_name_gives(string name, int findings) =>
        Assert.Equal(
            findings,
            (
                await MessagesInAsync(
                    $"public class ShopTests {{ [Fact] public void {name}() => new Shop(null).Total(); }}"
                )
            ).Length
        );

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
