using System.Collections;
using System.Runtime.CompilerServices;

namespace AssertLint.Tests.Runtime.Sweeps;

/// <summary>
/// Builds types by nesting every way in which a class can hold a value that a caller can see. One change of the
/// innermost value must then be a mismatch, and no change a match.
/// </summary>
public class WaysOfHoldingStateTests
{
    private static readonly Type[] Ways =
    [
        typeof(InProperty<>),
        typeof(InField<>),
        typeof(InStruct<>),
        typeof(InSpan<>),
        typeof(InInlineArray<>),
        typeof(BehindIndexer<>),
        typeof(BehindReadOnlyIndexer<>),
        typeof(InExplicitMember<>),
        typeof(HiddenByNew<>),
        typeof(BehindEquals<>),
        typeof(InInternalMemberOfRecord<>),
        typeof(InLazy<>),
        typeof(InGrandparent<>),
        typeof(InKey<>),
        typeof(InSet<>),
        typeof(InItems<>),
        typeof(BesideItems<>),
        typeof(BehindEqualsOfCollection<>),
    ];

    private static readonly (object, object)[] Changes =
    [
        (1, 2),
        ("a", "A"),
        (0.5m, 0.50001m),
        (Colour.Red, Colour.Green),
        (new DateTime(0, DateTimeKind.Utc), new DateTime(1, DateTimeKind.Utc)),
        (new byte[] { 1, 2 }, new byte[] { 2, 1 }),
        (new SortedSet<int> { 1, 2 }, new SortedSet<int>(Comparer<int>.Create((x, y) => y - x)) { 1, 2 }),
    ];

    public interface IHolder<out T>
    {
        T Value { get; }
    }

    [Fact]
    public void Each_way_inside_each_other_shows_a_change() =>
        Assert.All(Ways.SelectMany(_ => Ways, (inner, outer) => new[] { inner, outer }), ways => Check(ways, (1, 2)));

    [Fact]
    public void Any_nesting_shows_any_change()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            Check(random.GetItems(Ways, random.Next(1, 6)), Changes[random.Next(Changes.Length)]);
        }
    }

    private static void Check(Type[] ways, (object Before, object After) change)
    {
        var name = $"{change.Before} in {string.Join(" in ", ways.Select(way => way.Name))}";
        var unchanged = Compare.All(Build(ways, change.Before), Build(ways, change.Before));
        Assert.True(unchanged.IsMatch, $"{name} differs from its copy: {unchanged}");

        var matcher = IsEquivalentTo(Build(ways, change.Before));
        Assert.False(matcher.Matches(Build(ways, change.After)), $"{name} hides the change");
        Assert.False(matcher.Match(Build(ways, change.After)).IsMatch, $"{name} hides the change from the message");
    }

    private static object Build(Type[] ways, object innermost) =>
        ways.Aggregate(innermost, (value, way) =>
            Activator.CreateInstance(way.MakeGenericType(value.GetType()), value)!
        );

    private sealed class InProperty<T>(T value)
    {
        public T Value { get; set; } = value;
    }

    private sealed class InField<T>(T value)
    {
        public readonly T Value = value;
    }

    private readonly struct InStruct<T>(T value)
    {
        public bool IsSet => value is not null;
    }

    private sealed class InSpan<T>(T value)
    {
        private readonly T[] items = [value];

        public ReadOnlySpan<T> Items => items;
    }

    private sealed class InInlineArray<T>
    {
        public readonly Two<T> Items;

        public InInlineArray(T value) => Items[1] = value;
    }

    [InlineArray(2)]
    private struct Two<T>
    {
        private T first;
    }

    private sealed class BehindIndexer<T>(T value)
    {
        private readonly Dictionary<string, T> values = new() { ["a"] = value };

        public T this[string key]
        {
            get => values[key];
            set => values[key] = value;
        }
    }

    private sealed class BehindReadOnlyIndexer<T>(T value)
    {
        public int Count { get; } = 1;

        public T? this[int index] => index == 0 ? value : default;
    }

    private sealed class InExplicitMember<T>(T value) : IHolder<T>
    {
        public string Name { get; set; } = "";

        T IHolder<T>.Value => value;
    }

    private class Base<T>(T value)
    {
        public T Value { get; } = value;
    }

    private sealed class HiddenByNew<T>(T value) : Base<T>(value)
    {
        public new string Value { get; set; } = "";
    }

    private sealed class BehindEquals<T>(T value)
    {
        private readonly List<T> items = [value];

        public int Id { get; set; }

        public override bool Equals(object? obj) => obj is BehindEquals<T> other && items == other.items;

        public override int GetHashCode() => 0;
    }

    private sealed record InInternalMemberOfRecord<T>
    {
        public InInternalMemberOfRecord(T value) => Value = value;

        public int Id { get; set; }

        internal T Value { get; set; }
    }

    private sealed record InLazy<T>
    {
        private readonly Lazy<T> lazy;

        public InLazy(T value) => lazy = new(() => value);

        public T Value => lazy.Value;
    }

    private sealed class InGrandparent<T>
    {
        private readonly T value;
        private readonly int level;

        public InGrandparent(T value)
            : this(value, 2) { }

        private InGrandparent(T value, int level) => (this.value, this.level) = (value, level);

        public T? Value => level == 0 ? value : default;

        public InGrandparent<T>? Parent => level == 0 ? null : new(value, level - 1);
    }

    private sealed class InKey<T>(T value)
        where T : notnull
    {
        public Dictionary<T, int> Counts { get; } = new() { [value] = 1 };
    }

    private sealed class InSet<T>(T value)
    {
        public HashSet<T> Items { get; } = [value];
    }

    private sealed class InItems<T>(T value) : List<T>([value]);

    private sealed class BesideItems<T>(T value) : List<int>
    {
        public T Value { get; } = value;
    }

    private sealed class BehindEqualsOfCollection<T>(T value) : IEnumerable
    {
        private readonly T value = value;

        public IEnumerator GetEnumerator() => Array.Empty<int>().GetEnumerator();

        public override bool Equals(object? obj) =>
            obj is BehindEqualsOfCollection<T> other && Equals(value, other.value);

        public override int GetHashCode() => 0;
    }
}
