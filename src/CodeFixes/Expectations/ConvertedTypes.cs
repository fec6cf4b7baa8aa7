using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Relocation;
using AssertLint.CodeFixes.Expectations.RuleWriting;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>The types whose Equals a fix spells out as rules. Any other type keeps its own.</summary>
/// <param name="equalities">The models.</param>
/// <param name="includes">Whether a type with a hand-written Equals is one of them.</param>
/// <param name="ignoresMeasured">Whether the measured times of a type are left out.</param>
internal sealed class ConvertedTypes(
    Equalities equalities,
    Func<ITypeSymbol, bool> includes,
    Func<ITypeSymbol, bool>? ignoresMeasured = null
)
{
    public Equalities Equalities => equalities;

    /// <summary>A record that is opened although it has no such type inside.</summary>
    public ITypeSymbol? OpenedRecord { get; init; }

    /// <summary>A test's comparer or function, which stands for the Equals of its type.</summary>
    public EqualityModel? Function { get; init; }

    /// <summary>The model of one of these types, or of a record that holds one.</summary>
    public EqualityModel? ModelOf(ITypeSymbol type)
    {
        if (SymbolEqualityComparer.Default.Equals(type, Function?.Type))
            return Function;

        if (type.EqualsOwner() is { } owner)
            return includes(owner) && !type.IsCollection() ? equalities.Of(owner) : null;

        if (type is not INamedTypeSymbol { IsRecord: true } record)
            return null;

        var isOpened = SymbolEqualityComparer.Default.Equals(record, OpenedRecord);
        return isOpened || HoldsConvertedType(record) ? OfRecord(record) : null;
    }

    /// <summary>The names of the compared members that the rules leave out.</summary>
    public IEnumerable<string> IgnoredIn(EqualityModel model)
    {
        if (ignoresMeasured?.Invoke(model.Type) != true)
            return [];

        return model
            .Members.Select(member => member.Path)
            .Where(path => path.Symbols is [var only] && Measurements.IsMeasured(only))
            .Select(path => path.Name);
    }

    /// <summary>Carries the equality of these types to a place in the tests.</summary>
    public Relocator RelocatorTo(Editor editor, SyntaxNode place) =>
        new(editor, place, IsPartOfEquality) { SuppressionsOf = KeptDefectsIn, IsOverridden = IsOverridden };

    private bool IsOverridden(IMethodSymbol method) =>
        (method.IsVirtual || method.IsOverride)
        && equalities
            .Subtypes[Equalities.Key(method.ContainingType)]
            .Any(subtype => subtype.GetMembers(method.Name).Any(member => member.IsOverride));

    private IEnumerable<Suppression> KeptDefectsIn(IMethodSymbol method) =>
        equalities.Of(method.ContainingType) is { } model ? KeptDefects.In(method, model) : [];

    /// <summary>Whether the method is the Equals, the hash or an operator of one of these types.</summary>
    private bool IsPartOfEquality(IMethodSymbol method)
    {
        var hasNameOfEquality =
            method.Name
            is nameof(Equals)
                or nameof(GetHashCode)
                or WellKnownMemberNames.EqualityOperatorName
                or WellKnownMemberNames.InequalityOperatorName;
        var owner = method.ContainingType;
        if (!hasNameOfEquality || owner.IsPlatformType() || !includes(owner))
            return false;

        return EqualityMethods.Of(owner.OriginalDefinition)?.Declares(method) == true;
    }

    /// <summary>
    /// The Equals that the compiler writes. Null if it reads nothing, or something that a test cannot.
    /// </summary>
    public static EqualityModel? OfRecord(INamedTypeSymbol record)
    {
        var stored = record
            .Lineage()
            .Where(ancestor => ancestor.IsRecord)
            .SelectMany(ancestor => ancestor.GetMembers())
            .OfType<IFieldSymbol>()
            .Where(variable => !variable.IsStatic)
            .Select(variable => variable.AssociatedSymbol ?? variable)
            .ToList();
        if (stored.Count == 0 || !stored.TrueForAll(member => member.IsPublicState()))
            return null;

        return new EqualityModel(new EqualityMethods(record))
        {
            IsUnderstood = true,
            Exactness = new(() => true),
            OverloadsAgree = true,
            TypeTest = TypeTest.Exact,
            Members = stored.Select(AsRecordCompares).ToImmutableArray(),
        };
    }

    // The compiler compares each field with the default comparer.
    private static ComparedMember AsRecordCompares(ISymbol member) =>
        new(new MemberPath(ImmutableArray.Create(member)), new Comparison(ComparisonKind.Equals), Location.None);

    private bool HoldsConvertedType(INamedTypeSymbol record) =>
        Equalities.Asked(record).Any(part => part.EqualsOwner() is { } owner && includes(owner));
}
