using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000;

/// <summary>The test that a walk over one collection lacks: that the other one has nothing more.</summary>
/// <param name="Requirement">What must hold, as an operand of <c>&amp;&amp;</c>.</param>
/// <param name="Violation">Its opposite, as an operand of <c>||</c>.</param>
internal sealed record RestOfCollection(string Requirement, string Violation)
{
    /// <summary>Null unless both collections can be named just before the loop or the query.</summary>
    public static RestOfCollection? Of(ItemWalk walk, SyntaxNode place, Editor editor)
    {
        if (walk is not { Left: ExpressionSyntax left, Right: ExpressionSyntax right })
            return null;

        var model = editor.Model;
        if (!CanStandBefore(left, place, model) || !CanStandBefore(right, place, model))
            return null;

        // The walk reads one collection whatever it holds, and the other perhaps only for an item.
        var (walked, other) = IsAlwaysRead(left, walk) ? (left, right) : (right, left);
        if (!IsAlwaysRead(walked, walk) || model.GetTypeInfo(walked).Type is not { } type)
            return null;

        var mayBeNull = type.IsReferenceType && !IsAlwaysRead(other, walk) && !IsNeverNull(other, model);

        // Among a list's items one may stand twice, so equal counts would prove nothing.
        if (walk.Searched == Sides.None || type.IsSet() || type.IsDictionary())
            return SameCount(walked, other, mayBeNull, model);

        if (walk.HasOwnTest || !editor.NamesAt(place).Import("System.Linq"))
            return null;

        var (searched, sought) = walk.Searched == Sides.Left ? (left, right) : (right, left);
        var reverse = $"{searched}.All({sought}.Contains)";
        return mayBeNull
            ? new($"{other} != null && {reverse}", $"{other} == null || !{reverse}")
            : new(reverse, "!" + reverse);
    }

    private static RestOfCollection? SameCount(
        ExpressionSyntax walked,
        ExpressionSyntax other,
        bool mayBeNull,
        SemanticModel model
    )
    {
        // A bare sequence may be a query, which could give other items when it is counted.
        if (CountOf(walked, model) is not { } own || CountOf(other, model) is not { } others)
            return null;

        var otherCount = $"{other}{(mayBeNull ? "?." : ".")}{others}";
        return new($"{walked}.{own} == {otherCount}", $"{walked}.{own} != {otherCount}");
    }

    private static string? CountOf(ExpressionSyntax collection, SemanticModel model) =>
        Array.Find(["Count", "Length"], name =>
            model
                .LookupSymbols(collection.SpanStart, model.GetTypeInfo(collection).Type, name)
                .Any(member => member is IPropertySymbol)
        );

    /// <summary>
    /// Whether the expression only names a member, and means at the place what it does inside the walk.
    /// </summary>
    private static bool CanStandBefore(ExpressionSyntax collection, SyntaxNode place, SemanticModel model)
    {
        if (!place.Contains(collection))
            return false;

        // A longer path could meet a null that the walk never came to.
        var root = collection is MemberAccessExpressionSyntax access ? access.Expression : collection;
        if (root is not IdentifierNameSyntax)
            return root is ThisExpressionSyntax;

        if (model.GetSymbolInfo(root).Symbol is not { } variable)
            return false;

        if (variable.DeclaringSyntaxReferences.Any(declared => place.Contains(declared.GetSyntax())))
            return false;

        return root == collection || variable is ILocalSymbol or IParameterSymbol;
    }

    private static bool IsAlwaysRead(ExpressionSyntax collection, ItemWalk walk) =>
        walk
            .Start.DescendantNodesAndSelf(inner => inner is not AnonymousFunctionExpressionSyntax)
            .Any(part => part.IsEquivalentTo(collection, topLevel: false) && !IsMemberName(part));

    private static bool IsMemberName(SyntaxNode name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name;

    private static bool IsNeverNull(ExpressionSyntax collection, SemanticModel model) =>
        model.GetSymbolInfo(collection).Symbol is (IFieldSymbol or IPropertySymbol) and var member
        && Nullness.Of(member) == Nullness.Never;
}
