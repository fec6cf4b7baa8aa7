using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// What an expression or a variable can hold: values of a static type, and those that the type hides.
/// </summary>
/// <param name="Type">The static type.</param>
/// <param name="Slot">Where the hidden values stand, if there can be any.</param>
internal sealed record TrackedValue(ITypeSymbol Type, Slot? Slot = null)
{
    /// <summary>Whether it stands for whichever field or property reflection has read from it.</summary>
    public bool StandsForItsState { get; init; }

    /// <summary>Null for a constant or a plain value, behind which no user's Equals can stand.</summary>
    public static TrackedValue? Of(IOperation? operation)
    {
        if (operation is null)
            return null;

        while (Wrapped(operation) is { } inner)
            operation = inner;

        return operation.ConstantValue.HasValue ? null : Of(TypeOf(operation), () => new Slot(operation));
    }

    /// <summary>What a variable holds, or a method returns.</summary>
    public static TrackedValue? Of(ISymbol symbol) => Of(TypeOf(symbol), () => Slot.Of(symbol));

    /// <summary>A value of the type, whose hidden content stands in the given slot.</summary>
    public static TrackedValue? Of(ITypeSymbol? type, Func<Slot> slot)
    {
        if (type is null || type.HoldsNothing())
            return null;

        if (type.InheritsHiddenPart())
            return new TrackedValue(type, Slot.Of(type));

        return new TrackedValue(type, type.HasHiddenPart() ? slot() : null);
    }

    /// <summary>What a member is given and gives back: itself or its result first, and then its parameters.</summary>
    public static IEnumerable<TrackedValue?> InSignatureOf(ISymbol member) =>
        ParametersOf(member).Prepend(member).Select(Of);

    public static IEnumerable<IParameterSymbol> ParametersOf(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.Parameters,
            IPropertySymbol property => property.Parameters,
            _ => Enumerable.Empty<IParameterSymbol>(),
        };

    /// <summary>A lambda or a collection expression has no type but the one that it is converted to.</summary>
    public static ITypeSymbol? TypeOf(IOperation operation)
    {
        // A compiled base class says nothing of what the object has inside.
        if (
            operation
                is IInstanceReferenceOperation
                {
                    ReferenceKind: InstanceReferenceKind.ContainingTypeInstance,
                    Type: { } seenAs
                }
            && !seenAs.IsInSource()
        )
            return TypeAround(operation) ?? seenAs;

        var isConverted =
            operation.Parent is IConversionOperation { OperatorMethod: null } or IDelegateCreationOperation;
        return operation.Type ?? (isConverted ? operation.Parent!.Type : null);
    }

    public static ITypeSymbol? TypeOf(ISymbol symbol) =>
        symbol switch
        {
            ILocalSymbol local => local.Type,
            IParameterSymbol parameter => parameter.Type,
            IFieldSymbol variable => variable.Type,
            IPropertySymbol property => property.Type,
            IEventSymbol raised => raised.Type,
            IMethodSymbol { ReturnsVoid: false } method => method.ReturnType,
            _ => null,
        };

    /// <summary>The operand of an operation that passes it on as it is. An upcast only forgets its type.</summary>
    public static IOperation? Wrapped(IOperation operation) =>
        operation switch
        {
            IConversionOperation { OperatorMethod: null, Conversion.IsImplicit: true } upcast
                when upcast.Operand.Type?.TypeKind != TypeKind.Dynamic && !ConvertsElements(upcast) => upcast.Operand,
            IDelegateCreationOperation creation => creation.Target,
            IParenthesizedOperation brackets => brackets.Operand,
            IDeclarationExpressionOperation declaration => declaration.Expression,
            ITranslatedQueryOperation query => query.Operation,
            IInterpolatedStringHandlerCreationOperation handler => handler.HandlerCreation,
            _ => null,
        };

    /// <summary>Whether it converts each element of a tuple, with no operation to show how.</summary>
    public static bool ConvertsElements(IConversionOperation conversion) =>
        conversion is { Operand: not ITupleOperation and { Type: { } from }, Type: { } to }
        && from.WithoutNullable() is { IsTupleType: true } tuple
        && to.WithoutNullable() is { IsTupleType: true } other
        && !conversion.SemanticModel!.Compilation.ClassifyCommonConversion(tuple, other).IsIdentity;

    private static ITypeSymbol? TypeAround(IOperation operation) =>
        operation.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } declaration
            ? operation.SemanticModel!.GetDeclaredSymbol(declaration) as ITypeSymbol
            : null;
}
