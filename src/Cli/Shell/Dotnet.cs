using System.Text;

namespace AssertLint.Cli.Shell;

/// <summary>Runs the <c>dotnet</c> command.</summary>
internal static class Dotnet
{
    private static readonly Dictionary<string, string?> Variables = new()
    {
        ["DOTNET_NOLOGO"] = "1",
        ["DOTNET_CLI_UI_LANGUAGE"] = "en",
        ["MSBUILDTERMINALLOGGER"] = "off",

        // A build node that outlives the command would keep the pipes open.
        ["MSBUILDDISABLENODEREUSE"] = "1",
    };

    public static async Task<DotnetResult> RunAsync(
        string folder,
        IEnumerable<string> arguments,
        CancellationToken cancellation
    )
    {
        var (succeeded, output, errors) = await ExternalCommand
            .Of("dotnet", arguments)
            .WithWorkingDirectory(folder)
            .WithEnvironmentVariables(Variables)
            .RunAsync(cancellation);
        return new DotnetResult(succeeded, Encoding.UTF8.GetString(output), errors);
    }

    /// <summary>Runs MSBuild on a project, in the project's folder.</summary>
    public static Task<DotnetResult> MSBuildAsync(
        string project,
        IEnumerable<string> arguments,
        CancellationToken cancellation
    ) => RunAsync(Path.GetDirectoryName(project)!, ["msbuild", project, .. arguments], cancellation);

    /// <summary>A value for <c>-p:</c>, in which commas, semicolons and quotes have a meaning.</summary>
    public static string Property(string name, string value) =>
        $"-p:{name}={value.Replace("%", "%25").Replace(",", "%2C").Replace(";", "%3B").Replace("\"", "%22")}";

    /// <summary>Whether one of MSBuild's properties is true.</summary>
    public static bool IsOn(this Dictionary<string, string> properties, string name) =>
        properties[name].Equals("true", StringComparison.OrdinalIgnoreCase);
}
