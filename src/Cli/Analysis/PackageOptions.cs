using System.Diagnostics.CodeAnalysis;
using AssertLint.Analyzers.Baselines;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Cli.Analysis;

/// <summary>A project's analyzer options, with the one that the package's targets would have passed.</summary>
internal sealed class PackageOptions(AnalyzerConfigOptionsProvider inner, string installedAnalyzers)
    : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new Global(inner.GlobalOptions, installedAnalyzers);

    public static AnalyzerOptions For(Project project)
    {
        var installed = project.AnalyzerReferences.Select(analyzer =>
            Path.GetFileNameWithoutExtension(analyzer.FullPath)
        );
        var own = project.AnalyzerOptions;
        var provider = new PackageOptions(own.AnalyzerConfigOptionsProvider, string.Join(",", installed));

        // The tool needs every finding, and applies the baseline itself.
        return new AnalyzerOptions(own.AdditionalFiles.RemoveAll(file => Baseline.IsFile(file.Path)), provider);
    }

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => inner.GetOptions(tree);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => inner.GetOptions(textFile);

    private sealed class Global(AnalyzerConfigOptions inner, string installedAnalyzers) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            if (key != InstalledAnalyzers.Option)
                return inner.TryGetValue(key, out value);

            value = installedAnalyzers;
            return true;
        }
    }
}
