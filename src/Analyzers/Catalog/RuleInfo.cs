namespace AssertLint.Analyzers.Catalog;

/// <summary>All that is said of one rule, apart from how it finds its mistake.</summary>
/// <param name="id">The id of its diagnostics, which also names its page in docs/rules.</param>
/// <param name="category">The category, by which a configuration can name a whole id range.</param>
/// <param name="level">
/// A warning for what is wrong, an info for what is worth acting on, and <see cref="Refactoring"/> for taste.
/// </param>
internal sealed class RuleInfo(string id, string category, DiagnosticSeverity level)
{
    /// <summary>The level of a rule that draws no squiggle, and only offers its fix in the light bulb.</summary>
    public const DiagnosticSeverity Refactoring = DiagnosticSeverity.Hidden;

    public string Id => id;

    public string Category => category;

    public DiagnosticSeverity Level => level;

    public required string Title { get; init; }

    /// <summary>A format, whose arguments the rule gives when it reports.</summary>
    public required string Message { get; init; }

    /// <summary>Why the mistake matters, in a sentence or two.</summary>
    public required string Description { get; init; }

    /// <summary>The kinds that its fix can be of, the usual one first. Empty if it has no fix.</summary>
    public required IReadOnlyList<FixKind> FixKinds { get; init; }

    /// <summary>
    /// The ids of the rules that stay silent on a type, comparison or assertion that this one reports.
    /// </summary>
    public IReadOnlyList<string> Supersedes { get; init; } = [];

    public DiagnosticDescriptor Descriptor =>
        field ??= new DiagnosticDescriptor(
            Id,
            Title,
            Message,
            Category,
            Level,
            isEnabledByDefault: true,
            Description,
            helpLinkUri: $"{Repository.Url}/blob/main/docs/rules/{Id}.md"
        );
}
