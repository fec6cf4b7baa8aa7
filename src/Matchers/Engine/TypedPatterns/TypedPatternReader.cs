using System.Linq.Expressions;
using System.Reflection;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Scalars;

namespace AssertLint.Engine.TypedPatterns;

/// <summary>Reads <c>() =&gt; new Order { Total = 13 }</c> as a pattern. No <c>Order</c> is made.</summary>
internal static class TypedPatternReader
{
    private const string Parameter = "pattern";

    public static MembersMatcher Read(LambdaExpression pattern) =>
        PatternOf(pattern.Body) switch
        {
            TypedPattern typed => new MembersMatcher(typed),
            MembersMatcher anonymous when pattern.ReturnType.IsAnonymous() => anonymous,
            _ => throw Refusal(
                "A typed pattern must name members in an initializer or a constructor, as in "
                    + $"() => new Order {{ Total = 13 }}, but this one is {pattern}."
            ),
        };

    private static object? PatternOf(Expression node) =>
        node switch
        {
            MemberInitExpression initializer => OfObject(
                initializer.Type,
                initializer.NewExpression,
                initializer.Bindings
            ),
            NewExpression creation when IsMadeOfMembers(creation) => OfObject(creation.Type, creation, []),
            ListInitExpression { NewExpression.Arguments.Count: 0 } list => OfItems(list.Type, list.Initializers),
            NewArrayExpression { NodeType: ExpressionType.NewArrayInit } array => OfArray(array),
            ConditionalExpression choice => PatternOf(
                Evaluator.Evaluate(choice.Test) is true ? choice.IfTrue : choice.IfFalse
            ),
            MethodCallExpression call when IsCopyOfItems(call) => PatternOf(call.Arguments[0]),
            UnaryExpression cast when Evaluator.KeepsValue(cast) => PatternOf(cast.Operand),
            _ => Evaluator.Evaluate(MatcherIn(node) ?? node),
        };

    /// <summary>The matcher of <c>matcher.As&lt;T&gt;()</c>, whatever the compiler converts that to.</summary>
    private static Expression? MatcherIn(Expression node) =>
        node switch
        {
            MethodCallExpression { Method.Name: nameof(Matcher.As) } call
                when call.Method.DeclaringType == typeof(Matcher) => call.Object,
            UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.ConvertChecked } cast => MatcherIn(
                cast.Operand
            ),
            _ => null,
        };

    private static bool IsCopyOfItems(MethodCallExpression call) =>
        call.Method.DeclaringType == typeof(Enumerable)
        && call.Method.Name is nameof(Enumerable.ToList) or nameof(Enumerable.ToArray)
        && call.Arguments[0] is NewArrayExpression or ListInitExpression;

    // A date, or a value whose constructor does more than fill members, is made and compared whole.
    private static bool IsMadeOfMembers(NewExpression creation)
    {
        if (Shape.Of(creation.Type.WithoutNullable()).Kind is not (Kind.Object or Kind.Anonymous))
            return false;

        var parameters = creation.Constructor?.GetParameters() ?? [];
        return Array.TrueForAll(parameters, parameter => MemberFor(parameter, creation.Type) is not null)
            || creation.Arguments.Any(argument => MatcherIn(argument) is not null);
    }

    private static object OfObject(Type type, NewExpression? creation, IReadOnlyList<MemberBinding> bindings)
    {
        var members = new List<Member>();
        var patterns = new List<object?>();
        var parameters = creation?.Constructor?.GetParameters() ?? [];
        for (var index = 0; index < parameters.Length; index++)
        {
            var member = MemberFor(parameters[index], type)
                ?? throw Refusal(
                    $"The argument '{parameters[index].Name}' of {TypeNames.Of(type)} would not be checked, as no "
                        + "member has its name and type. Use an anonymous pattern for this type."
                );

            // The initializer runs last, so it has the last word.
            if (bindings.Any(binding => binding.Member.Name == member.Name))
                continue;

            members.Add(member);
            patterns.Add(PatternOf(creation!.Arguments[index]));
        }

        foreach (var binding in bindings)
        {
            var member = MemberFor(binding.Member, type);
            members.Add(member);
            patterns.Add(PatternOf(binding, member.Type));
        }

        if (members.Count == 0 && (type.IsAnonymous() || !Shape.Of(type).Hidden.IsStateless))
        {
            throw Refusal(
                $"The pattern for {TypeNames.Of(type)} is empty, so it would pass for any value. "
                    + "Name a member, or use IsInstanceOf<T>() or IsNotNull()."
            );
        }

        // An anonymous object stands for any object with such members.
        return type.IsAnonymous()
            ? Matchers.HasMembers(
                Enumerable.Range(0, members.Count).ToDictionary(at => members[at].Name, at => patterns[at])
            )
            : new TypedPattern(type, [.. members], [.. patterns]);
    }

    private static object? PatternOf(MemberBinding binding, Type type) =>
        binding switch
        {
            MemberMemberBinding nested => OfObject(type, creation: null, nested.Bindings),
            MemberListBinding list => OfItems(type, list.Initializers),
            _ => PatternOf(((MemberAssignment)binding).Expression),
        };

    private static object OfArray(NewArrayExpression array)
    {
        var holdsBytes = array.Type == typeof(byte[]) && array.Expressions.All(item => MatcherIn(item) is null);
        return holdsBytes ? Evaluator.Evaluate(array)! : array.Expressions.Select(PatternOf).ToArray();
    }

    private static object OfItems(Type collection, IReadOnlyList<ElementInit> items)
    {
        var shape = Shape.Of(collection);
        if (shape.Kind == Kind.Dictionary && items.All(item => item.Arguments.Count == 2))
            return OfEntries(items);

        Require.That(
            items.All(item => item.Arguments.Count == 1),
            $"A typed pattern cannot tell which item the Add of {TypeNames.Of(collection)} makes of several arguments.",
            Parameter
        );
        object?[] patterns = [.. items.Select(item => PatternOf(item.Arguments[0]))];
        return new CollectionMatcher(patterns, isSet: shape.Kind is Kind.Set or Kind.Dictionary);
    }

    private static Dictionary<object, object?> OfEntries(IReadOnlyList<ElementInit> entries)
    {
        var patterns = new Dictionary<object, object?>();
        foreach (var entry in entries)
            patterns.Add(PatternOf(entry.Arguments[0])!, PatternOf(entry.Arguments[1]));

        return patterns;
    }

    private static Member MemberFor(MemberInfo assigned, Type type)
    {
        if (Shape.Of(type).Find(assigned.Name) is { } known && known.Owner == assigned.DeclaringType)
            return known;

        Require.That(
            assigned is not PropertyInfo { GetMethod: null },
            $"{TypeNames.Of(type)}.{assigned.Name} has no getter, so a typed pattern cannot check it.",
            Parameter
        );
        return new Member(assigned);
    }

    private static Member? MemberFor(ParameterInfo parameter, Type type)
    {
        var shape = Shape.Of(type);
        var member = shape.Find(parameter.Name ?? "")
            ?? Array.Find(shape.Readable, other =>
                other.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)
            );
        return member is not null && HoldAlike(member.Type.WithoutNullable(), parameter.ParameterType.WithoutNullable())
            ? member
            : null;
    }

    private static bool HoldAlike(Type member, Type parameter) =>
        member.IsAssignableFrom(parameter)
        || parameter.IsAssignableFrom(member)
        || (Numbers.IsNumber(member) && Numbers.IsNumber(parameter))
        || (member.ItemType() is { } item && item == parameter.ItemType());

    private static ArgumentException Refusal(string message, string parameter = Parameter) => new(message, parameter);
}
