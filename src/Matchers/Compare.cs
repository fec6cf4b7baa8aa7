using System.Diagnostics.CodeAnalysis;
using AssertLint.Engine.Policies;

namespace AssertLint;

/// <summary>Comparison as a function: it returns what differs, and throws nothing for a mismatch.</summary>
[RequiresUnreferencedCode(Trimming.Warning)]
public static class Compare
{
    /// <summary>Compares every member, at any depth.</summary>
    public static MatchResult All(object? actual, object? expected, params MatchRules[] rules) =>
        Matchers.IsEquivalentTo(expected, rules).Match(actual);

    /// <summary>Compares the members that are not null in <paramref name="expected"/>, at any depth.</summary>
    public static MatchResult Specified(object? actual, object? expected, params MatchRules[] rules) =>
        new EquivalenceMatcher(expected, MatchRules.Combine(rules), Leniency.SkipsNulls).Match(actual);
}
