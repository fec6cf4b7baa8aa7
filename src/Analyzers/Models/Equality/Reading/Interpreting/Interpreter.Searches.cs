using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Looking for one side's items among the other's, and the account of what is done with a collection's items.
internal sealed partial class Interpreter
{
    // The returns that may give true in the body of the outermost loop.
    private readonly List<(Frame Frame, int Condition, IOperation At)> returnsInLoop = [];

    // The formulas that say that an item is null.
    private readonly HashSet<int> nullItems = [];

    /// <summary>Null for a call that is no such search.</summary>
    private Value? KnownSearch(IInvocationOperation call, Value[] operands)
    {
        switch (call.TargetMethod.Name, operands)
        {
            case ("Contains", [Part items, Part item]) when IsItemOfOther(item, items):
                NoteName(items, OperandAt(call, 0));
                return new Truth(IsWithin(items, call));
            case ("Except", [Part items, Part searched]) when AreSidesOfMember(items, searched):
                NoteNames(call, items, searched);
                return new Remainder(searched);
            case ("IsSubsetOf", [Part items, Part searched]) when AreSidesOfMember(items, searched):
                NoteNames(call, items, searched);
                return new Truth(AreAllWithin(searched, call));
            case ("IsSupersetOf", [Part searched, Part items]) when AreSidesOfMember(items, searched):
                NoteNames(call, searched, items);
                return new Truth(AreAllWithin(searched, call));
            case ("All", [Part items, _]) when CollectionOfContains(call) is { } other:
                return AllContained(items, other, call);
            case ("Any", [Remainder rest]):
                return new Truth(logic.Not(AreAllWithin(rest.Searched, call)));
            case ("Count" or "ToList" or "ToArray", [Remainder rest]):
                return rest;
            default:
                return null;
        }
    }

    private static bool AreSidesOfMember(Part one, Part other) => one.IsOppositeOf(other) && one.Place.IsMember;

    private static bool IsItemOfOther(Part item, Part items) =>
        item.Place.Step == Place.Item && AreSidesOfMember(items, item with { Place = item.Place.Parent! });

    /// <summary>An instance is the first operand.</summary>
    private static IOperation OperandAt(IInvocationOperation call, int position) =>
        call.Instance is null ? Chain.Argument(call, position)! : Chain.Argument(call, position - 1) ?? call.Instance;

    /// <summary>The <c>other</c> of <c>items.All(other.Contains)</c>.</summary>
    private static IOperation? CollectionOfContains(IInvocationOperation all) =>
        (Chain.Argument(all, 1) as IDelegateCreationOperation)?.Target is IMethodReferenceOperation group
        && group.Method.Name == "Contains"
        && group.Method.ContainingType.IsPlatformType()
            ? group.Instance
            : null;

    private Truth? AllContained(Part items, IOperation other, IInvocationOperation all)
    {
        if (Evaluate(other) is not Part searched || !AreSidesOfMember(items, searched))
            return null;

        NoteName(items, OperandAt(all, 0));
        NoteName(searched, other);
        return new Truth(AreAllWithin(searched, all));
    }

    /// <summary>A query that looks for every item of the other side.</summary>
    private int AreAllWithin(Part searched, IOperation query)
    {
        NoteStart(searched.Place, query);
        return IsWithin(searched, query);
    }

    /// <summary>The formula for "the other side's item in hand is among these".</summary>
    private int IsWithin(Part searched, IOperation at)
    {
        Approximate(at);
        trace.SearchesItems = true;
        VisitsTo(searched.Place).Searched |= searched.Side;
        var step = searched.Side == Sides.Left ? Place.WithinLeft : Place.WithinRight;
        return Alike(searched.Place.With(step, null), ByEquals, at);
    }

    /// <summary>Reads a dictionary by the other side's key in hand, which throws where that key is missing.</summary>
    private void RequireKey(Part dictionary, Part key, IOperation at)
    {
        VisitsTo(dictionary.Place).Searched |= dictionary.Side;

        // A Hashtable gives null for a missing key, and a user's indexer may do anything.
        var owner = (at as IPropertyReferenceOperation)?.Property.ContainingType;
        if (owner is not { Arity: 2 } || !owner.IsPlatformType() || !owner.IsDictionary())
        {
            Approximate(at);
            return;
        }

        var isMissing = logic.Not(Alike(key.Place, ByOperator, at));
        var thrown = logic.And(reach, isMissing);
        if (thrown == False)
            return;

        Approximate(at);
        if (handlers == 0)
            trace.MissingKeys.Add(
                (dictionary.Place, new Hazard(thrown, PointOf(at), NullMember: null, IsExplicit: false))
            );

        EndPaths(isMissing);
    }

    private ItemVisits VisitsTo(Place collection)
    {
        if (!trace.Visits.TryGetValue(collection, out var visits))
            trace.Visits[collection] = visits = new ItemVisits();

        return visits;
    }

    private void NoteStart(Place? iterated, IOperation start)
    {
        if ((iterated?.Step == Place.Keys ? iterated.Parent : iterated) is { } collection)
            VisitsTo(collection).Start ??= PointOf(start);
    }

    private void NoteName(Value value, IOperation code)
    {
        if (value is Part collection && !VisitsTo(collection.Place).Names.ContainsKey(collection.Side))
            VisitsTo(collection.Place).Names[collection.Side] = code.AsWritten().Syntax;
    }

    private void NoteNames(IInvocationOperation call, Part first, Part second)
    {
        NoteName(first, OperandAt(call, 0));
        NoteName(second, OperandAt(call, 1));
    }

    private void NoteReturn(Value value, IOperation exit)
    {
        if (openCollections.Count == 1 && value is Truth { Formula: not False } truth)
            returnsInLoop.Add((Current, logic.And(reach, truth.Formula), exit));
    }

    /// <summary>Keeps the returns of the turn in hand that give true for no other reason than one equal item.</summary>
    private void NoteEarlyReturns(int entered)
    {
        if (openCollections is not [var iterated])
            return;

        var collection = iterated?.Step == Place.Keys ? iterated.Parent : iterated;
        foreach (var (frame, condition, at) in returnsInLoop)
        {
            if (collection is not null && frame == Current && RestsOnEqualItem(condition, entered, collection))
                VisitsTo(collection).EarlyReturns.Add((PointOf(at), condition));
        }

        returnsInLoop.Clear();
    }

    // Any other condition may say that the item is the last one, or a terminator.
    private bool RestsOnEqualItem(int condition, int entered, Place collection)
    {
        var asked = logic.Support(condition).Except(logic.Support(entered)).ToList();
        return asked.Count > 0 && asked.TrueForAll(IsAboutItem) && HoldsWhenAlike(condition);

        bool IsAboutItem(int variable) =>
            facts.BlockOf(variable).Member == collection || nullItems.Contains(logic.Variable(variable));
    }

    private int GuessNull(Part part, IOperation at)
    {
        var isNull = Guess(at, $"is null on {part.Side}", part);
        if (part.Place.Step == Place.Item)
            nullItems.Add(isNull);

        return isNull;
    }
}
