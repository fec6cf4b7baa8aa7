namespace AssertLint.CodeFixes.Editing;

/// <summary>
/// One file on disk is several documents when it has several target frameworks or is linked into several projects.
/// </summary>
internal static class LinkedFiles
{
    /// <summary>What a file's documents have in common.</summary>
    public static string Path(this Document document) => document.FilePath ?? document.Id.Id.ToString();

    public static IEnumerable<Document> WithLinked(this Document document) =>
        document.GetLinkedDocumentIds().Select(id => document.Project.Solution.GetDocument(id)!).Prepend(document);

    /// <summary>False where the file's documents are just those of one project's target frameworks.</summary>
    public static bool IsInSeveralProjectFiles(this Document document) =>
        document.WithLinked().Any(linked => linked.Project.FilePath != document.Project.FilePath);

    /// <summary>
    /// Declines a finding that needs one edit in one of a file's documents, and another edit or none in another.
    /// </summary>
    public static void DeclineDisagreements(IEnumerable<Plan> plans)
    {
        foreach (var atOneSpot in plans.GroupBy(plan => SpotOf(plan.Findings[0])))
        {
            if (AgreeAcrossDocuments(atOneSpot))
                continue;

            foreach (var plan in atOneSpot)
                plan.Decline("the file is compiled more than once, and no one edit suits each compilation");
        }
    }

    private static object SpotOf(Finding finding) => (finding.Path, finding.Diagnostic.Id, finding.Span);

    private static bool AgreeAcrossDocuments(IEnumerable<Plan> plans)
    {
        var editsByDocument = plans
            .GroupBy(plan => plan.Findings[0].Document.Id)
            .Select(inDocument => inDocument.Where(plan => plan.IsViable).SelectMany(plan => plan.Changes).ToList())
            .ToList();
        return editsByDocument.TrueForAll(edits => edits.SequenceEqual(editsByDocument[0]));
    }
}
