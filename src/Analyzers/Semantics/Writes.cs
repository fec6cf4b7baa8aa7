using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>The one answer to "is this written?". Setting a member of a variable does not write the variable.</summary>
internal static class Writes
{
    private static readonly ConditionalWeakTable<ISymbol, StrongBox<bool>> Reassigned = new();

    /// <summary>What an assignment, a <c>++</c>, or a <c>ref</c> or <c>out</c> argument writes. Else null.</summary>
    public static IOperation? TargetOf(IOperation? operation) =>
        operation switch
        {
            IAssignmentOperation assignment => assignment.Target,
            IIncrementOrDecrementOperation step => step.Target,
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => argument.Value,
            _ => null,
        };

    /// <summary>Whether this mention of a variable or a member gives it a value.</summary>
    public static bool IsTarget(this IOperation mention) =>
        mention.Parent is ITupleOperation tuple ? tuple.IsTarget() : TargetOf(mention.Parent) == mention;

    /// <summary>Whether the operand is a local or a parameter that keeps its first value to the end.</summary>
    public static bool IsNeverReassigned(this IOperation operand)
    {
        ISymbol? variable = operand switch
        {
            ILocalReferenceOperation { Local.RefKind: RefKind.None } read => read.Local,
            IParameterReferenceOperation { Parameter.RefKind: RefKind.None } read => read.Parameter,
            _ => null,
        };
        return variable is not null && !Reassigned.GetValue(variable, _ => new(IsReassigned(variable, operand))).Value;
    }

    /// <summary>Whether the statement or expression may write the local or parameter.</summary>
    public static bool IsWrittenIn(this ISymbol variable, SyntaxNode code, SemanticModel model) =>
        model.AnalyzeDataFlow(code) is not { Succeeded: true } flow
        || flow.WrittenInside.Contains(variable, SymbolEqualityComparer.Default);

    /// <summary>Whether a field or an automatic property keeps the value that it has once its object is made.</summary>
    public static bool IsFixed(ISymbol member) =>
        member.IsStored()
        && member
            is IFieldSymbol { IsReadOnly: true }
                or IFieldSymbol { IsConst: true }
                or IPropertySymbol { SetMethod: null or { IsInitOnly: true } };

    /// <summary>What a local, a field or a property is declared with.</summary>
    public static ExpressionSyntax? InitialValueOf(ISymbol variable) =>
        variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            VariableDeclaratorSyntax declarator => declarator.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value,
            _ => null,
        };

    /// <summary>
    /// The one expression that ever gives the member its value: an initializer, or the body of a getter. Null if
    /// there may be another. It reads any project's source, so an analyzer asks only about its own project's members.
    /// </summary>
    public static ExpressionSyntax? OnlyValueOf(ISymbol member)
    {
        if (member is IPropertySymbol { SetMethod: not null } || member.IsVirtual || member.IsOverride)
            return null;
        if (member.DeclaringSyntaxReferences is not [var declaration])
            return null;
        if (declaration.GetSyntax() is PropertyDeclarationSyntax { ExpressionBody: { } getter })
            return getter.Expression;

        // The default of a struct runs no initializer.
        if (!IsFixed(member) || (member.ContainingType.IsValueType && !member.IsStatic))
            return null;

        return InitialValueOf(member) is { } value && !MayBeSetAgain(member) ? value : null;
    }

    /// <summary>The assignments in a type's own source to its member of that name.</summary>
    public static IEnumerable<AssignmentExpressionSyntax> AssignmentsTo(string name, INamedTypeSymbol type) =>
        type
            .DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<AssignmentExpressionSyntax>()
            .Where(assignment =>
                assignment.Left.Bare() is IdentifierNameSyntax left && left.Identifier.ValueText == name
            );

    private static bool IsReassigned(ISymbol variable, IOperation read)
    {
        if (ScopeOf(variable, read) is not { } scope)
            return true;

        // The compiler's analysis goes through the whole method, so it is asked only about the doubtful mentions.
        var model = read.SemanticModel!;
        var isStruct = read.Type?.IsValueType == true;
        return LocalMentions
            .In(scope)[variable.Name]
            .Where(mention => !IsPlainlyRead(mention) || (isStruct && IsReceiverByReference(mention, model)))
            .Any(mention => mention.Parent is RefExpressionSyntax || variable.IsWrittenIn(CodeAround(mention), model));
    }

    // Any member can write the parameter of a primary constructor.
    private static SyntaxNode? ScopeOf(ISymbol variable, IOperation read) =>
        variable switch
        {
            ILocalSymbol local => LocalMentions.ScopeOf(local),
            { ContainingSymbol.DeclaringSyntaxReferences: [var owner] }
                when owner.GetSyntax() is TypeDeclarationSyntax => null,
            _ => read.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>(),
        };

    private static SyntaxNode CodeAround(SyntaxNode mention) =>
        mention
            .AncestorsAndSelf()
            .FirstOrDefault(node =>
                node is StatementSyntax || node.Parent is LambdaExpressionSyntax or ArrowExpressionClauseSyntax
            )
        ?? mention;

    private static bool IsPlainlyRead(SyntaxNode mention) =>
        mention.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name != mention || IsPlainlyRead(access),
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsPlainlyRead(tuple),
            ArgumentSyntax argument => argument.RefKindKeyword == default,
            AssignmentExpressionSyntax assignment => assignment.Right == mention,
            ParenthesizedExpressionSyntax brackets => IsPlainlyRead(brackets),
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } forgiven => IsPlainlyRead(forgiven),
            PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.Text is "!" or "-",
            var other => other is not (PostfixUnaryExpressionSyntax or RefExpressionSyntax),
        };

    // An extension method can take its receiver as "ref this".
    private static bool IsReceiverByReference(SyntaxNode mention, SemanticModel model) =>
        mention.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax call }
        && model.GetSymbolInfo(call).Symbol is IMethodSymbol { ReducedFrom.Parameters: [{ RefKind: RefKind.Ref }, ..] };

    // A constructor, an init accessor or another initializer can set a read-only member, and no method can.
    private static bool MayBeSetAgain(ISymbol member) =>
        member
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().ChildNodes())
            .Where(code => code is not (MethodDeclarationSyntax or BaseTypeDeclarationSyntax))
            .SelectMany(code => code.DescendantNodes().OfType<IdentifierNameSyntax>())
            .Any(mention => mention.Identifier.ValueText == member.Name && !IsPlainlyRead(mention));
}
