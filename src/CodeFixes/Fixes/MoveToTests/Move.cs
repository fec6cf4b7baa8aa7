using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Fixes.MoveToTests.Proof;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>Works out, for some types at once, which tests are rewritten and which types lose their Equals.</summary>
internal sealed class Move
{
    private readonly Sources sources;
    private readonly Dictionary<string, MovedType> types;
    private readonly EqualityUsage usage;
    private readonly Equalities equalities;
    private readonly TestRewrites tests;

    /// <summary>Null unless the move is made unasked.</summary>
    private readonly ClosedProof? proof;

    private Move(Sources sources, List<MovedType> moved, RequiredProof required, EqualityUsage usage)
    {
        this.sources = sources;
        this.usage = usage;
        types = moved.ToDictionary(type => type.Key);
        equalities = new(sources) { Subtypes = Equalities.SubtypesAmong(usage.Declared) };
        tests = new TestRewrites(sources, isAskedFor: required != RequiredProof.Closed);
        proof = required == RequiredProof.Closed ? new ClosedProof(sources, usage, equalities, moved) : null;
    }

    private IEnumerable<MovedType> Movable => types.Values.Where(type => type.Refusal is null);

    /// <summary>How many assertions and arguments of mocks are rewritten.</summary>
    public int RewriteCount => tests.Rewrites.Count;

    /// <param name="sources">The solution.</param>
    /// <param name="moved">The types. Each learns here what holds its Equals.</param>
    /// <param name="required">What it takes for an Equals to go.</param>
    /// <param name="rewritesAll">Whether the tests of a type are rewritten even if its Equals stays.</param>
    public static async Task<Move> PrepareAsync(
        Sources sources,
        List<MovedType> moved,
        RequiredProof required,
        bool rewritesAll
    )
    {
        var usage = await EqualityUsage.ReadAsync(sources, moved.Select(type => type.Model.Type)).ConfigureAwait(false);
        var taken = moved.ToList();
        while (true)
        {
            var move = new Move(sources, taken, required, usage);
            await move.TryAsync().ConfigureAwait(false);

            // A type is moved whole or not at all. Its tests then go on asking its Equals, which may hold others.
            var halfMoved = taken.FindAll(move.IsHalfMoved);
            if (rewritesAll || halfMoved.Count == 0)
                return move;

            halfMoved.ForEach(type => type.HasRewrites = false);
            taken.RemoveAll(halfMoved.Contains);
        }
    }

    public void WriteTo(Plan plan, bool keepsAll)
    {
        tests.Rewrites.WriteTo(plan);
        if (keepsAll)
            return;

        foreach (var type in Movable)
        {
            if (type.KeepsEquals)
            {
                if (type.HasRewrites)
                    plan.Note(type.Kept + ".", type.Key);

                continue;
            }

            type.Deletion.WriteTo(plan, sources);
            if (type.Doubts.Any())
                plan.Note(type.Risked + ".");
            else if (type.Holders.Count > 0)
                plan.Note(type.Unproved + ".", type.Key);
        }
    }

    /// <summary>Tests that an Equals weakens gain from a rewrite even if it stays, as long as the rewrite is proved.</summary>
    private bool IsHalfMoved(MovedType type) =>
        type is { HasRewrites: true, KeepsEquals: true }
        && (!type.HasDefect || proof?.HoldsBesideEquals(type) == false);

    private async Task TryAsync()
    {
        foreach (var type in types.Values)
        {
            type.Holders.Clear();
            type.HasRewrites = false;
            type.IsKnownToTests = usage.IsKnownToTests(type.Model.Type);
        }

        RefuseWithoutRuntime();
        Rewrite();
        await new Holding(sources, usage, tests, proof).FindAsync([.. Movable]).ConfigureAwait(false);
    }

    /// <summary>The uses that reach the type's Equals by their static types, for which rules can be written.</summary>
    private IEnumerable<EqualityUse> VisibleUses(INamedTypeSymbol type) =>
        usage.RoutesTo(type).Where(route => !route.IsHidden).Select(route => route.Use);

    private void RefuseWithoutRuntime()
    {
        foreach (var type in types.Values)
        {
            var files = VisibleUses(type.Model.Type)
                .Where(use => use.IsInTest)
                .Select(use => sources.Find(use.Syntax.SyntaxTree));
            foreach (var file in files.OfType<SourceFile>().Distinct().Where(file => file.Exclusion is null))
                type.Refusal ??= RuntimeReference.Missing(file);
        }
    }

    /// <summary>The types whose Equals is spelled out as rules, by their keys.</summary>
    private Dictionary<string, INamedTypeSymbol> Spelled()
    {
        var spelled = new Dictionary<string, INamedTypeSymbol>();
        var open = new Queue<INamedTypeSymbol>(Movable.Select(type => type.Model.Type));
        while (open.Count > 0)
        {
            var type = open.Dequeue();
            if (spelled.ContainsKey(Equalities.Key(type)))
                continue;

            // The tests of a type whose Equals asks this one depend on it as much.
            spelled[Equalities.Key(type)] = type;
            foreach (var use in VisibleUses(type).Where(IsInEqualsOfOtherType))
                open.Enqueue(use.Owner.ContainingType);
        }

        return spelled;
    }

    // Rules for a designed type would be exact too, but long, and nobody has asked for them.
    private bool IsInEqualsOfOtherType(EqualityUse use) =>
        proof is null
        && use.Owner is IMethodSymbol { Name: nameof(Equals), ContainingType: var outer }
        && !types.ContainsKey(Equalities.Key(outer))
        && outer.IsDto()
        && equalities.Of(outer)?.IsUnderstood == true;

    private bool IgnoresMeasuredTimes(ITypeSymbol type) =>
        types.TryGetValue(Equalities.Key(type), out var moved)
        && moved.Findings.Exists(finding => finding.Diagnostic.Id == RuleCatalog.MeasuredMember.Id);

    /// <summary>Takes in each test that can be rewritten, in the order of the code.</summary>
    private void Rewrite()
    {
        var spelled = Spelled();
        var converted = new ConvertedTypes(
            equalities,
            type => spelled.ContainsKey(Equalities.Key(type)),
            IgnoresMeasuredTimes
        );
        var candidates = spelled
            .SelectMany(type => VisibleUses(type.Value), (type, use) => (type.Key, Use: use))
            .Where(test => test.Use.IsInTest)
            .OrderBy(test => test.Use.Syntax.SyntaxTree.FilePath, StringComparer.Ordinal)
            .ThenBy(test => test.Use.Syntax.SpanStart);
        foreach (var (key, use) in candidates)
        {
            if (!tests.TryRewrite(use, converted))
                continue;

            proof?.AddRewrite(key, use, tests.Rewrites);

            // The test of an outer type is rewritten for the sake of them all.
            foreach (var type in types.TryGetValue(key, out var own) ? [own] : types.Values.ToList())
                type.HasRewrites = true;
        }
    }
}
