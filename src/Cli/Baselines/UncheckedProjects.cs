using System.Text.RegularExpressions;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Baselines;

/// <summary>
/// The projects under a baseline that a run has not checked. They may not even load, so their files are read as text.
/// </summary>
internal sealed partial class UncheckedProjects
{
    private static readonly string[] ImportedKinds = [".props", ".targets", ".projitems"];

    private readonly List<string> folders;

    /// <summary>For each file or pattern that they link, the names that the path of a match must have.</summary>
    private readonly List<string[]> links = [];

    public UncheckedProjects(BaselineFile baseline, IEnumerable<string> checkedProjects)
    {
        var files = Target.FoldersFrom(baseline.Folder).SelectMany(Target.FilesIn).ToList();
        var projects = files
            .Where(Target.IsCSharp)
            .Union(baseline.Projects.Where(File.Exists))
            .Except(checkedProjects, FilePaths.Comparer)
            .ToList();
        folders = projects.ConvertAll(project => Path.GetDirectoryName(project)!);
        if (projects.Count == 0)
            return;

        var imports = files.Where(file => ImportedKinds.Contains(Path.GetExtension(file)));
        links.AddRange(
            from file in projects.Concat(imports)
            from Match item in CompileItem().Matches(File.ReadAllText(file))
            from pattern in item.Groups["patterns"]
                .Value.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            select pattern.Split('/', '\\').Where(IsPlainName).ToArray()
        );
    }

    public bool MayCompile(string file)
    {
        var names = file.Split('/', '\\').ToHashSet(StringComparer.OrdinalIgnoreCase);
        return folders.Exists(folder => !FilePaths.IsOutside(folder, file)) || links.Exists(names.IsSupersetOf);
    }

    private static bool IsPlainName(string part) =>
        part.Trim('.') != "" && part.IndexOfAny(['*', '?', '$', '@', '%']) < 0;

    [GeneratedRegex(
        """<Compile\s[^>]*?\bInclude\s*=\s*(?<quote>["'])(?<patterns>.*?)\k<quote>""",
        RegexOptions.Singleline
    )]
    private static partial Regex CompileItem();
}
