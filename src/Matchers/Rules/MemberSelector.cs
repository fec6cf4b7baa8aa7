using System.Linq.Expressions;
using System.Reflection;
using AssertLint.Values;

namespace AssertLint.Rules;

/// <summary>Reads <c>o =&gt; o.Address.Zip</c> as a path of members.</summary>
internal static class MemberSelector
{
    public static Member[] Path(LambdaExpression selector, string parameter)
    {
        var body = Require.NotNull(selector, parameter).Body;
        if (PathTo(body, selector.Parameters[0]) is { Length: > 0 } path)
            return path;

        throw new ArgumentException(
            "A selector must be a chain of fields and properties, such as o => o.Address.Zip, "
                + $"but this one is {selector}.",
            parameter
        );
    }

    /// <summary>
    /// The members that lead from the root to the expression, or null if something else is on the way.
    /// </summary>
    private static Member[]? PathTo(Expression end, ParameterExpression root)
    {
        switch (WithoutCasts(end))
        {
            case MemberExpression { Expression: { } owner } access when Nullable.GetUnderlyingType(owner.Type) is null:
                return After(owner, access.Member);

            // A boxed nullable is its value already.
            case MemberExpression { Expression: { } nullable, Member.Name: nameof(Nullable<>.Value) }:
                return PathTo(nullable, root);

            case UnaryExpression { NodeType: ExpressionType.ArrayLength } length:
                return After(length.Operand, typeof(Array).GetProperty(nameof(Array.Length))!);

            case var start:
                return start == root ? [] : null;
        }

        Member[]? After(Expression owner, MemberInfo member) =>
            PathTo(owner, root) is { } path ? [.. path, new Member(member)] : null;
    }

    // Boxing and upcasts leave the value as it is. Any other conversion would be lost, and so is refused.
    private static Expression WithoutCasts(Expression step) =>
        step is UnaryExpression { NodeType: ExpressionType.Convert, Method: null } cast
        && cast.Type.IsAssignableFrom(cast.Operand.Type)
            ? WithoutCasts(cast.Operand)
            : step;
}
