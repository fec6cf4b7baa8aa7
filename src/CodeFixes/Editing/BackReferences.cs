using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Editing;

/// <summary>
/// Follows a new comparison through the types whose Equals it asks. If it can come back to the Equals that it stands
/// in, two objects that point to each other overflow the stack.
/// </summary>
/// <param name="owner">The equality that gains the comparison.</param>
/// <param name="editor">Its file.</param>
internal sealed class BackReferences(EqualityModel owner, Editor editor)
{
    // A generic type can hold ever larger constructions of itself.
    private const int MostTypes = 500;

    private readonly HashSet<ITypeSymbol> asked = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ITypeSymbol> opened = new(SymbolEqualityComparer.Default);
    private readonly Stack<Step> pending = [];

    /// <summary>Whether to follow what an Equals leaves out too, since the same batch of fixes may add it.</summary>
    public bool FollowsUncompared { get; init; }

    /// <summary>Declines the plan if there is a way back. Where the types do not tell, it is a judgement.</summary>
    public void Check(ITypeSymbol compared)
    {
        // No Equals calls a comparer by itself.
        if (owner.Methods.IsComparer)
            return;

        pending.Push(new Step(compared, IsOpened: false));
        while (pending.Count > 0 && asked.Count + opened.Count < MostTypes)
            Visit(pending.Pop());

        if (pending.Count > 0)
            editor.Plan.Kind = FixKind.Judgement;
    }

    private static IEnumerable<ITypeSymbol> StateOf(ITypeSymbol type) =>
        type.Lineage()
            .Where(ancestor => !ancestor.IsPlatformType() || ancestor.IsAnonymousType)
            .SelectMany(ancestor => ancestor.GetMembers())
            .Where(member => member is IFieldSymbol or IPropertySymbol && !member.IsStatic)
            .Select(member => member.ValueType());

    private static bool MayBeAnything(ITypeSymbol type)
    {
        var isPlatformInterface = type.TypeKind == TypeKind.Interface && type.IsPlatformType();
        return type.IsOpaque() || type.TypeKind == TypeKind.Error || (isPlatformInterface && !type.IsCollection());
    }

    private void Visit(Step step)
    {
        var type = step.Type.WithoutNullable();
        var isNew = (step.IsOpened ? opened : asked).Add(type);
        if (!isNew || type.IsPlainValue() || IsParameterOfAnotherType(type))
            return;

        if (type.DerivesFrom(owner.Type))
            editor.Decline($"the comparison can lead back to '{owner.Type.Name}', and may then never end");
        else if (MayBeAnything(type))
            editor.Plan.Kind = FixKind.Judgement;
        else
            FollowPartsOf(type, step.IsOpened);
    }

    // What stands for it is followed as that type's argument.
    private bool IsParameterOfAnotherType(ITypeSymbol type) =>
        type is ITypeParameterSymbol && !SymbolEqualityComparer.Default.Equals(type.ContainingType, owner.Type);

    private void FollowPartsOf(ITypeSymbol type, bool isOpened)
    {
        // Items count even where a collection is compared by reference, since another fix of the batch may end that.
        if (type is IArrayTypeSymbol array)
            Follow([array.ElementType], isOpened);
        if (type is INamedTypeSymbol generic)
            Follow(generic.TypeArguments, isOpened);
        if (type is IArrayTypeSymbol || type.IsPlatformType())
            return;

        Follow(LocalSubtypes.Of(type, editor.File), isOpened);
        if (type.ItemType() is { } item)
            Follow([item], isOpened);

        var hasOwnEquals = type.HasHandWrittenEquals();
        var comparesAllState = !hasOwnEquals && (type.IsValueType || type.IsRecord);
        if (isOpened || comparesAllState || (hasOwnEquals && FollowsUncompared))
            Follow(StateOf(type), isOpened);
        if (hasOwnEquals && !isOpened)
            FollowEqualsOf(type);
    }

    private void FollowEqualsOf(ITypeSymbol type)
    {
        var model = EqualityModel.Of(type.EqualsOwner()!.OriginalDefinition, editor.Model, editor.CancellationToken);
        if (model is null or { MayReadMore: true })
            Follow(StateOf(type), isOpened: model is not null);
        else if (!model.IsUnderstood || model.AllMembers.Any(member => member.IsEveryProperty))
            Follow(model.Reads.Select(member => member.ValueType()), isOpened: true);
        else
            Follow(
                model.AllMembers.Where(AsksEquals).Select(member => member.Path.Type).OfType<ITypeSymbol>(),
                isOpened: false
            );
    }

    private static bool AsksEquals(ComparedMember member) =>
        member.ComparesCollectionByReference
        || member.Comparison.Kind is not (ComparisonKind.Identity or ComparisonKind.Reference);

    private void Follow(IEnumerable<ITypeSymbol> types, bool isOpened)
    {
        foreach (var type in types)
            pending.Push(new Step(type, isOpened));
    }

    /// <summary>A type that the comparison comes to.</summary>
    /// <param name="Type">The type.</param>
    /// <param name="IsOpened">Whether code that is not understood has it, and may read any of its members.</param>
    private sealed record Step(ITypeSymbol Type, bool IsOpened);
}
