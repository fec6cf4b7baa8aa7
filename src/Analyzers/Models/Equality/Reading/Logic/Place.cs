using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading.Logic;

/// <summary>
/// A part of the compared objects, the same on both sides: a member, an item of it, or something worked out from it.
/// There is one object for each, so places are compared by reference.
/// </summary>
internal sealed class Place
{
    /// <summary>The item that a loop has in hand. In a dictionary it is the entry, and also its value.</summary>
    public const string Item = "[]";
    public const string Count = "Count";
    public const string Key = "Key";
    public const string Keys = ".Keys";
    public const string OneCase = "case";
    public const string Sorted = "sorted";
    public const string SortedByKey = "sorted by key";
    public const string AsSet = "set";
    public const string Hash = "hash";
    public const string Text = "text";

    /// <summary>That each item of the right side is among those of the left.</summary>
    public const string WithinLeft = "within left";
    public const string WithinRight = "within right";

    /// <summary>Whichever property a loop over reflection is at.</summary>
    public const string AnyProperty = "*";

    private Dictionary<ISymbol, Place>? members;
    private Dictionary<string, Place>? derived;

    /// <summary>The root, which is the compared object itself.</summary>
    public Place(ITypeSymbol type)
    {
        Type = type;
        Member = this;
        IsPlain = true;
    }

    private Place(Place parent, ITypeSymbol? type, ISymbol? symbol, string? step)
    {
        Parent = parent;
        Type = type;
        Symbol = symbol;
        Step = step;
        Member = step is null or AnyProperty ? this : parent.Member;
        Depth = step == Item ? parent.Depth + 1 : parent.Depth;
        IsPlain = parent.IsPlain && step is null or Item or AnyProperty;
    }

    public Place? Parent { get; }

    public ITypeSymbol? Type { get; }

    public ISymbol? Symbol { get; }

    /// <summary>How this follows from its parent, unless it is a member of it.</summary>
    public string? Step { get; }

    /// <summary>
    /// The member that this is or belongs to, which holds the variables. It may be the object itself.
    /// </summary>
    public Place Member { get; }

    /// <summary>How many collections deep it lies in its member.</summary>
    public int Depth { get; }

    /// <summary>Whether it is a member or an item as it stands.</summary>
    public bool IsPlain { get; }

    public bool IsRoot => Parent is null;

    /// <summary>Whether it is a member or the object itself, and so has variables of its own.</summary>
    public bool IsMember => Member == this;

    /// <summary>
    /// Whether a zero or an empty value here means that the member is one: it is the member, or its count.
    /// </summary>
    public bool ShowsDefaultOfMember => !IsRoot && Depth == 0 && (IsPlain || Step == Count);

    /// <summary>
    /// The type of a member, or of its items, by the member's declaration. A helper may see a wider one.
    /// </summary>
    public ITypeSymbol? DeclaredType => Step == Item ? Parent!.DeclaredType?.WithoutNullable().ValuesType() : Type;

    public MemberPath Path
    {
        get
        {
            if (Parent is null)
                return new MemberPath(ImmutableArray<ISymbol>.Empty);

            return Symbol is null ? Parent.Path : new MemberPath(Parent.Path.Symbols.Add(Symbol));
        }
    }

    /// <summary>Whether this is the key of the entry that a loop over the dictionary has in hand.</summary>
    public bool IsKeyIn(Place dictionary) => Step == Key && Parent?.Parent == dictionary;

    public Place With(ISymbol member)
    {
        // The member of an item gets no variables of its own: it is one more way to compare the collection.
        if (!IsMember)
            return With("." + member.Name, member.ValueType());

        members ??= new(SymbolEqualityComparer.Default);
        if (!members.TryGetValue(member.OriginalDefinition, out var place))
            members[member.OriginalDefinition] = place = new Place(this, member.ValueType(), member, step: null);

        return place;
    }

    public Place With(string step, ITypeSymbol? type)
    {
        derived ??= [];
        if (!derived.TryGetValue(step, out var place))
            derived[step] = place = new Place(this, type, symbol: null, step);

        return place;
    }
}
