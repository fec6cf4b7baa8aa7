namespace AssertLint.Tests.CodeFixes;

/// <summary>
/// Holds the written rules against generated Equals methods, in which one side of a comparison is changed.
/// </summary>
[Trait("Category", "Slow")]
public class RulesAgainstEqualsTests
{
    private const int SeedsPerRun = 25;

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    public async Task The_written_rules_agree_with_Equals_on_each_pair_of_values(int firstSeed)
    {
        var types = Enumerable
            .Range(firstSeed, SeedsPerRun)
            .SelectMany(seed => new LopsidedDto(seed).Variants())
            .ToList();

        var moved = await MovedEquality.OfAsync(types, Library.Xunit2, "Assert.Equal(expected, actual);");

        var disagreements = types.SelectMany(type =>
            moved.ChangedVerdicts(type).Take(1).Select(pair => $"{type.Source}\n{pair}")
        );
        Assert.Equal("", Lines(disagreements));

        // A fix that left the assertions alone, or that only wrote functions, would agree too.
        var functions = moved.Text.AsSpan().Count(".Using(");
        var rewritten = moved.Text.AsSpan().Count("Expect.That(");
        Assert.InRange(rewritten, types.Count * 3 / 4, types.Count);
        Assert.InRange(functions, 1, rewritten * 9 / 10);
    }
}
