using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Tests.Analyzers.Semantics;

public class EffectsTests
{
    [Theory]
    [InlineData("None", "count + 1")]
    [InlineData("None", "box.Inner!.Size")]
    [InlineData("None", "items.Count")]
    [InlineData("None", "text.Trim().Length")]
    [InlineData("None", "new List<int> { count }")]
    [InlineData("None", "new { Size = count }")]
    [InlineData("None", "int.TryParse(text, out _)")]
    [InlineData("Reads", "box.Twice")]
    [InlineData("Reads", "new Box { Size = 1 }")]
    [InlineData("Reads", "box == maybe")]
    [InlineData("Reads", "DateTime.Now")]
    [InlineData("Unknown", "box.Grow()")]
    [InlineData("Unknown", "new Box { Size = box.Grow() }")]
    [InlineData("Unknown", "count++")]
    [InlineData("Unknown", "box.Size = 1")]
    [InlineData("Unknown", "int.TryParse(text, out count)")]
    [InlineData("Unknown", "Guid.NewGuid()")]
    [InlineData("Unknown", "maybe ?? throw new Exception()")]
    public async Task Code_has_the_effects_of_its_worst_part(string expected, string code) =>
        Assert.Equal(expected, Effects.Of(await MarkedOperand.InAsync($"_ = [|{code}|];")).ToString());

    [Theory]
    [InlineData(true, "_ = [|box.Grow()|] > 0 && count > 0;")]
    [InlineData(true, "if ([|box.Grow()|] > 0) return;")]
    [InlineData(false, "_ = count > 0 && [|box.Grow()|] > 0;")]
    [InlineData(false, "_ = limit ?? [|box.Grow()|];")]
    [InlineData(false, "_ = maybe?.Equals([|box.Grow()|]);")]
    [InlineData(false, "foreach (var item in items) [|box.Grow()|];")]
    [InlineData(false, "System.Diagnostics.Debug.Assert([|box.Grow()|] > 0);")]
    [InlineData(false, "new System.Text.StringBuilder().Append($\"{[|box.Grow()|]}\");")]
    [InlineData(false, "Action later = () => [|box.Grow()|];")]
    public async Task A_part_is_sure_to_be_evaluated_unless_a_branch_may_leave_it_out(bool expected, string code)
    {
        var part = await MarkedOperand.InAsync(code);

        Assert.Equal(expected, part.AlwaysRunsIn(part.Ancestors().OfType<IBlockOperation>().Last()));
    }
}
