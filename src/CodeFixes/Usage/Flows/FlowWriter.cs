using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>Records the flows and uses in one member or type. A null value or slot records nothing.</summary>
internal sealed class FlowWriter(ProjectFlows project, ISymbol owner)
{
    private HashSet<ITypeSymbol>? mentionedHere;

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

    /// <summary>Assigns a value whose conversion to the target's type is no operation of its own.</summary>
    public void Convert(IOperation? value, IOperation target)
    {
        Assign(value, target);
        if (TrackedValue.Of(value) is { Slot: not null } hiding)
            Cast(hiding, TrackedValue.TypeOf(target), target.Syntax);
    }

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
        if (type is null || type.HoldsNothing())
            return;

        if (project.IsOfTests)
            (mentionedHere ??= MentionedInOwnClass()).Add(type);

        if (!project.Mentioned.Add(type))
            return;

        if (type.TypeKind == TypeKind.Error)
            project.Error ??= syntax.GetLocation();

        foreach (var component in type.Components())
            Mention(component, syntax);

        for (
            var generic = type as INamedTypeSymbol;
            generic is { IsUnboundGenericType: false };
            generic = generic.ContainingType
        )
            Instantiate(generic.TypeParameters, generic.TypeArguments, syntax);
    }

    /// <summary>Notes a type in <c>typeof</c> or in an attribute, of which reflection can make instances.</summary>
    public TrackedValue NameType(ITypeSymbol type, SyntaxNode syntax)
    {
        if (type is not INamedTypeSymbol { IsUnboundGenericType: true, OriginalDefinition: var open })
        {
            Mention(type, syntax);
            AskKeys(new TrackedValue(type), syntax);
            AskIfEquatable(type, syntax);
            return new TrackedValue(type);
        }

        // A container closes it for any type, unless a generic base type in the source shows for which.
        if (!open.Lineage().Skip(1).Any(ancestor => ancestor.IsInSource() && ancestor.Components().Any()))
            MarkUnknown(open.TypeParameters);

        return new TrackedValue(open);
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
            AskIfEquatable(argument.Type, syntax);
            if (parameter.Locations is [{ IsInSource: true }, ..])
            {
                Include(argument, Slot.Of(parameter));
                MarkFilledByGenericCode(argument.Type);
            }

            if (parameter.ConstraintTypes.Any(constraint => constraint.Name == nameof(IEquatable<>)))
                Ask(argument, Use(syntax, "an 'IEquatable' constraint"));

            // Generic code can cast to its type argument, or call through a constraint, with no conversion to be seen.
            if (parameter.DeclaringType?.IsInSource() != false)
                LoseToVariance(parameter.ConstraintTypes.Add(argument.Type), slot: null, syntax);
        }
    }

    /// <summary>
    /// An <c>Action&lt;object&gt;</c> that becomes an <c>Action&lt;Order&gt;</c> gets orders, unconverted.
    /// </summary>
    public void Cast(TrackedValue? value, ITypeSymbol? target, SyntaxNode syntax)
    {
        AskIfEquatable(target, syntax);

        // What is put into a value after a cast goes into whatever the type parameter stands for.
        if (value is not null && target is { SpecialType: not SpecialType.System_Object })
        {
            foreach (var parameter in value.Type.TypeParametersIn().Where(_ => !target.TypeParametersIn().Any()))
                Link(value.Slot, Slot.Of(parameter));
        }

        if (value is null || target is null || value.Type.Lineage().Contains(target, SymbolEqualityComparer.Default))
            return;

        LoseToVariance([target], value.Slot, syntax);
    }

    /// <summary>Sets and dictionaries hash their keys, whoever makes and fills them.</summary>
    public void AskKeys(TrackedValue? collection, SyntaxNode syntax)
    {
        if (collection is null)
            return;

        foreach (var keyed in KeyedIn(collection.Type))
        {
            var use = Use(syntax, $"{(keyed.IsSet() ? "an item" : "a key")} of a '{keyed.Name}'");
            Ask(collection with { Type = keyed.TypeArguments[0] }, use);
        }
    }

    /// <summary>The interface goes along with Equals, so code that converts to it or tests for it needs them.</summary>
    public void AskIfEquatable(ITypeSymbol? type, SyntaxNode syntax)
    {
        if (type?.Name == nameof(IEquatable<>))
            Ask(new TrackedValue(type), Use(syntax, "a conversion to 'IEquatable'"));

        foreach (var component in type?.Components() ?? [])
            AskIfEquatable(component, syntax);
    }

    public EqualityUse Use(SyntaxNode syntax, string what) => new(syntax, owner, what);

    /// <summary>A use that may compare the values which are traced to it.</summary>
    public EqualityUse PossibleUse(SyntaxNode syntax, string what) =>
        Use(syntax, what) with
        {
            Certainty = Certainty.MayCompare,
            Sides = null,
        };

    public void Ask(TrackedValue? value, EqualityUse use)
    {
        if (value is not null && !value.Type.HoldsNothing())
            project.Uses.Add((use, value));
    }

    public void Ask(IEnumerable<TrackedValue?> values, EqualityUse use)
    {
        foreach (var value in values)
            Ask(value, use);
    }

    /// <summary>Notes that values cannot be followed from here, nor can anything that they contain.</summary>
    public void Lose(IEnumerable<TrackedValue?> values, SyntaxNode syntax, string what, string lostTo) =>
        Ask(values, EqualityUse.Loss(syntax, owner, what, lostTo));

    /// <summary>Notes that reflection may find any type from here, so that none is closed.</summary>
    public void LoseAnyType(SyntaxNode syntax, string what)
    {
        var anyValue = new TrackedValue(project.ObjectType, Slot.Unknown);
        Ask(anyValue, EqualityUse.Loss(syntax, owner, what, LibraryNames.Reflection) with { Depth = Depth.Value });
    }

    /// <summary>Notes that a value comes from code that cannot be followed, and so may be any lost one.</summary>
    public void MarkUnknown(TrackedValue? value)
    {
        if (value?.Slot is { } slot && value.Type.TakesAnything())
            project.Unknown.Add(slot);
    }

    /// <summary>Notes that a value comes by a way that loses nothing, and so may be of any type at all.</summary>
    public void MarkOpenToAll(TrackedValue? value)
    {
        if (value?.Slot is not { } slot)
            return;

        project.Unknown.Add(slot);
        project.OpenToAll.Add(slot);
    }

    /// <summary>Notes that code which cannot be followed chooses the type arguments.</summary>
    public void MarkUnknown(IEnumerable<ITypeParameterSymbol> parameters) =>
        project.Unknown.UnionWith(parameters.Select(Slot.Of));

    /// <summary>Notes that code which cannot be followed calls the member, or answers calls of it.</summary>
    public void LoseSignature(ISymbol member, SyntaxNode syntax, string what, string lostTo)
    {
        Lose(TrackedValue.InSignatureOf(member), syntax, what, lostTo);
        project.Unknown.UnionWith(TrackedValue.ParametersOf(member).Select(Slot.Of));
    }

    /// <summary>
    /// The sets and dictionaries that a type is written with, each as the platform's type that it is.
    /// </summary>
    private static IEnumerable<INamedTypeSymbol> KeyedIn(ITypeSymbol type)
    {
        var own = type.IsInSource() ? [] : type.Lineage().OfType<INamedTypeSymbol>().Where(IsKeyed).Take(1);
        return own.Concat(type.Components().SelectMany(KeyedIn));

        static bool IsKeyed(INamedTypeSymbol candidate) =>
            candidate.Arity > 0
            && candidate.IsPlatformType()
            && (candidate.IsSet() || candidate.IsDictionary() || candidate.Name is "KeyedCollection" or "ILookup");
    }

    /// <summary>Generic code can add to a collection class through a cast or a constraint, and never name it.</summary>
    private void MarkFilledByGenericCode(ITypeSymbol argument)
    {
        if (argument.InheritsHiddenPart() && argument.IsCollection())
            MarkOpenToAll(new TrackedValue(argument, Slot.Of(argument)));

        foreach (var component in argument.Components())
            MarkFilledByGenericCode(component);
    }

    private HashSet<ITypeSymbol> MentionedInOwnClass()
    {
        var name = Slot.NameOf(owner as ITypeSymbol ?? owner.ContainingType ?? owner);
        if (!project.MentionedInTests.TryGetValue(name, out var types))
            types = project.MentionedInTests[name] = new(SymbolEqualityComparer.Default);

        return types;
    }

    private void LoseToVariance(IEnumerable<ITypeSymbol> targets, Slot? slot, SyntaxNode syntax)
    {
        foreach (var input in targets.SelectMany(HiddenTypes.VariantInputs).Select(type => new TrackedValue(type)))
        {
            Lose([input], syntax, "a conversion by variance", LibraryNames.Variance);
            Include(input, slot);
        }
    }
}
