using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>Makes a <c>!=</c> the opposite of <c>==</c>.</summary>
internal static class InequalityOperator
{
    public static void NegateEquality(OperatorDeclarationSyntax unequal, EqualityModel equality, Editor editor)
    {
        if (MayBeCalledByEquality(equality, editor.File.Sources))
        {
            editor.Decline("'==' calls '!='");
            return;
        }

        // Unless Equals sides with ==, it may be == that is wrong.
        var hasEquals = equality.Methods.Entries.Any(method => !method.IsStatic);
        if (!hasEquals || equality.Operator != OperatorMeaning.SameAsEquals)
            editor.Plan.Kind = FixKind.Judgement;

        var operands = unequal.ParameterList.Parameters;
        var negation = $"!({operands[0].Identifier} == {operands[1].Identifier})";
        if (unequal.ExpressionBody is { } arrow)
            editor.Replace(arrow.Expression, negation);
        else if (unequal.Body is { Statements: [_, ..] statements })
            editor.Replace(statements.Span, $"return {negation};");
    }

    /// <summary>Whether <c>==</c> uses <c>!=</c>, by itself or through Equals or a helper.</summary>
    private static bool MayBeCalledByEquality(EqualityModel equality, Sources sources)
    {
        var methods = equality.Methods;
        var ofEqual = PartsOf(methods.EqualityOperator!).ToList();
        if (ofEqual.Exists(UsesInequality))
            return true;

        var called = ofEqual.OfType<IInvocationOperation>().Select(call => call.TargetMethod).ToList();
        if (called.TrueForAll(method => method.Name == nameof(ReferenceEquals)))
            return false;

        // The static Equals of object answers a null by itself, so a test for null does not come round again.
        var answersNullsFirst = called is [{ IsStatic: true, ContainingType.SpecialType: SpecialType.System_Object }];
        return equality
            .Helpers.Concat(methods.Declared.Where(method => !method.IsStatic))
            .SelectMany(PartsOf)
            .Any(part => UsesInequality(part) && !(answersNullsFirst && NullTest.Of(part) is not null));

        bool UsesInequality(IOperation part) =>
            part is IBinaryOperation { OperatorMethod: { } used }
            && SymbolEqualityComparer.Default.Equals(used.OriginalDefinition, methods.InequalityOperator);

        IEnumerable<IOperation> PartsOf(IMethodSymbol method) =>
            method.DeclaringSyntaxReferences.SelectMany(code =>
                sources.Find(code.SyntaxTree)?.Model.GetOperation(code.GetSyntax()).Descendants() ?? []
            );
    }
}
