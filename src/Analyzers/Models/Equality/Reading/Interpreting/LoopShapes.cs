using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>Recognises the loops that do the same for each item, so that one turn can stand for all.</summary>
internal static class LoopShapes
{
    /// <summary>
    /// The counter and the limit of <c>for (var i = 0; i &lt; limit; i++)</c>, which may stop on flags too.
    /// </summary>
    public static (ILocalSymbol Counter, IOperation Limit)? AsCounting(IForLoopOperation loop)
    {
        if (loop.Before is not [IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var counter] }] }])
            return null;
        if (counter.Initializer?.Value.ConstantValue.Value is not 0)
            return null;
        if (loop.AtLoopBottom is not [IExpressionStatementOperation { Operation.Kind: OperationKind.Increment }])
            return null;
        if (loop.Condition is null)
            return null;

        var terms = OperatorChain.Terms(loop.Condition, BinaryOperatorKind.ConditionalAnd);
        var bounds = terms.FindAll(term => !IsFlag(term));
        if (bounds is not [IBinaryOperation { OperatorKind: BinaryOperatorKind.LessThan } bound])
            return null;

        return bound.LeftOperand is ILocalReferenceOperation ? (counter.Symbol, bound.RightOperand) : null;
    }

    /// <summary>Whether all that one turn leaves for the next is flags, which no later turn can reset.</summary>
    public static bool OnlyLowersFlags(ILoopOperation loop)
    {
        foreach (var operation in loop.Body.Descendants())
        {
            if (operation is IIncrementOrDecrementOperation { Parent.Parent: not IForLoopOperation })
                return false;
            if (operation is not IAssignmentOperation { Target: ILocalReferenceOperation target } assignment)
                continue;

            var outlivesTurn = !Declares(loop, target.Local);
            if (outlivesTurn && !LowersFlag(assignment, target.Local, loop))
                return false;
        }

        return true;
    }

    public static bool Declares(IOperation loop, ISymbol variable) =>
        variable.Locations is [var declaration, ..] && loop.Syntax.Span.Contains(declaration.SourceSpan);

    /// <summary>Whether a counting loop tests and steps its own counter, and its body does not set it.</summary>
    public static bool LeavesCounterAlone(ILoopOperation loop)
    {
        if (loop is not IForLoopOperation counting || AsCounting(counting) is not var (counter, _))
            return true;

        return Mentions(counting.Condition, counter)
            && Mentions(counting.AtLoopBottom[0], counter)
            && !loop.Body.Descendants().Any(step => Mentions(Writes.TargetOf(step), counter));
    }

    /// <summary>Whether a flag that one turn has moved stays so, and changes nothing that a later turn does.</summary>
    public static bool MovesFlagsOneWay(ILoopOperation loop)
    {
        var mentions = loop
            .Body.Descendants()
            .OfType<ILocalReferenceOperation>()
            .Where(use => !Declares(loop, use.Local));
        var stopping = FlagsOf(loop).Select(stop => stop.Flag).ToList();
        foreach (var flag in mentions.GroupBy(use => (ISymbol)use.Local, SymbolEqualityComparer.Default))
        {
            // A flag that stops the loop leaves no later turn.
            if (!flag.Any(Writes.IsTarget) || stopping.Contains(flag.Key, SymbolEqualityComparer.Default))
                continue;
            if (flag.Select(mention => ValueItMovesTo(mention)).Distinct().ToList() is not [not null])
                return false;
        }

        return true;
    }

    /// <summary>The flags in a loop's condition, each with the value that lets the loop go on.</summary>
    public static IEnumerable<(ILocalSymbol Flag, bool GoesOnIf)> FlagsOf(ILoopOperation loop)
    {
        if (loop is not IForLoopOperation { Condition: { } condition })
            yield break;

        foreach (var term in OperatorChain.Terms(condition, BinaryOperatorKind.ConditionalAnd))
        {
            if (term is ILocalReferenceOperation flag)
                yield return (flag.Local, true);
            else if (term is IUnaryOperation { Operand: ILocalReferenceOperation negated })
                yield return (negated.Local, false);
        }
    }

    /// <summary>
    /// False for <c>&amp;=</c> and its like, and true for <c>|=</c>. Null where the flag is read or reset.
    /// </summary>
    private static bool? ValueItMovesTo(ILocalReferenceOperation mention)
    {
        var assignment = mention.Parent as IAssignmentOperation ?? mention.Parent?.Parent as IAssignmentOperation;
        if (assignment is null || !Mentions(assignment.Target, mention.Local))
            return null;
        if (assignment is ICompoundAssignmentOperation compound)
            return mention.IsTarget() ? ValueItMovesTo(compound.OperatorKind) : null;
        if (assignment.Value is IBinaryOperation { LeftOperand: ILocalReferenceOperation first } accumulation)
            return Mentions(first, mention.Local) ? ValueItMovesTo(accumulation.OperatorKind) : null;

        return assignment.Value.ConstantValue.Value as bool?;
    }

    private static bool? ValueItMovesTo(BinaryOperatorKind kind) =>
        kind switch
        {
            BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd => false,
            BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr => true,
            _ => null,
        };

    private static bool IsFlag(IOperation term) =>
        term is ILocalReferenceOperation or IUnaryOperation { Operand: ILocalReferenceOperation };

    private static bool LowersFlag(IAssignmentOperation assignment, ILocalSymbol flag, ILoopOperation loop)
    {
        if (flag.Type.SpecialType != SpecialType.System_Boolean)
            return false;

        var keepsEarlierTurns = assignment is ICompoundAssignmentOperation || Mentions(assignment.Value, flag);
        if (keepsEarlierTurns || assignment.Value.ConstantValue.HasValue)
            return true;

        // With "same = a[i] == b[i]" only the last item would count, unless the loop stops on the flag.
        return loop is IForLoopOperation counting && Mentions(counting.Condition, flag);
    }

    private static bool Mentions(IOperation? code, ILocalSymbol local) =>
        code.DescendantsAndSelf()
            .OfType<ILocalReferenceOperation>()
            .Any(mention => SymbolEqualityComparer.Default.Equals(mention.Local, local));
}
