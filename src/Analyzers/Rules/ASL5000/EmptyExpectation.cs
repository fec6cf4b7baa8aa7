using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5012: a check looks for an empty text in a text, or for no items in a collection.</summary>
internal sealed class EmptyExpectation() : Rule<Assertion>(RuleCatalog.EmptyExpectation)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var check = assertion.Meaning;
        if (check is not { Negated: false, Actual.Type: { } actual, Expected: { } expected })
            return [];

        var reason = check.Kind switch
        {
            _ when check.SeeksText && SureValue.IsEmptyText(expected) => "Every text holds the empty text",
            AssertionKind.Includes when actual.IsCollection() && HasNoItems(expected) =>
                "The expected collection is empty and further items are allowed",
            _ => null,
        };
        return reason is null || ExpectedFailure.Surrounds(check.Call) ? [] : [Report(check.Call, reason)];
    }

    private static bool HasNoItems(IOperation expected) =>
        SureValue.SoleOrigin(expected) is { } value && Sequences.MakesEmpty(value.AsWritten());
}
