using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>Any use of a member, in one shape: a call, a creation, an access, an operator or a method group.</summary>
/// <param name="Operation">The code.</param>
/// <param name="Member">The member, with its type arguments filled in.</param>
/// <param name="Instance">The value that it is used on.</param>
/// <param name="Arguments">The values that it is given.</param>
internal sealed record MemberUse(
    IOperation Operation,
    ISymbol Member,
    TrackedValue? Instance,
    IReadOnlyList<(IParameterSymbol Parameter, TrackedValue? Value)> Arguments
)
{
    public SyntaxNode Syntax => Operation.Syntax;

    public TrackedValue? Result => TrackedValue.Of(Operation);

    public IEnumerable<TrackedValue?> ArgumentValues => Arguments.Select(argument => argument.Value);

    public IEnumerable<TrackedValue?> Operands => ArgumentValues.Prepend(Instance);

    /// <summary>
    /// All that the member gets hold of. Its result may be a list that it has kept, and that is filled later.
    /// </summary>
    public IEnumerable<TrackedValue?> Values =>
        Operands.Append(Result).Concat(TypeArguments.Select(type => new TrackedValue(type)));

    /// <summary>Those of the member's type, and then its own.</summary>
    public IEnumerable<ITypeSymbol> TypeArguments =>
        Member
            .ContainingType.Components()
            .Concat((Member as IMethodSymbol)?.TypeArguments ?? ImmutableArray<ITypeSymbol>.Empty);

    /// <summary>The member as a message names it.</summary>
    public string Shown =>
        Member switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } => $"a '{Member.ContainingType.Name}'",
            IPropertySymbol { IsStatic: true } => $"'{Member.ContainingType.Name}.{Member.Name}'",
            _ => $"'{Member.Name}'",
        };

    /// <summary>The type arguments for the type parameters that have such a name.</summary>
    public IEnumerable<ITypeSymbol> TypeArgumentsFor(Func<string, bool> isWanted)
    {
        var ofMethod = (Member as IMethodSymbol)?.TypeParameters ?? ImmutableArray<ITypeParameterSymbol>.Empty;
        var parameters = Member.ContainingType.OriginalDefinition.Components().Concat(ofMethod).ToList();
        return TypeArguments.Where((_, index) => isWanted(parameters[index].Name));
    }

    /// <summary>The values of these types, and those that any operand hides behind them.</summary>
    public IEnumerable<TrackedValue?> ValuesOf(IEnumerable<ITypeSymbol> types) =>
        from type in types
        from slot in Operands.Select(operand => operand?.Slot).Distinct()
        select new TrackedValue(type, slot);

    /// <summary>Null if the operation uses no member.</summary>
    public static MemberUse? Of(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => OfCall(call, call.TargetMethod, call.Instance, call.Arguments),
            IObjectCreationOperation { Constructor: { } constructor } creation => OfCall(
                creation,
                constructor,
                null,
                creation.Arguments
            ),
            IPropertyReferenceOperation access => OfCall(access, access.Property, access.Instance, access.Arguments),
            IMethodReferenceOperation group => OfGroup(group),
            IMemberReferenceOperation access => OfCall(access, access.Member, access.Instance, []),
            IConversionOperation { OperatorMethod: { } method } => OfOperator(operation, method),
            IBinaryOperation { OperatorMethod: { } method } => OfOperator(operation, method),
            IUnaryOperation { OperatorMethod: { } method } => OfOperator(operation, method),
            IIncrementOrDecrementOperation { OperatorMethod: { } method } => OfOperator(operation, method),
            ICompoundAssignmentOperation { OperatorMethod: { } method } => OfOperator(operation, method),
            _ => null,
        };

    private static MemberUse OfCall(
        IOperation call,
        ISymbol member,
        IOperation? instance,
        IEnumerable<IArgumentOperation> arguments
    )
    {
        var given = arguments.Where(argument => argument.Parameter is not null);
        return new(
            call,
            member,
            TrackedValue.Of(instance),
            [.. given.Select(argument => (argument.Parameter!, TrackedValue.Of(argument.Value)))]
        );
    }

    /// <summary>An operator that is not static, as <c>+=</c> can be, is a call on its first operand.</summary>
    private static MemberUse OfOperator(IOperation operation, IMethodSymbol method)
    {
        var operands = operation.ChildOperations.Select(TrackedValue.Of).ToList();
        var instance = method.IsStatic ? null : operands[0];
        var arguments = method.IsStatic ? operands : operands.Skip(1);
        return new(operation, method, instance, [.. method.Parameters.Zip(arguments, ValueTuple.Create)]);
    }

    /// <summary>A method group is a call with whatever its delegate will be given.</summary>
    private static MemberUse OfGroup(IMethodReferenceOperation group)
    {
        var method = group.Method.GetConstructedReducedFrom() ?? group.Method;
        var instance = TrackedValue.Of(group.Instance);
        var signature = (TrackedValue.TypeOf(group) as INamedTypeSymbol)?.DelegateInvokeMethod ?? method;
        var values = signature.Parameters.Select(parameter => TrackedValue.Of(parameter.Type, () => new Slot(group)));
        if (method.IsExtensionMethod && group.Instance is not null)
            return new(group, method, null, [.. method.Parameters.Zip(values.Prepend(instance), ValueTuple.Create)]);

        return new(group, method, instance, [.. method.Parameters.Zip(values, ValueTuple.Create)]);
    }
}
