using AssertLint.Analyzers.Models.Equality;

namespace AssertLint.Analyzers.Rules;

/// <summary>The rules on an equality. Each runs where the reader has found out as much as the rule asks.</summary>
internal static class EqualityRules
{
    private static readonly RuleSet<EqualityDefects> OnDefects = new();
    private static readonly RuleSet<EqualityModel> OnComparisons = new();
    private static readonly RuleSet<EqualityOutline> Infos = new();

    public static ImmutableArray<DiagnosticDescriptor> Descriptors =>
        OnDefects.Descriptors.AddRange(OnComparisons.Descriptors).AddRange(Infos.Descriptors);

    /// <summary>The findings of one level, and the higher ones, which may supersede them.</summary>
    public static ImmutableArray<Diagnostic> Check(EqualityDefects? equality, DiagnosticSeverity level)
    {
        var found = equality is { Defects.IsEmpty: false }
            ? OnDefects.Check(equality)
            : ImmutableArray<Diagnostic>.Empty;
        if (equality is EqualityModel model)
            found = found.AddRange(OnComparisons.Check(model));
        if (equality is EqualityOutline outline && level == DiagnosticSeverity.Info)
            found = found.AddRange(Infos.Check(outline));

        return found;
    }
}
