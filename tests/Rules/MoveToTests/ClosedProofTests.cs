using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Unasked, an Equals moves only if all about it is plain. Retiring takes what is left.</summary>
public class ClosedProofTests
{
    private const string Lines = "public List<int> Lines { get; set; } = new();";
    private const string SameLines = Simple + " && Lines.SequenceEqual(o.Lines)";

    [Theory]
    [InlineData("Dto Load(int x) => new() { X = x };")]
    [InlineData("async Task<List<Dto>> M(Task<Dto[]> all) => (await all).Where(dto => dto != null).ToList();")]
    [InlineData("IReadOnlyList<Dto> M(Dto[] all, Dto one) => [.. all, one];")]
    [InlineData("int M(Dto[] all) { foreach (var dto in all) return dto.X; return 0; }")]
    [InlineData("Dictionary<int, Dto> byId = []; Dto M() => byId.TryGetValue(1, out var dto) ? dto : null;")]
    [InlineData(
        "interface IStore { Dto Load(); } class Store : IStore { public Dto Load() => null; } IStore M() => new Store();"
    )]
    [InlineData("""string M(Dto one) { ArgumentNullException.ThrowIfNull(one); return $"{one}" + one; }""")]
    [InlineData("bool M(Dto one) => one is { X: 1 } && (one ?? new Dto()).Name is null;")]
    [InlineData("IEnumerable<Dto> M(Dto[] all, IList<Dto> some) => all.Concat(some.OrderBy(dto => dto.X));")]
    [InlineData("Dto M(List<Dto> all) => all.FirstOrDefault() ?? throw new KeyNotFoundException();")]
    [InlineData("object[] M(Dto one) => [one.X, one.Name];")]
    public async Task Values_that_keep_their_static_type_are_closed(string members) =>
        await AssertClosedAsync(await SandboxOf($"{SimpleDto}class C {{ {members} }}"));

    [Theory]
    [InlineData("object M(Dto one) => one;", "a conversion to 'object'")]
    [InlineData("IEnumerable<object> M(List<Dto> all) => all;", "a conversion to 'IEnumerable<object>'")]
    [InlineData("class Order { public Dto Dto; } object M(Order order) => order;", "a conversion to 'object'")]
    [InlineData("T Id<T>(T any) => any; Dto M(Dto one) => Id(one);", "the generic 'Id'")]
    [InlineData("record Command(Dto Dto);", "'Command', whose equality takes it in")]
    [InlineData("class Page : List<Dto>;", "the base type 'List'")]
    [InlineData("IList<Dto> M() => default(ArraySegment<Dto>);", "a conversion to 'IList<Dto>'")]
    [InlineData("IList<Dto> M(IEnumerable<Dto> all) => (IList<Dto>)all;", "a conversion to 'IList<Dto>'")]
    [InlineData("Type M() => typeof(Dto);", "a 'typeof'")]
    [InlineData("bool M(Dto one) => one is object any;", "a pattern")]
    [InlineData("void M(Dto[] all) { foreach (object any in all) { } }", "code that it has no case for")]
    [InlineData("Dto Load() => null; Func<object> M() => Load;", "code that it has no case for")]
    [InlineData("int M(Dto one) => new { one }.one.X;", "code that it has no case for")]
    public async Task A_value_that_loses_its_static_type_ends_the_proof(string members, string place) =>
        await AssertOnlyRetiredAsync(await SandboxOf($"{SimpleDto}class C {{ {members} }}"), place);

    [Theory]
    [InlineData("X == o.X && Size.Equals(o.Size)", "")]
    [InlineData(SameLines, Lines)]
    [InlineData(SameLines, Lines + " void Reset() => Lines = Enumerable.Range(0, X).ToList();")]
    [InlineData(
        Simple + " && (Lines == o.Lines || Lines != null && o.Lines != null && Lines.SequenceEqual(o.Lines))",
        "public List<int> Lines;"
    )]
    public async Task A_chain_of_comparisons_that_cannot_throw_is_closed(string comparison, string members) =>
        await AssertClosedAsync(await SandboxOf(Equality(comparison, Hash + members)));

    [Fact]
    public async Task A_chain_of_early_returns_is_closed()
    {
        const string Method = """
            public override bool Equals(object obj)
            {
                if (obj is not Dto o) return false;
                if (X != o.X || Name != o.Name) return false;
                return true;
            }
            """;

        await AssertClosedAsync(await SandboxOf(Dto(Method + Hash)));
    }

    [Theory]
    [InlineData("X == o.X && Size == o.Size", "", "the comparison of 'Size'")]
    [InlineData("X == o.X && Name?.Trim() == o.Name?.Trim()", "", "an Equals that is no plain")]
    [InlineData("X == o.X && Name.Equals(o.Name)", "", "an Equals that is no plain chain")]
    [InlineData(SameLines, Lines + " void Reset(List<int> all) => Lines = all;", "an Equals that is no plain chain")]
    [InlineData(Simple + " && Equals(Next, o.Next)", "public Dto Next { get; set; }", "the comparison of 'Next'")]
    [InlineData(Simple, "[System.Diagnostics.DebuggerHidden] public int Old { get; set; }", "an attribute")]
    [InlineData(
        Simple + " && Enumerable.SequenceEqual(Bits, o.Bits)",
        "public int[] Bits { get; } = [];",
        "the comparison of 'Bits'"
    )]
    [InlineData(Simple + " && Half == o.Half", "public int Half => 10 / X;", "an Equals that is no plain chain")]
    [InlineData(
        SameLines,
        "public List<int> Lines { get; } = new None(); class None { public static implicit operator List<int>(None _) => null; }",
        "an Equals that is no plain chain"
    )]
    [InlineData(Simple, "public static bool Equals(Dto a, Dto b) => true;", "a further overload of Equals")]
    [InlineData(SameLines, Lines + " class Page<T> : List<T>;", "the comparison of 'Lines'")]
    [InlineData(Simple, "\n#pragma warning disable CS0169\nint unused;", "a directive in the type")]
    [InlineData(
        Simple,
        "public static bool operator ==(Dto a, Dto b) => Equals(a, b) ? true : a is null || b is null ? false : throw new Exception(); public static bool operator !=(Dto a, Dto b) => !(a == b);",
        "an operator that does more"
    )]
    [InlineData(Simple + " && Equals(Any, o.Any)", "public object Any { get; set; }", "the comparison of 'Any'")]
    public async Task Any_other_Equals_ends_the_proof(string comparison, string members, string place) =>
        await AssertOnlyRetiredAsync(await SandboxOf(Equality(comparison, Hash + members)), place);

    [Theory]
    [InlineData("struct Dto")]
    [InlineData("class Dto : IMarker")]
    public async Task Any_other_type_ends_the_proof(string header)
    {
        var members =
            "public override bool Equals(object obj) => obj is Dto o && X == o.X && (Name == null || Name == o.Name);";
        var before = await SandboxOf(Dto(members + Hash, header) + "public interface IMarker;");

        var after = await before.FormatAsync("ASL1002");

        Assert.Equal(before["Lib.cs"] + before["Tests.cs"], after["Lib.cs"] + after["Tests.cs"]);
    }

    [Theory]
    [InlineData("Assert.NotEqual(new Dto(), Make());")]
    [InlineData("Assert.True(Make().Equals(new Dto { X = 1 }));")]
    [InlineData("Assert.Equal(new[] { Make() }, new List<Dto> { Make() });")]
    [InlineData("Assert.Contains(Make(), new List<Dto> { Make() });")]
    [InlineData(Check + "Assert.NotNull(Make()); Assert.NotSame(Make(), Make()); Assert.Single(new[] { Make() });")]
    [InlineData(Check + "Assert.Throws<IndexOutOfRangeException>(() => Array.Empty<Dto>()[0]);")]
    public async Task Plain_checks_are_closed(string body) => await AssertClosedAsync(await SandboxOf(SimpleDto, body));

    [Theory]
    [InlineData("Assert.Equal(new[] { Make() }, new[] { 1 }.Select(_ => Make()));")]
    [InlineData("Assert.Equal((Make(), 1), (Make(), 1));")]
    public async Task Any_other_check_ends_the_proof(string body) =>
        await AssertOnlyRetiredAsync(await SandboxOf(SimpleDto, body), "an assertion on something other");

    [Fact]
    public async Task A_check_with_options_ends_the_proof() =>
        await AssertOnlyRetiredAsync(
            await SandboxOf(SimpleDto, Check + "Assert.Equal(Make(), Make(), (a, b) => a.X == b.X);"),
            "'Equal'"
        );

    [Theory]
    [InlineData("public Dto() => X = ++made; static int made;", Check)]
    [InlineData("public int Turn { get; } = ++made; static int made;", Check)]
    [InlineData(
        "static int made; public static Dto Next => new() { X = ++made };",
        "Assert.Equal(Dto.Next, Dto.Next);"
    )]
    [InlineData(
        "",
        "List<int> all = [1]; Assert.Equal(new Dto { X = all[^1] }, Enumerable.Repeat(new Dto(), 1).First());"
    )]
    [InlineData("", "var n = 0.5; Assert.Equal(new Dto { Name = $\"{n}\" }, Enumerable.Repeat(new Dto(), 1).First());")]
    [InlineData("", "var one = Make(); Assert.True(one.Equals(new Dto { X = 1 }), $\"{one.X++}\");")]
    public async Task Code_that_would_run_in_another_order_ends_the_proof(string members, string body) =>
        await AssertOnlyRetiredAsync(
            await SandboxOf(Equality(Simple, Hash + members), body),
            "an assertion whose parts would run in another order"
        );

    [Fact]
    public async Task A_setter_that_only_fills_a_field_is_closed()
    {
        const string Members = "int total; public int Total { get => total; set => total = value; }";
        const string Body = "Assert.Equal(new Dto { Total = 1 }, Enumerable.Repeat(new Dto(), 1).First());";

        await AssertClosedAsync(await SandboxOf(Equality(Simple, Hash + Members), Body));
    }

    [Fact]
    public async Task A_constructor_that_only_fills_its_object_is_closed()
    {
        const string Members = "public Dto() { } public Dto(int x) { X = x; Tags = new List<int>(); }";

        await AssertClosedAsync(await SandboxOf(Equality(Simple, Hash + Members), "Assert.Equal(new Dto(1), Make());"));
    }

    [Theory]
    [InlineData("var task = Later(); await task; async Task Later() { await Task.Yield(); " + Check + " }")]
    [InlineData("var all = Later(); _ = all.Count(); IEnumerable<int> Later() { " + Check + " yield return 1; }")]
    [InlineData(Check + "_ = typeof(Xunit.Sdk.EqualException);")]
    public async Task A_failure_that_other_code_may_see_ends_the_proof(string body) =>
        await AssertOnlyRetiredAsync(await SandboxOf(SimpleDto, body), "an assertion whose failure other code may see");

    [Theory]
    [InlineData(nameof(Library.NUnit4), "Assert.That(new Dto(), Is.Not.EqualTo(new Dto { X = 1 }));")]
    [InlineData(nameof(Library.TUnit), "await TUnit.Assertions.Assert.That(new Dto()).IsEqualTo(new Dto());")]
    [InlineData(nameof(Library.FluentAssertions7), "new Dto().Should().Be(new Dto());")]
    public async Task The_plain_checks_of_other_libraries_are_closed(string name, string body)
    {
        var library = Library.Named(name);

        await AssertClosedAsync(await Sandbox.OfAsync(SimpleDto, Test(library, body), library));
    }

    [Theory]
    [InlineData("public void Add(int x) => Assert.Equal(new Dto(), new Dto());", "")]
    [InlineData(
        "public void Run() => Assert.Equal(new Dto(), new Dto());",
        "interface IRun { void Run(); } class Sub : Tests, IRun;"
    )]
    [InlineData(
        "",
        "partial class Checks { partial void Run(); partial void Run() => Assert.Equal(new Dto(), new Dto()); void Try() { try { Run(); } catch { } } }"
    )]
    [InlineData(
        "public void Run() => Assert.Equal(new Dto(), new Dto());",
        "interface IRun { void Run(); } class Mid : Tests; class Sub : Mid, IRun;"
    )]
    public async Task A_helper_that_is_called_without_its_name_ends_the_proof(string helper, string types)
    {
        var before = await Sandbox.OfAsync(SimpleDto, TestClass(Library.Xunit2, [helper]) + types, Library.Xunit2);

        await AssertOnlyRetiredAsync(before, "an assertion whose failure other code may see");
    }

    [Theory]
    [InlineData("!(a == b)", true)]
    [InlineData("!Equals(a, b)", true)]
    [InlineData("Equals(a, b) == false", false)]
    public async Task An_inequality_is_plain_if_it_only_negates(string unequal, bool isClosed)
    {
        var operators = $"""
            public static bool operator ==(Dto a, Dto b) => Equals(a, b);
            public static bool operator !=(Dto a, Dto b) => {unequal};
            """;

        var plain = await MoveOutcome.OfAsync(await SandboxOf(Equality(Simple, Hash + operators)));

        Assert.Equal(isClosed, !plain.KeepsEquals);
    }

    [Fact]
    public async Task A_type_in_the_namespace_of_a_library_ends_the_proof()
    {
        var production = SimpleDto.Replace(
            "public class Dto",
            "namespace Microsoft.Extensions.Configuration; public class Dto"
        );

        await AssertOnlyRetiredAsync(
            await Sandbox.OfAsync(
                production,
                "using Microsoft.Extensions.Configuration;"
                    + Test(Library.Xunit2, "Assert.Equal(new Dto(), new Dto());"),
                Library.Xunit2
            ),
            "a type that is no plain class"
        );
    }

    [Fact]
    public async Task A_mock_of_a_list_ends_the_proof()
    {
        var tests = Test(Library.Xunit2, "Assert.Equal(new Dto(), new Dto()); _ = new Moq.Mock<List<int>>();");

        await AssertOnlyRetiredAsync(
            await Sandbox.OfAsync(SimpleDto, tests, new Setup(Library.Xunit2, Library.Moq)),
            "a mock of a list"
        );
    }

    [Fact]
    public async Task An_assertion_that_is_never_awaited_stays()
    {
        var tests = Test(Library.TUnit, "TUnit.Assertions.Assert.That(new Dto()).IsEqualTo(new Dto { X = 1 });");

        var retired = await MoveOutcome.OfRetiringAsync(await Sandbox.OfAsync(SimpleDto, tests, Library.TUnit));

        Verify.Holds("the assertion is never awaited", retired.Said);
    }

    [Fact]
    public async Task A_hash_that_reads_private_state_ends_the_proof()
    {
        const string Salted = "static readonly int Salt = 7; public override int GetHashCode() => Salt;";

        await AssertOnlyRetiredAsync(await SandboxOf(Equality(Simple, Salted)), "a hash that uses more");
    }

    [Theory]
    [InlineData("public delegate Key<Dto> Maker();")]
    [InlineData("public class User<T> where T : Key<Dto>;")]
    [InlineData("public class Names { public string Of => nameof(Key<Dto>); }")]
    public async Task A_constraint_keeps_IEquatable_wherever_its_type_is_named(string declaration)
    {
        const string Members = """
            public override bool Equals(object obj) => Equals(obj as Dto);
            public bool Equals(Dto o) => o != null && X == o.X && Name == o.Name;
            """;
        var production =
            Dto(Members + Hash, "class Dto : IEquatable<Dto>") + "public class Key<T> where T : IEquatable<T>;";

        var retired = await MoveOutcome.OfRetiringAsync(await SandboxOf(production + declaration));

        Verify.Holds("an 'IEquatable' constraint needs it", retired.Said);
    }

    [Fact]
    public async Task A_second_implementation_of_IEquatable_keeps_Equals()
    {
        const string Members = """
            public override bool Equals(object obj) => obj is Dto o && Equals(o);
            public bool Equals(Dto o) => o != null && X == o.X && Name == o.Name;
            bool IEquatable<Dto>.Equals(Dto o) => true;
            """;

        var retired = await MoveOutcome.OfRetiringAsync(
            await SandboxOf(Dto(Members + Hash, "class Dto : IEquatable<Dto>"))
        );

        Verify.Holds("a further 'IEquatable.Equals'", retired.Said);
    }

    [Fact]
    public async Task A_wildcard_is_not_mended_unasked_where_that_takes_a_function()
    {
        var production = Equality("X == o.X && (Name == null || o.Name == null || Name == o.Name)", Hash);
        var before = await SandboxOf(production, Check + "Assert.NotEqual(new Dto(), Make());");

        var after = await before.FormatAsync("ASL1002");

        Assert.Equal(before["Lib.cs"] + before["Tests.cs"], after["Lib.cs"] + after["Tests.cs"]);
    }

    private static async Task AssertClosedAsync(Sandbox before)
    {
        var plain = await MoveOutcome.OfAsync(before);

        Assert.False(plain.After["Lib.cs"].Contains("bool Equals", StringComparison.Ordinal), plain.Said);
        Assert.Equal(await before.VerdictsAsync(), await plain.After.VerdictsAsync());
    }

    private static async Task AssertOnlyRetiredAsync(Sandbox before, string place)
    {
        var plain = await MoveOutcome.OfAsync(before);
        var retired = await MoveOutcome.OfRetiringAsync(before);

        Assert.Equal(before["Lib.cs"] + before["Tests.cs"], plain.After["Lib.cs"] + plain.After["Tests.cs"]);
        Verify.Holds(
            $"only 'assertlint retire' or the action \"Retire Equals\" deletes: the proof ends with {place}",
            plain.Said
        );
        Assert.False(retired.KeepsEquals, retired.Said);
    }
}
