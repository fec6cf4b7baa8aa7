using System.Text;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Shell;
using DiffPlex;
using DiffPlex.Renderer;

namespace AssertLint.Cli.Reports;

/// <summary>Writes edits as a patch. It compares bytes, so that it applies in any encoding and line ends.</summary>
internal static class UnifiedDiff
{
    // The renderer ends its lines as the system does. A letter outside Latin-1 keeps the file's own CR apart from those.
    private const char CarriageReturn = '\u240D';

    public static void Write(List<FileEdit> edits, string folder, Stream output)
    {
        folder = FilePaths.Real(folder);
        var root = RootOf(edits, folder);
        if (root != folder)
            Terminal.Note($"The paths in the diff start at {root}.");

        foreach (var edit in edits)
            output.Write(Encoding.Latin1.GetBytes(PatchOf(edit, FilePaths.From(root, edit.RealPath))));

        output.Flush();
    }

    // git reads the paths of such a patch from the folder that it runs in, which must hold all the files.
    private static string RootOf(List<FileEdit> edits, string folder)
    {
        if (HoldsAll(folder))
            return folder;

        var root = Path.GetDirectoryName(edits[0].RealPath)!;
        while (!HoldsAll(root))
            root = Path.GetDirectoryName(root)!;

        return root;

        bool HoldsAll(string candidate) => !edits.Exists(edit => FilePaths.IsOutside(candidate, edit.RealPath));
    }

    private static string PatchOf(FileEdit edit, string path)
    {
        // git ends a name that has a space with a tab.
        var name = TextOf(Encoding.UTF8.GetBytes(path.Contains(' ', StringComparison.Ordinal) ? path + "\t" : path));
        var diff = Differ.Instance.CreateDiffs(
            TextOf(edit.File.Bytes),
            TextOf(edit.Bytes),
            ignoreWhiteSpace: false,
            ignoreCase: false,
            new GitLines()
        );
        var patch = UnidiffRenderer.Instance.Generate(diff, edit.File.Exists ? $"a/{name}" : "/dev/null", $"b/{name}");
        return patch.Replace("\r\n", "\n").Replace(CarriageReturn, '\r');
    }

    // In Latin-1 each byte is one character, and comes back as it was.
    private static string TextOf(byte[] bytes) => Encoding.Latin1.GetString(bytes).Replace('\r', CarriageReturn);

    /// <summary>Splits at each line feed and nowhere else, and marks a last line that has none, as git does.</summary>
    private sealed class GitLines : IChunker
    {
        public IReadOnlyList<string> Chunk(string text)
        {
            var lines = text.Split('\n');
            return lines[^1] == "" ? lines[..^1] : [.. lines[..^1], lines[^1] + "\n\\ No newline at end of file"];
        }
    }
}
