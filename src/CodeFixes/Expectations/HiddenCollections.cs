using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>
/// What may stand behind a collection's static type. The runtime takes a set in any order, and compares the members
/// of a user's collection class, where a library goes by the items alone. Both are looked for in the solution's source.
/// </summary>
internal sealed class HiddenCollections
{
    private const string AnyType = "*";

    private static readonly ConditionalWeakTable<Compilation, HiddenCollections> Known = new();

    private readonly Compilation project;
    private readonly Lazy<HashSet<string>> itemsOfSets;
    private readonly Lazy<HashSet<string>> itemsOfGroups;
    private readonly Lazy<List<List<ITypeSymbol>>> lookalikes;
    private readonly Lazy<List<OwnClass>> ownClasses;

    private HiddenCollections(Compilation project)
    {
        this.project = project;
        itemsOfSets = new(() => IdsOf(ItemsOfSets()));
        itemsOfGroups = new(() => IdsOf(MadeSequences.ItemsOfGroups(project)));
        lookalikes = new(FindLookalikes);
        ownClasses = new(FindOwnClasses);
    }

    public static HiddenCollections Of(Compilation project) =>
        Known.GetValue(project, _ => new HiddenCollections(project));

    /// <summary>Whether the operand is a sequence that has an order, and no comparer of its own.</summary>
    public bool IsList(IOperation operand) =>
        operand.IsSurelyList() || (operand.Type is { IsReferenceType: true } type && IsPlainList(type));

    /// <summary>Whether the operand is a list that has nothing but its items.</summary>
    public bool IsPlainList(IOperation operand) => IsList(operand) && !MayBeOwnClass(operand);

    /// <summary>Whether each value of the type is a list that has nothing but its items.</summary>
    public bool IsPlainList(ITypeSymbol type) => KeepsOrder(type) && !MayBeOwnClass(type);

    public bool MayBeOwnClass(IOperation operand)
    {
        var origin = operand.AsWritten().Origin().AsWritten();
        if (origin.IsCreation() || Sequences.IsNewSequence(origin))
            return (origin.Type ?? operand.Type) is { } made && IsOwnClass(made);

        return operand.Type is null || MayBeOwnClass(operand.Type);
    }

    public bool MayBeOwnClass(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol || IsOwnClass(type))
            return IsOwnClass(type);

        return MayBeTextOrGroup(type)
            || ownClasses.Value.Exists(own => own.Ancestors.Contains(IdOf(type)) && Includes(own.Items, type));
    }

    /// <summary>Whether the solution keeps this collection's items in nothing else that would pass for a list.</summary>
    public bool HasOnlyLists(ITypeSymbol type) =>
        !MayBeSet(type)
        && !lookalikes.Value.Exists(items => items.TrueForAll(item => AreRelated(item, type.ItemType()!)));

    /// <summary>Whether a dictionary of this type may have an order, which the runtime would compare too.</summary>
    public bool MayBeOrdered(ITypeSymbol dictionary) =>
        dictionary.Name != "Dictionary" && Mentions.NamesInSight(project).Any(NamesOrderedDictionary);

    private static bool IsOwnClass(ITypeSymbol type) => type is not IArrayTypeSymbol && !type.IsPlatformType();

    // The keys of a dictionary are searched as a set is.
    private static bool MayNameSet(string name) =>
        name.EndsWith("Set", StringComparison.Ordinal) || name.EndsWith("Dictionary", StringComparison.Ordinal);

    private static bool NamesOrderedDictionary(string name) =>
        name is "SortedList" or "OrderedDictionary" || name.EndsWith("SortedDictionary", StringComparison.Ordinal);

    private static bool IsUnknown(ITypeSymbol type) => type.TypeKind is TypeKind.TypeParameter or TypeKind.Error;

    private static bool AreRelated(ITypeSymbol one, ITypeSymbol other) =>
        IsUnknown(one) || IdsOf([one]).Contains(IdOf(other)) || IdsOf([other]).Contains(IdOf(one));

    private static HashSet<string> IdsOf(IEnumerable<ITypeSymbol> items) =>
        [.. items.SelectMany(item => IsUnknown(item) ? [AnyType] : item.Lineage().Select(IdOf))];

    // Projects of different frameworks have the platform's types in different assemblies.
    private static string IdOf(ITypeSymbol type) => type.OriginalDefinition.GetDocumentationCommentId() ?? AnyType;

    private static bool Includes(HashSet<string> items, ITypeSymbol collection) =>
        collection.ItemType() is not { } item || items.Contains(IdOf(item)) || items.Contains(AnyType);

    private static IEnumerable<ITypeSymbol> TypeArgumentsAt(SimpleNameSyntax mention, SemanticModel model)
    {
        var symbol = model.GetSymbolInfo(mention).Symbol;

        // As in ImmutableHashSet.Create(order).
        if (symbol is INamedTypeSymbol { IsStatic: true } && mention.Parent is MemberAccessExpressionSyntax access)
            symbol = model.GetSymbolInfo(access).Symbol;

        return symbol switch
        {
            IMethodSymbol { ReturnType: var made } when IsKeyed(made) => ((INamedTypeSymbol)made).TypeArguments.Take(1),
            IMethodSymbol method when !method.DeclaringSyntaxReferences.IsEmpty => method.TypeArguments,
            INamedTypeSymbol type when IsKeyed(type) => type.TypeArguments.Take(1),
            INamedTypeSymbol type when !type.DeclaringSyntaxReferences.IsEmpty => type.TypeArguments,
            _ => [],
        };
    }

    private static bool IsKeyed(ITypeSymbol type) =>
        type is INamedTypeSymbol && type.IsPlatformType() && (type.IsSet() || type.IsDictionary());

    private bool KeepsOrder(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol || !type.IsPlatformType())
            return type is IArrayTypeSymbol;

        return type.Name switch
        {
            "List" or "Collection" or "ReadOnlyCollection" or "ObservableCollection" or "LinkedList" => true,
            "Queue" or "Stack" or "ImmutableArray" or "ImmutableList" or "IImmutableList" => true,

            // ImmutableSortedSet is the one set that is a list too.
            "IList" or "IReadOnlyList" when type.ItemType() is not null => !MayBeSet(type) || !HasImmutableSortedSet(),

            // ICollection is not among these, as an ORM puts a set there that no source shows.
            "IEnumerable" or "IReadOnlyCollection" => !MayBeSet(type),
            _ => false,
        };
    }

    private bool MayBeSet(ITypeSymbol type) =>
        type.ItemType() is { Name: "KeyValuePair" } || Includes(itemsOfSets.Value, type);

    /// <summary>The platform's sequences that are more than their items: a text, and a group with its key.</summary>
    private bool MayBeTextOrGroup(ITypeSymbol type) =>
        type.Name switch
        {
            "IGrouping" => true,
            "IEnumerable" => type.ItemType()?.SpecialType == SpecialType.System_Char
                || Includes(itemsOfGroups.Value, type),
            _ => false,
        };

    private bool HasImmutableSortedSet() =>
        Mentions.AnyInSight(["ImmutableSortedSet", "ToImmutableSortedSet"], project);

    private List<ITypeSymbol> ItemsOfSets() => TypeArgumentsOf(Mentions.NamesInSight(project).Where(MayNameSet));

    private List<List<ITypeSymbol>> FindLookalikes() =>
        [.. MadeSequences.Lookalikes(project), .. ItemsOfSets().Select(item => new List<ITypeSymbol> { item })];

    private List<OwnClass> FindOwnClasses() =>
        [
            .. Mentions
                .ProjectsInSight(project)
                .SelectMany(seen => seen.GetSymbolsWithName(_ => true, SymbolFilter.Type))
                .OfType<INamedTypeSymbol>()
                .Where(type => type.TypeKind != TypeKind.Interface && type.IsCollection())
                .Select(type => new OwnClass([.. type.Lineage().Select(IdOf)], ItemsOf(type))),
        ];

    private HashSet<string> ItemsOf(INamedTypeSymbol collection) =>
        collection.ItemType() switch
        {
            null => [AnyType],
            ITypeParameterSymbol parameter => IdsOf(TypeArgumentsOf([parameter.ContainingSymbol.Name])),
            var item => [.. item.Lineage().Select(IdOf)],
        };

    /// <summary>The types that the source gives to generics of these names.</summary>
    private List<ITypeSymbol> TypeArgumentsOf(IEnumerable<string> generics)
    {
        var found = new List<ITypeSymbol>();
        var followed = new HashSet<string>(generics);
        var open = new Queue<string>(followed);
        while (open.Count > 0)
        {
            var arguments = Mentions
                .InSight(open.Dequeue(), project)
                .SelectMany(mention => TypeArgumentsAt(mention.Name, mention.Model));
            foreach (var argument in arguments)
            {
                // Generic code passes on what it is given. An unbound type, as in typeof(Page<>), may be given anything.
                if (argument is not ITypeParameterSymbol parameter)
                    found.Add(argument);
                else if (followed.Add(parameter.ContainingSymbol.Name))
                    open.Enqueue(parameter.ContainingSymbol.Name);
            }
        }

        return found;
    }

    /// <summary>A collection class of the solution, as the types that it can stand for and those of its items.</summary>
    private sealed record OwnClass(HashSet<string> Ancestors, HashSet<string> Items);
}
