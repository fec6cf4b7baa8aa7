using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Tells why the subject of a check that it is not null never is null.</summary>
internal static class SureValue
{
    /// <summary>Why the check is needless, as a clause. Null if it is no such check, or may fail.</summary>
    public static string? WhyNeverNull(Assertion check)
    {
        if (check is not { IsNotNull: true, Actual: { Type: { } type } subject } || check.IsChained)
            return null;

        // In a condition, the compiler's CS0472 reports a struct.
        if (!type.CanHoldNull())
            return check.Comparison is not null ? null : $"'{type.Shown()}' is a value type";

        if (IsNew(subject))
            return $"'{subject.Syntax}' is made by 'new'";

        return Dereferences.Before(check.Whole.Parent!, subject) is null
            ? null
            : $"'{subject.Syntax}' has already been dereferenced";
    }

    /// <summary>The call whose task is checked, where nothing ever waits for that task.</summary>
    public static IInvocationOperation? UnawaitedCall(IOperation subject)
    {
        if (subject.Type?.Name is not ("Task" or "ValueTask") || SoleOrigin(subject) is not IInvocationOperation call)
            return null;

        // Behind a type parameter or a question mark, a task is a value like any other.
        var declared = call.TargetMethod.OriginalDefinition.ReturnType;
        var isTask = declared.Name is "Task" or "ValueTask" && declared.IsPlatformType();
        return isTask && declared.NullableAnnotation != NullableAnnotation.Annotated ? call : null;
    }

    /// <summary>The last step of a query that is checked, where nothing ever runs that query.</summary>
    public static IInvocationOperation? UnreadQuery(IOperation subject)
    {
        if (!IsLazySequence(subject.Type))
            return null;

        var origin = SoleOrigin(subject);
        var last = (origin as ITranslatedQueryOperation)?.Operation ?? origin;
        if (last is not IInvocationOperation { TargetMethod: var step } call || !step.IsLinq())
            return null;

        return step.Name != "AsEnumerable" && IsLazySequence(step.OriginalDefinition.ReturnType) ? call : null;
    }

    /// <summary>Whether it is a lambda, or one that an assertion library has wrapped, and nothing ever calls it.</summary>
    public static bool IsUncalledFunction(IOperation subject) =>
        subject.Type?.TypeKind == TypeKind.Delegate
        && SoleOrigin(subject) switch
        {
            IAnonymousFunctionOperation or IDelegateCreationOperation { Target: IAnonymousFunctionOperation } => true,
            IInvocationOperation { TargetMethod: { Name: "Invoking" or "Awaiting" } wrapper } => AssertionLibrary.Of(
                wrapper
            )
                is not null,
            _ => false,
        };

    /// <summary>The operand, or the value of a local that is read only here.</summary>
    public static IOperation? SoleOrigin(IOperation operand) =>
        operand is ILocalReferenceOperation local ? local.SoleValue(CancellationToken.None)?.AsCompared() : operand;

    /// <summary>The operand, or the constant that a local holds for good.</summary>
    public static IOperation WithoutName(IOperation operand) =>
        operand is ILocalReferenceOperation { ConstantValue.HasValue: false }
        && InitializerOf(operand) is LiteralExpressionSyntax or MemberAccessExpressionSyntax
        && SoleOrigin(operand) is { ConstantValue.HasValue: true } constant
            ? constant
            : operand;

    /// <summary>A named constant does not count, as it may differ on another platform or tomorrow.</summary>
    public static bool IsEmptyText(IOperation text) =>
        WithoutName(text)
            is ILiteralOperation { ConstantValue.Value: "" }
                or IFieldReferenceOperation
                {
                    Field: { Name: nameof(string.Empty), ContainingType.SpecialType: SpecialType.System_String }
                };

    private static bool IsLazySequence(ITypeSymbol? type) =>
        type?.Name is "IEnumerable" or "IOrderedEnumerable" or "IQueryable" or "IOrderedQueryable";

    private static bool IsNew(IOperation subject) =>
        (subject is IObjectCreationOperation || InitializerOf(subject) is BaseObjectCreationExpressionSyntax)
        && subject.CannotBeNull();

    // Most locals hold the result of a call, which the syntax shows at less cost than a search for their uses.
    private static ExpressionSyntax? InitializerOf(IOperation operand) =>
        operand is ILocalReferenceOperation read ? Writes.InitialValueOf(read.Local) : null;
}
