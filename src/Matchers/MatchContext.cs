using AssertLint.Engine;
using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Values;

namespace AssertLint;

/// <summary>One match in progress. A matcher passes parts of its value to it, and must not keep it.</summary>
public sealed class MatchContext
{
    private const string SequenceLimit =
        "50 million items (50,000,000) from one sequence, or as many as fill a third of the memory";

    private List<Mismatch>? mismatches;
    private List<(Captured Into, object? Value)>? captures;

    internal MatchContext() => Reads = new ReadCache(() => Path.PastLimit(SequenceLimit));

    /// <summary>Whether mismatches are collected. Otherwise the first one ends the match.</summary>
    internal bool Explains { get; set; }

    /// <summary>Whether the value came out of JSON, where a string may spell a date, a Guid or an enum.</summary>
    internal bool InJson { get; set; }

    /// <summary>Whether a <c>Check</c> rule is running, which a message then says.</summary>
    internal bool InCheck { get; set; }

    /// <summary>Whether the value lies in a private field, which no rule can name.</summary>
    internal bool InHiddenField { get; set; }

    /// <summary>The scope in which a matcher's own patterns are read. No rule reaches into it.</summary>
    internal Scope PatternScope { get; set; } = Scope.Plain;

    /// <summary>Whether the current comparison has evaluated a value or a rule.</summary>
    internal bool HasChecked { get; set; }

    internal CurrentPath Path { get; } = new();

    internal VisitedPairs Visits { get; } = new();

    internal ReadCache Reads { get; }

    internal FreshValues FreshValues => field ??= new();

    /// <summary>How many further threads a deep match has moved on to.</summary>
    internal int StackHops { get; set; }

    internal List<Mismatch> Mismatches => mismatches ??= [];

    internal int MismatchCount => mismatches?.Count ?? 0;

    /// <summary>The types whose <c>Check</c> has run.</summary>
    internal HashSet<Type> CheckedTypes => field ??= [];

    /// <summary>Whether a value matches a nested pattern. Mismatches are reported at the matcher's own path.</summary>
    public bool Matches(object? actual, object? pattern)
    {
        var mark = Mark();
        return Patterns.Match(actual, pattern, PatternScope, this) || Forget(mark);
    }

    /// <summary>
    /// Whether a part of the value matches a nested pattern. Mismatches are reported under the part's name.
    /// </summary>
    public bool Matches(object? actual, object? pattern, string name) =>
        Matches(actual, pattern, PathStep.Member(Require.NotNull(name)));

    /// <summary>
    /// Whether an item of the value matches a nested pattern. Mismatches are reported under its index.
    /// </summary>
    public bool Matches(object? actual, object? pattern, int index) => Matches(actual, pattern, PathStep.Item(index));

    internal bool Matches(object? actual, object? pattern, PathStep step)
    {
        var mark = Mark();
        return MatchAt(step, actual, pattern, PatternScope) || Forget(mark);
    }

    internal bool MatchAt(PathStep step, object? actual, object? pattern, Scope scope)
    {
        Path.Enter(step);
        var matches = Patterns.Match(actual, pattern, scope, this);
        Path.Leave();
        return matches;
    }

    /// <summary>Matches without reporting. A failure leaves no trace.</summary>
    internal bool Try(object? actual, object? pattern, Scope? scope = null)
    {
        var mark = Mark();
        var explains = Explains;
        Explains = false;
        var matches = Patterns.Match(actual, pattern, scope ?? PatternScope, this) || Forget(mark);
        Explains = explains;
        return matches;
    }

    internal bool TryAt(PathStep step, object? actual, object? pattern, Scope? scope = null)
    {
        Path.Enter(step);
        var matches = Try(actual, pattern, scope);
        Path.Leave();
        return matches;
    }

    /// <summary>Runs a test with another <see cref="PatternScope"/>.</summary>
    internal bool Within(Scope scope, Func<bool> test)
    {
        var outer = PatternScope;
        PatternScope = scope;
        var matches = test();
        PatternScope = outer;
        return matches;
    }

    /// <summary>Matches with <see cref="InJson"/> set for the while.</summary>
    internal bool MatchAs(bool isJson, object? actual, object? pattern, Scope scope)
    {
        var wasInJson = InJson;
        InJson = isJson;
        var matches = Patterns.Match(actual, pattern, scope, this);
        InJson = wasInJson;
        return matches;
    }

    internal Checkpoint Mark() => new(Visits.Count, captures?.Count ?? 0);

    internal bool HasCapturedSince(Checkpoint mark) => captures?.Count > mark.Captures;

    /// <summary>Drops what was assumed and captured since the mark, and returns false.</summary>
    internal bool Forget(Checkpoint mark)
    {
        Visits.Truncate(mark.Visits);
        captures?.RemoveRange(mark.Captures, captures.Count - mark.Captures);
        return false;
    }

    internal List<Mismatch> TakeMismatches(int from)
    {
        var taken = Mismatches.GetRange(from, Mismatches.Count - from);
        Mismatches.RemoveRange(from, taken.Count);
        return taken;
    }

    internal void Capture(Captured into, object? value) => (captures ??= []).Add((into, value));

    internal void KeepCaptures() => captures?.ForEach(capture => capture.Into.Keep(capture.Value));

    internal Items ItemsOf(object collection) => Reads.ItemsOf(collection);

    /// <summary>Lets go of the user's objects, so that the context can serve another match.</summary>
    internal void Clear()
    {
        mismatches = null;
        captures = null;
        Visits.Clear();
        Reads.Clear();
    }

    internal readonly record struct Checkpoint(int Visits, int Captures);
}
