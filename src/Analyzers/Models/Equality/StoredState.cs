using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>Tells which members keep a value, and which of them are two names for the same value.</summary>
internal sealed class StoredState(Compilation compilation, CancellationToken cancellation)
{
    private readonly Dictionary<INamedTypeSymbol, Dictionary<string, IPropertySymbol>> propertiesByStorage = new(
        SymbolEqualityComparer.Default
    );

    /// <summary>Whether a property of another project counts as stored where its signature says so.</summary>
    public bool KnowsForeignState { get; init; }

    /// <summary>
    /// One symbol for one piece of state. A backing field or a primary constructor's parameter is the public property
    /// that shows it, and an override is its original.
    /// </summary>
    public ISymbol Canonical(ISymbol member)
    {
        member = PropertyShowing(member) ?? member;
        while (member is IPropertySymbol { OverriddenProperty: { } overridden })
            member = overridden;

        return member;
    }

    /// <summary>Whether the member keeps a value of its own, and does not work one out.</summary>
    public bool IsStored(ISymbol member)
    {
        if (member is IFieldSymbol)
            return true;
        if (!member.IsIn(compilation))
            return KnowsForeignState && (member.IsSettable() || member.IsStored());
        if (member.IsAbstract || member.DeclaringSyntaxReferences is not [var reference, ..])
            return false;

        // A record's parameter and an automatic property have no getter to read.
        if (GetterOf(reference) is not { } getter)
            return true;

        return StorageShownBy(getter, member) is not null;
    }

    /// <summary>The name of the field or parameter behind a property, or else the member's own.</summary>
    public string StorageNameOf(ISymbol member)
    {
        var getter = member.DeclaringSyntaxReferences is [var reference] ? GetterOf(reference) : null;
        return (getter is null ? null : StorageShownBy(getter, member)) ?? member.Name;
    }

    private IPropertySymbol? PropertyShowing(ISymbol member)
    {
        var isHiddenField = member is IFieldSymbol { DeclaredAccessibility: not Accessibility.Public };
        var isCaptured =
            member is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } };
        if (!(isHiddenField || isCaptured) || !member.IsIn(compilation))
            return null;

        var properties = PropertiesByStorage(member.ContainingType.OriginalDefinition);
        return properties.TryGetValue(member.Name, out var property) ? property : null;
    }

    private Dictionary<string, IPropertySymbol> PropertiesByStorage(INamedTypeSymbol type)
    {
        if (propertiesByStorage.TryGetValue(type, out var properties))
            return properties;

        properties = [];
        foreach (var property in type.GetMembers().OfType<IPropertySymbol>())
        {
            if (!property.IsPublicState() || property.DeclaringSyntaxReferences is not [var reference])
                continue;
            if (GetterOf(reference) is not { } getter || StorageShownBy(getter, property) is not { } storage)
                continue;
            if (!properties.ContainsKey(storage))
                properties[storage] = property;
        }

        propertiesByStorage[type] = properties;
        return properties;
    }

    private SyntaxNode? GetterOf(SyntaxReference declaration)
    {
        if (declaration.GetSyntax(cancellation) is not PropertyDeclarationSyntax property)
            return null;
        if (property.ExpressionBody is { } arrow)
            return arrow;

        var getter = property.AccessorList?.Accessors.FirstOrDefault(accessor =>
            accessor.IsKind(SyntaxKind.GetAccessorDeclaration)
        );
        return getter?.Body ?? (SyntaxNode?)getter?.ExpressionBody;
    }

    /// <summary>The name of the field or parameter that the getter returns, as it is or as a copy.</summary>
    private static string? StorageShownBy(SyntaxNode getter, ISymbol property)
    {
        var returned = getter switch
        {
            BlockSyntax { Statements: [ReturnStatementSyntax only] } => only.Expression,
            ArrowExpressionClauseSyntax arrow => arrow.Expression,
            _ => null,
        };
        var shown = CopiedBy(returned) ?? returned;

        // A cast may change the value.
        if (shown is CastExpressionSyntax || shown?.Bare() is not IdentifierNameSyntax name)
            return null;

        var storage = name.Identifier.ValueText;
        return IsStorage(storage, property.ContainingType) && !Converts(property, storage) ? storage : null;
    }

    /// <summary>Whether the property turns a field into a value that compares in another way, with no cast.</summary>
    private static bool Converts(ISymbol property, string storage)
    {
        if (
            property is not IPropertySymbol { Type: var type }
            || property.ContainingType.GetMembers(storage) is not [IFieldSymbol stored]
        )
            return false;

        var shown = type.WithoutNullable();
        var kept = stored.Type.WithoutNullable();
        var comparesInAnotherWay =
            kept.IsValueType || kept.IsPlainValue() || shown.SpecialType == SpecialType.System_Object;
        return comparesInAnotherWay && !SymbolEqualityComparer.Default.Equals(shown, kept);
    }

    private static ExpressionSyntax? CopiedBy(ExpressionSyntax? value)
    {
        if (value is not InvocationExpressionSyntax { ArgumentList.Arguments: [] } call)
            return null;
        if (call.Expression is not MemberAccessExpressionSyntax method)
            return null;

        return method.Name.Identifier.ValueText is "AsReadOnly" or "ToList" or "ToArray" ? method.Expression : null;
    }

    private static bool IsStorage(string name, INamedTypeSymbol type) =>
        type.GetMembers(name) switch
        {
            [IFieldSymbol stored] => !stored.IsStatic,
            [] => type.InstanceConstructors.Any(constructor => Takes(constructor, name) && IsPrimary(constructor)),
            _ => false,
        };

    private static bool Takes(IMethodSymbol constructor, string name) =>
        constructor.Parameters.Any(parameter => parameter.Name == name);

    private static bool IsPrimary(IMethodSymbol constructor) =>
        constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);
}
