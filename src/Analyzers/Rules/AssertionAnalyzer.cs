using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>
/// Reads each call once, for the rules on an <see cref="Assertion"/> and on a <see cref="Check"/>, and for those on an
/// <see cref="ItemLoop"/> where the call is one.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AssertionAnalyzer()
    : ModelAnalyzer(Rules.Descriptors.AddRange(CheckRules.Descriptors).AddRange(LoopRules.Descriptors))
{
    private static readonly RuleSet<Assertion> Rules = new();
    private static readonly RuleSet<Check> CheckRules = new();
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
        var assertion = AssertionReader.Read(call);
        var check = CheckReader.Read(call, assertion);
        if ((check is null ? ItemLoop.Of(call) : ItemLoop.Of(check)) is { } loop)
            Report(context, LoopRules, loop);

        var found = assertion is null ? ImmutableArray<Diagnostic>.Empty : Rules.Check(assertion);
        if (check is not null)
            found = found.AddRange(CheckRules.Check(check));

        if (found.IsEmpty)
            return;

        var rivals = found.AddRange(FoundInComparison(assertion));
        Reporter.For(context).Report(found, rivals);
    }

    // In 'Assert.True(a == b)' the comparison is all that is asserted. ComparisonAnalyzer reports what is found in it.
    private static ImmutableArray<Diagnostic> FoundInComparison(Assertion? assertion) =>
        ComparedPair.Of(assertion?.Hidden?.Comparison) is { } pair
            ? ComparisonRules.Check(pair)
            : ImmutableArray<Diagnostic>.Empty;
}
