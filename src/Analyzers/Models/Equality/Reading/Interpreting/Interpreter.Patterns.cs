using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Patterns, in 'is' and in 'switch'.
internal sealed partial class Interpreter
{
    /// <summary>The value of a switch expression where the arms before this one have not matched.</summary>
    private Value ArmsFrom(int index, ISwitchExpressionOperation choice, Value value)
    {
        // Where no arm matches, the switch throws.
        if (index == choice.Arms.Length)
        {
            Approximate(choice);
            return new Truth(False);
        }

        if (index == MostAlternatives)
            throw new TooComplexException();

        var arm = choice.Arms[index];
        var matches = Matches(value, arm.Pattern, arm.Guard);
        return Branch(matches, () => Evaluate(arm.Value), () => ArmsFrom(index + 1, choice, value));
    }

    private int Matches(Value value, IPatternOperation pattern, IOperation? guard)
    {
        IOperation[] tests = guard is null ? [pattern] : [pattern, guard];
        return AllOf(tests, test => test == pattern ? Matches(value, pattern) : Condition(test));
    }

    private int Matches(Value value, IPatternOperation pattern)
    {
        Descend(pattern);
        if (VariableDeclaredBy(pattern) is { } declared)
            Current.Variables[declared] = value;

        // A finding points at all of "x is null", and not at the "null" alone.
        var test = pattern.Parent as IIsPatternOperation ?? (IOperation)pattern;
        var formula = pattern switch
        {
            IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true } => True,
            IConstantPatternOperation constant => Compare(value, Evaluate(constant.Value), ByOperator, test),
            IDeclarationPatternOperation or ITypePatternOperation => IsOfType(value, pattern.NarrowedType, pattern),
            IRelationalPatternOperation bound when value is Difference => Relation(
                value,
                Evaluate(bound.Value),
                Inequality.Of(bound.OperatorKind),
                test
            ),
            INegatedPatternOperation not => logic.Not(Matches(value, not.Pattern)),
            IBinaryPatternOperation binary => MatchesBinary(value, binary),
            IRecursivePatternOperation recursive => MatchesRecursive(value, recursive),
            _ => Guess(pattern, "matches", value),
        };
        Ascend();
        return formula;
    }

    private static ISymbol? VariableDeclaredBy(IPatternOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
            _ => null,
        };

    private int MatchesBinary(Value value, IBinaryPatternOperation pattern)
    {
        IPatternOperation[] sides = [pattern.LeftPattern, pattern.RightPattern];
        return pattern.OperatorKind == BinaryOperatorKind.And
            ? AllOf(sides, side => Matches(value, side))
            : AnyOf(sides, side => Matches(value, side));
    }

    private int MatchesRecursive(Value value, IRecursivePatternOperation pattern)
    {
        var positions = pattern.DeconstructionSubpatterns;
        if (value is Bundle bundle && bundle.Elements.Length == positions.Length && pattern.PropertySubpatterns.IsEmpty)
            return AllOf(bundle.Indexes, index => Matches(bundle.Elements[index], positions[index]));

        return positions.IsEmpty ? Test(value, one => MatchesShape(one, pattern)) : Guess(pattern, "matches", value);
    }

    /// <summary><c>Type { Member: pattern }</c>: the type is tested first, and then each member.</summary>
    private int MatchesShape(Value value, IRecursivePatternOperation shape)
    {
        IOperation[] tests = [shape, .. shape.PropertySubpatterns];
        return AllOf(tests, Passes);

        int Passes(IOperation test) =>
            test is IPropertySubpatternOperation property
                ? MatchesProperty(value, property)
                : IsOfType(value, shape.NarrowedType, shape);
    }

    private int MatchesProperty(Value owner, IPropertySubpatternOperation property)
    {
        var member = (property.Member as IMemberReferenceOperation)?.Member;
        if (owner is not Part part || member is null || member.ContainingType.IsPlatformType())
            return Guess(property, "matches", owner);

        return Matches(part.With(bodies.State.Canonical(member)), property.Pattern);
    }
}
