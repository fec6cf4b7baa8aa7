using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Expectations.Native;
using AssertLint.CodeFixes.Fixes.MoveToTests;
using AssertLint.CodeFixes.Usage;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>ASL3003 and ASL3008: rewrites single assertions. The type keeps its Equals.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class ExplicitComparisonFix()
    : Fix([RuleCatalog.HiddenEquality.Id, RuleCatalog.CopiedFromActual.Id], "Say what is compared")
{
    protected override bool ReadsOtherProjects => true;

    // The trial looks only at the types that the assertion names, and leaves the search for their subtypes to the plan.
    protected override bool Offers(Finding finding, SourceFile file, string title)
    {
        var trial = new Batch(new Equalities(file.Sources));
        trial.Add(finding, file);
        var hasRuntime = RuntimeReference.Missing(file) is null;
        return trial.Finish().Exists(plan => plan.IsViable && (hasRuntime || !plan.RuntimeUsers.Any()));
    }

    protected override async Task<ImmutableArray<Plan>> PlanAsync(
        Sources sources,
        ImmutableArray<Finding> findings,
        string title
    )
    {
        // A file that is compiled more than once has each finding more than once.
        var distinct = findings.GroupBy(finding => (finding.Path, finding.Span), (_, same) => same.First());
        var plans = new List<Plan>();
        foreach (var inProject in distinct.GroupBy(finding => finding.Document.Project))
        {
            var types = await TypesInSightAsync(inProject.Key, sources.CancellationToken).ConfigureAwait(false);
            var batch = new Batch(new Equalities(sources) { Subtypes = Equalities.SubtypesAmong(types) });
            foreach (var finding in inProject)
                batch.Add(finding, await sources.OpenAsync(finding.Document).ConfigureAwait(false));

            plans.AddRange(batch.Finish());
        }

        return plans.ToImmutableArray();
    }

    private static async Task<List<INamedTypeSymbol>> TypesInSightAsync(
        Project project,
        CancellationToken cancellationToken
    )
    {
        var types = new List<INamedTypeSymbol>();
        foreach (var seen in Dependents.WithReferences(project))
        {
            var compilation = await seen.GetCompilationAsync(cancellationToken).ConfigureAwait(false);
            var declared = compilation?.GetSymbolsWithName(_ => true, SymbolFilter.Type, cancellationToken) ?? [];
            types.AddRange(declared.OfType<INamedTypeSymbol>());
        }

        return types;
    }

    /// <summary>The findings of one project. Those that need rules share them, and so share one plan.</summary>
    private sealed class Batch(Equalities equalities)
    {
        private readonly List<Plan> separate = [];
        private readonly List<(Finding Finding, SourceFile File, CopyRemoval Copies)> withRules = [];
        private readonly Rewrites rewrites = new() { OnlyToExplain = true };

        public void Add(Finding finding, SourceFile file)
        {
            var editor = new Plan(finding).In(file);
            var call = finding.Diagnostic.AdditionalLocations is [var place] ? place.SourceSpan : finding.Span;
            if (Expectation.At(file.NodeAt(call), editor) is not { } assertion)
                return;

            var comparison = assertion.Hidden ?? assertion;
            var copied = finding.Diagnostic.Id == RuleCatalog.CopiedFromActual.Id ? CopiedMembers.Of(comparison) : [];
            if (copied.Count == 0 && DecidingDto.Of(comparison) is null)
            {
                if (!NativeAssertion.TryWrite(NativeComparisons.OfHidden(assertion), editor))
                    UseMatcher(assertion, editor);

                separate.Add(editor.Plan);
                return;
            }

            var copies = new CopyRemoval(assertion, copied, file.Layout);
            if ((copies.Obstacle() ?? TryUseRules(assertion, copies, file)) is { } reason)
            {
                editor.Decline(reason);
                separate.Add(editor.Plan);
                return;
            }

            withRules.Add((finding, file, copies));
        }

        public List<Plan> Finish()
        {
            if (withRules.Count == 0)
                return separate;

            var shared = new Plan([.. withRules.Select(entry => entry.Finding)]);
            rewrites.WriteTo(shared);
            foreach (var (_, file, copies) in withRules)
            {
                foreach (var span in copies.SpansOutsideAssertion())
                    shared.In(file).Replace(span, "");
            }

            return [.. separate, shared];
        }

        // Written as it is, a number or an array keeps its own type, and not that of the operator or of a span.
        private static IOperation ActualOf(Assertion comparison)
        {
            var written = comparison.Actual.AsWritten();
            return written.Type is IArrayTypeSymbol || written.Type?.IsNumber() == true ? written : comparison.Actual;
        }

        private void UseMatcher(Assertion assertion, Editor editor)
        {
            var hidden = assertion.Hidden;
            if (hidden is not null && ExactPatterns.Of(hidden, equalities) is { } pattern)
                editor.Replace(assertion, ActualOf(hidden), pattern);
            else if (hidden is not null && ExactPatterns.OfCopies(hidden, editor) is var (ofCopy, copyText))
                editor.Replace(assertion, hidden.Actual, ofCopy, copyText);
            else
                editor.Decline("no matcher gives exactly the verdict of this comparison");
        }

        /// <summary>Takes the assertion into the shared plan, or says why it must stay as it is.</summary>
        private string? TryUseRules(Assertion assertion, CopyRemoval copies, SourceFile file)
        {
            if (RuntimeReference.Missing(file) is { } missing)
                return missing;

            // The plan is shared, so a deletion that it would decline is tried alone first.
            var trial = Plan.Scratch(file);
            foreach (var span in copies.SpansOutsideAssertion())
                trial.Replace(span, "");

            if (trial.Plan.Reason is { } refusal)
                return refusal;

            var converted = new ConvertedTypes(equalities, IsDto) { OpenedRecord = copies.Owner };
            return rewrites.TryAdd(file, assertion, converted, string.Join(",", copies.Names), copies.ExpectedText());
        }

        private bool IsDto(ITypeSymbol type) => equalities.Of(type)?.IsOfDto == true;
    }
}
