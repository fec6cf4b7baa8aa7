namespace AssertLint.Analyzers.Symbols;

/// <summary>The hand-written methods that make up a type's equality. Inherited ones are not listed.</summary>
/// <param name="Subject">The type whose values they compare.</param>
internal sealed record EqualityMethods(INamedTypeSymbol Subject)
{
    private const string ObjectEqualsName = WellKnownMemberNames.ObjectEquals;
    private const string HashName = WellKnownMemberNames.ObjectGetHashCode;
    private const string EqualityOperatorName = WellKnownMemberNames.EqualityOperatorName;
    private const string InequalityOperatorName = WellKnownMemberNames.InequalityOperatorName;

    /// <summary>Whether they stand outside the type and take both values: a comparer, or a function.</summary>
    public bool IsComparer { get; init; }

    /// <summary>Whether it is one <c>bool Same(T, T)</c> or <c>void AssertSame(T, T)</c>, with no contract to keep.</summary>
    public bool IsFunction { get; init; }

    /// <summary>Whether it is a comparer or a function of a test project.</summary>
    public bool IsForTests { get; init; }

    /// <summary>Whether it says "equal" by coming to its end.</summary>
    public bool IsAssertion => IsFunction && Primary.ReturnsVoid;

    /// <summary>What compares, as a message names it.</summary>
    public string Name => IsFunction ? $"'{Primary.Name}'" : ObjectEqualsName;

    /// <summary><c>Equals(object)</c>.</summary>
    public IMethodSymbol? ObjectEquals { get; init; }

    /// <summary><c>Equals(T)</c> of the type itself, of any accessibility, or that of <c>IEquatable</c>.</summary>
    public IMethodSymbol? TypedEquals { get; init; }

    public IMethodSymbol? EqualityOperator { get; init; }

    public IMethodSymbol? InequalityOperator { get; init; }

    public IMethodSymbol? Hash { get; init; }

    /// <summary>The method that the model describes.</summary>
    public IMethodSymbol Primary => Entries.First();

    /// <summary>The type that declares them: the subject, or its comparer.</summary>
    public INamedTypeSymbol Owner => Primary.ContainingType;

    /// <summary>Equals, its overload, the operators and the hash.</summary>
    public IEnumerable<IMethodSymbol> Declared =>
        new[] { ObjectEquals, TypedEquals, EqualityOperator, InequalityOperator, Hash }.OfType<IMethodSymbol>();

    /// <summary>The methods by which other code compares, the primary one first.</summary>
    public IEnumerable<IMethodSymbol> Entries =>
        new[] { ObjectEquals, TypedEquals, EqualityOperator }
            .OfType<IMethodSymbol>()
            .Where(method => IsFunction || IsEntry(method));

    public bool Declares(IMethodSymbol method) =>
        Declared.Contains(method.OriginalDefinition, SymbolEqualityComparer.Default);

    /// <summary>Whether the method is part of a base class's equality.</summary>
    public bool Inherits(IMethodSymbol method)
    {
        if (method.Name is not (ObjectEqualsName or EqualityOperatorName or InequalityOperatorName))
            return false;

        return Subject.BaseType.DerivesFrom(method.ContainingType) && Of(method.ContainingType) is not null;
    }

    /// <summary>
    /// Null unless the type is a comparer of one type outside the platform, with an Equals of its own.
    /// </summary>
    public static EqualityMethods? OfComparer(INamedTypeSymbol type)
    {
        var comparers = type.AllInterfaces.Where(implemented => implemented is { Name: "IEqualityComparer", Arity: 1 });
        if (comparers.ToList() is not [{ TypeArguments: [INamedTypeSymbol subject] } comparer])
            return null;
        if (subject.IsPlatformType())
            return null;

        var equals = OwnImplementation(type, comparer, ObjectEqualsName);
        if (!IsEntry(equals))
            return null;

        return new EqualityMethods(subject)
        {
            IsComparer = true,
            TypedEquals = equals,
            Hash = OwnImplementation(type, comparer, HashName),
        };
    }

    /// <summary>
    /// Null unless the method takes two values of one type, or two collections, and returns a bool or nothing.
    /// </summary>
    public static EqualityMethods? OfFunction(IMethodSymbol method)
    {
        var givesVerdict = method.ReturnsVoid || method.ReturnType.SpecialType == SpecialType.System_Boolean;
        if (method is not { MethodKind: MethodKind.Ordinary, Parameters: [var first, var second] } || !givesVerdict)
            return null;
        if (!IsSame(first.Type, second.Type) || first.Type.IsPlainValue())
            return null;

        // An array is read as the list that it is.
        var subject = first.Type as INamedTypeSymbol ?? first.Type.Interfaces.FirstOrDefault(list => list.Arity == 1);
        if (subject is null || (subject.IsPlatformType() && !subject.IsCollection()))
            return null;

        return new EqualityMethods((INamedTypeSymbol)subject.WithNullableAnnotation(NullableAnnotation.None))
        {
            IsComparer = true,
            IsFunction = true,
            IsForTests = true,
            TypedEquals = method,
        };
    }

    /// <summary>Null where the type declares neither Equals nor <c>==</c> by hand.</summary>
    public static EqualityMethods? Of(INamedTypeSymbol type)
    {
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct))
            return null;

        var objectEquals = Find(type, ObjectEqualsName, IsObjectEquals);
        var typedEquals = Find(type, ObjectEqualsName, IsTypedEquals) ?? ExplicitEquatable(type);
        var equalityOperator = Find(type, EqualityOperatorName, IsOperatorOfOwnType);
        if (!IsEntry(objectEquals) && !IsEntry(typedEquals) && !IsEntry(equalityOperator))
            return null;

        return new EqualityMethods(type)
        {
            ObjectEquals = objectEquals,
            TypedEquals = typedEquals,
            EqualityOperator = equalityOperator,
            InequalityOperator = Find(type, InequalityOperatorName, IsOperatorOfOwnType),
            Hash = Find(type, HashName, IsHash),
        };
    }

    /// <summary>
    /// Null unless the method is a public Equals that takes an interface or a base class of its type.
    /// </summary>
    public static EqualityMethods? OfWiderOverload(IMethodSymbol method)
    {
        if (
            method
            is not { IsStatic: false, ReturnType.SpecialType: SpecialType.System_Boolean, Parameters: [var other] }
        )
            return null;

        if (other.Type.SpecialType == SpecialType.System_Object || !IsEntry(method))
            return null;

        var name = method.ExplicitInterfaceImplementations is [var implemented] ? implemented.Name : method.Name;
        if (name != ObjectEqualsName)
            return null;

        // A base class that declares such a method decides what its overrides are given.
        var type = method.ContainingType;
        if (method.IsOverride && !type.AllInterfaces.Any(contract => IsEquatableOf(contract, other.Type)))
            return null;

        var takesAncestor = type.Lineage().Skip(1).Any(ancestor => IsSame(ancestor, other.Type));
        return takesAncestor ? new EqualityMethods(type) { TypedEquals = method } : null;
    }

    public static bool IsEquatableOf(ITypeSymbol? contract, ITypeSymbol type) =>
        contract is INamedTypeSymbol { Name: "IEquatable", TypeArguments: [var compared] } && IsSame(compared, type);

    // Other code can call it.
    private static bool IsEntry(IMethodSymbol? method) =>
        method?.DeclaredAccessibility == Accessibility.Public
        || method?.MethodKind == MethodKind.ExplicitInterfaceImplementation;

    private static bool IsObjectEquals(IMethodSymbol method) =>
        method is { IsOverride: true, Parameters: [{ Type.SpecialType: SpecialType.System_Object }] };

    private static bool IsTypedEquals(IMethodSymbol method) => !method.IsStatic && ComparesOwnType(method, count: 1);

    private static bool IsOperatorOfOwnType(IMethodSymbol method) => ComparesOwnType(method, count: 2);

    private static bool IsHash(IMethodSymbol method) => method is { IsOverride: true, Parameters: [] };

    private static bool ComparesOwnType(IMethodSymbol method, int count) =>
        method.ReturnType.SpecialType == SpecialType.System_Boolean
        && method.Parameters.Length == count
        && method.Parameters.All(parameter => IsSame(parameter.Type, method.ContainingType));

    private static IMethodSymbol? Find(INamedTypeSymbol type, string name, Func<IMethodSymbol, bool> fits)
    {
        foreach (var member in type.GetMembers(name))
        {
            if (member is IMethodSymbol { IsAbstract: false } method && fits(method) && method.IsHandWritten())
                return method;
        }

        return null;
    }

    /// <summary>The method that runs for an interface's member, if the type itself declares it.</summary>
    private static IMethodSymbol? OwnImplementation(INamedTypeSymbol type, INamedTypeSymbol contract, string name)
    {
        if (contract.GetMembers(name) is not [var member])
            return null;
        if (type.FindImplementationForInterfaceMember(member) is not IMethodSymbol implementation)
            return null;

        var method = implementation.DispatchedOn(type);
        return IsSame(method.ContainingType, type) ? method : null;
    }

    private static IMethodSymbol? ExplicitEquatable(INamedTypeSymbol type)
    {
        foreach (var contract in type.Interfaces)
        {
            if (!IsEquatableOf(contract, type))
                continue;

            var equals = OwnImplementation(type, contract, ObjectEqualsName);
            if (equals?.MethodKind == MethodKind.ExplicitInterfaceImplementation)
                return equals;
        }

        return null;
    }

    private static bool IsSame(ITypeSymbol left, ITypeSymbol right) =>
        SymbolEqualityComparer.Default.Equals(left, right);
}
