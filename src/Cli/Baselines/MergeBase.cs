using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Baselines;

/// <summary>The commit at which the current work left a git reference.</summary>
internal sealed class MergeBase(Git git, string root, string reference, string commit)
{
    private const string Deepen =
        "This clone is shallow: run 'git fetch --unshallow', or give actions/checkout 'fetch-depth: 0'.";

    /// <summary>The top of the working tree, where git's paths start.</summary>
    public string Root => root;

    /// <summary>As the user wrote it.</summary>
    public string Reference => reference;

    public static async Task<MergeBase> FindAsync(string folder, string reference, CancellationToken cancellation)
    {
        if (FilePaths.RepositoryOf(folder) is null)
            throw new ToolException($"--since needs git, and {folder} is in no git repository.");

        // The way up keeps the spelling that the projects have, where git's own may differ, as under Windows' subst.
        var wayUp = await new Git(folder, cancellation).TextAsync("rev-parse", "--show-cdup");
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Combine(FilePaths.Real(folder), wayUp)));
        if (FilePaths.IsOutside(root, FilePaths.Real(folder)))
            throw new ToolException($"--since needs git, and {folder} lies outside its working tree, {root}.");

        var git = new Git(root, cancellation);
        var isShallow = await git.TextAsync("rev-parse", "--is-shallow-repository") == "true";
        if (await CommitOfAsync(reference, git) is not { } tip)
        {
            var advice = await AdviceOnMissingAsync(reference, git, isShallow);
            throw new ToolException($"git knows no commit '{reference}'. {advice}");
        }

        if (await git.TryTextAsync("merge-base", tip, "HEAD") is not { } commit)
        {
            var apart = $"HEAD and '{reference}' have no commit in common.";
            throw new ToolException(isShallow ? $"{apart} {Deepen}" : apart);
        }

        return new MergeBase(git, root, reference, commit);
    }

    /// <summary>How the working tree differs from it, with staged, unstaged and untracked files.</summary>
    public async Task<List<FileChange>> ChangesAsync()
    {
        string[] options = ["--name-status", "-z", "--find-renames", "--ignore-submodules"];
        var fields = new Queue<string>(FieldsOf(await git.TextAsync(["diff", .. options, commit, "--"])));
        var changes = new List<FileChange>();
        while (fields.TryDequeue(out var status))
        {
            var path = fields.Dequeue();
            changes.Add(
                status[0] switch
                {
                    'A' => new FileChange(Then: null, Now: path),
                    'D' => new FileChange(Then: path, Now: null),
                    'R' => new FileChange(Then: path, Now: fields.Dequeue()),
                    _ => new FileChange(Then: path, Now: path),
                }
            );
        }

        // After 'git rm --cached', a file is both deleted and untracked.
        var deleted = changes.Where(change => change.Now is null).Select(change => change.Then!);
        var untracked = FieldsOf(await git.TextAsync("ls-files", "-z", "--others", "--exclude-standard"));
        return [.. changes, .. untracked.Except(deleted).Select(path => new FileChange(Then: null, Now: path))];
    }

    public async Task<HashSet<string>> FilesAsync() =>
        FieldsOf(await git.TextAsync("ls-tree", "-r", "-z", "--name-only", commit)).ToHashSet(FilePaths.Comparer);

    public Task<byte[]> ReadAsync(string path) => git.BytesAsync("cat-file", "blob", $"{commit}:{path}");

    private static string[] FieldsOf(string output) => output.Split('\0', StringSplitOptions.RemoveEmptyEntries);

    // No reference begins with a dash, and git would take one that does for an option.
    private static async Task<string?> CommitOfAsync(string reference, Git git) =>
        reference.StartsWith('-') ? null : await git.TryTextAsync("rev-parse", "--verify", reference + "^{commit}");

    private static async Task<string> AdviceOnMissingAsync(string reference, Git git, bool isShallow)
    {
        // A checkout for a pull request has its base only as a remote branch.
        if (await CommitOfAsync($"origin/{reference}", git) is not null)
            return $"Did you mean 'origin/{reference}'?";

        return isShallow ? Deepen : "Check its spelling, or fetch it first.";
    }
}
