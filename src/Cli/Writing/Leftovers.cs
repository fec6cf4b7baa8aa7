using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Writing;

/// <summary>What a killed run has left in and around a target: journals, and the originals of files.</summary>
internal sealed class Leftovers
{
    private static readonly EnumerationOptions WithHidden = new() { AttributesToSkip = FileAttributes.None };

    private readonly List<string> journals;
    private readonly List<string> originals;

    public Leftovers(Target target)
    {
        var homes = target.Projects.Select(project => Path.GetDirectoryName(project)!).Append(target.Folder);
        var outermost = homes.Where(home => home == target.Folder || FilePaths.IsOutside(target.Folder, home));
        var below = outermost.Where(Directory.Exists).SelectMany(Target.FoldersFrom);

        // A run on a whole solution has its journal above a project, and a central list of versions lies there too.
        var folders = below.Concat(FilePaths.Upwards(target.Folder)).Distinct();
        var found = folders
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.assertlint-*", WithHidden))
            .ToList();
        journals = found.FindAll(file => Path.GetFileName(file) == Journal.Name);
        originals = found.FindAll(file => file.EndsWith(SwappedFile.OldSuffix, StringComparison.Ordinal));
    }

    /// <summary>For a command that writes, unless it is asked for a dry run.</summary>
    public void PutRightUnless(bool isDryRun)
    {
        if (isDryRun)
            Mention();
        else
            PutRight().ForEach(Terminal.Note);
    }

    /// <summary>For a command that must change no file.</summary>
    public void Mention()
    {
        if (journals is not [var first, ..])
        {
            StrayOriginals().ForEach(Terminal.Note);
            return;
        }

        Terminal.Note(
            $"A run of 'assertlint fix' or 'retire' has not ended ({FilePaths.Shown(first)}), so some files may hold "
                + "its unverified edits. If it was killed, the next one puts them back."
        );
    }

    /// <summary>Ends what was left half done, and says what it did. It fails if a file needs the user.</summary>
    public List<string> PutRight()
    {
        var notes = new List<string>();
        var troubles = new List<string>();
        foreach (var path in journals)
        {
            using var journal = Journal.Open(path);
            troubles.AddRange(journal.End());
            notes.Add(
                journal.IsKept
                    ? "An earlier run was killed as it tidied up. Its changes stay."
                    : "An earlier run was killed before it ended. Its changes were undone."
            );
        }

        if (troubles.Count == 0)
            return [.. notes, .. StrayOriginals()];

        const string Advice = "Take what you need from each original, delete it, and run again.";
        throw new ToolException(string.Join("\n", ["An earlier run did not end.", .. troubles, Advice]));
    }

    // Without a journal nothing shows whether the file beside it has been edited since.
    private List<string> StrayOriginals() =>
        [
            .. from file in originals
            where File.Exists(file)
            select $"{FilePaths.Shown(file)} is an original from a run that was killed. Restore it or delete it.",
        ];
}
