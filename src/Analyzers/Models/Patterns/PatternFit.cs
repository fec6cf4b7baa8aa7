using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.Reporting;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>Holds a pattern against the static type of its subject, and finds the parts that can never match.</summary>
internal sealed class PatternFit(
    MatcherApi api,
    Compilation compilation,
    Subtypes subtypes,
    CancellationToken cancellation
)
{
    private const int Deepest = 50;
    private const ValueKind Sequences = ValueKind.Collection | ValueKind.Tuple;

    public IEnumerable<PatternFault> Faults(IOperation? pattern, ITypeSymbol? subject, int depth = 0)
    {
        if (pattern is null || subject is null || depth > Deepest)
            return [];
        if (subject.Kind() == ValueKind.Unknown || !subject.IsFullyKnown())
            return [];

        var deeper = depth + 1;
        switch (pattern.Unwidened())
        {
            case ILocalReferenceOperation local when local.SoleValue(cancellation) is { } value:
                return Faults(value, subject, deeper);
            case IUnaryOperation negation when api.IsMatcher(negation.Type):
                return Faults(negation.Operand, subject, deeper);
            case IBinaryOperation binary when api.IsMatcherOperator(binary):
                return OfOperator(binary, subject, deeper);
            case IInvocationOperation call when api.IsRefinement(call.TargetMethod):
                return OfRefinement(call, subject, deeper);
            case IInvocationOperation call when api.IsFactory(call.TargetMethod):
                return OfMatcher(call, subject, deeper);
            case IAnonymousObjectCreationOperation members:
                return OfMembers(members, subject, deeper);
            case IArrayCreationOperation { Initializer: { } items, DimensionSizes: [_] }
                when subject.Kind() == ValueKind.Collection:
                return OfEach(items.ElementValues, subject.ItemType(), deeper);
            case var value:
                return OfValue(value, subject);
        }
    }

    private IEnumerable<PatternFault> OfOperator(IBinaryOperation binary, ITypeSymbol subject, int depth)
    {
        IOperation[] operands = [binary.LeftOperand, binary.RightOperand];
        return binary.OperatorKind == BinaryOperatorKind.And
            ? OfEach(operands, subject, depth)
            : OfAlternatives(operands, subject, depth);
    }

    private IEnumerable<PatternFault> OfRefinement(IInvocationOperation call, ITypeSymbol subject, int depth)
    {
        // What is ignored may be the very part that does not fit.
        if (call.TargetMethod.Name.StartsWith("Ignoring", StringComparison.Ordinal))
            return [];

        return Faults(call.Instance, subject, depth);
    }

    // A misspelt member is a slip in any branch. A branch for another kind of value is what alternatives are for.
    private IEnumerable<PatternFault> OfAlternatives(IEnumerable<IOperation> branches, ITypeSymbol subject, int depth)
    {
        var faultsByBranch = branches.Select(branch => Faults(branch, subject, depth).ToList()).ToList();
        var someBranchFits = faultsByBranch.Exists(faults => faults.Count == 0);
        var all = faultsByBranch.SelectMany(faults => faults);
        return someBranchFits ? all.OfType<MissingMember>() : all;
    }

    private IEnumerable<PatternFault> OfEach(IEnumerable<IOperation>? patterns, ITypeSymbol? subject, int depth) =>
        (patterns ?? []).SelectMany(pattern => Faults(pattern, subject, depth));

    private IEnumerable<PatternFault> OfMatcher(IInvocationOperation call, ITypeSymbol subject, int depth)
    {
        var name = call.TargetMethod.Name;
        if (MatcherKinds.Of(call) is ({ } kinds, var words) && !MayBe(subject, kinds))
            return [new WrongKind(call.Syntax.GetLocation(), subject, $"{name} is for {words}")];

        var item = subject.Kind() == ValueKind.Collection ? subject.ItemType() : null;
        switch (name)
        {
            case "IsOneOf":
                return OfChoices(call, subject, depth);

            // Rules, the second argument, can replace any comparison.
            case "IsEquivalentTo"
            or "IsLike" when call.ListAt(1) is []:
                return Faults(call.ValueAt(0), subject, depth);
            case "HasMembers" or "HasOnlyMembers" when call.ValueAt(0) is IAnonymousObjectCreationOperation members:
                return OfMembers(members, subject, depth);
            case "HasMembers" when TypedPatterns.TypeMadeBy(call.ValueAt(0)) is { } made:
                return OfTypedPattern(call, made, subject);
            case "IsSortedBy" when item is not null && item.Kind() != ValueKind.Unknown && item.IsFullyKnown():
                return OfTypeArgument(call, item);
            case "HasItem" or "HasNoItem" or "AllItems" or "HasItemAt":
                return Faults(call.ValueAt(call.Arguments.Length - 1), item, depth);
            case "HasItems" or "HasFirstItems" or "IsSequence":
                return OfEach(call.ListAt(0), item, depth);
            case "HasLength":
                return Faults(call.ValueAt(0), compilation.GetSpecialType(SpecialType.System_Int32), depth);
            case "Satisfies" or "IsInstanceOf" or "IsExactly":
                return OfTypeArgument(call, subject);
            default:
                return [];
        }
    }

    private IEnumerable<PatternFault> OfChoices(IInvocationOperation call, ITypeSymbol subject, int depth)
    {
        if (call.ListAt(0) is not { IsEmpty: false } choices)
            return [];

        var isOneCollection = choices is [var only] && only.Unwidened().Type.Kind() == ValueKind.Collection;
        if (!isOneCollection || MayBe(subject, Sequences))
            return OfAlternatives(choices, subject, depth);

        const string Reason = "IsOneOf takes this collection as one choice, and IsIn takes its items";
        var name = ((InvocationExpressionSyntax)call.Syntax).Expression.GetLastToken();
        return [new WrongKind(name.GetLocation(), subject, Reason, MeantIsIn: true)];
    }

    // The matchers inside are judged where they stand, so also when the subject is not known.
    private IEnumerable<PatternFault> OfTypedPattern(IInvocationOperation call, ITypeSymbol made, ITypeSymbol subject)
    {
        if (!made.IsFullyKnown() || AreRelated(subject, made))
            return [];

        return [new WrongKind(call.Syntax.GetLocation(), subject, $"the pattern is for a '{made.Shown()}'")];
    }

    private IEnumerable<PatternFault> OfTypeArgument(IInvocationOperation call, ITypeSymbol subject)
    {
        if (call.TargetMethod.TypeArguments is not [var wanted] || AreRelated(subject, wanted))
            return [];

        return [new WrongKind(call.Syntax.GetLocation(), subject, $"it is never a '{wanted.Shown()}'")];
    }

    private IEnumerable<PatternFault> OfMembers(
        IAnonymousObjectCreationOperation pattern,
        ITypeSymbol subject,
        int depth
    )
    {
        var members = pattern.Initializers.OfType<IAssignmentOperation>();
        return members.SelectMany(member => OfMember(member, subject.WithoutNullable(), depth));
    }

    private IEnumerable<PatternFault> OfMember(IAssignmentOperation assignment, ITypeSymbol subject, int depth)
    {
        if (assignment.Target is not IPropertyReferenceOperation { Property.Name: { Length: > 0 } name })
            return [];
        if (subject.ReadableMember(name) is { } member)
            return Faults(assignment.Value, member.ValueType(), depth);
        if (subject.HasIndirectMember(name) || MayStandFor(subject, subtype => MayHaveMember(subtype, name)))
            return [];

        var label = (assignment.Syntax as AnonymousObjectMemberDeclaratorSyntax)?.NameEquals?.Name;
        var written = label ?? assignment.Value.Syntax;
        var nearest = Spelling.Nearest(name, subject.ReadableMembers().Select(known => known.Name));
        return [new MissingMember(written.GetLocation(), subject, name, nearest)];
    }

    private IEnumerable<PatternFault> OfValue(IOperation value, ITypeSymbol subject)
    {
        var location = value.Syntax.GetLocation();
        if (value.ConstantValue is { HasValue: true, Value: null })
            return subject.CanHoldNull() ? [] : [new WrongKind(location, subject, "it is never null")];
        if (value.Type is not { } type || ValueMayMatch(type, subject))
            return [];

        return [new WrongKind(location, subject, $"the pattern is a '{type.Shown()}'")];
    }

    private bool ValueMayMatch(ITypeSymbol type, ITypeSymbol subject)
    {
        // Such a pattern was made elsewhere, and its type does not tell what it asks.
        if (api.IsMatcher(type) || type.IsAnonymousType || !type.IsFullyKnown())
            return true;

        var mayBothBeNull = type.IsValueType && type.CanHoldNull() && subject.CanHoldNull();
        if (mayBothBeNull)
            return true;

        return type.Kind() switch
        {
            ValueKind.Integer or ValueKind.Fraction => MayBe(subject, ValueKind.Number),
            ValueKind.Collection or ValueKind.Tuple => MayBe(subject, Sequences),
            ValueKind.Unknown or ValueKind.Platform => true,
            ValueKind.Object when type.TypeKind == TypeKind.Interface => true,
            _ => subject.Kind() == ValueKind.Platform || AreRelated(subject, type),
        };
    }

    private bool MayBe(ITypeSymbol subject, ValueKind kinds)
    {
        if (subject.Kind().IsAny(kinds | ValueKind.Platform))
            return true;

        // A subclass can be a collection, and can be no other kind of value.
        return subject.Kind() == ValueKind.Object
            && kinds.IsAny(ValueKind.Collection)
            && MayStandFor(subject, subtype => subtype.Kind() != ValueKind.Object);
    }

    // What stands behind an abstraction may be in a project that is out of sight, or be made at run time.
    private bool MayStandFor(ITypeSymbol subject, Func<INamedTypeSymbol, bool> fits) =>
        subject.IsAbstract || subtypes.Of(subject, cancellation).Any(fits);

    private static bool MayHaveMember(ITypeSymbol type, string name) =>
        type.Kind() == ValueKind.Unknown || type.ReadableMember(name) is not null || type.HasIndirectMember(name);

    private bool AreRelated(ITypeSymbol left, ITypeSymbol right) =>
        compilation.AreRelated(left.WithoutNullable(), right.WithoutNullable());
}
