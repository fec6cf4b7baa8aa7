using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3001: the assertion takes any two objects, so it compiles with two that cannot be equal.</summary>
internal sealed class NeverEqual() : Rule<Assertion>(RuleCatalog.NeverEqual)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        if (assertion is not { IsPlain: true, ComparedTypes: ({ } actual, { } expected) })
            return [];

        // These go by members, so the types may differ.
        if (assertion.Kind is AssertionKind.Equivalent or AssertionKind.ContainsEquivalent)
            return [];

        if (new LibraryEquality(assertion.Semantics, assertion.Compilation).MayEquate(actual, expected))
            return [];

        if (assertion.TestsEqualityItself() || ExpectedFailure.Surrounds(assertion.Call))
            return [];

        // A test of a hand-written Equals hands it a foreign value to see it refused.
        var lacksAwait = actual.IsTaskWithResult() || expected.IsTaskWithResult();
        var asksOwnEquals = actual.HasHandWrittenEquals() || expected.HasHandWrittenEquals();
        if (assertion.Negated && asksOwnEquals && !lacksAwait)
            return [];

        var isOfLists = assertion.Kind is AssertionKind.SequenceEqual or AssertionKind.SameItems;
        var outcome = (isOfLists, assertion.Negated) switch
        {
            (true, true) => "passes unless both collections are empty",
            (true, false) => "fails unless both collections are empty",
            (false, true) => "checks nothing",
            (false, false) => "always fails",
        };
        var cause = lacksAwait ? "; an await is missing" : "";
        return [Report(assertion.Call, actual.Shown(), expected.Shown(), outcome, cause)];
    }
}
