using System.Collections;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>
/// A hash of what the last restore read and wrote, kept in <c>obj</c>. NuGet takes seconds to find that there is
/// nothing to do. Projects that restore into another folder get no stamp, and are always restored.
/// </summary>
/// <param name="target">What is loaded.</param>
/// <param name="projects">Its C# projects.</param>
/// <param name="sdk">The version of the SDK.</param>
internal sealed class RestoreStamp(Target target, List<string> projects, string sdk)
{
    private static readonly string[] InputEnds =
    [
        "proj",
        ".props",
        ".targets",
        ".projitems",
        ".user",
        ".rsp",
        ".config",
        "global.json",
        ".lock.json",
    ];
    private static readonly string[] VariableStarts =
    [
        "NUGET_",
        "Restore",
        "Runtime",
        "Configuration",
        "Platform",
        "Target",
    ];
    private static readonly EnumerationOptions WithHidden = new() { AttributesToSkip = FileAttributes.None };

    private string Location => InObj(projects[0], "assertlint.restored");

    public bool IsCurrent => Attempt(() => File.ReadAllText(Location) == Hash());

    /// <summary>To be called after a restore that succeeded.</summary>
    public void Save() =>
        Attempt(() =>
        {
            File.WriteAllText(Location, Hash());
            return true;
        });

    private static string InObj(string project, string name) =>
        Path.Combine(Path.GetDirectoryName(project)!, "obj", name);

    // Whatever is missing or cannot be read only means that NuGet must be asked.
    private bool Attempt(Func<bool> work)
    {
        try
        {
            return projects.Count > 0 && work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            return false;
        }
    }

    private string Hash()
    {
        // The plan of a project's restore covers those that it references too.
        var plans = projects
            .SelectMany(project =>
                Json(InObj(project, $"{Path.GetFileName(project)}.nuget.dgspec.json"))["projects"]!.AsObject()
            )
            .DistinctBy(plan => plan.Key)
            .ToDictionary(plan => plan.Key, plan => plan.Value!["restore"]!);
        var outputs = plans.Keys.SelectMany(project =>
            new[] { "project.assets.json", $"{Path.GetFileName(project)}.nuget.g.props" }.Select(name =>
                InObj(project, name)
            )
        );
        var settings = plans.Values.SelectMany(plan => Strings(plan["configFilePaths"]));
        var inputs = BuildFiles(plans.Keys).Union(settings).Order(StringComparer.Ordinal).Select(Content).ToList();
        var packages = plans.Keys.SelectMany(project =>
            Strings(Json(InObj(project, "project.nuget.cache"))["expectedPackageFiles"])
        );

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var missing = packages.Distinct().Where(package => !File.Exists(package));
        foreach (
            var fact in inputs.Concat(outputs.Select(Content)).Concat(missing).Concat(Variables(inputs)).Append(sdk)
        )
            hash.AppendData(Encoding.UTF8.GetBytes(fact + "\n"));

        return Convert.ToHexString(hash.GetHashAndReset());
    }

    /// <summary>Every file that a project may import: those in the repository, and in or above the projects' folders.</summary>
    private IEnumerable<string> BuildFiles(IEnumerable<string> restored)
    {
        var top = FilePaths.RepositoryOf(target.Folder) ?? target.Folder;
        var above = restored.SelectMany(project => FilePaths.Upwards(Path.GetDirectoryName(project)!));
        var hidden = Directory.EnumerateDirectories(top, ".*", WithHidden);
        return Target
            .FoldersFrom(top)
            .Union(above.Concat(hidden))
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*", WithHidden))
            .Where(file => InputEnds.Any(end => file.EndsWith(end, StringComparison.OrdinalIgnoreCase)));
    }

    // MSBuild takes a variable for a property.
    private static IEnumerable<string> Variables(List<string> inputs) =>
        from DictionaryEntry variable in Environment.GetEnvironmentVariables()
        let name = (string)variable.Key
        where
            VariableStarts.Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            || inputs.Exists(text => text.Contains($"$({name}", StringComparison.OrdinalIgnoreCase) && name.Length > 1)
        orderby name
        select $"{name}={variable.Value}";

    private static string Content(string file) => $"{file}\n{File.ReadAllText(file)}";

    private static JsonNode Json(string file) => JsonNode.Parse(File.ReadAllText(file))!;

    private static IEnumerable<string> Strings(JsonNode? list) => list?.AsArray().Select(item => (string)item!) ?? [];
}
