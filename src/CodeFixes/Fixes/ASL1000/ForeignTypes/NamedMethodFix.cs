using AssertLint.Analyzers.Catalog;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AssertLint.CodeFixes.Fixes.ASL1000.ForeignTypes;

/// <summary>
/// ASL1005: moves the case of a foreign type into a method of its own, and points the calls that relied on it there.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class NamedMethodFix() : Fix([RuleCatalog.ForeignType.Id], "Move this case to a named method")
{
    protected override bool ReadsOtherProjects => true;

    protected override bool Offers(Finding finding, SourceFile file, string title) =>
        NamedMethod.Of(finding, file) is not null;

    protected override async Task<ImmutableArray<Plan>> PlanAsync(
        Sources sources,
        ImmutableArray<Finding> findings,
        string title
    )
    {
        var plans = new List<Plan>();
        var moves = new List<(NamedMethod Method, Plan Plan)>();
        foreach (var finding in findings)
        {
            var file = await sources.OpenAsync(finding.Document).ConfigureAwait(false);
            var plan = new Plan(finding);
            plans.Add(plan);
            if (NamedMethod.Of(finding, file) is not { } method)
            {
                plan.Decline("the case cannot be taken out of Equals as it is written");
                continue;
            }

            method.WriteTo(plan.In(file));
            moves.Add((method, plan));
        }

        var usage = await EqualityUsage
            .ReadAsync(sources, moves.Select(move => move.Method.Owner))
            .ConfigureAwait(false);
        foreach (var (method, plan) in moves)
            await new ForeignCallers(method.Owner, method.Foreign, plan)
                .RedirectAsync(usage, sources)
                .ConfigureAwait(false);

        LinkedFiles.DeclineDisagreements(plans);
        return plans.ToImmutableArray();
    }
}
