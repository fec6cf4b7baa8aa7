using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Looks through a local that only gives a name to a value.</summary>
internal static class LocalValue
{
    // Two longer operands are hardly ever the same, and comparing them costs time at each keystroke.
    private const int LongestComparedText = 500;

    /// <summary>What a local was declared with, if nothing assigns to it again. Else the operand itself.</summary>
    public static IOperation Origin(this IOperation operand)
    {
        var first = operand.FirstValue();
        return first != operand && operand.IsNeverReassigned() ? first : operand;
    }

    /// <summary>Whether the <see cref="Origin"/> passes a test that no local does. It is quick where the answer is no.</summary>
    public static bool HasOrigin(this IOperation operand, Func<IOperation, bool> test)
    {
        var first = operand.FirstValue();
        return test(first) && (first == operand || operand.IsNeverReassigned());
    }

    /// <summary>
    /// What a local was declared with, even if it is assigned again. Else the operand itself. A rule looks at this
    /// before it asks for the <see cref="Origin"/>, which searches the whole method.
    /// </summary>
    public static IOperation FirstValue(this IOperation operand)
    {
        if (operand is not ILocalReferenceOperation { Local: var local })
            return operand;
        if (DeclaratorOf(local, CancellationToken.None) is not { Initializer.Value: var value } declarator)
            return operand;

        var isInOwnInitializer = value.Span.Contains(operand.Syntax.Span);
        if (isInOwnInitializer)
            return operand;

        var declaration = operand.SemanticModel?.GetOperation(declarator) as IVariableDeclaratorOperation;
        return declaration?.Initializer?.Value.AsCompared() ?? operand;
    }

    /// <summary>The local's initializer, if this is its only mention, so that nothing can have changed it.</summary>
    /// <param name="reference">The mention.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="isWanted">Spares the search for other mentions where the initializer is of no interest.</param>
    public static IOperation? SoleValue(
        this ILocalReferenceOperation reference,
        CancellationToken cancellation,
        Func<IOperation, bool>? isWanted = null
    )
    {
        var declarator = DeclaratorOf(reference.Local, cancellation);
        if (declarator is not { Initializer.Value: var value, Parent.Parent.Parent: BlockSyntax scope })
            return null;
        if (reference.Syntax.SpanStart < value.Span.End)
            return null;

        var initializer = reference.SemanticModel?.GetOperation(value, cancellation);
        if (initializer is null || isWanted?.Invoke(initializer) == false)
            return null;

        var name = reference.Local.Name;
        var mentions = scope
            .DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name);

        // One is the declaration, and the other is this reference.
        return mentions.Skip(2).Any() ? null : initializer;
    }

    /// <summary>
    /// Whether the operand is a local that is only another name for the other variable, wherever it is read.
    /// </summary>
    public static bool IsAliasOf(this IOperation operand, IOperation other)
    {
        var first = operand.FirstValue();
        if (
            first == operand
            || !first.IsSameValueAs(other)
            || !SymbolEqualityComparer.Default.Equals(operand.Type, other.Type)
        )
            return false;

        // The copy of a struct keeps its value where a member of the original is set.
        return operand.Type is { } type
            && (type.IsReferenceType || type.IsPrimitive() || type.TypeKind == TypeKind.Enum)
            && operand.IsNeverReassigned()
            && other.IsNeverReassigned();
    }

    /// <summary>Whether two operands are the same text, and read only what stays as it is between two reads.</summary>
    public static bool IsSameValueAs(this IOperation operand, IOperation other)
    {
        if (operand.Kind != other.Kind || operand.Syntax.Span.Length >= LongestComparedText)
            return false;

        return SyntaxFactory.AreEquivalent(operand.Syntax.Bare(), other.Syntax.Bare())
            && SymbolEqualityComparer.Default.Equals(operand.Type, other.Type)
            && operand.DescendantsAndSelf().All(IsStable);
    }

    private static bool IsStable(IOperation part) =>
        part switch
        {
            { ConstantValue.HasValue: true } => true,
            ILocalReferenceOperation or IParameterReferenceOperation or IInstanceReferenceOperation => true,
            IFieldReferenceOperation or IArrayElementReferenceOperation or IArgumentOperation => true,

            // A static property may be a clock.
            IPropertyReferenceOperation property => property.Instance is not null,
            IConversionOperation conversion => conversion.OperatorMethod is null,
            _ => false,
        };

    private static VariableDeclaratorSyntax? DeclaratorOf(ILocalSymbol local, CancellationToken cancellation) =>
        local.DeclaringSyntaxReferences is [var only] ? only.GetSyntax(cancellation) as VariableDeclaratorSyntax : null;
}
