using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Ways to see through an operand to the value behind it.</summary>
internal static class Operands
{
    /// <summary>The operand without any implicit conversion.</summary>
    public static IOperation AsWritten(this IOperation operand)
    {
        while (operand is IConversionOperation { IsImplicit: true } conversion)
            operand = conversion.Operand;

        return operand;
    }

    /// <summary>The operand as written, unless the compiler converts it with an operator, which may change it.</summary>
    public static IOperation Unconverted(this IOperation operand)
    {
        while (operand is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion)
            operand = conversion.Operand;

        return operand;
    }

    /// <summary>
    /// The operand without implicit boxing, upcasts and wrapping in a nullable, which keep its value.
    /// </summary>
    public static IOperation AsCompared(this IOperation operand)
    {
        while (operand is IConversionOperation { IsImplicit: true } conversion && KeepsValue(conversion))
            operand = conversion.Operand;

        return operand;
    }

    /// <summary>The operand without the conversions that only widen its static type. A cast stays.</summary>
    public static IOperation Unwidened(this IOperation operand)
    {
        while (operand is IConversionOperation { IsImplicit: true } conversion && OnlyWidensType(conversion))
            operand = conversion.Operand;

        return operand;
    }

    /// <summary>
    /// The expression without brackets, casts, <c>this.</c> and <c>!</c>, which name the same object.
    /// </summary>
    public static SyntaxNode Bare(this SyntaxNode node)
    {
        while (Unwrapped(node) is { } inner)
            node = inner;

        return node;
    }

    public static bool IsNullConstant(this IOperation operand) =>
        operand.AsWritten().ConstantValue is { HasValue: true, Value: null };

    public static bool IsCastToObject(this IOperation operand) =>
        operand is IConversionOperation { IsImplicit: false, Type.SpecialType: SpecialType.System_Object };

    /// <summary>Whether the operand makes a new object, array, collection or tuple.</summary>
    public static bool IsCreation(this IOperation operand) =>
        operand is IObjectCreationOperation or IAnonymousObjectCreationOperation
        || operand is IArrayCreationOperation or ITupleOperation
        || operand.Syntax is CollectionExpressionSyntax;

    /// <summary>The special type of the operand, or of the value inside a nullable one.</summary>
    public static SpecialType ValueKind(this IOperation operand) =>
        operand.Type?.WithoutNullable().SpecialType ?? SpecialType.None;

    /// <summary>Every mention of a local in its scope.</summary>
    public static IEnumerable<IdentifierNameSyntax> UsesOf(ILocalSymbol local) =>
        LocalMentions.ScopeOf(local) is { } scope ? LocalMentions.In(scope)[local.Name] : [];

    private static ExpressionSyntax? Unwrapped(SyntaxNode node) =>
        node switch
        {
            ParenthesizedExpressionSyntax brackets => brackets.Expression,
            CastExpressionSyntax cast => cast.Expression,
            PostfixUnaryExpressionSyntax { OperatorToken.ValueText: "!" } forgiven => forgiven.Operand,
            MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } own => own.Name,
            _ => null,
        };

    private static bool OnlyWidensType(IConversionOperation conversion) =>
        conversion.OperatorMethod is null && !conversion.Conversion.IsNumeric;

    private static bool KeepsValue(IConversionOperation operation)
    {
        var conversion = operation.GetConversion();
        if (conversion.IsIdentity || conversion.IsReference || conversion.IsBoxing)
            return true;

        // A nullable conversion may widen the number too, as from int to long?.
        return conversion.IsNullable
            && SymbolEqualityComparer.Default.Equals(operation.Type?.WithoutNullable(), operation.Operand.Type);
    }
}
