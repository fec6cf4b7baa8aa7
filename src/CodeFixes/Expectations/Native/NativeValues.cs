using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>
/// The values on which every library agrees with C#. A library may ask either side, any Equals, or CompareTo.
/// </summary>
internal static class NativeValues
{
    /// <summary>The type of the operand as it is written, or of the value in a nullable one.</summary>
    public static ITypeSymbol? OwnType(this IOperation operand) => operand.AsWritten().Type?.WithoutNullable();

    public static bool IsSameType(ITypeSymbol? left, ITypeSymbol? right) =>
        left is not null && SymbolEqualityComparer.Default.Equals(left.WithoutNullable(), right?.WithoutNullable());

    /// <summary>Whether all the ways to compare two values of the type agree. With a NaN they do not.</summary>
    public static bool HasOneEquality(ITypeSymbol type)
    {
        if (type.IsPrimitive())
            return !IsFloatingPoint(type);

        var isTimeOrGuid =
            type.IsPlatformType()
            && type.Name is "Guid" or "DateTime" or "DateTimeOffset" or "TimeSpan" or "DateOnly" or "TimeOnly";
        return isTimeOrGuid || type.TypeKind == TypeKind.Enum;
    }

    /// <summary>A record of plain values, which nothing of the user's can make a library compare otherwise.</summary>
    public static bool IsClosedRecord(ITypeSymbol type)
    {
        // A subclass or an interface could bring an order or items, and metadata hides the private fields.
        if (type is not { IsRecord: true, IsSealed: true, AllInterfaces: [_], DeclaringSyntaxReferences: [_, ..] })
            return false;

        var members = type.GetMembers();
        var converts = members.Any(member => member is IMethodSymbol { MethodKind: MethodKind.Conversion });
        var held = members.OfType<IFieldSymbol>().Where(field => !field.IsStatic).Select(field => field.Type);
        return !converts
            && !type.HasHandWrittenEquals()
            && held.Select(value => value.WithoutNullable()).All(value => value.IsPrimitive() || HasOneEquality(value));
    }

    public static bool IsFloatingPoint(ITypeSymbol type) =>
        type.SpecialType is SpecialType.System_Single or SpecialType.System_Double;

    public static bool IsConstantButNotNaN(IOperation operand) =>
        operand.AsWritten().ConstantValue.Value is not (null or double.NaN or float.NaN);

    /// <summary>Whether the operand has the type, or is a number that C# converts to it without a cast.</summary>
    public static bool Fits(IOperation operand, ITypeSymbol type)
    {
        if (IsSameType(operand.OwnType(), type))
            return true;

        var written = operand.AsWritten();
        return written is { Type: { } own, Syntax: ExpressionSyntax code }
            && own.IsNumber()
            && type.IsNumber()
            && written.SemanticModel!.ClassifyConversion(code, type).IsImplicit;
    }
}
