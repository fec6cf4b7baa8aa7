using AssertLint.Analyzers.Semantics;

namespace AssertLint.Tests.Analyzers.Semantics;

public class NullnessTests
{
    [Theory]
    [InlineData("Never", "_ = [|count|];")]
    [InlineData("Never", "_ = [|\"a\"|];")]
    [InlineData("Never", "_ = [|$\"{count}\"|];")]
    [InlineData("Never", "_ = [|this|];")]
    [InlineData("Never", "_ = [|(object)new Box()|];")]
    [InlineData("Never", "_ = [|maybe ?? new Box()|];")]
    [InlineData("Never", "_ = [|maybe ?? throw new Exception()|];")]
    [InlineData("Never", "_ = [|items.Where(item => item > 0)|];")]
    [InlineData("Never", "_ = [|StringComparer.Ordinal|];")]
    [InlineData("Never", "Box made = new(); _ = [|made|];")]
    [InlineData("Never", "int[] made = [1]; _ = [|made|];")]
    [InlineData("Never", "int? some = count; _ = [|some|];")]
    [InlineData("Never", "_ = [|One|];", "static readonly Box One = new();")]
    [InlineData("Never", "_ = [|One|];", "Box One { get; } = new(); Subject() => One.Grow();")]
    [InlineData("Never", "_ = [|One|];", "static Box One => new Box();")]
    [InlineData("Never", "", "static readonly Box One = new(); static readonly Box Two = [|One|];")]
    [InlineData("ByAnnotation", "", "static readonly Box Two = [|One|]; static readonly Box One = new();")]
    [InlineData("ByAnnotation", "_ = [|box|];")]
    [InlineData("ByAnnotation", "if (maybe is not null) _ = [|maybe|];")]
    [InlineData("ByAnnotation", "var made = new Box(); made = box; _ = [|made|];")]
    [InlineData("ByAnnotation", "_ = [|One|];", "public static Box One { get; private set; } = null!;")]
    [InlineData("ByAnnotation", "_ = [|One|];", "Box One { get; init; } = new();")]
    [InlineData("ByAnnotation", "_ = [|One|];", "public virtual Box One { get; } = new();")]
    [InlineData("ByAnnotation", "_ = [|One|];", "readonly Box One = new(); Subject(Box given) => this.One = given;")]
    [InlineData("Maybe", "_ = [|maybe|];")]
    [InlineData("Maybe", "_ = [|limit|];")]
    [InlineData("Maybe", "_ = [|new int?()|];")]
    [InlineData("Maybe", "_ = [|new object() as Box|];")]
    [InlineData("Maybe", "_ = [|count > 0 ? new Box() : null|];")]
    [InlineData("Maybe", "Box? converted = \"a\"; _ = [|converted|];")]
    public async Task A_value_is_never_null_only_by_proof(string expected, string code, string members = "") =>
        Assert.Equal(expected, Nullness.Of(await MarkedOperand.InAsync(code, members)).ToString());
}
