using AssertLint.Analyzers.Models.Equality;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Analyzers.Rules;

/// <summary>Reads each class that inherits an Equals, for the rules on an <see cref="InheritedEquality"/>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class SubclassAnalyzer() : ModelAnalyzer(Rules.Descriptors)
{
    private static readonly RuleSet<InheritedEquality> Rules = new();

    protected override void Start(CompilationStartAnalysisContext start) =>
        start.RegisterSyntaxNodeAction(Analyze, SyntaxKind.ClassDeclaration);

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        if (context.ContainingSymbol is not INamedTypeSymbol { BaseType.SpecialType: SpecialType.None } type)
            return;

        // A partial class is read at its first part.
        if (((ClassDeclarationSyntax)context.Node).Identifier.GetLocation() != type.Locations[0])
            return;

        if (InheritedEquality.Of(type, context.SemanticModel, context.CancellationToken) is not { } subclass)
            return;

        var found = Rules.Check(subclass);
        var reporter = new Reporter(
            context.ReportDiagnostic,
            context.Compilation,
            context.Options,
            context.CancellationToken
        );
        reporter.Report(found, rivals: found);
    }
}
