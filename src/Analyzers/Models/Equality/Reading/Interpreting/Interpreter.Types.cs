using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Conversions and tests of types.
internal sealed partial class Interpreter
{
    private Value Convert(IConversionOperation conversion)
    {
        var value = Evaluate(conversion.Operand);
        // A distance that has been worked out stays what it is when it is widened to meet its limit.
        var widensDistance = value is Difference && conversion.Conversion is { IsImplicit: true, IsUserDefined: false };
        if (!widensDistance && value.Sources.Any(place => !place.IsRoot))
            ExactOnlyIf(ExactOperations.KeepsValue(conversion), conversion);

        var onlyWidens = conversion is { OperatorMethod: null, Conversion.IsImplicit: true, IsTryCast: false };
        if (onlyWidens || conversion.Type is not { } target)
            return value;

        return Map(value, one => Convert(one, target, conversion));
    }

    private Value Convert(Value value, ITypeSymbol target, IConversionOperation conversion)
    {
        if (value is Part part && MakesAnotherValue(conversion, part.Place.Type))
            return part.With($"({target.Name})", target);
        if (conversion.OperatorMethod is not null)
            return value is Part or Constant ? value : Opaque(conversion, value);
        if (conversion.IsTryCast)
            return Choose(IsOfType(value, target, conversion), value, Value.Null);

        // A generic helper may have been given 'object', to which any cast succeeds.
        if (IsTypeParameterOfHelper(target))
            return value;

        if (value is Stranger)
            Throw(logic.Not(IsOfType(value, target, conversion)), conversion);
        else if (value is Constant { IsNull: true } && !target.CanHoldNull())
            Throw(True, conversion);

        return value;
    }

    // A span has the items of its source, and an enum's number stands for the enum.
    private static bool MakesAnotherValue(IConversionOperation conversion, ITypeSymbol? source) =>
        conversion.OperatorMethod is { ContainingType.Name: not ("Span" or "ReadOnlySpan") }
        || (conversion.Conversion.IsNumeric && source?.TypeKind != TypeKind.Enum);

    private bool IsTypeParameterOfHelper(ITypeSymbol type) =>
        type is ITypeParameterSymbol parameter
        && !methods.Subject.TypeParameters.Contains(parameter, SymbolEqualityComparer.Default);

    private int IsOfType(Value value, ITypeSymbol type, IOperation at) =>
        value switch
        {
            Choice => Test(value, one => IsOfType(one, type, at)),
            Constant { IsNull: true } => False,
            Stranger => IsStrangerOfType(type, at),
            Part { Place.IsRoot: true } when type.TypeKind != TypeKind.TypeParameter => IsSubjectOfType(type),
            Part part when IsA(part.Place.Type, type) => logic.Not(IsNull(part, at)),
            Part part => logic.And(facts.IsNotNull(part), Guess(at, $"is {type.Name} on {part.Side}", part)),
            _ => Guess(at, $"is {type.Name}", value),
        };

    private int IsSubjectOfType(ITypeSymbol type)
    {
        if (IsA(methods.Subject, type))
            return True;

        // A subclass could pass the test, and what happens to it then is no part of this run.
        if (IsA(type, methods.Subject) || type.TypeKind == TypeKind.Interface)
            trace.IsInexact = true;

        return False;
    }

    private int IsStrangerOfType(ITypeSymbol type, IOperation at)
    {
        if (type.SpecialType == SpecialType.System_Object)
            return True;

        trace.TypesAskedOfStranger.Add(type);
        var mayBeRelative = frames[0].Arguments is [Stranger { MayBeRelative: true }];
        if (IsA(type, methods.Subject) || (IsA(methods.Subject, type) && !mayBeRelative))
            return False;

        // All tests for one type share a variable, wherever they stand.
        var variable = facts.Guess(Opaque(frames[0].Body), type.ToDisplayString());
        trace.ForeignTypeTests.Add(new ForeignTypeTest(variable, type, PointOf(at), reach));
        return logic.Variable(variable);
    }

    private bool IsA(ITypeSymbol? type, ITypeSymbol ancestor)
    {
        if (type is null)
            return false;

        var ancestors = type.WithoutNullable().Lineage().Append(bodies.Compilation.ObjectType);
        return ancestors.Any(one => HaveOneDefinition(one, ancestor.WithoutNullable()));
    }

    private static bool HaveOneDefinition(ISymbol? left, ISymbol? right) =>
        SymbolEqualityComparer.Default.Equals(left?.OriginalDefinition, right?.OriginalDefinition);

    private Value TypeOf(Value value, IOperation at) =>
        value switch
        {
            Part { Place.IsRoot: true } whole => new TypeValue(methods.Subject, whole.Side),
            Stranger => new TypeValue(null),
            Part part => part.With(nameof(GetType), at.Type),
            _ => Opaque(at, value),
        };

    private int CompareTypes(TypeValue left, TypeValue right, IOperation at)
    {
        if ((left.Of | right.Of) == Sides.Both)
        {
            trace.ComparesTypes = true;
            return Of(!RunTimeTypesDiffer);
        }

        trace.DependsOnRunTimeType = true;
        return (left.Type, right.Type) switch
        {
            (null, { } type) => IsStrangerOfType(type, at),
            ({ } type, null) => IsStrangerOfType(type, at),
            (ITypeParameterSymbol, _) or (_, ITypeParameterSymbol) => Guess(at, "types"),
            _ => Of(HaveOneDefinition(left.Type, right.Type)),
        };
    }
}
