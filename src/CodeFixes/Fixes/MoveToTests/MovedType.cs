using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>One type whose Equals is to move, and what stands in its way.</summary>
/// <param name="model">Its equality.</param>
/// <param name="proof">What it takes for its Equals to go.</param>
internal sealed class MovedType(EqualityModel model, RequiredProof proof)
{
    private const int MostShown = 3;

    public EqualityModel Model => model;

    public string Key => Equalities.Key(model.Type);

    public List<Finding> Findings { get; } = [];

    public Deletion Deletion { get; } = new(model);

    /// <summary>Why nothing at all is done for it.</summary>
    public string? Refusal { get; set; } = RefusalOf(model);

    /// <summary>The reasons for its Equals to stay.</summary>
    public List<Holder> Holders { get; } = [];

    public bool HasRewrites { get; set; }

    /// <summary>Whether a test project uses the type, so that a run of the tests says something of it.</summary>
    public bool IsKnownToTests { get; set; }

    /// <summary>The members that tests set and Equals passes over. Only a retirement looks for them.</summary>
    public List<UncomparedMember> Uncompared { get; set; } = [];

    /// <summary>Whether its Equals weakens the tests, which then gain from a rewrite even if it stays.</summary>
    public bool HasDefect => Findings.Exists(finding => finding.Diagnostic.Id != RuleCatalog.EqualsForTests.Id);

    public bool KeepsEquals => Refusal is not null || Holders.Exists(Holds);

    /// <summary>The places that keep its Equals. Where some are sure to need it, the others add nothing.</summary>
    public List<Holder> Strongest => Holders.FindAll(holder => holder.Certainty == Certainty);

    /// <summary>The places that may compare it.</summary>
    public IEnumerable<Holder> Doubts => Holders.Where(holder => holder.Certainty == Certainty.MayCompare);

    /// <summary>The libraries and constructs to which the analysis has lost its values.</summary>
    public IEnumerable<string> LostTo => Holders.Select(holder => holder.LostTo).OfType<string>().Distinct();

    /// <summary>Whether no use was found, and it stays only because no test could show one.</summary>
    public bool StaysUntested => Refusal is null && KeepsEquals && Certainty == Certainty.Lost && !HasEvidence;

    /// <summary>Says that it keeps its Equals, and why.</summary>
    public string Kept
    {
        get
        {
            var condition = Certainty switch
            {
                Certainty.Compares => "",
                Certainty.MayCompare => ", which only an unsafe fix deletes",
                _ when StaysUntested => $", which no test uses and only 'assertlint retire --type {Name}' deletes",
                _ => ", which only 'assertlint retire' or the action \"Retire Equals\" deletes",
            };
            return $"'{Name}' keeps its Equals{condition}: {Listed(Strongest)}";
        }
    }

    /// <summary>Says that it loses an Equals which may be in use.</summary>
    public string Risked => $"'{Name}' loses its Equals, though {Listed([.. Doubts])}";

    /// <summary>Says that it loses an Equals for which no use was found, and where the search ended.</summary>
    public string Unproved =>
        $"Nothing was found to compare '{Name}', but its values cannot be followed into {string.Join(", ", LostTo)}";

    private string Name => model.Type.Name;

    private Certainty Certainty => Holders.Select(holder => holder.Certainty).DefaultIfEmpty().Max();

    // An Equals that no test uses was written for some other reason, unless the user says that it can go.
    private bool HasEvidence => IsKnownToTests || Findings.Exists(Candidate.IsNamedIn);

    /// <summary>Why no rules can stand for this equality, if that is so. The type's own source tells.</summary>
    public static string? RefusalOf(EqualityModel model)
    {
        if (model.Methods.Primary.IsStatic)
            return "the type has an operator, but no Equals to move";

        if (model.Type.IsCollection())
            return "the type is a collection, whose Equals most libraries never ask";

        var hidden = model.Reads.FirstOrDefault(member => !member.IsPublicState());
        return hidden is null ? null : $"Equals reads '{hidden.Name}', which no public member shows";
    }

    private bool Holds(Holder holder) =>
        holder.Certainty switch
        {
            Certainty.Lost when proof == RequiredProof.NoUseFound => !HasEvidence,
            Certainty.Lost or Certainty.MayCompare => proof != RequiredProof.NoSureUse,
            _ => true,
        };

    private static string Listed(List<Holder> holders) =>
        FirstFew(holders.GroupBy(holder => holder.Reason, holder => holder.Where, WithPlaces), "; ");

    private static string FirstFew(IEnumerable<string> items, string separator)
    {
        var all = items.ToList();
        var shown = string.Join(separator, all.Take(MostShown));
        return all.Count > MostShown ? $"{shown}{separator}and {all.Count - MostShown} more" : shown;
    }

    private static string WithPlaces(string reason, IEnumerable<string?> places)
    {
        var shown = FirstFew(places.OfType<string>().Distinct(), ", ");
        return shown.Length > 0 ? $"{reason} at {shown}" : reason;
    }
}
