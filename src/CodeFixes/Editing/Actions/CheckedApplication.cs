using System.Globalization;

namespace AssertLint.CodeFixes.Editing.Actions;

/// <summary>
/// Keeps an action from adding a warning or an error. An editor does not build after a fix, as the tool does, so the
/// action has the compiler read each file that it changes.
/// </summary>
/// <param name="solution">The solution before the action.</param>
/// <param name="cancellationToken">Stops the compiler.</param>
internal sealed class CheckedApplication(Solution solution, CancellationToken cancellationToken)
{
    private readonly Dictionary<DocumentId, ILookup<string, Diagnostic>> oldProblems = [];

    /// <summary>Applies the plans, after declining each one whose result the compiler finds fault with.</summary>
    public async Task<FixResult> ApplyAsync(ImmutableArray<Plan> plans)
    {
        var result = await FixResult.ApplyAsync(solution, plans, cancellationToken).ConfigureAwait(false);
        var faulty = new List<Document>();
        foreach (var document in result.Applied.SelectMany(DocumentsOf).Distinct())
        {
            if (await FirstNewProblemAsync(result.Solution, [document]).ConfigureAwait(false) is not null)
                faulty.Add(document);
        }

        if (faulty.Count == 0)
            return result;

        var suspects = result.Applied.Where(plan => DocumentsOf(plan).Any(faulty.Contains)).ToList();
        await DeclineGuiltyAsync(accepted: [], suspects, faulty).ConfigureAwait(false);

        // A plan that overlapped a declined one has not been tried, and so stays out too.
        return await FixResult.ApplyAsync(solution, result.Applied, cancellationToken).ConfigureAwait(false);
    }

    private static IEnumerable<Document> DocumentsOf(Plan plan) =>
        plan.Editors.Where(editor => editor.HasChanges).SelectMany(editor => editor.File.Document.WithLinked());

    /// <summary>Halves the suspects until each that adds a problem to the accepted plans stands alone.</summary>
    private async Task DeclineGuiltyAsync(List<Plan> accepted, List<Plan> suspects, List<Document> faulty)
    {
        var trial = await FixResult
            .ApplyAsync(solution, [.. accepted, .. suspects], cancellationToken)
            .ConfigureAwait(false);
        var edited = suspects.SelectMany(DocumentsOf).Intersect(faulty);
        if (await FirstNewProblemAsync(trial.Solution, edited).ConfigureAwait(false) is not { } problem)
            return;

        if (suspects is [var guilty])
        {
            var message = problem.GetMessage(CultureInfo.InvariantCulture);
            guilty.Decline($"the result would not compile cleanly ({problem.Id}: {message})");
            return;
        }

        var first = suspects.Take(suspects.Count / 2).ToList();
        await DeclineGuiltyAsync(accepted, first, faulty).ConfigureAwait(false);
        await DeclineGuiltyAsync([.. accepted, .. first], [.. suspects.Skip(first.Count)], faulty)
            .ConfigureAwait(false);
    }

    // Edits move the old problems, so they are counted by id.
    private async Task<Diagnostic?> FirstNewProblemAsync(Solution changed, IEnumerable<Document> documents)
    {
        foreach (var document in documents)
        {
            var problems = await ProblemsAsync(changed.GetDocument(document.Id)!).ConfigureAwait(false);
            if (problems.Count == 0)
                continue;

            if (!oldProblems.ContainsKey(document.Id))
                oldProblems[document.Id] = await ProblemsAsync(document).ConfigureAwait(false);

            var old = oldProblems[document.Id];
            if (problems.FirstOrDefault(alike => alike.Count() > old[alike.Key].Count()) is { } grown)
                return grown.Last();
        }

        return null;
    }

    private async Task<ILookup<string, Diagnostic>> ProblemsAsync(Document document)
    {
        var model = await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false);
        return model!
            .GetDiagnostics(cancellationToken: cancellationToken)
            .Where(problem => problem.Severity >= DiagnosticSeverity.Warning)
            .ToLookup(problem => problem.Id);
    }
}
