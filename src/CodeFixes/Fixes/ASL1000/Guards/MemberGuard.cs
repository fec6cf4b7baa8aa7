using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.Guards;

/// <summary>Makes the comparison of one member safe on nulls. Two nulls are equal.</summary>
internal static class MemberGuard
{
    public static void Add(SyntaxNode? comparison, Editor editor)
    {
        if (
            comparison is not InvocationExpressionSyntax call
            || SameMemberOnBothSides(call, editor.Model) is not var (left, right)
        )
        {
            editor.Decline("it is not clear what a null should count as here");
            return;
        }

        if (MethodName(call) == nameof(Equals))
            editor.Replace(call, NullSafeEquals(call, new WrittenComparison(left, right), editor));
        else if (new WrittenComparison(left, right).GuardBefore(call, editor.Model) is not null)
            editor.Replace(call, $"{right} != null && {call}");
        else
            editor.Replace(call, NewComparison.NullGuarded(left.ToString(), right.ToString(), call.ToString()));
    }

    /// <summary>A test that takes nulls, and otherwise runs the very Equals that the call does.</summary>
    public static string NullSafeEquals(InvocationExpressionSyntax call, WrittenComparison operands, Editor editor)
    {
        var (left, right) = operands;
        var called = editor.Model.GetSymbolInfo(call).Symbol as IMethodSymbol;
        if (called is { IsStatic: false, ContainingType.SpecialType: SpecialType.System_String })
            return $"string.Equals({left}, {call.ArgumentList.Arguments})";
        if (called is not null && IsSameAsObjectEquals(called))
            return $"{editor.NamesAt(call).ObjectEquals}({left}, {right})";

        return $"({left} is null ? {right} is null : {right} is object && {call})";
    }

    // A user's overload need not agree with Equals(object), which the type may not even have.
    private static bool IsSameAsObjectEquals(IMethodSymbol method)
    {
        if (method is not { IsStatic: false, IsExtensionMethod: false, Parameters: [var other] })
            return false;

        var isOfPlatformValue =
            method.ContainingType.IsPlatformType() && method.ContainingType.TypeKind != TypeKind.Interface;
        return isOfPlatformValue || other.Type.SpecialType == SpecialType.System_Object;
    }

    private static string? MethodName(InvocationExpressionSyntax call) =>
        (call.Expression as MemberAccessExpressionSyntax)?.Name.Identifier.ValueText;

    private static WrittenComparison? SameMemberOnBothSides(InvocationExpressionSyntax call, SemanticModel model)
    {
        if (MethodName(call) is not ("Equals" or "SequenceEqual" or "SetEquals"))
            return null;

        // In Name.Trim().Equals(…) it is an inner call that throws.
        if (WrittenComparison.Of(call, model) is not { Left: not InvocationExpressionSyntax } operands)
            return null;

        return MemberName(operands.Left) == MemberName(operands.Right) ? operands : null;

        static string MemberName(ExpressionSyntax value) => value.Bare().GetLastToken().Text;
    }
}
