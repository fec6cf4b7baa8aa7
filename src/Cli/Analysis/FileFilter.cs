using System.Collections.Concurrent;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Analysis;

/// <summary>
/// The source files whose findings are taken, and which a fix may edit. The other files are still loaded and read.
/// </summary>
internal sealed class FileFilter
{
    private readonly List<FilePattern> includes;
    private readonly List<FilePattern> excludes;
    private readonly HashSet<string>? among;
    private readonly ConcurrentDictionary<string, bool> answers = new();

    private FileFilter(List<FilePattern> includes, List<FilePattern> excludes, HashSet<string>? among = null)
    {
        this.among = among;
        this.includes = includes;
        this.excludes = excludes;
    }

    public static FileFilter Everything { get; } = new(includes: [], excludes: []);

    public bool TakesEverything => includes.Count == 0 && excludes.Count == 0 && among is null;

    /// <param name="folder">Where relative paths and globs start.</param>
    /// <param name="files">The source files that were named.</param>
    /// <param name="includes">The globs of further files to take. With neither these nor files, all are taken.</param>
    /// <param name="excludes">The globs of files to leave out, even if they are named or included.</param>
    public static FileFilter Of(string folder, IEnumerable<string> files, string[] includes, string[] excludes)
    {
        var named = files.Select(file => FilePattern.OfFile(file, folder));
        var included = includes.Select(glob => FilePattern.OfGlob("--include", glob, folder));
        var excluded = excludes.Select(glob => FilePattern.OfGlob("--exclude", glob, folder));
        return new FileFilter([.. named, .. included], [.. excluded]);
    }

    /// <summary>The filter that takes only those of some files that this one does.</summary>
    public FileFilter Among(HashSet<string> files) => new(includes, excludes, files);

    public bool Takes(string file) => TakesEverything || answers.GetOrAdd(file, Matches);

    public bool TakesAnyOf(Project project) =>
        TakesEverything || project.Documents.Any(document => document.FilePath is { } file && Takes(file));

    /// <summary>
    /// Fails on a file or glob that stands for nothing. A slip must neither pass for a clean check nor let a fix into
    /// the files that it was to spare.
    /// </summary>
    public void RequireMatches(LoadedSolution loaded, bool isForFix)
    {
        // A project that did not load may be the one with the files, and is reported anyway.
        if (TakesEverything || (loaded.Problems.Count > 0 && !isForFix))
            return;

        var documents = loaded.Solution.Projects.Where(loaded.IsAskedFor).SelectMany(project => project.Documents);
        var files = documents.Select(document => document.FilePath).OfType<string>().Distinct().ToList();
        var mustMatch = isForFix ? includes.Concat(excludes) : includes;
        if (mustMatch.FirstOrDefault(IsIdle) is { } slip)
            throw new ToolException(string.Join("\n", loaded.Problems.Prepend(slip.Complaint)));

        foreach (var exclude in excludes.Where(IsIdle))
            Terminal.Note(exclude.Complaint);

        bool IsIdle(FilePattern pattern) => !files.Exists(pattern.Matches);
    }

    private bool Matches(string file)
    {
        var isIncluded = includes.Count == 0 || includes.Exists(include => include.Matches(file));
        return isIncluded && among?.Contains(file) != false && !excludes.Exists(exclude => exclude.Matches(file));
    }
}
