using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>
/// Reads a test's paths, for the rules on a <see cref="TryCatch"/>, an <see cref="ItemLoop"/> and a
/// <see cref="ThrowingTest"/>.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TestAnalyzer()
    : ModelAnalyzer(
        AttemptRules.Descriptors.Union(LoopRules.Descriptors).Union(ThrowingRules.Descriptors).ToImmutableArray()
    )
{
    private static readonly RuleSet<TryCatch> AttemptRules = new();
    private static readonly RuleSet<ItemLoop> LoopRules = new();
    private static readonly RuleSet<ThrowingTest> ThrowingRules = new();

    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (!CheckReader.CanFindAnyIn(start.Compilation))
            return;

        start.RegisterOperationAction(Analyze, OperationKind.Try, OperationKind.Loop);
        start.RegisterOperationAction(AnalyzeAttributes, OperationKind.MethodBody);
    }

    private static void AnalyzeAttributes(OperationAnalysisContext context)
    {
        if (ThrowingTest.Of(context.ContainingSymbol, (IMethodBodyOperation)context.Operation) is { } test)
            Report(context, ThrowingRules, test);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is ITryOperation { Catches.IsEmpty: false } tried)
            Report(context, AttemptRules, new TryCatch(tried));
        else if (ItemLoop.Of(context.Operation) is { } loop)
            Report(context, LoopRules, loop);
    }
}
