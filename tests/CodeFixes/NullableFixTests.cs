using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.CodeFixes;

/// <summary>
/// Fixes in code that is written for nullable warnings. The harness fails any of them whose plan adds a warning.
/// </summary>
public class NullableFixTests
{
    private const string Types = """
        using System.Diagnostics.CodeAnalysis;

        public class Plain
        {
            public int Id { get; set; }
            public string? Name { get; set; }
            public string Code { get; set; } = "";
            public Plain? Next { get; set; }
        }

        public class Dto
        {
            public int Id { get; set; }
            public string? Name { get; set; }
            public override bool Equals(object? obj) => obj is Dto o && Id == o.Id && Name == o.Name;
            public override int GetHashCode() => 0;
        }

        public class Odd
        {
            public string? Text { get; set; }
            public int Id { get; set; }

            public override bool Equals([NotNullWhen(true)] object? obj) =>
                obj is Odd o && Id == o.Id && Trim(Text ?? "").Length % Words(Text).Count == Words(o.Text).Count;

            public override int GetHashCode() => 0;

            [return: NotNullIfNotNull(nameof(text))]
            static string? Trim(string? text) => text?.Trim();

            static List<string?> Words(string? text) => new List<string?> { text, null };
        }

        public static class Get
        {
            public static T A<T>() => default!;
            public static void NotNull(object value) { }
        }
        """;

    [Fact]
    public async Task A_carried_function_keeps_its_annotations_and_its_promises_about_null()
    {
        var before = await SandboxAsync("Assert.Equal(new Odd(), Get.A<Odd?>());");

        var tests = (await before.FixAllAsync("ASL1009", MoveToTestsFix.RetireTitle))["Tests.cs"];

        Verify.Holds("[return: NotNullIfNotNull(nameof(text))]", tests);
        Verify.Holds("private static string? OddTrim(string? text)", tests);
        Verify.Holds("private static List<string?> OddWords(string? text)", tests);
    }

    [Theory]
    [InlineData("ASL3003", "var x = Get.A<Dto?>(); Assert.True(x!.Equals(new Dto()));")]
    [InlineData("ASL3004", """var x = Get.A<string?>(); Assert.True(x!.Contains("a"));""")]
    [InlineData("ASL3008", "var x = Get.A<Dto?>(); Assert.Equal(new Dto { Id = x!.Id }, x);")]
    [InlineData("ASL3008", "var x = Get.A<Dto?>(); var e = new Dto { Id = x!.Id }; Assert.Equal(e, x);")]
    [InlineData(
        "ASL3006",
        """
            var x = Get.A<Plain?>();
            Assert.Equal(1, x!.Id);
            Assert.Equal("a", x.Name);
            Assert.Equal("b", x.Code);
            Assert.Null(x.Next);
            """
    )]
    public async Task A_forgiven_null_goes_only_if_no_later_code_relies_on_it(string id, string body)
    {
        var alone = await SandboxAsync(body, style: "matchers");
        var reliedOn = await SandboxAsync(body + "\nGet.NotNull(x);");

        Verify.Holds("Expect.That", (await alone.FixAllAsync(id))["Tests.cs"]);
        Assert.Equal(reliedOn["Tests.cs"], (await reliedOn.FixAllAsync(id))["Tests.cs"]);
    }

    [Theory]
    [InlineData("ASL3002", "Assert.Equal(new Plain(), Get.A<Plain?>());")]
    [InlineData("ASL3003", "Assert.Equal([null, new()], Get.A<List<Dto?>?>());")]
    [InlineData("ASL3003", "Assert.Contains(Get.A<Dto?>(), Get.A<List<Dto?>>());")]
    [InlineData("ASL3005", "Assert.Equal(DateTime.UtcNow, Get.A<DateTime?>());")]
    public async Task A_value_that_may_be_null_is_handed_to_a_pattern(string id, string body)
    {
        var before = await SandboxAsync(body);

        Verify.Holds("Expect.That", (await before.FixAllAsync(id))["Tests.cs"]);
    }

    private static Task<Sandbox> SandboxAsync(string body, string style = "auto") =>
        Sandbox.OfAsync(
            Usings + Types,
            Test(Library.Xunit2, body),
            new Setup(Library.Xunit2) { Nullable = true }.InStyle(style)
        );
}
