using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Statements that must throw for their test to pass.</summary>
/// <param name="Block">The body of a lambda that is expected to throw, or of a test that is.</param>
/// <param name="Exception">The type that is expected.</param>
internal sealed record ThrowingBlock(IBlockOperation Block, ITypeSymbol Exception)
{
    /// <summary>The check that runs the lambda. Null where an attribute of the test expects the exception.</summary>
    public Assertion? Expectation { get; private init; }

    /// <summary>Whether a failed assertion would count as the expected exception.</summary>
    private bool AcceptsAnyException { get; init; }

    /// <summary>The checks after the last statement that could throw it. No passing run gets to them.</summary>
    public List<IOperation> DeadChecks
    {
        get
        {
            // A variable that is disposed of at the end may throw after them.
            var statements = Block.Operations;
            if (TryCatch.IsFailure(Exception) || statements.Any(statement => statement is IUsingDeclarationOperation))
                return [];

            var tail = statements.Reverse().TakeWhile(CannotThrowIt).Reverse().ToList();
            return tail.Count == statements.Length
                ? []
                : tail.FindAll(statement => ChecksOf(statement).Any(IsRealCheck));
        }
    }

    public static ThrowingBlock? Of(IAnonymousFunctionOperation lambda)
    {
        // Nearly every lambda is one expression, or ends with no call of a test library.
        if (lambda.Body.IsImplicit || !lambda.Body.Operations.Skip(1).Any(statement => ChecksOf(statement).Any()))
            return null;

        if (UseOf(lambda) is not { } use || ExpectationOf(use) is not { } expectation)
            return null;

        if (ExceptionOf(expectation, use) is not { } exception)
            return null;

        return new ThrowingBlock(lambda.Body, exception)
        {
            Expectation = expectation,
            AcceptsAnyException = exception.BaseType?.SpecialType == SpecialType.System_Object,
        };
    }

    public static ThrowingBlock? Of(TestBody test)
    {
        var attribute = test
            .Method.GetAttributes()
            .FirstOrDefault(mark => mark.AttributeClass?.Name == "ExpectedExceptionAttribute");
        if (attribute?.ConstructorArguments is not [{ Value: ITypeSymbol exception }, ..])
            return null;

        if (test.Code is not IMethodBodyOperation { BlockBody: { } body })
            return null;

        var allowsDerived = attribute.NamedArguments.Any(option => option.Value.Value is true);
        return new ThrowingBlock(body, exception)
        {
            AcceptsAnyException = allowsDerived && exception.BaseType?.SpecialType == SpecialType.System_Object,
        };
    }

    /// <summary>The lambda itself, or the only mention of the local that holds it.</summary>
    private static IOperation? UseOf(IAnonymousFunctionOperation lambda)
    {
        if (lambda.Parent?.Parent?.Parent is not IVariableDeclaratorOperation { Symbol: var local })
            return lambda;

        return Operands.UsesOf(local).ToList() is [IdentifierNameSyntax only]
            ? lambda.SemanticModel!.GetOperation(only)
            : null;
    }

    // Between the function and the check stand only the library's own links, as in 'Invoking(act).Should().Throw()'.
    private static Assertion? ExpectationOf(IOperation function) =>
        function
            .Ancestors()
            .TakeWhile(outer => outer is not IBlockOperation)
            .OfType<IInvocationOperation>()
            .TakeWhile(call => AssertionLibrary.Of(call.TargetMethod) is not null)
            .Select(CheckReader.Read)
            .FirstOrDefault(check => check is not null)
            is { Kind: AssertionKind.Throws, Negated: false } expectation
            ? expectation
            : null;

    private static ITypeSymbol? ExceptionOf(Assertion expectation, IOperation function) =>
        expectation
            .Call.DescendantsAndSelf()
            .Where(part => !part.IsInside(function))
            .Select(TypeNamedBy)
            .FirstOrDefault(type => type?.DerivesFrom(nameof(System), nameof(System.Exception)) == true);

    // A constraint may name it by a property, as 'Throws.ArgumentException' does.
    private static ITypeSymbol? TypeNamedBy(IOperation part) =>
        part switch
        {
            IInvocationOperation call => call.TargetMethod.TypeArguments.FirstOrDefault(),
            ITypeOfOperation type => type.TypeOperand,
            IPropertyReferenceOperation { Property: { IsStatic: true, Name: var name } } =>
                part.SemanticModel!.Compilation.GetTypeByMetadataName($"System.{name}"),
            _ => null,
        };

    private static IEnumerable<IInvocationOperation> ChecksOf(IOperation statement) =>
        statement is IExpressionStatementOperation
            ? statement.OwnParts().OfType<IInvocationOperation>().Where(LibraryCalls.IsCheck)
            : [];

    private static bool IsRealCheck(IInvocationOperation call) =>
        CheckReader.Read(call)?.Kind is not (AssertionKind.Fail or AssertionKind.Pass or AssertionKind.Skip);

    // A check runs a sequence, a function or a task that it is given, and calls an Equals or a CompareTo.
    private static bool RunsCodeWhenChecked(ITypeSymbol? type) =>
        type is not null
        && (
            type.TypeKind is TypeKind.Delegate or TypeKind.Dynamic
            || type.Name is "Task" or "ValueTask"
            || (type.IsCollection() && !Sequences.IsListType(type))
            || (!type.IsPlatformType() && (type.HasHandWrittenEquals() || HasOwnOrder(type)))
        );

    private static bool HasOwnOrder(ITypeSymbol type) =>
        type.TypeKind != TypeKind.Enum
        && type.AllInterfaces.Any(implemented => implemented.Name == nameof(IComparable));

    private bool CannotThrowIt(IOperation statement)
    {
        var checks = ChecksOf(statement).ToList();
        if (checks.Exists(LibraryCalls.VerifiesMock))
            return true;

        // The failure of this very assertion may be what is tested.
        if (AcceptsAnyException && checks.Exists(IsRealCheck))
            return false;

        return statement.OwnParts().All(IsHarmless);
    }

    private bool IsHarmless(IOperation part) =>
        part switch
        {
            { ConstantValue.HasValue: true } => true,
            IInvocationOperation call => AssertionLibrary.Of(call.TargetMethod) is not null || Logging.OnlyPrints(call),
            IMemberReferenceOperation read when AssertionLibrary.Of(read.Member) is not null => true,
            IMemberReferenceOperation read => IsPlainRead(read) && !RunsCodeWhenChecked(read.Type),
            ILocalReferenceOperation or IParameterReferenceOperation => part.Parent is IMemberReferenceOperation
                || !RunsCodeWhenChecked(part.Type),
            IConversionOperation conversion => conversion
                is { OperatorMethod: null }
                    and ({ IsImplicit: true } or { IsTryCast: true }),
            IBinaryOperation binary => binary is { OperatorMethod: null, Type.SpecialType: SpecialType.System_Boolean },
            IAwaitOperation awaited => AssertionLibrary.Of(Chain.SymbolOf(awaited.Operation)) is not null,
            IExpressionStatementOperation or IArgumentOperation or IInstanceReferenceOperation or ITypeOfOperation =>
                true,
            IVariableDeclarationGroupOperation or IVariableDeclarationOperation or IVariableDeclaratorOperation => true,
            IVariableInitializerOperation or IArrayCreationOperation or IArrayInitializerOperation => true,
            IReturnOperation or IDefaultValueOperation or IIsTypeOperation => true,
            _ => false,
        };

    private bool IsPlainRead(IMemberReferenceOperation read)
    {
        var mayThrowIt = Exception.Name switch
        {
            nameof(NullReferenceException) => read.Instance?.CannotBeNull() == false,
            nameof(TypeInitializationException) => read.Instance is null,
            _ => false,
        };
        var isPlainCount = Sequences.Counted(read) is { } counted && !RunsCodeWhenChecked(counted.Type);
        return !mayThrowIt && (read.Member.IsStored() || isPlainCount);
    }
}
