namespace AssertLint.Analyzers.Equality;

/// <summary>
/// What a type's hand-written equality does, as plain data. "Left" is <c>this</c> or an operator's first operand, and
/// "right" is the other. Helpers and <c>base.Equals</c> are followed as far as the project's own source goes.
/// </summary>
internal sealed record EqualityModel(INamedTypeSymbol Type, EqualityMethods Methods)
{
    /// <summary>Whether <see cref="Members"/> and <see cref="TypeTest"/> decide the verdict on every path, and nothing else does.</summary>
    public bool IsUnderstood { get; init; }

    /// <summary>The members that are compared, in order. A defective comparison is listed as it was meant.</summary>
    public ImmutableArray<ComparedMember> Members { get; init; } = ImmutableArray<ComparedMember>.Empty;

    /// <summary>Every member of either side that the verdict may rest on, also where the body is not understood.</summary>
    public ImmutableArray<MemberPath> Reads { get; init; } = ImmutableArray<MemberPath>.Empty;

    public TypeTest TypeTest { get; init; }

    public EqualityBasis Basis { get; init; }

    public OperatorMeaning Operator { get; init; }

    public ImmutableArray<Defect> Defects { get; init; } = ImmutableArray<Defect>.Empty;

    /// <summary>Null unless the type is in this compilation's source and declares Equals or <c>==</c> by hand.</summary>
    public static EqualityModel? Of(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        type = type.OriginalDefinition;
        return SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly) && EqualityMethods.Of(type) is { } methods
            ? new EqualityModel(type, methods)
            : null;
    }
}

internal enum TypeTest
{
    /// <summary>By <c>is</c>, <c>as</c>, a cast or the parameter's type.</summary>
    AcceptsSubclasses,

    /// <summary>By <c>GetType()</c>.</summary>
    Exact,
}

/// <summary>What Equals is built on, other than comparing members.</summary>
[Flags]
internal enum EqualityBasis
{
    None = 0,
    Reflection = 1,
    Serialization = 2,
    Text = 4,
    HashCodes = 8,
}

internal enum OperatorMeaning
{
    /// <summary>Neither the type nor a base class has a <c>==</c>, so it compares references.</summary>
    None,
    SameAsEquals,

    /// <summary>It differs from Equals, or could not be shown to agree.</summary>
    Other,
}
