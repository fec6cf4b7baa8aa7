using AssertLint.Analyzers.Catalog;
using AssertLint.CodeFixes.Editing.Actions;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AssertLint.CodeFixes.Editing;

/// <summary>
/// A code fix that plans text edits. One action in an editor, Fix All and the command-line tool apply the same plans.
/// </summary>
/// <param name="ids">The diagnostics that it fixes.</param>
/// <param name="titles">Its actions, the default first. See <see cref="ActionName"/> for how they are listed.</param>
internal abstract class Fix(string[] ids, params string[] titles) : CodeFixProvider
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ids.ToImmutableArray();

    public IReadOnlyList<string> Titles => titles;

    public string DefaultTitle => titles[0];

    /// <summary>
    /// Whether planning reads other projects. An editor asks for the list of actions each time the caret moves, so
    /// such a fix is listed on the word of <see cref="Offers"/>, and planned when an action is chosen or previewed.
    /// </summary>
    protected virtual bool ReadsOtherProjects => false;

    public sealed override FixAllProvider GetFixAllProvider() => PlannedFixAll.Instance;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            var finding = new Finding(context.Document, diagnostic);
            foreach (var title in titles)
            {
                var action = await ActionAsync(finding, title, context.CancellationToken).ConfigureAwait(false);

                // dotnet format applies whichever action comes first to the whole solution, so only the default may.
                if (action is null && title == DefaultTitle)
                    break;

                if (action is not null)
                    context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>Plans the fix of every finding. A null title means the default action.</summary>
    public async Task<ImmutableArray<Plan>> PlanAllAsync(
        Sources sources,
        IEnumerable<Finding> findings,
        string? title = null
    )
    {
        var ordered = findings
            .Where(finding => !finding.IsInGeneratedSource)
            .OrderBy(finding => finding.Path, StringComparer.Ordinal)
            .ThenBy(finding => finding.Span)
            .ThenBy(finding => finding.Document.Project.Name, StringComparer.Ordinal)
            .ToImmutableArray();
        var plans = await PlanAsync(sources, ordered, title ?? DefaultTitle).ConfigureAwait(false);
        foreach (var plan in plans)
        {
            DeclineIfOutOfBounds(plan);
            await RuntimeReference.DeclineIfMissingAsync(plan, sources).ConfigureAwait(false);
        }

        return plans;
    }

    /// <summary>
    /// Whether to list the action of a fix that <see cref="ReadsOtherProjects"/>. The check is cheap, and looks no
    /// further than the finding's own project. If the plan is then declined, the action's preview says why.
    /// </summary>
    protected virtual bool Offers(Finding finding, SourceFile file, string title) => true;

    /// <summary>
    /// What the action of a fix that <see cref="ReadsOtherProjects"/> promises, before it is planned.
    /// </summary>
    protected virtual FixKind KindOf(Finding finding, string title) => finding.UsualKind();

    protected abstract Task<ImmutableArray<Plan>> PlanAsync(
        Sources sources,
        ImmutableArray<Finding> findings,
        string title
    );

    // A plan is whole or nothing, so one that needs a file which was left out cannot be applied in part.
    private static void DeclineIfOutOfBounds(Plan plan)
    {
        foreach (var editor in plan.Editors.Where(editor => editor.HasChanges))
        {
            if (editor.File.Exclusion is { } exclusion)
                plan.Decline(exclusion);
        }
    }

    private async Task<CodeAction?> ActionAsync(Finding finding, string title, CancellationToken cancellationToken)
    {
        if (finding.IsInGeneratedSource)
            return null;

        var solution = finding.Document.Project.Solution;
        var sources = new Sources(solution, cancellationToken);
        if (ReadsOtherProjects)
        {
            var file = await sources.OpenAsync(finding.Document).ConfigureAwait(false);
            return Offers(finding, file, title) ? Listed(KindOf(finding, title), PlanLaterAsync) : null;
        }

        var plans = await PlanAllAsync(sources, [finding], title).ConfigureAwait(false);
        var kinds = plans.Where(plan => plan.IsViable).Select(plan => plan.PromisedKind()).ToList();
        return kinds.Count > 0 ? Listed(kinds.Max(), _ => Task.FromResult(plans)) : null;

        CodeAction Listed(FixKind kind, Func<CancellationToken, Task<ImmutableArray<Plan>>> makePlans)
        {
            var name = new ActionName(title, kind, finding.UsualKind());
            if (title != DefaultTitle)
                return new PlannedAction(name.Label, title, solution, makePlans);

            var action = new PlannedAction(name.Label, name.Key, solution, makePlans);
            return name.IsJudgement ? OnlyForEditors(action) : action;
        }

        Task<ImmutableArray<Plan>> PlanLaterAsync(CancellationToken later) =>
            PlanAllAsync(new Sources(solution, later), [finding], title);
    }

    // An editor lists the action inside a group in the group's place. dotnet format hands Fix All the key of the group
    // itself, which asks for no judgement.
    private static CodeAction OnlyForEditors(CodeAction action) =>
        CodeAction.Create(action.Title, ImmutableArray.Create(action), isInlinable: true);
}
