namespace AssertLint.Cli.Loading;

/// <summary>Reads what <c>AssertLint.Tool.targets</c> tells of how a project finds its sources.</summary>
internal static class DefaultItems
{
    /// <summary>Whether a new C# file in the project's folder is compiled without being listed.</summary>
    public static bool AreCompiledBy(Project project) =>
        IsOn("EnableDefaultItems", project) && IsOn("EnableDefaultCompileItems", project);

    private static bool IsOn(string property, Project project)
    {
        var properties = project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GlobalOptions;
        return properties.TryGetValue($"build_property.{property}", out var value)
            && value.Equals("true", StringComparison.OrdinalIgnoreCase);
    }
}
