using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Rules;
using AssertLint.Values;
using AssertLint.Values.Scalars;

namespace AssertLint;

/// <summary>
/// The rules for one type. Each method returns new rules, and a later rule on a member replaces an earlier one.
/// </summary>
/// <typeparam name="T">The type, at any depth of the compared graph.</typeparam>
public sealed class MatchRules<T> : MatchRules
{
    // A collection may have itself for its items.
    private const int DeepestCollection = 8;

    internal MatchRules(MatchRule[] all)
        : base(all) { }

    /// <summary>Compares these members and those that have a rule of their own, and no others.</summary>
    public MatchRules<T> Only(params Expression<Func<T, object?>>[] members) => With(MatchRuleKind.Only, members);

    /// <summary>Leaves these members out.</summary>
    public MatchRules<T> Ignore(params Expression<Func<T, object?>>[] members) => With(MatchRuleKind.Ignore, members);

    /// <summary>Leaves a member out where expected holds null. A null in actual is never a wildcard.</summary>
    public MatchRules<T> IgnoreWhenExpectedNull(params Expression<Func<T, object?>>[] members) =>
        With(MatchRuleKind.IgnoreWhenExpectedNull, members);

    /// <summary>Holds a member against a pattern, whatever expected has there.</summary>
    public MatchRules<T> Check<TMember>(Expression<Func<T, TMember>> member, object? pattern) =>
        With(On(member, MatchRuleKind.Check) with { Pattern = pattern });

    /// <summary>Holds a member against a predicate, whatever expected has there.</summary>
    public MatchRules<T> Check<TMember>(
        Expression<Func<T, TMember>> member,
        Func<TMember, bool> predicate,
        [CallerArgumentExpression(nameof(predicate))] string? description = null
    )
    {
        // C# picks this overload for Check(x => x.Note, null), which means the pattern null.
        var pattern = predicate is null
            ? null
            : new ValueMatcher(
                Printer.Satisfying(description),
                (actual, _) => predicate((TMember)actual!),
                opensJson: false
            );
        return Check(member, (object?)pattern);
    }

    /// <summary>Compares a member with a comparer.</summary>
    public MatchRules<T> CompareBy<TMember>(Expression<Func<T, TMember>> member, IEqualityComparer<TMember> comparer) =>
        CompareBy(member, Require.NotNull(comparer).Equals, TypeNames.Of(comparer.GetType()));

    /// <summary>
    /// Compares a member with a function, which takes actual and then expected. It is given nulls too.
    /// </summary>
    public MatchRules<T> CompareBy<TMember>(
        Expression<Func<T, TMember>> member,
        Func<TMember, TMember, bool> actualAndExpected,
        [CallerArgumentExpression(nameof(actualAndExpected))] string? description = null
    ) =>
        With(
            On(member, MatchRuleKind.CompareBy) with
            {
                AreEqual = Untyped(actualAndExpected),
                Description = description,
            }
        );

    /// <summary>Lets numbers or times, nullable or in a collection, differ by up to <paramref name="delta"/>.</summary>
    public MatchRules<T> Within<TMember>(Expression<Func<T, TMember>> member, IComparable delta, bool exclusive = false)
    {
        var tolerance = new Tolerance(delta, exclusive, nameof(delta));
        Require.That(
            Suits(tolerance, typeof(TMember), depth: 0),
            $"A tolerance of {Printer.Print(delta)} does not suit a member of type {TypeNames.Of(typeof(TMember))}: "
                + "numbers take a number, and times a TimeSpan.",
            nameof(delta)
        );
        return With(On(member, MatchRuleKind.Within) with { Tolerance = tolerance });
    }

    /// <summary>Lets the items of one collection come in any order.</summary>
    public MatchRules<T> InAnyOrder<TMember>(Expression<Func<T, TMember>> member)
    {
        var type = typeof(TMember).WithoutNullable();
        var shape = Shape.Of(type);
        var mayHaveItems = type == typeof(object) || shape.IsCollection || shape.Kind == Kind.Json;
        Require.That(mayHaveItems, $"{TypeNames.Of(type)} is not a collection.", nameof(member));
        return With(On(member, MatchRuleKind.InAnyOrder));
    }

    /// <summary>Accepts a subclass or a proxy in place of expected's own class.</summary>
    public MatchRules<T> AllowingSubtypes() => With(new MatchRule(Owner, MatchRuleKind.AllowingSubtypes, []));

    /// <summary>Compares the type with its own Equals.</summary>
    public MatchRules<T> UsingEquals() =>
        Using((actual, expected) => EqualityComparer<T>.Default.Equals(expected, actual), "Equals");

    /// <summary>
    /// Compares the type with a function, which takes actual and then expected. It is never given null.
    /// </summary>
    public MatchRules<T> Using(
        Func<T, T, bool> actualAndExpected,
        [CallerArgumentExpression(nameof(actualAndExpected))] string? description = null
    ) =>
        With(
            new MatchRule(Owner, MatchRuleKind.Using, [])
            {
                AreEqual = Untyped(actualAndExpected),
                Description = description,
            }
        );

    /// <inheritdoc cref="MatchRules.ToComparer{T}"/>
    [RequiresUnreferencedCode(Trimming.Warning)]
    public IEqualityComparer<T> ToComparer() => ToComparer<T>();

    private static Type Owner => typeof(T).WithoutNullable();

    private static MatchRule On(LambdaExpression member, MatchRuleKind kind) =>
        new(Owner, kind, MemberSelector.Path(member, nameof(member)));

    private static Func<object?, object?, bool> Untyped<TValue>(Func<TValue, TValue, bool> actualAndExpected)
    {
        Require.NotNull(actualAndExpected);
        return (actual, expected) =>
            Fits(actual) && Fits(expected) && actualAndExpected((TValue)actual!, (TValue)expected!);

        static bool Fits(object? value) => value is TValue || (value is null && default(TValue) is null);
    }

    private static bool Suits(Tolerance tolerance, Type type, int depth)
    {
        type = type.WithoutNullable();
        if (type == typeof(object) || tolerance.Suits(type))
            return true;

        return depth < DeepestCollection && Array.Exists(ContentOf(type), part => Suits(tolerance, part, depth + 1));
    }

    // A tolerance is for a dictionary's values, never for its keys.
    private static Type[] ContentOf(Type type)
    {
        if (type.IsPair())
            return [type.GenericTypeArguments[1]];
        if (!Shape.Of(type).IsCollection)
            return [];

        return type.ItemType() is { } item ? [item] : type.GenericTypeArguments;
    }

    private MatchRules<T> With(MatchRule rule) => new([.. All, rule]);

    private MatchRules<T> With(MatchRuleKind kind, Expression<Func<T, object?>>[] members)
    {
        Require.That(members is { Length: > 0 }, "Name at least one member.", nameof(members));
        var added = members.Select(member => new MatchRule(Owner, kind, MemberSelector.Path(member, nameof(members))));
        return new([.. All, .. added]);
    }
}
