using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Tries each set of rules once in a project, however many comparisons want it.</summary>
internal sealed class RuleTrials
{
    private readonly Dictionary<(Compilation, string Key), (RuleWriter Writer, string? Refusal)> known = [];

    /// <summary>The simplest rules that meet the request, for a comparison at the given place.</summary>
    public TriedRules Simplest(
        SourceFile file,
        SyntaxNode place,
        RuleRequest request,
        Subjects subjects,
        bool canBeLike
    )
    {
        var rules = Try(request);
        if (rules.Writer.MixesFloats)
            rules = Try(request with { FloatsByMember = true });

        // Rules that are the same from both sides are shared by all libraries.
        if (!rules.Writer.IsDirected)
            rules = Try(rules.Request with { Asks = EqualitySemantics.AsksExpected });

        if (canBeLike && rules.Writer.SuitsIsLike)
            rules = Try(rules.Request with { IsLike = true });

        if (rules is { Refusal: null, HasAny: true } && RuleStore.OutermostType(place) is null)
            return rules with { Refusal = "there is no class to hold its rules" };

        return rules;

        TriedRules Try(RuleRequest wanted)
        {
            var key = (file.Model.Compilation, wanted.Key);
            if (!known.TryGetValue(key, out var trial))
            {
                var scratch = Plan.Scratch(file);
                var writer = new RuleWriter(wanted, subjects, scratch, place);
                trial = (writer, scratch.Plan.Reason);
                known[key] = trial;
            }

            return new TriedRules(wanted, subjects, trial.Writer, trial.Refusal);
        }
    }
}
