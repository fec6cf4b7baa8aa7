using System.Globalization;
using System.Text;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Shell;
using DiffPlex;
using DiffPlex.Model;

namespace AssertLint.Cli.Reports;

/// <summary>Writes edits as a patch. It compares bytes, so that it applies in any encoding and line ends.</summary>
internal static class UnifiedDiff
{
    private const int Context = 3;

    public static void Write(List<FileEdit> edits, string folder, Stream output)
    {
        folder = FilePaths.Real(folder);
        var root = RootOf(edits, folder);
        if (root != folder)
            Terminal.Note($"The paths in the diff start at {root}.");

        foreach (var edit in edits)
        {
            output.Write(Encoding.UTF8.GetBytes(Header(FilePaths.From(root, edit.RealPath))));

            // In Latin-1 each byte is one character, and comes back as it was.
            var before = Encoding.Latin1.GetString(edit.File.Bytes);
            var after = Encoding.Latin1.GetString(edit.Bytes);
            output.Write(Encoding.Latin1.GetBytes(Hunks(before, after)));
        }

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

    private static string Header(string name)
    {
        // git ends a name that has a space with a tab.
        var end = name.Contains(' ', StringComparison.Ordinal) ? "\t" : "";
        return $"--- a/{name}{end}\n+++ b/{name}{end}\n";
    }

    private static string Hunks(string before, string after)
    {
        var diff = Differ.Instance.CreateDiffs(
            before,
            after,
            ignoreWhiteSpace: false,
            ignoreCase: false,
            new WholeLines()
        );
        return string.Concat(GroupNeighbours(diff.DiffBlocks).Select(blocks => Hunk(diff, blocks)));
    }

    /// <summary>Changes whose context would touch make one hunk.</summary>
    private static List<List<DiffBlock>> GroupNeighbours(IEnumerable<DiffBlock> blocks)
    {
        var groups = new List<List<DiffBlock>>();
        foreach (var block in blocks)
        {
            if (groups is [.., var last] && block.DeleteStartA - EndOf(last[^1]) <= 2 * Context)
                last.Add(block);
            else
                groups.Add([block]);
        }

        return groups;
    }

    private static string Hunk(DiffResult diff, List<DiffBlock> blocks)
    {
        var oldStart = Math.Max(0, blocks[0].DeleteStartA - Context);
        var oldEnd = Math.Min(diff.PiecesOld.Count, EndOf(blocks[^1]) + Context);
        var oldCount = oldEnd - oldStart;
        var newStart = oldStart + blocks[0].InsertStartB - blocks[0].DeleteStartA;
        var newCount = oldCount + blocks.Sum(block => block.InsertCountB - block.DeleteCountA);

        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"@@ -{oldStart + 1},{oldCount} +{newStart + 1},{newCount} @@\n");
        var next = oldStart;
        foreach (var block in blocks)
        {
            AppendLines(text, ' ', diff.PiecesOld.Take(next..block.DeleteStartA));
            AppendLines(text, '-', diff.PiecesOld.Skip(block.DeleteStartA).Take(block.DeleteCountA));
            AppendLines(text, '+', diff.PiecesNew.Skip(block.InsertStartB).Take(block.InsertCountB));
            next = EndOf(block);
        }

        AppendLines(text, ' ', diff.PiecesOld.Take(next..oldEnd));
        return text.ToString();
    }

    private static void AppendLines(StringBuilder text, char sign, IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            text.Append(sign).Append(line);
            if (!line.EndsWith('\n'))
                text.Append("\n\\ No newline at end of file\n");
        }
    }

    private static int EndOf(DiffBlock block) => block.DeleteStartA + block.DeleteCountA;

    /// <summary>Splits after each line feed and nowhere else, as git does.</summary>
    private sealed class WholeLines : IChunker
    {
        public IReadOnlyList<string> Chunk(string text)
        {
            var parts = text.Split('\n');
            var lines = parts[..^1].Select(line => line + "\n").ToList();
            if (parts[^1] is { Length: > 0 } unended)
                lines.Add(unended);

            return lines;
        }
    }
}
