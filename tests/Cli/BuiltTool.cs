using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

/// <summary>
/// The tool as the build left it beside the tests. It has no feed, so a fix that adds the package is tested in
/// tests/Packages.
/// </summary>
internal static class BuiltTool
{
    public static readonly string Program = Path.Combine(AppContext.BaseDirectory, "AssertLint.Cli.dll");

    public static Outcome RunTool(this Folder folder, params string[] arguments) =>
        folder.Run("dotnet", [Program, .. arguments]);
}
