using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// In a test's helper, an assertion is a comparison that ends the method with the verdict "different".
internal sealed partial class Interpreter
{
    private static readonly Comparison InOrder = new(ComparisonKind.ItemsInOrder)
    {
        Items = new(ComparisonKind.Equals),
    };

    // The thrown paths that are verdicts, and no accidents.
    private int failed = False;

    private Value CallLibrary(AssertionLibrary library, IInvocationOperation call)
    {
        if (GroupedChecks(library, call) is { } group)
        {
            foreach (var lambda in group)
                Enter(lambda.Symbol, lambda.Body, null, [], call);

            return Value.Null;
        }

        if (library.Read(call) is { IsChained: false } assertion && Holds(assertion) is { } formula)
        {
            Require(formula);
            return Value.Null;
        }

        var unknown = Unread(call);
        Require(Guess(call, "passes", unknown));
        return call.Parent is IExpressionStatementOperation ? Value.Null : unknown;
    }

    /// <summary>The lambdas of a call such as <c>Assert.Multiple</c>, which runs each of them once.</summary>
    private static List<IAnonymousFunctionOperation>? GroupedChecks(AssertionLibrary library, IInvocationOperation call)
    {
        if (!library.CollectsIn(call.TargetMethod) && !library.RunsChecksIn(call.TargetMethod))
            return null;

        var lambdas = call
            .Arguments.SelectMany(argument => argument.OwnParts())
            .OfType<IAnonymousFunctionOperation>()
            .ToList();
        var runEachOnce = lambdas.Count > 0 && lambdas.TrueForAll(lambda => lambda.Symbol.Parameters.IsEmpty);
        return runEachOnce ? lambdas : null;
    }

    /// <summary>When the assertion passes. Null if that is not known.</summary>
    private int? Holds(Assertion written)
    {
        // A condition is plain C#, of which the interpreter knows more than the library's table does.
        var assertion = written.Kind == AssertionKind.True ? written : written.Meaning;
        var at = written.Call;
        int? formula = assertion switch
        {
            { Kind: AssertionKind.Fail } => False,
            { Kind: AssertionKind.True } => Condition(assertion.Actual),
            { Kind: AssertionKind.Null } => IsNull(Evaluate(assertion.Actual), at),
            { Kind: AssertionKind.Count, Expected: { } count } => HasCount(assertion.Actual, count, at),
            { Expected: { } expected } when ComparisonIn(assertion) is { } how => Compare(
                Evaluate(expected),
                Evaluate(assertion.Actual),
                how,
                at
            ),
            _ => null,
        };
        return assertion.Negated && formula is { } positive ? logic.Not(positive) : formula;
    }

    private int? HasCount(IOperation collection, IOperation count, IOperation at)
    {
        if (Evaluate(collection) is not Part items)
            return null;

        Dereference(items, at);
        return Compare(Evaluate(count), items.With(Place.Count, count.Type), ByOperator, at);
    }

    /// <summary>A tolerance that the library is given is no hidden one, and so is only "some other way".</summary>
    private static Comparison? ComparisonIn(Assertion assertion)
    {
        var type = assertion.Actual.Type;
        var goesByItems = assertion.Semantics.Has(EqualitySemantics.CollectionsByItems);
        var isPlainList = Sequences.IsListType(type) && type!.ItemType().HasKnownEquality();
        return assertion switch
        {
            { Kind: AssertionKind.Same } => ByIdentity,
            { Kind: AssertionKind.Equal, IsPlain: true } when type?.IsCollection() == false => ByEquals,
            { Kind: AssertionKind.Equal, IsPlain: true } when isPlainList && goesByItems => InOrder,
            { Kind: AssertionKind.SequenceEqual, IsPlain: true } when isPlainList => InOrder,
            { Kind: AssertionKind.Equal or AssertionKind.SequenceEqual } => Comparison.Other,
            { Kind: AssertionKind.SameItems or AssertionKind.Equivalent } => Comparison.Other,
            _ => null,
        };
    }

    private void Require(int condition)
    {
        failed = logic.Or(failed, logic.And(reach, logic.Not(condition)));
        EndPaths(logic.Not(condition));
    }

    /// <summary>Code that is not run may assert something of all that it mentions.</summary>
    private void MayAssert(IOperation unread)
    {
        if (methods.IsAssertion)
            Require(Guess(unread, "passes", Unread(unread)));
    }
}
