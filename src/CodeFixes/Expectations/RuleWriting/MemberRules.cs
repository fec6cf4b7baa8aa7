using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>
/// Says one type's Equals member by member: which of them count, which are wildcards, how each compares.
/// </summary>
/// <param name="draft">The rules that these are a part of.</param>
/// <param name="hierarchy">The compared type, with its subtypes.</param>
/// <param name="model">Its Equals.</param>
/// <param name="addRulesFor">Adds the rules of a member's type.</param>
internal sealed class MemberRules(
    RuleDraft draft,
    TypeHierarchy hierarchy,
    EqualityModel model,
    Action<ITypeSymbol> addRulesFor
)
{
    private const int LongestOneLineCall = 100;

    private readonly ITypeSymbol type = hierarchy.Type;
    private readonly Selectors selectors = new(hierarchy.Type, draft.WarnsOfNulls);
    private readonly DeclaredRule declared = new(draft, addRulesFor);
    private readonly ComparisonCode code = new(draft);

    /// <summary>Whether rules on the members give the verdicts of Equals, but for the ignored members.</summary>
    public bool CanSay(List<string> ignored)
    {
        var members = MembersBut(ignored);
        if (!model.IsExact || !hierarchy.SuitsMemberRules || members.Count == 0)
            return false;

        return members.TrueForAll(CanHaveRule) && !MixesDirections(members);
    }

    /// <summary>The calls that follow <c>For</c>.</summary>
    public List<string> Write(List<string> ignored)
    {
        var members = MembersBut(ignored);
        var ownRules = new List<string>();
        var nullWildcards = new List<string>();
        foreach (var member in members)
        {
            var selector = selectors.Of(member.Path);
            var wildcards = WildcardsOf(member, selector.Type);
            Record(member, wildcards, selector.Type);
            var rule = IsDeclared(member.Comparison, selector.Type, wildcards)
                ? declared.Write(member.Comparison, selector)
                : code.Write(member, selector, wildcards);
            if (rule is not null)
                ownRules.Add(rule);
            else if (wildcards.Null && !draft.Request.IsLike)
                nullWildcards.Add(selector.Lambda);
        }

        var calls = new List<string>();
        if (ChoiceOf(members) is { } choice)
            calls.Add(choice);
        if (nullWildcards.Count > 0)
            calls.Add(Call("IgnoreWhenExpectedNull", nullWildcards));

        calls.AddRange(ownRules);
        if (hierarchy.AcceptsSubtypes)
            calls.Add(".AllowingSubtypes()");

        return calls;
    }

    private List<ComparedMember> MembersBut(List<string> ignored) =>
        [.. model.Members.SelectMany(OneByOne).Where(member => !ignored.Contains(member.Path.Name))];

    private bool CanHaveRule(ComparedMember member)
    {
        // On the way to a member's member, the runtime would test the owner's type and apply that type's rules.
        if (member.Path.Symbols is not [var only] || !only.IsPublicState() || !IsReadByItsName(only))
            return false;

        var valueType = selectors.Of(member.Path).Type;
        var wildcards = WildcardsOf(member, valueType);
        return IsDeclared(member.Comparison, valueType, wildcards)
            || ComparisonCode.CanWrite(member.Comparison, valueType, wildcards, draft.Converted.Equalities);
    }

    /// <summary>False of a member that <c>new</c> hides, or of an interface's, where a selector would read another.</summary>
    private bool IsReadByItsName(ISymbol member)
    {
        var named = type.ReadableMember(member.Name);
        while (named is not null && !IsSameMember(named, member))
            named = (named as IPropertySymbol)?.OverriddenProperty;

        return named is not null;
    }

    // The model has the symbols of the type's own project, which may be built for another framework.
    private static bool IsSameMember(ISymbol one, ISymbol other) =>
        one.OriginalDefinition.GetDocumentationCommentId() == other.OriginalDefinition.GetDocumentationCommentId();

    /// <summary>
    /// Where the library asks both sides, one of them must accept all members. Rules let each member pick one.
    /// </summary>
    private bool MixesDirections(List<ComparedMember> members)
    {
        if (draft.SidesOfExpected != Sides.Both)
            return false;

        var sides = members.SelectMany(member => new[] { member.NullMatchesAnything, member.DefaultMatchesAnything });
        return sides.Contains(Sides.Left) && sides.Contains(Sides.Right);
    }

    private static string Call(string method, IEnumerable<string> arguments)
    {
        var line = $".{method}({string.Join(", ", arguments)})";
        return line.Length <= LongestOneLineCall ? line : $".{method}(\n\t{string.Join(",\n\t", arguments)})";
    }

    /// <summary>The member itself, or each property that a loop over reflection comes to.</summary>
    private IEnumerable<ComparedMember> OneByOne(ComparedMember member)
    {
        if (!member.IsEveryProperty)
            return [member];

        var paths = type.PublicState()
            .Where(state => state is IPropertySymbol)
            .Select(property => new MemberPath(ImmutableArray.Create(property)));
        return paths.Select(path => member with { Path = path });
    }

    private Wildcards WildcardsOf(ComparedMember member, ITypeSymbol valueType) =>
        new(
            Null: IncludesExpected(member.NullMatchesAnything) && valueType.CanHoldNull(),
            Default: IncludesExpected(member.DefaultMatchesAnything)
        );

    // A null in actual is never a wildcard again: that is the defect.
    private bool IncludesExpected(Sides sides) => (sides & draft.SidesOfExpected) != Sides.None;

    private void Record(ComparedMember member, Wildcards wildcards, ITypeSymbol valueType)
    {
        foreach (var sides in new[] { member.NullMatchesAnything, member.DefaultMatchesAnything })
        {
            draft.HasWildcards |= sides != Sides.None;
            draft.IsDirected |= sides is Sides.Left or Sides.Right;
        }

        draft.HasStrictNullable |= !wildcards.Null && valueType.CanHoldNull();
    }

    /// <summary>Whether the runtime's own terms can say the member's comparison together with its wildcards.</summary>
    private bool IsDeclared(Comparison how, ITypeSymbol valueType, Wildcards wildcards)
    {
        // The runtime has no rule for a default that matches anything.
        if (wildcards.Default || !declared.CanSay(how, valueType))
            return false;

        // A member has one rule, so a wildcard and a way to compare can be had together only as code.
        var needsWildcardRule = wildcards.Null && !draft.Request.IsLike;
        return !needsWildcardRule || !DeclaredRule.NeedsCall(how);
    }

    /// <summary>The call that says which members count. Null if all do.</summary>
    private string? ChoiceOf(List<ComparedMember> members)
    {
        var others = type.PublicState()
            .Where(state => !members.Exists(member => member.Path.Symbols[0].Name == state.Name))
            .ToList();

        var onlyIsShorter = others.Count > members.Count;
        if (onlyIsShorter || SharesMembersWithRelatives() || DiffersUnlessNamed(members))
            return Call("Only", members.Select(member => selectors.Of(member.Path).Lambda));

        return others.Count > 0 ? Call("Ignore", others.Select(selectors.LambdaOf)) : null;
    }

    /// <summary>Whether the runtime, left to choose the members, would see more or less than Equals did.</summary>
    private bool DiffersUnlessNamed(List<ComparedMember> members)
    {
        // It asks the Equals that is left about private state: the compiler's, or one that stays, on expected's side.
        var isOneSided = members.Exists(member => member.WildcardSides is Sides.Left or Sides.Right);
        var mayAskEquals = type.IsValueType || type.IsRecord || isOneSided;
        return RuntimeEquality.SeesMoreThanPublicState(type, mayAskEquals) || members.Exists(MayMakeOwnType);
    }

    // The runtime gives up on a getter that may make new values of its own type without end.
    private bool MayMakeOwnType(ComparedMember member)
    {
        var value = member.Path.Type!.WithoutNullable();
        var isOwnType = value.Lineage().Any(IsNamedLike(type)) || type.Lineage().Any(IsNamedLike(value));
        return isOwnType && value.SpecialType != SpecialType.System_Object && !member.Path.Symbols[0].IsStored();
    }

    private static Func<ITypeSymbol, bool> IsNamedLike(ITypeSymbol type) => other => IsSameMember(type, other);

    // Ignore would let in what a subclass adds or the platform declares, and would add to a base class's rules.
    private bool SharesMembersWithRelatives()
    {
        var parent = type.BaseType;
        var parentHasEquals = parent?.HasHandWrittenEquals() == true;
        var parentIsPlatformClass = parent is { SpecialType: SpecialType.None } && parent.IsPlatformType();
        var ancestorHasRules = type.Lineage().Skip(1).Any(draft.Visited.Contains);
        return hierarchy.HasSubtypes || parentHasEquals || parentIsPlatformClass || ancestorHasRules;
    }
}

/// <summary>The values of a member in expected that match anything.</summary>
internal readonly record struct Wildcards(bool Null, bool Default);
