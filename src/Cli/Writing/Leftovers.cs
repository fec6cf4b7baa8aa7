using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Writing;

/// <summary>What a killed run has left in and around a target: journals, originals and staged files.</summary>
internal sealed class Leftovers
{
    // No text has this hash, so a file that is given it counts as edited.
    private const string NoHash = "";

    // The clocks of file systems tick in up to two seconds.
    private static readonly TimeSpan ClockTick = TimeSpan.FromSeconds(2);

    private static readonly EnumerationOptions WithHidden = new() { AttributesToSkip = FileAttributes.None };

    private readonly Target target;
    private readonly List<string> found;

    public Leftovers(Target target)
    {
        this.target = target;
        var homes = target.Projects.Select(project => Path.GetDirectoryName(project)!).Append(target.Folder);
        var outermost = homes.Where(home => home == target.Folder || FilePaths.IsOutside(target.Folder, home));
        var below = outermost.Where(Directory.Exists).SelectMany(Target.FoldersFrom);

        // A run on a whole solution has its journal above a project, and a central list of versions lies there too.
        var folders = below.Concat(FilePaths.Upwards(target.Folder)).Distinct();
        found = [.. folders.SelectMany(folder => Directory.EnumerateFiles(folder, "*.assertlint-*", WithHidden))];
        found.RemoveAll(file => !IsJournal(file) && !IsOriginal(file) && !IsStaged(file));
    }

    /// <summary>For a command that must change no file.</summary>
    public void Mention()
    {
        if (found is [var first, ..])
        {
            Terminal.Note(
                $"A run of 'assertlint fix' has not ended ({FilePaths.Shown(first)}), so some files may hold its "
                    + "unverified edits. If it was killed, the next one puts them right."
            );
        }
    }

    /// <summary>Ends what was left half done, and says what it did. It fails if a file needs the user.</summary>
    public List<string> PutRight()
    {
        var notes = new List<string>();
        var troubles = new List<string>();
        var recorded = new HashSet<string>();
        foreach (var path in found.Where(IsJournal))
        {
            using var journal = Journal.Open(path);
            recorded.UnionWith(journal.Files);
            troubles.AddRange(journal.End());
            notes.Add(
                journal.IsKept
                    ? "An earlier run was killed as it tidied up. Its changes stay."
                    : "An earlier run was killed before it ended. Its changes were undone."
            );
        }

        // Putting one file back changes the time of its folder, so all are judged first.
        var unrecorded = found.Where(IsOriginal).Select(FileOf).Where(file => !recorded.Contains(FilePaths.Real(file)));
        foreach (var file in unrecorded.Select(Unrecorded).ToList())
        {
            var saved = file.NewHash == NoHash ? "" : SaveCopy(file.Path);
            if (file.PutBack() is { } trouble)
                troubles.Add(trouble);
            else
                notes.Add($"{FilePaths.Shown(file.Path)} was put back as it was before a run that was killed.{saved}");
        }

        found.FindAll(IsStaged).ForEach(File.Delete);
        if (troubles.Count == 0)
            return notes;

        const string Advice = "Take what you need from each original, delete it, and run again.";
        throw new ToolException(string.Join("\n", ["An earlier run did not end.", .. troubles, Advice]));
    }

    private static bool IsJournal(string file) => Path.GetFileName(file) == Journal.Name;

    private static bool IsOriginal(string file) => file.EndsWith(SwappedFile.OldSuffix, StringComparison.Ordinal);

    private static bool IsStaged(string file) => file.EndsWith(SwappedFile.NewSuffix, StringComparison.Ordinal);

    private static string FileOf(string original) => original[..^SwappedFile.OldSuffix.Length];

    /// <summary>
    /// Release 0.1 keeps no journal, so only times can show a later edit: the swap changed the folder after the file.
    /// </summary>
    private static SwappedFile Unrecorded(string file)
    {
        var swapped = Directory.GetLastWriteTimeUtc(Path.GetDirectoryName(file)!);
        var seemsUntouched = File.Exists(file) && File.GetLastWriteTimeUtc(file) <= swapped + ClockTick;
        return new SwappedFile(file, seemsUntouched ? SwappedFile.HashOf(File.ReadAllBytes(file)) : NoHash);
    }

    /// <summary>Times can miss an edit, so the text that gives way is kept. Says where, as a sentence.</summary>
    private string SaveCopy(string file)
    {
        var folder = Directory.CreateDirectory(Path.Combine(target.Folder, "obj", "assertlint-undone"));
        var copy = Path.Combine(folder.FullName, $"{Path.GetFileName(file)}.{Path.GetRandomFileName()}.txt");
        File.Copy(file, copy);
        return $" What it held is in {FilePaths.Shown(copy)}.";
    }
}
