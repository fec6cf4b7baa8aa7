using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Equals stays where other code needs it, and goes where other code only passes values on.</summary>
public class OtherUseTests
{
    private const string Maybe = """
        public struct Maybe<T>
        {
            T value;

            public static implicit operator Maybe<T>(T given) => new() { value = given };

            public override bool Equals(object obj) => obj is Maybe<T> o && Equals(value, o.value);

            public override int GetHashCode() => 0;
        }
        """;

    private const string Box = """
        public class Box(object value)
        {
            public object Value { get; set; } = value;

            public override bool Equals(object obj) => obj is Box o && Equals(Value, o.Value);

            public override int GetHashCode() => 0;
        }
        """;

    private const string CompareMaybes = """
        Maybe<Dto> a = new Dto(),
            b = new Dto();
        var same = a.Equals(b);
        """;

    private const string CompareBoxes = "var same = new Box(new Dto()).Equals(new Box(new Dto()));";

    [Fact]
    public Task Equals_stays_for_the_key_of_a_dictionary() =>
        Stays(
            """
            class C
            {
                object O = new Dictionary<Dto, int>();
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_Distinct() =>
        Stays(
            """
            class C
            {
                int N(Dto[] all) => all.Distinct().Count();
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_a_search_in_a_list() =>
        Stays(
            """
            class C
            {
                bool B(List<Dto> all, Dto one) => all.Contains(one);
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_a_tuple_that_is_the_key_of_a_group() =>
        Stays(
            """
            class C
            {
                object O(Dto[] all) => all.GroupBy(d => (1, d));
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_the_static_Equals_of_object() =>
        Stays(
            """
            class C
            {
                bool B(Dto a, object b) => Equals(a, b);
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_a_record_that_holds_the_type_and_is_compared() =>
        Stays("public record Outer(Dto Inner) { bool Is(Outer other) => this == other; }");

    [Fact]
    public Task Equals_stays_for_a_subclass_that_inherits_it() => Stays("public class More : Dto { }");

    [Fact]
    public Task Equals_stays_for_a_generic_method_that_compares_through_another() =>
        Stays(
            """
            class C
            {
                static bool Same<T>(T a, T b) => a.Equals(b);

                static bool Pass<T>(T a) => Same(a, a);

                bool B(Dto d) => Pass(d);
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_a_generic_class_that_keeps_a_set() =>
        Stays(
            """
            class Cache<T>
            {
                HashSet<T> all = new();
            }

            class C
            {
                object O = new Cache<Dto>();
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_a_class_that_compares_the_objects_it_is_handed() =>
        Stays(
            """
            class Bag
            {
                List<object> all = new();

                public void Put(object one) => all.Add(one);

                public int Kinds() => all.Distinct().Count();
            }

            class C
            {
                void M(Bag b, Dto d) => b.Put(d);
            }
            """
        );

    [Fact]
    public Task Equals_stays_for_code_that_another_configuration_compiles() =>
        Stays(
            """
            #if OTHER
            class C { HashSet<Dto> all; }
            #endif
            """
        );

    [Fact]
    public Task Equals_stays_for_a_generic_wrapper_that_is_compared() =>
        Stays(
            Maybe
                + """
                class C
                {
                    bool B(Dto d)
                    {
                        Maybe<Dto> a = d,
                            b = d;
                        return a.Equals(b);
                    }
                }
                """
        );

    [Fact]
    public Task Equals_stays_for_a_box_that_gets_the_value_in_its_constructor() =>
        Stays(
            Box
                + """
                class C
                {
                    bool B(Dto d) => new Box(d).Equals(new Box(null));
                }
                """
        );

    [Fact]
    public Task Equals_stays_for_a_box_that_gets_the_value_in_a_setter() =>
        Stays(
            Box
                + """
                class C
                {
                    object O(Dto d) => new Box(null) { Value = d };
                }
                """
        );

    [Fact]
    public Task Equals_stays_for_a_subclass_of_such_a_box() =>
        Stays(
            Box
                + """
                class Crate(object value) : Box(value);

                class C
                {
                    object O(Dto d) => new Crate(d);
                }
                """
        );

    [Fact]
    public Task Equals_stays_for_a_helper_that_asserts_on_objects() =>
        Stays(
            test: """
            Verify(Make(), new Dto());
            static void Verify(object a, object b) => Assert.Equal(a, b);
            """
        );

    [Fact]
    public Task Equals_stays_for_an_assertion_on_sets() =>
        Stays(test: "Assert.Subset(new HashSet<Dto>(), new HashSet<Dto>());");

    [Fact]
    public Task Equals_stays_for_an_assertion_that_items_are_distinct() =>
        Stays(test: "Assert.Distinct(new[] { Make() });");

    [Fact]
    public Task Equals_stays_for_an_assertion_on_a_dynamic_value() =>
        Stays(
            test: """
            dynamic late = Make();
            Assert.Equal(new Dto(), late);
            """
        );

    [Fact]
    public Task Equals_goes_where_only_members_are_keys() =>
        Goes(
            """
            class C
            {
                object O(Dto[] all) =>
                    all.ToDictionary(d => d.X).ContainsKey(1) && all.Any(d => d != null)
                        ? all.GroupBy(d => d.Name)
                        : null;
            }
            """
        );

    [Fact]
    public Task Equals_goes_where_a_generic_method_only_casts() =>
        Goes(
            """
            class C
            {
                static T Map<T>(object from) => (T)from;

                Dto D(Dto d) => Map<Dto>(d);
            }
            """
        );

    [Fact]
    public Task Equals_goes_where_a_class_only_holds_the_value() =>
        Goes(
            """
            class Page<T>
            {
                public T Item;
                public object Tag;
            }

            class C
            {
                object O(Dto d) => new Page<Dto> { Item = d, Tag = d };
            }
            """
        );

    [Fact]
    public Task Equals_goes_where_a_comparer_decides() =>
        Goes(
            """
            class C
            {
                int N(Dto[] all) => all.Distinct(new ByX()).Count();
            }

            class ByX : IEqualityComparer<Dto>
            {
                public bool Equals(Dto a, Dto b) => a.X == b.X;

                public int GetHashCode(Dto dto) => dto.X;
            }
            """
        );

    [Theory]
    [InlineData(Maybe, CompareMaybes)]
    [InlineData(Box, CompareBoxes)]
    [InlineData(
        """
            public static class Any
            {
                public static bool Alike<T>(T a, T b) => a.Equals(b);
            }
            """,
        "var same = Any.Alike(new Dto(), new Dto());"
    )]
    public async Task Equals_stays_where_a_project_that_never_heard_of_the_type_compares_it(string library, string test)
    {
        var before = await SandboxBelow(library, test);

        var after = await before.FixAllAsync("ASL1009");

        Assert.True(await after.PassesAsync());
    }

    [Theory]
    [InlineData(Maybe, CompareMaybes)]
    [InlineData(Box, CompareBoxes)]
    public async Task Equals_stays_inside_a_compiled_wrapper(string library, string test)
    {
        var source = await SandboxBelow(library, test);
        var before = await source.AsMetadataAsync();

        var after = await before.FixAllAsync("ASL1009");

        Verify.Holds("override bool Equals", after["Tests.cs"]);
    }

    [Fact]
    public async Task Equals_stays_for_a_theory_on_objects_whose_data_is_in_another_file()
    {
        const string Cases = """
            public class Cases
            {
                public static object[][] All =>
                    [
                        [new Dto(), new Dto()],
                    ];
            }
            """;
        const string Tests = """
            using Xunit;

            public class Tests
            {
                [Theory, MemberData("All", MemberType = typeof(Cases))]
                public void Run(object a, object b) => Assert.Equal(a, b);
            }
            """;
        var before = await SandboxOfFiles(("Cases.cs", Cases), ("Tests.cs", Tests));

        var after = await before.FixAllAsync("ASL1009");

        Assert.Equal(before["Lib.cs"], after["Lib.cs"]);
    }

    /// <summary>The DTO and a test that sets <c>same</c>, in a project that references the library.</summary>
    private static Task<Sandbox> SandboxBelow(string library, string test)
    {
        var tests = $$"""
            public class Tests
            {
                public void Run()
                {
                    {{Indent(test, levels: 2)}}
                    Xunit.Assert.True(same);
                }
            }
            """;
        return Sandbox.OfAsync(Usings + library, SimpleDto + tests, Library.Xunit2);
    }

    /// <summary>Equals stays, and so the plain assertion does too.</summary>
    private static async Task Stays(string production = "", string test = "")
    {
        var moved = await MoveOutcome.OfRetiringAsync(await SandboxOf(SimpleDto + production, $"{Check}\n{test}"));

        Assert.True(moved.KeepsEquals);
        Verify.Holds(Check, moved.After["Tests.cs"]);
    }

    private static async Task Goes(string production)
    {
        var retired = await MoveOutcome.OfRetiringAsync(await SandboxOf(SimpleDto + production));

        Assert.True(retired.IsNeverLost, retired.Said);
    }
}
