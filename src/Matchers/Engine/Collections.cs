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
        if (context.InJson && actual is string base64 && Items.IsBinary(pattern))
            actual = JsonScalars.Bytes(base64);

        var shape = Shape.Of(actual);
        if (!CanCompare(shape, policy))
            return Fail.Value(actual, pattern, context);

        var isSameType = shape.Type == policy.Type;
        if (isSameType && policy.Compiled is null)
        {
            policy.Warm(WorkIn(pattern));
            if (policy.Compiled is { IsWhole: true } compiled && compiled.ProvesEqual(actual, pattern, context))
                return true;
        }

        if (!isSameType && !policy.Scope.IgnoresTypes && !SuitsType(actual, shape, policy))
            return Fail.Type(actual, pattern, context);

        var matches = MatchMembers(actual, pattern, policy, context);
        if (!policy.IsRestricted)
            matches &= MatchContent(actual, pattern, shape, policy, context);

        // Under a rule that loosens the items, the fields that hold them would differ for that alone.
        var isLoosened = policy.Scope != policy.Scope.Root || policy.Scope.InAnyOrder;
        var asksEquals = matches && isSameType && policy.HasHiddenState && !isLoosened;
        return asksEquals ? HiddenFields.Match(actual, pattern, policy, context) : matches;
    }

    private static bool SuitsType(object actual, Shape shape, TypePolicy policy)
    {
        // A framework has several classes for one thing, such as a request's query.
        if (!policy.CanReadFrom(actual))
            return shape.Type.IsOfMicrosoft() && policy.Type.IsOfMicrosoft();
        if (!shape.IsUsersCollection || !policy.Shape.IsUsersCollection)
            return true;

        return DefinitionOf(shape.Type) == DefinitionOf(policy.Type) || Objects.CanStandFor(actual, policy);
    }

    // The items decide whether the type arguments matter.
    private static Type DefinitionOf(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    /// <summary>Compares what the pattern has beside its items.</summary>
    private static bool MatchMembers(object actual, object pattern, TypePolicy policy, MatchContext context)
    {
        if (policy.Members.Length == 0)
            return actual.GetType() == policy.Type || CheckRules.ApplyOfSubtype(actual, policy, context);
        if (policy.CanReadFrom(actual))
            return Objects.MatchMembers(actual, pattern, policy.Members, context);

        // Of a collection, System.Text.Json writes the items alone.
        return actual is JsonItems or JsonMembers || MembersByName.MatchMembers(actual, pattern, policy, context);
    }

    // A dictionary is also a list of pairs, but a JSON object is no array.
    private static bool CanCompare(Shape actual, TypePolicy pattern)
    {
        if (pattern.Shape.Kind != Kind.Dictionary)
            return actual.IsCollection && actual.Type != typeof(JsonMembers);
        if (actual.Kind == Kind.Dictionary)
            return true;

        return pattern.Scope.IgnoresTypes && actual.IsCollection && actual.Type.ItemType()?.IsEntry() == true;
    }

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
        var needsOrder =
            Items.HaveOrder(actual, shape)
            && Items.HaveOrder(pattern, policy.Shape)
            && !IsOrderFreed(actual, pattern, scope);
        if (policy.Shape.Kind == Kind.Dictionary && shape.Kind == Kind.Dictionary)
            return MatchEntries(Entries.Of(actual), Entries.Of(pattern), scope, needsOrder, context);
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
        return needsOrder
            ? new OrderedMatch(actual, items, patterns, scope.ForItems, context).Match()
            : new UnorderedMatch(items, patterns, scope.ForItems, context).Match(allowsMore: false);
    }

    private static bool IsOrderFreed(object actual, object pattern, Scope scope)
    {
        // The places of a tuple have meanings, so no rule frees their order.
        if (!scope.InAnyOrder || Shape.Of(actual).Kind == Kind.Tuple || Shape.Of(pattern).Kind == Kind.Tuple)
            return false;

        return scope.HasOwnOrderRule || !(Items.IsBinary(actual) || Items.IsBinary(pattern));
    }

    private static bool MatchEntries(
        Entries actual,
        Entries pattern,
        Scope scope,
        bool needsOrder,
        MatchContext context
    )
    {
        if (!scope.AllowsMoreKeys)
            return Dictionaries.Match(actual, pattern, scope, context, OtherKeys.Refused, needsOrder);

        // An empty dictionary may be the default of a member, which nobody wrote. It matches its like.
        if (pattern.Keys.Count == 0 && actual.Keys.Count > 0)
            throw Patterns.WrittenEmpty(context);

        return Dictionaries.Match(actual, pattern, scope, context, OtherKeys.Allowed, needsOrder);
    }

    private static string Dimensions(object value) =>
        value is Array array ? string.Join(",", Enumerable.Range(0, array.Rank).Select(array.GetLength)) : "n";
}
