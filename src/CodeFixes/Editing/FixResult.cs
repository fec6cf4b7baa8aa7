using AssertLint.CodeFixes.Editing.Applying;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing;

/// <summary>A solution with plans applied to it.</summary>
/// <param name="Solution">The new solution, in which the documents of one file have one text.</param>
/// <param name="Applied">
/// The plans that went in. A viable plan that is missing overlaps one of them: plan it again.
/// </param>
internal sealed record FixResult(Solution Solution, ImmutableArray<Plan> Applied)
{
    public static async Task<FixResult> ApplyAsync(
        Solution solution,
        IEnumerable<Plan> plans,
        CancellationToken cancellationToken
    )
    {
        var batch = new BatchChanges();
        var applied = ImmutableArray.CreateBuilder<Plan>();
        foreach (var plan in plans)
        {
            if (!plan.IsViable || !batch.Accepts(plan))
                continue;

            batch.Add(plan);
            applied.Add(plan);
        }

        var edited = solution;
        foreach (var changes in batch.Files)
            edited = WithText(edited, changes.File, changes.Apply());

        var tidied = await WithoutOrphanedUsingsAsync(edited, batch, cancellationToken).ConfigureAwait(false);
        return new FixResult(tidied, applied.ToImmutable());
    }

    // Every file is looked into in the same solution, so that its projects are compiled once.
    private static async Task<Solution> WithoutOrphanedUsingsAsync(
        Solution edited,
        BatchChanges batch,
        CancellationToken cancellationToken
    )
    {
        var tidied = edited;
        foreach (var changes in batch.Files)
        {
            var document = edited.GetDocument(changes.File.Document.Id)!;
            var deletions = await OrphanedUsings.FindAsync(changes, document).ConfigureAwait(false);
            if (deletions.Count == 0)
                continue;

            var text = await document.GetTextAsync(cancellationToken).ConfigureAwait(false);
            tidied = WithText(tidied, changes.File, text.WithChanges(deletions));
        }

        return tidied;
    }

    private static Solution WithText(Solution solution, SourceFile file, SourceText text)
    {
        foreach (var document in file.Document.WithLinked())
        {
            solution = solution.ContainsDocument(document.Id)
                ? solution.WithDocumentText(document.Id, text)
                : solution.AddDocument(document.Id, document.Name, text, document.Folders, document.FilePath);
        }

        return solution;
    }
}
