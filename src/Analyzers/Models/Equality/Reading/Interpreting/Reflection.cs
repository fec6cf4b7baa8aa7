using System.Reflection;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>Tells which members a loop over reflection visits.</summary>
internal static class Reflection
{
    private const int PublicInstance = (int)(BindingFlags.Public | BindingFlags.Instance);

    /// <summary>Whether the method around the code asks for the public properties, and filters none out.</summary>
    public static bool ListsPublicProperties(IOperation code) =>
        (code.Ancestors().LastOrDefault() ?? code).Descendants().OfType<IInvocationOperation>().Any(IsUnfilteredList);

    /// <summary>Whether each public property of the type is one that a test can name on an instance.</summary>
    public static bool SeesJustPublicState(ITypeSymbol type) =>
        type.Lineage()
            .Where(ancestor => ancestor.TypeKind != TypeKind.Interface)
            .SelectMany(ancestor => ancestor.GetMembers().OfType<IPropertySymbol>())
            .Where(property => property.DeclaredAccessibility == Accessibility.Public)
            .All(property => property.IsPublicState() && !property.ContainingType.IsPlatformType());

    private static bool IsUnfilteredList(IInvocationOperation call) =>
        call.TargetMethod.Name == nameof(Type.GetProperties)
        && call.Arguments is [] or [{ Value.ConstantValue.Value: PublicInstance }]
        && Chain.NameOf(Chain.Next(call)) is null or nameof(Enumerable.All);
}
