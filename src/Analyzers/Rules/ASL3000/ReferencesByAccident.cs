using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3002: no result can be the very object that the test has just made.</summary>
internal sealed class ReferencesByAccident() : Rule<Assertion>(RuleCatalog.ReferencesByAccident)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        if (assertion is not { IsPlain: true, Expected: { Type.SpecialType: SpecialType.None } expected })
            return [];

        if (UnequalledPartOf(assertion, expected) is not { } type)
            return [];

        if (assertion.TestsEqualityItself() || ExpectedFailure.Surrounds(assertion.Call))
            return [];

        var inVain = assertion.Kind == AssertionKind.ValueForKey ? "checks only the key" : "checks nothing";
        var outcome = assertion.Negated ? inVain : "always fails";
        var part = Phrases.One(type.Shown());
        return [Report(assertion.Call, "A" + part.Substring(1), outcome)];
    }

    private static ITypeSymbol? UnequalledPartOf(Assertion assertion, IOperation expected)
    {
        var parts = new UnequalledParts(assertion.Semantics, assertion.Compilation);
        var actualType = assertion.ComparedTypes.Actual;
        return assertion.Kind switch
        {
            AssertionKind.Equal => parts.Find(expected, actualType) ?? parts.Find(assertion.Actual, expected.Type),
            AssertionKind.Contains when !MayAskOwnComparer(assertion) => parts.Find(expected, actualType),
            AssertionKind.SequenceEqual or AssertionKind.SameItems => parts.FindAmongItems(expected, actualType),
            AssertionKind.ValueForKey => parts.Find(expected, assertion.Actual.Type?.ValuesType()),
            _ => null,
        };
    }

    // Most libraries leave the search to a set, which answers by the comparer that it was made with.
    private static bool MayAskOwnComparer(Assertion search)
    {
        if (search.Semantics.Has(EqualitySemantics.SearchesItems))
            return false;

        var collection = search.Actual.AsWritten();
        return OwnComparer.Of(collection)
            ?? (collection.Origin().Type is { } type && (type.IsSet() || !IsOfPlatform(type)));
    }

    private static bool IsOfPlatform(ITypeSymbol collection) =>
        collection is IArrayTypeSymbol || collection.IsPlatformType();
}
