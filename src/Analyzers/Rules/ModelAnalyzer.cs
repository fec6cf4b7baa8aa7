using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Rules;

/// <summary>An analyzer that reads one kind of model from the code, and shows it to the rules on that model.</summary>
internal abstract class ModelAnalyzer(ImmutableArray<DiagnosticDescriptor> descriptors) : DiagnosticAnalyzer
{
    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => descriptors;

    /// <summary>Generated code is neither analysed nor reported on.</summary>
    protected virtual GeneratedCodeAnalysisFlags InGeneratedCode => GeneratedCodeAnalysisFlags.None;

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(InGeneratedCode);
        context.RegisterCompilationStartAction(Start);
    }

    /// <summary>Registers the actions, or none where the project cannot hold such a model.</summary>
    protected abstract void Start(CompilationStartAnalysisContext start);

    /// <summary>Reports what the rules find in the model of one operation, unless it is superseded.</summary>
    protected static void Report<TModel>(OperationAnalysisContext context, RuleSet<TModel> rules, TModel model)
    {
        var found = rules.Check(model);
        if (!found.IsEmpty)
            Reporter.For(context).Report(found, rivals: found);
    }
}
