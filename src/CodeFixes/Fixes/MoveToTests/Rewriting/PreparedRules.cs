using AssertLint.Analyzers.Models.Patterns;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Expectations.RuleWriting;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Rules that were written on trial, to learn what they say and whether they can be written at all.</summary>
internal sealed record PreparedRules(RuleDraft Draft)
{
    public RuleRequest Request => Draft.Request;

    /// <summary>Why they cannot be written, if that is so.</summary>
    public string? Refusal { get; init; } = Draft.Editor.Plan.Reason;

    /// <summary>False where the runtime's own way of comparing says all that the Equals did.</summary>
    public bool HasAny => Draft.Chains.Count > 0;

    /// <summary>The rules as an <c>IEqualityComparer</c> of the type, given their name if there are any.</summary>
    public static string Comparer(ITypeSymbol type, string? name, Names names) =>
        name is null
            ? $"{names.Runtime("MatchRules")}.For<{names.Type(type)}>().ToComparer()"
            : $"{name}.ToComparer<{names.Type(type)}>()";

    /// <summary>The matcher that compares with expected under these rules, given their name if there are any.</summary>
    public MatcherCall Equivalence(Pattern expected, string? name) =>
        new(
            Request.IsLike ? "IsLike" : "IsEquivalentTo",
            name is null ? [expected] : [expected, new CodePattern(name)]
        );
}
