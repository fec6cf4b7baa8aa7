using System.Text.Json;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Testing;

/// <summary>A suite that is ready to run.</summary>
/// <param name="Suite">The project.</param>
/// <param name="Properties">What its build said of it.</param>
internal sealed record BuiltSuite(Suite Suite, Dictionary<string, string> Properties)
{
    private static readonly JsonDocumentOptions AsTheSdkReads = new() { CommentHandling = JsonCommentHandling.Skip };

    /// <summary>A copy of the output folder, to run in place of the real one.</summary>
    public string? Copy { get; init; }

    public string OutputFolder => Path.GetDirectoryName(Properties["TargetPath"])!;

    /// <summary>The assembly to run.</summary>
    public string Assembly => Path.Combine(Copy ?? OutputFolder, Path.GetFileName(Properties["TargetPath"]));

    public string Framework => Properties["TargetFramework"];

    public bool IsApplication => Properties.IsOn("IsTestingPlatformApplication") || Suite.HasXunitRunner;

    /// <summary>Whether <c>dotnet test</c> goes through VSTest, which is its default even for a program.</summary>
    public bool UsesVSTest
    {
        get
        {
            var optsOut = Properties.IsOn("TestingPlatformDotnetTestSupport") || SdkUsesPlatform;
            return !IsApplication || (Suite.HasVSTestHost && !optsOut);
        }
    }

    /// <summary>Whether global.json has <c>dotnet test</c> use Microsoft.Testing.Platform.</summary>
    public bool SdkUsesPlatform
    {
        get
        {
            var candidates = FilePaths.Upwards(Suite.Folder).Select(folder => Path.Combine(folder, "global.json"));
            if (candidates.FirstOrDefault(File.Exists) is not { } file)
                return false;

            using var json = JsonDocument.Parse(File.ReadAllText(file), AsTheSdkReads);
            return json.RootElement.TryGetProperty("test", out var test)
                && test.TryGetProperty("runner", out var runner)
                && "Microsoft.Testing.Platform".Equals(runner.GetString(), StringComparison.OrdinalIgnoreCase);
        }
    }
}
