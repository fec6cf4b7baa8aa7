[assembly: TestFramework(AssemblyFixtureFramework.TypeName, AssemblyFixtureFramework.AssemblyName)]

namespace AssertLint.Tests.Packages;

/// <summary>
/// The three packages in a local feed, and the tool installed from it. Their version is new, so no cache can stand in.
/// They are packed once for all the test classes, which run side by side.
/// </summary>
public sealed class Feed : IDisposable
{
    private readonly Folder home = new();

    public Feed()
    {
        home["Packed.slnx"] = $"""
            <Solution>
              <Project Path="{Checkout.Root}src/Analyzers/AssertLint.Analyzers.csproj" />
              <Project Path="{Checkout.Root}src/CodeFixes/AssertLint.CodeFixes.csproj" />
              <Project Path="{Checkout.Root}src/Matchers/AssertLint.csproj" />
              <Project Path="{Checkout.Root}src/Cli/AssertLint.Cli.csproj" />
            </Solution>
            """;

        // The ordinary build has run the analyzers on this code.
        string[] settings = [$"-p:Version={Version}", "-p:RunAnalyzers=false"];
        home.Run("dotnet", ["pack", "-o", Source, "--artifacts-path", home.PathOf("build"), .. settings]).Is(0);

        string[] package = ["AssertLint.Cli", "--version", Version, "--source", Source];
        home.Run("dotnet", ["tool", "install", .. package, "--tool-path", home.PathOf("tool")]).Is(0);
    }

    public string Version { get; } = $"0.0.0-test.{DateTime.UtcNow.Ticks}";

    public string Source => home.PathOf("feed");

    public string Tool => home.PathOf("tool/assertlint");

    /// <summary>Runs <c>assertlint fix</c> with this feed as a source.</summary>
    public Outcome Fix(Folder folder, params string[] options) =>
        folder.Run(Tool, ["fix", .. options, "--source", Source]);

    /// <summary>Gives test projects the package AssertLint, and the others AssertLint.Analyzers.</summary>
    public Folder InstalledIn(Folder folder)
    {
        folder["Directory.Build.props"] = $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{Source}</RestoreAdditionalProjectSources>
              </PropertyGroup>
              <ItemGroup Condition="$(MSBuildProjectName.EndsWith('Tests'))">
                <PackageReference Include="AssertLint" Version="{Version}" />
              </ItemGroup>
              <ItemGroup Condition="!$(MSBuildProjectName.EndsWith('Tests'))">
                <PackageReference Include="AssertLint.Analyzers" Version="{Version}" PrivateAssets="all" />
              </ItemGroup>
            </Project>
            """;
        return folder;
    }

    public void Dispose()
    {
        var listing = home.Run("dotnet", "nuget", "locals", "global-packages", "--list").Output;
        var cache = listing.Split(": ", 2)[1].Trim();
        var installed = Directory
            .GetDirectories(cache, "assertlint*")
            .Select(package => Path.Combine(package, Version));
        foreach (var folder in installed.Where(Directory.Exists))
            Directory.Delete(folder, recursive: true);

        home.Dispose();
    }
}
