namespace AssertLint.Analyzers.Catalog;

// The rules about AssertLint's own files.
internal static partial class RuleCatalog
{
    public static readonly RuleInfo UnreadableBaseline = new("ASL0001", "Configuration", DiagnosticSeverity.Warning)
    {
        Title = "The baseline cannot be read",
        Message = "The baseline hides nothing, because {0}",
        Description = "A baseline with a conflict marker, a broken line or a newer format is not trusted at all.",
        FixKinds = [],
    };
}
