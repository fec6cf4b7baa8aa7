using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Each test passes only while an <c>Item</c> has its Equals, though no code compares one by that name.</summary>
public class IndirectUseTests
{
    private const string ConvertibleBag = """
        public class Bag
        {
            readonly List<object> all = [];
            public static implicit operator List<object>(Bag bag) => bag.all;
            public int Kinds => all.Distinct().Count();
        }
        """;

    private const string Changes = """
        object last;
        public int Count;
        void Note(object next) { Count += Equals(last, next) ? 0 : 1; last = next; }
        """;

    private const string Kinds = "public int Kinds => this.Distinct().Count();";
    private const string Pile = "public class Pile : List<object> { " + Kinds + " }";
    private const string AnyComparer = "EqualityComparer<object>.Default";

    private const string Bag = """
        public class Bag
        {
            readonly List<object> all = [];
            public static implicit operator List<object>(Bag bag) => bag.all;
            public int Kinds => all.Distinct().Count();
        }
        """;

    private const string Shelf = """
        public class Shelf
        {
            readonly List<List<object>> rows = [[]];
            public int Count => 1;
            public List<object> this[int index] => rows[index];
            public List<List<object>>.Enumerator GetEnumerator() => rows.GetEnumerator();
            public int Kinds => rows[0].Distinct().Count();
        }
        """;

    [Theory]
    [InlineData(Shelf, "var box = new Shelf(); var list = box[^1];")]
    [InlineData(Shelf, "var box = new Shelf(); if (box is not [var list]) return;")]
    [InlineData(Shelf, "var box = new Shelf(); List<object> list = null; foreach (var row in box) list = row;")]
    [InlineData(
        "public record Basket(List<object> Items, int Id) { public int Kinds => Items.Distinct().Count(); }",
        "var box = new Basket([], 1); var (list, _) = box;"
    )]
    [InlineData(
        "public class Box { public Tuple<List<object>, int> Pair = Tuple.Create(new List<object>(), 1); public int Kinds => Pair.Item1.Distinct().Count(); }",
        "var box = new Box(); if (box.Pair is not { Item1: var list }) return;"
    )]
    [InlineData(Pile, "var box = new Pile(); var list = ((IEnumerable<List<object>>)new[] { box }).First();")]
    [InlineData(
        "public interface INode; public class Pile : List<object>, INode { " + Kinds + " }",
        "var box = new Pile(); INode node = box; var list = (ICollection<object>)node;"
    )]
    [InlineData(
        "public class Pile : List<object>, IComparable<int> { public int CompareTo(int other) => 0; " + Kinds + " }",
        "var box = new Pile(); IComparable<int> view = box; var list = (ICollection<object>)view;"
    )]
    [InlineData(
        "public interface ISink { void Add(object value); } public class Pile : List<object>, ISink { " + Kinds + " }",
        "var box = new Pile(); ISink list = box;"
    )]
    [InlineData(
        "public class Pile : List<object> { public new void Add(object value) => base.Add(value); " + Kinds + " }",
        "var box = new Pile(); var list = box;"
    )]
    [InlineData(
        Bag,
        "var box = new Bag(); List<object> list = null; foreach (List<object> one in new[] { box }) list = one;"
    )]
    [InlineData(
        Bag,
        "var box = new Bag(); var pair = (box, 1); (List<object>, int) other = pair; var list = other.Item1;"
    )]
    [InlineData(
        Shelf,
        "static List<object> Last<T>(T shelf) where T : Shelf => shelf[^1]; var box = new Shelf(); var list = Last(box);"
    )]
    [InlineData(
        "public record Row(List<object> All, int Id); public record Page(Row Row, int Id) { public int Kinds => Row.All.Distinct().Count(); }",
        "var box = new Page(new([], 1), 1); var ((list, _), _) = box;"
    )]
    public Task A_collection_is_filled_through_any_view_of_it(string types, string view) =>
        AssertStaysAsync(types, view + " list.Add(New()); list.Add(New()); Assert.Equal(1, box.Kinds);");

    [Theory]
    [InlineData(
        "public class Log { "
            + Changes
            + " public int Length => 1; public object this[int index] { set => Note(value); } }",
        "var log = new Log(); log[^1] = New(); log[^1] = New(); Assert.Equal(1, log.Count);"
    )]
    [InlineData(
        "public class Pile(IEnumerable<object> all) : List<object>(all) { " + Kinds + " }",
        "Assert.Equal(1, new Pile([New(), New()]).Kinds);"
    )]
    [InlineData(
        "public interface IStock { bool Contains(Item item); } public class Stock : List<Item>, IStock;",
        "IStock stock = new Stock { New() }; Assert.True(stock.Contains(New()));"
    )]
    [InlineData(
        """
            public class Loose : EqualityComparer<object>
            {
                public override bool Equals(object left, object right) => left.Equals(right);
                public override int GetHashCode(object value) => 0;
            }
            """,
        "Assert.Single(new object[] { New(), New() }.Distinct(new Loose()));"
    )]
    [InlineData(
        "public class Log : IComparable { "
            + Changes
            + " public int CompareTo(object other) { Note(other); return 0; } }",
        "var log = new Log(); new List<object> { log, New() }.Sort(); new List<object> { log, New() }.Sort(); Assert.Equal(1, log.Count);"
    )]
    [InlineData(
        "public struct Key(object value) { public override string ToString() => value.ToString(); }",
        "var (one, other) = (new Key(New()), new Key(New())); var same = one.Equals(other); Assert.True(same);"
    )]
    [InlineData(
        "public struct Key { public Item Item; public int Code() => base.GetHashCode(); }",
        "Assert.Equal(new Key { Item = New() }.Code(), new Key { Item = New() }.Code());"
    )]
    [InlineData(
        "namespace System.Shop { public record struct Key(Item Item); }",
        "Assert.Single(new[] { new System.Shop.Key(New()), new System.Shop.Key(New()) }.Distinct());"
    )]
    [InlineData(
        "[System.Runtime.CompilerServices.InlineArray(2)] public struct Two { object element; }",
        "var two = new Two(); foreach (ref var one in two) one = New(); List<object> all = []; foreach (var one in two) all.Add(one); Assert.Single(all.Distinct());"
    )]
    [InlineData(
        "public class Page : List<string> { public Item Meta => Item.Of(\"a\"); }",
        "object Meta<T>(List<T> page) => page.GetType().GetProperty(\"Meta\").GetValue(page); Assert.Equal(Meta(new Page()), Meta(new Page()));"
    )]
    [InlineData(
        """
            [System.Runtime.CompilerServices.InterpolatedStringHandler]
            public struct Text(int length, int holes, object subject)
            {
                public int Code = subject.GetHashCode() + length + holes;
                public void AppendFormatted(int value) { }
                public static int CodeOf(object subject, [System.Runtime.CompilerServices.InterpolatedStringHandlerArgument("subject")] Text text) => text.Code;
            }
            """,
        """Assert.Equal(Text.CodeOf(New(), $"{1}"), Text.CodeOf(New(), $"{1}"));"""
    )]
    [InlineData(
        """
            public class Two { public static List<object> operator +(List<object> all, Two two) => [Item.Of("a"), Item.Of("a")]; }
            """,
        "List<object> all = null; all += new Two(); Assert.Single(all.Distinct());"
    )]
    public Task A_value_is_followed_through_what_a_type_inherits_or_the_compiler_adds(string types, string test) =>
        AssertStaysAsync(types, test);

    [Fact]
    public Task A_compound_operator_of_an_instance_gets_its_right_side() =>
        Enum.IsDefined((Microsoft.CodeAnalysis.CSharp.LanguageVersion)1400)
            ? AssertStaysAsync(
                "public class Log { " + Changes + " public void operator +=(object next) => Note(next); }",
                "var log = new Log(); log += New(); log += New(); Assert.Equal(1, log.Count);"
            )
            : Task.CompletedTask;

    [Theory]
    [InlineData("IEqualityComparer<Item> none = null; var comparer = " + AnyComparer + " ?? none;")]
    [InlineData(
        "var any = new[] { " + AnyComparer + " }; IEqualityComparer<Item>[] all = [.. any]; var comparer = all[0];"
    )]
    [InlineData("var pair = (" + AnyComparer + ", 1); (IEqualityComparer<Item> comparer, _) = pair;")]
    [InlineData(
        "IEqualityComparer<object> Any() => "
            + AnyComparer
            + "; Func<IEqualityComparer<Item>> get = Any; var comparer = get();"
    )]
    public Task A_comparer_of_objects_becomes_one_of_items_with_no_cast(string statements) =>
        AssertStaysAsync("", statements + " Assert.True(comparer.Equals(New(), New()));");

    [Fact]
    public Task An_override_gives_a_comparer_of_objects_for_one_of_items() =>
        AssertStaysAsync(
            $$"""
            public abstract class Rules { public abstract IEqualityComparer<Item> Comparer { get; } }
            public class Plain : Rules { public override IEqualityComparer<object> Comparer => {{AnyComparer}}; }
            """,
            "Rules rules = new Plain(); Assert.True(rules.Comparer.Equals(New(), New()));"
        );

    [Theory]
    [InlineData("""object Make() => Activator.CreateInstance(typeof(Other).Assembly.GetType("Item"));""")]
    [InlineData("object Make() => new Func<string>(New().ToString).Target;")]
    public Task Reflection_finds_values_that_nothing_gave_it(string make) =>
        AssertStaysAsync(
            "public class Other;",
            make + " Assert.ThrowsAny<Exception>(() => Assert.Distinct(new[] { Make(), Make() }));"
        );

    [Theory]
    [InlineData(
        "interface IStock { int this[Item key] { get; set; } }",
        "Fake<IStock>()",
        "fake[New()] = 3; Assert.Equal(3, fake[New()]);"
    )]
    [InlineData(
        "interface IStock { int[] Codes(Item key); }",
        "Substitute.For<IStock>()",
        "Assert.Same(fake.Codes(New()), fake.Codes(New()));"
    )]
    [InlineData(
        "interface IStock { T Get<T>(Item key); }",
        "Substitute.For<IStock>()",
        "Assert.Same(fake.Get<IDisposable>(New()), fake.Get<IDisposable>(New()));"
    )]
    [InlineData(
        "interface IStock { int this[Item key] { get; set; } }",
        "(IStock)Substitute.For([typeof(IStock)], [])",
        "fake[New()] = 3; Assert.Equal(3, fake[New()]);"
    )]
    public Task A_substitute_remembers_results_by_their_arguments(string type, string make, string test) =>
        AssertStaysAsync(
            "public " + type,
            $"T Fake<T>() where T : class => Substitute.For<T>(); _ = Fake<IDisposable>(); var fake = {make}; {test}",
            Library.NSubstitute
        );

    [Theory]
    [InlineData("Assert.True(new Mock<Judge>(New(), New()).Object.Same);")]
    [InlineData(
        "Item one = New(), other = New(); Assert.Equal(Mock.Of<ICell>(cell => cell.Value == one).Value, Mock.Of<ICell>(cell => cell.Value == other).Value);"
    )]
    public Task A_mock_passes_on_what_it_is_made_with(string test) =>
        AssertStaysAsync(
            """
            public interface ICell { object Value { get; } }
            public class Judge(object left, object right) { public bool Same => Equals(left, right); }
            """,
            test,
            Library.Moq
        );

    [Fact]
    public Task A_callback_fills_the_argument_of_a_mock() =>
        AssertStaysAsync(
            "public interface ILoader { void Fill(List<object> all); }",
            """
            var mock = new Mock<ILoader>();
            mock.Setup(loader => loader.Fill(It.IsAny<List<object>>())).Callback<List<object>>(list => list.Add(New()));
            List<object> all = [];
            mock.Object.Fill(all);
            mock.Object.Fill(all);
            Assert.Single(all.Distinct());
            """,
            Library.Moq
        );

    [Theory]
    [InlineData("Throws(new Fault())")]
    [InlineData("Throws<Fault>()")]
    public Task What_a_mock_throws_is_lost(string throws) =>
        AssertStaysAsync(
            "public class Fault : Exception { public Item Item { get; set; } }",
            $"new Mock<IDisposable>().Setup(resource => resource.Dispose()).{throws};",
            Library.Moq
        );

    [Fact]
    public Task The_fake_that_a_fake_gives_remembers_by_index() =>
        AssertStaysAsync(
            "public interface IStock { int this[Item key] { get; set; } } public interface IShop { IStock Stock { get; } }",
            "var shop = A.Fake<IShop>(); shop.Stock[New()] = 3; Assert.Equal(3, shop.Stock[New()]);",
            Library.FakeItEasy
        );

    [Theory]
    [InlineData(
        "[TestFixture(typeof(Item))] public class Contract<T> where T : new() { [Test] public void Same() => Assert.That(new T(), Is.EqualTo(new T())); }"
    )]
    [InlineData(
        "public class Contract { [TestCase(TypeArgs = [typeof(Item)])] public void Same<T>() where T : new() => Assert.That(new T(), Is.EqualTo(new T())); }"
    )]
    [InlineData(
        "public class Contract { [DatapointSource] public object[] All = [new Item()]; [Theory] public void Same(object a, object b) => Assert.That(a, Is.EqualTo(b)); }"
    )]
    [InlineData(
        """
            public abstract class Contract { [TestCaseSource("Pairs")] public void Same(object a, object b) => Assert.That(a, Is.EqualTo(b)); }
            public class OfItems : Contract { public static object[][] Pairs = [[new Item(), new Item()]]; }
            """
    )]
    public async Task A_runner_gives_tests_their_types_and_data(string tests)
    {
        var before = await Sandbox.OfAsync(Usings + Item, $"using NUnit.Framework;\n{tests}", Library.NUnit4);

        AssertEqualsStays((await MoveOutcome.OfAsync(before)).After);
        Assert.False((await MoveOutcome.OfRetiringAsync(before)).IsNeverLost);
    }

    [Theory]
    [InlineData("item is IEquatable<Item>")]
    [InlineData("item switch { IEquatable<Item> => true, _ => false }")]
    [InlineData("new[] { item }.OfType<IEquatable<Item>>().Any()")]
    [InlineData("(object)new[] { new Item() } is IEquatable<Item>[]")]
    [InlineData(
        "new Func<bool>(() => { foreach (IEquatable<Item> one in new[] { item }) return true; return false; })()"
    )]
    [InlineData("new Func<object[], object>(all => all[0] = item)(new IEquatable<Item>[1]) != null")]
    public async Task A_test_for_the_interface_that_goes_with_Equals_needs_it(string test)
    {
        var equatable = Item.Replace("class Item", "class Item : IEquatable<Item>", StringComparison.Ordinal)
            .Replace(
                "public static",
                "public bool Equals(Item other) => Equals((object)other);\npublic static",
                StringComparison.Ordinal
            );

        var after = await KeepsVerdictsAsync(equatable, [$"object item = new Item(); Assert.True({test});"], []);

        AssertEqualsStays(after);
    }

    [Theory]
    [InlineData("Equals(a, b)", "!(a == b)", false)]
    [InlineData("a is not null && a.Equals(b)", "!(a == b)", true)]
    [InlineData("Equals(a, b)", "a?.Sku != b?.Sku", true)]
    public async Task A_test_for_null_needs_operators_that_answer_it_in_their_own_way(
        string equal,
        string unequal,
        bool stays
    )
    {
        var operators = $"""
            public static bool operator ==(Item a, Item b) => {equal};
            public static bool operator !=(Item a, Item b) => {unequal};
            public static bool IsMissing(Item item) => item == null && !(item != null);
            public static
            """;

        var after = await KeepsVerdictsAsync(
            Item.Replace("public static", operators, StringComparison.Ordinal),
            ["Assert.Equal(new Item(), new Item());"],
            []
        );

        Assert.Equal(stays, after["Lib.cs"].Contains("operator ==", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_field_that_only_Equals_reads_stays_if_its_initializer_does_more()
    {
        const string Source = """
            public static class Registry
            {
                public static int Count;
                public static StringComparer Add(StringComparer comparer) { Count++; return comparer; }
            }
            public class Tag
            {
                private static readonly StringComparer Names = Registry.Add(StringComparer.Ordinal);
                static Tag() { }
                public string Name { get; set; }
                public override bool Equals(object obj) => obj is Tag other && Names.Equals(Name, other.Name);
                public override int GetHashCode() => 0;
            }
            """;

        AssertEqualsIsGone(await KeepsVerdictsAsync(Source, ["_ = new Tag(); Assert.Equal(1, Registry.Count);"], []));
    }

    [Theory]
    [InlineData(
        "public class Rule { public static bool operator ==(Rule r, IEnumerable<object> l) => l.Distinct().Count() == 1; public static bool operator !=(Rule r, IEnumerable<object> l) => false; }",
        "Assert.True((new Rule(), 1) == (new List<Item> { New(), New() }, 1));"
    )]
    [InlineData(
        "public record Base(object V); public record Sub(object V, int N) : Base(V);",
        "new Sub(New(), 1).Deconstruct(out var one, out _); Assert.True(one.Equals(Get())); object Get() { new Sub(New(), 1).Deconstruct(out var other, out _); return other; }"
    )]
    [InlineData(
        "",
        "System.ComponentModel.Design.ServiceCreatorCallback make = (_, _) => New(); Assert.Single(new[] { make(null, null), make(null, null) }.Distinct());"
    )]
    [InlineData(
        "public record Key(Item Part) : IEquatable<string> { public bool Equals(string text) => false; }",
        "IEquatable<string> one = new Key(New()), other = new Key(New()); Assert.Single(new[] { one, other }.Distinct());"
    )]
    [InlineData(
        Pile,
        "var box = new Pile(); Put(box); Put(box); Assert.Equal(1, box.Kinds); static void Put<T>(T all) where T : ICollection<object> => all.Add(New());"
    )]
    [InlineData(
        "public record Row(List<object> Items, int Id);",
        "var row = new Row([], 1); Put(row); Put(row); Assert.Single(row.Items.Distinct()); static void Put<T>(T any) { if (any is Row(var list, _)) list.Add(New()); }"
    )]
    public Task A_value_is_followed_where_no_operation_shows_its_way(string types, string test) =>
        AssertStaysAsync(types, test);

    [Theory]
    [InlineData(
        "",
        "static object Got() { try { return New() switch { { Qty: 9 } => 1 }; } catch (System.Runtime.CompilerServices.SwitchExpressionException e) { return e.UnmatchedValue; } }"
    )]
    [InlineData(
        "",
        "static object Got() => new System.Threading.Tasks.TaskCompletionSource<int>(New()).Task.AsyncState;"
    )]
    [InlineData(
        "public class Spy { public object Seen; public override bool Equals(object x) => (Seen = x) is null; public override int GetHashCode() => 0; }",
        "static object Got() { var spy = new Spy(); Equals(spy, new[] { New() }); return ((object[])spy.Seen)[0]; }"
    )]
    [InlineData(
        "public class Spy : IComparable { public object Seen; public int CompareTo(object x) { Seen = x; return 0; } }",
        "static object Got() { var spy = new Spy(); new object[] { New(), spy }.Max(); return spy.Seen; }"
    )]
    public Task A_library_may_compare_a_value_that_came_by_a_back_door(string types, string source) =>
        AssertStaysAsync(
            types,
            $"{source} Assert.NotNull(Record.Exception(() => Assert.Distinct(new[] {{ Got(), Got() }})));"
        );

    [Theory]
    [InlineData(
        ConvertibleBag,
        "var bag = new Bag(); List<object> none = null; (bag ?? none).Add(New());",
        nameof(Library.Xunit2)
    )]
    [InlineData(
        ConvertibleBag,
        "var pair = (new Bag(), 1); (List<object> all, _) = pair; all.Add(New());",
        nameof(Library.Xunit2)
    )]
    [InlineData(
        "public static class Ranges { public static IEnumerator<object> GetEnumerator(this int n) { yield return new Item(); } }",
        "foreach (var any in 2) any.GetHashCode();",
        nameof(Library.Xunit2)
    )]
    [InlineData(
        "",
        "Assert.Distinct(new[] { new TaskCompletionSource<int>(New()).Task.AsyncState });",
        nameof(Library.Xunit2)
    )]
    [InlineData(
        "public interface ILoader { void Fill(List<object> all); }",
        """
            var loader = A.Fake<ILoader>();
            A.CallTo(() => loader.Fill(A<List<object>>._)).Invokes((List<object> given) => given.Add(New()));
            var all = new List<object>();
            loader.Fill(all);
            _ = all.Distinct();
            """,
        nameof(Library.FakeItEasy)
    )]
    [InlineData(
        "public class Box { public int N { get; set; } internal Item Inner { get; } = new(); }",
        "new Box().Should().BeEquivalentTo(new Box(), options => options.IncludingInternalProperties());",
        nameof(Library.FluentAssertions7)
    )]
    public async Task A_comparison_that_the_source_shows_keeps_a_lost_type_from_retiring(
        string types,
        string test,
        string name
    )
    {
        var library = Library.Named(name);
        var body = $"{test}\nAssert.Equal(New(), New());\nstatic Item New() => Item.Of(\"a\");";
        var tests = (library == Library.Xunit2 ? "" : library.Usings) + Test(Library.Xunit2, body);
        var before = await Sandbox.OfAsync(Usings + Item + types, tests, new Setup(Library.Xunit2, library));

        var retired = await MoveOutcome.OfRetiringAsync(before);

        await before.AssertCompilesAsync();
        AssertEqualsStays(retired.After);
    }

    private static async Task AssertStaysAsync(string types, string test, Library? mocks = null)
    {
        var body = $"{test}\nstatic Item New() => Item.Of(\"a\");";
        Setup setup = mocks is null ? Library.Xunit2 : new Setup(Library.Xunit2, mocks);
        var tests = $"{mocks?.Usings}\n{Test(Library.Xunit2, body)}";
        var before = await Sandbox.OfAsync(Usings + Item + types, tests, setup);

        var moved = await MoveOutcome.OfAsync(before);

        Assert.True(await before.PassesAsync());
        Verify.Holds("'Item' keeps its Equals", moved.Said);

        // The analysis of flows sees it too, without the help of the proof.
        Verify.Lacks("the proof ends", moved.Said);
    }
}
