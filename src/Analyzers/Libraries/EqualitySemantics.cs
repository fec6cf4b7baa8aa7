namespace AssertLint.Analyzers.Libraries;

/// <summary>What makes two values equal for a library. The tests hold each flag against the real one.</summary>
[Flags]
internal enum EqualitySemantics
{
    /// <summary>No Equals is called.</summary>
    None = 0,

    /// <summary><c>expected.Equals(actual)</c> can decide.</summary>
    AsksExpected = 1 << 0,

    /// <summary><c>actual.Equals(expected)</c> can decide.</summary>
    AsksActual = 1 << 1,

    /// <summary><c>IEquatable&lt;T&gt;</c> goes before <c>Equals(object)</c>.</summary>
    Equatable = 1 << 2,

    /// <summary>A <c>CompareTo</c> of zero makes two values equal.</summary>
    Comparable = 1 << 3,

    /// <summary>An object equals itself, whatever its Equals says.</summary>
    SameIsEqual = 1 << 4,

    /// <summary>Numbers of different types are compared by value.</summary>
    WidensNumbers = 1 << 5,

    /// <summary>A <c>char</c> is compared with a number by its code.</summary>
    CharIsNumber = 1 << 6,

    /// <summary>Enumerable values, nested ones too, are compared by their items and not by their Equals.</summary>
    CollectionsByItems = 1 << 7,

    SetsInAnyOrder = 1 << 8,

    DictionariesInAnyOrder = 1 << 9,

    /// <summary>The elements of a tuple are compared in the same way.</summary>
    TuplesByItems = 1 << 10,

    /// <summary>The key and value of a <c>KeyValuePair</c> are compared in the same way.</summary>
    PairsByItems = 1 << 11,

    StreamsByContent = 1 << 12,

    /// <summary>The <c>==</c> or <c>!=</c> in <see cref="Condition.Comparison"/> decides, and nothing else.</summary>
    Operator = 1 << 13,

    /// <summary>Some overloads and versions look for a user's implicit conversion at run time.</summary>
    MayConvert = 1 << 14,

    /// <summary>Of a type that has <c>IEquatable&lt;T&gt;</c>, expected alone is asked.</summary>
    EquatableAsksExpected = 1 << 15,

    /// <summary>Of the items of a collection, the expected ones are asked, whichever side the whole is.</summary>
    ItemsAskExpected = 1 << 16,

    /// <summary>A walk over members leaves a class that overrides Equals by hand to that Equals.</summary>
    OverrideEndsWalk = 1 << 17,

    /// <summary>A walk over members calls Equals on structs, and on nothing else.</summary>
    StructEndsWalk = 1 << 18,

    /// <summary>A null in place of a collection fails the assertion, even where the other side is null too.</summary>
    FailsOnNull = 1 << 19,

    /// <summary>A search reads every item, and never leaves it to a set and its comparer.</summary>
    SearchesItems = 1 << 20,

    /// <summary>Items are paired by their hash codes.</summary>
    PairsByHash = 1 << 21,

    /// <summary>An enum is compared with a number by its value.</summary>
    EnumIsNumber = 1 << 22,
}

internal static class EqualitySemanticsExtensions
{
    /// <summary>Whether any of the flags is set. <c>HasFlag</c> wants all, and boxes on .NET Framework.</summary>
    public static bool Has(this EqualitySemantics semantics, EqualitySemantics flags) => (semantics & flags) != 0;
}
