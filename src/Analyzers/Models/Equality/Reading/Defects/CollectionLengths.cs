using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Tells a collection that can have any length from one whose length may be fixed by construction.</summary>
internal static class CollectionLengths
{
    /// <summary>Whether something shows that two objects can have different numbers of items there.</summary>
    public static bool MayDiffer(Place collection, Bodies bodies)
    {
        if (collection.Symbol is not { } member)
            return collection is { IsRoot: true, Type: { } type }
                && (type.IsPlatformType() || IsOpenCollection(type, bodies));

        if (!bodies.State.IsStored(member))
            return false;

        var writes = new MemberHabits(member, bodies);
        if (writes.Values.Exists(value => HasOwnLength(value) || IsCheckedForLength(value)))
            return false;

        var isOpenToAnyone = member.IsPublicState() && (member.IsSettable() || CanGrow(member.ValueType()));
        var isGiven = writes.Values.Exists(value => value.DescendantNodesAndSelf().Any(IsPublicArgument));
        return isOpenToAnyone || isGiven || writes.AddsItems;
    }

    // A vector that derives from a list gets its items in its constructor.
    private static bool IsOpenCollection(ITypeSymbol type, Bodies bodies) =>
        type.IsIn(bodies.Compilation)
        && type.BaseType is { } inherited
        && inherited.IsPlatformType()
        && CanGrow(inherited)
        && type.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax(bodies.Cancellation).ChildNodes())
            .OfType<ConstructorDeclarationSyntax>()
            .All(constructor => constructor.Body is { Statements: [] });

    private static bool CanGrow(ITypeSymbol type)
    {
        if (!type.IsPlatformType() || type.Name.Contains("Immutable"))
            return false;

        // A list's interface inherits its Add.
        return type.Name == "IList" || !type.GetMembers("Add").IsEmpty;
    }

    private static bool HasOwnLength(ExpressionSyntax value) =>
        value
            .DescendantNodesAndSelf()
            .Any(part =>
                part switch
                {
                    ArrayRankSpecifierSyntax { Sizes: [var size, ..] } => size
                        is not (OmittedArraySizeExpressionSyntax or LiteralExpressionSyntax { Token.Value: 0 }),
                    InitializerExpressionSyntax items => items.Expressions.Count > 0,
                    CollectionExpressionSyntax items => items.Elements.Any(item => item is ExpressionElementSyntax),
                    _ => false,
                }
            );

    /// <summary>Whether the constructor or setter around the value asks for a length.</summary>
    private static bool IsCheckedForLength(ExpressionSyntax value)
    {
        var around = value
            .Ancestors()
            .FirstOrDefault(outer => outer is BaseMethodDeclarationSyntax or AccessorDeclarationSyntax);
        return around is not null && LocalMentions.MembersIn(around).Overlaps(["Length", "Count"]);
    }

    // The callers of a hidden constructor are the type's own, and may all keep to one length.
    private static bool IsPublicArgument(SyntaxNode value) =>
        LocalMentions.IsParameter(value)
        && value.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is var method
        && (method is null || method.Modifiers.Any(modifier => modifier.ValueText == "public"));
}
