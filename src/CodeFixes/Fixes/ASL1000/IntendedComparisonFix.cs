using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>ASL1006, and the compiler's CS1718 inside an Equals: writes the comparison that was meant.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class IntendedComparisonFix()
    : EqualityFix("Compare what was meant", RuleCatalog.WrongComparison.Id, ComparedWithItself)
{
    private const string ComparedWithItself = "CS1718";

    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, EqualityModel equality, Editor editor)
    {
        if (diagnostic.Id == ComparedWithItself)
        {
            if (equality.AllMembers.Any(member => member.Source == node))
                CompareWithOtherObject(node, equality, editor);

            return;
        }

        switch (OwnDefectAt(diagnostic, equality, editor))
        {
            case { Kind: DefectKind.OperatorsDisagree }:
                InequalityOperator.NegateEquality(
                    node.FirstAncestorOrSelf<OperatorDeclarationSyntax>()!,
                    equality,
                    editor
                );
                break;
            case { Kind: DefectKind.MissingBrackets } defect:
                AddBrackets(defect, editor);
                break;
            case { Kind: DefectKind.MemberWithItself, Source: { } comparison }:
                CompareWithOtherObject(comparison, equality, editor);
                break;
            case { Kind: DefectKind.WrongMember, Source: { } comparison, Member: { } meant }:
                CompareSameMember(comparison, meant, editor);
                CheckForRecursion(comparison, meant.ValueType(), equality, editor);
                break;
        }
    }

    private static void AddBrackets(Defect defect, Editor editor)
    {
        foreach (var span in defect.Brackets)
        {
            editor.Insert(span.Start, "(");
            editor.Insert(span.End, ")");
        }
    }

    private static void CompareSameMember(SyntaxNode comparison, ISymbol meant, Editor editor)
    {
        if (WrittenComparison.Of(comparison, editor.Model) is not var (left, right) || left is TupleExpressionSyntax)
            return;

        var state = new StoredState(editor.Model.Compilation, editor.CancellationToken);
        var leftMember = editor.Model.GetSymbolInfo(left).Symbol;
        var leftIsMeant = leftMember is not null && state.Canonical(leftMember).Name == meant.Name;
        var (sound, wrong) = leftIsMeant ? (left, right) : (right, left);
        editor.Replace(wrong.GetLastToken(), sound.GetLastToken().Text);
    }

    private static void CompareWithOtherObject(SyntaxNode comparison, EqualityModel equality, Editor editor)
    {
        if (WrittenComparison.Of(comparison, editor.Model) is not var (left, right) || !IsDirectMember(right))
            return;

        if (editor.Model.GetTypeInfo(right).Type is { } type)
            CheckForRecursion(comparison, type, equality, editor);

        var owner = ((right as MemberAccessExpressionSyntax)?.Expression as IdentifierNameSyntax)?.Identifier.Text;
        var hasThis = editor.Model.GetEnclosingSymbol(comparison.SpanStart)?.IsStatic == false;
        switch (WrittenComparison.ObjectsInScope(equality.Type, comparison, editor.Model))
        {
            // Id == Id
            case [var other] when owner is null:
                ReadFrom(other, right, editor);
                break;

            // other.Id == other.Id
            case [_] when hasThis:
                editor.Replace(left, right.GetLastToken().Text);
                break;

            // x.Id == x.Id
            case [var first, var second] when owner == first:
                ReadFrom(second, right, editor);
                break;

            // y.Id == y.Id
            case [var first, _] when owner is not null:
                ReadFrom(first, left, editor);
                break;
            default:
                editor.Decline("it is not clear which object is the other one");
                break;
        }
    }

    private static bool IsDirectMember(ExpressionSyntax value) =>
        value
            is IdentifierNameSyntax
                or MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax or ThisExpressionSyntax };

    /// <summary>Makes the operand read the same member of another object.</summary>
    private static void ReadFrom(string variable, ExpressionSyntax operand, Editor editor)
    {
        if (!WrittenComparison.CanDereference(variable, operand, editor.Model))
            editor.Decline($"'{variable}' may be null there");

        editor.Replace(operand, $"{variable}.{operand.GetLastToken().Text}");
    }

    // Compared with itself or with another member, a back-reference may have been cut short until now.
    private static void CheckForRecursion(
        SyntaxNode comparison,
        ITypeSymbol type,
        EqualityModel equality,
        Editor editor
    )
    {
        var isBuiltIn = editor.Model.GetOperation(comparison) is IBinaryOperation { OperatorMethod: null };
        if (!isBuiltIn)
            new BackReferences(equality, editor).Check(type);
    }
}
