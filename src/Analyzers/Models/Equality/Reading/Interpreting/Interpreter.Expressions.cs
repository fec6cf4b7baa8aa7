using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// The value of each kind of expression.
internal sealed partial class Interpreter
{
    // What stands before each "?." that is being evaluated.
    private readonly Stack<Value> receivers = new();

    private Value Evaluate(IOperation expression)
    {
        Descend(expression);
        var value = expression.ConstantValue.HasValue ? ValueOfConstant(expression) : ValueOfOperation(expression);
        Ascend();
        return value;
    }

    private static Value ValueOfConstant(IOperation constant) =>
        constant.ConstantValue.Value switch
        {
            null => Value.Null,
            bool truth => new Truth(Of(truth)),
            var known => new Constant(known, constant),
        };

    private Value ValueOfOperation(IOperation expression) =>
        expression switch
        {
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => Current.Self
                ?? Opaque(expression),
            IConditionalAccessInstanceOperation => receivers.Peek(),
            IParameterReferenceOperation parameter => ReadParameter(parameter),
            ILocalReferenceOperation local => ReadVariable(local.Local, local),
            IConversionOperation conversion => Convert(conversion),
            IMemberReferenceOperation { Instance: null } or IDefaultValueOperation => new Constant(null, expression),
            IPropertyReferenceOperation { Arguments: [var index] } item => Index(item.Instance!, index.Value, item),
            IArrayElementReferenceOperation { Indices: [var index] } item => Index(item.ArrayReference, index, item),
            IFieldReferenceOperation stored => ReadMember(stored),
            IPropertyReferenceOperation { Arguments: [] } property => ReadMember(property),
            IBinaryOperation binary => Binary(binary),
            ITupleBinaryOperation tuples => TupleEquality(tuples),
            IUnaryOperation unary => Unary(unary),
            IConditionalOperation { WhenFalse: not null } choice => Conditional(choice),
            ICoalesceOperation coalesce => Coalesce(coalesce),
            IConditionalAccessOperation access => ConditionalAccess(access),
            IIsTypeOperation test => new Truth(IsOfType(Evaluate(test.ValueOperand), test.TypeOperand, test)),
            IIsPatternOperation test => new Truth(Matches(Evaluate(test.Value), test.Pattern)),
            ISwitchExpressionOperation choice => ArmsFrom(0, choice, Evaluate(choice.Value)),
            ITupleOperation tuple => BundleOf(tuple.Elements),
            IAnonymousObjectCreationOperation anonymous => BundleOf(MemberValuesOf(anonymous)) with
            {
                AnonymousType = anonymous.Type,
            },
            ITypeOfOperation type => new TypeValue(type.TypeOperand),
            IAssignmentOperation assignment when VariableOf(assignment.Target) is { } to => Assign(assignment, to),
            IInvocationOperation call => Call(call),
            IObjectCreationOperation { Initializer: null } creation => Create(creation),
            IThrowOperation => ThrowExpression(expression),
            _ => Unread(expression),
        };

    /// <summary>The formula for when the expression is true.</summary>
    private int Condition(IOperation expression) => AsTruth(Evaluate(expression), expression);

    private int AsTruth(Value value, IOperation at) =>
        value switch
        {
            Truth truth => truth.Formula,
            Choice => Test(value, one => AsTruth(one, at)),
            Part flag => IsFlagSet(flag, at),
            _ => Guess(at, "holds", value),
        };

    private int IsFlagSet(Part flag, IOperation at)
    {
        // The method's own result is read when no frame is left from which to call a getter.
        var getter = frames.Count > 0 ? ComputingGetterOf(flag.Place) : null;
        if (getter is null || bodies.Of(getter) is not { } body)
            return flag.Place.IsMember ? logic.Not(facts.IsDefault(flag)) : Guess(at, $"holds on {flag.Side}", flag);

        // A getter may answer with another flag, and that one with the first.
        Descend(at);
        var owner = flag with { Place = flag.Place.Parent! };
        var formula = AsTruth(Enter(getter, body, owner, [], at), at);
        Ascend();
        return formula;
    }

    private IMethodSymbol? ComputingGetterOf(Place place) =>
        place.Symbol is IPropertySymbol property && !bodies.State.IsStored(property) ? property.GetMethod : null;

    private static ISymbol? VariableOf(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            _ => null,
        };

    private Value ReadVariable(ISymbol variable, IOperation at) =>
        Current.Variables.TryGetValue(variable, out var value) ? value : Opaque(at, Anything);

    private Value ReadParameter(IParameterReferenceOperation reference)
    {
        // A primary constructor's parameter is state, like a field.
        if (Current.Self is Part self && bodies.State.Canonical(reference.Parameter) is IPropertySymbol shown)
            return self.With(shown);

        return ReadVariable(reference.Parameter, reference);
    }

    private Value Assign(IAssignmentOperation assignment, ISymbol variable)
    {
        var value = AssignedValue(assignment);

        // The paths that do not come here keep the old value.
        var hadValue = Current.Variables.TryGetValue(variable, out var old);
        Current.Variables[variable] = hadValue ? Choose(reach, value, old) : value;
        return assignment.Parent is IExpressionStatementOperation ? Value.Null : value;
    }

    private Value AssignedValue(IAssignmentOperation assignment)
    {
        var isFlag = assignment.Target.Type?.SpecialType == SpecialType.System_Boolean;
        if (assignment is ISimpleAssignmentOperation)
            return isFlag ? new Truth(Condition(assignment.Value)) : Evaluate(assignment.Value);
        if (!isFlag || assignment is not ICompoundAssignmentOperation compound)
            return Unread(assignment);

        return compound.OperatorKind switch
        {
            BinaryOperatorKind.And => new Truth(logic.And(Condition(compound.Target), Condition(compound.Value))),
            BinaryOperatorKind.Or => new Truth(logic.Or(Condition(compound.Target), Condition(compound.Value))),
            _ => Unread(assignment),
        };
    }

    private Value Conditional(IConditionalOperation choice) =>
        Branch(Condition(choice.Condition), () => Evaluate(choice.WhenTrue), () => Evaluate(choice.WhenFalse!));

    private Value Coalesce(ICoalesceOperation coalesce)
    {
        return Map(Evaluate(coalesce.Value), OrFallback);

        Value OrFallback(Value value) =>
            Branch(IsNull(value, coalesce.Value), () => Evaluate(coalesce.WhenNull), () => value);
    }

    private Value ConditionalAccess(IConditionalAccessOperation access)
    {
        return Map(Evaluate(access.Operation), UnlessNull);

        Value UnlessNull(Value receiver) =>
            Branch(IsNull(receiver, access.Operation), () => Value.Null, () => Access(receiver));

        Value Access(Value receiver)
        {
            receivers.Push(receiver);
            var value = Evaluate(access.WhenNotNull);
            receivers.Pop();
            return value;
        }
    }

    private Bundle BundleOf(IEnumerable<IOperation> elements) => new(elements.Select(Evaluate).ToImmutableArray());

    private static IEnumerable<IOperation> MemberValuesOf(IAnonymousObjectCreationOperation anonymous) =>
        anonymous.Initializers.Cast<IAssignmentOperation>().Select(member => member.Value);

    private Value Create(IObjectCreationOperation creation)
    {
        if (creation is { Type.Name: "HashSet", Arguments: [var source] } && Evaluate(source.Value) is Part items)
            return items.With(Place.AsSet, creation.Type);

        var isFixed = creation.Arguments.All(argument => argument.Value.ConstantValue.HasValue);
        return isFixed ? new Constant(null, creation) : Unread(creation);
    }

    private Truth ThrowExpression(IOperation expression)
    {
        Throw(True, expression, isExplicit: true);
        return new Truth(False);
    }

    /// <summary>An expression that is not run. It may rest on anything that it mentions.</summary>
    private Unknown Unread(IOperation expression)
    {
        var mentioned = new List<Value?>();
        foreach (var operation in expression.DescendantsAndSelf())
        {
            if (operation is IInvalidOperation)
                throw new TooComplexException();
            if (operation is not IArgumentOperation && Writes.TargetOf(operation) is not null)
                trace.IsInexact = true;

            mentioned.Add(MentionedBy(operation));
        }

        return Opaque(expression, [.. mentioned]);
    }

    /// <summary>The value of <c>this</c> or of a variable, narrowed to the member that is read of it.</summary>
    private Value? MentionedBy(IOperation operation)
    {
        Value? value = null;
        if (operation is IInstanceReferenceOperation)
            value = Current.Self;
        else if (VariableOf(operation) is { } variable)
            Current.Variables.TryGetValue(variable, out value);

        var member = operation.Parent switch
        {
            IFieldReferenceOperation stored => stored.Member,
            IPropertyReferenceOperation { Arguments: [] } property => property.Member,
            _ => null,
        };
        return value is Part owner && member is not null ? owner.With(bodies.State.Canonical(member)) : value;
    }
}
