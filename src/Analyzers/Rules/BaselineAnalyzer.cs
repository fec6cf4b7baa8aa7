using AssertLint.Analyzers.Baselines;
using AssertLint.Analyzers.Catalog;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Analyzers.Rules;

/// <summary>Reports each <see cref="BaselineFault"/> on its line of the baseline.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class BaselineAnalyzer()
    : ModelAnalyzer(ImmutableArray.Create(RuleCatalog.UnreadableBaseline.Descriptor))
{
    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (BaselineText.FileIn(start.Options) is not null)
            start.RegisterAdditionalFileAction(Analyze);
    }

    private static void Analyze(AdditionalFileAnalysisContext context)
    {
        var file = context.AdditionalFile;
        if (!Baseline.IsFile(file.Path))
            return;

        var reporter = new Reporter(
            context.ReportDiagnostic,
            context.Compilation,
            context.Options,
            context.CancellationToken
        );
        foreach (var fault in BaselineText.Of(file).Faults)
        {
            var lines = (file.GetText(context.CancellationToken) ?? SourceText.From("")).Lines;
            var span = lines[fault.Line - 1].Span;
            var location = Location.Create(file.Path, span, lines.GetLinePositionSpan(span));
            var diagnostic = Diagnostic.Create(RuleCatalog.UnreadableBaseline.Descriptor, location, fault.Reason);
            reporter.Report([diagnostic], rivals: ImmutableArray<Diagnostic>.Empty);
        }
    }
}
