using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>Gives one path to a file that projects reach by several, so that fixes edit it once for them all.</summary>
internal static class SymbolicLinks
{
    /// <summary>The path by which its own project reaches a document, which is kept as its name.</summary>
    public static string PathInBuild(Document document) =>
        Path.IsPathRooted(document.Name) ? document.Name : document.FilePath!;

    public static Solution Unify(Solution solution)
    {
        var files = solution
            .Projects.SelectMany(project => project.Documents)
            .Where(document => File.Exists(document.FilePath))
            .GroupBy(document => FilePaths.Real(document.FilePath!), FilePaths.Comparer);
        foreach (var file in files)
        {
            var hasSeveralPaths = file.DistinctBy(document => document.FilePath).Count() > 1;
            if (!hasSeveralPaths)
                continue;

            foreach (var document in file)
                solution = solution
                    .WithDocumentName(document.Id, document.FilePath!)
                    .WithDocumentFilePath(document.Id, file.Key);
        }

        return solution;
    }
}
