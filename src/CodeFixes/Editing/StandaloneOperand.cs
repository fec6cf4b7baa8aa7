using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Editing;

/// <summary>Spells out the type that an operand took from the place where it stood.</summary>
internal static class StandaloneOperand
{
    /// <summary>
    /// An operand as text that keeps its type and value where an <c>object</c> is wanted. Null if there is none.
    /// </summary>
    public static string? Text(IOperation operand, Names names)
    {
        var written = operand.AsWritten();
        if (written.IsNullConstant())
            return "null";

        var syntax = written.Syntax;
        var typeInfo = operand.SemanticModel!.GetTypeInfo(syntax);
        var type = operand.Type ?? typeInfo.ConvertedType;
        if (type is null || !CanBeBoxed(type) || written.IsImplicit)
            return null;

        if (syntax is ImplicitObjectCreationExpressionSyntax creation)
            return WithTypeNamed(creation, written.Type!, names);
        if (syntax is CollectionExpressionSyntax list)
            return AsArray(list, type, names);
        if (syntax.IsKind(SyntaxKind.DefaultLiteralExpression))
            return $"default({names.Type(type)})";

        var hasNoTypeOfItsOwn = typeInfo.Type is null;
        var wasConverted = operand is IConversionOperation { IsImplicit: true } && operand.AsCompared() != written;
        return hasNoTypeOfItsOwn || wasConverted ? $"({names.Type(type)}){NewCode.Tight(syntax)}" : syntax.ToString();
    }

    private static bool CanBeBoxed(ITypeSymbol type) =>
        !type.IsRefLikeType
        && type.TypeKind is not (TypeKind.Dynamic or TypeKind.Pointer or TypeKind.FunctionPointer or TypeKind.Error);

    private static string WithTypeNamed(ImplicitObjectCreationExpressionSyntax creation, ITypeSymbol type, Names names)
    {
        var name = names.Type(type.WithNullableAnnotation(NullableAnnotation.None));
        var needsNoBrackets = creation is { ArgumentList.Arguments: [], Initializer: not null };
        var arguments = needsNoBrackets ? "" : creation.ArgumentList.ToString();
        var initializer = creation.ToString().Substring(creation.ArgumentList.Span.End - creation.SpanStart);
        return $"new {name}{arguments}{initializer}";
    }

    private static string? AsArray(CollectionExpressionSyntax list, ITypeSymbol type, Names names)
    {
        if (type.ItemType() is not { } item)
            return null;

        // Older compilers infer the type of the items without its annotation.
        var holdsNull = list.Elements.Any(element =>
            element is ExpressionElementSyntax { Expression.RawKind: (int)SyntaxKind.NullLiteralExpression }
        );
        if (holdsNull && item.IsReferenceType)
            item = item.WithNullableAnnotation(NullableAnnotation.Annotated);

        // An array's initializer takes no spread, puts its brackets elsewhere for nested arrays, and keeps duplicates.
        var hasSpread = list.Elements.Any(element => element is not ExpressionElementSyntax);
        if (hasSpread || item is IArrayTypeSymbol || type.IsSet())
            return $"({names.Type(type)}){list}";

        var elements = list.ToString().Substring(1, list.Span.Length - 2);
        var padding = elements.Contains("\n") ? "" : " ";
        return $"new {names.Type(item)}[] {{{padding}{elements}{padding}}}";
    }
}
