using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>
/// The computed properties of a run that tell of the members behind them, as <c>HasName</c> does of <c>Name</c>.
/// </summary>
internal sealed class DerivedProperties(Trace trace, Facts facts, Bodies bodies)
{
    private static readonly Situation[] UnsetOnOneSide =
    [
        Situation.NullLeft,
        Situation.NullRight,
        Situation.DefaultLeft,
        Situation.DefaultRight,
    ];

    private AlikeObjects Verdict => field ??= new AlikeObjects(facts, trace.Verdict);

    private HashSet<ISymbol> Behind => field ??= FindMembersBehind();

    /// <summary>Whether comparing one of them may rule out that this member is null on one side only.</summary>
    public bool MayGuard(Place place) => place.Symbol is { } member && Behind.Contains(member.OriginalDefinition);

    private HashSet<ISymbol> FindMembersBehind()
    {
        var compared = trace.Comparisons.Keys.Select(facts.BlockOf).Distinct();
        return new(compared.SelectMany(MembersBehind), SymbolEqualityComparer.Default);
    }

    private HashSet<ISymbol> MembersBehind(Block block)
    {
        if (block.Member is not { Symbol: IPropertySymbol { GetMethod: { } getter } property, Parent.Type: { } owner })
            return [];
        if (bodies.State.IsStored(property) || IsWildcard(block))
            return [];

        return new MemberMentions(owner, [getter.DispatchedOn(owner)], bodies).Members;
    }

    // A property that is skipped where it is unset rules nothing out.
    private bool IsWildcard(Block block) =>
        !Verdict.HoldsWith(block, Situation.Different)
        && UnsetOnOneSide.Any(situation => Verdict.HoldsWith(block, situation));
}
