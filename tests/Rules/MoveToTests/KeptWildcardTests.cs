using static AssertLint.Tests.Rules.MoveToTests.Retiring;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Where a mismatch makes a test pass, a null in actual goes on matching anything.</summary>
public class KeptWildcardTests
{
    private const string Plan = """
        public class Plan
        {
            public int? Total { get; set; }
            public string Depot { get; set; }
            public override bool Equals(object obj) =>
                obj is Plan o
                && (Total == null || o.Total == null || Total == o.Total)
                && (Depot == null || o.Depot == null || Depot == o.Depot);
            public override int GetHashCode() => 0;
        }

        public interface IFleet { int Send(Plan plan); }
        """;

    private const string Sent = "var m = new Mock<IFleet>(); m.Object.Send(actual);";

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.NotEqual(expected, actual);")]
    [InlineData(nameof(Library.Xunit2), "Assert.False(expected.Equals(actual));")]
    [InlineData(nameof(Library.Xunit2), "Assert.DoesNotContain(expected, new[] { actual });")]
    [InlineData(nameof(Library.Xunit2), "Assert.ThrowsAny<Exception>(() => Assert.Equal(expected, actual));")]
    [InlineData(nameof(Library.FluentAssertions7), "actual.Should().NotBe(expected);")]
    [InlineData(nameof(Library.Moq), Sent + "m.Verify(f => f.Send(expected), Times.Never);")]
    [InlineData(nameof(Library.Moq), Sent + "m.Object.Send(expected); m.Verify(f => f.Send(expected), Times.Once);")]
    [InlineData(
        nameof(Library.Moq),
        "var m = new Mock<IFleet>(); m.Setup(f => f.Send(expected)).Throws<Exception>(); m.Object.Send(actual);"
    )]
    [InlineData(
        nameof(Library.NSubstitute),
        "var f = Substitute.For<IFleet>(); f.Send(actual); f.DidNotReceive().Send(expected);"
    )]
    [InlineData(
        nameof(Library.FakeItEasy),
        "var f = A.Fake<IFleet>(); f.Send(actual); f.Send(expected); A.CallTo(() => f.Send(expected)).MustHaveHappenedOnceExactly();"
    )]
    public async Task A_check_that_values_differ_still_fails_on_an_empty_result(string library, string check)
    {
        var after = await KeepsVerdictsAsync(
            Plan,
            [With("Total = 6", check)],
            [With("", check), With("Total = 5", check)],
            library: Library.Named(library)
        );

        Verify.Holds("PlanWithWildcardsRules", after["Tests.cs"]);
        AssertEqualsIsGone(after);
    }

    [Theory]
    [InlineData(nameof(Library.Moq), Sent + "m.Verify(f => f.Send(expected));")]
    [InlineData(nameof(Library.Moq), Sent + "m.Verify(f => f.Send(expected), Times.AtLeastOnce);")]
    [InlineData(
        nameof(Library.NSubstitute),
        "var f = Substitute.For<IFleet>(); f.Send(actual); f.Received().Send(expected);"
    )]
    [InlineData(
        nameof(Library.FakeItEasy),
        "var f = A.Fake<IFleet>(); f.Send(actual); A.CallTo(() => f.Send(expected)).MustHaveHappened();"
    )]
    public async Task A_check_that_a_call_was_made_no_longer_passes_on_an_empty_argument(string name, string check)
    {
        var library = Library.Named(name);
        var before = await Sandbox.OfAsync(Plan, Test(library, With("", check)), new Setup(library, Library.Xunit2));

        var after = await MoveAsync(before);

        Assert.True(await before.PassesAsync());
        Assert.False(await after.PassesAsync());
    }

    [Fact]
    public async Task The_function_says_why_it_keeps_the_defect_and_a_plain_check_does_without_it()
    {
        var after = await KeepsVerdictsAsync(
            Plan,
            [With("Total = 5", "Assert.Equal(expected, actual);")],
            [With("", "Assert.NotEqual(expected, actual);")]
        );

        const string Written = """
                [SuppressMessage("Equality", "ASL1002", Justification = "Kept from Equals, so that no verdict changes: a missing value matches anything.")]
                private static bool PlanEquals(
            """;
        Verify.Holds(Written, after["Tests.cs"]);
        Verify.Holds("Expect.That(actual, IsLike(expected));", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("Math.Abs(A % 10 - o.A % 10) < 0.5 && Math.Abs(B - o.B) < 0.5", "ASL1003")]
    [InlineData("A == o.A && B == B && Tags == o.Tags", "ASL1006")]
    [InlineData("A % 10 == o.A % 10 && B == o.B && Tags == o.Tags", "ASL1004")]
    public async Task Each_defect_that_a_function_keeps_is_suppressed(string comparison, string id)
    {
        var production = $$"""
            #pragma warning disable CS1718
            public class Dto
            {
                public double A { get; set; }
                public double B { get; set; }
                public List<int> Tags { get; set; }
                public override bool Equals(object obj) => obj is Dto o && {{comparison}};
                public override int GetHashCode() => 0;
            }
            """;
        var tests = Test(Library.Xunit2, "Assert.Equal(new Dto { A = 1 }, new Dto { A = 2 });");
        var before = await Sandbox.OfAsync(Usings + production, tests, Library.Xunit2);

        var after = await MoveAsync(before);

        Verify.Holds($"[SuppressMessage(\"Equality\", \"{id}\"", after["Tests.cs"]);
        Assert.Empty(await after.DiagnosticsAsync(id));
    }

    private static string With(string members, string check) =>
        $"var expected = new Plan {{ Total = 5 }};\nvar actual = new Plan {{ {members} }};\n{check}";
}
