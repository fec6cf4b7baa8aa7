using AssertLint.Analyzers.Catalog;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Analysis;

/// <summary>The rules and the level that the user asked for.</summary>
internal sealed record Selection(
    ImmutableHashSet<string> Ids,
    DiagnosticSeverity Lowest,
    ImmutableHashSet<string> Named
)
{
    public static ImmutableHashSet<string> EveryId { get; } = [.. Product.Rules.Select(rule => rule.Id)];

    /// <summary>The value of <c>--fail-on</c>. Without one, whatever is shown fails the run.</summary>
    public string? FailOn { get; init; }

    /// <summary>Whether <c>fix</c> was given <c>--unsafe</c>.</summary>
    public bool IsUnsafe { get; init; }

    /// <summary>Whether <c>fix</c> was given <c>--keep-equals</c>.</summary>
    public bool KeepsEquals { get; init; }

    /// <summary>Set if the command is <c>retire</c>, which needs no finding and applies no other fix.</summary>
    public Retirement? Retirement { get; init; }

    public FileFilter Files { get; init; } = FileFilter.Everything;

    /// <summary>Whether <c>--rules</c> was given.</summary>
    public bool IsByName => !Named.IsEmpty;

    /// <summary>Whoever names a rule asks for its fix, of whatever kind.</summary>
    public bool TakesJudgements => IsUnsafe || IsByName;

    public static Selection Of(Retirement retirement) =>
        new(Retirement.DefectIds, DiagnosticSeverity.Info, Named: Retirement.DefectIds) { Retirement = retirement };

    public static Selection Of(string[] rules, string? severity)
    {
        var named = rules
            .SelectMany(list => list.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries))
            .Select(Product.KnownId)
            .ToImmutableHashSet();
        if (named.IsEmpty && rules.Length > 0)
            throw new ToolException("--rules names no rule.");

        var isByName = !named.IsEmpty;
        var ids = isByName ? named : EveryId;

        // Whoever names a rule wants to see it, whatever its level.
        var takesInfos = severity is null ? isByName : severity == "info";
        return new Selection(ids, takesInfos ? DiagnosticSeverity.Info : DiagnosticSeverity.Warning, named);
    }

    /// <summary>The compiler's warnings that stand for one of the selected rules, which then stays silent.</summary>
    public bool StandsIn(Diagnostic diagnostic) =>
        diagnostic.Id switch
        {
            "CS0252" or "CS0253" => Named.Contains(RuleCatalog.MixedComparison.Id) && Lowest == DiagnosticSeverity.Info,
            "CS4014" => Ids.Contains(RuleCatalog.DroppedTask.Id),
            "CS1718" => Ids.Contains(RuleCatalog.WrongComparison.Id),
            _ => false,
        };

    /// <summary>A refactoring that <c>--rules</c> names counts as an info.</summary>
    public DiagnosticSeverity LevelOf(Diagnostic diagnostic)
    {
        var isRefactoring = diagnostic is { DefaultSeverity: RuleInfo.Refactoring, Severity: RuleInfo.Refactoring };
        return isRefactoring && Named.Contains(diagnostic.Id) ? DiagnosticSeverity.Info : diagnostic.Severity;
    }

    public bool Takes(Diagnostic diagnostic) => Ids.Contains(diagnostic.Id) && LevelOf(diagnostic) >= Lowest;

    /// <summary>Whether a new finding of a selected rule sets the exit code.</summary>
    public bool Fails(Diagnostic diagnostic) =>
        FailOn switch
        {
            "never" => false,
            "info" => LevelOf(diagnostic) >= DiagnosticSeverity.Info,
            "warning" => LevelOf(diagnostic) >= DiagnosticSeverity.Warning,
            _ => Takes(diagnostic),
        };
}
