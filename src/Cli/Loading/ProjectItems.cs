using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>Asks MSBuild for the items of a project. That runs none of its targets.</summary>
internal static class ProjectItems
{
    /// <summary>The files of one kind of item, in any target framework. Null if the project cannot be evaluated.</summary>
    public static async Task<IReadOnlyList<string>?> FilesAsync(
        string project,
        string kind,
        CancellationToken cancellation
    )
    {
        if (await EvaluateAsync([]) is not { } outer)
            return null;

        var found = outer.Items(kind, "FullPath");
        var frameworks = outer.Properties()["TargetFrameworks"];
        foreach (var framework in frameworks.Split(';', StringSplitOptions.RemoveEmptyEntries))
        {
            if (await EvaluateAsync([$"-p:TargetFramework={framework.Trim()}"]) is not { } inner)
                return null;

            found.AddRange(inner.Items(kind, "FullPath"));
        }

        return found;

        async Task<DotnetResult?> EvaluateAsync(string[] settings)
        {
            string[] question = ["-getProperty:TargetFrameworks", $"-getItem:{kind}", .. settings];
            var run = await Dotnet.MSBuildAsync(project, question, cancellation);
            return run.Succeeded ? run : null;
        }
    }
}
