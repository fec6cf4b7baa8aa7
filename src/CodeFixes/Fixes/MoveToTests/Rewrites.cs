using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;
using AssertLint.CodeFixes.Usage.Flows;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>A batch of comparisons that are to go by rules. Each is tried alone, and all share rules.</summary>
internal sealed class Rewrites
{
    private readonly List<PendingRewrite> accepted = [];
    private readonly RuleCache cache = new();

    /// <summary>
    /// Whether the only aim is a failure that says what differs, so that any form but <c>Expect.That</c> is a loss.
    /// </summary>
    public bool OnlyToExplain { get; init; }

    /// <summary>Whether a check may leave its chain. Its subject is then read again, which no proof covers.</summary>
    public bool SplitsChains { get; init; }

    public int Count => accepted.Count;

    /// <summary>The types whose own equality the new code still asks.</summary>
    public IEnumerable<ITypeSymbol> StillAsked => accepted.SelectMany(rewrite => rewrite.Rules.Draft.StillAsked);

    /// <summary>The methods that are carried over as functions.</summary>
    public IEnumerable<IMethodSymbol> Carried => accepted.SelectMany(rewrite => rewrite.Rules.Draft.Relocator.Carried);

    /// <summary>Whether the new rules of the comparison at this place call a method that is carried over.</summary>
    public bool CarriesCodeTo(SyntaxNode place) =>
        accepted.Exists(rewrite => rewrite.Syntax == place && rewrite.Rules.Draft.Relocator.Carried.Any());

    /// <summary>Whether the new comparison at this place names a field of rules.</summary>
    public bool NeedsRulesAt(SyntaxNode place) =>
        accepted.Exists(rewrite => rewrite.Syntax == place && rewrite.Rules.HasAny);

    /// <summary>Takes the assertion in, or says why it must stay as it is.</summary>
    /// <param name="file">The assertion's file.</param>
    /// <param name="assertion">The assertion.</param>
    /// <param name="converted">The types whose Equals is to be spelled out.</param>
    /// <param name="ignored">Members that the rules leave out, with commas between them.</param>
    /// <param name="expectedText">Text that stands in for expected.</param>
    public string? TryAdd(
        SourceFile file,
        Assertion assertion,
        ConvertedTypes converted,
        string ignored = "",
        string? expectedText = null
    )
    {
        var rewrite = new AssertionRewrite(file, new EqualsAssertion(assertion, converted), cache)
        {
            Ignored = ignored,
            ExpectedText = expectedText,
            Chain = SplitsChains ? SplitChain.At(assertion) : null,
            IsRewritten = other => accepted.Exists(one => one.Syntax == other),
        };
        return TryAdd(OnlyToExplain ? rewrite.WaysThatExplain() : rewrite.AllWays());
    }

    /// <summary>
    /// Whether rules that reach the type of this key meet a member whose type does not show what it holds.
    /// </summary>
    public bool MayAskHiddenValuesIn(string key) =>
        accepted
            .Select(rewrite => rewrite.Rules.Draft.Visited)
            .Where(types => types.SelectMany(type => type.Lineage()).Any(type => Equalities.Key(type) == key))
            .SelectMany(types => types.Where(HiddenTypes.IsInSource))
            .Any(type => type.PublicState().Any(member => member.ValueType().HasHiddenPart()));

    /// <summary>Takes the argument in, or says why it must stay as it is.</summary>
    public string? TryAdd(SourceFile file, MockArgument mock, ConvertedTypes converted) =>
        TryAdd([new MockRewrite(file, mock, converted).Prepare(cache)]);

    /// <summary>Writes each set of rules once in each project, and then the code that uses them.</summary>
    public void WriteTo(Plan plan)
    {
        var rulesNames = new Dictionary<PendingRewrite, string>();
        var store = new RuleStore(plan);
        var sharers = accepted
            .Where(rewrite => rewrite.Rules.HasAny)
            .GroupBy(rewrite => (rewrite.File.Document.Project.Id, rewrite.Rules.Draft.Key));
        foreach (var group in sharers)
        {
            var rules = group.First().Rules;
            var users = group.Select(rewrite => (rewrite.File, rewrite.Syntax)).ToList();
            var nameAt = store.Add(rules.Request, rules.Draft.Converted, users);
            foreach (var rewrite in group)
                rulesNames[rewrite] = nameAt(rewrite.File, rewrite.Syntax);
        }

        store.Write();
        foreach (var rewrite in accepted)
            rewrite.Write(plan.In(rewrite.File), rulesNames.TryGetValue(rewrite, out var name) ? name : null);
    }

    /// <summary>Takes the first way that works. If none does, gives the reason of the first.</summary>
    private string? TryAdd(IEnumerable<RewriteOutcome> ways)
    {
        string? firstReason = null;
        foreach (var way in ways)
        {
            if (TryAccept(way) is not { } reason)
                return null;

            firstReason ??= reason;
        }

        return firstReason;
    }

    private string? TryAccept(RewriteOutcome outcome)
    {
        if (outcome is not PendingRewrite pending)
            return ((RefusedRewrite)outcome).Reason;

        var scratch = Plan.Scratch(pending.File);
        pending.Write(scratch, "Rules");
        if (scratch.Plan.Reason is null)
            accepted.Add(pending);

        return scratch.Plan.Reason;
    }
}
