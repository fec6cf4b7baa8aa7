using System.Globalization;
using AssertLint.Analyzers.Catalog;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.ASL3000;
using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Cli.Fixing;

/// <summary>
/// Applies fixes in memory, round by round, until nothing changes. A round plans the fix of every finding, drops the
/// plans that must not be applied, and applies as many of the others as compile cleanly.
/// </summary>
internal sealed class FixLoop
{
    private const int MostRounds = 200;

    private readonly CancellationToken cancellation;
    private readonly Omissions omissions;
    private readonly Refusals refusals;
    private readonly List<(string Text, string? Topic)> notes = [];

    private FixLoop(SolutionAnalysis analysis, Omissions omissions, Refusals refusals, CancellationToken cancellation)
    {
        Start = analysis;
        Analysis = analysis;
        this.omissions = omissions;
        this.refusals = refusals;
        this.cancellation = cancellation;
    }

    /// <summary>The solution before any fix.</summary>
    public SolutionAnalysis Start { get; }

    /// <summary>The solution with the fixes so far.</summary>
    public SolutionAnalysis Analysis { get; private set; }

    /// <summary>What the first move has learnt of each finding's type, in the files as they were before any fix.</summary>
    public Dictionary<FindingKey, MovedType> TypesAtStart { get; } = [];

    /// <summary>The moves that were applied.</summary>
    public List<MovePlan> Moves { get; } = [];

    public List<AppliedFix> Applied { get; } = [];

    /// <summary>The files of the projects that now call the matcher runtime.</summary>
    public HashSet<string> RuntimeUsers { get; } = [];

    public static async Task<FixLoop> RunAsync(
        SolutionAnalysis analysis,
        Omissions omissions,
        CancellationToken cancellation
    )
    {
        // A move goes first and alone: it deletes code that other fixes would mend, and rewrites the same assertions.
        var moves = Product.Fixes.Where(fix => fix is MoveToTestsFix).ToList();

        // Of two plans that overlap the earlier wins, and one pattern takes in assertions that others rewrite singly.
        var others = Product.Fixes.Except(moves).OrderByDescending(fix => fix is OnePatternFix).ToList();

        var loop = await new FixLoop(analysis, omissions, new Refusals(), cancellation).MoveAsync(moves);

        // A move that did not compile was made in parts, to find the types at fault. The others belong in one move,
        // in which they share their rules and do not hold each other.
        if (loop.refusals.HasSplitAny && loop.Moves.Count > 1)
            loop = await new FixLoop(analysis, omissions, loop.refusals.OnlyFinal(), cancellation).MoveAsync(moves);

        var onlyMoves = analysis.Selection.Retirement is not null;
        for (var round = 0; !onlyMoves && round < MostRounds && await loop.TryRoundAsync(others); round++)
            await loop.MoveAsync(moves);

        if (!analysis.Selection.TakesJudgements)
            await loop.LookAtUnaskedAsync();

        return loop;
    }

    /// <summary>The findings that are left, each with its reason.</summary>
    public List<ReportedFinding> Remaining(IEnumerable<Finding>? among = null) =>
        ReportedFinding.Distinct(among ?? Analysis.Selected, ReasonFor);

    /// <summary>The findings that are left only because their fix is a judgement.</summary>
    public List<Finding> WithheldJudgements() => [.. Analysis.Selected.Where(refusals.IsWithheld)];

    /// <summary>The types that still have an Equals that a move is meant for.</summary>
    public async Task<List<string>> KeptEqualsAsync()
    {
        var moved = Product.Fixes.OfType<MoveToTestsFix>().SelectMany(fix => fix.FixableDiagnosticIds).ToList();
        var reported = Remaining().Where(finding => moved.Contains(finding.Id));

        // Those rules also report on a test's comparer or helper, whose class has no Equals.
        var candidates = await Retirement.DistinctCandidatesAsync(Analysis, cancellation);
        var withEquals = candidates.Select(one => TypeName.Around(one.Equality.AsDiagnostic(isNamed: false)));
        return [.. reported.Select(finding => TypeName.Around(finding.Diagnostic)).Intersect(withEquals)];
    }

    /// <summary>What to leave out for the same result less some more fixes.</summary>
    public Omissions Without(IEnumerable<AppliedFix> fixes, string reason = "")
    {
        var known = omissions.Known ?? [.. Applied.SelectMany(fix => fix.Keys), .. refusals.Keys];
        return omissions.And(fixes, reason) with { Known = known };
    }

    /// <summary>Why the finding is left.</summary>
    public string ReasonFor(Finding finding)
    {
        if (!Analysis.Compiles(finding.Document.Project))
            return "its project does not compile";

        return omissions.ReasonFor(FindingKey.Of(finding)) ?? refusals.ReasonFor(finding) ?? "it has no automatic fix";
    }

    /// <summary>What a move has learnt of the finding's type, if that is why the finding is left.</summary>
    public MovedType? KeptTypeOf(Finding finding) =>
        refusals.PlanOf(finding) is MovePlan { Topic: not null, Types: [var type] } plan
        && plan.Reason == ReasonFor(finding)
            ? type
            : null;

    /// <summary>The notes of the applied fixes that are about no single Equals.</summary>
    public List<string> GeneralNotes() =>
        [.. notes.Where(note => note.Topic is null).Select(note => note.Text).Distinct()];

    /// <summary>
    /// The notes of the applied fixes, but for those that the reason of a remaining finding repeats with newer line
    /// numbers.
    /// </summary>
    public List<string> Notes()
    {
        var told = Analysis.Selected.Select(finding => refusals.PlanOf(finding)?.Topic).ToHashSet();
        var untold = notes.Where(note => note.Topic is null || !told.Contains(note.Topic));
        return [.. untold.Select(note => note.Text).Distinct()];
    }

    private async Task<FixLoop> MoveAsync(List<Fix> moves)
    {
        var round = 0;
        while (round < MostRounds && await TryRoundAsync(moves))
            round++;

        return this;
    }

    /// <summary>Whether anything was applied, or was learnt that calls for another round.</summary>
    private async Task<bool> TryRoundAsync(List<Fix> fixes)
    {
        var plans = await PlanAsync(fixes, finding => !IsUnasked(finding));
        plans.ForEach(Vet);
        foreach (var type in plans.OfType<MovePlan>().SelectMany(move => move.Types))
            type.Findings.ForEach(finding => TypesAtStart.TryAdd(FindingKey.Of(finding), type));

        var viable = plans.FindAll(plan => plan.IsViable);
        if (viable.Count == 0)
            return false;

        Accept(await AddThoseThatCompileAsync(new Trial(Analysis, Applied: []), viable));
        return true;
    }

    /// <summary>
    /// Learns which of the findings that the rounds passed over have a fix, and why the others have none.
    /// </summary>
    private async Task LookAtUnaskedAsync()
    {
        var plans = await PlanAsync([.. Product.Fixes], IsUnasked);
        plans.ForEach(Vet);
    }

    private bool IsUnasked(Finding finding) => !Analysis.Selection.TakesJudgements && finding.IsAlwaysJudgement();

    /// <summary>Declines a plan that an editor would offer and the tool must not apply, and keeps the reason.</summary>
    private void Vet(Plan plan)
    {
        if (EncodingObjectionTo(plan) is { } objection)
            plan.Decline(objection);

        // A retirement leaves out a type whose move changes a verdict, and goes on with the others.
        if (Analysis.Selection.Retirement is { AcceptsChangedVerdicts: false })
            plan.Kind = FixKind.Exact;

        var isJudgement = plan.IsViable && plan.PromisedKind() == FixKind.Judgement;
        if (isJudgement && !Analysis.Selection.TakesJudgements)
            refusals.Withhold(plan);
        else
            refusals.Remember(plan);
    }

    private async Task<List<Plan>> PlanAsync(List<Fix> fixes, Func<Finding, bool> isWanted)
    {
        var retirement = Analysis.Selection.Retirement;
        var found = retirement is null
            ? Analysis.Asked.SelectMany(FindingsToFix)
            : await retirement.FindingsAsync(Analysis, cancellation);
        var findings = found
            .Where(finding => Analysis.Compiles(finding.Document.Project))
            .Where(finding => Analysis.Selection.Files.Takes(finding.Path))
            .Where(finding => isWanted(finding) && !refusals.IsFinal(finding))
            .Where(finding => omissions.ReasonFor(FindingKey.Of(finding)) is null)
            .ToList();
        var sources = new Sources(Analysis.Solution, cancellation)
        {
            IsUnsafe = Analysis.Selection.IsUnsafe,
            KeepsEquals = Analysis.Selection.KeepsEquals,
            MayEdit = Analysis.Selection.Files.Takes,
            WhyUnwritable = path => Analysis.Loaded.FileAt(path).WhyUnwritable,
            MayAddFiles = DefaultItems.AreCompiledBy,
            Unbuildable = Analysis.Loaded.Target.Unbuildable,
        };
        var title = retirement is null ? null : MoveToTestsFix.RetireTitle;
        var plans = new List<Plan>();
        foreach (var fix in fixes)
        {
            var fixable = findings.Where(finding => fix.FixableDiagnosticIds.Contains(finding.Diagnostic.Id));
            foreach (var batch in fixable.GroupBy(refusals.BatchOf))
                plans.AddRange(await fix.PlanAllAsync(sources, batch, title));
        }

        return plans;
    }

    private IEnumerable<Finding> FindingsToFix(Project project)
    {
        var found = Analysis.Projects[project.Id];
        var ours = found.Ours.Where(Analysis.Selection.Takes);
        var standIns = found.Compiler.Where(Analysis.Selection.StandsIn);
        return ProjectAnalysis.Findings(project, ours.Concat(standIns));
    }

    private string? EncodingObjectionTo(Plan plan)
    {
        var loaded = Analysis.Loaded;
        foreach (var (path, change) in plan.Changes)
        {
            if (loaded.FileAt(path).Encode(change.NewText!) is null)
                return $"the encoding of {Path.GetFileName(path)} cannot hold the new text";
        }

        return null;
    }

    /// <summary>Adds candidates to the accepted plans, and halves them to find those that do not compile.</summary>
    private async Task<Trial> AddThoseThatCompileAsync(Trial accepted, List<Plan> candidates)
    {
        var result = await FixResult.ApplyAsync(Analysis.Solution, [.. accepted.Applied, .. candidates], cancellation);
        var allOverlap = result.Applied.Length == accepted.Applied.Length;
        if (allOverlap)
        {
            // Against no other plan, a plan can only have overlapped itself.
            if (accepted.Applied.IsEmpty)
                candidates.ForEach(plan => refusals.Reject(plan, "its edits overlap"));

            return accepted;
        }

        var after = await Analysis.AfterAsync(result.Solution, cancellation);
        if (CompilerProblems.FirstNew(Analysis, after) is not { } problem)
            return new Trial(after, result.Applied);

        if (candidates is [var guilty])
        {
            var message = problem.GetMessage(CultureInfo.InvariantCulture);
            refusals.Reject(guilty, $"the result would not compile cleanly ({problem.Id}: {message})");
            return accepted;
        }

        var (first, second) = Halves(candidates, problem);
        var withFirst = await AddThoseThatCompileAsync(accepted, first);
        return await AddThoseThatCompileAsync(withFirst, second);
    }

    private static (List<Plan> First, List<Plan> Second) Halves(List<Plan> plans, Diagnostic problem)
    {
        // The plans that edit the file with the problem are the likely ones.
        var file = problem.Location.SourceTree?.FilePath;
        var likely = plans.FindAll(plan => plan.Changes.Any(change => change.Path == file));
        if (likely.Count > 0 && likely.Count < plans.Count)
            return ([.. plans.Except(likely)], likely);

        var middle = plans.Count / 2;
        return (plans[..middle], plans[middle..]);
    }

    private void Accept(Trial trial)
    {
        Analysis = trial.Analysis;
        Moves.AddRange(trial.Applied.OfType<MovePlan>());
        foreach (var plan in trial.Applied)
        {
            Applied.AddRange(AppliedFix.In(plan));
            notes.AddRange(plan.Notes);
            RuntimeUsers.UnionWith(plan.RuntimeUsers.Select(project => project.FilePath!));
        }
    }

    /// <summary>Plans that compile together, and the solution with them.</summary>
    private sealed record Trial(SolutionAnalysis Analysis, ImmutableArray<Plan> Applied);
}
