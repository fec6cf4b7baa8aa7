namespace AssertLint.Analyzers.Libraries;

/// <summary>What an assertion says of its actual value. Each kind can be negated.</summary>
internal enum AssertionKind
{
    /// <summary>Something that no table lists. Whether it is negated goes by its words.</summary>
    Other,

    /// <summary>It fails whenever it is reached, as <c>Assert.Fail</c> and <c>Assert.True(false)</c> do.</summary>
    Fail,

    /// <summary>It only marks a place as good, as <c>Assert.Pass</c> and <c>Assert.True(true)</c> do.</summary>
    Pass,

    /// <summary>It may end the test without a verdict.</summary>
    Skip,
    Throws,

    /// <summary>Two values are equal. The semantics say whether collections go by their items.</summary>
    Equal,

    /// <summary>Two references are one object.</summary>
    Same,
    Null,

    /// <summary>A condition holds, or when negated is false. A null <c>bool?</c> fails both ways.</summary>
    True,

    /// <summary>Two collections have equal items in order. The semantics may free sets and dictionaries.</summary>
    SequenceEqual,

    /// <summary>Two collections have equal items in any order.</summary>
    SameItems,

    /// <summary>A collection has an item that equals the expected one.</summary>
    Contains,

    /// <summary>Two object graphs are alike member by member, as in <c>BeEquivalentTo</c>.</summary>
    Equivalent,

    /// <summary>A collection has an item that is <see cref="Equivalent"/> to the expected one.</summary>
    ContainsEquivalent,

    /// <summary><c>Equals</c> or <c>ReferenceEquals</c> called on the library itself, which compares nothing.</summary>
    Mistaken,

    /// <summary>A collection has the expected items, and may have more.</summary>
    Includes,

    /// <summary>A dictionary has the expected value under some key.</summary>
    ValueForKey,

    /// <summary>A collection or a text has nothing in it.</summary>
    Empty,

    /// <summary>A collection has as many items as expected, or one if no number is given.</summary>
    Count,
    CountAtLeast,

    /// <summary>The expected function is true of some item.</summary>
    AnyItem,

    /// <summary>Each item meets what is expected. An empty collection passes.</summary>
    EveryItem,
    GreaterThan,
    AtLeast,
    LessThan,
    AtMost,

    /// <summary>The value lies between two limits, or on one.</summary>
    InRange,

    /// <summary>A time is near the expected one.</summary>
    CloseInTime,
    HasSubstring,
    StartsWith,
    EndsWith,

    /// <summary>A regular expression is found somewhere in the text.</summary>
    MatchesRegex,
}
