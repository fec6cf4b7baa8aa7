using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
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
            IMemberReferenceOperation { Member: var member } => !IsOfPlatform(member, owners)
                || PlatformMembers.OnlyCarries(member),
            IInvocationOperation { TargetMethod: var method } => !IsOfPlatform(method, owners)
                || PlatformMembers.OnlyCarries(method),
            IArgumentOperation { Parameter.ContainingSymbol: var taker } => !IsOfPlatform(taker, owners)
                || PlatformMembers.OnlyCarries(taker),

            // Behind an interface or as an object it could be called, unseen.
            IConversionOperation { OperatorMethod: null } conversion => KeepsSight(conversion, owners),
            ISimpleAssignmentOperation or ISymbolInitializerOperation or IVariableInitializerOperation => true,
            IArrayInitializerOperation or IArrayElementReferenceOperation or IObjectOrCollectionInitializerOperation =>
                true,
            IExpressionStatementOperation
            or IReturnOperation
            or IObjectCreationOperation
            or IAnonymousObjectCreationOperation => true,
            IAwaitOperation => value.Type!.Name is nameof(Task) or nameof(ValueTask),
            _ => false,
        };

    /// <summary>Whether a call or a read only describes itself to a mock.</summary>
    public static bool IsDescribed(IOperation use) => MockReader.LibraryDescribing(use) is not null;

    /// <summary>Whether the value is given to a member that has no code of its own.</summary>
    public static bool IsArgumentOfMock(IOperation value) =>
        value.Parent is IArgumentOperation { Parameter.ContainingSymbol: { IsAbstract: true } taker }
        && taker.ContainingType.TypeKind == TypeKind.Interface;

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

        return conversion is { IsImplicit: true, Parent: IArgumentOperation { Parameter.ContainingSymbol: var taker } }
            && AssertionLibrary.Of(taker) is not null;
    }
}
