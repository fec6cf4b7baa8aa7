using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Finds the code that a call runs.</summary>
internal static class MethodCode
{
    /// <summary>The body of a method, an operator, an accessor or a local function.</summary>
    public static IOperation? BodyOf(
        this SemanticModel model,
        SyntaxNode declaration,
        CancellationToken cancellation
    ) =>
        model.GetOperation(declaration, cancellation) switch
        {
            IMethodBodyOperation method => method.BlockBody ?? method.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            var other => other as IBlockOperation,
        };

    /// <summary>The method, operator or other member in which a place of the source lies.</summary>
    public static MemberDeclarationSyntax? MemberAround(this Location location)
    {
        var token = location.SourceTree!.GetRoot().FindToken(location.SourceSpan.Start);
        return token.Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>();
    }

    /// <summary>The override that a call on an object of exactly this type reaches.</summary>
    public static IMethodSymbol DispatchedOn(this IMethodSymbol method, ITypeSymbol? type)
    {
        if (type is not null && method.ContainingType.TypeKind == TypeKind.Interface)
            return type.FindImplementationForInterfaceMember(method) as IMethodSymbol ?? method;

        var canBeOverridden = method.IsVirtual || method.IsAbstract || method.IsOverride;
        if (!canBeOverridden)
            return method;

        var original = FirstDeclarationOf(method);
        for (var current = type; current is not null; current = current.BaseType)
        {
            foreach (var candidate in current.GetMembers(method.Name).OfType<IMethodSymbol>())
            {
                if (SymbolEqualityComparer.Default.Equals(FirstDeclarationOf(candidate), original))
                    return candidate;
            }
        }

        return method;
    }

    private static IMethodSymbol FirstDeclarationOf(IMethodSymbol method) =>
        method.OverriddenMethod is { } overridden ? FirstDeclarationOf(overridden) : method.OriginalDefinition;
}
