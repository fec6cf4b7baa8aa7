using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>Records the flows and uses in one member or type. A null value or slot records nothing.</summary>
internal sealed class FlowWriter(ProjectFlows project, ISymbol owner)
{
    public ProjectFlows Project => project;

    public ISymbol Owner => owner;

    /// <summary>Notes that a value goes where its type is forgotten, unless the target's type says as much.</summary>
    public void Store(TrackedValue? value, TrackedValue? target)
    {
        if (value is null || target?.Slot is not { } slot)
            return;

        if (target.Type.HasHiddenPart() && !SymbolEqualityComparer.Default.Equals(value.Type, target.Type))
            project.Contents.Add((slot, value));

        Join(value.Slot, slot);
    }

    public void Assign(IOperation? value, IOperation target) => Store(TrackedValue.Of(value), TrackedValue.Of(target));

    /// <summary>Notes that the slot holds the value, and that nothing comes back from there.</summary>
    public void Include(TrackedValue? value, Slot? slot)
    {
        if (value is not null && slot is not null)
            project.Contents.Add((slot, value));
    }

    /// <summary>Both ways, since two variables may hold one list, and either can add to it.</summary>
    public void Join(Slot? one, Slot? other)
    {
        Link(one, other);
        Link(other, one);
    }

    public void Link(Slot? from, Slot? to)
    {
        if (from is not null && to is not null && from != to)
            project.Links.Add((from, to));
    }

    /// <summary>Notes the type arguments that source types get in this type.</summary>
    public void Mention(ITypeSymbol? type, SyntaxNode syntax)
    {
        if (type is null || type.IsPlainValue() || !project.Mentioned.Add(type))
            return;

        project.IsBroken |= type.TypeKind == TypeKind.Error;
        foreach (var component in type.Components())
            Mention(component, syntax);

        for (
            var generic = type as INamedTypeSymbol;
            generic is { IsUnboundGenericType: false };
            generic = generic.ContainingType
        )
            Instantiate(generic.TypeParameters, generic.TypeArguments, syntax);
    }

    public void Instantiate(
        ImmutableArray<ITypeParameterSymbol> parameters,
        ImmutableArray<ITypeSymbol> arguments,
        SyntaxNode syntax
    )
    {
        for (var index = 0; index < parameters.Length; index++)
        {
            var parameter = parameters[index];
            var argument = new TrackedValue(arguments[index]);
            Mention(argument.Type, syntax);
            if (parameter.Locations is [{ IsInSource: true }, ..])
                Include(argument, Slot.Of(parameter));

            if (parameter.ConstraintTypes.Any(constraint => constraint.Name == nameof(IEquatable<>)))
                Ask(argument, Use(syntax, "a constraint"));
        }
    }

    /// <summary>Sets and dictionaries hash their keys, whoever makes and fills them.</summary>
    public void AskKeys(TrackedValue? collection, SyntaxNode syntax)
    {
        if (collection is null)
            return;

        foreach (var (keyed, key) in KeysIn(collection.Type))
            Ask(collection with { Type = key }, Use(syntax, $"a '{keyed.Name}'"));
    }

    public EqualityUse Use(SyntaxNode syntax, string what) => new(syntax, owner, what);

    public void Ask(TrackedValue? value, EqualityUse use)
    {
        if (value is not null && !value.Type.IsPlainValue())
            project.Uses.Add((use, value));
    }

    /// <summary>Notes that values go to code which is not known, and may compare anything that it can reach.</summary>
    public void Escape(IEnumerable<TrackedValue?> values, SyntaxNode syntax, string what)
    {
        var use = Use(syntax, what) with { Depth = Depth.Members, IsUnproved = true };
        foreach (var value in values)
            Ask(value, use);
    }

    private static IEnumerable<(ITypeSymbol Keyed, ITypeSymbol Key)> KeysIn(ITypeSymbol type)
    {
        var inner = type.Components().SelectMany(KeysIn);
        if (type is not INamedTypeSymbol { TypeArguments: [var key, ..] } || !type.IsPlatformType())
            return inner;

        var isKeyed = type.IsSet() || type.IsDictionary() || type.Name is "KeyedCollection" or "ILookup";
        return isKeyed ? inner.Prepend((type, key)) : inner;
    }
}
