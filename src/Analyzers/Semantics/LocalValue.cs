using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Looks through a local that only gives a name to a value.</summary>
internal static class LocalValue
{
    /// <summary>What a local was declared with, if nothing assigns to it again. Else the operand itself.</summary>
    public static IOperation Origin(this IOperation operand)
    {
        if (operand is not ILocalReferenceOperation { Local: { RefKind: RefKind.None } local })
            return operand;
        if (DeclaratorOf(local, CancellationToken.None) is not { Initializer.Value: var value } declarator)
            return operand;

        var isInOwnInitializer = value.Span.Contains(operand.Syntax.Span);
        if (isInOwnInitializer || Operands.UsesOf(local).Any(IsWritten))
            return operand;

        var declaration = operand.SemanticModel?.GetOperation(declarator) as IVariableDeclaratorOperation;
        return declaration?.Initializer?.Value.AsCompared() ?? operand;
    }

    /// <summary>The local's initializer, if this is its only mention, so that nothing can have changed it.</summary>
    public static IOperation? SoleValue(this ILocalReferenceOperation reference, CancellationToken cancellation)
    {
        var declarator = DeclaratorOf(reference.Local, cancellation);
        if (declarator is not { Initializer.Value: var value, Parent.Parent.Parent: BlockSyntax scope })
            return null;
        if (reference.Syntax.SpanStart < value.Span.End)
            return null;

        var mentions = scope
            .DescendantTokens()
            .Count(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == reference.Local.Name);

        // One is the declaration, and the other is this reference.
        return mentions == 2 ? reference.SemanticModel?.GetOperation(value, cancellation) : null;
    }

    /// <summary>
    /// Whether the operand is a local that is only another name for the other variable, wherever it is read.
    /// </summary>
    public static bool IsAliasOf(this IOperation operand, IOperation other)
    {
        var origin = operand.Origin();
        if (
            origin == operand
            || !origin.IsSameValueAs(other)
            || !SymbolEqualityComparer.Default.Equals(operand.Type, other.Type)
        )
            return false;

        // The copy of a struct keeps its value where a member of the original is set.
        return operand.Type is { } type
            && (type.IsReferenceType || type.IsPrimitive() || type.TypeKind == TypeKind.Enum)
            && KeepsItsValue(other);
    }

    private static bool KeepsItsValue(IOperation variable) =>
        variable switch
        {
            ILocalReferenceOperation { Local: { RefKind: RefKind.None } local } => !Operands
                .UsesOf(local)
                .Any(IsWritten),
            IParameterReferenceOperation
            {
                Parameter:
                {
                    RefKind: RefKind.None,
                    ContainingSymbol.Name: not WellKnownMemberNames.InstanceConstructorName
                } parameter
            } => variable.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } method
                && !LocalMentions.In(method)[parameter.Name].Any(IsWritten),
            _ => false,
        };

    private static VariableDeclaratorSyntax? DeclaratorOf(ILocalSymbol local, CancellationToken cancellation) =>
        local.DeclaringSyntaxReferences is [var only] ? only.GetSyntax(cancellation) as VariableDeclaratorSyntax : null;

    public static bool IsWritten(this IdentifierNameSyntax use) =>
        use.Parent switch
        {
            // In an object initializer, the name is that of a member.
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } => false,
            AssignmentExpressionSyntax assignment => assignment.Left == use,
            ArgumentSyntax { Parent: TupleExpressionSyntax { Parent: AssignmentExpressionSyntax } } => true,
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            RefExpressionSyntax => true,
            PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.ValueText is "++" or "--" or "&",
            PostfixUnaryExpressionSyntax postfix => postfix.OperatorToken.ValueText is "++" or "--",
            _ => false,
        };
}
