using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// A loop over all items, or a query, runs its body once: for "the item that differs, if one does".
internal sealed partial class Interpreter
{
    private void Loop(ILoopOperation loop)
    {
        lastIterated = null;
        var goesOverItems = loop switch
        {
            IForEachLoopOperation each => TryBindItem(each),
            IForLoopOperation counting => TryBindCounter(counting),
            _ => false,
        };
        if (!goesOverItems || !LoopShapes.OnlyLowersFlags(loop))
        {
            Skip(loop);
            return;
        }

        var entered = reach;
        var before = new Dictionary<ISymbol, Value>(Current.Variables, SymbolEqualityComparer.Default);
        ExactOnlyIf(LoopShapes.LeavesCounterAlone(loop) && LoopShapes.MovesFlagsOneWay(loop), loop);
        NoteStart(lastIterated, HeaderOf(loop));
        OpenTurn(loop);
        NoteStops(loop);
        Execute(loop.Body);
        ArriveAt(loop.ContinueLabel);
        NoteEarlyReturns(entered);
        NoteStops(loop);
        var hasLeft = logic.And(entered, logic.Not(reach));
        CloseTurn(hasEffect: logic.Or(hasLeft, FlagsChangedSince(before, loop)), loop);

        // A body that leaves the loop on an equal item looks for any such item, and not at all of them.
        if (HoldsWhenAlike(entered) && !HoldsWhenAlike(reach))
            trace.IsInexact = true;

        ArriveAt(loop.ExitLabel);
    }

    private static IOperation HeaderOf(ILoopOperation loop) =>
        loop is IForEachLoopOperation each ? each.Collection : ((IForLoopOperation)loop).Condition!;

    private bool HoldsWhenAlike(int formula) => new AlikeObjects(facts, formula).Holds;

    private bool TryBindItem(IForEachLoopOperation loop)
    {
        var collection = Evaluate(loop.Collection);
        Dereference(collection, loop.Collection);
        var itemType = (loop.LoopControlVariable as IVariableDeclaratorOperation)?.Symbol.Type;
        return TryBind(loop.LoopControlVariable, ItemIn(loop.Collection, collection, itemType));
    }

    private bool TryBindCounter(IForLoopOperation loop)
    {
        if (LoopShapes.AsCounting(loop) is not var (counter, limit))
            return false;
        if (CountedBy(Evaluate(limit)) is not { } collection)
            return false;

        Current.Variables[counter] = CounterOver(collection);
        return true;
    }

    private Counter CounterOver(Place collection)
    {
        lastIterated = collection;
        return new Counter(collection);
    }

    /// <summary>The collection of which the value is the number of items.</summary>
    private static Place? CountedBy(Value value) =>
        value is Part { Place.Step: Place.Count } count ? count.Place.Parent : null;

    /// <summary>Gives the value to a variable, or its elements to a tuple of variables.</summary>
    private bool TryBind(IOperation target, Value value)
    {
        switch (target)
        {
            case IVariableDeclaratorOperation declarator:
                Current.Variables[declarator.Symbol] = value;
                return true;
            case ILocalReferenceOperation reference:
                Current.Variables[reference.Local] = value;
                return true;
            case IDeclarationExpressionOperation declaration:
                return TryBind(declaration.Expression, value);
            case ITupleOperation tuple when value is Bundle bundle:
                return tuple.Elements.Zip(bundle.Elements, TryBind).All(isBound => isBound);
            default:
                return false;
        }
    }

    /// <summary>
    /// <c>All</c> or <c>Any</c> over a test of the items. Both mean "no item differs", or its opposite.
    /// </summary>
    private Truth? Quantify(IInvocationOperation call, Value source)
    {
        var items = Chain.Argument(call, 0)!.AsWritten();
        var test = LambdaAt(call, 1);

        // "Where(test).Any()" is "Any(test)".
        if (call.Arguments.Length == 1 && items is IInvocationOperation { TargetMethod.Name: "Where" } filter)
        {
            var filtered = Chain.Argument(filter, 0)!;
            items = filtered.AsWritten();
            test = LambdaAt(filter, 1);
            source = Evaluate(filtered);
        }

        var isAll = call.TargetMethod.Name == "All";
        if (test is null || (!isAll && source is not (Part or Unknown)))
            return null;

        lastIterated = null;
        var item = ItemIn(items, source, test.Symbol.Parameters[0].Type);
        var isInnerSearch = !isAll && source is Part { Place.IsMember: true } && openCollections.Contains(lastIterated);
        NoteStart(lastIterated, call);
        OpenTurn(call);
        var formula = AsTruth(ApplyToItem(test, item, source, call), call);
        CloseTurn(hasEffect: logic.And(reach, isAll ? logic.Not(formula) : formula), call);

        // Inside a walk over the other side, "any item is equal" looks for the item in hand.
        if (isInnerSearch && source is Part searched && !Formulas.IsConstant(formula) && HoldsWhenAlike(formula))
        {
            VisitsTo(searched.Place).HasOwnTest = true;
            return new Truth(logic.And(IsWithin(searched, call), formula));
        }

        // "Any item is equal" and "all items differ" are not about the one item that differs.
        if (HoldsWhenAlike(formula) != isAll)
            trace.IsInexact = true;

        return new Truth(formula);
    }

    /// <summary>The item in hand of a collection, or of a query that goes over all of one.</summary>
    private Value ItemIn(IOperation items, Value collection, ITypeSymbol? type)
    {
        if (
            items.AsWritten() is IInvocationOperation { Arguments.Length: >= 2 } query
            && query.TargetMethod.IsLinqToObjects()
        )
            return ItemOfQuery(query) ?? Opaque(items, collection);

        // Which collection a choice gives is not known, and of a Zip each side must be the same one.
        var iterated = (collection as Part)?.Place;
        ExactOnlyIf(collection is not Choice && (lastIterated is null || lastIterated == iterated), items);
        lastIterated = iterated;
        NoteName(collection, items);
        return Map(collection, one => ItemOf(one, type, items));
    }

    private static Value ItemOf(Value collection, ITypeSymbol? type, IOperation at) =>
        collection switch
        {
            Part { Place: { Step: Place.Keys, Parent: { } dictionary } } keys => keys with
            {
                Place = dictionary.With(Place.Item, null).With(Place.Key, type),
            },
            Part { Place.IsPlain: true } part => part.With(Place.Item, type),
            _ => Opaque(at, collection),
        };

    private Value? ItemOfQuery(IInvocationOperation query)
    {
        var first = query.Arguments[0].Value;
        var second = query.Arguments[1].Value;
        switch (query.TargetMethod.Name)
        {
            case "Zip" when LambdaAt(query, 2) is { } pairing:
                return Enter(pairing.Symbol, pairing.Body, null, [SourceItem(0), SourceItem(1)], query);
            case "Zip" when query.Arguments.Length == 2:
                return new Bundle(ImmutableArray.Create(SourceItem(0), SourceItem(1)));
            case "Select" when LambdaAt(query, 1) is { } selector:
                return ApplyToItem(selector, SourceItem(0), Evaluate(first), query);
            case "Range" when first.ConstantValue.Value is 0:
                return CountedBy(Evaluate(second)) is { } collection ? CounterOver(collection) : null;
            default:
                return null;
        }

        Value SourceItem(int position)
        {
            var source = query.Arguments[position].Value;
            return ItemIn(source, Evaluate(source), query.TargetMethod.TypeArguments[position]);
        }
    }

    /// <summary>Runs a query's lambda, whose second parameter is the item's index if it has one.</summary>
    private Value ApplyToItem(IAnonymousFunctionOperation lambda, Value item, Value source, IOperation at)
    {
        Value index = source is Part collection ? new Counter(collection.Place) : Opaque(at, source);
        return Enter(lambda.Symbol, lambda.Body, null, [item, index], at);
    }

    private static IAnonymousFunctionOperation? LambdaAt(IInvocationOperation call, int ordinal) =>
        Chain.Argument(call, ordinal) is IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda }
            ? lambda
            : null;
}
