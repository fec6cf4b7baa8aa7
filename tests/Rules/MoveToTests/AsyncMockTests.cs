using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Moq lets a setup name the <c>Result</c> of a task.</summary>
public class AsyncMockTests
{
    [Fact]
    public async Task The_call_before_Result_is_read_like_any_other()
    {
        const string Store = "public interface IStore { System.Threading.Tasks.Task<int> CountAsync(Item item); }";
        static string With(string sku) =>
            $"""
                var wanted = Item.Of("a");
                var store = new Mock<IStore>();
                store.Setup(s => s.CountAsync(wanted).Result).Returns(1);
                Xunit.Assert.Equal(1, store.Object.CountAsync(Item.Of("{sku}")).Result);
                """;
        var tests = TestClass(Library.Moq, [TestMethod("Alike", With("a")), TestMethod("Unlike", With("b"))]);
        var before = await Sandbox.OfAsync(Usings + Item + Store, tests, new Setup(Library.Moq, Library.Xunit2));

        var retired = await MoveOutcome.OfRetiringAsync(before);

        AssertEqualsIsGone(retired.After);
        Assert.Equal([false, true], (await before.VerdictsAsync()).Values.Order());
        Assert.Equal(await before.VerdictsAsync(), await retired.After.VerdictsAsync());
    }
}
