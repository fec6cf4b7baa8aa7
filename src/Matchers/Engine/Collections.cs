using System.Collections;
using AssertLint.Engine.Policies;
using AssertLint.Engine.Sequences;
using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint.Engine;

/// <summary>Compares a value with a pattern that is a collection, a tuple or a dictionary.</summary>
internal static class Collections
{
    public static bool Match(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        if (context.InJson && actual is string base64 && pattern is byte[])
            actual = JsonScalars.Bytes(base64);

        var shape = Shape.Of(actual);
        if (!CanCompare(shape, policy.Shape))
            return Fail.Value(actual, pattern, context);

        var isSameType = shape.Type == policy.Type;
        if (isSameType && policy.Compiled is null)
        {
            policy.Warm(WorkIn(pattern));
            if (policy.Compiled is { IsWhole: true } compiled && compiled.ProvesEqual(actual, pattern, context))
                return true;
        }

        if (policy.Members.Length == 0)
        {
            var hasSameContent = MatchContent(actual, pattern, shape, policy, context);
            var passesChecks = isSameType || CheckRules.ApplyOfSubtype(actual, policy, context);
            return hasSameContent && passesChecks;
        }

        if (!isSameType && !policy.CanReadFrom(actual))
            return Fail.Type(actual, pattern, context);

        var matches = Objects.MatchMembers(actual, pattern, policy.Members, context);
        if (!policy.IsRestricted)
            matches &= MatchContent(actual, pattern, shape, policy, context);

        return matches;
    }

    /// <summary>Whether the order of a collection's items means nothing.</summary>
    private static bool IsUnordered(Shape shape) => shape.Kind is Kind.Set or Kind.Dictionary;

    // A dictionary is also a list of pairs, but a JSON object is no array.
    private static bool CanCompare(Shape actual, Shape pattern) =>
        pattern.Kind == Kind.Dictionary
            ? actual.Kind == Kind.Dictionary
            : actual.IsCollection && actual.Type != typeof(JsonMembers);

    // A struct may have no array behind it, and then throws when it is counted.
    private static int WorkIn(object pattern) => pattern is ICollection sized and not ValueType ? sized.Count + 1 : 1;

    private static bool MatchContent(
        object actual,
        object pattern,
        Shape shape,
        TypePolicy policy,
        MatchContext context
    )
    {
        var scope = policy.Scope;
        if (policy.Shape.Kind == Kind.Dictionary)
        {
            var otherKeys = scope.AllowsMoreKeys ? OtherKeys.Allowed : OtherKeys.Refused;
            return Dictionaries.Match(Entries.Of(actual), Entries.Of(pattern), scope, context, otherKeys);
        }
        if (Items.IsDefault(actual) != Items.IsDefault(pattern))
            return Fail.Value(actual, pattern, context);

        var hasGrid = actual is Array { Rank: > 1 } || pattern is Array { Rank: > 1 };
        if (hasGrid && Dimensions(actual) != Dimensions(pattern))
            return Fail.Text(
                $"an array of shape [{Dimensions(pattern)}]",
                $"one of shape [{Dimensions(actual)}]",
                context
            );

        var items = context.ItemsOf(actual);
        var patterns = context.ItemsOf(pattern);

        // The places of a tuple have meanings, so no rule frees their order.
        var isTuple = shape.Kind == Kind.Tuple || policy.Shape.Kind == Kind.Tuple;
        var isOrderFree = IsUnordered(shape) || IsUnordered(policy.Shape) || (scope.InAnyOrder && !isTuple);
        return isOrderFree
            ? new UnorderedMatch(items, patterns, scope.ForItems, context).Match(allowsMore: false)
            : new OrderedMatch(actual, items, patterns, scope.ForItems, context).Match();
    }

    private static string Dimensions(object value) =>
        value is Array array ? string.Join(",", Enumerable.Range(0, array.Rank).Select(array.GetLength)) : "n";
}
