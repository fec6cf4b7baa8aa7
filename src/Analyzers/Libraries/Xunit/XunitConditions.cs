using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries.Xunit;

/// <summary>The library's analyzer warns of <c>Assert.True</c> where a condition has its own assertion.</summary>
internal static class XunitConditions
{
    /// <summary>The call of a method of <c>Assert</c> that asserts the condition, without the class.</summary>
    public static string Spell(IInvocationOperation condition) =>
        OwnAssertion(condition) ?? $"True({condition.Syntax})";

    private static string? OwnAssertion(IInvocationOperation condition)
    {
        var syntax = (InvocationExpressionSyntax)condition.Syntax;
        var arguments = syntax.ArgumentList.Arguments;
        if (syntax.Expression is not MemberAccessExpressionSyntax { Expression: var owner })
            return null;

        if (arguments.Any(argument => argument.NameColon is not null))
            return null;

        var method = condition.TargetMethod;
        if (method.ContainingType.Name == "Regex")
            return OfRegex(method, owner, arguments);

        if (Chain.Previous(condition) is not { Type: { } type } receiver || !owner.Span.Contains(receiver.Syntax.Span))
            return null;

        if (type.SpecialType == SpecialType.System_String && IsSearchForText(method))
            return $"{method.Name}({arguments[0]}, {string.Join(", ", [owner, .. arguments.Skip(1)])})";

        // A dictionary's Contains takes a pair, and the assertion's a key.
        var isSequence = type.ItemType() is not null && !type.IsDictionary();
        return (method.Name, arguments) switch
        {
            ("Contains", [var item]) when isSequence => $"Contains({item}, {owner})",
            ("Any", [var predicate]) when isSequence => $"Contains({owner}, {predicate})",
            _ => null,
        };
    }

    private static string? OfRegex(
        IMethodSymbol method,
        ExpressionSyntax owner,
        SeparatedSyntaxList<ArgumentSyntax> arguments
    ) =>
        arguments switch
        {
            _ when method.DeclaredTypeAt(0)?.SpecialType != SpecialType.System_String => null,
            [var text, var pattern] when method.IsStatic => $"Matches({pattern}, {text})",
            [var text] => $"Matches({owner}, {text})",
            _ => null,
        };

    private static bool IsSearchForText(IMethodSymbol method) =>
        method.Name is "StartsWith" or "EndsWith" or "Contains"
        && method.Parameters is [{ Type.SpecialType: SpecialType.System_String }, ..] and ([_] or [_, _]);
}
