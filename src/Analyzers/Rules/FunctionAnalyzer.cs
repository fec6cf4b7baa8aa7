using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>
/// Reads the methods and lambdas of a test project, for the rules on a <see cref="ThrowingBlock"/>, on a
/// <see cref="HelperBody"/> and on a <see cref="Lambda"/>.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class FunctionAnalyzer()
    : ModelAnalyzer(ThrowingRules.Descriptors.AddRange(HelperRules.Descriptors).AddRange(LambdaRules.Descriptors))
{
    private static readonly RuleSet<ThrowingBlock> ThrowingRules = new();
    private static readonly RuleSet<HelperBody> HelperRules = new();
    private static readonly RuleSet<Lambda> LambdaRules = new();

    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (!CheckReader.CanFindAnyIn(start.Compilation))
            return;

        start.RegisterOperationAction(AnalyzeMethod, OperationKind.MethodBody);
        start.RegisterOperationAction(AnalyzeLambda, OperationKind.AnonymousFunction);
    }

    private static void AnalyzeMethod(OperationAnalysisContext context)
    {
        var code = context.Operation;
        if (context.ContainingSymbol is not IMethodSymbol method || code.Syntax is not MethodDeclarationSyntax)
            return;

        if (!TestMethods.IsTest(method))
            Report(context, HelperRules, new HelperBody(method, code));
        else if (ThrowingBlock.Of(new TestBody(method, code)) is { } block)
            Report(context, ThrowingRules, block);
    }

    private static void AnalyzeLambda(OperationAnalysisContext context)
    {
        if (Lambda.Of((IAnonymousFunctionOperation)context.Operation) is not { } lambda)
            return;

        Report(context, LambdaRules, lambda);
        if (ThrowingBlock.Of(lambda.Function) is { } block)
            Report(context, ThrowingRules, block);
    }
}
