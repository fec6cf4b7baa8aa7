using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading;
using AssertLint.Analyzers.Models.Equality.Reading.Shortcut;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>
/// What a type's hand-written equality does, as plain data. "Left" is <c>this</c> or an operator's first operand, and
/// "right" is the other. Helpers and <c>base.Equals</c> are followed as far as the project's own source goes.
/// </summary>
/// <param name="Type">The type whose values are compared.</param>
/// <param name="Methods">The methods that compare them.</param>
internal sealed record EqualityModel(INamedTypeSymbol Type, EqualityMethods Methods)
{
    /// <summary>
    /// Whether <see cref="Members"/> and <see cref="TypeTest"/> decide the verdict on every path, and nothing else
    /// does.
    /// </summary>
    public bool IsUnderstood { get; init; }

    /// <summary>
    /// Whether <see cref="Members"/> gives the verdict of Equals on any two objects of just this type, wherever Equals
    /// does not throw. A model that is only understood may have read an operation as its neighbour, or a slip as it was
    /// meant. That is good enough to report on, and not to rewrite from.
    /// </summary>
    public bool IsExact { get; init; }

    /// <summary>
    /// Whether it is known not to matter which overload of Equals is asked about two objects of this type.
    /// </summary>
    public bool OverloadsAgree { get; init; }

    /// <summary>The members that Equals compares, in order. A defective comparison is listed as it was meant.</summary>
    public ImmutableArray<ComparedMember> Members { get; init; } = ImmutableArray<ComparedMember>.Empty;

    /// <summary>Those, and the comparisons of an overload or an operator that goes its own way.</summary>
    public ImmutableArray<ComparedMember> AllMembers { get; init; } = ImmutableArray<ComparedMember>.Empty;

    /// <summary>The type's members that the methods mention, also where they are not understood.</summary>
    public ImmutableArray<ISymbol> Reads { get; init; } = ImmutableArray<ISymbol>.Empty;

    /// <summary>Whether a whole object is handed to code that is out of sight, such as a serializer.</summary>
    public bool MayReadMore { get; init; }

    /// <summary>The public members that keep a value of their own, and are certain not to be read.</summary>
    public ImmutableArray<ISymbol> Unread { get; init; } = ImmutableArray<ISymbol>.Empty;

    /// <summary>The other methods of this project that the equality calls. Other code may call them too.</summary>
    public ImmutableArray<IMethodSymbol> Helpers { get; init; } = ImmutableArray<IMethodSymbol>.Empty;

    /// <summary>Null where the type has no hand-written hash.</summary>
    public HashModel? Hash { get; init; }

    public TypeTest TypeTest { get; init; }

    public EqualityBasis Basis { get; init; }

    public OperatorMeaning Operator { get; init; }

    public ImmutableArray<Defect> Defects { get; init; } = ImmutableArray<Defect>.Empty;

    /// <summary>Whether the type is a DTO: its state is open to all, and Equals is about it and not a key.</summary>
    public bool IsOfDto => !Methods.IsComparer && Type.IsDto() && !Methods.Primary.IsStatic && !GoesByIdentity();

    /// <summary>Whether it is a DTO and no more, so that its Equals may well be there for tests alone.</summary>
    public bool IsOfPlainData => IsOfDto && Type.IsPlainData() && !IsOutOfReach;

    /// <summary>
    /// Whether production code has made the type a value that sets can hold. It hashes its state, and is
    /// <c>IEquatable</c>, is made from values, or has chosen some members as its key. No test needs that much.
    /// </summary>
    public bool IsDesignedValue { get; init; }

    /// <summary>Whether the type is a generator's work, or one that no test can name.</summary>
    public bool IsOutOfReach { get; init; }

    /// <summary>
    /// The members that are collections, where the type stands for that very collection and not for its items.
    /// </summary>
    public ImmutableArray<ISymbol> Viewed { get; init; } = ImmutableArray<ISymbol>.Empty;

    /// <summary>Whether it is known not to matter which of two objects of this type is asked.</summary>
    public bool IsSymmetric => IsExact && Members.All(member => member.IsSymmetric);

    /// <summary>
    /// Null unless the type is in this compilation's source and declares Equals or <c>==</c> by hand.
    /// </summary>
    /// <param name="type">The type, or a comparer.</param>
    /// <param name="model">Any semantic model of the compilation.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static EqualityModel? Of(INamedTypeSymbol type, SemanticModel model, CancellationToken cancellation) =>
        MethodsOf(type, model.Compilation) is { } methods
            ? InterpretedModels.Of(methods, new Bodies(model, cancellation))
            : null;

    /// <summary>
    /// As <see cref="Of"/>, but of a <see cref="PlainChain"/> it tells only what the rules of one level ask. That is
    /// many times cheaper, and no fix may rest on it.
    /// </summary>
    public static EqualityModel? ToReportOn(
        INamedTypeSymbol type,
        DiagnosticSeverity level,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        if (MethodsOf(type, model.Compilation) is not { } methods)
            return null;

        var bodies = new Bodies(model, cancellation);
        if (PlainChain.Of(methods, bodies) is not { } chain)
            return InterpretedModels.Of(methods, bodies);

        return level == DiagnosticSeverity.Warning
            ? new EqualityModel(methods.Subject, methods) { Defects = chain.Defects }
            : new EqualityReader(methods, bodies).Read(chain);
    }

    /// <summary>
    /// The model of an overload such as <c>Equals(IJob)</c>, which is no part of its type's own. It tells only where
    /// the method throws on null. Null for any other method.
    /// </summary>
    public static EqualityModel? OfWiderOverload(
        IMethodSymbol method,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        if (EqualityMethods.OfWiderOverload(method) is not { } methods)
            return null;

        var defects = new EqualityReader(methods, new Bodies(model, cancellation)).ReadNullArgument();

        // Where the type's own Equals hands it a null, that call has the report.
        if (defects.Count > 0 && Of(methods.Subject, model, cancellation) is { } own)
            defects.RemoveAll(defect => own.Defects.Any(reported => reported.Source == defect.Source));

        return new EqualityModel(methods.Subject, methods) { Defects = defects.ToImmutableArray() };
    }

    private static EqualityMethods? MethodsOf(INamedTypeSymbol type, Compilation compilation)
    {
        var hasBrokenAncestor = type.Lineage().Any(ancestor => ancestor.TypeKind == TypeKind.Error);
        if (!type.IsIn(compilation) || hasBrokenAncestor)
            return null;

        return EqualityMethods.Of(type.OriginalDefinition) ?? EqualityMethods.OfComparer(type);
    }

    /// <summary>Whether Equals goes by the reference or by a key, as that of an entity does.</summary>
    private bool GoesByIdentity()
    {
        if (MayReadMore)
            return IsUnderstood && Members.IsEmpty;
        if (Reads.All(member => member.IsKeyOf(Type)))
            return true;

        // One member out of several is a key whatever it is called, and so is a set of ids.
        return !Unread.IsEmpty && (Reads.Length == 1 || Reads.All(EqualityNames.IsSomeId));
    }
}

internal enum TypeTest
{
    /// <summary>By <c>is</c>, <c>as</c>, a cast or the parameter's type.</summary>
    AcceptsSubclasses,

    /// <summary>By <c>GetType()</c>.</summary>
    Exact,

    /// <summary>In some other way, or it calls code that a subclass can override.</summary>
    Other,

    /// <summary>One overload of Equals tests the type in another way than the next.</summary>
    DependsOnOverload,
}

/// <summary>What Equals is built on, other than comparing members.</summary>
[Flags]
internal enum EqualityBasis
{
    None = 0,
    Reflection = 1,
    Serialization = 2,
    Text = 4,
}

internal enum OperatorMeaning
{
    /// <summary>Neither the type nor a base class has a <c>==</c>, so it compares references.</summary>
    None,
    SameAsEquals,

    /// <summary>It differs from Equals, or could not be shown to agree.</summary>
    Other,
}
