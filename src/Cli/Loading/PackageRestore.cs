using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Loading;

/// <summary>Runs <c>dotnet restore</c>.</summary>
internal static class PackageRestore
{
    /// <summary>
    /// Restores the solution at once. If that fails, each project gets its own chance, and those that fail are named.
    /// </summary>
    public static async Task<List<string>> RunAsync(
        Target target,
        List<string> projects,
        string[] arguments,
        CancellationToken cancellation
    )
    {
        var isRestored =
            target.Solution is { } solution && (await OfAsync(solution, arguments, cancellation)).Succeeded;
        var problems = new List<string>();
        foreach (var project in isRestored ? projects.Intersect(target.Dependents) : projects)
        {
            var restore = await OfAsync(project, arguments, cancellation);
            if (!restore.Succeeded)
                problems.Add($"The restore of {Path.GetFileName(project)} failed: {restore.ShortCause}");
        }

        return problems;
    }

    /// <summary>Restores one solution or project.</summary>
    public static Task<DotnetResult> OfAsync(string file, string[] arguments, CancellationToken cancellation) =>
        Dotnet.RunAsync(
            Path.GetDirectoryName(file)!,
            ["restore", file, BuildHook.Standing, .. arguments],
            cancellation
        );
}
