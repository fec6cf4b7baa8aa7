using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Models.Tests;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules;

/// <summary>The warnings on an assertion.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AssertionWarningAnalyzer() : AssertionAnalyzer(Warnings, others: Hints, WarningsOnLoops);

/// <summary>
/// The infos and refactorings on an assertion. A command-line build skips an analyzer with no warnings.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AssertionHintAnalyzer() : AssertionAnalyzer(Hints, others: Warnings, HintsOnLoops);

/// <summary>
/// Reads each call once, for some of the rules on an <see cref="Assertion"/> and on an <see cref="ItemLoop"/>.
/// </summary>
/// <param name="rules">The rules that it reports.</param>
/// <param name="others">The remaining ones, which may supersede those.</param>
/// <param name="loopRules">The rules that it reports where the call is a loop.</param>
internal abstract class AssertionAnalyzer(
    RuleSet<Assertion> rules,
    RuleSet<Assertion> others,
    RuleSet<ItemLoop> loopRules
) : ModelAnalyzer(rules.Descriptors.AddRange(loopRules.Descriptors))
{
    protected static readonly RuleSet<Assertion> Warnings = new(level => level >= DiagnosticSeverity.Warning);
    protected static readonly RuleSet<Assertion> Hints = new(level => level < DiagnosticSeverity.Warning);
    protected static readonly RuleSet<ItemLoop> WarningsOnLoops = new(level => level >= DiagnosticSeverity.Warning);
    protected static readonly RuleSet<ItemLoop> HintsOnLoops = new(level => level < DiagnosticSeverity.Warning);
    private static readonly RuleSet<ComparedPair> ComparisonRules = new();

    // Roslyn shows it no generated call, and each finding lies beside its call. To have that checked again would
    // cost a search through each file that has a finding.
    protected override GeneratedCodeAnalysisFlags InGeneratedCode => GeneratedCodeAnalysisFlags.ReportDiagnostics;

    protected override void Start(CompilationStartAnalysisContext start)
    {
        if (CheckReader.CanFindAnyIn(start.Compilation))
            start.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private void Analyze(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var assertion = AssertionReader.ReadAny(call);
        if ((assertion is null ? ItemLoop.Of(call) : ItemLoop.Of(assertion.Meaning)) is { } loop)
            Report(context, loopRules, loop);

        if (assertion is null || rules.Check(assertion) is not { IsEmpty: false } found)
            return;

        var rivals = found.AddRange(others.Check(assertion)).AddRange(FoundInComparison(assertion));
        Reporter.For(context).Report(found, rivals);
    }

    // In 'Assert.True(a == b)' the comparison is all that is asserted. ComparisonAnalyzer reports what is found in it.
    private static ImmutableArray<Diagnostic> FoundInComparison(Assertion assertion) =>
        ComparedPair.Of(assertion.Hidden?.Comparison) is { } pair
            ? ComparisonRules.Check(pair)
            : ImmutableArray<Diagnostic>.Empty;
}
