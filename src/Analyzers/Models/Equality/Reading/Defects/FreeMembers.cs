using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Tells a member that can hold anything from one that follows from the others.</summary>
internal sealed class FreeMembers(Bodies bodies)
{
    /// <summary>Whether objects that are equal can differ in the member.</summary>
    public bool VariesFreely(ISymbol member)
    {
        // A cached hash, or any other member that follows from the compared ones, is the same for equal objects.
        if (!bodies.State.IsStored(member) || EqualityNames.IsHash(member) || Caches.IsCache(member))
            return false;

        if (!member.IsIn(bodies.Compilation))
            return member.IsSettable() && member.IsStored();

        return member.IsSettable()
            || Writes.AssignmentsTo(member.Name, member.ContainingType).Any(write => IsFreeArgument(write.Right))
            || ComesFromPrimaryConstructor(member);
    }

    /// <summary>Whether the member is a parameter of the primary constructor, of which nothing else is made.</summary>
    private bool ComesFromPrimaryConstructor(ISymbol member)
    {
        var parts = member.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax(bodies.Cancellation));
        var type = parts.OfType<TypeDeclarationSyntax>().FirstOrDefault(part => part.ParameterList is not null);
        if (type is null)
            return false;

        var source = new MemberHabits(member, bodies).Values switch
        {
            [] => bodies.State.StorageNameOf(member),
            [IdentifierNameSyntax name] => name.Identifier.ValueText,
            _ => null,
        };
        if (!type.ParameterList!.Parameters.Any(parameter => parameter.Identifier.ValueText == source))
            return false;

        var initialValues = LocalMentions.In(type)[source!].Where(IsInInitialValue);
        return initialValues.All(use => use.Parent?.Parent is { } declaration && Declares(declaration, member));
    }

    private static bool IsInInitialValue(SyntaxNode use) =>
        use.Ancestors()
            .Any(outer =>
                outer
                    is BaseListSyntax
                        or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax }
                        or FieldDeclarationSyntax
            );

    private bool Declares(SyntaxNode declaration, ISymbol member) =>
        declaration.ChildTokens().Any(token => token.ValueText == bodies.State.StorageNameOf(member));

    /// <summary>Whether the value is a parameter of a public constructor, which makes no other use of it.</summary>
    private static bool IsFreeArgument(ExpressionSyntax value) =>
        value is IdentifierNameSyntax name
        && LocalMentions.IsParameter(name)
        && name.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is { } constructor
        && constructor.Modifiers.Any(SyntaxKind.PublicKeyword)
        && LocalMentions.In(constructor)[name.Identifier.ValueText].Count() == 1;
}
