using System.Collections;
using System.Runtime.CompilerServices;
using AssertLint.Families;
using AssertLint.Reporting;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>
    /// A collection whose items are in order. Equal items may follow each other, and null is the least.
    /// </summary>
    /// <param name="descending">Whether the greatest comes first.</param>
    /// <param name="comparer">Orders the items. Without one, strings are compared ordinally.</param>
    public static Matcher IsSorted(bool descending = false, IComparer? comparer = null) =>
        new SortedMatcher(descending, comparer);

    /// <summary>
    /// A collection of <typeparamref name="T"/> whose keys are in order, as for <see cref="IsSorted"/>.
    /// </summary>
    /// <param name="key">Gives an item's key, or a tuple of keys. It is never given null.</param>
    /// <param name="descending">Whether the greatest comes first.</param>
    /// <param name="comparer">Orders the keys. Without one, strings are compared ordinally.</param>
    /// <param name="description">The text of <paramref name="key"/>, which the compiler fills in.</param>
    public static Matcher IsSortedBy<T>(
        Func<T, object?> key,
        bool descending = false,
        IComparer? comparer = null,
        [CallerArgumentExpression(nameof(key))] string? description = null
    )
    {
        Require.NotNull(key);
        return new SortedMatcher(descending, comparer)
        {
            Key = new(typeof(T), item => key((T)item), FailureMessage.Shorten(description ?? "a key")),
        };
    }
}
