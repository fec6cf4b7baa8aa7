using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>An Equals that becomes a function in the tests must mean there what it did in its type.</summary>
public class CarriedCodeTests
{
    private const string TwoAndThree = "Assert.Equal(new Order { N = 2 }, new Order { N = 3 });";
    private const string Alike = "Assert.Equal(new Order { N = 2 }, new Order { N = 2 });";
    private const string Halves = "N / Step == o.N / Step";

    [Theory]
    [InlineData(Halves, "static readonly double Step = 2;")]
    [InlineData(Halves, "static decimal Step => 2;")]
    [InlineData("(N-Low) / 2 == (o.N-Low) / 2", "const int Low = -5;")]
    [InlineData("(N == o.N || Equals(None, 0))", "const byte None = 0;")]
    [InlineData("(N == o.N || Free.Contains(N))", "static readonly int[] Free = [7];")]
    [InlineData("(N == o.N || Kind<object>(N) != \"Object\")", "static string Kind<T>(T x) => typeof(T).Name;")]
    [InlineData("(N == o.N || Cut() == \"a\")", "static string Cut(string text = \"this a\") => text;")]
    [InlineData("(N == o.N || nameof(id) != \"id\")", "int id; public int Id { get => id; set => id = value; }")]
    [InlineData("(N == o.N || Free.Contains(N))", "static readonly int[] Free = { 7 };")]
    [InlineData("(N == o.N || !double.IsNaN(None))", "const double None = double.NaN;")]
    [InlineData("(N == o.N || nameof(Who) + nameof(Int32) != \"WhoInt32\")", "static string Who() => \"\";")]
    public async Task Hidden_values_and_helpers_keep_their_types_and_texts(string comparison, string members) =>
        AssertEqualsIsGone(await KeepsVerdictsAsync(Order(comparison, members), [Alike], [TwoAndThree]));

    [Theory]
    [InlineData("(Changed == null) == (o.Changed == null)", "public event Action Changed;")]
    [InlineData("new[] { 0 }.All(Math => N / Step == o.N / Step)", "static int Step => Math.Abs(-2);")]
    [InlineData("First([N]) == First([o.N])", "static ref int First(int[] all) => ref all[0];")]
    [InlineData("Cut() == o.Cut()", "public int Id { get; private set; } int Cut() => N / (Id = 2);")]
    [InlineData(
        "Name2(Make()) != null",
        "class Secret; static Secret Make() => null; static string Name2<T>(T x) => \"\";"
    )]
    public async Task Code_that_would_not_compile_in_the_tests_stays(string comparison, string members) =>
        AssertEqualsStays(await KeepsVerdictsAsync(Order(comparison, members), [Alike], []));

    [Theory]
    [InlineData("(object)null != None && None == None", "static readonly object None = new object();")]
    [InlineData("Id == Id", "static readonly Guid Id = Guid.NewGuid();")]
    [InlineData("Free.Contains(N)", "static readonly List<int> Free = []; public Order() => Free.Add(2);")]
    [InlineData(
        Halves,
        "public static int Size = 2; static readonly int Step = Size; public Order() => Size = Step - 1;"
    )]
    [InlineData(
        "Who() == \"Equals\"",
        "public static string Who([System.Runtime.CompilerServices.CallerMemberName] string name = \"\") => name;"
    )]
    [InlineData(
        "new Order(N).N == 1",
        "public Order() { } Order(int n) => N = n / 2; public Order(long n) => N = (int)n;"
    )]
    [InlineData(
        "Half().Result == 1",
        "async System.Threading.Tasks.Task<int> Half() { await System.Threading.Tasks.Task.CompletedTask; return N / 2; }"
    )]
    [InlineData("(int)((dynamic)this).Half() == 1", "int Half() => N / 2;")]
    [InlineData("Text().Length > 9", "    static string Text() => @\"\n            \";")]
    [InlineData("new Func<string>(base.ToString)() != null", "public override string ToString() => null;")]
    [InlineData("new[] { N }.All(Order => Order / Step == 1)", "public static int Step => 2;")]
    [InlineData(
        "Util.IsSet()",
        "internal static class Util { static Util() => Size = 2; internal static bool IsSet() => Size == 2; } public static int Size;"
    )]
    [InlineData(
        "Check()",
        "static bool Check() { Fail(); return true; } [System.Diagnostics.Conditional(\"NEVER\")] static void Fail() => throw new Exception();"
    )]
    [InlineData("id / 2 == 1", "int id = 3; public double Id => id;")]
    [InlineData("Seed == Seed + 0", "static readonly int Seed = new Random().Next();")]
    [InlineData("new[] { N, o.N }.Select(Half).Distinct().Count() == 1", "static int Half(int n) => n / 2;")]
    [InlineData("Who() == \"Who\"", "static string Who() => System.Reflection.MethodBase.GetCurrentMethod().Name;")]
    [InlineData("new { id }.ToString().Contains(\"id\")", "int id = 1; public int Id => id;")]
    [InlineData("(id = 1) == id", "int id; public int Id { get => id; set => id = value * 2; }")]
    [InlineData("tags == null", "List<int> tags = null; public int[] Tags => tags.ToArray();")]
    [InlineData(
        "new Sub() is { V: 1 }",
        "public class Base { public int V => 0; } public class Sub : Base { internal new int V => 1; }"
    )]
    [InlineData("(uint)N - Five > 100 == false", "static readonly int Five = 5;")]
    [InlineData("(object)Mark == (object)Mark", "static readonly string Mark = new string('a', 2);")]
    [InlineData(
        "Free.Any(row => row[0] == 2)",
        "static readonly int[][] Free = { new int[1] }; public Order() { foreach (var row in Free) row[0] = 2; }"
    )]
    [InlineData(
        "new Bag() is []",
        "public class Bag { internal int Length => 0; public int Count => 1; public int this[int i] => 0; }"
    )]
    [InlineData(
        "new Sub().IsOne()",
        "public class Bag { int v = 1; public virtual int V => v; internal bool IsOne() => v == 1; } public class Sub : Bag { public override int V => 0; }"
    )]
    public async Task Code_that_would_mean_something_else_stays(string comparison, string members) =>
        AssertEqualsStays(await KeepsVerdictsAsync(Order(comparison, members), [TwoAndThree], []));

    [Fact]
    public Task A_namesake_in_the_tests_does_not_answer_for_a_method_of_object() =>
        KeepsVerdictsAsync(
            Order("Equals(N, o.N)", ""),
            [Alike],
            [TwoAndThree],
            "static bool Equals(int one, int other) => true;"
        );

    [Fact]
    public Task A_property_of_another_type_does_not_stand_for_its_field() =>
        KeepsVerdictsAsync(
            """
            public class Order
            {
                readonly string code = new string('a', 2);
                public IComparable Code => code;
                public int N { get; set; }
                public override bool Equals(object obj) => obj is Order o && code == o.code && N == o.N;
                public override int GetHashCode() => 0;
            }
            """,
            [Alike],
            [TwoAndThree]
        );

    [Fact]
    public Task A_helper_that_changes_its_struct_is_not_given_a_copy() =>
        KeepsVerdictsAsync(
            """
            public struct Order
            {
                public int N { get; set; }
                void Round() => N /= 2;
                public override bool Equals(object obj) { var o = (Order)obj; o.Round(); return N / 2 == o.N; }
                public override int GetHashCode() => 0;
            }
            """,
            [TwoAndThree],
            []
        );

    [Fact]
    public async Task The_warnings_of_an_Equals_do_not_become_those_of_the_tests()
    {
        const string Careless = """
            public class Order
            {
                public int N { get; set; }
                public override bool Equals(object? obj) { Order o = obj as Order; return N % 10 == o.N % 10; }
                public override int GetHashCode() => 0;
            }
            """;
        var setup = new Setup(Library.Xunit2) { Nullable = true };
        var tests = TestClass(Library.Xunit2, [TestMethod("Alike", Alike), TestMethod("Unlike", TwoAndThree)]);
        var before = await Sandbox.OfAsync(Careless, tests, setup);

        var after = await MoveAsync(before);

        AssertEqualsIsGone(after);
        Verify.Holds("#pragma warning disable CS8600, CS8602", after["Tests.cs"]);
        Assert.Equal(await before.VerdictsAsync(), await after.VerdictsAsync());
    }

    [Theory]
    [InlineData(nameof(Library.NUnit3), "Assert.AreEqual(order, other);", false)]
    [InlineData(nameof(Library.NUnit3), "Assert.AreNotEqual(order, other);", true)]
    [InlineData(
        nameof(Library.Moq),
        "var m = new Mock<IBus>(); m.Object.Send(other); m.Verify(bus => bus.Send(order));",
        false
    )]
    public async Task An_object_that_its_own_Equals_refuses_still_equals_itself_where_the_library_says_so(
        string library,
        string check,
        bool isNegated
    )
    {
        const string Copied = """
            public class Order
            {
                public string Sku { get; set; }
                public override bool Equals(object obj) => obj is Item item && Sku == item.Sku;
                public override int GetHashCode() => 0;
            }
            public interface IBus { void Send(Order order); }
            """;
        string[] same = [$"var order = new Order(); var other = new[] {{ order }}[0];\n{check}"];
        string[] alike = [$"var order = new Order(); var other = new[] {{ new Order() }}[0];\n{check}"];

        await KeepsVerdictsAsync(
            Item + Copied,
            isNegated ? alike : same,
            isNegated ? same : alike,
            library: Library.Named(library)
        );
    }

    private static string Order(string comparison, string members) =>
        $$"""
            public class Order
            {
                public int N { get; set; }
                public string Name { get; set; }
                public override bool Equals(object obj) => obj is Order o && {{comparison}} && Name?.Trim() == o.Name?.Trim();
                public override int GetHashCode() => 0;
                {{members}}
            }
            """;
}
