using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Analyzers.Symbols;

/// <summary>What the signatures of two types say about comparing one with the other.</summary>
internal static class TypeRelations
{
    /// <summary>Whether one object can be of both types, or too little is known of them to say.</summary>
    public static bool AreRelated(this Compilation compilation, ITypeSymbol left, ITypeSymbol right)
    {
        if (SymbolEqualityComparer.Default.Equals(left, right))
            return true;
        if (!left.IsFullyKnown() || !right.IsFullyKnown())
            return true;

        var conversion = compilation.ClassifyConversion(left, right);
        return conversion.IsIdentity || conversion.IsReference || conversion.IsBoxing || conversion.IsUnboxing;
    }

    /// <summary>Whether the type has an <c>IEquatable</c> that takes the other type.</summary>
    public static bool IsEquatableTo(this ITypeSymbol type, ITypeSymbol other, Compilation compilation)
    {
        foreach (var implemented in type.AllInterfaces)
        {
            if (implemented is not { Name: "IEquatable", TypeArguments: [var accepted] })
                continue;
            if (compilation.AreRelated(accepted.WithoutNullable(), other))
                return true;
        }

        return false;
    }
}
