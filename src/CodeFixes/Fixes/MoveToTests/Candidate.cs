using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>A hand-written Equals that could be retired, whether or not a rule reports it.</summary>
internal sealed class Candidate(EqualityMethods methods, Compilation compilation)
{
    private const string NamedProperty = "IsNamed";

    public INamedTypeSymbol Type => methods.Subject;

    public Location Location => methods.Primary.Locations[0];

    /// <summary>Whether it looks like a part of its type's design, and so goes only if the user names it.</summary>
    public bool IsDesigned => methods.IsDesigned();

    /// <summary>Whether the user has said that it stays, by an attribute or a pragma that suppresses ASL1009.</summary>
    public bool IsMarkedToStay =>
        CompilationWithAnalyzers
            .GetEffectiveDiagnostics(ImmutableArray.Create(AsDiagnostic(isNamed: false)), compilation)
            .Any(diagnostic => diagnostic.IsSuppressed);

    /// <summary>Those of a project. They come from its declarations alone, so no method is bound.</summary>
    public static async Task<List<Candidate>> InAsync(Project project, CancellationToken cancellation)
    {
        var compilation = (await project.GetCompilationAsync(cancellation).ConfigureAwait(false))!;
        var candidates = compilation
            .GetSymbolsWithName(WellKnownMemberNames.ObjectEquals, SymbolFilter.Member, cancellation)
            .Select(equals => equals.ContainingType)
            .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
            .Select(type => Of(type, compilation))
            .OfType<Candidate>();
        return [.. candidates.Where(candidate => IsHandWritten(candidate.Location.SourceTree!))];

        bool IsHandWritten(SyntaxTree file) =>
            project.GetDocument(file) is not (null or SourceGeneratedDocument)
            && !GeneratedFiles.SaysSo(file, cancellation);
    }

    /// <summary>Null if the type declares no Equals.</summary>
    public static Candidate? Of(INamedTypeSymbol type, Compilation compilation) =>
        EqualityMethods.Of(type) is { Primary.IsStatic: false } methods ? new Candidate(methods, compilation) : null;

    /// <summary>Whether the user has picked the finding's type, and has not just asked for all.</summary>
    public static bool IsNamedIn(Finding finding) => finding.Diagnostic.Properties.ContainsKey(NamedProperty);

    /// <summary>The finding from which a move starts. It is shown to nobody.</summary>
    public Diagnostic AsDiagnostic(bool isNamed)
    {
        var none = ImmutableDictionary<string, string?>.Empty;
        var properties = isNamed ? none.Add(NamedProperty, null) : none;
        var rule = RuleCatalog.EqualsForTests.Descriptor;
        return Diagnostic.Create(rule, Location, properties, Type.Name, "written by hand");
    }
}
