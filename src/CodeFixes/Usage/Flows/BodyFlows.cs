using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads a body, one operation at a time. An operation that is not listed here lets its operands
/// escape, so a new feature of the language holds an Equals until it is added.
/// </summary>
internal sealed class BodyFlows
{
    private readonly FlowWriter writer;
    private readonly TestFlows tests;
    private readonly CallFlows calls;
    private readonly VariableFlows variables;
    private readonly ExpressionFlows expressions;
    private readonly PatternFlows patterns;

    public BodyFlows(FlowWriter writer)
    {
        this.writer = writer;
        tests = new(writer);
        calls = new(writer);
        variables = new(writer);
        expressions = new(writer, tests);
        patterns = new(writer);
    }

    public void Read(IOperation body)
    {
        foreach (var operation in body.DescendantsAndSelf().Where(operation => !IsOnlyNamed(operation)))
        {
            writer.Project.IsBroken |= operation is IInvalidOperation;
            writer.Mention(operation.Type, operation.Syntax);
            if (MayMakeCollection(operation))
                writer.AskKeys(TrackedValue.Of(operation), operation.Syntax);

            tests.Read(operation);
            if (MemberUse.Of(operation) is { } memberUse)
                calls.Read(memberUse, tests.Understands(operation));
            else if (!TryRead(operation))
                ReadUnknown(operation);
        }
    }

    private static bool IsOnlyNamed(IOperation operation) =>
        operation.Parent is INameOfOperation || operation.Parent?.Parent is INameOfOperation;

    private static bool MayMakeCollection(IOperation operation) =>
        operation
            is IObjectCreationOperation
                or IInvocationOperation
                or IPropertyReferenceOperation { Instance: null }
                or IFieldReferenceOperation { Instance: null }
        || ExpressionFlows.IsCollectionExpression(operation);

    private bool TryRead(IOperation operation) =>
        variables.TryRead(operation)
        || expressions.TryRead(operation)
        || patterns.TryRead(operation)
        || operation.IsInert();

    private void ReadUnknown(IOperation operation)
    {
        var what =
            operation.Type?.TypeKind == TypeKind.Dynamic ? "a dynamic operation" : "code that cannot be followed";
        writer.Escape(operation.ChildOperations.Append(operation).Select(TrackedValue.Of), operation.Syntax, what);
    }
}
