using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>Reads a test's paths, for the rules on a <see cref="TryCatch"/> and an <see cref="ItemLoop"/>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TestAnalyzer() : ModelAnalyzer(AttemptRules.Descriptors.AddRange(LoopRules.Descriptors))
{
    private static readonly RuleSet<TryCatch> AttemptRules = new();
    private static readonly RuleSet<ItemLoop> LoopRules = new();

    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (CheckReader.CanFindAnyIn(start.Compilation))
            start.RegisterOperationAction(Analyze, OperationKind.Try, OperationKind.Loop);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        if (context.Operation is ITryOperation { Catches.IsEmpty: false } tried)
            Report(context, AttemptRules, new TryCatch(tried));
        else if (ItemLoop.Of(context.Operation) is { } loop)
            Report(context, LoopRules, loop);
    }
}
