using AssertLint.Engine.Compiled;
using AssertLint.Rules;
using AssertLint.Values;

namespace AssertLint.Engine.Policies;

/// <summary>
/// How one type is compared in one scope. It is read by reflection until it proves hot, and then compiled.
/// </summary>
internal sealed class TypePolicy
{
    // Compiling takes about as long as this many comparisons by reflection.
    private const int HotAt = 500;

    // The first compilation in a process also has the compiler itself to start, which takes about as long as this many.
    private const int FirstHotAt = 30_000;

    private static int heatOfProcess;

    private readonly MatchRule[] rules;
    private int heat;
    private bool hasBeenCompiled;

    public TypePolicy(Shape shape, Scope scope)
    {
        Shape = shape;
        Type = shape.Type;
        Scope = scope;
        rules = scope.Rules.Length == 0 ? [] : Applicable(shape.Type, scope);
        foreach (var rule in rules)
        {
            AllowsSubtypes |= rule.Kind == MatchRuleKind.AllowingSubtypes;
            IsRestricted |= rule.Kind == MatchRuleKind.Only;

            // A subclass's own rules on members bring back the comparison by members.
            var shapesMembers = rule.Kind is not (MatchRuleKind.Check or MatchRuleKind.AllowingSubtypes);
            if (rule.Kind == MatchRuleKind.Using)
                Using = rule;
            else if (shapesMembers && rule.Owner != Using?.Owner)
                Using = null;
        }
    }

    public Type Type { get; }

    public Shape Shape { get; }

    public Scope Scope { get; }

    public bool HasRules => rules.Length > 0;

    public bool AllowsSubtypes { get; }

    /// <summary>Whether <c>Only</c> says which members count.</summary>
    public bool IsRestricted { get; }

    /// <summary>The rule that replaces the comparison of the whole type.</summary>
    public MatchRule? Using { get; }

    /// <summary>The members that count: the type's state, and whatever else a rule names.</summary>
    public MemberPolicy[] Members => field ??= ChooseMembers();

    public CompiledComparison? Compiled { get; private set; }

    /// <summary>The members whose hash codes must agree for two values to match.</summary>
    public MemberPolicy[] Keys =>
        field ??= Array.FindAll(Members, member =>
            member.IsAlwaysCompared && Scope.Root.PolicyOf(member.Member.Type.WithoutNullable()).IsPlainLeaf
        );

    /// <summary>
    /// Whether the type's Equals may see more than its members, and no rule has said how to compare it.
    /// </summary>
    public bool AsksEquals =>
        Shape.Hidden.BehindEquals.Length > 0
        && Array.TrueForAll(rules, rule => rule.Kind == MatchRuleKind.AllowingSubtypes);

    /// <summary>The fields that count because an indexer reads them.</summary>
    public Member[] BehindIndexers =>
        field ??= HasRules ? Array.FindAll(Shape.Hidden.BehindIndexers, IsLeftByRules) : Shape.Hidden.BehindIndexers;

    public bool HasHiddenState => Shape.Hidden.Fields.Length > 0 && (AsksEquals || BehindIndexers.Length > 0);

    public bool IsPlainLeaf => !HasRules && Leaves.IsPlain(Type);

    /// <summary>The policy of a member that a pattern names, or null if a rule leaves it out.</summary>
    public MemberPolicy? For(Member member)
    {
        if (Array.Find(Members, known => known.Member.Identity == member.Identity) is { } policy)
            return policy;

        return IsRestricted || IsIgnored(member) ? null : new MemberPolicy(member, null, Scope.Root);
    }

    /// <summary>Whether a value of another type has every member that counts.</summary>
    public bool CanReadFrom(object value) =>
        Array.TrueForAll(Members, member => member.Member.Owner.IsInstanceOfType(value));

    /// <summary>Counts uses, and compiles the policy once they are many.</summary>
    public void Warm(int uses)
    {
        if (hasBeenCompiled)
            return;

        heat += uses;
        if (heatOfProcess < FirstHotAt)
            heatOfProcess += uses;
        if (heat < HotAt || heatOfProcess < FirstHotAt)
            return;

        hasBeenCompiled = true;
        if (Types.CanGenerateCode)
            Compiled = ComparisonCompiler.Compile(this);
    }

    // Those that win come last: a subclass's after its base's, and a chain from further up after both.
    private static MatchRule[] Applicable(Type type, Scope scope) =>
        [
            .. scope.Rules.Where(rule => rule.Owner.IsAssignableFrom(type)).OrderBy(rule => Rank(rule.Owner)),
            .. scope.Local.Where(rule => rule.Path[0].Owner.IsAssignableFrom(type)),
        ];

    // A type ranks above those that it derives from, and a class above every interface.
    private static int Rank(Type owner)
    {
        if (owner.IsInterface)
            return 1 + owner.GetInterfaces().Length;

        return owner.BaseType is { } parent ? 1000 + Rank(parent) : 0;
    }

    private MemberPolicy[] ChooseMembers()
    {
        if (!HasRules)
        {
            // A tolerance goes on into the pairs of a collection.
            var scope = Scope.Tolerance is null ? Scope.Root : Scope.ForItems;
            var all = Shape.Indirect.Length == 0 ? Shape.State : [.. Shape.State, .. Shape.Indirect];
            return Array.ConvertAll(all, member => new MemberPolicy(member, null, scope));
        }

        // Of several types that say Only, the most derived one is heard.
        var restrictor = Array.FindLast(rules, rule => rule.Kind == MatchRuleKind.Only)?.Owner;
        var byMember = rules
            .Where(rule => rule.Path.Length > 0)
            .Where(rule => rule.Kind != MatchRuleKind.Only || rule.Owner == restrictor)
            .ToLookup(rule => Shape.Resolve(rule.Path[0]).Identity);
        var beyondState = byMember
            .Where(group => !Array.Exists(Shape.State, member => member.Identity == group.Key))
            .Select(group => group.Last().Path[0]);
        var indirect = Shape.Indirect.Where(member => !byMember.Contains(member.Identity) && IsLeftByRules(member));
        var members = Shape.State.Concat(beyondState).Concat(indirect);
        return [.. members.Select(member => PolicyOf(member, [.. byMember[member.Identity]])).OfType<MemberPolicy>()];
    }

    /// <summary>What the rules whose paths start at a member make of it. Null if they leave it out.</summary>
    private MemberPolicy? PolicyOf(Member member, MatchRule[] own)
    {
        var last = Array.FindLastIndex(own, rule => rule.Path.Length == 1);
        var rule = last < 0 ? null : own[last];
        var dropsEarlierChains = rule?.Kind is MatchRuleKind.Ignore or MatchRuleKind.Check or MatchRuleKind.CompareBy;
        var below = own.Skip(dropsEarlierChains ? last + 1 : 0)
            .Where(chain => chain.Path.Length > 1)
            .Select(chain => chain.Tail());

        // Where Only names the whole member, naming a part of it too must not narrow it.
        if (rule?.Kind == MatchRuleKind.Only)
            below = below.Where(chain => chain.Kind != MatchRuleKind.Only);

        var isLeftOut = rule is null ? IsRestricted : rule.Kind == MatchRuleKind.Ignore;
        if (!isLeftOut)
            return new MemberPolicy(member, rule, Scope.ForMember(rule, [.. below]));

        // What a rule names below a member that is left out still counts.
        var kept = below
            .Where(chain => chain.Kind != MatchRuleKind.Ignore)
            .SelectMany(chain => new[] { chain with { Kind = MatchRuleKind.Only }, chain })
            .ToArray();
        return kept.Length == 0 ? null : new MemberPolicy(member, null, Scope.ForMember(null, kept));
    }

    // Were it compared, a span or an explicit member would show again what a rule has left out or loosened.
    private bool IsLeftByRules(Member indirect)
    {
        if (IsRestricted)
            return false;

        var use = new FieldUse(indirect, Type);
        return !rules.Any(rule => rule.Path.Length > 0 && new FieldUse(rule.Path[0], Type).Overlaps(use));
    }

    private bool IsIgnored(Member member) =>
        rules
            .Where(rule => rule is { Kind: MatchRuleKind.Ignore, Path.Length: 1 })
            .Any(rule => Shape.Resolve(rule.Path[0]).Identity == member.Identity);
}
