using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Exposures;

/// <summary>The operations that pass each value on under a static type which still shows it.</summary>
internal static class PlainOperations
{
    /// <summary>False of any operation that is not listed. The use of a member is judged elsewhere.</summary>
    public static bool KeepsTypes(this IOperation operation) =>
        operation switch
        {
            IConversionOperation
            {
                Parent: IForEachLoopOperation or { Syntax: SpreadElementSyntax },
                IsImplicit: true
            } => true,
            IConversionOperation conversion => Shows(conversion.Type, conversion.Operand.Type),
            IPatternOperation pattern => Shows(pattern.NarrowedType, pattern.InputType),
            ICoalesceOperation fallback => fallback.ValueConversion.IsIdentity,
            IDelegateCreationOperation function => HasSameSignature(function),
            IForEachLoopOperation loop => KeepsItemType(loop),
            IAwaitOperation awaited => awaited.Operation.Type?.IsPlatformType() == true,
            IThrowOperation thrown => thrown.Exception?.AsWritten().Type?.IsInSource() != true,
            IBinaryOperation binary => binary.Type?.TypeKind != TypeKind.Dynamic,
            { Syntax: SpreadElementSyntax } => true,
            _ when ConvertsNothingUnseen(operation.Kind) => true,
            _ => ExpressionFlows.IsCollectionExpression(operation) && HasItemsOfItsOwnType(operation),
        };

    /// <summary>Each conversion that such an operation needs is an operation of its own.</summary>
    private static bool ConvertsNothingUnseen(OperationKind kind) =>
        kind
            is OperationKind.Literal
                or OperationKind.AnonymousFunction
                or OperationKind.LocalReference
                or OperationKind.ParameterReference
                or OperationKind.InstanceReference
                or OperationKind.DefaultValue
                or OperationKind.Discard
                or OperationKind.DeclarationExpression
                or OperationKind.ExpressionStatement
                or OperationKind.VariableInitializer
                or OperationKind.FieldInitializer
                or OperationKind.PropertyInitializer
                or OperationKind.ParameterInitializer
                or OperationKind.ObjectOrCollectionInitializer
                or OperationKind.MemberInitializer
                or OperationKind.SimpleAssignment
                or OperationKind.CoalesceAssignment
                or OperationKind.Argument
                or OperationKind.Return
                or OperationKind.YieldReturn
                or OperationKind.Conditional
                or OperationKind.ConditionalAccess
                or OperationKind.ConditionalAccessInstance
                or OperationKind.SwitchExpression
                or OperationKind.SwitchExpressionArm
                or OperationKind.Switch
                or OperationKind.IsPattern
                or OperationKind.PropertySubpattern
                or OperationKind.ArrayCreation
                or OperationKind.ArrayInitializer
                or OperationKind.ArrayElementReference
                or OperationKind.ImplicitIndexerReference
                or OperationKind.Tuple
                or OperationKind.TranslatedQuery
                or OperationKind.Interpolation
                or OperationKind.NameOf
                or OperationKind.Using
                or OperationKind.Lock;

    /// <summary>Whether the new static type of a value still leads to all that the old one did.</summary>
    private static bool Shows(ITypeSymbol? seenAs, ITypeSymbol? type)
    {
        // A null, a lambda or a 'new()' has no type before it is converted.
        if (type is null || seenAs is null || AreSame(type, seenAs))
            return true;

        // Relatives carry the same types, and a cast to a class of the source hides nothing.
        if (seenAs is INamedTypeSymbol { IsGenericType: false } && seenAs.IsInSource())
            return type.IsInSource() || type.SpecialType == SpecialType.System_Object;

        // A group that is cast to a list is more than its items, and the default of a struct is no list at all.
        var isUpcast = type.IsReferenceType && type.Lineage().Contains(seenAs, SymbolEqualityComparer.Default);
        return isUpcast && IsOfPlatform(type) && AreSame(type.Components(), seenAs.Components());
    }

    private static bool IsOfPlatform(ITypeSymbol type) =>
        type is IArrayTypeSymbol || (type.IsPlatformType() && !type.IsInSource());

    private static bool HasSameSignature(IDelegateCreationOperation function)
    {
        if (function.Target is not IMethodReferenceOperation group)
            return function.Target is IAnonymousFunctionOperation;

        return function.Type is INamedTypeSymbol { DelegateInvokeMethod: { } signature }
            && AreSame(TypesOf(group.Method), TypesOf(signature));

        static IEnumerable<ITypeSymbol> TypesOf(IMethodSymbol method) =>
            method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType);
    }

    private static bool KeepsItemType(IForEachLoopOperation loop) =>
        loop is { Syntax: ForEachStatementSyntax syntax, LoopControlVariable: IVariableDeclaratorOperation item }
        && loop.Collection.AsWritten().Type is { } collection
        && IsOfPlatform(collection)
        && AreSame(loop.SemanticModel.GetForEachStatementInfo(syntax).ElementType, item.Symbol.Type);

    private static bool HasItemsOfItsOwnType(IOperation collection) =>
        TrackedValue.TypeOf(collection)?.ItemType() is { } item
        && collection.ChildOperations.All(element => AreSame(ItemTypeOf(element), item));

    private static ITypeSymbol? ItemTypeOf(IOperation element) =>
        element.Syntax is SpreadElementSyntax
            ? element.ChildOperations.FirstOrDefault()?.AsWritten().Type?.ItemType()
            : element.Type;

    private static bool AreSame(ITypeSymbol? one, ITypeSymbol? other) =>
        SymbolEqualityComparer.Default.Equals(one, other);

    private static bool AreSame(IEnumerable<ITypeSymbol> some, IEnumerable<ITypeSymbol> others) =>
        some.SequenceEqual<ISymbol>(others, SymbolEqualityComparer.Default);
}
