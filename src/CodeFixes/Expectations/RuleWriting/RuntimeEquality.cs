using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>What the runtime is known to do with a value of a static type, whatever its run-time type.</summary>
internal static class RuntimeEquality
{
    /// <summary>Whether it needs no rule to compare as Equals does. It tells times apart by their kind.</summary>
    public static bool IsThatOfEquals(ITypeSymbol type) =>
        type.HasKnownEquality() && type.WithoutNullable().SpecialType != SpecialType.System_DateTime;

    /// <summary>
    /// Whether <c>MatchRules.For</c> can name the type, and then reaches the values that it stands for.
    /// </summary>
    public static bool CanHaveRules(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        if (type.IsOpaque() || !type.IsFullyKnown() || type.IsAnonymousType || type.IsCollection())
            return false;
        if (PartsOfTuple(type) is { } parts)
            return parts.All(CanHaveRules);

        return !(type.IsPlatformType() && type.IsAbstract);
    }

    /// <summary>The types inside a tuple or a pair, which it opens by itself. Null for any other type.</summary>
    public static ImmutableArray<ITypeSymbol>? PartsOfTuple(ITypeSymbol type) =>
        type is INamedTypeSymbol { Name: "ValueTuple" or "Tuple" or "KeyValuePair" } tuple && tuple.IsPlatformType()
            ? tuple.TypeArguments
            : null;

    /// <summary>
    /// Whether it would compare more of the type than its <c>PublicState</c>: what is public in another way, or what
    /// an Equals of the compiler's reads.
    /// </summary>
    public static bool SeesMoreThanPublicState(ITypeSymbol type, bool mayAskEquals)
    {
        var members = type.Lineage()
            .Where(ancestor => ancestor.TypeKind != TypeKind.Interface && !ancestor.IsPlatformType())
            .SelectMany(ancestor => ancestor.GetMembers())
            .Where(member => !member.IsStatic && !member.IsOverride)
            .ToList();
        var hidesMember = members
            .Where(member => member.IsPublicState())
            .GroupBy(member => member.Name)
            .Any(same => same.Count() > 1);
        return hidesMember || members.Exists(IsShownInAnotherWay) || (mayAskEquals && members.Exists(IsPrivateField));
    }

    private static bool IsShownInAnotherWay(ISymbol member) =>
        member
            is IPropertySymbol { IsIndexer: true }
                or IPropertySymbol { Type.IsRefLikeType: true }
                or IPropertySymbol { ExplicitInterfaceImplementations.IsEmpty: false };

    private static bool IsPrivateField(ISymbol member) =>
        member is IFieldSymbol stored && !(stored.AssociatedSymbol ?? stored).IsPublicState();
}
