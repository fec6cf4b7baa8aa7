using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>
/// Reads the uses of the matcher runtime, for the rules on a <see cref="RuntimeCall"/> and on a
/// <see cref="PatternFault"/>. It costs nothing in a project that does not reference the runtime.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MatcherAnalyzer() : ModelAnalyzer(FaultRules.Descriptors.AddRange(CallRules.Descriptors))
{
    private static readonly RuleSet<PatternFault> FaultRules = new();
    private static readonly RuleSet<RuntimeCall> CallRules = new();

    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (MatcherApi.Resolve(start.Compilation) is not { } api)
            return;

        var subtypes = new Subtypes(start.Compilation);
        start.RegisterOperationAction(context => AnalyzeCall(context, api), OperationKind.Invocation);
        start.RegisterOperationAction(
            context => AnalyzePattern(context, api, subtypes),
            OperationKind.Invocation,
            OperationKind.Binary
        );
    }

    private static void AnalyzeCall(OperationAnalysisContext context, MatcherApi api)
    {
        if (context.Operation is IInvocationOperation call && api.Declares(call.TargetMethod))
            Report(context, CallRules, new RuntimeCall(call, api));
    }

    private static void AnalyzePattern(OperationAnalysisContext context, MatcherApi api, Subtypes subtypes)
    {
        if (PatternUse.At(context.Operation, api) is not { } use)
            return;

        var fit = new PatternFit(api, context.Compilation, subtypes, context.CancellationToken);
        var faults = fit.Faults(use.Pattern, use.Subject).ToList();

        // A test that expects the mismatch wrote the pattern so on purpose.
        if (faults.Count == 0 || ExpectedFailure.Surrounds(context.Operation))
            return;

        foreach (var fault in faults)
            Report(context, FaultRules, fault);
    }
}
