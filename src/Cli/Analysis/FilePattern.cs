using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using Microsoft.Extensions.FileSystemGlobbing;

namespace AssertLint.Cli.Analysis;

/// <summary>A source file or a glob, as the command line gives it.</summary>
/// <param name="Matches">Whether it stands for the file of a full path.</param>
/// <param name="Complaint">What to say if it stands for none.</param>
internal sealed record FilePattern(Predicate<string> Matches, string Complaint)
{
    public static FilePattern OfFile(string file, string folder)
    {
        if (!SourceFileTarget.IsSource(file))
            throw new ToolException($"'{file}' is neither an option nor a C# file. Only C# files may follow PATH.");

        var full = Path.GetFullPath(file, folder);
        if (!File.Exists(full))
            throw new ToolException($"'{file}' does not exist.");

        var real = FilePaths.Real(full);
        return new FilePattern(
            other => FilePaths.Comparer.Equals(FilePaths.Real(other), real),
            $"No project that was loaded compiles '{file}'. Name its solution or project before it."
        );
    }

    public static FilePattern OfGlob(string option, string glob, string folder)
    {
        if (string.IsNullOrWhiteSpace(glob))
            throw new ToolException($"{option} is empty.");

        // From the root of the file system, a glob may be absolute or begin with "..". Either slash will do anywhere.
        var full = Path.GetFullPath(glob.Replace('\\', '/'), folder);
        var root = Path.GetPathRoot(full)!;
        var fromRoot = full[root.Length..].Replace('\\', '/').TrimEnd('/');

        // A glob that matches a folder stands for all that lies below it.
        var matcher = new Matcher(FilePaths.Comparison).AddInclude(fromRoot).AddInclude(fromRoot + "/**");
        return new FilePattern(
            file => matcher.Match(root, [file, FilePaths.Real(file)]).HasMatches,
            $"{option} '{glob}' matches no source file. A glob starts at the current folder, and **/ means any depth."
        );
    }
}
