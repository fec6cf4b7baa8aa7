using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>Reads how values get into variables and results, and out of them.</summary>
internal sealed class VariableFlows(FlowWriter writer)
{
    public bool TryRead(IOperation operation)
    {
        switch (operation)
        {
            case ILocalReferenceOperation local:
                writer.Join(TrackedValue.Of(local.Local)?.Slot, TrackedValue.Of(operation)?.Slot);
                return true;
            // The receiver of an extension block belongs to no method, and so no call is followed into it.
            case IParameterReferenceOperation { Parameter.ContainingSymbol: INamedTypeSymbol }:
                return false;
            case IParameterReferenceOperation parameter:
                writer.Join(TrackedValue.Of(parameter.Parameter)?.Slot, TrackedValue.Of(operation)?.Slot);
                return true;
            case IVariableDeclaratorOperation declarator:
                Initialize([declarator.Symbol], declarator.GetVariableInitializer()?.Value);
                return true;
            case IFieldInitializerOperation initializer:
                Initialize(initializer.InitializedFields, initializer.Value);
                return true;
            case IPropertyInitializerOperation initializer:
                Initialize(initializer.InitializedProperties, initializer.Value);
                return true;
            case IParameterInitializerOperation:
                return true;
            case IDeconstructionAssignmentOperation split:
                writer.Assign(split.Value, split.Target);
                writer.Cast(TrackedValue.Of(split.Value), split.Target.Type, split.Syntax);
                writer.Assign(split.Target, split);
                return true;
            case IAssignmentOperation assignment:
                writer.Assign(assignment.Value, assignment.Target);
                writer.Assign(assignment.Target, assignment);
                return true;
            case IEventAssignmentOperation subscription:
                writer.Assign(subscription.HandlerValue, subscription.EventReference);
                return true;
            case IReturnOperation result:
                Initialize([FunctionAround(result)], result.ReturnedValue);
                return true;
            case IForEachLoopOperation { LoopControlVariable: IVariableDeclaratorOperation item } loop:
                Initialize([item.Symbol], loop.Collection);
                if (TrackedValue.Of(loop.Collection.AsWritten()) is { } items)
                    writer.Cast(
                        items with
                        {
                            Type = items.Type.ItemType() ?? items.Type,
                        },
                        item.Symbol.Type,
                        item.Syntax
                    );
                return true;
            case IForEachLoopOperation loop:
                writer.Convert(loop.Collection, loop.LoopControlVariable);
                return true;
            case IThrowOperation thrown:
                writer.Lose([TrackedValue.Of(thrown.Exception)], thrown.Syntax, "a 'catch'", LibraryNames.Exceptions);
                return true;
            case ICatchClauseOperation:
                return true;
            default:
                return false;
        }
    }

    /// <summary>The lambda, local function or member that a <c>return</c> gives its value to.</summary>
    private ISymbol FunctionAround(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation lambda)
                return lambda.Symbol;

            if (outer is ILocalFunctionOperation local)
                return local.Symbol;
        }

        return writer.Owner;
    }

    private void Initialize(IEnumerable<ISymbol> variables, IOperation? value)
    {
        foreach (var variable in variables)
            writer.Store(TrackedValue.Of(value), TrackedValue.Of(variable));
    }
}
