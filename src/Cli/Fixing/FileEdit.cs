using AssertLint.Cli.Baselines;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Fixing;

/// <summary>A file as it was read, and the bytes that it is to have.</summary>
internal sealed record FileEdit(DiskFile File, byte[] Bytes)
{
    /// <summary>The file behind any link. Swapping a link would turn it into a file, and git patches none.</summary>
    public string RealPath => FilePaths.Real(File.Path);

    public bool ChangesFile => !Bytes.SequenceEqual(File.Bytes);

    public static FileEdit Of(BaselineFile baseline) =>
        new(baseline.Disk ?? DiskFile.Absent(baseline.FullPath), baseline.ToBytes());

    public static FileEdit Of(DiskFile file, string text)
    {
        if (file.RoundTrips && file.Encode(text) is { } bytes)
            return new FileEdit(file, bytes);

        throw new ToolException(
            $"{file.Path} cannot be written in its own encoding ({file.Encoding.WebName}), so nothing was changed."
        );
    }

    /// <summary>The edits that turn the source files on disk into those of a solution, by path.</summary>
    public static async Task<List<FileEdit>> BetweenAsync(
        LoadedSolution loaded,
        Solution edited,
        CancellationToken cancellation
    )
    {
        var documents = edited
            .GetChanges(loaded.Solution)
            .GetProjectChanges()
            .SelectMany(change => change.GetChangedDocuments().Concat(change.GetAddedDocuments()))
            .Select(id => edited.GetDocument(id)!)
            .DistinctBy(document => document.FilePath)
            .OrderBy(document => document.FilePath, StringComparer.Ordinal);
        var edits = new List<FileEdit>();
        foreach (var document in documents)
        {
            var file = loaded.FileAt(document.FilePath!);
            var text = (await document.GetTextAsync(cancellation)).ToString();
            if (text != file.Text)
                edits.Add(Of(file, text));
        }

        return edits;
    }
}
