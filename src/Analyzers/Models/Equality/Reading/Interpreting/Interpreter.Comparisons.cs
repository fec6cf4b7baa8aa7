using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// The formula for "these two values are equal".
internal sealed partial class Interpreter
{
    private static readonly Comparison ByOperator = new(ComparisonKind.Operator);
    private static readonly Comparison ByEquals = new(ComparisonKind.Equals);
    private static readonly Comparison ByReference = new(ComparisonKind.Reference);
    private static readonly Comparison ByIdentity = new(ComparisonKind.Identity);

    private int Compare(Value left, Value right, Comparison how, IOperation at)
    {
        if (left is Choice || right is Choice)
            return CompareAlternatives(left, right, how, at);

        var areWhole = left.IsWhole && right.IsWhole;
        return (left, right) switch
        {
            (Constant { IsNull: true }, _) => IsNull(right, at),
            (_, Constant { IsNull: true }) => IsNull(left, at),
            (Truth, _) or (_, Truth) => CompareTruths(left, right, at),
            (Constant { Known: { } first }, Constant { Known: { } second }) => Of(first.Equals(second)),
            (Constant, not Constant) => Compare(right, left, how, at),
            (_, Constant constant) => CompareWithConstant(left, constant, how, at),
            (TypeValue first, TypeValue second) => CompareTypes(first, second, at),
            (Bundle first, Bundle second) when first.Elements.Length == second.Elements.Length => CompareBundles(
                first,
                second,
                how,
                at
            ),
            _ when areWhole && how.IsOfReferences => Of(left == right),
            _ when areWhole && how.Kind == ComparisonKind.Equals => WholeEquals(left, right, prefersTyped: false, at),
            (Part first, Part second) => CompareParts(first, second, how, at),
            _ => GuessEqual(left, right, at),
        };
    }

    private int GuessEqual(Value left, Value right, IOperation at) =>
        Guess(at, $"equals on {(left as Part)?.Side}", left, right);

    private int CompareAlternatives(Value left, Value right, Comparison how, IOperation at)
    {
        return Test(left, first => Test(right, second => CompareOne(first, second)));

        // In "Equals(Name, other.Name ?? Name)" a member meets itself on purpose.
        int CompareOne(Value first, Value second) =>
            first is Part && first == second ? True : Compare(first, second, how, at);
    }

    private int CompareTruths(Value left, Value right, IOperation at)
    {
        var eitherIsNull = logic.Or(IsNull(left, at), IsNull(right, at));
        var agree = logic.Same(AsTruth(left, at), AsTruth(right, at));
        return logic.And(logic.Not(eitherIsNull), agree);
    }

    private int CompareWithConstant(Value value, Constant constant, Comparison how, IOperation at)
    {
        switch (value)
        {
            case Order order when constant.Known is 0:
                ExactOnlyIf(how.Kind == ComparisonKind.Operator, at);
                return Compare(order.Left, order.Right, order.How, at);
            case Remainder rest when constant.Known is 0:
                return AreAllWithin(rest.Searched, at);
            case Difference { IsScaled: false } difference when constant.IsDefault:
                // Two infinities are equal, though their difference is not zero.
                Approximate(at);
                return Alike(difference.Place, ByOperator, at);
            case Part part when constant.IsDefault && part.Place.ShowsDefaultOfMember:
                ExactOnlyIf(IsExactTestOfDefault(part.Place, constant, how), at);
                return logic.And(facts.IsNotNull(part), IsDefault(part, at, constant.NamedDefault));
            case Part part when constant.Known is not null:
                return logic.And(facts.IsNotNull(part), GuessEqual(part, constant, at));
            default:
                return GuessEqual(value, constant, at);
        }
    }

    private int CompareBundles(Bundle left, Bundle right, Comparison how, IOperation at)
    {
        // Two bundles are never one object, and two anonymous types are never equal.
        ExactOnlyIf(how.IsPlain && HaveOneType(left, right), at);
        return AllOf(left.Indexes, index => CompareElements(left.Elements[index], right.Elements[index]));

        // The == of tuples falls back on references for an element that has none of its own.
        int CompareElements(Value first, Value second) =>
            Compare(first, second, how == ByOperator && LacksOperator(first) ? ByReference : how, at);
    }

    private static bool HaveOneType(Bundle left, Bundle right) =>
        SymbolEqualityComparer.Default.Equals(left.AnonymousType, right.AnonymousType);

    private static bool LacksOperator(Value value) =>
        value is Part { Place.Type: { IsReferenceType: true } type }
        && !type.IsPlainValue()
        && !type.HasOperator(WellKnownMemberNames.EqualityOperatorName);

    private int CompareParts(Part left, Part right, Comparison how, IOperation at)
    {
        if (ReadComparedPlace(left, right, at) is not { } place)
            return left == right ? True : GuessEqual(left, right, at);

        // The model has keys that are looked up, and these are paired by their positions.
        ExactOnlyIf(place.Step != Place.Key, at);
        if (!how.IsOfReferences)
            NoteAskedSide(left, place, at);

        var leftIsNull = facts.IsNull(new Part(Sides.Left, place));
        var rightIsNull = facts.IsNull(new Part(Sides.Right, place));
        var rightIsAlike = logic.And(logic.Not(rightIsNull), Alike(place, how, at));
        return logic.If(leftIsNull, rightIsNull, rightIsAlike);
    }

    /// <summary>
    /// What a comparison is about. One of a member with itself or with a neighbour is noted, and read as it was meant.
    /// </summary>
    private Place? ReadComparedPlace(Part left, Part right, IOperation at)
    {
        if (left.IsOppositeOf(right))
            return left.Place;
        if (!MayBeSlip(left, right))
            return null;

        // A copied line that was changed on one side only names the member of the line before, and the meant one.
        var isLeftDone = trace.Comparisons.Keys.Any(variable => facts.BlockOf(variable).Member == left.Place);
        var meant = isLeftDone ? right.Place : left.Place;
        trace.Crossings.Add(new Crossing(left, right, meant, PointOf(at)));
        return meant;
    }

    private bool MayBeSlip(Part left, Part right)
    {
        if (!HasTwoObjects)
            return false;

        // Two members of one object are held against each other to learn of its state, as in "Start == End".
        if (left.Side == right.Side && left.Place != right.Place)
            return false;

        return left.Place.Parent == right.Place.Parent && IsStoredMember(left.Place) && IsStoredMember(right.Place);
    }

    private bool IsStoredMember(Place place) => place.Symbol is { } member && bodies.State.IsStored(member);

    /// <summary>The formula for "both sides are alike here, in this way", given that neither is null.</summary>
    private int Alike(Place place, Comparison written, IOperation at)
    {
        var identical = facts.BlockOf(place).Identical;
        var how = AsComparisonOfMember(place, written);
        if (place is { Step: Place.Text, Parent.IsRoot: true } && !how.HasLimit)
            trace.Basis |= EqualityBasis.Text;

        if ((IsStrictest(how, place) ? identical : facts.Facet(place, how.Kind)) is not { } variable)
            return Guess(at, "alike", new Part(Sides.Left, place));

        if (!trace.Comparisons.ContainsKey(variable))
            trace.Comparisons[variable] = new TracedComparison(how, PointOf(at));

        NoteComparison(variable, place, written, at);
        return logic.Or(logic.Variable(identical), logic.Variable(variable));
    }

    /// <summary>Whether two values that pass this comparison pass every other one too.</summary>
    private static bool IsStrictest(Comparison how, Place place)
    {
        if (!place.IsMember || place.IsRoot)
            return false;
        if (how.IsOfReferences)
            return true;

        return how.Kind is ComparisonKind.Operator or ComparisonKind.Equals
            && place.Type is { } type
            && (type.IsPlainValue() || type.IsCollectionWithoutEquals());
    }

    /// <summary>What comparing something that is worked out from a member amounts to for the member.</summary>
    private Comparison AsComparisonOfMember(Place place, Comparison how)
    {
        if (place.IsPlain)
            return how;

        // The limit is on the worked-out value, and is no limit on the member.
        if (how.HasLimit)
            return new Comparison(how.Kind);
        var other = Comparison.Other with { Projection = Projections.Of(place) };
        if (!place.Parent!.IsPlain)
            return other;

        var ignoresOrder = how.Kind is ComparisonKind.ItemsInAnyOrder or ComparisonKind.ItemsAsSets;
        return place.Step switch
        {
            Place.Count => new Comparison(ComparisonKind.Count),
            Place.Key => new Comparison(ComparisonKind.Keys),
            Place.OneCase => new Comparison(ComparisonKind.IgnoringCase) { CaseMethod = trace.Operations[place] },
            Place.Hash => new Comparison(ComparisonKind.HashCode),
            Place.Sorted or Place.AsSet when ignoresOrder => how,
            _ => other,
        };
    }

    /// <summary>What <c>object.Equals</c> and the default comparer do with the two objects themselves.</summary>
    private int WholeEquals(Value left, Value right, bool prefersTyped, IOperation at)
    {
        if (left == Value.Null || right == Value.Null)
            return Of(left == right);

        // object.Equals takes a shortcut for one object, which the default comparer does not take.
        if (!prefersTyped && left == right)
            return True;

        var callsTyped = prefersTyped && methods.Subject.IsEquatableTo(methods.Subject, bodies.Compilation);
        var equals = callsTyped ? methods.TypedEquals : methods.ObjectEquals;
        if (methods.IsComparer || left is not Part || equals is null || bodies.Of(equals) is not { } body)
            return Guess(at, "equals", left, right);

        return AsTruth(Enter(equals, body, left, [right], at), at);
    }

    /// <summary>The formula of a test for null that the code makes.</summary>
    private int IsNull(Value value, IOperation at) =>
        value switch
        {
            Choice => Test(value, one => IsNull(one, at)),
            Part { Place.IsMember: true } member => NoteTest(member, facts.IsNull(member), at),
            Part { Place.Step: Place.OneCase or Place.Text } => False,
            Part part when part.Place.Type?.CanHoldNull() != false => GuessNull(part, at),
            Constant constant => Of(constant.IsNull),
            Unknown or Shifted => Guess(at, "is null", value),
            Difference => IsDifferenceNull(at),
            _ => False,
        };

    /// <summary>The formula of a test for zero or for emptiness that the code makes.</summary>
    private int IsDefault(Part part, IOperation at, ISymbol? named = null)
    {
        NoteDefault(part.Place.Member, named, at);
        return NoteTest(part, facts.IsDefault(part), at);
    }

    // The nulls of a difference are accounted for where it meets its limit.
    private int IsDifferenceNull(IOperation at)
    {
        Approximate(at);
        return False;
    }

    private int NoteTest(Part part, int formula, IOperation at)
    {
        if (formula != False && !trace.NullTests.ContainsKey(part.Place.Member))
            trace.NullTests[part.Place.Member] = PointOf(at);

        return formula;
    }
}
