using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Tries each set of rules once in a project, however many comparisons want it.</summary>
internal sealed class RuleCache
{
    private readonly Dictionary<(Compilation, string Key), PreparedRules> known = [];

    /// <summary>The simplest rules that meet the request, for a comparison at the given place.</summary>
    public PreparedRules Simplest(
        SourceFile file,
        SyntaxNode place,
        RuleRequest request,
        ConvertedTypes converted,
        bool canBeLike
    )
    {
        var rules = Try(request);

        // Rules that are the same from both sides are shared by all libraries.
        if (!rules.Draft.IsDirected)
            rules = Try(rules.Request with { Asks = EqualitySemantics.AsksExpected });

        if (canBeLike && rules.Draft.SuitsIsLike)
            rules = Try(rules.Request with { IsLike = true });

        if (rules is { Refusal: null, HasAny: true } && RuleStore.OutermostType(place) is null)
            return rules with { Refusal = "there is no class to hold its rules" };

        return rules;

        PreparedRules Try(RuleRequest wanted)
        {
            var key = (file.Model.Compilation, wanted.Key);
            if (!known.ContainsKey(key))
                known[key] = new PreparedRules(RuleWriter.Write(wanted, converted, Plan.Scratch(file), place));

            return known[key];
        }
    }
}
