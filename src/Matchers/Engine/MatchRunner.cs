using AssertLint.Engine.Policies;
using AssertLint.Reporting;

namespace AssertLint.Engine;

/// <summary>A whole match, from a fresh context to its result.</summary>
internal static class MatchRunner
{
    // Taken while in use, as a user's predicate may start a match of its own.
    [ThreadStatic]
    private static MatchContext? spare;

    public static bool Test(object? actual, object? pattern)
    {
        var context = Take(explains: false);
        var matches = Match(actual, pattern, context);
        Return(context);
        return matches;
    }

    public static MatchResult Explain(object? actual, object? pattern, string? subject)
    {
        var context = Take(explains: true);
        if (!Match(actual, pattern, context))
            return Failure(actual, pattern, subject, context);

        Return(context);
        return MatchResult.Success;
    }

    private static bool Match(object? actual, object? pattern, MatchContext context)
    {
        try
        {
            var matches = Patterns.MatchWhole(actual, pattern, Scope.Plain, context);
            if (matches)
                context.KeepCaptures();

            return matches;
        }
        finally
        {
            context.Reads.Stop();
        }
    }

    // The mismatches go on reading from this context, so it is not used again.
    private static MatchResult Failure(object? actual, object? pattern, string? subject, MatchContext context)
    {
        if (context.MismatchCount == 0)
            Fail.Value(actual, pattern, context);

        return new MatchResult(context.Mismatches.AsReadOnly(), FailureMessage.Message(subject, context.Mismatches));
    }

    private static MatchContext Take(bool explains)
    {
        var context = spare ?? new MatchContext();
        spare = null;
        context.Explains = explains;
        return context;
    }

    private static void Return(MatchContext context)
    {
        context.Clear();
        spare = context;
    }
}
