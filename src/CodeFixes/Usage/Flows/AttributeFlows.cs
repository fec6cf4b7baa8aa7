using AssertLint.CodeFixes.Usage.Exposures;
using AssertLint.CodeFixes.Usage.Tables;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads attributes. One that is not for the compiler or a test runner is there for code that reflects.
/// </summary>
internal static class AttributeFlows
{
    /// <summary>Reads those of an assembly, a type or a member, and of the member's parameters.</summary>
    public static void Read(FlowWriter writer, ISymbol marked)
    {
        foreach (var attribute in AttributesOf(marked))
        {
            if (attribute is { AttributeClass: { } kind, ApplicationSyntaxReference: { } written })
                Read(writer, marked, kind, TypesNamedBy(attribute), written.GetSyntax());
        }
    }

    public static IEnumerable<AttributeData> AttributesOf(ISymbol marked) =>
        TrackedValue.ParametersOf(marked).Prepend(marked).SelectMany(symbol => symbol.GetAttributes());

    public static List<ITypeSymbol> TypesNamedBy(AttributeData attribute) =>
        [.. ArgumentsOf(attribute).OfType<ITypeSymbol>(), .. attribute.AttributeClass?.Components() ?? []];

    public static IEnumerable<object?> ArgumentsOf(AttributeData attribute) =>
        attribute
            .ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value))
            .SelectMany(ValuesOf);

    private static void Read(
        FlowWriter writer,
        ISymbol marked,
        INamedTypeSymbol kind,
        List<ITypeSymbol> named,
        SyntaxNode syntax
    )
    {
        var what = $"the attribute '{kind.Name}'";
        writer.Project.Exposures.AddRange(named.Select(type => new Exposure(type, syntax, writer.Owner, what)));
        if (KnownMembers.IsForTests(kind) || (named.Count == 0 && IsForTools(kind)))
            return;

        var lostTo = LibraryNames.Of(kind);
        var types = named.ConvertAll(type => writer.NameType(type, syntax));
        if (writer.Owner is ITypeSymbol owner)
            types.Add(new TrackedValue(owner));

        writer.Lose(types, syntax, what, lostTo);
        writer.LoseSignature(marked, syntax, what, lostTo);
        LibraryComparisons.ReadAttribute(writer, kind, marked, syntax);
    }

    /// <summary>Whether it speaks to the compiler, a debugger or an analyzer.</summary>
    private static bool IsForTools(INamedTypeSymbol attribute) =>
        attribute.ContainingNamespace?.ToDisplayString()
            is "System"
                or "System.CodeDom.Compiler"
                or "System.Diagnostics"
                or "System.Diagnostics.CodeAnalysis"
                or "System.Runtime.CompilerServices";

    private static IEnumerable<object?> ValuesOf(TypedConstant constant) =>
        constant is { Kind: TypedConstantKind.Array, IsNull: false }
            ? constant.Values.SelectMany(ValuesOf)
            : [constant.IsNull ? null : constant.Value];
}
