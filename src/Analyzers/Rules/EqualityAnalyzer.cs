using System.Collections.Concurrent;
using AssertLint.Analyzers.Models.Equality;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Rules;

/// <summary>The warnings on an equality.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class EqualityWarningAnalyzer() : EqualityAnalyzer(DiagnosticSeverity.Warning);

/// <summary>The infos on an equality. A command-line build skips an analyzer that has only infos.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class EqualityInfoAnalyzer() : EqualityAnalyzer(DiagnosticSeverity.Info);

/// <summary>Reads each type's equality once, for the rules of one level.</summary>
internal abstract class EqualityAnalyzer(DiagnosticSeverity level)
    : ModelAnalyzer(EqualityRules.Descriptors.RemoveAll(rule => rule.DefaultSeverity != level))
{
    protected override void Start(CompilationStartAnalysisContext start)
    {
        var byType = new ConcurrentDictionary<ISymbol, ImmutableArray<Diagnostic>>(SymbolEqualityComparer.Default);
        start.RegisterOperationBlockAction(context => Analyze(context, byType));
    }

    // Each method reports what lies inside it, so an editor that analyses one file misses nothing.
    private void Analyze(
        OperationBlockAnalysisContext context,
        ConcurrentDictionary<ISymbol, ImmutableArray<Diagnostic>> byType
    )
    {
        // Most blocks of a DTO are those of its accessors.
        if (context.OwningSymbol is not IMethodSymbol { AssociatedSymbol: null } method)
            return;
        if (!MayBePartOfEquality(method) && !MayBeFunction(method))
            return;

        if (context.OperationBlocks is not [.., { SemanticModel: { } model } body])
            return;

        var type = method.ContainingType;
        var cancellation = context.CancellationToken;
        ImmutableArray<Diagnostic> found;
        if (EqualityModel.OfMethod(method, model, cancellation) is { } single)
            found = EqualityRules.Check(single, level);
        else if (!MayBePartOfEquality(method))
            return;
        else if (!byType.TryGetValue(type, out found))
            byType[type] = found = EqualityRules.Check(
                EqualityModel.ToReportOn(type, level, model, cancellation),
                level
            );

        if (found.IsEmpty)
            return;

        // The last block may be one of the method's attributes.
        var declaration = body.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        var own = found.Where(one => one.DefaultSeverity == level && IsInside(one.Location, declaration));
        Reporter.For(context).Report(own, rivals: found);
    }

    private static bool MayBePartOfEquality(IMethodSymbol method)
    {
        var name = method.ExplicitInterfaceImplementations is [var implemented] ? implemented.Name : method.Name;
        return name
            is WellKnownMemberNames.ObjectEquals
                or WellKnownMemberNames.ObjectGetHashCode
                or WellKnownMemberNames.EqualityOperatorName
                or WellKnownMemberNames.InequalityOperatorName;
    }

    private static bool MayBeFunction(IMethodSymbol method) => method.Parameters.Length == 2;

    private static bool IsInside(Location location, SyntaxNode node) =>
        location.SourceTree == node.SyntaxTree && node.Span.Contains(location.SourceSpan);
}
