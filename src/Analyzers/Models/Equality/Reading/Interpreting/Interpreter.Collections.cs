using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// The platform's methods on collections. Each method gives null for a call that it does not know.
internal sealed partial class Interpreter
{
    private static readonly Comparison InAnyOrder = new(ComparisonKind.ItemsInAnyOrder)
    {
        Items = new(ComparisonKind.Equals),
    };
    private static readonly Comparison AsSets = new(ComparisonKind.ItemsAsSets) { Items = new(ComparisonKind.Equals) };

    private Value? KnownOfCollections(IInvocationOperation call, Value[] operands)
    {
        if (call.TargetMethod.IsLinqToObjects())
            DereferenceSources(call, operands);

        if (KnownSearch(call, operands) is { } search)
            return search;

        return (call.TargetMethod.Name, operands) switch
        {
            ("ToList" or "ToArray" or "AsEnumerable" or "AsSpan" or "Cast", [Part items]) => items,
            ("Count", [Part items]) => items.With(Place.Count, call.Type),
            ("Any", [Part { Place.IsMember: true } items]) => new Truth(logic.Not(IsDefault(items, call))),
            ("ElementAt", [Part items, Counter index]) when index.Collection == items.Place => items.With(
                Place.Item,
                call.Type
            ),
            ("Order" or "OrderBy" or "OrderByDescending", [Part items, ..]) => Sorted(items, call),
            ("ToHashSet", [Part items]) => items.With(Place.AsSet, call.Type),
            ("SequenceEqual", [Part left, Part right]) => SequenceEqual(left, right, Value.Null, call),
            ("SequenceEqual", [Part left, Part right, var comparer, ..]) => SequenceEqual(left, right, comparer, call),
            ("SetEquals", [Part left, Part right]) => SetEquals(left, right, call),
            ("ContainsKey" or "TryGetValue", [Part dictionary, Part key, ..]) => LookUp(dictionary, key, call),
            ("All" or "Any", [var source, ..]) => Quantify(call, source),
            _ => null,
        };
    }

    // LINQ throws on a null source, though it is called as a static method.
    private void DereferenceSources(IInvocationOperation query, Value[] operands)
    {
        var sourceCount = query.TargetMethod.Name is "SequenceEqual" or "Zip" or "Except" ? 2 : 1;
        foreach (var source in operands.Take(sourceCount))
            Dereference(source, query);
    }

    private Part Sorted(Part items, IInvocationOperation sorting)
    {
        var isByItem = sorting.Arguments.Length == 1 || ReturnsParameter(LambdaAt(sorting, 1));
        var direction = sorting.TargetMethod.Name == "OrderByDescending" ? "descending" : "ascending";
        return Derived(items, isByItem ? Place.Sorted : Place.SortedByKey, sorting, operation: direction);
    }

    private static bool ReturnsParameter(IAnonymousFunctionOperation? lambda) =>
        lambda?.Body.Operations is [IReturnOperation { ReturnedValue: IParameterReferenceOperation key }]
        && SymbolEqualityComparer.Default.Equals(key.Parameter, lambda.Symbol.Parameters[0]);

    private Truth? SequenceEqual(Part left, Part right, Value comparer, IInvocationOperation call)
    {
        if (ReadComparedPlace(left, right, call) is not { } place)
            return left == right ? new Truth(True) : null;

        // Both sides have been sorted, or changed in some other way that Alike tells apart.
        if (!place.IsPlain)
        {
            ExactOnlyIf(comparer == Value.Null && place.Step == Place.Sorted, call);
            return new Truth(Alike(place, InAnyOrder, call));
        }

        var item = place.With(Place.Item, call.TargetMethod.TypeArguments.LastOrDefault());
        NoteAskedSide(left, item, call);
        var leftItem = new Part(Sides.Left, item);
        var rightItem = new Part(Sides.Right, item);
        var sameItems = comparer switch
        {
            Constant { IsNull: true } => Compare(leftItem, rightItem, ByEquals, call),
            Constant known => CompareWith(known, leftItem, rightItem, call),
            _ => Guess(call, "items", left),
        };
        var sameCount = Alike(place.With(Place.Count, null), ByOperator, call);
        return new Truth(logic.And(sameCount, sameItems));
    }

    private Truth? SetEquals(Part left, Part right, IOperation call)
    {
        var items = SourceOfSet(left.Place);
        if (left.Side == right.Side || items != SourceOfSet(right.Place))
            return null;

        Dereference(right, call);
        return new Truth(Alike(items, AsSets, call));
    }

    private static Place SourceOfSet(Place place) => place.Step == Place.AsSet ? place.Parent! : place;

    /// <summary>
    /// Looks for the key in hand in the other side's dictionary. An <c>out</c> variable gets the value.
    /// </summary>
    private Truth? LookUp(Part dictionary, Part key, IInvocationOperation call)
    {
        if (!key.Place.IsKeyIn(dictionary.Place) || key.Side == dictionary.Side)
            return null;

        // Each dictionary has its own comparer, and the model has that of the right one.
        ExactOnlyIf(dictionary.Side == Sides.Right, call);
        NoteName(dictionary, OperandAt(call, 0));
        VisitsTo(dictionary.Place).Searched |= dictionary.Side;
        var target = Chain.Argument(call, 1);
        if (target is IDeclarationExpressionOperation declaration)
            target = declaration.Expression;
        if (target is ILocalReferenceOperation found)
            Current.Variables[found.Local] = dictionary with { Place = key.Place.Parent! };

        return new Truth(Alike(key.Place, ByOperator, call));
    }
}
