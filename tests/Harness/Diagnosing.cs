using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Tests.Harness;

/// <summary>What the rules and the compiler say of a sandbox.</summary>
public static class Diagnosing
{
    // The compiler binds every method again each time that it is asked, and a chain of fixes asks at each step.
    private static readonly ConditionalWeakTable<Compilation, Diagnostic[]> CompilerDiagnostics = [];

    /// <summary>
    /// What the rules report, in source order; every rule for no id. An analyzer's exception fails the test.
    /// </summary>
    public static async Task<ImmutableArray<Diagnostic>> DiagnosticsAsync(this Sandbox sandbox, params string[] ids)
    {
        var found = new List<Diagnostic>();
        var analyzers = Product.AnalyzersOf(ids);
        if (!analyzers.IsEmpty)
            found.AddRange(await sandbox.AnalyzeAsync(analyzers));

        if (ids.Any(IsOfTheCompiler))
            found.AddRange(await sandbox.ProblemsAsync());

        return
        [
            .. found
                .Where(diagnostic => ids.Length == 0 || ids.Contains(diagnostic.Id))
                .OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath, StringComparer.Ordinal)
                .ThenBy(diagnostic => diagnostic.Location.SourceSpan)
                .ThenBy(diagnostic => diagnostic.Id, StringComparer.Ordinal),
        ];
    }

    /// <summary>The compiler's warnings and errors.</summary>
    public static async Task<List<Diagnostic>> ProblemsAsync(this Sandbox sandbox)
    {
        var all = new List<Diagnostic>();
        foreach (var project in sandbox.Solution.Projects)
        {
            var compilation = await project.GetCompilationAsync();
            all.AddRange(CompilerDiagnostics.GetValue(compilation!, unasked => [.. unasked.GetDiagnostics()]));
        }

        return all.FindAll(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    public static async Task AssertCompilesAsync(this Sandbox sandbox)
    {
        var problems = await sandbox.ProblemsAsync();
        AssertNone(problems.FindAll(problem => problem.Severity == DiagnosticSeverity.Error));
    }

    /// <summary>Fails if the compiler has more to say of this code than of that.</summary>
    public static async Task AssertNoWorseThanAsync(this Sandbox sandbox, Sandbox before)
    {
        var problems = await sandbox.ProblemsAsync();
        if (problems.Count == 0)
            return;

        var old = await before.ProblemsAsync();
        var grown = problems
            .GroupBy(problem => problem.Id)
            .Where(alike => alike.Count() > old.Count(problem => problem.Id == alike.Key));
        AssertNone([.. grown.SelectMany(alike => alike)]);
    }

    /// <summary>The code that a diagnostic points at.</summary>
    public static string Code(this Diagnostic diagnostic) =>
        diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan);

    internal static bool IsOfTheCompiler(string id) => id.StartsWith("CS", StringComparison.Ordinal);

    /// <summary>Fails with the problems, and the file that has the first of them.</summary>
    internal static void AssertNone(List<Diagnostic> problems)
    {
        if (problems.Count > 0)
            Assert.Fail($"{string.Join('\n', problems)}\n\n{problems[0].Location.SourceTree}");
    }

    /// <summary>Fails if an analyzer threw.</summary>
    internal static void AssertNoCrash(IEnumerable<Diagnostic> diagnostics)
    {
        if (diagnostics.FirstOrDefault(diagnostic => diagnostic.Id == "AD0001") is { } crash)
            Assert.Fail($"{crash}\n{crash.Descriptor.Description}");
    }

    private static async Task<List<Diagnostic>> AnalyzeAsync(
        this Sandbox sandbox,
        ImmutableArray<DiagnosticAnalyzer> analyzers
    )
    {
        var found = new List<Diagnostic>();
        foreach (var project in sandbox.Solution.Projects)
        {
            var compilation = await project.GetCompilationAsync();
            var analysis = compilation!.WithAnalyzers(analyzers, project.AnalyzerOptions);
            found.AddRange(await analysis.GetAnalyzerDiagnosticsAsync());
        }

        AssertNoCrash(found);
        return found;
    }
}
