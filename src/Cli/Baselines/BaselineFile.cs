using System.Text;
using AssertLint.Analyzers.Baselines;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.Cli.Baselines;

/// <summary>A baseline on disk, or the place for one.</summary>
/// <param name="FullPath">Where it is.</param>
/// <param name="Projects">The files of the target's projects whose findings belong in it.</param>
/// <param name="Disk">Null if there is no file yet.</param>
/// <param name="Text">What it holds.</param>
internal sealed record BaselineFile(string FullPath, HashSet<string> Projects, DiskFile? Disk, BaselineText Text)
{
    public string Folder => Path.GetDirectoryName(FullPath)!;

    public string Name => FilePaths.Shown(FullPath);

    public IEnumerable<string> Problems =>
        Text.Faults.Select(fault => $"{Name}({fault.Line}): The baseline hides nothing, because {fault.Reason}.");

    public static BaselineFile Open(string path, IEnumerable<string> projects)
    {
        var disk = File.Exists(path) ? DiskFile.Read(path) : null;
        var text = disk is null ? BaselineText.Empty : BaselineText.Read(disk.Text);
        return new BaselineFile(path, projects.ToHashSet(FilePaths.Comparer), disk, text);
    }

    public bool Serves(Project project) => Projects.Contains(project.FilePath!);

    /// <summary>The findings that belong in it, with the entries that would list them.</summary>
    public List<NumberedFinding> Number(IEnumerable<Finding> findings) =>
        NumberedFinding.In(findings.Where(finding => Serves(finding.Document.Project)), Folder);

    /// <summary>The findings that it hides.</summary>
    public IEnumerable<Finding> ListedAmong(IEnumerable<Finding> findings) =>
        Number(findings).Where(one => Text.Trusted.Lists(one.Entry)).Select(one => one.Finding);

    /// <summary>Stops a command that would edit a file which it cannot read whole.</summary>
    public void RequireSound()
    {
        if (Text.Faults.Count > 0)
            throw new ToolException(string.Join("\n", Problems.Append("Nothing was changed.")));
    }

    /// <summary>The same file with other entries, in memory.</summary>
    public BaselineFile With(IEnumerable<BaselineEntry> entries) =>
        this with
        {
            Text = Text with { Readable = new Baseline(entries), Faults = [] },
        };

    /// <summary>The entries as they are to be stored, with the encoding and the line ends that the file has.</summary>
    public byte[] ToBytes()
    {
        var text = BaselineText.Write(Text.Readable, Disk?.NewLine ?? "\n", Text.Comments);
        return Disk?.Encode(text) ?? Encoding.UTF8.GetBytes(text);
    }
}
