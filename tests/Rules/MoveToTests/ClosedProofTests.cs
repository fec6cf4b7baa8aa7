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
