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
    : EqualityFix(
        [RuleCatalog.WrongComparison.Id, ComparedWithItself],
        "Compare what was meant",
        "Compare the other member"
    )
{
    private const string ComparedWithItself = "CS1718";
    private const string UnclearOther = "it is not clear which object is the other one";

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
            case { Kind: DefectKind.ObjectWithItself, Source: InvocationExpressionSyntax call }:
                CompareBothObjects(call, equality, editor);
                break;
            case { Kind: DefectKind.WrongMember } defect:
                CompareSameMember(defect, takesLikelier: true, equality, editor);
                break;
        }
    }

    protected override void EditOtherWay(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        var equality = ModelAround(node, editor.File);
        if (equality is not null && DefectAt(diagnostic, equality) is { Kind: DefectKind.WrongMember } defect)
            CompareSameMember(defect, takesLikelier: false, equality, editor);
    }

    private static void AddBrackets(Defect defect, Editor editor)
    {
        foreach (var span in defect.Brackets)
        {
            editor.Insert(span.Start, "(");
            editor.Insert(span.End, ")");
        }
    }

    /// <summary>Of <c>X == other.Y</c>, either name may be the slip, unless one of the two is compared elsewhere.</summary>
    private static void CompareSameMember(Defect defect, bool takesLikelier, EqualityModel equality, Editor editor)
    {
        if (WrittenComparison.Of(defect.Source, editor.Model) is not var (left, right) || left is TupleExpressionSyntax)
            return;

        // In a fluent assertion, a side is wrapped in the library's words.
        if (left is InvocationExpressionSyntax || right is InvocationExpressionSyntax)
            return;

        var state = new StoredState(editor.Model.Compilation, editor.CancellationToken);
        var (likelier, other) = NameOf(left) == defect.Member!.Name ? (left, right) : (right, left);
        var isClear = equality.Members.Any(member => member.Path.Name == NameOf(other));
        if (isClear && !takesLikelier)
            return;
        if (!isClear)
            editor.Plan.Doubt = "either of the two members may be meant";

        var (sound, wrong) = takesLikelier ? (likelier, other) : (other, likelier);
        editor.Replace(wrong.GetLastToken(), sound.GetLastToken().Text);
        CheckForRecursion(defect.Source!, defect.Member.ValueType(), equality, editor);

        string? NameOf(ExpressionSyntax operand) =>
            editor.Model.GetSymbolInfo(operand).Symbol is { } member ? state.Canonical(member).Name : null;
    }

    /// <summary>Turns <c>other.Equals(other)</c> or <c>Equals(this)</c> into <c>Equals(other)</c>.</summary>
    private static void CompareBothObjects(InvocationExpressionSyntax call, EqualityModel equality, Editor editor)
    {
        var called = editor.Model.GetSymbolInfo(call).Symbol;
        var hasThis = editor.Model.GetEnclosingSymbol(call.SpanStart)?.IsStatic == false;
        var callsOverload = hasThis && SymbolEqualityComparer.Default.Equals(called, equality.Methods.TypedEquals);
        if (!callsOverload || WrittenComparison.ObjectsInScope(equality.Type, call, editor.Model) is not [var other])
            editor.Decline(UnclearOther);
        else if (!WrittenComparison.CanDereference(other, call, editor.Model))
            editor.Decline($"'{other}' may be null there");
        else
            editor.Replace(call, $"Equals({other})");
    }

    private static void CompareWithOtherObject(SyntaxNode comparison, EqualityModel equality, Editor editor)
    {
        if (WrittenComparison.Of(comparison, editor.Model) is not var (left, right) || !IsDirectMember(right))
            return;

        if (editor.Model.GetTypeInfo(right).Type is { } type)
            CheckForRecursion(comparison, type, equality, editor);

        if (editor.Model.GetTypeInfo(right).Type.IsFloat())
            editor.Plan.Doubt = "it may be a test for NaN";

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
                editor.Decline(UnclearOther);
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
