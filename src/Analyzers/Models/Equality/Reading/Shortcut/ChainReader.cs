using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Shortcut;

/// <summary>
/// Reads one Equals of a <see cref="PlainChain"/> from top to bottom, and keeps what is known of the other object.
/// Each "Read" method is false of code that has no place in such a chain.
/// </summary>
internal sealed class ChainReader
{
    private readonly EqualityMethods methods;
    private readonly IParameterSymbol argument;
    private readonly List<ChainLink> links = [];

    /// <summary>The variable that holds the argument as the type itself, or null where it is of another.</summary>
    private ILocalSymbol? narrowed;

    private bool isPresent;
    private bool isOfOwnType;
    private bool passesOn;
    private bool mayPassOnNull;

    private ChainReader(EqualityMethods methods, IMethodSymbol method)
    {
        this.methods = methods;
        argument = Bodies.Implementation(method).Parameters[0];
    }

    private bool IsSafeToRead => isPresent && isOfOwnType;

    /// <summary>The comparisons that Equals and its overload make. Null if they do anything else.</summary>
    public static List<ChainLink>? LinksOf(EqualityMethods methods, Bodies bodies)
    {
        if (methods.ObjectEquals is not { } untyped)
            return null;

        var outer = new ChainReader(methods, untyped);
        if (!outer.ReadBody(bodies.Of(untyped)))
            return null;
        if (methods.TypedEquals is not { } typed)
            return outer.links;
        if (!outer.passesOn || outer.links.Count > 0)
            return null;

        var isHidden = typed.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected;
        var isNeverGivenNull = methods.Subject.IsValueType || (isHidden && !outer.mayPassOnNull);
        var inner = new ChainReader(methods, typed) { isPresent = isNeverGivenNull, isOfOwnType = true };
        return inner.ReadBody(bodies.Of(typed)) && !inner.passesOn ? inner.links : null;
    }

    private bool ReadBody(IOperation? body)
    {
        if (body is not IBlockOperation { Operations: [.., IReturnOperation { ReturnedValue: { } verdict }] } block)
            return false;

        for (var index = 0; index < block.Operations.Length - 1; index++)
        {
            if (!ReadStatement(block.Operations[index]))
                return false;
        }

        return ReadVerdict(verdict);
    }

    private bool ReadStatement(IOperation statement) =>
        statement switch
        {
            IConditionalOperation { WhenFalse: null } guard => ReturnedBy(guard.WhenTrue) switch
            {
                false => ReadRefusals(guard.Condition),
                true => IsSameObject(guard.Condition),
                _ => false,
            },
            IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var variable] }] } => ReadNarrowing(
                variable
            ),
            _ => false,
        };

    private static object? ReturnedBy(IOperation branch) =>
        branch switch
        {
            IBlockOperation { Operations: [var only] } => ReturnedBy(only),
            IReturnOperation { ReturnedValue: { } value } => value.ConstantValue.Value,
            _ => null,
        };

    private bool ReadVerdict(IOperation verdict)
    {
        if (verdict.ConstantValue.Value is true)
            return links.Count > 0;

        if (
            verdict is IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } or
            && IsSameObject(or.LeftOperand)
        )
            verdict = or.RightOperand;

        return ReadDemands(verdict);
    }

    private bool ReadDemands(IOperation condition) =>
        OperatorChain.Terms(condition, BinaryOperatorKind.ConditionalAnd).TrueForAll(ReadDemand);

    private bool ReadRefusals(IOperation condition) =>
        OperatorChain.Terms(condition, BinaryOperatorKind.ConditionalOr).TrueForAll(ReadRefusal);

    /// <summary>A condition that must hold.</summary>
    private bool ReadDemand(IOperation term)
    {
        if (IsSafeToRead && ChainLink.Of(term, IsOther) is { } link)
        {
            links.Add(link);
            return true;
        }

        return term switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => ReadRefusal(
                not.Operand
            ),
            _ when NullTest.Of(term) is { IsNegated: true, Operator: null } test => ReadPresence(test.Value),
            IIsTypeOperation test => ReadTypeTest(test.ValueOperand, test.TypeOperand, variable: null),
            IIsPatternOperation test => ReadPattern(test.Value, test.Pattern),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } test => ReadExactTypeTest(test),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd, OperatorMethod: null } => ReadDemands(
                term
            ),
            IInvocationOperation call => ReadCallOfOverload(call),
            _ => false,
        };
    }

    /// <summary>A condition that must not hold.</summary>
    private bool ReadRefusal(IOperation term)
    {
        if (IsSafeToRead && ChainLink.OfDifference(term, IsOther) is { } link)
        {
            links.Add(link);
            return true;
        }

        return term switch
        {
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => ReadDemand(
                not.Operand
            ),
            _ when NullTest.Of(term) is { IsNegated: false, Operator: null } test => ReadPresence(test.Value),
            IIsPatternOperation { Pattern: INegatedPatternOperation not } test => ReadPattern(test.Value, not.Pattern),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.NotEquals } test => ReadExactTypeTest(test),
            _ => false,
        };
    }

    private bool ReadPattern(IOperation value, IPatternOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation { MatchesNull: false } typed => ReadTypeTest(
                value,
                typed.MatchedType,
                typed.DeclaredSymbol as ILocalSymbol
            ),
            ITypePatternOperation typed => ReadTypeTest(value, typed.MatchedType, variable: null),
            _ => false,
        };

    private bool ReadTypeTest(IOperation value, ITypeSymbol? type, ILocalSymbol? variable)
    {
        if (!IsArgument(value) || !IsSubject(type))
            return false;

        narrowed ??= variable;
        (isPresent, isOfOwnType) = (true, true);
        return true;
    }

    /// <summary><c>GetType() == obj.GetType()</c>.</summary>
    private bool ReadExactTypeTest(IBinaryOperation test)
    {
        var (left, right) = (AskedForType(test.LeftOperand), AskedForType(test.RightOperand));
        if (!isPresent || left is null || right is null || !AreThisAndArgument(left, right))
            return false;

        isOfOwnType = true;
        return true;
    }

    private static IOperation? AskedForType(IOperation operand) =>
        operand.AsWritten() is IInvocationOperation { TargetMethod.Name: nameof(GetType) } call && IsOfObject(call)
            ? call.Instance
            : null;

    private bool ReadPresence(IOperation value)
    {
        if (!IsOther(value))
            return false;

        isPresent = true;
        isOfOwnType |= !IsArgument(value);
        return true;
    }

    private bool ReadNarrowing(IVariableDeclaratorOperation variable)
    {
        var isFirst = narrowed is null && IsSubject(variable.Symbol.Type);
        if (!isFirst || variable.Initializer is not { } initializer || !IsSafeCast(initializer.Value))
            return false;

        narrowed = variable.Symbol;
        return true;
    }

    private bool IsSafeCast(IOperation value) =>
        value is IConversionOperation { OperatorMethod: null } cast
        && IsArgument(cast.Operand)
        && IsSubject(cast.Type)
        && (cast.IsTryCast || IsSafeToRead);

    private bool ReadCallOfOverload(IInvocationOperation call)
    {
        var callsOverload = SymbolEqualityComparer.Default.Equals(call.TargetMethod, methods.TypedEquals);
        if (!callsOverload || call is not { Instance: IInstanceReferenceOperation, Arguments: [{ Value: var given }] })
            return false;
        if (!IsOther(given) && !IsSafeCast(given))
            return false;

        passesOn = true;
        mayPassOnNull |= !IsSafeToRead;
        return true;
    }

    private bool IsSameObject(IOperation condition) =>
        methods.Subject.IsReferenceType
        && condition is IInvocationOperation { TargetMethod.Name: nameof(ReferenceEquals) } call
        && IsOfObject(call)
        && AreThisAndArgument(call.Arguments[0].Value, call.Arguments[1].Value);

    private static bool IsOfObject(IInvocationOperation call) =>
        call.TargetMethod.ContainingType.SpecialType == SpecialType.System_Object;

    private bool AreThisAndArgument(IOperation left, IOperation right) =>
        left.AsWritten() is IInstanceReferenceOperation
            ? IsArgument(right)
            : right.AsWritten() is IInstanceReferenceOperation && IsArgument(left);

    private bool IsOther(IOperation value) =>
        value.Unconverted() is ILocalReferenceOperation variable
            ? SymbolEqualityComparer.Default.Equals(variable.Local, narrowed)
            : IsArgument(value);

    private bool IsArgument(IOperation value) =>
        value.Unconverted() is IParameterReferenceOperation read
        && SymbolEqualityComparer.Default.Equals(read.Parameter, argument);

    private bool IsSubject(ITypeSymbol? type) => SymbolEqualityComparer.Default.Equals(type, methods.Subject);
}
