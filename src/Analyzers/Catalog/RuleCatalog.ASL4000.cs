namespace AssertLint.Analyzers.Catalog;

// The rules about the use of the matchers.
internal static partial class RuleCatalog
{
    public static readonly RuleInfo UnknownMember = new("ASL4001", "Pattern", DiagnosticSeverity.Warning)
    {
        Title = "A pattern names a member that the type lacks",
        Message = "'{0}' has no public member '{1}', so this pattern can never match{2}",
        Description = "A pattern with a member that the type lacks never matches, so under ! it always passes.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
    };

    public static readonly RuleInfo NeverMatches = new("ASL4002", "Pattern", DiagnosticSeverity.Warning)
    {
        Title = "A pattern can never match the type",
        Message = "This pattern can never match a value of type '{0}': {1}",
        Description = "A pattern for another kind of value never matches, so under ! it always passes.",
        FixKinds = [FixKind.Mending],
    };

    public static readonly RuleInfo DiscardedResult = new("ASL4003", "Pattern", DiagnosticSeverity.Warning)
    {
        Title = "The result of a match is thrown away",
        Message = "The result of '{0}' is thrown away, so {1}",
        Description =
            "A match returns its verdict, and rules and matchers are immutable, so a call whose result is not "
            + "kept does nothing.",
        FixKinds = [FixKind.Judgement],
    };

    public static readonly RuleInfo InvalidArgument = new("ASL4004", "Pattern", DiagnosticSeverity.Warning)
    {
        Title = "A matcher is given an invalid constant",
        Message = "'{0}' will throw, because {1}",
        Description = "The matcher refuses this constant, and throws when the test runs.",
        FixKinds = [],
    };
}
