using System.Collections;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.Data;
using System.Dynamic;
using System.Globalization;
using System.Net;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Newtonsoft.Json.Linq;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime;

public class PatternTests
{
    private static readonly Dictionary<string, Func<int, object>> Makers = new()
    {
        ["decimal"] = n => 3m + n,
        ["Guid"] = n => new Guid(n, 0, 0, new byte[8]),
#if NET
        ["Half"] = n => (Half)n,
        ["Int128"] = n => (Int128)n,
        ["Rune"] = n => new Rune('a' + n),
#endif
        ["BigInteger"] = n => BigInteger.Pow(10, 40) + n,
        ["nint"] = n => (nint)n,
        ["Index"] = n => new Index(n),
        ["Complex"] = n => new Complex(1, n),
        ["struct with a private field"] = n => new Secret(n),
        ["FileInfo"] = n => new FileInfo($"f{n}"),
        ["DirectoryInfo"] = n => new DirectoryInfo($"d{n}"),
        ["Uri fragment"] = n => new Uri($"http://example.com/#{n}"),
        ["Uri user"] = n => new Uri($"http://u{n}@example.com/"),
        ["Type"] = n => n == 1 ? typeof(int) : typeof(long),
        ["CultureInfo"] = n => new CultureInfo(n == 1 ? "de-DE" : "fr-FR"),
        ["XElement"] = n => new XElement("a", new XAttribute("n", n)),
        ["Exception"] = n => new InvalidOperationException("outer", new FormatException($"{n}")),
        ["Version"] = n => new Version(1, n),
        ["IPAddress"] = n => new IPAddress(n),
        ["StringBuilder"] = n => new StringBuilder(n * 100).Append(n),
        ["Regex"] = n => new Regex($"{n}"),
        ["abstract member"] = n => new Box<Figure>(new Circle(n)),
        ["JsonElement"] = n => JsonDocument.Parse($$"""{"n":{{n}}}""").RootElement,
        ["JsonNode"] = n => new JsonObject { ["n"] = new JsonArray(n) },
        ["JObject"] = n => JObject.Parse($$"""{"n":{{n}}}"""),
        ["Equals that is always true"] = n => new Stubborn(true) { Value = n },
        ["Equals that is always false"] = n => new Stubborn(false) { Value = n },
        ["dictionary of lists"] = n => new Dictionary<int, List<string>> { [1] = [$"{n}"] },
        ["KeyValuePair"] = n => new KeyValuePair<int, List<int>>(1, [n]),
        ["long tuple"] = n => (1, 2, 3, 4, 5, 6, 7, 8, new List<int> { n }),
        ["Tuple"] = n => Tuple.Create(new List<int> { n }),
        ["own type, struct"] = n => new Angle(n),
        ["own type, class"] = n => new Ratio(n),
        ["list node"] = n => Node.Chain(3, last: n),
        ["indexers and spans"] = n => new Indexed(n),
        ["ImmutableArray"] = n => n == 1 ? default : ImmutableArray<int>.Empty,
        ["Memory"] = n => new[] { 0, n }.AsMemory(1),
        ["ArraySegment"] = n => new ArraySegment<int>([0, n], 1, 1),
        ["IGrouping"] = n => new[] { 0 }.GroupBy(_ => n).Single(),
        ["ILookup"] = n => new[] { 0 }.ToLookup(_ => n),
        ["ExpandoObject"] = n => Expando(n),
        ["NameValueCollection"] = n => new NameValueCollection { { "a", "0" }, { "a", $"{n}" } },
        ["DataTable"] = n => new DataTable { Columns = { "a" }, Rows = { { n } } },
        ["Hashtable"] = n => new Hashtable { ["a"] = n },
        ["null values"] = n => new Dictionary<string, object?> { [$"{n}"] = null },
        ["collection that holds itself"] = n => SelfHolding(n),
        ["Lazy"] = n => new Lazy<int>(() => n),
        ["grid"] = n =>
            new[,]
            {
                { 0, 0 },
                { 0, n },
            },
        ["collection with a member"] = n => new Page { Number = n },
        ["set"] = n => new HashSet<string> { "a", $"{n}" },
        ["hidden member"] = n => new Hiding { Value = $"{n}" },
    };

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_value_matches_its_copy_and_no_other(string kind)
    {
        var make = Makers[kind];
        HoldAmongMany(
            Yes(make(1), make(1)),
            No(make(1), make(2)),
            No(make(2), make(1)),
            No(null, make(1)),
            No(make(1), null),
            No("other", make(2))
        );
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Verdicts_stay_the_same_once_a_comparison_is_compiled(string kind)
    {
        var many = Many(1);
        Hold(
            Yes(Many(1), many),
            No(Many(2), many),
            Yes(Enumerable.Reverse(Many(1)).ToList(), IsEquivalentTo(many).InAnyOrder()),
            No(Many(2), IsEquivalentTo(many).InAnyOrder())
        );

        object[] Many(int last) =>
            [.. Enumerable.Range(0, 600).Select(index => Boxed(index, Makers[kind](index == 599 ? last : 1)))];

        static object Boxed(int index, object value) =>
            Activator.CreateInstance(
                typeof(Numbered<>).MakeGenericType(value is Type or JsonNode ? typeof(object) : value.GetType()),
                index,
                value
            )!;
    }

    [Fact]
    public void Numbers_match_by_value() =>
        HoldAmongMany(
            Yes(1L, 1),
            Yes(1.0, (byte)1),
            Yes(9.99, 9.99m),
            Yes(9.99f, 9.99),
            Yes(-0.0, 0.0),
            Yes(1.0m, 1.00m),
            Yes(float.NaN, double.NaN),
            Yes(BigInteger.Pow(2, 80), Math.Pow(2, 80)),
            No((1L << 53) + 1, (double)(1L << 53)),
            No(ulong.MaxValue, -1),
            No(16777217, 16777216f),
            No(double.PositiveInfinity, decimal.MaxValue),
            No(double.NaN, 0),
            No(0.1 + 0.2, 0.3m),
            No(true, 1),
            No('a', 97),
            No(97, 'a'),
            No(Colour.Green, 1),
            No(1, Colour.Green),
            No("1", 1)
        );

    [Fact]
    public void Times_match_by_ticks_and_kind()
    {
        var utc = new DateTime(2024, 5, 17, 0, 0, 0, DateTimeKind.Utc);
        HoldAmongMany(
            Yes(utc, new DateTime(utc.Ticks)),
            No(utc, new DateTime(utc.Ticks, DateTimeKind.Local)),
            No(utc, utc.AddTicks(1)),
            Yes(new DateTimeOffset(utc), new DateTimeOffset(utc).ToOffset(TimeSpan.FromHours(2)))
        );
    }

    [Fact]
    public void Delegates_streams_and_tasks_match_by_reference()
    {
        using MemoryStream one = new(),
            other = new();
        HoldAmongMany(
            Yes(one, one),
            No(one, other),
            No(new TaskCompletionSource<int>().Task, new TaskCompletionSource<int>().Task),
            No(new Action(one.Flush), new Action(other.Flush))
        );
    }

    [Fact]
    public void Collections_match_by_their_items() =>
        HoldAmongMany(
            Yes(new List<long> { 1, 2 }, new[] { 1, 2 }),
            No(new[] { 1, 2 }, new[] { 2, 1 }),
            Yes(new HashSet<int> { 1, 2 }, new[] { 2, 1 }),
            Yes(new[] { 1, 2 }, new HashSet<int> { 2, 1 }),
            No(new[] { 1, 1, 2 }, new HashSet<int> { 2, 1 }),
            No(new[] { 1, 1, 2 }, IsSequence(1, 2, 2).InAnyOrder()),
            Yes(new[] { 1, 5 }, IsSequence(IsPositive(), 1).InAnyOrder()),
            No("ab", new[] { 'a', 'b' }),
            No(new[] { 'a', 'b' }, "ab"),
            No(new int[2, 3], new int[3, 2]),
            No(new int[2, 2], new int[4]),
            Yes((1, 2), new[] { 1, 2 }),
            No((1, 2), IsEquivalentTo((2, 1)).InAnyOrder()),
            Yes(new Page { 1 }, new[] { 1 }),
            No(new[] { 1 }, new Page { 1 }),
            No(new Page { 1 }, new Page { 2 })
        );

    [Fact]
    public void Keys_pair_one_to_one_by_the_actual_comparer()
    {
        var loose = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["a"] = 1, ["b"] = 1 };
        HoldAmongMany(
            Yes(loose, new { B = 1, A = 1 }),
            No(loose, new { a = 1, A = 1 }),
            Yes(new ReadOnlyDictionary<string, int>(loose), new { B = 1, A = 1 }),
            Yes(new SortedDictionary<string, int>(loose, StringComparer.OrdinalIgnoreCase), new { B = 1, A = 1 }),
            No(new Dictionary<string, int> { ["A"] = 1, ["b"] = 1 }, loose),
            Yes(new Dictionary<long, int> { [1] = 2 }, new Dictionary<int, int> { [1] = 2 }),
            No(new Address(), loose)
        );
    }

    [Fact]
    public void Objects_match_by_type_and_members() =>
        HoldAmongMany(
            No(new RushOrder(), new Order()),
            No(new Box<Figure>(new Square(1)), new Box<Figure>(new Circle(1))),
            Yes(new Order(), new { Id = 1, Address = new { Zip = "1000" } }),
            No(new Order(), new { Idd = 1 }),
            No(new Order(), new { Address = (object?)null }),
            Yes(new DateTime(2024, 1, 1), new { Year = 2024 }),
            Yes(new Outcome(null), new Outcome(null)),
            No(new Outcome(null), new Outcome("a")),
            No(new Outcome(null), new { Value = !IsString() }),
            Yes(
                JObject.Parse("""{"d":"2024-05-17T12:00:00Z"}"""),
                JsonNode.Parse("""{ "d" : "2024-05-17T12:00:00Z" }""")
            ),
            No(JsonNode.Parse("""{"a":1,"a":1}"""), new { a = 1 })
        );

    [Fact]
    public void A_class_with_nothing_to_compare_is_an_error() =>
        Assert.Contains(
            "Value has no public members",
            Assert
                .Throws<InvalidOperationException>(() => Compare.All(new Box<object>(new()), new Box<object>(new())))
                .Message
        );

    private static ExpandoObject Expando(int value)
    {
        var expando = new ExpandoObject();
        ((IDictionary<string, object?>)expando)["a"] = value;
        return expando;
    }

    private static List<object> SelfHolding(int value)
    {
        var list = new List<object>();
        list.AddRange([list, value]);
        return list;
    }

    private sealed record Outcome(string? Text)
    {
        public string Value => Text ?? throw new InvalidOperationException();
    }

    private readonly struct Secret(int value)
    {
        public int Reveal() => value;
    }

    private readonly record struct Angle(double Value)
    {
        public Angle Opposite => new(Value + 180);
    }

    private sealed class Ratio(double value)
    {
        public double Value => value;

        public Ratio Inverse => new(1 / value);
    }

    private sealed class Indexed(int value)
    {
        public int Value => value;

        public Span<int> Span => new int[value];

        public int this[int index] => index;

        public int this[string key] => key.Length;
    }

    private sealed class Stubborn(bool verdict)
    {
        public int Value { get; init; }

        public override bool Equals(object? obj) => verdict;

        public override int GetHashCode() => throw new NotSupportedException();
    }

    private sealed class Page : List<int>
    {
        public int Number { get; init; }
    }

    private class Hidden
    {
        public Guid Value { get; } = Guid.Empty;
    }

    private sealed class Hiding : Hidden
    {
        public new string? Value { get; init; }
    }
}
