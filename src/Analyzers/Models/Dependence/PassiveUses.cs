using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>
/// The uses of a value of the code under test that run none of that code by themselves. Any other may: a comparison,
/// a cast, a loop over it, a hole in a text, or a call that may ask for its Equals.
/// </summary>
internal static class PassiveUses
{
    public static bool Include(IOperation value, Owners owners) =>
        value.Parent switch
        {
            // What a member does is told by the member.
            IMemberReferenceOperation { Member: var member } => IsPassiveOn(value, member, owners),
            IInvocationOperation { TargetMethod: var method } => IsPassiveOn(value, method, owners),
            IArgumentOperation { Parameter.ContainingSymbol: var taker } => !IsOfPlatform(taker, owners)
                || PlatformMembers.OnlyCarries(taker),

            IConversionOperation { Parent: IForEachLoopOperation } => !IsOfCode(value.Type!, owners),
            IConversionOperation { Type.Name: "ReadOnlySpan" or "Span" } => !IsOfCode(value.Type!, owners),
            IConversionOperation number when CalculatesWithEnum(number) => true,
            IBinaryOperation same when OnlyFindsItem(same) => true,

            // Behind an interface or as an object it could be called, unseen.
            IConversionOperation { OperatorMethod: null } conversion => KeepsSight(conversion, owners),
            ISimpleAssignmentOperation or ISymbolInitializerOperation or IVariableInitializerOperation => true,
            IArrayInitializerOperation or IArrayElementReferenceOperation or IObjectOrCollectionInitializerOperation =>
                true,
            IExpressionStatementOperation
            or IReturnOperation
            or IObjectCreationOperation
            or IAnonymousObjectCreationOperation => true,
            IConditionalOperation or ICoalesceOperation or IConditionalAccessOperation => true,
            ISwitchExpressionArmOperation or IMemberInitializerOperation or IWithOperation => true,
            ITupleOperation or IDelegateCreationOperation or { Syntax: CollectionExpressionSyntax } => true,
            IAwaitOperation or IForEachLoopOperation => !IsOfCode(value.Type!, owners),
            { } parent when NullTest.Of(parent) is { Operator: null } => true,
            { } parent => value.Type!.WithoutNullable().TypeKind == TypeKind.Enum && TellsValuesApart(parent),
            _ => false,
        };

    /// <summary>Whether it is an <c>==</c> by which a helper looks for an item, on the way to a result of its own.</summary>
    public static bool OnlyFindsItem(IBinaryOperation comparison) =>
        comparison is { OperatorKind: BinaryOperatorKind.Equals, Parent: IConditionalOperation { Type: null } }
        && comparison.Ancestors().Any(outer => outer is ILoopOperation)
        && comparison.Syntax.FirstAncestorOrSelf<MethodDeclarationSyntax>()
            is { AttributeLists: [], ReturnType: not PredefinedTypeSyntax { Keyword.Text: "void" or "bool" } };

    /// <summary>Whether a call or a read only describes itself to a mock.</summary>
    public static bool IsDescribed(IOperation use) => MockReader.LibraryDescribing(use) is not null;

    /// <summary>Whether what a constructor does with its arguments can show only in the new object.</summary>
    public static bool OnlyTakesValues(IObjectCreationOperation creation) =>
        creation.Arguments.All(argument =>
            argument.Parameter is { RefKind: RefKind.None } parameter
            && (parameter.Type.IsPlainValue() || argument.Value.IsNullConstant())
        ) || StoredMembers.IsPositional(creation.Constructor!);

    /// <summary>Whether the value goes straight into an automatic property.</summary>
    public static bool IsOnlyStored(IOperation value) =>
        value.Parent is ISimpleAssignmentOperation { Target: IMemberReferenceOperation target }
        && target.Member is IPropertySymbol
        && StoredMembers.IsAutomatic(target.Member);

    /// <summary>Whether the value is given to a member that has no code of its own.</summary>
    public static bool IsArgumentOfMock(IOperation value) =>
        value.Parent is IArgumentOperation { Parameter.ContainingSymbol: { IsAbstract: true } taker }
        && taker.ContainingType.TypeKind == TypeKind.Interface;

    // A class may inherit a member from the platform, and give it its value.
    private static bool IsPassiveOn(IOperation receiver, ISymbol member, Owners owners) =>
        !IsOfPlatform(member, owners) || (!IsOfCode(receiver.Type!, owners) && PlatformMembers.OnlyCarries(member));

    // As in '(int)card.Rank == (int)below.Rank - 1', which is a rule of the game, and holds no number of the enum's.
    private static bool CalculatesWithEnum(IConversionOperation number) =>
        number.Type?.IsNumber() == true
        && IsStoredEnum(number.Operand)
        && number.Ancestors().TakeWhile(outer => outer is IBinaryOperation).LastOrDefault() is { } formula
        && formula.Descendants().Count(IsStoredEnum) > 1;

    private static bool IsStoredEnum(IOperation value) =>
        value is IMemberReferenceOperation { Type.TypeKind: TypeKind.Enum, Instance: not null };

    // To ask which value an enum has pins neither its numbers nor its names.
    private static bool TellsValuesApart(IOperation use) =>
        use
            is IBinaryOperation
                {
                    OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals,
                    ConstantValue.HasValue: false
                }
                or IIsPatternOperation
                or IConstantPatternOperation
                or ISwitchOperation
                or ISwitchExpressionOperation
                or ICaseClauseOperation;

    private static bool IsOfCode(ITypeSymbol type, Owners owners) =>
        type is INamedTypeSymbol && owners.Of(type) == Owner.CodeUnderTest;

    private static bool IsOfPlatform(ISymbol member, Owners owners) => owners.Of(member) == Owner.Platform;

    private static bool KeepsSight(IConversionOperation conversion, Owners owners)
    {
        var from = conversion.Operand.Type;
        var isUpcast =
            from?.TypeKind == TypeKind.Class
            && owners.Of(from) == Owner.CodeUnderTest
            && !SymbolEqualityComparer.Default.Equals(from, conversion.Type);
        if (!isUpcast && conversion.IsImplicit && owners.HoldsCodeUnderTest(conversion.Type))
            return true;
        if (NullTest.Of(conversion.Parent) is { Operator: null })
            return true;

        // A comparer or a constraint is there to be called.
        if (from is not null && IsOfCode(from, owners) && conversion.Type?.TypeKind == TypeKind.Interface)
            return false;

        return conversion is { IsImplicit: true, Parent: IArgumentOperation { Parameter.ContainingSymbol: var taker } }
            && AssertionLibrary.Of(taker) is not null;
    }
}
