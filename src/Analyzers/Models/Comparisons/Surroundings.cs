using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>
/// What the code around a comparison is for. The answers climb the tree, so a rule asks for them last.
/// </summary>
internal static class Surroundings
{
    public static Setting FindSetting(this ComparedPair pair)
    {
        if (pair.IsInQuery())
            return Setting.Query;

        if (AssertionReader.Around(pair.Operation) is not null)
            return Setting.Assertion;

        return DefinesEquality(pair.Member) || HelpsEquality(pair.Member) ? Setting.Equality : Setting.Elsewhere;
    }

    public static bool IsInQuery(this ComparedPair pair)
    {
        for (var outer = pair.Operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation { Parent.Type: { } target } && IsExpressionTree(target))
                return true;
        }

        return false;
    }

    /// <summary>Whether it stands in an assertion of a test that is there to try out Equals or <c>==</c>.</summary>
    public static bool IsInTestOfEquality(this ComparedPair pair) =>
        AssertionReader.Around(pair.Operation) is { } assertion
        && TestPurpose.IsEquality(assertion with { Actual = pair.Left, Expected = pair.Right });

    /// <summary>
    /// Whether an Equals compares a member with itself or with another member. The defect is then that slip, and not
    /// the way in which the two are compared.
    /// </summary>
    public static bool IsOfMismatchedMembers(this ComparedPair pair, Setting setting)
    {
        if (setting != Setting.Equality)
            return false;

        if (pair.Left is not IMemberReferenceOperation { Instance.Type: { } owner } left)
            return false;

        if (pair.Right is not IMemberReferenceOperation { Instance.Type: { } otherOwner } right)
            return false;

        if (!SymbolEqualityComparer.Default.Equals(owner, otherOwner))
            return false;

        var isWithItself = SyntaxFactory.AreEquivalent(left.Syntax.Bare(), right.Syntax.Bare());
        return isWithItself || !ComparisonNames.AreOneMember(left.Member.Name, right.Member.Name);
    }

    private static bool IsExpressionTree(ITypeSymbol type) =>
        type.Name is "Expression" or "LambdaExpression" && type.IsPlatformType();

    private static bool DefinesEquality(SyntaxNode? member) =>
        member switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText == WellKnownMemberNames.ObjectEquals,
            OperatorDeclarationSyntax declared => declared.OperatorToken.ValueText is "==" or "!=",
            _ => false,
        };

    /// <summary>Whether the member returns a bool, and its type's Equals or operator calls it.</summary>
    private static bool HelpsEquality(SyntaxNode? member)
    {
        if (member is not MethodDeclarationSyntax { Parent: TypeDeclarationSyntax type } helper)
            return false;

        if (helper.ReturnType is not PredefinedTypeSyntax { Keyword.ValueText: "bool" })
            return false;

        return type
            .Members.Where(DefinesEquality)
            .Any(caller => InspectedValues.In(caller).Calls(helper.Identifier.ValueText));
    }
}
