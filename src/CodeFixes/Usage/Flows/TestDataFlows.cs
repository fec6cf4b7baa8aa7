using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>A framework fills a test's parameters from the members and types that its attributes name.</summary>
internal static class TestDataFlows
{
    public static void Read(FlowWriter writer, IMethodSymbol method)
    {
        var slots = method.Parameters.Select(parameter => TrackedValue.Of(parameter)?.Slot).OfType<Slot>().ToList();
        if (slots.Count == 0)
            return;

        foreach (var source in AttributesAround(method).SelectMany(attribute => SourcesNamedBy(attribute, method)))
            slots.ForEach(slot => writer.Include(source, slot));
    }

    /// <summary>An attribute of a class gives the arguments of its constructor.</summary>
    private static IEnumerable<AttributeData> AttributesAround(IMethodSymbol method)
    {
        ISymbol marked = method.MethodKind == MethodKind.Constructor ? method.ContainingType : method;
        return marked.GetAttributes().Concat(method.Parameters.SelectMany(parameter => parameter.GetAttributes()));
    }

    private static IEnumerable<TrackedValue?> SourcesNamedBy(AttributeData attribute, IMethodSymbol method)
    {
        var arguments = attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value));
        var values = arguments.SelectMany(ValuesOf).ToList();
        var types = values.OfType<ITypeSymbol>().Concat(attribute.AttributeClass?.Components() ?? []).ToList();
        var homes = types.Append(method.ContainingType).SelectMany(type => type.Lineage());
        var members = values.OfType<string>().SelectMany(name => homes.SelectMany(home => home.GetMembers(name)));
        return members.Select(TrackedValue.Of).Concat(types.Select(type => new TrackedValue(type)));
    }

    private static IEnumerable<object?> ValuesOf(TypedConstant constant) =>
        constant is { Kind: TypedConstantKind.Array, IsNull: false }
            ? constant.Values.SelectMany(ValuesOf)
            : [constant.IsNull ? null : constant.Value];
}
