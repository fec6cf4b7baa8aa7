using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5004: a chain ends with the call that only begins a check, as in <c>x.Should();</c>.</summary>
internal sealed class UnfinishedCheck() : Rule<DroppedCall>(RuleCatalog.UnfinishedCheck)
{
    public override IEnumerable<Diagnostic> Check(DroppedCall dropped)
    {
        if (dropped.Library is not { } library || !library.OnlyBegins(dropped.Method))
            return [];

        if (ExpectedFailure.Surrounds(dropped.Call))
            return [];

        if (library is MockLibrary { QueuesMatchers: true } && IsFinishedByLaterCall(dropped))
            return [];

        return [Report(dropped.Value, $"Nothing follows '{dropped.Method.Name}'")];
    }

    // Where a description is a real call, the mock takes its next call for the rest of the check, in any statement.
    private static bool IsFinishedByLaterCall(DroppedCall dropped)
    {
        if (Chain.Previous(dropped.Call) is not { Syntax: var mock })
            return false;

        return dropped
            .Body.Descendants()
            .Where(use => use.Syntax.SpanStart > dropped.Value.Syntax.Span.End)
            .Where(use => Chain.SymbolOf(use) is { } member && MockLibrary.Of(member) is null)
            .Any(use => Chain.Previous(use) is { } receiver && SyntaxFactory.AreEquivalent(receiver.Syntax, mock));
    }
}
