using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Parting and joining paths. Each method leaves 'reach' at the paths that go on.
internal sealed partial class Interpreter
{
    private const int MostAlternatives = 24;

    // The number of catch clauses around the code in hand.
    private int handlers;

    /// <summary>Goes on after a branch, with every path that entered it and has not thrown since.</summary>
    private void Resume(int entered, int thrownBefore) =>
        reach = trace.Thrown == thrownBefore ? entered : logic.And(entered, logic.Not(trace.Thrown));

    /// <summary>Works out one value where the condition holds, and another where it does not.</summary>
    private Value Branch(int condition, Func<Value> then, Func<Value> otherwise)
    {
        var entered = reach;
        var thrownBefore = trace.Thrown;
        var whenTrue = OnPaths(logic.And(entered, condition), then);
        var whenFalse = OnPaths(logic.And(entered, logic.Not(condition)), otherwise);
        Resume(entered, thrownBefore);
        if (whenTrue is not null && whenFalse is not null)
            return Choose(condition, whenTrue, whenFalse);

        return whenTrue ?? whenFalse ?? Value.Null;
    }

    /// <summary>Null where no path leads to the value.</summary>
    private Value? OnPaths(int paths, Func<Value> evaluate)
    {
        reach = paths;
        return paths == False ? null : evaluate();
    }

    /// <summary>One value that is the first where the condition holds, and the second elsewhere.</summary>
    private Value Choose(int condition, Value then, Value otherwise)
    {
        if (condition == True)
            return then;
        if (condition == False)
            return otherwise;
        if (then is Truth first && otherwise is Truth second)
            return new Truth(logic.If(condition, first.Formula, second.Formula));
        if (then == otherwise)
            return then;

        var choice = new Choice(condition, then, otherwise);
        return choice.Size <= MostAlternatives ? choice : throw new TooComplexException();
    }

    /// <summary>Applies a step to each value that this one can be.</summary>
    private Value Map(Value value, Func<Value, Value> step) =>
        value is Choice choice
            ? Branch(choice.Condition, () => Map(choice.Then, step), () => Map(choice.Otherwise, step))
            : step(value);

    /// <summary>Asks a question of each value that this one can be.</summary>
    private int Test(Value value, Func<Value, int> test)
    {
        if (value is not Choice)
            return test(value);

        return Map(value, one => new Truth(test(one))) is Truth answer ? answer.Formula : False;
    }

    /// <summary>As <c>&amp;&amp;</c>: a term is evaluated only on the paths where those before it hold.</summary>
    private int AllOf<T>(IReadOnlyList<T> terms, Func<T, int> evaluate)
    {
        var entered = reach;
        var thrownBefore = trace.Thrown;
        var all = True;
        for (var index = 0; index < terms.Count && reach != False; index++)
        {
            var term = evaluate(terms[index]);
            all = logic.And(all, term);
            reach = logic.And(reach, term);
        }

        Resume(entered, thrownBefore);
        return all;
    }

    /// <summary>As <c>||</c>: a term is evaluated only on the paths where those before it fail.</summary>
    private int AnyOf<T>(IReadOnlyList<T> terms, Func<T, int> evaluate) =>
        logic.Not(AllOf(terms, term => logic.Not(evaluate(term))));

    /// <summary>Ends the paths on which the condition holds with an exception.</summary>
    private void Throw(int condition, IOperation at, Part? nullMember = null, bool isExplicit = false)
    {
        var thrown = logic.And(reach, condition);
        if (thrown == False)
            return;

        if (handlers == 0)
            trace.Hazards.Add(new Hazard(thrown, PointOf(at), nullMember, isExplicit));

        EndPaths(condition);
    }

    private void EndPaths(int condition)
    {
        trace.Thrown = logic.Or(trace.Thrown, logic.And(reach, condition));
        reach = logic.And(reach, logic.Not(condition));
    }

    /// <summary>Ends the paths on which the value is null.</summary>
    private void Dereference(Value value, IOperation at)
    {
        Map(value, ThrowIfNull);

        Value ThrowIfNull(Value one)
        {
            if (one is Part part)
                Throw(facts.IsNull(part), at, part);
            else if (one is Constant { IsNull: true })
                Throw(True, at);

            return one;
        }
    }
}
