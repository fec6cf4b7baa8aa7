using System.Collections.Concurrent;
using AssertLint.Analyzers.Models.Dependence;
using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>
/// Asks of each test whether a check depends on the code under test, for the rules on a <see cref="BlindTest"/>.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class DependenceAnalyzer() : ModelAnalyzer(Rules.Descriptors)
{
    private static readonly RuleSet<BlindTest> Rules = new();

    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (!CheckReader.CanFindAnyIn(start.Compilation))
            return;

        var classes = new ConcurrentDictionary<ISymbol, TestClass>(SymbolEqualityComparer.Default);
        start.RegisterOperationAction(context => Analyze(context, classes), OperationKind.MethodBody);
    }

    private static void Analyze(OperationAnalysisContext context, ConcurrentDictionary<ISymbol, TestClass> classes)
    {
        if (
            context.Operation
            is not IMethodBodyOperation { Syntax: MethodDeclarationSyntax { AttributeLists.Count: > 0 } } code
        )
            return;
        if (
            context.ContainingSymbol is not IMethodSymbol method
            || (code.BlockBody ?? code.ExpressionBody) is not { } body
        )
            return;

        var type = method.ContainingType;
        var testClass = classes.GetOrAdd(type, _ => new TestClass(type, code.SemanticModel!));
        if (OrdinaryTests.EndsInCheckOfCode(body, testClass) || !TestMethods.IsTest(method))
            return;

        if (BlindTest.Of(new TestBody(method, context.Operation), body, testClass) is { } test)
            Report(context, Rules, test);
    }
}
