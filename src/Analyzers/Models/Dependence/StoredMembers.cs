using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Members that only keep what they are given.</summary>
internal static class StoredMembers
{
    /// <summary>Whether it is a property whose accessors the compiler wrote. Source and metadata agree.</summary>
    public static bool IsAutomatic(ISymbol member) =>
        member is IPropertySymbol { IsAbstract: false, GetMethod: { } getter } property
        && HasNoCode(getter)
        && (property.SetMethod is null || HasNoCode(property.SetMethod));

    /// <summary>
    /// Whether the test has itself set what it reads here, so that the value is no default of the type's.
    /// </summary>
    public static bool IsSetBy(IOperation test, IMemberReferenceOperation read)
    {
        var parts = test.Descendants().ToList();
        var made = read.Instance!.Origin() is IObjectCreationOperation only
            ? [only]
            : parts
                .OfType<IObjectCreationOperation>()
                .Where(creation => creation.Type?.DerivesFrom(read.Member.ContainingType) == true)
                .ToList();
        if (made.Count > 0 && made.TrueForAll(creation => creation.Initializer?.Initializers.Any(Sets) == true))
            return true;

        return parts.Exists(part =>
            part is ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Instance: { } owner } }
            && Sets(part)
            && read.IsAfter(part)
            && owner.IsSameValueAs(read.Instance!)
        );

        bool Sets(IOperation part) =>
            part is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target }
            && SymbolEqualityComparer.Default.Equals(target.Member, read.Member);
    }

    private static bool HasNoCode(IMethodSymbol accessor) =>
        !accessor.IsHandWritten()
        || (
            accessor.DeclaringSyntaxReferences is [var only]
            && only.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null }
        );
}
