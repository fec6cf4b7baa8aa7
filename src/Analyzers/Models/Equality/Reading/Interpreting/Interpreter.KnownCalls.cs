using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// The calls whose meaning is known, by their name and operands. Each method gives null for any other call.
internal sealed partial class Interpreter
{
    private Value? KnownCall(IInvocationOperation call, Value[] operands)
    {
        var method = call.TargetMethod;
        if (IsMeasure(method, operands))
            return new Difference(((Part)operands[0]).Place, IsAbsolute: true, IsScaled: true);

        return (method.Name, operands) switch
        {
            (nameof(Equals), _) => KnownEquals(call, operands) is { } formula ? new Truth(formula) : null,
            ("CompareTo" or "Compare" or "CompareOrdinal", _) => KnownOrder(method, operands),
            (nameof(GetType), [var value]) => TypeOf(value, call),
            (nameof(GetHashCode), [Part part]) => part.With(Place.Hash, call.Type),
            (nameof(ToString), [Part part]) => part.With(Place.Text, call.Type),
            ("GetValue", [_, Part { Place.IsRoot: true } owner, ..]) => KnownReflection(call, owner),
            (_, [Difference vector]) when EqualityNames.IsMagnitude(method) => vector with
            {
                IsAbsolute = true,
                IsScaled = true,
            },
            _ when method.ContainingType.IsPlatformType() => KnownOfPlatform(call, operands)
                ?? KnownOfCollections(call, operands),
            _ => null,
        };
    }

    private int? KnownEquals(IInvocationOperation call, Value[] operands)
    {
        var method = call.TargetMethod;
        var isOfPlatform = method.ContainingType.IsPlatformType();
        switch (operands)
        {
            // Of the Equals methods that are out of sight, only that of object is known.
            case [Part { Place.IsRoot: true } self, var other] when !method.IsStatic:
                var isOfObject = method.ContainingType.SpecialType == SpecialType.System_Object;
                return isOfObject && methods.Subject.IsReferenceType ? Compare(self, other, ByIdentity, call) : null;
            case [var left, var right] when isOfPlatform || !method.IsStatic:
                return Compare(left, right, ByEquals, call);
            case [var left, var right, Constant way] when isOfPlatform:
                return Compare(left, right, ComparisonNamedBy(way, ComparisonKind.StringComparison), call);
            default:
                return null;
        }
    }

    private Order? KnownOrder(IMethodSymbol method, Value[] operands)
    {
        switch (operands)
        {
            // Other orders, such as a culture's order of texts, give a tie for values that are not equal.
            case [var left, var right]:
                var tiesOnlyEquals = method.Name == "CompareOrdinal" || method.ContainingType.IsNumber();
                return new Order(left, right, tiesOnlyEquals ? ByEquals : Comparison.Other);
            case [var left, var right, Truth { Formula: Formulas.True }, ..]
                when method is { Name: "Compare", ContainingType.SpecialType: SpecialType.System_String }:
                return new Order(left, right, new Comparison(ComparisonKind.IgnoringCase));
            case [var left, var right, Constant { Written.Type.Name: nameof(StringComparison) } way]
                when method.Name == "Compare":
                return new Order(left, right, ComparisonNamedBy(way, ComparisonKind.StringComparison));
            default:
                return null;
        }
    }

    private Part? KnownReflection(IInvocationOperation getValue, Part owner)
    {
        if (getValue.TargetMethod.ContainingType.Name is not ("PropertyInfo" or "FieldInfo"))
            return null;

        trace.Basis |= EqualityBasis.Reflection;
        if (!Reflection.ListsPublicProperties(Current.Body))
            trace.IsInexact = true;

        ExactOnlyIf(openCollections.Contains(null), getValue);
        return owner.With(Place.AnyProperty, getValue.Type);
    }

    private Value? KnownOfPlatform(IInvocationOperation call, Value[] operands) =>
        (call.TargetMethod.Name, operands) switch
        {
            (nameof(ReferenceEquals), [var left, var right]) => new Truth(Compare(left, right, ByIdentity, call)),
            ("Abs" or "Duration", [Difference difference]) => difference with { IsAbsolute = true },
            ("Pow", [Difference root, Constant { Known: 2 or 2.0 or 2f }]) => root with
            {
                IsAbsolute = true,
                IsScaled = true,
            },
            ("Sqrt", [Difference square]) => square with { IsScaled = true },
            ("Max", [var left, var right]) => SumOfDistances(left, right),
            ("Subtract", [Part left, var right]) when left.IsOppositeOf(right) => new Difference(left.Place),
            ("ToLower" or "ToUpper" or "ToLowerInvariant" or "ToUpperInvariant", [Part text]) => Derived(
                text,
                Place.OneCase,
                call,
                operation: call.TargetMethod.Name
            ),
            ("IsNullOrEmpty" or "IsNullOrWhiteSpace", [var text]) => IsNullOrEmpty(text, call),
            ("ThrowIfNull", [var value, ..]) => ThrowIfNull(value, call),
            ("Assert", _) when !methods.IsAssertion => Value.Null,
            _ => null,
        };

    private Truth IsNullOrEmpty(Value text, IOperation at)
    {
        var isNull = IsNull(text, at);
        var isEmpty = text is Part { Place.IsMember: true } member
            ? IsDefault(member, at)
            : Guess(at, "is empty", text);
        return new Truth(logic.Or(isNull, isEmpty));
    }

    private Value ThrowIfNull(Value value, IOperation at)
    {
        Throw(IsNull(value, at), at, isExplicit: true);
        return Value.Null;
    }
}
