using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Mocks;

/// <summary>Reads code into a <see cref="MockCall"/>, whichever library made the mock.</summary>
internal static class MockReader
{
    /// <summary>Reads a call. Null if the test makes the call, and does not describe it to a mock.</summary>
    public static MockCall? Read(IInvocationOperation call)
    {
        var canBeMocked = call.Instance is not null && MockLibrary.Of(call.TargetMethod) is null;
        if (!canBeMocked || DescriberOf(call) is not { } describer)
            return null;

        var library = MockLibrary.Of(describer.TargetMethod)!;
        return new MockCall(library, call, call.Arguments.RemoveAll(argument => !IsPlain(argument)))
        {
            Describer = describer,
            Overrides = library.Overrides(describer.TargetMethod),
        };
    }

    /// <summary>The plain arguments of a call, if it is described to a mock.</summary>
    public static IEnumerable<MockArgument> PlainArgumentsOf(IInvocationOperation call) =>
        Read(call) is { } described
            ? described.PlainArguments.Select(argument => new MockArgument(described, argument))
            : [];

    /// <summary>The library to which a call, or a use of a property, is a description.</summary>
    public static MockLibrary? LibraryDescribing(IOperation use) => MockLibrary.Of(DescriberOf(use)?.TargetMethod);

    /// <summary>Whether the call is a description, also of the kind whose arguments the library ignores.</summary>
    public static bool IsDescription(IInvocationOperation call)
    {
        var followsBeginning = Chain.Previous(call)?.HasOrigin(OnlyBegins) == true;
        var queuesMatcher = call.Arguments.Any(argument =>
            MockLibrary.Of(Chain.SymbolOf(argument.Value.AsWritten())) is { QueuesMatchers: true }
        );
        return followsBeginning || queuesMatcher || DescriberOf(call) is not null;
    }

    /// <summary>Whether a mock can take the place of the member's own code.</summary>
    public static bool CanBeIntercepted(ISymbol member) =>
        member.ContainingType.TypeKind is TypeKind.Interface or TypeKind.Delegate
        || (!member.IsSealed && (member.IsVirtual || member.IsAbstract || member.IsOverride));

    /// <summary>Whether the operand is a matcher as it stands: the library's own, or a pattern.</summary>
    public static bool IsMatcher(IOperation operand) =>
        Chain.SymbolOf(operand) is { } member
        && (MockLibrary.Of(member)?.GivesMatcher(member) ?? IsPatternArgument(member));

    /// <summary>The operands of which an argument gives one, such as the two of a <c>??</c>.</summary>
    public static IEnumerable<IOperation> Alternatives(IOperation argument) =>
        argument switch
        {
            IConversionOperation conversion => Alternatives(conversion.Operand),
            ICoalesceOperation fallback => [.. Alternatives(fallback.Value), .. Alternatives(fallback.WhenNull)],
            IConditionalOperation { WhenFalse: { } no } choice =>
            [
                .. Alternatives(choice.WhenTrue),
                .. Alternatives(no),
            ],
            ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => Alternatives(arm.Value)),
            _ => [argument],
        };

    private static bool OnlyBegins(IOperation link) =>
        link is IInvocationOperation { TargetMethod: var method } && MockLibrary.Of(method)?.OnlyBegins(method) == true;

    /// <summary>The call of a mock library that makes the use a description.</summary>
    private static IInvocationOperation? DescriberOf(IOperation use)
    {
        if (Chain.Previous(use) is IInvocationOperation { TargetMethod: var before } previous)
        {
            if (MockLibrary.Of(before)?.DescribesNextLink(before) == true)
                return previous;
        }

        if (Chain.Next(use) is IInvocationOperation { TargetMethod: var after } next)
        {
            if (MockLibrary.Of(after)?.DescribesPreviousLink(after) == true)
                return next;
        }

        if (TakerOf(use) is not { TargetMethod: var method } taker)
            return null;

        return MockLibrary.Of(method)?.TakesDescription(method) == true ? taker : null;
    }

    /// <summary>The call that is given a lambda in which the use may describe a call.</summary>
    private static IInvocationOperation? TakerOf(IOperation use)
    {
        if (
            LambdaAround(use) is not { Parent.Parent: IArgumentOperation { Parent: IInvocationOperation taker } } lambda
        )
            return null;

        // Where the lambda is handed the mock, a call on anything else is a real one.
        var isOnMock = IsReachedFromParameter(lambda, use) || lambda.Symbol.Parameters is not [_];
        return isOnMock ? taker : null;
    }

    private static bool IsReachedFromParameter(IAnonymousFunctionOperation lambda, IOperation link) =>
        link switch
        {
            IParameterReferenceOperation start => SymbolEqualityComparer.Default.Equals(
                start.Parameter.ContainingSymbol,
                lambda.Symbol
            ),
            IConversionOperation cast => IsReachedFromParameter(lambda, cast.Operand),
            _ => Chain.Previous(link) is { } previous && IsReachedFromParameter(lambda, previous),
        };

    private static bool IsPlain(IArgumentOperation argument)
    {
        if (argument.ArgumentKind == ArgumentKind.DefaultValue)
            return false;

        var value = argument.Value;
        return value.Kind == OperationKind.Invocation
            ? !IsMatcher(value)
            : !value.IsNullConstant() && !Alternatives(value).All(IsMatcher);
    }

    /// <summary>Whether it is the runtime's way to make a pattern an argument.</summary>
    private static bool IsPatternArgument(ISymbol member) =>
        member.ContainingAssembly?.Name == nameof(AssertLint)
        && LibraryIndex<MockLibrary>.All.Any(library => library.ArgumentClass == member.ContainingType?.Name);

    /// <summary>The lambda whose body leads to the use, without passing it as an argument on the way.</summary>
    private static IAnonymousFunctionOperation? LambdaAround(IOperation use)
    {
        var outer = use.Parent;
        while (outer is not null && LeadsTo(use, outer))
            outer = outer.Parent;

        return outer as IAnonymousFunctionOperation;
    }

    private static bool LeadsTo(IOperation use, IOperation outer) =>
        outer switch
        {
            IReturnOperation or IExpressionStatementOperation or IBlockOperation => true,
            IConversionOperation or IAwaitOperation or IBinaryOperation or IPropertyReferenceOperation => true,
            ISimpleAssignmentOperation assignment => assignment.Target == use,
            IInvocationOperation { Instance: { } receiver } => receiver.Syntax.Span.Contains(use.Syntax.Span),
            _ => false,
        };
}
