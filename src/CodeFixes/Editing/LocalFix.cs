namespace AssertLint.CodeFixes.Editing;

/// <summary>A fix that mends each finding on its own.</summary>
internal abstract class LocalFix : Fix
{
    protected LocalFix(string title, params string[] ids)
        : base(ids, title) { }

    /// <summary>A fix with a second action, for code that may as well have meant something else.</summary>
    protected LocalFix(string[] ids, string title, string otherTitle)
        : base(ids, title, otherTitle) { }

    /// <summary>Makes the edits, or declines with a reason. Without an edit, the fix is not offered.</summary>
    /// <param name="node">The innermost node that covers the diagnostic.</param>
    /// <param name="diagnostic">What was reported.</param>
    /// <param name="editor">The file of the diagnostic.</param>
    protected abstract void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor);

    /// <summary>The edits of the second action, which is offered only beside the first.</summary>
    protected virtual void EditOtherWay(SyntaxNode node, Diagnostic diagnostic, Editor editor) { }

    protected sealed override async Task<ImmutableArray<Plan>> PlanAsync(
        Sources sources,
        ImmutableArray<Finding> findings,
        string title
    )
    {
        var plans = ImmutableArray.CreateBuilder<Plan>(findings.Length);
        foreach (var finding in findings)
        {
            sources.CancellationToken.ThrowIfCancellationRequested();
            var file = await sources.OpenAsync(finding.Document).ConfigureAwait(false);
            var plan = new Plan(finding);
            var node = file.NodeAt(finding.Span);
            if (HasSyntaxError(node))
                plan.Decline("the code has a syntax error");
            else if (title == DefaultTitle)
                Edit(node, finding.Diagnostic, plan.In(file));
            else
                EditOtherWay(node, finding.Diagnostic, plan.In(file));

            plans.Add(plan);
        }

        LinkedFiles.DeclineDisagreements(plans);
        return plans.MoveToImmutable();
    }

    private static bool HasSyntaxError(SyntaxNode node) =>
        node.ContainsDiagnostics && node.GetDiagnostics().Any(problem => problem.Severity == DiagnosticSeverity.Error);
}
