using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Models.Equality.Reading;
using AssertLint.Analyzers.Models.Equality.Reading.Shortcut;
using AssertLint.Analyzers.Rules;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.Analyzers;

/// <summary>Holds the cheap reader of plain chains against the interpreter.</summary>
public class PlainChainTests
{
    private const int Seeds = 1500;
    private const string Usings =
        "using System; using System.Collections.Generic; using System.Collections.Immutable; using System.Linq;\n";

    [Fact]
    public async Task The_rules_find_the_same_with_either_reader()
    {
        var sources = Enumerable.Range(0, Seeds).Select(seed => new ChainedDto(seed).Source()).ToList();
        var sandbox = await Sandbox.OfAsync(
            Usings + string.Concat(sources),
            new Setup { Libraries = [], Runtime = false }
        );
        var model = (await sandbox.Solution.Projects.Single().Documents.Single().GetSemanticModelAsync())!;

        var chains = Enumerable
            .Range(0, Seeds)
            .Select(seed => (Source: sources[seed], Type: model.Compilation.GetTypeByMetadataName($"Seed{seed}.Dto")!))
            .Where(dto => PlainChain.Of(EqualityMethods.Of(dto.Type)!, new Bodies(model, default)) is not null)
            .ToList();

        var disagreements =
            from dto in chains
            from level in new[] { DiagnosticSeverity.Warning, DiagnosticSeverity.Info }
            let interpreted = Findings(EqualityModel.Of(dto.Type, model, default)!, level)
            let cheap = Findings(EqualityModel.ToReportOn(dto.Type, level, model, default)!, level)
            where interpreted != cheap
            select $"{dto.Source}\nInterpreted:\n{interpreted}\nAs a chain:\n{cheap}";
        Assert.True(!disagreements.Any(), disagreements.FirstOrDefault());

        // A reader that took no chain would agree too, and one that took all would have met no near miss.
        Assert.InRange(chains.Count, Seeds / 3, Seeds * 3 / 4);
    }

    /// <summary>The infos come with the warnings, which may supersede them.</summary>
    private static string Findings(EqualityDefects equality, DiagnosticSeverity lowest) =>
        string.Join("\n", EqualityRules.Check(equality, lowest));
}
