using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Symbols;

/// <summary>The project's other analyzers. An analyzer cannot see them, so the package's targets list them.</summary>
internal static class InstalledAnalyzers
{
    /// <summary>The option that holds their assembly names, with commas between.</summary>
    public const string Option = "build_property.AssertLintInstalledAnalyzers";

    public static bool Contain(string assemblyName, AnalyzerOptions options) =>
        options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue(Option, out var installed)
        && installed.Split(',').Contains(assemblyName, StringComparer.OrdinalIgnoreCase);
}
