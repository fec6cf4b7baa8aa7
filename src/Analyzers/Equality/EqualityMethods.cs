namespace AssertLint.Analyzers.Equality;

/// <summary>The hand-written methods that make up a type's equality. Inherited ones are not listed.</summary>
internal sealed record EqualityMethods
{
    /// <summary><c>Equals(object)</c>.</summary>
    public IMethodSymbol? ObjectEquals { get; init; }

    /// <summary><c>Equals(T)</c> of the type itself, of any accessibility, or the explicit implementation of <c>IEquatable</c>.</summary>
    public IMethodSymbol? TypedEquals { get; init; }

    public IMethodSymbol? EqualityOperator { get; init; }

    public IMethodSymbol? InequalityOperator { get; init; }

    public IMethodSymbol? Hash { get; init; }

    /// <summary>The other methods of this project that those were seen to call. Other code may call them too.</summary>
    public ImmutableArray<IMethodSymbol> Helpers { get; init; } = ImmutableArray<IMethodSymbol>.Empty;

    /// <summary>The method that the model describes.</summary>
    public IMethodSymbol Primary => ObjectEquals ?? TypedEquals ?? EqualityOperator!;

    /// <summary>Equals, its overload, the operators and the hash.</summary>
    public IEnumerable<IMethodSymbol> Declared => new[] { ObjectEquals, TypedEquals, EqualityOperator, InequalityOperator, Hash }.OfType<IMethodSymbol>();

    /// <summary>Null where the type declares neither Equals nor <c>==</c> by hand.</summary>
    public static EqualityMethods? Of(INamedTypeSymbol type)
    {
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct))
            return null;

        var objectEquals = Find(type, WellKnownMemberNames.ObjectEquals, static (method, _) => method is { IsOverride: true, Parameters: [{ Type.SpecialType: SpecialType.System_Object }] });
        var typedEquals = Find(type, WellKnownMemberNames.ObjectEquals, static (method, type) => !method.IsStatic && TakesOnly(method, type, 1)) ?? ExplicitEquatable(type);
        var equality = Find(type, WellKnownMemberNames.EqualityOperatorName, static (method, type) => TakesOnly(method, type, 2));
        if (objectEquals is null && typedEquals is null && equality is null)
            return null;

        return new EqualityMethods
        {
            ObjectEquals = objectEquals,
            TypedEquals = typedEquals,
            EqualityOperator = equality,
            InequalityOperator = Find(type, WellKnownMemberNames.InequalityOperatorName, static (method, type) => TakesOnly(method, type, 2)),
            Hash = Find(type, WellKnownMemberNames.ObjectGetHashCode, static (method, _) => method is { IsOverride: true, Parameters: [] }),
        };
    }

    private static IMethodSymbol? Find(INamedTypeSymbol type, string name, Func<IMethodSymbol, INamedTypeSymbol, bool> fits)
    {
        foreach (var member in type.GetMembers(name))
        {
            if (member is IMethodSymbol { IsAbstract: false } method && fits(method, type) && method.IsHandWritten())
                return method;
        }

        return null;
    }

    private static IMethodSymbol? ExplicitEquatable(INamedTypeSymbol type)
    {
        foreach (var implemented in type.Interfaces)
        {
            if (implemented is { Name: "IEquatable", TypeArguments: [var argument] } && IsSame(argument, type)
                && implemented.GetMembers(WellKnownMemberNames.ObjectEquals) is [var equals]
                && type.FindImplementationForInterfaceMember(equals) is IMethodSymbol { MethodKind: MethodKind.ExplicitInterfaceImplementation } method
                && IsSame(method.ContainingType, type))
            {
                return method;
            }
        }

        return null;
    }

    private static bool TakesOnly(IMethodSymbol method, INamedTypeSymbol type, int count) =>
        method.ReturnType.SpecialType == SpecialType.System_Boolean && method.Parameters.Length == count && method.Parameters.All(parameter => IsSame(parameter.Type, type));

    private static bool IsSame(ITypeSymbol left, ITypeSymbol right) => SymbolEqualityComparer.Default.Equals(left, right);
}
