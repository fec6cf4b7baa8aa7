using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Why no assertion on a pattern can take another's place, whatever the pattern. Each is a clause.</summary>
internal static class Obstacles
{
    /// <summary>The obstacle to a rewrite whose aim is to read better, and so to end in <c>Expect.That</c>.</summary>
    /// <param name="assertion">The assertion.</param>
    /// <param name="actual">The value that the new assertion checks.</param>
    /// <param name="file">The assertion's file.</param>
    /// <param name="laterFrom">The end of the code that is replaced, where that is more than the assertion.</param>
    public static string? Of(Assertion assertion, IOperation actual, SourceFile file, int laterFrom = 0)
    {
        if (InLibraryWords(assertion, actual, file, laterFrom) is { } obstacle)
            return obstacle;

        var isWatched = FailureRoutes.Of(assertion, file) == FailureRoute.Watched;
        return isWatched ? "other code may act on the kind of its failure" : null;
    }

    /// <summary>The obstacle that remains where the library itself asserts that the pattern matches.</summary>
    public static string? InLibraryWords(Assertion assertion, IOperation actual, SourceFile file, int laterFrom = 0) =>
        assertion.IsChained
            ? "the assertion is part of a chain, or its result is used"
            : OfStatement(assertion, actual, file, laterFrom);

    /// <summary>The obstacle that remains where the assertion is also made a statement of its own.</summary>
    public static string? OfStatement(Assertion assertion, IOperation actual, SourceFile file, int laterFrom = 0)
    {
        if (Awaits.IsMissing(assertion))
            return "the assertion is never awaited, and so checks nothing";

        if (Expectation.TriviaInside(assertion.Whole.Syntax).Any(trivia => trivia.IsDirective))
            return "the assertion holds a directive";

        if (FailureRoutes.Of(assertion, file) == FailureRoute.Caught)
            return "the test catches the assertion's own exception";

        if (Mentions.AnyInSight(assertion.Library.SettingsOf(assertion), assertion.Compilation))
            return "the project changes how the library compares";

        if (LaterCode.LeansOn(assertion, actual, laterFrom))
            return "later code relies on this assertion to rule out null";

        return null;
    }
}
