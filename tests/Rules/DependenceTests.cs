namespace AssertLint.Tests.Rules;

/// <summary>The ways in which a check depends on the code under test, for both rules that ask.</summary>
public class DependenceTests() : WholeTestRuleTests("ASL5013", "ASL5014")
{
    [Theory]
    [InlineData(
        "class All { static readonly int Total = new Shop().Total(); public class ShopTests { [Fact] public void Run() => Assert.Equal(1, Total); } }"
    )]
    [InlineData("""class ShopTests : Workbench { [Fact] public void Run() => Assert.Equal(0, Store.Count("a")); }""")]
    [InlineData(
        """class ShopTests { public IStore Store { get; set; } = null!; [Fact] public void Run() => Assert.Equal(0, Store.Count("a")); }"""
    )]
    [InlineData(
        "abstract class ShopTests { protected List<int> Prices = []; [Fact] public void Run() => Assert.Single(Prices); }"
    )]
    [InlineData(
        "class ShopTests { static readonly List<string> Errors = new(); [Fact] public void Run() => Assert.Empty(Errors); }"
    )]
    [InlineData(
        "class ShopTests { IShop shop = new Shop(); public ShopTests() => shop.Place(null); [Fact] public void Starts() { } }"
    )]
    public async Task Other_code_may_fill_a_member(string source) =>
        Assert.Empty(await MessagesInAsync("public " + source));

    [Theory]
    [InlineData("List<int> prices = []; [Test, Order(2)] public void Run() => Assert.That(prices, Is.Not.Empty);")]
    [InlineData(
        """static int[] Totals = [new Shop().Total()]; [Test] public void Run([ValueSource("Totals")] int total) => Assert.That(total, Is.EqualTo(1));"""
    )]
    [InlineData(
        "[Test] public void Run() => Assert.That(new Shop().All(), Has.Count.EqualTo(2).And.TypeOf<List<int>>());"
    )]
    public async Task NUnit_brings_in_values_and_joins_constraints(string members) =>
        Assert.Empty(await MessagesInAsync($"public class ShopTests {{ {members} }}", Library.NUnit4));

    [Theory]
    [InlineData(
        """void Same<T>(T one, T other) => Assert.Equal(one, other); Same(new Address("a"), new Address("a"));"""
    )]
    [InlineData("int Size<T>() where T : struct, Enum => Enum.GetValues<T>().Length; Assert.Equal(2, Size<Status>());")]
    [InlineData(
        """void Parses<T>() where T : IParsable<T> => Assert.True(T.TryParse("1", null, out _)); Parses<int>();"""
    )]
    public async Task A_type_parameter_may_stand_for_the_code(string body) => Assert.Empty(await MessagesAsync(body));

    [Theory]
    [InlineData("""Assert.Equal("a", "A", new Caseless());""")]
    [InlineData("""Assert.NotEqual<object>(new Address("a"), "a");""")]
    [InlineData("void Make() => new Note(null); Assert.Throws<ArgumentNullException>(Make);")]
    [InlineData("var diary = new Shop().Log() as Diary; Assert.IsType<Diary>(diary);")]
    [InlineData("Diary diary; diary = new Shop().Log() as Diary; Assert.IsType<Diary>(diary);")]
    public async Task A_check_may_ask_the_code_itself(string body) => Assert.Empty(await MessagesAsync(body));

    [Theory]
    [InlineData("var order = new Order { Retry = { Times = 1 } }; Assert.Equal(5, order.Retry.Delay);")]
    [InlineData("""Assert.Equal("a", new Email(" a ").Text);""")]
    [InlineData("""var typed = " a "; var mail = new Email(typed); Assert.Equal("a", mail.Text);""")]
    [InlineData("var order = new Order { Id = Limits.MostLines }; Assert.Equal(50, order.Id);")]
    [InlineData("var lamp = new Lamp(true, 0); Assert.False(lamp.IsOn);")]
    [InlineData("var person = new Person { Age = 1 }; Assert.Equal(1, person.Age);")]
    public async Task A_property_may_hold_what_the_test_did_not_store(string body) =>
        Assert.Empty(await MessagesAsync(body));

    [Theory]
    [InlineData("expected", 0)]
    [InlineData("typed", 1)]
    public async Task A_row_may_say_what_a_record_makes_of_its_argument(string column, int findings)
    {
        var source = $$"""
            public class ShopTests
            {
                [Theory, InlineData(" a ", "a")]
                public void Run(string typed, string expected) => Assert.Equal({{column}}, new Email(typed).Text);
            }
            """;

        Assert.Equal(findings, (await MessagesInAsync(source)).Length);
    }

    [Theory]
    [InlineData(
        """var watch = System.Diagnostics.Stopwatch.StartNew(); new Note("a"); Assert.True(watch.ElapsedTicks < 9);"""
    )]
    [InlineData("new Shop().Export(temporary); Assert.True(System.IO.Path.Exists(temporary));")]
    [InlineData("""Assert.Contains("port", System.IO.File.ReadAllText("settings.json"));""")]
    public async Task Time_and_files_show_the_code(string body) =>
        Assert.Empty(await MessagesAsync(body, "string temporary = System.IO.Path.GetTempFileName();"));

    [Theory]
    [InlineData("""screen.Title = "a"; unit.Orders.Received().Save(null);""", 0)]
    [InlineData("unit.Orders.Received().Save(null);", 0)]
    [InlineData("""store.Count("a"); shop.Place(null); store.Received().Save(null);""", 0)]
    [InlineData("store.When(s => s.Save(null)).Throw<Exception>(); shop.Place(null);", 0)]
    [InlineData("Assert.Equal(0, Substitute.For<IComparable, Shop>().CompareTo(null));", 0)]
    [InlineData("unit.Orders.Save(null); unit.Orders.Received().Save(null);", 1)]
    public async Task A_mock_is_the_tests_own_only_if_nothing_else_may_call_it(string body, int findings)
    {
        const string members = """
            IUnit unit = Substitute.For<IUnit>();
            IStore store = Substitute.For<IStore>();
            Screen screen;
            IShop shop;
            public ShopTests() { screen = new Screen(unit); shop = new Shop(store); }
            """;

        Assert.Equal(findings, (await MessagesAsync(body, members, Library.Xunit2, Library.NSubstitute)).Length);
    }

    [Theory]
    [InlineData("Assert.Equal(7, order.Id);", 0)]
    [InlineData("", 1)]
    public async Task A_fake_may_hold_the_checks(string save, int findings)
    {
        var fake = $$"""
            class Fake : IStore
            {
                public int Count(string name) => 0;
                public void Save(Order order) { {{save}} }
                public Order Find(int id) => throw new NotImplementedException();
            }
            """;

        Assert.Equal(findings, (await MessagesAsync("new Shop(new Fake()).Place(new Order());", fake)).Length);
    }

    [Theory]
    [InlineData("Assert.NotNull(Sut);", "base.Run();", 1)]
    [InlineData("Assert.Equal(1, Sut.Size());", "base.Run();", 0)]
    [InlineData("Assert.NotNull(Sut);", "", 0)]
    public async Task An_override_is_followed_into_its_base(string inherited, string body, int findings)
    {
        var source = $$"""
            public abstract class Contract<T> where T : Journal, new()
            {
                protected T Sut = new T();
                public virtual void Run() { {{inherited}} }
            }
            public class ShopTests : Contract<Diary> { [Fact] public override void Run() { {{body}} } }
            """;

        Assert.Equal(findings, (await MessagesInAsync(source)).Length);
    }

    [Theory]
    [InlineData("Order[] one = other.ToArray(); Order[] other = one.ToArray(); Assert.Equal(one, other);")]
    [InlineData("Order one = other with { }; Order other = one with { }; Assert.Equal(1, one.Id);")]
    public async Task Locals_that_are_made_of_each_other_end_the_search(string body)
    {
        var tests =
            $"using System.Linq; using Xunit; public class OrderTests {{ [Fact] public void Run() {{ {body} }} }}";
        var sandbox = await Sandbox.OfAsync("public record Order(int Id);", tests, new Setup([Library.Xunit2]));

        Assert.Empty(await sandbox.DiagnosticsAsync("ASL5013"));
    }
}
