using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Actions;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>Offers to retire an Equals that ASL1009 does not report, as <c>assertlint retire --type</c> does.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp)]
internal sealed class RetireRefactoring : CodeRefactoringProvider
{
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        var document = context.Document;
        var cancellation = context.CancellationToken;
        var root = await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false);
        if (EqualsHeaderAt(context.Span, root!) is not { } method)
            return;

        var model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        if (model.GetDeclaredSymbol(method, cancellation)?.ContainingType is not { } type)
            return;
        if (Candidate.Of(type, model.Compilation) is not { } candidate)
            return;
        if (
            EqualityModel.Of(type, model, cancellation) is not { } equality
            || MovedType.RefusalOf(equality) is not null
        )
            return;

        // Where the rule reports, its own fix lists the action.
        var isReported = equality.IsOfPlainData && !equality.IsDesignedValue;
        if (isReported || document.Project.GetDocument(candidate.Location.SourceTree) is not { } home)
            return;

        const string Title = MoveToTestsFix.RetireTitle;
        var solution = document.Project.Solution;
        var finding = new Finding(home, candidate.AsDiagnostic(isNamed: true));
        context.RegisterRefactoring(new PlannedAction(Title, Title, solution, PlanAsync));

        Task<ImmutableArray<Plan>> PlanAsync(CancellationToken later) =>
            new MoveToTestsFix().PlanAllAsync(new Sources(solution, later), [finding], Title);
    }

    private static MethodDeclarationSyntax? EqualsHeaderAt(TextSpan caret, SyntaxNode root)
    {
        var method = root.FindToken(caret.Start).Parent?.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        var isEquals = method?.Identifier.ValueText == WellKnownMemberNames.ObjectEquals;
        return isEquals && caret.End <= method!.ParameterList.Span.End ? method : null;
    }
}
