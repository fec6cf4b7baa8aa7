using System.Xml.Linq;

namespace AssertLint.Cli.Shell;

/// <summary>An MSBuild file that the projects import for one command, so that none of theirs need be edited.</summary>
internal sealed class BuildHook
{
    /// <summary>The property that makes each C# project import <see cref="StandingFile"/>.</summary>
    public const string StandingProperty = "CSharpDesignTimeTargetsPath";

    private readonly XElement root = new("Project");

    /// <summary>What the tool adds to every load, restore and build.</summary>
    public static string StandingFile { get; } = Path.Combine(AppContext.BaseDirectory, "AssertLint.Entry.targets");

    public static string Standing { get; } = Dotnet.Property(StandingProperty, StandingFile);

    /// <summary>A text that MSBuild is to take as it is.</summary>
    public static string Literal(string text) =>
        string.Concat(text.Select(letter => "%$@;'*?".Contains(letter) ? $"%{(int)letter:X2}" : $"{letter}"));

    public static XAttribute OnlyIn(string project) =>
        new("Condition", $"'$(MSBuildProjectFullPath)' == '{Literal(project)}'");

    /// <summary>A folder of its own for each project, below the given one.</summary>
    public static string FolderPerProject(string folder) =>
        $"{Literal(folder)}/$([MSBuild]::StableStringHash($(MSBuildProjectFullPath)))";

    public void Add(XElement element) => root.Add(element);

    /// <summary>Writes the file, and gives the arguments that have it imported.</summary>
    public string[] Save(string folder)
    {
        var file = Path.Combine(folder, "Hook.targets");
        File.WriteAllText(file, root.ToString());

        // The tool's own targets are imported for each target framework, and not for a list of them.
        return
        [
            Dotnet.Property("AssertLintHook", file),
            Dotnet.Property("CustomAfterMicrosoftCommonCrossTargetingTargets", file),
        ];
    }
}
