using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>Reads each call once, for the rules on an <see cref="Assertion"/> and on an <see cref="ItemLoop"/>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AssertionAnalyzer() : ModelAnalyzer(Rules.Descriptors.AddRange(LoopRules.Descriptors))
{
    private static readonly RuleSet<Assertion> Rules = new();
    private static readonly RuleSet<ItemLoop> LoopRules = new();
    private static readonly RuleSet<ComparedPair> ComparisonRules = new();

    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (CheckReader.CanFindAnyIn(start.Compilation))
            start.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var assertion = AssertionReader.ReadAny(call);
        if ((assertion is null ? ItemLoop.Of(call) : ItemLoop.Of(assertion.Meaning)) is { } loop)
            Report(context, LoopRules, loop);

        if (assertion is null || Rules.Check(assertion) is not { IsEmpty: false } found)
            return;

        var rivals = found.AddRange(FoundInComparison(assertion));
        Reporter.For(context).Report(found, rivals);
    }

    // In 'Assert.True(a == b)' the comparison is all that is asserted. ComparisonAnalyzer reports what is found in it.
    private static ImmutableArray<Diagnostic> FoundInComparison(Assertion assertion) =>
        ComparedPair.Of(assertion.Hidden?.Comparison) is { } pair
            ? ComparisonRules.Check(pair)
            : ImmutableArray<Diagnostic>.Empty;
}
