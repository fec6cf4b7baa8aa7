using AssertLint.Analyzers.Semantics;

namespace AssertLint.Tests.Analyzers.Semantics;

public class NullTestTests
{
    [Theory]
    [InlineData("items == null", "items is null")]
    [InlineData("null != items", "items is not null")]
    [InlineData("items == default", "items is null")]
    [InlineData("(object)box == null", "box is null")]
    [InlineData("box == null", "box is null, by op_Equality")]
    [InlineData("box is null", "box is null")]
    [InlineData("box is not null", "box is not null")]
    [InlineData("!(box is null)", "box is not null")]
    [InlineData("box is { }", "box is not null")]
    [InlineData("box is not { }", "box is null")]
    [InlineData("box is object", "box is not null")]
    [InlineData("ReferenceEquals(null, box.Inner)", "box.Inner is null")]
    [InlineData("!Equals(box, null)", "box is not null")]
    [InlineData("limit.HasValue", "limit is not null")]
    [InlineData("limit == null", "limit is null")]
    [InlineData("count == default", null)]
    [InlineData("box is { Size: 1 }", null)]
    [InlineData("box is { } named", null)]
    [InlineData("text is null or \"\"", null)]
    [InlineData("box.Equals(null)", null)]
    [InlineData("ReferenceEquals(box, maybe)", null)]
    public async Task Each_spelling_is_read_and_no_look_alike(string condition, string? expected)
    {
        var test = NullTest.Of(await MarkedOperand.InAsync($"_ = [|{condition}|];"));

        Assert.Equal(expected, test is null ? null : Describe(test));
    }

    private static string Describe(NullTest test) =>
        $"{test.Text} is {(test.IsNegated ? "not " : "")}null{(test.Operator is { } by ? $", by {by.Name}" : "")}";
}
