using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>The last call of a chain, whose result nothing reads.</summary>
/// <param name="Call">The call.</param>
/// <param name="Value">The whole expression: the call, with each <c>?.</c> on the way to it.</param>
internal sealed record DroppedCall(IInvocationOperation Call, IOperation Value)
{
    public IMethodSymbol Method => Call.TargetMethod;

    /// <summary>The assertion or mock library that declares the method.</summary>
    public TestLibrary? Library { get; } = TestLibrary.Declaring(Call.TargetMethod);

    /// <summary>Whether it stands alone, and is given neither to a discard nor to a local.</summary>
    public bool IsStatement => Value.Parent is IExpressionStatementOperation;

    public bool IsConditional => Value != Call;

    /// <summary>The body of the method or other member that it stands in.</summary>
    public IOperation Body
    {
        get
        {
            var body = Value;
            while (body.Parent is { } outer)
                body = outer;

            return body;
        }
    }

    /// <summary>The method or other member that it stands in. Of top-level code, the file.</summary>
    public SyntaxNode Member =>
        Value
            .Syntax.Ancestors()
            .First(node => node is MemberDeclarationSyntax and not GlobalStatementSyntax || node.Parent is null);

    public static DroppedCall? Of(IInvocationOperation call)
    {
        IOperation value = call;
        while (value.Parent is IConditionalAccessOperation access && access.WhenNotNull == value)
            value = access;

        var isDropped = value.Parent switch
        {
            IExpressionStatementOperation statement => IsTypedOut(statement),
            ISimpleAssignmentOperation { Target: IDiscardOperation, Parent: IExpressionStatementOperation } => true,

            // Looking for a local's readers costs time, and of all that is stored only a task is still at work.
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol: var local } } =>
                AsyncAssertion.Is(call) && !Operands.UsesOf(local).Any(),
            _ => false,
        };
        return isDropped ? new DroppedCall(call, value) : null;
    }

    /// <summary>Reads the expression that a diagnostic points at.</summary>
    public static DroppedCall? At(IOperation? value)
    {
        while (value is IConditionalAccessOperation access)
            value = access.WhenNotNull;

        return value is IInvocationOperation call ? Of(call) : null;
    }

    // Without its semicolon, a statement is still being typed.
    private static bool IsTypedOut(IExpressionStatementOperation statement) =>
        statement.Syntax is not ExpressionStatementSyntax { SemicolonToken.IsMissing: true };
}
