using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>
/// Runs an equality method on symbolic objects, down all its paths at once. What comes out is a formula that says when
/// it returns true, whatever the spelling. Anything that it does not know becomes a guess: a variable of its own.
/// docs/interpreter.md takes one method through it.
/// </summary>
internal sealed partial class Interpreter(EqualityMethods methods, Bodies bodies, Facts facts)
{
    private const int DeepestCall = 12;
    private const int DeepestNesting = 150;
    private const int MostSteps = 500_000;

    private readonly Formulas logic = facts.Formulas;
    private readonly Trace trace = new();
    private readonly List<Frame> frames = [];

    // The condition under which the code in hand runs.
    private int reach = True;
    private int nesting;
    private int steps;

    /// <summary>Whether one of the two objects is of a subclass.</summary>
    public bool RunTimeTypesDiffer { get; init; }

    private Frame Current => frames[frames.Count - 1];

    /// <summary>False in the run of an object against itself, where everything rightly meets itself.</summary>
    private bool HasTwoObjects => frames[0].Arguments is [.., Part { Side: Sides.Right }];

    /// <summary>Stands for all the state of the objects, as the source of a value that may rest on any of it.</summary>
    private Part Anything => new(Sides.Left, facts.Root);

    /// <summary>Runs the method once. In an instance's Equals, the left operand is <c>this</c>.</summary>
    public Trace Run(IMethodSymbol method, Value left, Value right)
    {
        var body = bodies.Of(method) ?? throw new TooComplexException();
        var takesBoth = method.Parameters.Length == 2;
        var result = takesBoth
            ? Enter(method, body, self: new Constant(null, body), [left, right], body)
            : Enter(method, body, self: left, [right], body);
        trace.Verdict = method.ReturnsVoid ? reach : logic.And(reach, AsTruth(result, body));
        trace.Thrown = logic.And(trace.Thrown, logic.Not(failed));
        return trace;
    }

    /// <summary>Runs the body of a called method, and gives what it returns.</summary>
    private Value Enter(IMethodSymbol method, IOperation body, Value? self, Value[] arguments, IOperation call)
    {
        var earlier = frames.Find(frame => frame.IsSameCall(body, self, arguments));

        // No condition has been passed since the same call was made, so none can end the repetition.
        if (earlier?.Reach == reach)
            trace.Recursion ??= PointOf(call);
        if (earlier is not null || frames.Count == DeepestCall)
            return Opaque(call, [.. arguments, self]);

        var frame = NewFrame(method, body, self, arguments, call);
        var thrownBefore = trace.Thrown;
        frames.Add(frame);
        Execute(body);
        frames.RemoveAt(frames.Count - 1);
        Resume(frame.Reach, thrownBefore);
        return methods.IsForTests && method.ReturnsVoid ? Value.Null : frame.Result ?? Opaque(call, arguments);
    }

    private Frame NewFrame(IMethodSymbol method, IOperation body, Value? self, Value[] arguments, IOperation call)
    {
        var isNested = Frame.IsNested(method);
        var variables = isNested ? Current.Variables : new(SymbolEqualityComparer.Default);
        var parameters = Bodies.Implementation(method).Parameters;
        for (var index = 0; index < parameters.Length && index < arguments.Length; index++)
            variables[parameters[index]] = arguments[index];

        return new Frame
        {
            Method = method,
            Body = body,
            Self = isNested ? Current.Self : self,
            Arguments = arguments,
            Call = call.Syntax,
            Reach = reach,
            Variables = variables,
        };
    }

    /// <summary>A value of which nothing is known but what it was made from.</summary>
    private static Unknown Opaque(IOperation at, params Value?[] from)
    {
        var sources = from.SelectMany(value => value?.Sources ?? []).Distinct();
        return new Unknown(at.Syntax, sources.ToImmutableArray());
    }

    /// <summary>The formula for a question that cannot be answered. Asked again, it gets the same variable.</summary>
    private int Guess(IOperation at, string question, params Value?[] about)
    {
        var subject = about is [Unknown only] ? only : Opaque(at, about);
        return logic.Variable(facts.Guess(subject, question));
    }

    /// <summary>
    /// Where an operation is shown: in the type's own equality members, at the call that leaves them.
    /// </summary>
    private TracePoint PointOf(IOperation operation)
    {
        var lastOwn = frames.FindLastIndex(frame => methods.Declares(frame.Method));
        var firstHelper = frames.FindIndex(lastOwn + 1, frame => !Frame.IsNested(frame.Method));
        if (firstHelper < 0)
            return new TracePoint(operation.Syntax, operation.Syntax, IsInherited: false);

        var isInherited = frames.Skip(firstHelper).Any(frame => HasOwnReport(frame.Method));
        return new TracePoint(frames[firstHelper].Call, operation.Syntax, isInherited);
    }

    /// <summary>Whether the method is read by itself too: a base class's Equals, or another helper of the tests.</summary>
    private bool HasOwnReport(IMethodSymbol method)
    {
        if (!methods.IsForTests)
            return methods.Inherits(method);

        var isOtherFunction = EqualityMethods.OfFunction(method) is not null && ComparerNames.Compares(method);
        var isOfEquality = method.Name == nameof(Equals) || method.MethodKind == MethodKind.UserDefinedOperator;
        var isPartOfComparer = !methods.IsFunction && HaveOneDefinition(method.ContainingType, methods.Owner);
        return !isPartOfComparer && (isOtherFunction || isOfEquality);
    }

    /// <summary>
    /// Starts on an operation. It gives up on code that does not compile, and before the stack runs out.
    /// </summary>
    private void Descend(IOperation operation)
    {
        bodies.Cancellation.ThrowIfCancellationRequested();
        nesting++;
        steps++;
        var isBroken = operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error;
        if (isBroken || nesting > DeepestNesting || steps > MostSteps)
            throw new TooComplexException();
    }

    private void Ascend() => nesting--;
}
