using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Inequalities, which make tolerances and thresholds.
internal sealed partial class Interpreter
{
    private int Relation(Value left, Value right, Inequality relation, IOperation at)
    {
        var hasLimitFirst = right is Difference || (right is Part && left is Constant or Shifted);
        return hasLimitFirst
            ? RelationToLimit(right, left, relation.Mirrored, at)
            : RelationToLimit(left, right, relation, at);
    }

    private int RelationToLimit(Value value, Value limit, Inequality relation, IOperation at)
    {
        // "a.CompareTo(b) < 0" is "a < b".
        if (value is Order order && limit is Constant { Known: 0 })
            (value, limit) = (order.Left, order.Right);

        switch (value, limit)
        {
            case (Constant { IsNull: true }, _) or (_, Constant { IsNull: true }):
                return False;
            case (Difference difference, _):
                var isUpper = difference.IsAbsolute || limit is not Constant { IsNegative: true };
                return Bounded(difference, limit, isUpper, relation, at);
            case (Part part, Shifted bound) when part.IsOppositeOf(bound.Part):
                var isAbove = bound.IsUp != bound.By.IsNegative;
                return Bounded(new Difference(part.Place), bound.By, isAbove, relation, at);
            case (Part part, _) when part.IsOppositeOf(limit):
                var leftToRight = part.Side == Sides.Left ? relation : relation.Mirrored;
                return Lifted(part.Place, Threshold(part.Place, leftToRight, at));
            case (Part { Place: { Step: Place.Count, Depth: 0 } } count, Constant { Known: 0 })
                when relation is { IsLess: false, OrEqual: false }:
                return logic.Not(IsDefault(count, at));
            default:
                return Guess(at, $"relation on {(value as Part)?.Side}", value, limit);
        }
    }

    /// <summary>
    /// Both ends of <c>-e &lt; a - b &amp;&amp; a - b &lt; e</c> say the same: that the two are near.
    /// </summary>
    private int Bounded(Difference difference, Value limit, bool isUpper, Inequality relation, IOperation at)
    {
        var saysNear = relation.IsLess == isUpper;

        // "> e" says "far", so a difference of just e is near. So it is under "<= e".
        var includesLimit = saysNear == relation.OrEqual;
        var how = ToleranceOf(difference, limit, includesLimit);
        var type = difference.Place.DeclaredType;
        if (how.Kind == ComparisonKind.Tolerance)
            how = how with { AcceptsNaN = !saysNear && type.IsFloat() };

        var hasFixedLimit =
            limit is Constant { IsNegative: false } constant && ExactOperations.IsFixed(constant.Written);
        ExactOnlyIf(how.Kind == ComparisonKind.Tolerance && hasFixedLimit, at);
        ExactOnlyIf(ExactOperations.SubtractsToDistance(type), at);
        ExactOnlyIf(difference.Rest is null, at);
        var near = difference.Sources.Select(place => Alike(place, how, at)).Aggregate(logic.And);
        return difference.Sources.Aggregate(saysNear ? near : logic.Not(near), (formula, place) =>
            Lifted(place, formula)
        );
    }

    /// <summary>An inequality is false where either side is null.</summary>
    private int Lifted(Place place, int formula)
    {
        var leftIsNull = facts.IsNull(new Part(Sides.Left, place));
        var rightIsNull = facts.IsNull(new Part(Sides.Right, place));
        return logic.And(logic.Not(logic.Or(leftIsNull, rightIsNull)), formula);
    }

    private static Comparison ToleranceOf(Difference difference, Value limit, bool includesLimit)
    {
        var unstated = new Comparison(ComparisonKind.Tolerance) { IncludesLimit = includesLimit };
        if (!difference.IsAbsolute || limit is not Constant constant)
            return unstated;

        // People write this for ==, to quiet a warning about comparing floats.
        if (constant.IsDefault || constant.Known is double.Epsilon or float.Epsilon or (double)float.Epsilon)
            return ByOperator;
        // Whole numbers that differ by less than one are equal, and so are those whose distances add up to less.
        var isWhole = difference.Sources.All(place => IsWholeNumber(place.Type));
        if (constant.Known is 1 && !includesLimit && isWhole && (!difference.IsScaled || difference.Rest is not null))
            return ByOperator;

        if (difference.IsScaled)
            return unstated;

        return unstated with
        {
            Argument = constant.HasOwnSyntax ? constant.Syntax : null,
            Constant = constant.Known,
        };
    }

    private static bool IsWholeNumber(ITypeSymbol? type) =>
        type?.WithoutNullable().SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    // One variable says that the left is the lesser, so that "a <= b && a >= b" comes out as plain equality.
    private int Threshold(Place place, Inequality leftToRight, IOperation at)
    {
        Approximate(at);
        var identical = Alike(place.Member, place.Member.IsRoot ? Comparison.Other : ByOperator, at);
        var leftIsLess = Alike(place, new Comparison(ComparisonKind.Threshold), at);
        var whenDifferent = leftToRight.IsLess ? leftIsLess : logic.Not(leftIsLess);
        return logic.If(identical, Of(leftToRight.OrEqual), whenDifferent);
    }
}
