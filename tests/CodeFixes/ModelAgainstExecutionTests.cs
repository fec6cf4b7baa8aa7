using AssertLint.CodeFixes.Fixes.MoveToTests;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.CodeFixes;

/// <summary>Holds what the model says of generated DTOs against what their Equals does when it runs.</summary>
[Trait("Category", "Slow")]
public class ModelAgainstExecutionTests
{
    private static readonly string[] RulesThatMove = ["ASL1002", "ASL1003", "ASL1009"];

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    public async Task Just_the_planted_defects_are_flagged_and_the_moved_comparison_keeps_each_verdict(int firstSeed)
    {
        var dtos = Enumerable.Range(firstSeed, 80).Select(seed => new GeneratedDto(seed)).ToList();
        var movable = dtos.FindAll(dto => dto.Defect is null || RulesThatMove.Contains(dto.Defect));
        var tests = movable.SelectMany(dto => Enumerable.Range(0, 8).Select(index => TestOf(dto, index)));
        var production = Usings + string.Concat(dtos.Select(dto => dto.Source));
        var before = await Sandbox.OfAsync(production, TestClass(Library.Xunit2, tests), Library.Xunit2);

        var planted = dtos.Where(dto => dto.Defect is not null).Select(dto => $"{dto.Name} {dto.Defect}");
        var flagged = (await before.DiagnosticsAsync()).Where(IsWarningInProduction);
        Assert.Equal(planted, flagged.Select(warning => $"{DtoAt(warning).Name} {warning.Id}"));

        var after = before;
        foreach (var id in RulesThatMove)
            after = await after.FixAllAsync(id, MoveToTestsFix.RetireTitle);

        Verify.Lacks("Assert.", after["Tests.cs"]);
        Assert.Empty(await after.DiagnosticsAsync(RulesThatMove));
        var verdicts = await before.VerdictsAsync();
        Assert.Empty((await after.VerdictsAsync()).Except(verdicts));
        Assert.Contains(true, verdicts.Values);
        Assert.Contains(false, verdicts.Values);

        GeneratedDto DtoAt(Diagnostic found) =>
            dtos.Last(dto =>
                production.IndexOf(dto.Source, StringComparison.Ordinal) <= found.Location.SourceSpan.Start
            );
    }

    private static bool IsWarningInProduction(Diagnostic found) =>
        found.Severity == DiagnosticSeverity.Warning && found.Location.SourceTree!.FilePath == "/Lib.cs";

    private static string TestOf(GeneratedDto dto, int index)
    {
        var (expected, actual) = dto.NextPair();
        var assertion = index % 3 == 0 ? "NotEqual" : "Equal";
        var body = $"""
            var expected = {expected};
            var actual = {actual};
            Assert.{assertion}(expected, actual);
            """;
        return TestMethod($"{dto.Name}_{index}", body);
    }
}
