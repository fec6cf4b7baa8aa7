using AssertLint.Engine;
using AssertLint.Families;
using AssertLint.Reporting;

namespace AssertLint;

/// <summary>
/// Accepts some values and refuses others. To write one, override <see cref="Test"/> and <see cref="Description"/>.
/// </summary>
public abstract class Matcher
{
    /// <summary>What the matcher accepts, in words that can follow "expected": <c>an even number</c>.</summary>
    /// <remarks>By default it is the name of the class, and the values of its fields.</remarks>
    protected virtual string Description => Printer.PrintFields(this);

    /// <summary>Both must match. The right one is asked only if the left one does.</summary>
    public static Matcher operator &(Matcher left, Matcher right) =>
        new Junction(Require.NotNull(left), right, needsBoth: true);

    /// <summary>The matcher and the pattern must match.</summary>
    public static Matcher operator &(Matcher left, object pattern) =>
        new Junction(Require.NotNull(left), pattern, needsBoth: true);

    /// <summary>Either must match. A null on the right is the pattern null.</summary>
    public static Matcher operator |(Matcher left, Matcher right) =>
        new Junction(Require.NotNull(left), right, needsBoth: false);

    /// <summary>The matcher or the pattern must match.</summary>
    public static Matcher operator |(Matcher left, object pattern) =>
        new Junction(Require.NotNull(left), pattern, needsBoth: false);

    /// <summary>Matches whatever the matcher refuses, null and values of other types too.</summary>
    public static Matcher operator !(Matcher matcher) => new Negation(Require.NotNull(matcher));

    /// <summary>Whether the value matches.</summary>
    public static bool operator ==(Matcher? matcher, object? actual) => matcher?.Matches(actual) ?? actual is null;

    /// <summary>Whether the value does not match.</summary>
    public static bool operator !=(Matcher? matcher, object? actual) => !(matcher == actual);

    /// <summary>Whether the value matches.</summary>
    public static bool operator ==(object? actual, Matcher? matcher) => matcher == actual;

    /// <summary>Whether the value does not match.</summary>
    public static bool operator !=(object? actual, Matcher? matcher) => !(matcher == actual);

    /// <summary>Whether they are one object, so that a matcher can be tested for null.</summary>
    public static bool operator ==(Matcher? left, Matcher? right) => ReferenceEquals(left, right);

    /// <summary>Whether they are two objects.</summary>
    public static bool operator !=(Matcher? left, Matcher? right) => !ReferenceEquals(left, right);

    /// <summary>Whether the value matches.</summary>
    public bool Matches(object? actual) => MatchRunner.Test(actual, this);

    /// <summary>Whether the value matches, and if not, why.</summary>
    public MatchResult Match(object? actual) => MatchRunner.Explain(actual, this, subject: null);

    /// <summary>
    /// The same matcher, which also keeps the value that it matched once the whole match has succeeded.
    /// </summary>
    public Matcher Capture(out Captured captured)
    {
        captured = new Captured();
        return new Capturing(this, captured);
    }

    /// <summary>
    /// Stands for a value in a typed pattern:
    /// <c>HasMembers(() =&gt; new Order { Total = IsPositive().As&lt;decimal&gt;() })</c>.
    /// </summary>
    /// <exception cref="InvalidOperationException">It is run. A typed pattern only reads it.</exception>
    public T As<T>() =>
        throw new InvalidOperationException(
            $"As<{TypeNames.Of(typeof(T))}>() was run for the matcher \"{this}\". "
                + "It works only as a whole member, argument or item of a typed pattern, "
                + "as in HasMembers(() => new Order { Id = IsPositive().As<int>() })."
        );

    /// <summary>What the matcher accepts.</summary>
    public override string ToString() => Description;

    /// <summary>Whether the value matches. Another matcher is equal only if it is this one.</summary>
#pragma warning disable CA1725 // The argument is a value under test, and is named so.
    public sealed override bool Equals(object? actual) =>
        actual is Matcher ? ReferenceEquals(this, actual) : Matches(actual);
#pragma warning restore CA1725

    /// <summary>A constant, as a matcher equals values of many hash codes.</summary>
    public sealed override int GetHashCode() => 0;

    internal bool Accepts(object? actual, MatchContext context) => Test(actual, context);

    /// <summary>Decides on one value. It returns false for null or a wrong type, and does not throw.</summary>
    /// <param name="actual">The value.</param>
    /// <param name="context">
    /// Matches parts of the value against nested patterns, and reports them by their path.
    /// </param>
    protected abstract bool Test(object? actual, MatchContext context);
}
