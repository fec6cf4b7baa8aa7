using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Tests.Analyzers.Semantics;

public class WritesTests
{
    [Theory]
    [InlineData(true, "n = 2;")]
    [InlineData(true, "n += 2;")]
    [InlineData(true, "(n)++;")]
    [InlineData(true, "(n, _) = (1, 2);")]
    [InlineData(true, "((_, n), _) = ((1, 2), 3);")]
    [InlineData(true, "int.TryParse(text, out n);")]
    [InlineData(true, "ref var alias = ref n;")]
    [InlineData(true, "ref var alias = ref (count > 0 ? ref n : ref count);")]
    [InlineData(true, "var pointer = &n;")]
    [InlineData(true, "n.Bump();")]
    [InlineData(true, "Action later = () => n--;")]
    [InlineData(true, "void Later() => n = 0;")]
    [InlineData(true, "_ = new[] { n = 2 };")]
    [InlineData(false, "count = n;")]
    [InlineData(false, "_ = (n, -n, n.ToString());")]
    [InlineData(false, "(count, _) = (n, 2);")]
    [InlineData(false, "items[n] = 1;")]
    [InlineData(false, "_ = new Box { Size = n };")]
    [InlineData(false, "items.ForEach(n => n++);")]
    public async Task A_local_is_reassigned_by_any_kind_of_write(bool expected, string code)
    {
        var local = await MarkedOperand.InAsync($"var n = 1; {code} _ = [|n|];");
        var parameter = await MarkedOperand.InAsync(
            "",
            $"void M(int n, int count, string text, List<int> items) {{ {code} _ = [|n|]; }}"
        );

        Assert.Equal(expected, !local.IsNeverReassigned());
        Assert.Equal(expected, !parameter.IsNeverReassigned());
    }

    [Theory]
    [InlineData("0.5", "static readonly double Slack = 0.5;")]
    [InlineData("0.5", "const double Slack = 0.5;")]
    [InlineData("0.5", "double Slack => 0.5;")]
    [InlineData("0.5", "double Slack { get; } = 0.5; Subject() => Console.Write(Slack);")]
    [InlineData(null, "static double Slack = 0.5;")]
    [InlineData(null, "public static double Slack { get; private set; } = 0.5;")]
    [InlineData(null, "static readonly double Slack = 0.5; static Subject() { Slack = 0.01; }")]
    [InlineData(null, "static readonly double Slack = 0.5; static Subject() { Subject.Slack /= 2; }")]
    [InlineData(null, "static readonly double Slack = 0.5; static Subject() { double.TryParse(\"1\", out Slack); }")]
    [InlineData(null, "readonly double Slack = 0.5; Subject() { (Slack, _) = (1, 2); }")]
    [InlineData(null, "readonly double Slack = 0.5; double Given { init => Slack = value; }")]
    public async Task A_member_has_an_only_value_if_nothing_can_give_it_another(string? expected, string members)
    {
        var read = (IMemberReferenceOperation)await MarkedOperand.InAsync("_ = [|Slack|];", members);

        Assert.Equal(expected, Writes.OnlyValueOf(read.Member)?.ToString());
    }

    [Fact]
    public Task A_copy_that_a_nested_deconstruction_overwrites_is_no_alias() =>
        Verify.Marked(
            "ASL3009",
            Test(
                Library.Xunit2,
                "var before = Get.Next(); var after = before; ((_, after), _) = ((1, 2), 3); Assert.Equal(before, after);",
                Sample.CommonTypes
            ),
            Library.Xunit2
        );
}
