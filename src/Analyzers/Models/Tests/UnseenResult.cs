using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Recognises a result that a test checks only item by item, so that an empty one passes.</summary>
internal static class UnseenResult
{
    /// <summary>Whether the loop goes over such a result, and is the first in its test to do so.</summary>
    public static bool IsFirstCheckedBy(ItemLoop loop)
    {
        // An inner collection may well be empty for some items of the outer one.
        var isNested = loop.Whole.Ancestors().Any(outer => outer is ILoopOperation || outer.IsFunction());
        if (isNested || loop.Items.Type?.ItemType() is null || TestBody.Around(loop.Whole) is not { } test)
            return false;

        return loop.Whole.AlwaysRunsIn(test.Code)
            && IsResultSeenOnlyIn(loop, loop.Items, test)
            && SaysWhatItemsAre(loop)
            && !LeavesTrace(loop, test)
            && !Comments.In(test.Code.Syntax).Append(test.Method.Name).Any(StatedIntent.AllowsEmpty);
    }

    /// <summary>Follows a collection back to the call that gave it, past each local on the way.</summary>
    private static bool IsResultSeenOnlyIn(ItemLoop loop, IOperation value, TestBody test) =>
        value.AsWritten() switch
        {
            ILocalReferenceOperation local => local.Origin() != local
                && OtherUses(local, loop, test).All(use => AllowsEmpty(use, loop))
                && IsResultSeenOnlyIn(loop, local.Origin(), test),
            IAwaitOperation awaited => IsResultSeenOnlyIn(loop, awaited.Operation, test),
            IPropertyReferenceOperation { Instance: { } owner } => IsResultSeenOnlyIn(loop, owner, test),
            IInvocationOperation call when KeepsCount(call.TargetMethod) => Chain.Previous(call) is { } source
                && IsResultSeenOnlyIn(loop, source, test),
            IInvocationOperation call => IsUnderTest(call, test)
                && Repeats(call, loop, test).All(again => AllowsEmpty(again, loop)),
            _ => false,
        };

    private static bool KeepsCount(IMethodSymbol method) =>
        method.Name is "ToList" or "ToArray" or "Select" or "OrderBy" or "ConfigureAwait"
        && method.ContainingType.IsPlatformType();

    // What the platform or a helper gives is data that the test made, and a filter may be meant to leave nothing.
    private static bool IsUnderTest(IInvocationOperation call, TestBody test)
    {
        var method = call.TargetMethod;
        var isOwn = SymbolEqualityComparer.Default.Equals(method.ContainingAssembly, test.Method.ContainingAssembly);
        var isHelper = call.Instance is IInstanceReferenceOperation || (isOwn && call.Instance is null);
        var isInherited = test.Method.ContainingType.DerivesFrom(method.ContainingType);
        var isOfLibrary = AssertionLibrary.Of(method) is not null || MockLibrary.Of(method) is not null;
        return !isHelper && !isInherited && !isOfLibrary && !method.ContainingType.IsPlatformType();
    }

    private static IEnumerable<IOperation> OtherUses(ILocalReferenceOperation local, ItemLoop loop, TestBody test) =>
        test
            .Code.Descendants()
            .OfType<ILocalReferenceOperation>()
            .Where(use => SymbolEqualityComparer.Default.Equals(use.Local, local.Local))
            .Where(use => use != local && !use.IsInside(loop.Whole));

    // The same call, written again, most likely gives the same items.
    private static IEnumerable<IOperation> Repeats(IInvocationOperation call, ItemLoop loop, TestBody test) =>
        test
            .Code.Descendants()
            .OfType<IInvocationOperation>()
            .Where(other => other != call && !other.IsInside(loop.Whole))
            .Where(other => other.Syntax.IsEquivalentTo(call.Syntax, topLevel: false));

    /// <summary>Whether a use is a null check, or a later loop.</summary>
    private static bool AllowsEmpty(IOperation use, ItemLoop first)
    {
        var statement = use.Ancestors()
            .FirstOrDefault(outer => outer is IExpressionStatementOperation or ILoopOperation);
        if (statement is null)
            return false;

        if (ItemLoop.Of(statement) is { } loop)
            return use.IsAfter(first.Whole) && use.IsInside(loop.Items);

        var checks = CheckFinder.In(statement).Select(site => site.Check).ToList();
        var isNullCheck = checks.Exists(check => check.IsNotNull && check.Actual == use && !check.IsChained);
        var isCheckOfAll = checks.Exists(check => ItemLoop.Of(check) is { } all && use.IsInside(all.Items));
        return isNullCheck || (isCheckOfAll && use.IsAfter(first.Whole));
    }

    /// <summary>False where the loop checks nothing, or says "none of them", which no items at all do meet.</summary>
    private static bool SaysWhatItemsAre(ItemLoop loop)
    {
        var checks = loop.ChecksOfEach.Select(site => site.Check).ToList();
        if (checks.Count > 0 || loop.Check is null)
            return checks.Exists(check => !SaysNone(check));

        return loop.Body is not IBlockOperation { Operations: [IReturnOperation { ReturnedValue: { } condition }] }
            || !SaysNone(condition);
    }

    private static bool SaysNone(Assertion check) =>
        check.Kind switch
        {
            AssertionKind.Fail or AssertionKind.Pass or AssertionKind.Skip => true,
            AssertionKind.Null or AssertionKind.Empty => false,

            // A flag that is false is a value like any other.
            AssertionKind.True when check.Negated => check.Actual is IInvocationOperation or IBinaryOperation,
            AssertionKind.True => SaysNone(check.Actual),
            _ => check.Negated,
        };

    private static bool SaysNone(IOperation condition) =>
        condition switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, Operand: IInvocationOperation } => true,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } other =>
                !other.RightOperand.IsNullConstant(),
            _ => false,
        };

    /// <summary>Whether later code reads a variable that the loop may change, such as a counter or a list.</summary>
    private static bool LeavesTrace(ItemLoop loop, TestBody test)
    {
        var touched = loop.Body.Descendants().Select(VariableTouchedBy).OfType<ISymbol>().ToList();
        return touched.Count > 0
            && test.After(loop.Whole).Any(later => touched.Contains(VariableOf(later), SymbolEqualityComparer.Default));
    }

    private static ISymbol? VariableTouchedBy(IOperation part) =>
        VariableBehind(part is IInvocationOperation call ? call.Instance : Writes.TargetOf(part));

    private static ISymbol? VariableBehind(IOperation? place) =>
        place switch
        {
            IArrayElementReferenceOperation element => VariableBehind(element.ArrayReference),
            IMemberReferenceOperation { Instance: { } owner and not IInstanceReferenceOperation } => VariableBehind(
                owner
            ),
            _ => VariableOf(place),
        };

    private static ISymbol? VariableOf(IOperation? operand) =>
        operand switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            IMemberReferenceOperation member => member.Member,
            _ => null,
        };
}
