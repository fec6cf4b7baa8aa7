using System.Text.Json;
using System.Text.Json.Serialization;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime;

/// <summary>JSON against a DTO goes by what System.Text.Json writes for that DTO.</summary>
public class JsonContractTests
{
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);

    private static readonly Dictionary<string, Func<int, object>> Makers = new()
    {
        ["discriminator"] = n => new Box<Happening>(n == 1 ? new Placed(1) : new Cancelled(1)),
        ["discriminator of an interface"] = n => new Box<IPet>(n == 1 ? new Cat("a") : new Dog("a")),
        ["base type with no discriminator"] = n => new Box<Note>(n == 1 ? new Note("a") : new Memo("a")),
        ["default that is left out"] = n => new Sparse(n - 1),
        ["keys that are bools"] = n => new Dictionary<bool, int> { [n == 1] = 1 },
        ["extension data"] = n => new Extended { More = { ["trace"] = n } },
        ["field that is left out"] = n => new WithFields { Id = n, Raw = 5 },
        ["field that is included"] = n => new WithFields { Included = n },
        ["private member that is included"] = n => new WithSecret(n),
        ["converter on a type"] = n => new Box<Sku>(new Sku(n)),
        ["converter on a member"] = n => new Stock(new Count(n)),
        ["numbers as strings"] = n => new Quoted(n),
        ["Version"] = n => new Box<Version>(new(1, n)),
        ["memory of bytes"] = n => new Box<ReadOnlyMemory<byte>>(new[] { (byte)n }),
        ["class with no state"] = n => new Numbered<Ping>(n, new()),
        ["collection with a member"] = n => new Box<Page>([n]),
#if NET
        ["enum with names of its own"] = n => new Box<Shade>((Shade)n),
        ["member that is only read"] = n => new Login($"{n}", Password: "secret"),
#endif
    };

    [JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
    [JsonDerivedType(typeof(Cat), 1)]
    [JsonDerivedType(typeof(Dog), 2)]
    private interface IPet;

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void JSON_matches_the_value_that_it_was_written_from_and_no_other(string kind)
    {
        var make = Makers[kind];
        HoldAmongMany(Yes(Json(make(1)), Written(make(1))), No(Json(make(1)), Written(make(2))));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void So_it_does_among_many_in_any_order(string kind)
    {
        List<object> values = [.. Enumerable.Range(0, 12).Select(n => Makers[kind](1 + (n % 2)))];
        var reversed = Json(Enumerable.Reverse(values));

        Hold(Yes(reversed, IsJson(IsEquivalentTo(values).IgnoringTypes().InAnyOrder())));
    }

    [Fact]
    public void A_key_that_the_contract_leaves_out_still_counts_where_it_is_there() =>
        Hold(No("""{"id":0,"included":0,"raw":1}""", Written(new WithFields { Raw = 2 })));

    [Fact]
    public void A_typed_pattern_follows_the_contract_too()
    {
        var one = new Count(1);
        Hold(
            Yes(Json(new Quoted(7)), IsJson(HasMembers(() => new Quoted(7)))),
            No(Json(new Quoted(7)), IsJson(HasMembers(() => new Quoted(8)))),
            Yes(Json(new Stock(one)), IsJson(HasMembers(() => new Stock(one)))),
            No(Json(new Box<Happening>(new Placed(1))), IsJson(HasMembers(() => new Box<Happening>(new Cancelled(1))))),
            Yes(
                """{"value":[{"number":1}]}""",
                IsJson(HasMembers(() => new Box<HashSet<Count>>(new HashSet<Count> { one })))
            )
        );
    }

    [Fact]
    public void Enums_of_two_types_match_by_name_when_types_are_ignored() =>
        HoldAmongMany(
            Yes(FileMode.Open, IsEquivalentTo(System.Data.ConnectionState.Open).IgnoringTypes()),
            No(FileMode.CreateNew, IsEquivalentTo(System.Data.ConnectionState.Open).IgnoringTypes()),
            No(FileMode.Open, System.Data.ConnectionState.Open),
            Yes(
                Enumerable.Repeat(FileMode.Open, 12),
                IsEquivalentTo(Enumerable.Repeat(System.Data.ConnectionState.Open, 12)).IgnoringTypes().InAnyOrder()
            )
        );

    private static string Json(object value) => JsonSerializer.Serialize(value, Web);

    private static Matcher Written(object value) => IsJson(IsEquivalentTo(value).IgnoringTypes());

    [JsonDerivedType(typeof(Placed), "placed")]
    [JsonDerivedType(typeof(Cancelled), "cancelled")]
    private abstract record Happening;

    private sealed record Placed(int Id) : Happening;

    private sealed record Cancelled(int Id) : Happening;

    private sealed record Cat(string Name) : IPet;

    private sealed record Dog(string Name) : IPet;

    [JsonDerivedType(typeof(Memo), "memo")]
    private record Note(string Text);

    private sealed record Memo(string Text) : Note(Text);

    private sealed record Sparse([property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] int Count);

    private sealed class Ping;

    private sealed class Page : List<int>
    {
        public int Number { get; init; } = 3;
    }

    private sealed class Extended
    {
        public string Title { get; init; } = "a";

        [JsonExtensionData]
        public Dictionary<string, object> More { get; init; } = [];
    }

    private sealed class WithFields
    {
        public int Raw;

        [JsonInclude]
        public int Included;

        public int Id { get; init; }
    }

    private sealed class WithSecret(int secret)
    {
        public int Id { get; init; }

        [JsonInclude]
        internal int Secret { get; } = secret;
    }

    [JsonConverter(typeof(AsText<Sku>))]
    private sealed record Sku(int Number);

    private sealed record Count(int Number);

    private sealed record Stock([property: JsonConverter(typeof(AsText<Count>))] Count Count);

    [JsonNumberHandling(JsonNumberHandling.WriteAsString)]
    private sealed record Quoted(long Id);

    private sealed class AsText<T> : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue($"{value}");
    }

#if NET
    private sealed record Login(
        string User,
        [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWriting)] string Password
    );

    [JsonConverter(typeof(JsonStringEnumConverter<Shade>))]
    private enum Shade
    {
        [JsonStringEnumMemberName("dark-red")]
        DarkRed = 1,

        [JsonStringEnumMemberName("light-red")]
        LightRed,
    }
#endif
}
