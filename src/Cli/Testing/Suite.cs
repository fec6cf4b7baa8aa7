using AssertLint.Analyzers.Libraries;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Testing;

/// <summary>A test project in one target framework.</summary>
internal sealed class Suite(Project project)
{
    private const string Wanted =
        "TargetPath,TargetDir,TargetFramework,TargetFrameworks,IsTestProject,VSTestTestCaseFilter,IsTestingPlatformApplication,"
        + "TestingPlatformDotnetTestSupport,TestingPlatformCommandLineArguments,RunCommand,RunArguments";

    public ProjectId Id => project.Id;

    public string Name => project.Name;

    public string File => project.FilePath!;

    public string Folder => Path.GetDirectoryName(File)!;

    public bool HasVSTestHost => References("testhost") || References("Microsoft.VisualStudio.CodeCoverage.Shim");

    public bool HasXunitRunner => References("xunit.v3.runner.inproc.console");

    public bool HasRunner => HasVSTestHost || HasXunitRunner || References("Microsoft.Testing.Platform");

    public bool HasAssertions => Assemblies.Any(AssertionLibrary.IsAssembly);

    public bool NeedsWindows => project.ParseOptions!.PreprocessorSymbolNames.Contains("NETFRAMEWORK");

    private IEnumerable<string> Assemblies =>
        project.MetadataReferences.Select(reference => Path.GetFileNameWithoutExtension(reference.Display)!);

    /// <summary>The target framework of a project that has several, which follows its name. Null if it has one.</summary>
    private string? Framework
    {
        get
        {
            var start = Path.GetFileNameWithoutExtension(File) + "(";
            return Name.StartsWith(start, StringComparison.Ordinal) ? Name[start.Length..^1] : null;
        }
    }

    /// <summary>Builds it, and asks for the properties that say how it is run.</summary>
    public async Task<DotnetResult> BuildAsync(CancellationToken cancellation)
    {
        if (Framework is { } framework)
            return await BuildWithAsync([$"-p:TargetFramework={framework}"]);

        var build = await BuildWithAsync([]);
        if (!build.Succeeded || build.Properties()["TargetPath"].Length > 0)
            return build;

        // A list of one framework does not show in the project's name, and the list as a whole has no output.
        return await BuildWithAsync([$"-p:TargetFramework={build.Properties()["TargetFrameworks"].Trim(';', ' ')}"]);

        // Whether the analyzers pass is for the user's own build to say.
        Task<DotnetResult> BuildWithAsync(string[] own) =>
            Dotnet.MSBuildAsync(
                File,
                ["-t:Build", "-p:RunAnalyzers=false", $"-getProperty:{Wanted}", BuildHook.Standing, .. own],
                cancellation
            );
    }

    private bool References(string assembly) => Assemblies.Contains(assembly);
}
