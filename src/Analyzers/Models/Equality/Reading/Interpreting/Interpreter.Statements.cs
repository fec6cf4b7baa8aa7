using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Statements other than loops.
internal sealed partial class Interpreter
{
    private void Execute(IOperation? statement)
    {
        if (statement is null || reach == False)
            return;

        Descend(statement);
        switch (statement)
        {
            case IBlockOperation or IVariableDeclarationGroupOperation or IVariableDeclarationOperation:
                foreach (var inner in statement.ChildOperations)
                    Execute(inner);

                break;
            case IVariableDeclaratorOperation { Initializer.Value: var value } declarator:
                Current.Variables[declarator.Symbol] = Evaluate(value);
                break;
            case IExpressionStatementOperation expression:
                ExecuteForEffect(expression.Operation);
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                Return(exit);
                break;
            case IConditionalOperation choice:
                If(choice);
                break;
            case IThrowOperation when methods.IsAssertion:
                Require(False);
                break;

            // A scope of assertions only puts their failures off.
            case IUsingOperation scope when methods.IsAssertion:
                Execute(scope.Body);
                break;
            case IUsingDeclarationOperation when methods.IsAssertion:
                break;
            case IThrowOperation:
                Throw(True, statement, isExplicit: true);
                break;
            case IBranchOperation { BranchKind: not BranchKind.GoTo } jump:
                Jump(jump.Target);
                break;
            case ILoopOperation loop:
                Loop(loop);
                break;
            case ISwitchOperation choice:
                Switch(choice);
                break;
            case ITryOperation attempt:
                Try(attempt);
                break;
            case IVariableDeclaratorOperation or ILocalFunctionOperation or IEmptyOperation:
                break;
            default:
                Skip(statement);
                break;
        }

        Ascend();
    }

    private void ExecuteForEffect(IOperation expression)
    {
        if (Evaluate(expression) is not Unknown)
            return;

        trace.IsInexact = true;
        MayAssert(expression);
    }

    private void Return(IReturnOperation exit)
    {
        var value = exit.ReturnedValue is { } returned ? EvaluateReturned(returned) : new Truth(True);
        NoteReturn(value, exit);
        AddToResult(value, exit);
        reach = False;
    }

    /// <summary>Evaluates what is returned, and notes the expression if it alone settles the verdict.</summary>
    private Value EvaluateReturned(IOperation expression)
    {
        var decidedBefore = trace.Decided;
        var value = Evaluate(expression);
        var isCertain = reach == True && value is Truth { Formula: False or True };
        var wasDecidedInside = trace.Decided != decidedBefore && !expression.ConstantValue.HasValue;
        if (isCertain && !wasDecidedInside)
            trace.Decided = PointOf(expression);

        return value;
    }

    /// <summary>Makes the value the current method's result on the paths in hand.</summary>
    private void AddToResult(Value value, IOperation at)
    {
        if (Current.Result is not { } earlier)
        {
            Current.Result = value;
            return;
        }

        // Truths join into one formula, where other values would pile up as choices.
        if (Current.Method.ReturnType.SpecialType == SpecialType.System_Boolean)
        {
            value = new Truth(AsTruth(value, at));
            earlier = new Truth(AsTruth(earlier, at));
        }

        Current.Result = Choose(reach, value, earlier);
    }

    private void Jump(ILabelSymbol target)
    {
        Current.WaitAt(target, logic.Or(reach, Current.TakeWaitingAt(target)));
        reach = False;
    }

    /// <summary>Joins the paths that jumped to the label to those in hand.</summary>
    private void ArriveAt(ILabelSymbol label) => reach = logic.Or(reach, Current.TakeWaitingAt(label));

    private void If(IConditionalOperation choice)
    {
        // A chain of else-ifs nests to the right and may be long, so this does not recurse.
        var completed = False;
        IOperation? next = choice;
        while (next is IConditionalOperation branch && reach != False)
        {
            var condition = Condition(branch.Condition);
            var otherwise = logic.And(reach, logic.Not(condition));
            reach = logic.And(reach, condition);
            Execute(branch.WhenTrue);
            completed = logic.Or(completed, reach);
            reach = otherwise;
            next = branch.WhenFalse;
        }

        Execute(next);
        reach = logic.Or(completed, reach);
    }

    private void Switch(ISwitchOperation choice)
    {
        var value = Evaluate(choice.Value);
        var unmatched = reach;
        var defaultLast = choice.Cases.OrderBy(HasDefaultLabel);
        foreach (var section in defaultLast)
        {
            reach = unmatched;
            var taken = False;
            foreach (var clause in section.Clauses)
                taken = logic.Or(taken, MatchesCase(value, clause));

            reach = logic.And(unmatched, taken);
            unmatched = logic.And(unmatched, logic.Not(taken));
            foreach (var statement in section.Body)
                Execute(statement);
        }

        reach = unmatched;
        ArriveAt(choice.ExitLabel);
    }

    private static bool HasDefaultLabel(ISwitchCaseOperation section) =>
        section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default);

    private int MatchesCase(Value value, ICaseClauseOperation clause) =>
        clause switch
        {
            IPatternCaseClauseOperation pattern => Matches(value, pattern.Pattern, pattern.Guard),
            ISingleValueCaseClauseOperation single => Compare(value, Evaluate(single.Value), ByOperator, clause),
            _ => True,
        };

    private void Try(ITryOperation attempt)
    {
        var thrownBefore = trace.Thrown;
        handlers += attempt.Catches.Length;
        Execute(attempt.Body);
        handlers -= attempt.Catches.Length;

        // Exceptions have no types here, so the first handler takes them all.
        if (attempt.Catches is [var first, ..])
        {
            Approximate(attempt);
            var completed = reach;
            reach = logic.And(trace.Thrown, logic.Not(thrownBefore));
            trace.Thrown = thrownBefore;
            Execute(first.Handler);
            reach = logic.Or(completed, reach);
        }

        if (attempt.Finally is not null)
            trace.IsInexact = true;
    }

    /// <summary>
    /// Passes over a statement that may have assigned anything, and may have returned either verdict.
    /// </summary>
    private void Skip(IOperation statement)
    {
        var jumpsAway =
            statement is IBranchOperation or IReturnOperation
            || statement.Descendants().Any(operation => operation is IBranchOperation { BranchKind: BranchKind.GoTo });
        if (jumpsAway)
            throw new TooComplexException();

        trace.IsInexact = true;
        MayAssert(statement);
        var unknown = Opaque(statement, Anything);
        foreach (var operation in statement.Descendants())
        {
            if (Writes.TargetOf(operation)?.AsWritten() is ILocalReferenceOperation target)
                Current.Variables[target.Local] = unknown;
        }

        if (Current.Method.ReturnsVoid)
            return;

        var entered = reach;
        var returns = Guess(statement, "returns", unknown);
        reach = logic.And(entered, returns);
        AddToResult(unknown, statement);
        reach = logic.And(entered, logic.Not(returns));
    }
}
