using System.Collections;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime;

/// <summary>Whatever a caller can see of an object counts, and what only serves the object does not.</summary>
public class VisibleStateTests
{
    private static readonly Stream[] Streams = [new MemoryStream([1]), new MemoryStream([2])];

    private static readonly Dictionary<string, Func<int, object>> Makers = new()
    {
        ["span"] = n => new Packet([(byte)n]),
        ["span of a struct"] = n => new Word($"{n}"),
        ["indexer with a setter"] = n => new Settings { ["a"] = n },
        ["indexer beside members"] = n => new Sheet { Title = "a", [1] = n },
        ["indexer with no setter"] = n => new Table(n),
        ["indexer that calls an override"] = n => new Squares(n),
        ["indexer of a collection that takes a name"] = n => new Cells($"column {n}"),
        ["record with a private stream"] = n => new Upload(Streams[n - 1]),
        ["private sequence that must not be read"] = n => new Report { Id = n },
        ["endless getter that grows"] = n => new Power(System.Numerics.BigInteger.Pow(7, 30) + n),
        ["empty anonymous object"] = n => new Numbered<object>(n, new { }),
        ["indexer that asks a private store"] = n => new Registry(n),
        ["explicit member"] = n => new Owned(n),
        ["explicit member alone"] = n => new OnlyOwned(n),
        ["member hidden by new"] = n => new Labelled { Size = "big", Inches = n },
        ["private list behind Equals"] = n => new Cart().Add($"{n}"),
        ["internal member of a record"] = n => new Charge { Total = n },
        ["record with a private list"] = n => new Basket([$"{n}"]),
        ["record that is only a private list"] = n => new Tags([$"{n}"]),
        ["record with a Lazy"] = n => new Invoice(n),
        ["enumerable struct with a private error"] = n => new Outcome($"{n}"),
        ["value that wraps a delegate"] = n => new Rule(n == 1 ? char.IsDigit : char.IsLetter),
        ["value that wraps a lambda over a variable"] = n => new Rule(letter => letter > n),
        ["value that wraps a strategy"] = n => new Schedule(new Clock(n)),
        ["parent that is made anew"] = n => new Folder($"{n}/a/b/c"),
        ["parent beside an endless getter"] = n => new Branch([n, 0, 0]),
        ["two types that make each other"] = n => new Celsius(n),
        ["FormattableString"] = n => (FormattableString)$"id = {n}",
#if NET
        ["inline array"] = n => new Box<Four>(Four.EndingIn(n)),
#endif
    };

    public interface ITenant
    {
        int Tenant { get; }
    }

    private interface IClock
    {
        int Tick();
    }

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_value_matches_its_copy_and_no_other(string kind)
    {
        var make = Makers[kind];
        HoldAmongMany(Yes(make(1), make(1)), No(make(1), make(2)), No(make(2), make(1)));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_verdict_stays_once_the_comparison_is_compiled(string kind)
    {
        Assert.True(Compare.All(Many(last: 1), Many(last: 1)).IsMatch);
        Assert.False(Compare.All(Many(last: 1), Many(last: 2)).IsMatch);

        object[] Many(int last) => [.. Enumerable.Range(1, 600).Select(n => Makers[kind](n == 600 ? last : 1))];
    }

    [Fact]
    public void A_cache_a_counter_or_a_service_does_not_make_equal_values_differ()
    {
        var asked = new Memo();
        _ = asked[3];
        var edited = new Settings { ["a"] = 2 };
        edited["a"] = 1;
        var observed = new Cart();
        observed.Changed += (_, _) => { };
        var read = new Cached("a");
        _ = read.GetHashCode();

        Hold(
            Yes(asked, new Memo()),
            Yes(edited, new Settings { ["a"] = 1 }),
            Yes(observed, new Cart()),
            Yes(read, new Cached("a")),
            Yes(new Timed(new Clock(1)), new Timed(new Clock(2))),
            Yes(new Secretive(1), new Secretive(2))
        );
    }

    [Fact]
    public void A_rule_lifts_what_would_show_the_same_state_again() =>
        Hold(
            Yes(new Cart().Add("a"), IsEquivalentTo(new Cart().Add("b"), MatchRules.For<Cart>().Only(c => c.Id))),
            Yes(new Packet([1]), IsEquivalentTo(new Packet([1, 2]), MatchRules.For<Packet>().Ignore(p => p.Length))),
            Yes(new Owned(1), IsEquivalentTo(new Owned(2), MatchRules.For<Owned>().Only(o => o.Name))),
            Yes(new Owned(1), IsEquivalentTo(new Owned(2), MatchRules.For<ITenant>().Ignore(o => o.Tenant))),
            Yes(new Owned(1) { Name = "a" }, IsEquivalentTo(new Owned(1), MatchRules.For<Owned>().Ignore(o => o.Name))),
            No(new Owned(1), IsEquivalentTo(new Owned(2), MatchRules.For<Owned>().Ignore(o => o.Name))),
            Yes(
                new Sheet { [1] = 1 },
                IsEquivalentTo(new Sheet { [1] = 2 }, MatchRules.For<Sheet>().Only(s => s.Title))
            ),
            No(
                new Sheet { [1] = 1 },
                IsEquivalentTo(new Sheet { [1] = 2 }, MatchRules.For<Sheet>().Ignore(s => s.Title))
            )
        );

    [Fact]
    public void Equals_is_no_witness_where_a_member_was_skipped() =>
        Hold(Yes(new Versioned { Name = "a", Note = "b" }, IsLike(new Versioned { Name = "a" })));

    [Fact]
    public void A_cycle_of_records_with_private_fields_ends()
    {
        Hold(Yes(Ring(1), Ring(1)), No(Ring(1), Ring(2)));

        static Link Ring(int mark)
        {
            var link = new Link { Mark = mark };
            link.Next = new Link { Next = link };
            return link;
        }
    }

    [Fact]
    public void A_getter_that_is_computed_from_a_loosened_member_is_not_followed() =>
        Hold(Yes(new Ratio(0.01), IsEquivalentTo(new Ratio(0.02), MatchRules.For<Ratio>().Within(r => r.Value, 0.1))));

    [Fact]
    public void The_message_names_the_private_field_and_says_why_it_counts() =>
        Assert.Equal(
            "The value has 1 mismatch:\n"
                + "  lines[0] does not match: expected \"ink\", got \"pen\"\n"
                + "    lines is not public in Cart, but counts because Equals says that the two differ",
            Compare.All(new Cart().Add("pen"), new Cart().Add("ink")).Message
        );

    [Fact]
    public void A_class_with_no_state_matches_its_own_class_only() =>
        Hold(Yes(new Box<object>(new Ping()), new Box<object>(new Ping())), No(new Ping(), new Pong()));

    [Fact]
    public void Across_types_the_visible_state_counts_as_far_as_names_reach() =>
        Hold(
            Yes(new { Items = new[] { "a" } }, IsEquivalentTo(new Basket(["a"])).IgnoringTypes()),
            No(new { Items = new[] { "b" } }, IsEquivalentTo(new Basket(["a"])).IgnoringTypes()),
            Yes(new { Name = (string?)null }, IsEquivalentTo(new Owned(1)).IgnoringTypes()),
            No(new { Name = (string?)null, Tenant = 2 }, IsEquivalentTo(new Owned(1)).IgnoringTypes()),
            Yes(new Packet([7]), new { Payload = new byte[] { 7 } }),
            Yes(new Owned(1), HasOnlyMembers(new { Name = IsNull() }))
        );

    [Fact]
    public void IsEqualTo_asks_Equals_even_of_the_same_object()
    {
        var never = new NeverEqual();
        Hold(No(never, IsEqualTo(never)), No(null, IsEqualTo(never)), Yes(null, IsEqualTo(null)));
    }

    private sealed class Ping;

    private sealed class Pong;

    private sealed class Packet(byte[] data)
    {
        public int Kind { get; init; }

        public int Length => data.Length;

        public ReadOnlySpan<byte> Payload => data;
    }

    private readonly struct Word(string text)
    {
        public Span<char> Letters => text.ToCharArray();

        public override bool Equals(object? obj) => obj is Word;

        public override int GetHashCode() => 0;
    }

    private sealed class Settings
    {
        private readonly Dictionary<string, int> values = [];
        private int edits;

        public int this[string key]
        {
            get => values[key];
            set => (values[key], edits) = (value, edits + 1);
        }
    }

    private sealed class Sheet
    {
        private readonly int[] cells = new int[3];

        public string? Title { get; init; }

        public int this[int index]
        {
            get => cells[index];
            set => cells[index] = value;
        }
    }

    private sealed class Table(int factor)
    {
        public string Name { get; } = "table";

        public int this[int index] => index * factor;
    }

    private abstract class Series
    {
        public int this[int index] => At(index);

        protected abstract int At(int index);
    }

    private sealed class Squares(int offset) : Series
    {
        protected override int At(int index) => (index * index) + offset;
    }

    private sealed class Cells(string column) : IEnumerable
    {
        private readonly Dictionary<string, int> byColumn = new() { [column] = 1 };

        public int this[string name] => byColumn[name];

        public IEnumerator GetEnumerator() => byColumn.Values.GetEnumerator();
    }

    private sealed record Upload
    {
        private readonly Stream content;

        public Upload(Stream content) => this.content = content;

        public bool CanRead => content.CanRead;
    }

    private sealed class Report
    {
        private readonly IEnumerable<int> rows = Enumerable.Range(0, 1).Select<int, int>(_ => throw new IOException());

        public int Id { get; set; }

        public int Sum() => rows.Sum();

        public override bool Equals(object? obj) => obj is Report other && Id == other.Id;

        public override int GetHashCode() => Id;
    }

    private sealed class Power(System.Numerics.BigInteger value)
    {
        public Power Squared => new(value * value);

        public string Digits => $"{value}";
    }

    private sealed class Registry(int offset)
    {
        private readonly Store store = new(offset);

        public int this[int key] => store.Get(key);

        private sealed class Store(int offset)
        {
            public int Count { get; } = 1;

            public int Get(int key) => key + offset;
        }
    }

    private sealed class Memo
    {
        private readonly Dictionary<int, int> known = [];

        public string Name { get; } = "squares";

        public int this[int index] => known.TryGetValue(index, out var square) ? square : known[index] = index * index;
    }

    private sealed class Owned(int tenant) : ITenant
    {
        public string? Name { get; init; }

        int ITenant.Tenant => tenant;
    }

    private sealed class OnlyOwned(int tenant) : ITenant
    {
        int ITenant.Tenant => tenant;
    }

    private class Measured
    {
        public int Size { get; protected set; }
    }

    private sealed class Labelled : Measured
    {
        public new string? Size { get; init; }

        internal int Inches
        {
            init => base.Size = value;
        }
    }

    private sealed class Cart
    {
        private readonly List<string> lines = [];

        public event EventHandler? Changed;

        public int Id { get; set; }

        public Cart Add(string line)
        {
            lines.Add(line);
            Changed?.Invoke(this, EventArgs.Empty);
            return this;
        }

        public override bool Equals(object? obj) =>
            obj is Cart other && Id == other.Id && lines.SequenceEqual(other.lines);

        public override int GetHashCode() => 0;
    }

    private sealed record Charge
    {
        public int Id { get; set; }

        internal int Total { get; set; }
    }

    private sealed record Basket
    {
        private readonly List<string> items;

        public Basket(List<string> items) => this.items = items;

        public IReadOnlyList<string> Items => items.AsReadOnly();
    }

    private sealed record Tags
    {
        private readonly List<string> tags;

        public Tags(List<string> tags) => this.tags = tags;

        public bool Has(string tag) => tags.Contains(tag);
    }

    private sealed record Invoice
    {
        private readonly Lazy<int> total;

        public Invoice(int amount) => total = new(() => amount);

        public int Total => total.Value;
    }

    private readonly record struct Outcome : IEnumerable<int>
    {
        private readonly string error;

        public Outcome(string error) => this.error = error;

        public bool HasFailed => error is not null;

        public IEnumerator<int> GetEnumerator() => Enumerable.Empty<int>().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    private readonly struct Rule(Func<char, bool> accepts)
    {
        public bool IsSet => accepts is not null;
    }

    private readonly struct Schedule(IClock clock)
    {
        public bool IsSet => clock is not null;
    }

    private sealed class Folder(string path)
    {
        public string Name => Path.GetFileName(path);

        public Folder? Parent => path.Length == 0 ? null : new(Path.GetDirectoryName(path)!);
    }

    private sealed class Branch(int[] steps)
    {
        public int Last => steps[steps.Length - 1];

        public Branch Copy => new(steps);

        public Branch? Parent => steps.Length == 1 ? null : new([.. steps.Take(steps.Length - 1)]);
    }

    private sealed class Celsius(double degrees)
    {
        public double Degrees => degrees;

        public Fahrenheit InFahrenheit => new((degrees * 1.8) + 32);
    }

    private readonly record struct Fahrenheit(double Degrees)
    {
        public Celsius InCelsius => new((Degrees - 32) / 1.8);
    }

    private sealed record Ratio(double Value)
    {
        public Ratio Inverse => new(1 / Value);
    }

    private sealed class Cached(string name)
    {
        private int? hash;

        public string Name { get; set; } = name;

        public override bool Equals(object? obj) => obj is Cached other && Name == other.Name;

        public override int GetHashCode() => hash ??= Name.Length;
    }

    private sealed class Clock(int start) : IClock
    {
        public int Now { get; private set; } = start;

        public int Tick() => ++Now;
    }

    private sealed record Timed
    {
        private readonly IClock clock;
        private readonly object gate = new();

        public Timed(IClock clock) => this.clock = clock;

        public string Name { get; set; } = "job";

        public int Run()
        {
            lock (gate)
                return clock.Tick();
        }
    }

    private sealed class Secretive(int secret)
    {
        public bool IsSet => secret > 0;
    }

    private sealed class Versioned
    {
        private int version;

        public string? Name { get; set; }

        public string? Note
        {
            get;
            set => (field, version) = (value, version + 1);
        }

        public override bool Equals(object? obj) => obj is Versioned other && Name == other.Name && Note == other.Note;

        public override int GetHashCode() => 0;
    }

    private sealed record Link
    {
        public Link? Next { get; set; }

        internal int Mark { get; set; }
    }

    private sealed class NeverEqual
    {
        public override bool Equals(object? obj) => obj!.GetHashCode() != 0;

        public override int GetHashCode() => 0;
    }

#if NET
    [System.Runtime.CompilerServices.InlineArray(4)]
    private struct Four
    {
        private int first;

        public static Four EndingIn(int last)
        {
            var four = default(Four);
            four[3] = last;
            return four;
        }
    }
#endif
}
