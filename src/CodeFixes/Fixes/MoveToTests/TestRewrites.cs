using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;
using AssertLint.CodeFixes.Usage;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>
/// The assertions and mock arguments that a move has tried to rewrite. Each is tried once, however many operands it
/// has and however many target frameworks share its file.
/// </summary>
internal sealed class TestRewrites(Sources sources, bool isAskedFor)
{
    private readonly Dictionary<(string Path, TextSpan Span), string?> refusals = [];

    public Rewrites Rewrites { get; } = new() { SplitsChains = isAskedFor };

    /// <summary>Whether the test gets an edit. An argument that turns out to be a matcher needs none.</summary>
    public bool TryRewrite(EqualityUse use, ConvertedTypes converted)
    {
        if (sources.Find(use.Syntax.SyntaxTree) is not { } file)
            return false;

        if (use.Mock is { } mock && ArgumentSource.Of(mock.Argument, mock.Call, file) == ArgumentKinds.Matcher)
        {
            refusals[PlaceOf(use)] = null;
            return false;
        }

        if (!refusals.ContainsKey(PlaceOf(use)))
            refusals[PlaceOf(use)] = file.Exclusion ?? RuntimeReference.Missing(file) ?? TryAdd(use, file, converted);

        return IsRewritten(use);
    }

    /// <summary>Whether the test no longer asks the Equals of the types that it shows.</summary>
    public bool IsRewritten(EqualityUse use) =>
        use.IsInTest && refusals.TryGetValue(PlaceOf(use), out var refusal) && refusal is null;

    /// <summary>Whether the use is of the value that the new check holds against a pattern.</summary>
    public static bool IsOfCheckedValue(EqualityUse use) =>
        use.IsOfActual != (use.Assertion is { } assertion && EqualsAssertion.IsWrittenSwapped(assertion));

    /// <summary>Why the test stays as it is, if it was tried.</summary>
    public string? RefusalOf(EqualityUse use) =>
        use.IsInTest && refusals.TryGetValue(PlaceOf(use), out var refusal) ? refusal : null;

    private string? TryAdd(EqualityUse use, SourceFile file, ConvertedTypes converted) =>
        use.Assertion is { } assertion
            ? Rewrites.TryAdd(file, assertion, converted)
            : Rewrites.TryAdd(file, use.Mock!, converted);

    private static (string Path, TextSpan Span) PlaceOf(EqualityUse use) =>
        (use.Syntax.SyntaxTree.FilePath, use.Syntax.Span);
}
