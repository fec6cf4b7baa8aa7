using System.Text.RegularExpressions;
using System.Xml.Linq;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Fixing;

/// <summary>
/// Restores the user's own projects as if they had the package, with their own feeds, but into a temporary folder.
/// That shows whether the package can be had, and what their lock files will be.
/// </summary>
/// <param name="users">The projects that are to reference the package.</param>
/// <param name="reached">Those, and the projects that depend on them.</param>
internal sealed partial class TrialRestore(List<string> users, List<PackageSettings> reached)
{
    public string Id { get; init; } = RuntimePackage.Id;

    /// <summary>The edits to the lock files.</summary>
    public async Task<List<FileEdit>> RunAsync(string[] restoreArguments, CancellationToken cancellation)
    {
        using var scratch = new ScratchFolder();
        var hook = new BuildHook();
        hook.Add(Redirection(scratch.Root));
        var lockCopies = new Dictionary<string, string>();
        foreach (var settings in reached)
        {
            hook.Add(PackageItems(settings));
            if (settings.LockFile is not { } lockFile)
                continue;

            var copy = Path.Combine(scratch.Root, $"{lockCopies.Count}.lock.json");
            await File.WriteAllBytesAsync(copy, await File.ReadAllBytesAsync(lockFile, cancellation), cancellation);
            lockCopies[lockFile] = copy;
            var path = new XElement("NuGetLockFilePath", BuildHook.Literal(copy));
            hook.Add(new XElement("PropertyGroup", BuildHook.OnlyIn(settings.Project), path));
        }

        var imports = hook.Save(scratch.Root);
        foreach (var project in reached.Select(settings => settings.Project))
        {
            string[] arguments = [.. imports, .. restoreArguments, "-p:RestoreLockedMode=false"];
            var restore = await PackageRestore.OfAsync(project, arguments, cancellation);
            if (!restore.Succeeded)
                throw new ToolException(Explain(restore));
        }

        return [.. lockCopies.Select(pair => EditOf(pair.Key, pair.Value)).Where(edit => edit.ChangesFile)];
    }

    private static XElement Redirection(string folder) =>
        new("PropertyGroup", new XElement("RestoreOutputPath", BuildHook.FolderPerProject(folder)));

    private XElement PackageItems(PackageSettings settings)
    {
        var include = new XAttribute("Include", Id);
        var version = new XAttribute("Version", Product.Version);
        var isCentral = settings.CentralList is not null;
        var items = new XElement("ItemGroup", BuildHook.OnlyIn(settings.Project));
        var privacy = Id == AnalyzerPackage.Id ? new XAttribute("PrivateAssets", "all") : null;
        var unlessThere = new XAttribute("Exclude", "@(PackageReference)");
        if (users.Contains(settings.Project))
            items.Add(new XElement("PackageReference", include, isCentral ? null : version, privacy, unlessThere));

        // A version that the list already has stays.
        if (isCentral)
            items.Add(new XElement("PackageVersion", include, version, new XAttribute("Exclude", "@(PackageVersion)")));

        return items;
    }

    private static FileEdit EditOf(string lockFile, string copy)
    {
        var file = DiskFile.Read(lockFile);
        return FileEdit.Of(file, File.ReadAllText(copy).ReplaceLineEndings(file.NewLine));
    }

    private string Explain(DotnetResult restore)
    {
        var failure = $"The package {Id} {Product.Version} cannot be restored, so nothing was changed.";
        return $"{failure} {AdviceOn(restore)}{restore.ShortCause}";
    }

    private string AdviceOn(DotnetResult restore)
    {
        if (Downgrade().Match(restore.Cause) is { Success: true, Groups: var found })
            return $"It needs {found["id"]} {found["needed"]} or later, so update your reference to that package. ";
        if (!restore.Cause.Contains(Id, StringComparison.Ordinal))
            return "";

        return restore.Says("PackageSourceMapping is enabled")
            ? $"Your package source mapping must send {RuntimePackage.Id}* to a source in nuget.config that has it. "
            : "Name a folder or feed that has it with --source. ";
    }

    [GeneratedRegex(@"package downgrade: (?<id>\S+) from (?<needed>\S+) to")]
    private static partial Regex Downgrade();
}
