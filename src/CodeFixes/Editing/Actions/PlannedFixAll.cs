using AssertLint.Analyzers.Catalog;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AssertLint.CodeFixes.Editing.Actions;

/// <summary>
/// Fix All: plans every finding in the scope as one batch. It takes in judgements only if it was begun at one.
/// </summary>
internal sealed class PlannedFixAll : FixAllProvider
{
    public static PlannedFixAll Instance { get; } = new();

    public override async Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext)
    {
        var fix = (Fix)fixAllContext.CodeFixProvider;
        var key = fixAllContext.CodeActionEquivalenceKey;
        var title = fix.Titles.FirstOrDefault(title => title == key) ?? fix.DefaultTitle;
        var sources = new Sources(fixAllContext.Solution, fixAllContext.CancellationToken);
        var findings = await FindingsAsync(fixAllContext).ConfigureAwait(false);
        var wanted = findings.Where(finding => !finding.IsAlwaysJudgement() || TakesJudgement(finding));
        var plans = await fix.PlanAllAsync(sources, wanted, title).ConfigureAwait(false);
        return new PlannedAction(title, title, fixAllContext.Solution, plans.RemoveAll(IsWithheld));

        bool IsWithheld(Plan plan) => plan.PromisedKind() == FixKind.Judgement && !plan.Findings.All(TakesJudgement);

        bool TakesJudgement(Finding finding)
        {
            // Only a person chooses an action other than the default.
            if (title != fix.DefaultTitle || Judgements.AreConfiguredFor(finding))
                return true;

            return key == new ActionName(title, FixKind.Judgement, finding.UsualKind()).Key;
        }
    }

    private static async Task<List<Finding>> FindingsAsync(FixAllContext context)
    {
        if (context is { Scope: FixAllScope.Document, Document: { } only })
        {
            var diagnostics = await context.GetDocumentDiagnosticsAsync(only).ConfigureAwait(false);
            return [.. diagnostics.Select(diagnostic => new Finding(only, diagnostic))];
        }

        var findings = new List<Finding>();
        var projects = context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project];
        foreach (var project in projects.Where(project => project.Language == LanguageNames.CSharp))
        {
            foreach (var diagnostic in await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false))
            {
                if (project.GetDocument(diagnostic.Location.SourceTree) is { } document)
                    findings.Add(new Finding(document, diagnostic));
            }
        }

        return findings;
    }
}
