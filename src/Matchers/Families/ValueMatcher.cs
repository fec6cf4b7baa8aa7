using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint.Families;

/// <summary>A matcher made of a description and a test.</summary>
/// <param name="describe">Runs only when a message is written.</param>
/// <param name="test">Decides on a value.</param>
/// <param name="opensJson">Whether the test is given what a JSON element holds, in place of the element.</param>
internal sealed class ValueMatcher(Func<string> describe, Func<object?, MatchContext, bool> test, bool opensJson = true)
    : Matcher
{
    public ValueMatcher(string description, Func<object?, MatchContext, bool> test, bool opensJson = true)
        : this(() => description, test, opensJson) { }

    public ValueMatcher(string description, Func<object?, bool> test)
        : this(() => description, (actual, _) => test(actual)) { }

    protected override string Description => describe();

    /// <summary>Runs a test on a value, or on what it holds if it is JSON.</summary>
    public static bool Opened(object? actual, MatchContext context, Func<object?, MatchContext, bool> test)
    {
        if (actual is null || Shape.Of(actual).Kind != Kind.Json)
            return test(actual, context);

        var wasInJson = context.InJson;
        context.InJson = true;
        var matches = test(JsonValues.Open(actual), context);
        context.InJson = wasInJson;
        return matches;
    }

    protected override bool Test(object? actual, MatchContext context) =>
        opensJson ? Opened(actual, context, test) : test(actual, context);
}
