using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Relocation;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>Copies an operator between unrelated types into a named function of the class that uses it.</summary>
internal static class OperatorAsFunction
{
    public static void Write(ComparedPair pair, IMethodSymbol method, Assertion? assertion, Editor editor)
    {
        var comparison = (BinaryExpressionSyntax)pair.Operation.Syntax;
        if (comparison.FirstAncestorOrSelf<TypeDeclarationSyntax>() is not { OpenBraceToken.RawKind: not 0 } home)
        {
            editor.Decline("there is no class to hold the comparison");
            return;
        }

        if (method.ContainingType.IsGenericType)
        {
            editor.Decline("the operator is generic");
            return;
        }

        // One function serves both operators where the one only negates the other, unless that denies a negation.
        var isDenied = assertion is { Negated: true } && assertion.Hidden?.Comparison == pair.Operation;
        var negated = isDenied ? null : NegatedBy(method, editor);
        var name = Copy(negated ?? method, home, editor);
        var call = $"{name}({comparison.Left}, {comparison.Right})";
        editor.Replace(comparison, negated is null ? call : "!" + call);
    }

    /// <summary>The operator <c>op</c>, if the method is no more than <c>!(left op right)</c>.</summary>
    public static IMethodSymbol? NegatedBy(IMethodSymbol method, Editor editor)
    {
        if (OperatorBody.Of(method, editor) is not { } body)
            return null;

        if (body.Result is not IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, Operand: IBinaryOperation inner })
            return null;

        var passesOperandsOn =
            IsParameter(inner.LeftOperand, ordinal: 0) && IsParameter(inner.RightOperand, ordinal: 1);
        return passesOperandsOn && inner.OperatorMethod is { } other && IsSibling(other, body.Method) ? other : null;
    }

    private static bool IsParameter(IOperation operand, int ordinal) =>
        operand is IParameterReferenceOperation reference && reference.Parameter.Ordinal == ordinal;

    /// <summary>Adds the function and what it needs to the class, and gives its name.</summary>
    private static string Copy(IMethodSymbol method, TypeDeclarationSyntax home, Editor editor)
    {
        // A trial uses up no name, so every use in a class makes the same edit, which counts once.
        var trial = Plan.Scratch(editor.File);
        var relocator = new Relocator(trial, home, other => IsSibling(other, method));
        var name = relocator.Carry(method, OperatorNames.Of(method));
        if (trial.Plan.Reason is { } reason)
        {
            editor.Decline(reason);
            return name;
        }

        foreach (var function in relocator.Functions)
            Add(function, home, editor);

        foreach (var import in trial.Imports)
            editor.Add(import);

        return name;
    }

    private static void Add(List<string> function, TypeDeclarationSyntax home, Editor editor)
    {
        var parsed = (MethodDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration(string.Join("\n", function))!;
        var isLeftByEarlierFix = home.Members.Any(member => member.IsEquivalentTo(parsed, topLevel: false));
        if (isLeftByEarlierFix)
            return;

        // An overload of the name could take over the new call, or lose one of its own to the function.
        var name = parsed.Identifier.ValueText;
        if (editor.Model.LookupSymbols(home.OpenBraceToken.Span.End, name: name).Any())
            editor.Decline($"the name '{name}' is taken");
        else
            editor.InsertLastMember(home, function);
    }

    /// <summary>
    /// Whether the other is an <c>==</c> or <c>!=</c> across types of the same owner, and so as opaque.
    /// </summary>
    private static bool IsSibling(IMethodSymbol other, IMethodSymbol method) =>
        other is { MethodKind: MethodKind.UserDefinedOperator, Parameters: [var left, var right] }
        && other.Name is WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName
        && SymbolEqualityComparer.Default.Equals(other.ContainingType, method.ContainingType)
        && !SymbolEqualityComparer.Default.Equals(left.Type, right.Type);
}
