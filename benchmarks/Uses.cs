using System.Text.Json;
using System.Text.Json.Nodes;
using AwesomeAssertions;
using BenchmarkDotNet.Attributes;
using FakeItEasy;
using Moq;
using NSubstitute;
using static AssertLint.Matchers;

namespace AssertLint.Benchmarks;

/// <summary>
/// Typed patterns, JSON and mock arguments, each beside what a test would write without them. Small is one order, and
/// large is 300.
/// </summary>
public class Uses
{
    private static readonly int[] Sizes = [1, 300];

    private Action assert = () => { };

    public interface IBus
    {
        void Send(Order order);
    }

    /// <summary>Each makes its data, and returns the passing assertion that is to be timed.</summary>
    public static Dictionary<string, Func<int, Action>> Ways { get; } =
        new()
        {
            ["members: typed"] = Typed,
            ["members: anonymous"] = count => Partial(count, (orders, named) => Expect.That(orders, HasItemsOf(named))),
            ["members: xunit"] = count => Partial(count, (orders, named) => Xunit.Assert.Equivalent(named, orders)),
            ["members: Awesome"] = count => Partial(count, (orders, named) => orders.Should().BeEquivalentTo(named)),
            ["JSON text: ours"] = count =>
                Texts(count, (json, expected) => Expect.That(json, IsJsonEquivalentTo(expected))),
            ["JSON text: JsonNode"] = count =>
                Texts(count, (json, expected) =>
                    Peers.Ensure(JsonNode.DeepEquals(JsonNode.Parse(json), JsonNode.Parse(expected)))
                ),
            ["JSON DTO: ours"] = count =>
                Json(count, (json, orders) => Expect.That(json, IsJson(IsEquivalentTo(orders).IgnoringTypes()))),
            ["JSON DTO: xunit"] = count =>
                Json(count, (json, orders) =>
                    Xunit.Assert.Equivalent(
                        orders,
                        JsonSerializer.Deserialize<List<Order>>(json, JsonSerializerOptions.Web)
                    )
                ),
            ["Moq: ours"] = count =>
                WithMoq(count, (mock, last) => mock.Verify(bus => bus.Send(MoqArg.Is<Order>(IsEquivalentTo(last))))),
            ["Moq: by hand"] = count =>
                WithMoq(count, (mock, last) =>
                    mock.Verify(bus => bus.Send(It.Is<Order>(order => Order.Same(order, last))))
                ),
            ["NSubstitute: ours"] = count =>
                Called(Substitute.For<IBus>(), count, (bus, last) =>
                    bus.Received().Send(SubstituteArg.Is<Order>(IsEquivalentTo(last)))
                ),
            ["NSubstitute: by hand"] = count =>
                Called(Substitute.For<IBus>(), count, (bus, last) =>
                    bus.Received().Send(Arg.Is<Order>(order => Order.Same(order!, last)))
                ),
            ["FakeItEasy: ours"] = count =>
                Called(A.Fake<IBus>(), count, (bus, last) =>
                    A.CallTo(() => bus.Send(FakeArg.Is<Order>(IsEquivalentTo(last)))).MustHaveHappened()
                ),
            ["FakeItEasy: by hand"] = count =>
                Called(A.Fake<IBus>(), count, (bus, last) =>
                    A.CallTo(() => bus.Send(A<Order>.That.Matches(order => Order.Same(order, last)))).MustHaveHappened()
                ),
        };

    public static IEnumerable<string> Names => Ways.Keys;

    public static IEnumerable<int> Counts => Sizes;

    [ParamsSource(nameof(Counts))]
    public int Count { get; set; }

    [ParamsSource(nameof(Names))]
    public string Way { get; set; } = "";

    [GlobalSetup]
    public void Prepare() => assert = Ways[Way](Count);

    [Benchmark]
    public void Assert() => assert();

    private static Action Typed(int count)
    {
        var orders = Lists.Shuffled(Order.Many(count));
        var expected = Order.Many(count);
        return () => Expect.That(orders, HasItemsOf(expected.Select(PatternOf)));

        static Matcher PatternOf(Order order) =>
            HasMembers(() => new Order { Id = order.Id, Customer = order.Customer });
    }

    private static Action Partial(int count, Action<Order[], object[]> assert)
    {
        var orders = Lists.Shuffled(Order.Many(count));
        var expected = Order.Many(count);
        return () => assert(orders, [.. expected.Select(order => new { order.Id, order.Customer })]);
    }

    // As in a test of an API, the serializer has run before the assertion does.
    private static Action Json(int count, Action<string, List<Order>> assert)
    {
        var json = JsonSerializer.Serialize(Order.Many(count), JsonSerializerOptions.Web);
        var expected = Order.Many(count);
        return () => assert(json, expected);
    }

    private static Action Texts(int count, Action<string, string> assert)
    {
        var json = JsonSerializer.Serialize(Order.Many(count), JsonSerializerOptions.Web);
        var expected = json.Replace(",", ", ", StringComparison.Ordinal);
        return () => assert(json, expected);
    }

    private static Action WithMoq(int count, Action<Mock<IBus>, Order> verify)
    {
        var mock = new Mock<IBus>();
        return Called(mock.Object, count, (_, last) => verify(mock, last));
    }

    private static Action Called(IBus bus, int count, Action<IBus, Order> verify)
    {
        Order.Many(count).ForEach(bus.Send);
        var last = Order.Many(count)[^1];
        return () => verify(bus, last);
    }
}
