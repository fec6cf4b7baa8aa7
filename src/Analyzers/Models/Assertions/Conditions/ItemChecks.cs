using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions.Conditions;

/// <summary>Reads LINQ's <c>Any</c> and <c>All</c>.</summary>
internal static class ItemChecks
{
    public static HandRolledCheck? Read(Condition condition)
    {
        var items = condition.Actual.AsWritten();
        if (
            condition.ComparisonMethod?.ContainingType.Name != nameof(Enumerable)
            || items.Type.Kind() != ValueKind.Collection
        )
            return null;
        if (condition.Kind == AssertionKind.Empty)
            return ReadEmpty(items);
        if (condition.Expected is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda })
            return null;

        if (lambda.Body.Operations is not [IReturnOperation { ReturnedValue: { } test }])
            return null;

        if (HandRolledCheck.On(lambda.Symbol.Parameters[0], test) is not { } item)
            return null;

        // A pattern is built once, even where the lambda would never have run.
        if (!item.Operands().All(operand => operand.CannotThrow()))
            return null;

        var isAll = condition.Kind == AssertionKind.EveryItem;
        var pattern = Pattern.Of(isAll ? "AllItems" : "HasItem", item);
        if (!test.Descendants().Prepend(test).Any(MayThrowOnItem))
            return new(items, pattern, isAll ? Pattern.Of("HasItem", !item) : Pattern.Of("HasNoItem", item));

        // An item on which the lambda throws only does not match a pattern. That fails AllItems too, but not HasItem.
        return new(items, pattern, Negation: null) { IsExact = isAll };
    }

    private static HandRolledCheck ReadEmpty(IOperation items)
    {
        // Any throws on null, which is not empty either.
        var empty = Pattern.Of("IsEmpty");
        return new(items, empty, items.CannotBeNull() ? !empty : Pattern.Of("IsNotNull") & !empty);
    }

    private static bool MayThrowOnItem(IOperation part) =>
        part is IInvocationOperation || (part is IMemberReferenceOperation && !part.CannotThrow());
}
