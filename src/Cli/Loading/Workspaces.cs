using AssertLint.Cli.Shell;
using Microsoft.CodeAnalysis.Host.Mef;
using Microsoft.CodeAnalysis.MSBuild;

namespace AssertLint.Cli.Loading;

/// <summary>Makes the workspace, with what the fixes need to know of projects that do not have the package.</summary>
internal static class Workspaces
{
    public static MSBuildWorkspace Create()
    {
        var properties = new Dictionary<string, string> { [BuildHook.StandingProperty] = BuildHook.StandingFile };
        var services = MefHostServices.Create(
            MefHostServices.DefaultAssemblies.Add(typeof(ProjectFileReader).Assembly)
        );
        return MSBuildWorkspace.Create(properties, services);
    }
}
