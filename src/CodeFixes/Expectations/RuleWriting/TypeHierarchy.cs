using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>
/// A type with the run-time types that can stand for it. The runtime picks rules by the type of expected, and lets one
/// type stand for another only where it derives from it. Equals is bound by neither.
/// </summary>
internal sealed class TypeHierarchy(ITypeSymbol type, EqualityModel model, Equalities equalities)
{
    private readonly List<INamedTypeSymbol> subtypes = [.. equalities.Subtypes[Equalities.Key(type)]];

    public ITypeSymbol Type => type;

    /// <summary>Whether the solution has a subclass, or a library may make one: a proxy overrides properties.</summary>
    public bool HasSubtypes => subtypes.Count > 0 || (!type.IsSealed && type.PublicState().Any(IsOverridable));

    public bool AcceptsSubtypes => HasSubtypes && model.TypeTest == TypeTest.AcceptsSubclasses;

    /// <summary>Whether rules on members treat each pair of run-time types as Equals did.</summary>
    public bool SuitsMemberRules
    {
        get
        {
            var inheritsEquals = Equalities.Key(type) != Equalities.Key(model.Type);
            return model.TypeTest switch
            {
                TypeTest.Exact => true,
                TypeTest.AcceptsSubclasses => !HasSiblings(),
                _ => !HasSubtypes && !inheritsEquals,
            };
        }
    }

    /// <summary>
    /// Why neither rules nor a function can stand for the Equals methods of these types, if that is so.
    /// </summary>
    public string? Obstacle()
    {
        // The overload for this type knows nothing of a subtype's own Equals(object).
        var skipsOverriders = subtypes.Exists(HasOwnEquals) && model.Methods.Entries.Any(IsTypedEquals);
        var testsTypeTwoWays = HasSubtypes && model.TypeTest == TypeTest.DependsOnOverload;
        var mayDisagree = !model.OverloadsAgree || skipsOverriders || testsTypeTwoWays;
        return mayDisagree ? $"the overloads of Equals in '{model.Type.Name}' may not agree" : null;
    }

    /// <summary>
    /// A subtype that cannot have rules of its own, as its Equals and this one's may be asked about each other.
    /// </summary>
    /// <param name="asksExpectedOnly">Whether the Equals that counts is that of expected's run-time type.</param>
    public INamedTypeSymbol? CrossingSubtype(bool asksExpectedOnly) =>
        subtypes.Find(subtype =>
            HasOwnEquals(subtype) && !BothGoByExactType(subtype) && !(asksExpectedOnly && IsStricter(subtype))
        );

    public string AnswersDifferently(ITypeSymbol subtype) =>
        $"'{subtype.Name}' has another Equals than '{type.Name}', and one may be asked about the other";

    // The compiler writes an Equals for each record.
    public static bool HasOwnEquals(INamedTypeSymbol subtype) =>
        subtype.IsRecord || SymbolEqualityComparer.Default.Equals(subtype.EqualsOwner(), subtype);

    private static bool IsOverridable(ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed;

    private bool BothGoByExactType(INamedTypeSymbol subtype) =>
        model.TypeTest == TypeTest.Exact && !subtype.IsRecord && equalities.Of(subtype)?.TypeTest == TypeTest.Exact;

    /// <summary>Whether the subtype takes only its own kind, which rules can tell by a member that it adds.</summary>
    private bool IsStricter(INamedTypeSymbol subtype) =>
        !subtype.IsRecord
        && equalities.Of(subtype) is { } own
        && equalities.TakesOnlyItsOwnType(own)
        && own.Members.Any(member => member.Path.Symbols is [var only] && IsDeclaredIn(only, own.Type));

    private static bool IsDeclaredIn(ISymbol member, ITypeSymbol owner) =>
        SymbolEqualityComparer.Default.Equals(member.ContainingType, owner);

    private bool IsTypedEquals(IMethodSymbol method) =>
        SymbolEqualityComparer.Default.Equals(method, model.Methods.TypedEquals);

    // A project with several target frameworks has each of its types several times.
    private bool HasSiblings() =>
        subtypes
            .GroupBy(subtype => Equalities.Key(subtype.BaseType!), Equalities.Key)
            .Any(children => children.Distinct().Count() > 1);
}
