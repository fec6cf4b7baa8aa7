using AssertLint.Engine.Sequences;
using AssertLint.Reporting;
using AssertLint.Values;

namespace AssertLint;

/// <summary>Matches a collection that has one item for each pattern.</summary>
public sealed class CollectionMatcher : Matcher
{
    private readonly object?[] patterns;
    private readonly bool isSet;

    internal CollectionMatcher(object?[] patterns, bool isSet = false) =>
        (this.patterns, this.isSet) = (patterns, isSet);

    /// <inheritdoc/>
    protected override string Description => Printer.PrintAll(patterns);

    /// <summary>Lets the items come in any order.</summary>
    public Matcher InAnyOrder() =>
        Matchers.OnItems(
            () => Description + " in any order",
            (items, context) =>
                new UnorderedMatch(items, Items.Of(patterns), context.PatternScope, context).Match(allowsMore: false)
        );

    /// <inheritdoc/>
    protected override bool Test(object? actual, MatchContext context) =>
        context.Matches(actual, isSet ? InAnyOrder() : patterns);
}
