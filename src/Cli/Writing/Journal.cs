using System.Text;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Writing;

/// <summary>
/// The record on disk of a transaction, from which the next run ends it if this one is killed. It has a line for each
/// file and each copy of an output folder, and a last one once the new files are to stay. A live run holds it locked.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string Name = ".assertlint-journal";

    private const string KeptMark = "kept";
    private const string CopyMark = "copy";
    private const string CreatedMark = "+";

    private readonly FileStream stream;
    private readonly List<SwappedFile> files;
    private readonly List<string> copies = [];
    private bool isKept;

    private Journal(FileStream stream, List<SwappedFile> files, bool isKept)
    {
        this.stream = stream;
        this.files = files;
        this.isKept = isKept;
    }

    public bool IsKept => isKept;

    public static Journal Create(string folder, List<SwappedFile> files)
    {
        folder = FilePaths.Real(folder);
        var stream = new FileStream(Path.Combine(folder, Name), FileMode.CreateNew, FileAccess.Write, FileShare.None);
        var journal = new Journal(stream, files, isKept: false);
        journal.Append(
            files.Select(file =>
                $"{(file.IsCreated ? CreatedMark : "")}{file.NewHash} {FilePaths.From(folder, file.Path)}"
            )
        );
        return journal;
    }

    public static Journal Open(string path)
    {
        var stream = Lock(path);
        using var reader = new StreamReader(stream, leaveOpen: true);
        var lines = reader.ReadToEnd().Split('\n');
        var folder = FilePaths.Real(Path.GetDirectoryName(path)!);
        var journal = new Journal(stream, files: [], lines.Contains(KeptMark));
        foreach (var parts in lines.Select(line => line.Split(' ', 2)).Where(parts => parts.Length == 2))
        {
            var listed = Path.GetFullPath(parts[1], folder);
            if (parts[0] == CopyMark)
                journal.copies.Add(listed);
            else
                journal.files.Add(FileOf(listed, parts[0]));
        }

        return journal;
    }

    public void AddCopy(string folder)
    {
        Append([$"{CopyMark} {FilePaths.From(Path.GetDirectoryName(stream.Name)!, FilePaths.Real(folder))}"]);
        copies.Add(folder);
    }

    /// <summary>From here on, not even a kill brings the originals back.</summary>
    public void MarkKept()
    {
        Append([KeptMark]);
        isKept = true;
    }

    /// <summary>Keeps or puts back every file that it can, and names the others. The journal stays for those.</summary>
    public List<string> End()
    {
        var troubles = files.Select(file => isKept ? file.Keep() : file.PutBack()).OfType<string>().ToList();
        troubles.AddRange(copies.Select(OutputCopy.Delete).OfType<string>());
        Dispose();
        if (troubles.Count == 0)
            File.Delete(stream.Name);

        return troubles;
    }

    public void Dispose() => stream.Dispose();

    private static SwappedFile FileOf(string path, string hash) =>
        new(path, hash.Replace(CreatedMark, "")) { IsCreated = hash.StartsWith(CreatedMark, StringComparison.Ordinal) };

    private static FileStream Lock(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new ToolException($"Another run of assertlint is at work in {Path.GetDirectoryName(path)}.");
        }
    }

    private void Append(IEnumerable<string> lines)
    {
        stream.Write(Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n"))));
        stream.Flush(flushToDisk: true);
    }
}
