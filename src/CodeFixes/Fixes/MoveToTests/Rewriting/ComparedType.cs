using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Expectations.RuleWriting;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>The type that a comparison needs rules for, and what holds of every value that can stand for it.</summary>
internal sealed class ComparedType
{
    public const string NoneFound = "no rules can be written for what it compares";

    // A collection can be its own item type, and a generic type can hold ever larger constructions of itself.
    private const int DeepestNesting = 8;
    private const int MostTypes = 200;

    private readonly ConvertedTypes converted;

    private ComparedType(ITypeSymbol declared, ConvertedTypes converted)
    {
        Declared = declared;
        this.converted = converted;
    }

    /// <summary>The type as the code has it, nullable or not.</summary>
    public ITypeSymbol Declared { get; }

    public ITypeSymbol Type => Declared.WithoutNullable().WithNullableAnnotation(NullableAnnotation.None);

    /// <summary>The type, and those of the solution that derive from it.</summary>
    public IEnumerable<ITypeSymbol> Hierarchy => WithSubtypes(Type);

    /// <summary>
    /// The type inside the collections that the library opens. Null unless it leads to a converted type, and its rules can
    /// speak for each actual value that its Equals may accept.
    /// </summary>
    public static ComparedType? Of(
        ITypeSymbol? expected,
        ITypeSymbol? actual,
        EqualitySemantics semantics,
        ConvertedTypes converted
    )
    {
        if (Layers(expected, semantics).LastOrDefault() is not { } inner || inner.IsCollection())
            return null;

        // The runtime would take a list with the same items for the tuple.
        var ofActual = Layers(actual, semantics).LastOrDefault();
        if (IsTuple(inner) && !IsTuple(ofActual))
            return null;

        if (Covering(inner, ofActual, converted) is not { } covering)
            return null;

        var compared = new ComparedType(covering, converted);
        var asked = Equalities.Asked(covering).SelectMany(compared.WithSubtypes);
        return asked.Any(part => converted.ModelOf(part) is not null) ? compared : null;
    }

    /// <summary>The type, and then the type of the items of each collection that the library opens.</summary>
    public static List<ITypeSymbol> Layers(ITypeSymbol? type, EqualitySemantics semantics)
    {
        var layers = new List<ITypeSymbol>();
        while (type is not null && layers.Count <= DeepestNesting)
        {
            layers.Add(type);
            var isOfPlatform = type is IArrayTypeSymbol || type.IsPlatformType();
            var isOpened = isOfPlatform && semantics.Has(EqualitySemantics.CollectionsByItems);
            type = isOpened ? type.WithoutNullable().ValuesType() : null;
        }

        return layers;
    }

    /// <summary>Whether no Equals of an actual value of this static type accepts ours, but for our own.</summary>
    public bool AloneAnswersFor(ITypeSymbol? actual, Compilation project)
    {
        if (actual?.WithoutNullable() is not { } asked)
            return false;

        if (IsOurs(asked) || (asked.IsTupleType && asked.DerivesFrom(Type)))
            return true;

        // Behind object may stand a wrapper, which equals what it wraps. A library's wrapper counts as a use of Equals.
        if (asked.SpecialType == SpecialType.System_Object)
            return TypesWithEquals(project).All(other => IsOurs(other) || RefusesOurs(other));

        var isOwnAncestor =
            !asked.DeclaringSyntaxReferences.IsEmpty && Type.Lineage().Contains(asked, SymbolEqualityComparer.Default);
        return isOwnAncestor && WithSubtypes(asked).All(other => IsOurs(other) || AcceptsOnlyItsOwn(other));
    }

    /// <summary>
    /// Whether equal values fall into groups, so that any way of pairing two collections gives the same verdict.
    /// </summary>
    /// <param name="byHash">Whether the hash codes must agree too.</param>
    public bool IsEquivalence(bool byHash)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<ITypeSymbol?>([Type]);
        while (pending.Count > 0 && seen.Count < MostTypes)
        {
            var parts = Equalities.Asked(pending.Pop()).SelectMany(WithSubtypes).Where(seen.Add).ToList();
            foreach (var model in parts.Select(converted.Equalities.Of).OfType<EqualityModel>())
            {
                var hashMayDisagree = model.Hash is null || !model.Defects.IsEmpty;
                if (!model.IsUnderstood || model.Members.Any(IsLoose) || (byHash && hashMayDisagree))
                    return false;

                foreach (var member in model.Members)
                    pending.Push(member.Path.Type);
            }
        }

        return pending.Count == 0;
    }

    /// <summary>The type that takes in all which expected's Equals may accept. Null if that is not known.</summary>
    private static ITypeSymbol? Covering(ITypeSymbol expected, ITypeSymbol? actual, ConvertedTypes converted)
    {
        var type = expected.WithoutNullable();
        var mayBeRelative = actual is not null && !actual.WithoutNullable().DerivesFrom(type);
        if (!mayBeRelative || converted.Equalities.Of(type) is not { TypeTest: not TypeTest.Exact } model)
            return expected;

        // An Equals may accept its base class, or a stranger.
        if (!converted.Equalities.TakesOnlyItsOwnType(model))
            return null;

        // An inherited Equals accepts the class that declares it, and the siblings of expected's class.
        return type.IsValueType
            ? expected
            : type.EqualsOwner()?.WithNullableAnnotation(expected.NullableAnnotation) ?? expected;
    }

    private static IEnumerable<ITypeSymbol> TypesWithEquals(Compilation project) =>
        Mentions
            .ProjectsInSight(project)
            .SelectMany(seen => seen.GetSymbolsWithName(nameof(Equals), SymbolFilter.Member))
            .Select(equals => equals.ContainingType)
            .Where(type => type.HasHandWrittenEquals());

    private static bool IsTuple(ITypeSymbol? type) =>
        type is not null && RuntimeEquality.PartsOfTuple(type.WithoutNullable()) is not null;

    private static bool IsLoose(ComparedMember member) =>
        member.Tolerance is not null || member.Comparison.HasLimit || member.WildcardSides != Sides.None;

    private IEnumerable<ITypeSymbol> WithSubtypes(ITypeSymbol type) =>
        converted.Equalities.Subtypes[Equalities.Key(type)].Prepend(type);

    private bool IsOurs(ITypeSymbol type) =>
        type.Lineage().Any(ancestor => Equalities.Key(ancestor) == Equalities.Key(Type));

    private bool RefusesOurs(ITypeSymbol other)
    {
        if (Type.Lineage().Any(ancestor => Equalities.Key(ancestor) == Equalities.Key(other)))
            return AcceptsOnlyItsOwn(other);

        return converted.Equalities.Of(other) is { } model
            && !model.Defects.Any(defect => defect.Kind == DefectKind.AcceptsForeignType)
            && (model.IsUnderstood || converted.Equalities.TakesOnlyItsOwnType(model));
    }

    private bool AcceptsOnlyItsOwn(ITypeSymbol other)
    {
        if (
            !other.HasHandWrittenEquals()
            || SymbolEqualityComparer.Default.Equals(other.EqualsOwner(), Type.EqualsOwner())
        )
            return true;

        return converted.Equalities.Of(other) is { IsUnderstood: true, Defects: [] };
    }
}
