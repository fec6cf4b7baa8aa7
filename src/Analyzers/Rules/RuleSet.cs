namespace AssertLint.Analyzers.Rules;

/// <summary>All the rules on one kind of model.</summary>
/// <param name="takesLevel">Picks the rules of some default levels only.</param>
internal sealed class RuleSet<TModel>(Func<DiagnosticSeverity, bool>? takesLevel = null)
{
    private readonly ImmutableArray<Rule<TModel>> rules = typeof(Rule<TModel>)
        .Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Rule<TModel>)))
        .Select(type => (Rule<TModel>)Activator.CreateInstance(type))
        .Where(rule => takesLevel?.Invoke(rule.Info.Level) != false)
        .OrderBy(rule => rule.Info.Id, StringComparer.Ordinal)
        .ToImmutableArray();

    public ImmutableArray<DiagnosticDescriptor> Descriptors =>
        rules.Select(rule => rule.Info.Descriptor).Distinct().ToImmutableArray();

    /// <summary>What the rules find in the model, before any of them supersedes another.</summary>
    public ImmutableArray<Diagnostic> Check(TModel model)
    {
        // Nearly every model is innocent, and then nothing is allocated or enumerated.
        var found = ImmutableArray<Diagnostic>.Empty;
        foreach (var rule in rules)
        {
            var findings = rule.Check(model);
            if (ReferenceEquals(findings, Array.Empty<Diagnostic>()))
                continue;

            foreach (var diagnostic in findings)
                found = found.Add(diagnostic);
        }

        return found;
    }
}
