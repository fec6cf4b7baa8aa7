namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>The operations that neither compare nor pass on a value, or whose parent answers for them.</summary>
internal static class InertOperations
{
    public static bool IsInert(this IOperation operation) =>
        operation.Kind
            is OperationKind.MethodBody
                or OperationKind.ConstructorBody
                or OperationKind.Block
                or OperationKind.LocalFunction
                or OperationKind.ExpressionStatement
                or OperationKind.Empty
                or OperationKind.VariableDeclarationGroup
                or OperationKind.VariableDeclaration
                or OperationKind.VariableInitializer
                or OperationKind.UsingDeclaration
                or OperationKind.Using
                or OperationKind.Loop
                or OperationKind.Labeled
                or OperationKind.Branch
                or OperationKind.YieldBreak
                or OperationKind.Lock
                or OperationKind.Try
                or OperationKind.SwitchCase
                or OperationKind.CaseClause
                or OperationKind.Argument
                or OperationKind.ArrayInitializer
                or OperationKind.ObjectOrCollectionInitializer
                or OperationKind.MemberInitializer
                or OperationKind.Literal
                or OperationKind.Utf8String
                or OperationKind.DefaultValue
                or OperationKind.Discard
                or OperationKind.NameOf
                or OperationKind.SizeOf
                or OperationKind.Range
                or OperationKind.InstanceReference
                or OperationKind.Attribute
                or OperationKind.Unary
                or OperationKind.Binary
                or OperationKind.Increment
                or OperationKind.Decrement
                or OperationKind.InterpolatedString
                or OperationKind.InterpolatedStringText
                or OperationKind.Interpolation
                or OperationKind.InterpolatedStringAddition
                or OperationKind.InterpolatedStringAppendLiteral
                or OperationKind.InterpolatedStringAppendFormatted
        || TrackedValue.Wrapped(operation) is not null;
}
