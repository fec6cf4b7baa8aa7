using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Usage.Exposures;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads a body, one operation at a time. An operation that no reader has a case for loses its operands, so a new
/// feature of the language is never taken for harmless.
/// </summary>
internal sealed class BodyFlows
{
    private readonly FlowWriter writer;
    private readonly TestFlows tests;
    private readonly CallFlows calls;
    private readonly VariableFlows variables;
    private readonly ExpressionFlows expressions;
    private readonly PatternFlows patterns;
    private readonly ExposureReader exposures;

    public BodyFlows(FlowWriter writer)
    {
        this.writer = writer;
        tests = new(writer);
        calls = new(writer);
        variables = new(writer);
        expressions = new(writer, tests);
        patterns = new(writer);
        exposures = new(writer.Project.Exposures, writer.Owner);
    }

    public void Read(IOperation body)
    {
        foreach (var operation in body.DescendantsAndSelf().Where(operation => !IsOnlyNamed(operation)))
        {
            if (operation is IInvalidOperation)
                writer.Project.Error ??= operation.Syntax.GetLocation();

            writer.Mention(operation.Type, operation.Syntax);
            if (MayMakeCollection(operation))
                writer.AskKeys(TrackedValue.Of(operation), operation.Syntax);

            if (operation is IPropertyReferenceOperation access && MayBeSetToNull(access))
                writer.Project.SetToNull.Add(access.Property);

            exposures.Read(operation);
            tests.Read(operation);
            ImplicitCalls.Read(writer, operation);
            if (operation.Type?.TypeKind == TypeKind.Dynamic)
                ReadDynamic(operation);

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

    private static bool MayBeSetToNull(IPropertyReferenceOperation access) =>
        access.IsTarget()
        && access.Type?.HoldsNothing() == false
        && !(access.Parent is ISimpleAssignmentOperation assignment && assignment.Value.IsNewObject());

    private bool TryRead(IOperation operation) =>
        variables.TryRead(operation)
        || expressions.TryRead(operation)
        || patterns.TryRead(operation)
        || operation.IsInert();

    private void ReadUnknown(IOperation operation)
    {
        var values = operation.ChildOperations.Append(operation).Select(TrackedValue.Of);
        if (operation.Type?.TypeKind != TypeKind.Dynamic)
            writer.Lose(values, operation.Syntax, "code that cannot be followed", LibraryNames.OtherCode);

        writer.MarkUnknown(TrackedValue.Of(operation));
    }

    private void ReadDynamic(IOperation operation)
    {
        var values = operation.ChildOperations.Append(operation).Select(TrackedValue.Of).ToList();
        if (operation is IDynamicInvocationOperation { Operation: IDynamicMemberReferenceOperation member } call)
        {
            // A static method that is bound at run time can be any of its type's.
            values.Add(member.ContainingType is { } type ? new TrackedValue(type) : null);
            LibraryComparisons.ReadDynamic(writer, call, member);
        }

        writer.Lose(values, operation.Syntax, "a dynamic operation", LibraryNames.Dynamic);
    }
}
