using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Tells whether a hash depends on the order of what goes into it. When in doubt, it does not.</summary>
internal static class HashOrder
{
    /// <summary>Whether the hash changes where the two mentions have each other's values.</summary>
    public static bool TellsApart(IOperation first, IOperation second)
    {
        var aroundFirst = new HashSet<IOperation>(first.Ancestors());
        return second.Ancestors().FirstOrDefault(aroundFirst.Contains) switch
        {
            IInvocationOperation call => IsOfHashCode(call),
            ITupleOperation or IAnonymousObjectCreationOperation => true,
            IBinaryOperation mix => !WeightsOf(first, mix).SequenceEqual(WeightsOf(second, mix)),
            IBlockOperation => IsStepOfFold(first.Syntax.SpanStart > second.Syntax.SpanStart ? first : second),
            _ => false,
        };
    }

    /// <summary>
    /// The loop or the query that folds the items of the mentioned collection in their order, if one does.
    /// </summary>
    public static IOperation? FoldOf(IOperation collection)
    {
        var items = collection;
        while (
            items.Parent is IConversionOperation or IPropertyReferenceOperation { Property.Name: "Keys" or "Values" }
        )
            items = items.Parent;

        if (items.Parent is IForEachLoopOperation loop && loop.Collection == items)
            return loop.Body.Descendants().Any(step => Stirs(step, IsDeclaredOutside(loop))) ? loop : null;

        if (
            items.Parent
            is not IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: "Aggregate" } query }
        )
            return null;

        var step = query
            .Arguments.Select(argument => argument.Value)
            .OfType<IDelegateCreationOperation>()
            .FirstOrDefault();
        if (step?.Target is not IAnonymousFunctionOperation { Symbol.Parameters: [var sum, _] } lambda)
            return null;

        return lambda.Body.Descendants().Any(part => Stirs(part, read => IsReadOf(sum, read))) ? query : null;
    }

    /// <summary>The constants by which a term is multiplied or shifted on its way into the mix.</summary>
    private static IEnumerable<object?> WeightsOf(IOperation term, IOperation mix) =>
        term.Ancestors().TakeWhile(outer => outer != mix).Select(WeightOf).Where(weight => weight is not null);

    private static object? WeightOf(IOperation step) =>
        step switch
        {
            IBinaryOperation product when Weighs(product.OperatorKind) => product.RightOperand.ConstantValue.Value
                ?? product.LeftOperand.ConstantValue.Value,
            ICompoundAssignmentOperation product when Weighs(product.OperatorKind) => product.Value.ConstantValue.Value,
            _ => null,
        };

    private static bool Weighs(BinaryOperatorKind kind) =>
        kind is BinaryOperatorKind.Multiply or BinaryOperatorKind.LeftShift;

    private static bool IsStepOfFold(IOperation term) =>
        term.Ancestors().OfType<IExpressionStatementOperation>().FirstOrDefault() is { } statement
        && statement.Descendants().Any(step => Stirs(step, read => read is ILocalReferenceOperation));

    /// <summary>Whether the step weighs the hash so far, so that what came earlier counts in another way.</summary>
    private static bool Stirs(IOperation step, Func<IOperation, bool> isHashSoFar)
    {
        if (step is IInvocationOperation call && IsOfHashCode(call))
            return call.ChildOperations.Any(operand => isHashSoFar((operand as IArgumentOperation)?.Value ?? operand));

        return WeightOf(step) is not null && step.ChildOperations.Any(operand => isHashSoFar(operand.AsWritten()));
    }

    private static bool IsOfHashCode(IInvocationOperation call) =>
        call.TargetMethod is { ContainingType.Name: "HashCode", Name: "Add" or "Combine" };

    private static Func<IOperation, bool> IsDeclaredOutside(ILoopOperation loop) =>
        read => read is ILocalReferenceOperation variable && !LoopShapes.Declares(loop, variable.Local);

    private static bool IsReadOf(IParameterSymbol parameter, IOperation read) =>
        read is IParameterReferenceOperation reference
        && SymbolEqualityComparer.Default.Equals(reference.Parameter, parameter);
}
