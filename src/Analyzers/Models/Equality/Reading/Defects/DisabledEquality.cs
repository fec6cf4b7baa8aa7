using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Equality members that exist to say that they must not be called.</summary>
internal static class DisabledEquality
{
    private const int NeverBrowsable = (int)System.ComponentModel.EditorBrowsableState.Never;

    public static bool IsDisabled(IMethodSymbol method)
    {
        // A ref struct cannot be boxed, so its Equals(object) never gets a value of its own type.
        if (method.ContainingType.IsRefLikeType && method.IsOverride)
            return true;

        return method.GetAttributes().Any(HidesMethod);
    }

    /// <summary>Whether a <c>throw</c> that is always reached is on purpose.</summary>
    public static bool Throws(SyntaxNode thrown, INamedTypeSymbol type, Bodies bodies)
    {
        // A test's own type throws to show that the code under test never asks it.
        if (AssertionLibrary.IsAnyReferencedBy(bodies.Compilation) && !IsLeftUndone(thrown))
            return true;

        // Where '<' only throws too, the operators exist to be written in queries, which are translated and not run.
        var orders = type.GetMembers(WellKnownMemberNames.LessThanOperatorName).OfType<IMethodSymbol>();
        return orders.Select(bodies.Of).Any(OnlyThrows);
    }

    private static bool HidesMethod(AttributeData attribute) =>
        attribute.AttributeClass?.Name switch
        {
            "ObsoleteAttribute" => true,
            "EditorBrowsableAttribute" => attribute.ConstructorArguments is [{ Value: NeverBrowsable }],
            _ => false,
        };

    private static bool IsLeftUndone(SyntaxNode thrown) =>
        thrown
            .DescendantNodes()
            .OfType<ObjectCreationExpressionSyntax>()
            .Select(creation => creation.Type.GetLastToken().ValueText)
            .Any(name => name is nameof(NotImplementedException) or nameof(NotSupportedException));

    private static bool OnlyThrows(IOperation? body) =>
        body switch
        {
            IBlockOperation { Operations: [IThrowOperation] } => true,
            IBlockOperation { Operations: [IReturnOperation exit] } => exit.ReturnedValue?.AsWritten()
                is IThrowOperation,
            _ => false,
        };
}
