using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Running;

namespace AssertLint.Benchmarks;

/// <summary>Passing comparisons, by each library and by hand.</summary>
public class Comparisons
{
    private const string ByHand = "by hand";

    private Action compare = () => { };

    [Params("flat", "lists", "orders", "shuffled")]
    public string Shape { get; set; } = "";

    [ParamsSource(nameof(Libraries))]
    public string Library { get; set; } = "";

    public static IEnumerable<string> Libraries => Peers.InOrder.Keys.Prepend(ByHand);

    /// <summary>Whether the library of a case can compare its shape.</summary>
    public static bool CanRun(BenchmarkCase run) =>
        run.Parameters[nameof(Shape)] is not "shuffled" || run.Parameters[nameof(Library)] is ByHand || Peers.InAnyOrder.ContainsKey((string)run.Parameters[nameof(Library)]);

    [GlobalSetup]
    public void Prepare() => compare = Shape switch
    {
        "flat" => Of(new Flat(), new Flat(), Flat.Same, Peers.InOrder),
        "lists" => Of(new Grid(), new Grid(), Grid.Same, Peers.InOrder),
        "orders" => Of(Order.Many(300), Order.Many(300), (a, b) => Lists.Same(a, b, Order.Same), Peers.InOrder),
        _ => Of([.. Lists.Shuffled(Order.Many(300))], Order.Many(300), SameById, Peers.InAnyOrder),
    };

    [Benchmark]
    public void Compare() => compare();

    private static bool SameById(List<Order> actual, List<Order> expected)
    {
        var byId = actual.ToDictionary(order => order.Id);
        return actual.Count == expected.Count && expected.TrueForAll(order => byId.TryGetValue(order.Id, out var found) && Order.Same(found, order));
    }

    private Action Of<T>(T actual, T expected, Func<T, T, bool> byHand, Dictionary<string, Action<object, object>> peers)
        where T : class =>
        peers.TryGetValue(Library, out var peer) ? () => peer(actual, expected) : () => Peers.Ensure(byHand(actual, expected));
}

/// <summary>How matching in any order grows with the number of items.</summary>
public class Growth
{
    private object items = new();
    private Matcher same = Matchers.IsNull(), other = Matchers.IsNull(), overlapping = Matchers.IsNull();
    private int[] numbers = [];

    [Params(10_000, 100_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        static List<Line> Lines(int first, int count) => [.. Enumerable.Range(first, count).Select(index => new Line { Sku = $"sku {index}", Quantity = index })];

        items = Lists.Shuffled(Lines(0, Count));
        same = Matchers.IsEquivalentTo(Lines(0, Count)).InAnyOrder();
        other = Matchers.IsEquivalentTo(Lines(Count, Count)).InAnyOrder();
        numbers = Lists.Shuffled(Enumerable.Range(0, Count / 100));
        overlapping = Matchers.IsSequence([.. Enumerable.Range(0, Count / 100).Select(least => Matchers.IsAtLeast(least))]).InAnyOrder();
    }

    [Benchmark]
    public void Passing() => Peers.Ensure(same.Match(items).IsMatch);

    [Benchmark]
    public void Failing() => Peers.Ensure(!other.Match(items).IsMatch);

    /// <summary>A hundredth as many patterns, each of which fits many items.</summary>
    [Benchmark]
    public void Overlapping() => Peers.Ensure(overlapping.Match(numbers).IsMatch);
}
