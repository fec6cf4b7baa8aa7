using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Catalog;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Baselines;

/// <summary>Keeps the findings that a baseline lists out of a build and an editor.</summary>
internal sealed class BaselineFilter
{
    private static readonly ConditionalWeakTable<Compilation, BaselineFilter> OfCompilations = new();

    // An analyzer walks a member from its top, so the copies in it arrive in order.
    private readonly ConcurrentDictionary<FindingIdentity, ImmutableList<Diagnostic>> seen = new();

    /// <summary>The diagnostics that are new. Of several copies in a member, the last are the new ones.</summary>
    public static IEnumerable<Diagnostic> Unlisted(
        IEnumerable<Diagnostic> found,
        Compilation compilation,
        AnalyzerOptions options
    )
    {
        if (BaselineText.FileIn(options) is not { } file)
            return found;

        var baseline = BaselineText.Of(file).Trusted;
        var folder = file.Path.Substring(0, file.Path.Length - Baseline.FileName.Length);
        var filter = OfCompilations.GetValue(compilation, _ => new BaselineFilter());
        var unlisted = new List<Diagnostic>();
        foreach (var diagnostic in found)
        {
            var identity = FindingIdentity.Of(diagnostic, folder);
            var listed = baseline.CopiesOf(identity);
            if (listed == 0 || IsOnlyLightBulb(diagnostic, compilation, options))
                unlisted.Add(diagnostic);
            else if (AreUsedUp(listed, filter.AddAfterEarlier(identity, diagnostic), compilation))
                unlisted.Add(diagnostic);
        }

        return unlisted;
    }

    // A refactoring that nobody has given a severity disturbs no one, and to hide it would only take its fix away.
    private static bool IsOnlyLightBulb(Diagnostic diagnostic, Compilation compilation, AnalyzerOptions options) =>
        diagnostic.DefaultSeverity == RuleInfo.Refactoring
        && new RuleLevels(compilation, options, CancellationToken.None).IsSwitchedOff(
            diagnostic.Descriptor,
            diagnostic.Location.SourceTree!
        );

    /// <summary>Gives the copies that came before this one. An editor may analyse a member many times.</summary>
    private List<Diagnostic> AddAfterEarlier(FindingIdentity identity, Diagnostic diagnostic)
    {
        var copies = seen.AddOrUpdate(
            identity,
            _ => ImmutableList.Create(diagnostic),
            (_, known) => known.Exists(copy => AreSame(copy, diagnostic)) ? known : known.Add(diagnostic)
        );
        return [.. copies.TakeWhile(copy => !AreSame(copy, diagnostic))];
    }

    // The tool never sees a copy under a pragma, so it has listed none. To ask about pragmas is slow, and comes last.
    private static bool AreUsedUp(int listed, List<Diagnostic> earlier, Compilation compilation) =>
        earlier.Count >= listed
        && CompilationWithAnalyzers.GetEffectiveDiagnostics(earlier, compilation).Count(copy => !copy.IsSuppressed)
            >= listed;

    private static bool AreSame(Diagnostic one, Diagnostic other) =>
        one.Location.SourceSpan == other.Location.SourceSpan
        && one.GetMessage(CultureInfo.InvariantCulture) == other.GetMessage(CultureInfo.InvariantCulture);
}
