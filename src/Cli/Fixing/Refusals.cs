using AssertLint.CodeFixes.Editing;

namespace AssertLint.Cli.Fixing;

/// <summary>What the rounds so far have learnt of the findings that were not fixed.</summary>
internal sealed class Refusals
{
    private readonly Dictionary<FindingKey, Refusal> refusals = [];
    private readonly HashSet<FindingKey> final = [];

    // A plan for several findings that failed is made again in halves, each known by a number.
    private readonly Dictionary<FindingKey, int> batches = [];
    private int lastBatch;

    public IEnumerable<FindingKey> Keys => refusals.Keys;

    /// <summary>Whether a plan for several findings has failed, and was made again in parts.</summary>
    public bool HasSplitAny { get; private set; }

    /// <summary>For a new start, in which only the fixes that have failed on their own are not tried again.</summary>
    public Refusals OnlyFinal()
    {
        var next = new Refusals();
        foreach (var key in final)
        {
            next.final.Add(key);
            next.refusals[key] = refusals[key];
        }

        return next;
    }

    public string? ReasonFor(Finding finding) => refusals.GetValueOrDefault(FindingKey.Of(finding))?.Reason;

    /// <summary>The finding's last plan, if its own fix declined it.</summary>
    public Plan? PlanOf(Finding finding) => refusals.GetValueOrDefault(FindingKey.Of(finding))?.Plan;

    /// <summary>Whether the finding has a fix, which was left out only because it is a judgement.</summary>
    public bool IsWithheld(Finding finding) => refusals.GetValueOrDefault(FindingKey.Of(finding))?.IsJudgement == true;

    /// <summary>Whether the finding's fix has failed on its own, so that it is not tried again.</summary>
    public bool IsFinal(Finding finding) => final.Contains(FindingKey.Of(finding));

    /// <summary>Findings with the same number are planned together.</summary>
    public int BatchOf(Finding finding) => batches.GetValueOrDefault(FindingKey.Of(finding));

    /// <summary>Keeps the reason of a plan that was declined. A later round plans its findings again.</summary>
    public void Remember(Plan plan)
    {
        if (plan.Reason is null)
            return;

        foreach (var finding in plan.Findings)
            refusals[FindingKey.Of(finding)] = new Refusal(plan.Reason, plan);
    }

    /// <summary>Leaves out a judgement that nobody has asked for.</summary>
    public void Withhold(Plan plan)
    {
        var reason = plan.Doubt is { } doubt ? $"its fix is a judgement, as {doubt}" : "its fix is a judgement";
        plan.Decline(reason);
        foreach (var finding in plan.Findings)
            refusals[FindingKey.Of(finding)] = new Refusal(reason, Plan: null, IsJudgement: true);
    }

    /// <summary>Drops a plan that has failed. If it has several findings, each half gets another try.</summary>
    public void Reject(Plan plan, string reason)
    {
        var keys = plan.Findings.Select(FindingKey.Of).Distinct().ToList();
        foreach (var half in keys.Chunk((keys.Count + 1) / 2))
        {
            lastBatch++;
            foreach (var key in half)
            {
                batches[key] = lastBatch;
                refusals[key] = new Refusal(reason, Plan: null);
            }
        }

        if (keys is [var only])
            final.Add(only);
        else
            HasSplitAny = true;
    }

    private sealed record Refusal(string Reason, Plan? Plan, bool IsJudgement = false);
}
