using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Loses the values that go to a method which the compiler calls with no call to be seen: <c>Deconstruct</c>,
/// <c>GetEnumerator</c>, <c>GetAwaiter</c>, the <c>Add</c> of a collection expression, or a conversion.
/// </summary>
internal static class ImplicitCalls
{
    public static void Read(FlowWriter writer, IOperation operation)
    {
        foreach (var method in CalledBy(operation, operation.SemanticModel).OfType<IMethodSymbol>())
        {
            if (OnlyGivesItsParts(method) || KnownMembers.IsForTests(method))
                continue;

            var what = $"the compiler's call of '{method.Name}'";
            var declared = method.ReducedFrom ?? method.OriginalDefinition;
            writer.Lose(OperandsOf(operation), operation.Syntax, what, LibraryNames.ImplicitCalls);
            writer.LoseSignature(declared, operation.Syntax, what, LibraryNames.ImplicitCalls);
            writer.Instantiate(declared.TypeParameters, method.TypeArguments, operation.Syntax);
            if (declared.ContainingType.IsInSource())
                JoinWithSignature(writer, operation, declared);
        }
    }

    /// <summary>Which operand goes to which parameter does not show, so each may be any of them, or the result.</summary>
    private static void JoinWithSignature(FlowWriter writer, IOperation operation, IMethodSymbol method)
    {
        foreach (var operand in OperandsOf(operation))
        {
            foreach (var variable in TrackedValue.InSignatureOf(method))
                writer.Join(operand?.Slot, variable?.Slot);
        }
    }

    /// <summary>True of the platform's enumerators, awaiters and pairs, and of a record's own Deconstruct.</summary>
    private static bool OnlyGivesItsParts(IMethodSymbol method) =>
        method is { IsStatic: false, IsExtensionMethod: false }
        && (method.IsImplicitlyDeclared || method.ContainingAssembly.IsPlatformAssembly());

    private static IEnumerable<TrackedValue?> OperandsOf(IOperation operation) =>
        operation switch
        {
            IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation item } loop =>
            [
                TrackedValue.Of(loop.Collection),
                TrackedValue.Of(item.Symbol),
            ],
            IForEachLoopOperation loop => [TrackedValue.Of(loop.Collection), TrackedValue.Of(loop.LoopControlVariable)],
            IPatternOperation pattern => [PatternFlows.InputOf(pattern), new TrackedValue(pattern.NarrowedType)],
            _ => operation.ChildOperations.Append(operation).Select(TrackedValue.Of),
        };

    private static IEnumerable<ISymbol?> CalledBy(IOperation operation, SemanticModel? model) =>
        (operation, operation.Syntax) switch
        {
            (IForEachLoopOperation, CommonForEachStatementSyntax loop) => CalledBy(loop, model),
            (IAwaitOperation, AwaitExpressionSyntax awaited) =>
            [
                model.GetAwaitExpressionInfo(awaited).GetAwaiterMethod,
            ],
            (IDeconstructionAssignmentOperation, AssignmentExpressionSyntax assignment) => CalledBy(
                model.GetDeconstructionInfo(assignment)
            ),
            (IRecursivePatternOperation pattern, _) => [pattern.DeconstructSymbol],
            (ICoalesceOperation choice, _) => [choice.ValueConversion.MethodSymbol],
            (ICompoundAssignmentOperation update, _) =>
            [
                update.InConversion.MethodSymbol,
                update.OutConversion.MethodSymbol,
            ],
            _ when ExpressionFlows.IsCollectionExpression(operation) => CalledToFill(operation, model!),
            _ => [],
        };

    private static IEnumerable<ISymbol?> CalledBy(CommonForEachStatementSyntax loop, SemanticModel? model)
    {
        var info = model.GetForEachStatementInfo(loop);
        var splitting = loop is ForEachVariableStatementSyntax split
            ? CalledBy(model.GetDeconstructionInfo(split))
            : [];
        return splitting.Append(info.GetEnumeratorMethod).Append(info.ElementConversion.MethodSymbol);
    }

    private static IEnumerable<ISymbol?> CalledBy(DeconstructionInfo info) =>
        info.Nested.SelectMany(CalledBy).Append(info.Method).Append(info.Conversion?.MethodSymbol);

    /// <summary>Roslyn does not tell which methods fill a collection, so these are all that could.</summary>
    private static IEnumerable<ISymbol?> CalledToFill(IOperation collection, SemanticModel model)
    {
        if (TrackedValue.TypeOf(collection) is not { } type)
            yield break;

        foreach (var add in KnownMembers.IsPlainCollection(type) ? [] : Named("Add", type))
            yield return add;

        foreach (
            var spread in (collection.Syntax as CollectionExpressionSyntax)?.Elements.OfType<SpreadElementSyntax>()
                ?? []
        )
        {
            if (model.GetTypeInfo(spread.Expression).Type is not { } source)
                continue;

            if (source.ItemType() is { } from && type.ItemType() is { } to)
                yield return model.Compilation.ClassifyCommonConversion(from, to).MethodSymbol;
            else
                yield return Named(WellKnownMemberNames.GetEnumeratorMethodName, source).FirstOrDefault();
        }

        IEnumerable<ISymbol> Named(string name, ITypeSymbol receiver) =>
            model.LookupSymbols(collection.Syntax.SpanStart, receiver, name, includeReducedExtensionMethods: true);
    }
}
