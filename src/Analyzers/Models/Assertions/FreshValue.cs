using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>An object that the test has made, and that no other code has been given.</summary>
internal static class FreshValue
{
    /// <summary>The expression that makes the value, if it is such an object.</summary>
    public static IOperation? CreationOf(IOperation value)
    {
        value = value.AsCompared();

        // A 'new()' or a '[…]' stands under a conversion to the type that it takes.
        var origin = value.FirstValue();
        if (origin is IConversionOperation { IsImplicit: true, OperatorMethod: null, Operand: var typed })
            origin = typed.IsCreation() ? typed : origin;

        // An anonymous object has an Equals, and is usually meant as a pattern.
        if (!origin.IsCreation() || origin is IAnonymousObjectCreationOperation)
            return null;

        if (value is ILocalReferenceOperation local && !IsKeptPrivate(local))
            return null;

        return origin is IObjectCreationOperation creation && MayRegisterItself(creation) ? null : origin;
    }

    /// <summary>Whether the value is such an <c>ImmutableArray</c>. All the empty ones are one and the same.</summary>
    public static bool IsImmutableArrayWithItems(IOperation value)
    {
        value = value.AsCompared();
        if (
            value.Type?.Name != nameof(ImmutableArray)
            || (value is ILocalReferenceOperation local && !IsKeptPrivate(local))
        )
            return false;

        return value.Origin() is IInvocationOperation { TargetMethod.ContainingType.Name: nameof(ImmutableArray) } made
            ? made is { Instance: null, Arguments: [var first, ..] } && GivesItems(first)
            : ListsItems(value.Origin());

        static bool GivesItems(IArgumentOperation given) =>
            given.Parameter?.OriginalDefinition.Type is ITypeParameterSymbol
            || given is { ArgumentKind: not ArgumentKind.Explicit, Value.ChildOperations.Count: > 0 }
            || ListsItems(given.Value.AsWritten().Origin());

        static bool ListsItems(IOperation list) =>
            list is IArrayCreationOperation { Initializer.ElementValues: [_, ..] }
            || list.Syntax is CollectionExpressionSyntax { Elements: [ExpressionElementSyntax, ..] };
    }

    /// <summary>Whether the local keeps its first value, and is elsewhere mentioned only to set its members.</summary>
    private static bool IsKeptPrivate(ILocalReferenceOperation reference) =>
        Operands.UsesOf(reference.Local).All(use => use == reference.Syntax || SetsMember(use))
        && reference.Origin() != reference;

    private static bool SetsMember(IdentifierNameSyntax use) =>
        use.Parent is MemberAccessExpressionSyntax { Parent: AssignmentExpressionSyntax assignment } access
        && assignment.Left == access;

    // A constructor that is given another object, such as a parent, may hand itself to it.
    private static bool MayRegisterItself(IObjectCreationOperation creation) =>
        creation.Type?.EqualsOverride() is null
        && creation.Arguments.Any(argument => IsExistingObject(argument.Value.AsWritten()));

    private static bool IsExistingObject(IOperation value) =>
        value.Type is { IsReferenceType: true } type && !type.IsPlatformType() && !value.IsCreation();
}
