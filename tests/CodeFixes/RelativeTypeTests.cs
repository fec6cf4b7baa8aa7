using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.CodeFixes;

/// <summary>The static types of the two sides differ, and that decides what Equals is asked or accepts.</summary>
public class RelativeTypeTests
{
    private const string Inherited = """
        public class Payment
        {
            public int Amount { get; set; }
            public override bool Equals(object obj) => obj is Payment other && Amount == other.Amount;
            public override int GetHashCode() => Amount;
        }

        public class Refund : Payment { public string Reason { get; set; } }
        """;

    private const string Generous = """
        public class Payment { public int Amount { get; set; } }

        public class Refund : Payment
        {
            public override bool Equals(object obj) => obj is Payment other && Amount == other.Amount;
            public override int GetHashCode() => Amount;
        }
        """;

    private const string Sibling = "public class Card : Payment { public string Number { get; set; } }";

    private static readonly string[] Checks =
    [
        "Assert.Equal<Payment>(new Refund { Amount = 5 }, actual);",
        "Assert.Equal<object>(new Refund { Amount = 5 }, actual);",
        "Assert.Equal<Payment>(new[] { new Refund { Amount = 5 } }, new[] { actual });",
    ];

    private static readonly string[] Actuals =
    [
        "new Payment { Amount = 5 }",
        "new Card { Amount = 5 }",
        "new Card { Amount = 6 }",
        "new Refund { Amount = 5 }",
    ];

    [Fact]
    public async Task Items_that_have_only_IEquatable_keep_their_assertion()
    {
        const string Parcel = """
            public class Parcel : IEquatable<Parcel>
            {
                public int Grams { get; set; }
                public bool Equals(Parcel other) => other != null && Grams == other.Grams;
            }
            """;
        const string OfItems = "Assert.Equal(new[] { new Parcel() }, new List<Parcel> { new Parcel() });";
        var tests = Test(Library.Xunit2, "Assert.Equal(new Parcel(), new Parcel());\n" + OfItems);
        var before = await Sandbox.OfAsync(Usings + Parcel, tests, Library.Xunit2);

        var after = await before.FixAllAsync("ASL1009", MoveToTestsFix.KeepTitle);

        Verify.Counts(1, "Expect.That", after["Tests.cs"]);
        Verify.Holds(OfItems, after["Tests.cs"]);
    }

    [Theory]
    [InlineData(Inherited)]
    [InlineData(Generous)]
    public async Task The_move_keeps_each_verdict(string types)
    {
        var bodies = Checks.SelectMany(check => Actuals.Select(actual => $"Payment actual = {actual};\n{check}"));
        var methods = bodies
            .Append("Assert.Equal(new Refund(), new Refund());")
            .Select((body, index) => TestMethod($"T{index:00}", body));
        var tests = TestClass(Library.Xunit2, [.. methods]);
        var before = await Sandbox.OfAsync(Usings + types + Sibling, tests, Library.Xunit2);

        var after = await before.FixAllAsync("ASL1009", MoveToTestsFix.KeepTitle);

        Verify.Holds("Expect.That", after["Tests.cs"]);
        Assert.Equal(await before.VerdictsAsync(), await after.VerdictsAsync());
    }
}
