using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Tries each set of rules once in a project, however many comparisons want it.</summary>
internal sealed class RuleTrials
{
    private readonly Dictionary<(Compilation, string Key), TriedRules> known = [];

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
            if (!known.ContainsKey(key))
                known[key] = new TriedRules(RuleWriter.Write(wanted, subjects, Plan.Scratch(file), place));

            return known[key];
        }
    }
}
