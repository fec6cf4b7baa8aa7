using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.ExceptionServices;
using AssertLint.Values;

namespace AssertLint.Engine.TypedPatterns;

/// <summary>
/// Gives the value of an expression that has no parameters. The usual ones are read by reflection, as compiling one
/// takes a hundred times as long.
/// </summary>
internal static class Evaluator
{
    public static object? Evaluate(Expression node)
    {
        try
        {
            return ValueOf(node);
        }
        catch (TargetInvocationException failure) when (failure.InnerException is { } cause)
        {
            ExceptionDispatchInfo.Capture(cause).Throw();
            throw;
        }
    }

    /// <summary>Whether the conversion only boxes, widens to a base type, or makes a value nullable.</summary>
    public static bool KeepsValue(UnaryExpression cast) =>
        cast is { NodeType: ExpressionType.Convert, Method: null } && cast.Type.IsAssignableFrom(cast.Operand.Type);

    private static object? ValueOf(Expression node) =>
        node switch
        {
            ConstantExpression constant => constant.Value,
            UnaryExpression { NodeType: ExpressionType.Quote } lambda => lambda.Operand,
            UnaryExpression cast when KeepsValue(cast) => ValueOf(cast.Operand),
            MemberExpression { Member: FieldInfo variable } read => variable.GetValue(OwnerOf(read.Expression)),
            MemberExpression { Member: PropertyInfo property } read when CanCall(read.Expression, []) =>
                property.GetValue(OwnerOf(read.Expression)),
            MethodCallExpression call when CanCall(call.Object, call.Arguments) => call.Method.Invoke(
                OwnerOf(call.Object),
                ValuesOf(call.Arguments)
            ),
            NewExpression { Constructor: { } constructor } creation when CanCall(null, creation.Arguments) =>
                constructor.Invoke(ValuesOf(creation.Arguments)),
            NewArrayExpression { NodeType: ExpressionType.NewArrayInit } array => ArrayOf(array),
            UnaryExpression { Method: { } method, IsLifted: false } unary when CanCall(null, [unary.Operand]) =>
                method.Invoke(null, [ValueOf(unary.Operand)]),
            BinaryExpression
            {
                NodeType: ExpressionType.And or ExpressionType.Or or ExpressionType.Add,
                Method: { } method,
                IsLifted: false
            } both => method.Invoke(null, [ValueOf(both.Left), ValueOf(both.Right)]),
            _ => Expression.Lambda<Func<object?>>(Expression.Convert(node, typeof(object))).Compile()(),
        };

    // Reflection can pass no span, and a nullable without a value is no object to call.
    private static bool CanCall(Expression? owner, IReadOnlyList<Expression> arguments)
    {
        if (owner is not null && (!owner.Type.CanBeBoxed() || owner.Type != owner.Type.WithoutNullable()))
            return false;

        return arguments.All(argument => argument.Type.CanBeBoxed());
    }

    private static object? OwnerOf(Expression? owner) =>
        owner is null
            ? null
            : ValueOf(owner) ?? throw new InvalidOperationException($"In the typed pattern, {owner} is null.");

    private static object?[] ValuesOf(IReadOnlyList<Expression> nodes) => [.. nodes.Select(ValueOf)];

    private static Array ArrayOf(NewArrayExpression node)
    {
        var array = Array.CreateInstance(node.Type.GetElementType()!, node.Expressions.Count);
        for (var index = 0; index < array.Length; index++)
            array.SetValue(ValueOf(node.Expressions[index]), index);

        return array;
    }
}
