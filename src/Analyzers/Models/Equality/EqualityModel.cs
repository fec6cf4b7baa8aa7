using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality.Reading;
using AssertLint.Analyzers.Models.Equality.Reading.Shortcut;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>
/// What a type's hand-written equality does, as plain data. "Left" is <c>this</c> or an operator's first operand, and
/// "right" is the other. Helpers and <c>base.Equals</c> are followed as far as the project's own source goes.
/// </summary>
internal sealed record EqualityModel(EqualityMethods Methods) : EqualityOutline(Methods)
{
    private static readonly Lazy<bool> NotExact = new(() => false);

    /// <summary>
    /// Whether <see cref="EqualityOutline.Members"/> gives the verdict of Equals on any two objects of just this type, wherever Equals
    /// does not throw. A model that is only understood may have read an operation as its neighbour, or a slip as it was
    /// meant. That is good enough to report on, and not to rewrite from.
    /// </summary>
    public bool IsExact => Exactness.Value;

    /// <summary>The proof of <see cref="IsExact"/>, which is costly, and which no rule needs.</summary>
    public Lazy<bool> Exactness { private get; init; } = NotExact;

    /// <summary>
    /// Whether it is known not to matter which overload of Equals is asked about two objects of this type.
    /// </summary>
    public bool OverloadsAgree { get; init; }

    /// <summary>The compared members, with those of an overload or an operator that goes its own way.</summary>
    public ImmutableArray<ComparedMember> AllMembers { get; init; } = ImmutableArray<ComparedMember>.Empty;

    /// <summary>The other methods of this project that the equality calls. Other code may call them too.</summary>
    public ImmutableArray<IMethodSymbol> Helpers { get; init; } = ImmutableArray<IMethodSymbol>.Empty;

    public TypeTest TypeTest { get; init; }

    public OperatorMeaning Operator { get; init; }

    /// <summary>Whether its <c>==</c> and <c>!=</c> are known to tell null from an object as references do.</summary>
    public bool OperatorsTellNull { get; init; }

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
            ? InterpretedModels.Of(methods, BodiesFor(methods, model, cancellation))
            : null;

    /// <summary>
    /// As <see cref="Of"/>, but takes the short cut where it can, which is many times cheaper. That gives a
    /// <see cref="PlainChain"/> for the warnings, and its <see cref="EqualityOutline"/> for the infos.
    /// </summary>
    public static EqualityDefects? ToReportOn(
        INamedTypeSymbol type,
        DiagnosticSeverity level,
        SemanticModel model,
        CancellationToken cancellation
    )
    {
        if (MethodsOf(type, model.Compilation) is not { } methods)
            return null;

        var bodies = BodiesFor(methods, model, cancellation);
        if (PlainChain.Of(methods, bodies) is not { } chain)
            return InterpretedModels.Of(methods, bodies);

        return level == DiagnosticSeverity.Warning ? chain : new EqualityReader(methods, bodies).Outline(chain);
    }

    /// <summary>
    /// Whether the short cut, which knows one shape alone, reads Equals as a chain over the same members, and no
    /// null can make it throw. Two readers then agree on what it does.
    /// </summary>
    public bool IsPlainChain(Predicate<ISymbol> isNeverNull, SemanticModel model, CancellationToken cancellation) =>
        ChainReader.LinksOf(Methods, BodiesFor(Methods, model, cancellation)) is { } links
        && links.Select(link => link.AsComparedMember().Path).SequenceEqual(Members.Select(member => member.Path))
        && links.TrueForAll(link => !link.IsUnguarded || isNeverNull(link.Member));

    /// <summary>The model of a method that compares, and is no part of its type's own equality. Else null.</summary>
    public static EqualityModel? OfMethod(IMethodSymbol method, SemanticModel model, CancellationToken cancellation) =>
        OfFunction(method, model, cancellation) ?? OfWiderOverload(method, model, cancellation);

    /// <summary>The model of a test project's <c>bool Same(T, T)</c> or <c>void AssertSame(T, T)</c>, or null.</summary>
    private static EqualityModel? OfFunction(IMethodSymbol method, SemanticModel model, CancellationToken cancellation)
    {
        if (EqualityMethods.OfFunction(method) is not { } methods)
            return null;
        if (!AssertionLibrary.IsAnyReferencedBy(model.Compilation) || !ComparerNames.Compares(method))
            return null;

        // A test with two parameters is no helper, and the helper of an Equals is read with that Equals.
        var isTest = method
            .GetAttributes()
            .Any(mark => mark.AttributeClass is { } type && AssertionLibrary.IsTestAttribute(type));
        var owner = method.ContainingType;
        if (isTest || methods.Subject.TypeKind == TypeKind.Error || MethodsOf(owner, model.Compilation) is not null)
            return null;

        return InterpretedModels.Of(methods, BodiesFor(methods, model, cancellation));
    }

    /// <summary>
    /// The model of an overload such as <c>Equals(IJob)</c>, which is no part of its type's own. It tells only where
    /// the method throws on null. Null for any other method.
    /// </summary>
    private static EqualityModel? OfWiderOverload(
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

        return new EqualityModel(methods) { Defects = defects.ToImmutableArray() };
    }

    private static EqualityMethods? MethodsOf(INamedTypeSymbol type, Compilation compilation)
    {
        var standsAlone = type is { BaseType.SpecialType: SpecialType.System_Object, Interfaces: [] };
        var hasBrokenAncestor = !standsAlone && type.Lineage().Any(ancestor => ancestor.TypeKind == TypeKind.Error);
        if (!type.IsIn(compilation) || hasBrokenAncestor)
            return null;

        if (EqualityMethods.Of(type.OriginalDefinition) is { } own)
            return own;

        return EqualityMethods.OfComparer(type) is { } comparer
            ? comparer with
            {
                IsForTests = AssertionLibrary.IsAnyReferencedBy(compilation),
            }
            : null;
    }

    private static Bodies BodiesFor(EqualityMethods methods, SemanticModel model, CancellationToken cancellation) =>
        new(model, cancellation) { KnowsForeignState = methods.IsComparer };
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
