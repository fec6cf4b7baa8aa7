using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Tells most tests at a glance to depend on the code under test, which spares them the whole analysis.</summary>
internal static class OrdinaryTests
{
    /// <summary>Whether the last statement is an assertion about what a method of the code under test has given.</summary>
    public static bool EndsInCheckOfResult(IBlockOperation body, Owners owners)
    {
        if (body.Operations is not [.., IExpressionStatementOperation last])
            return false;
        if (Awaited(last.Operation) is not IInvocationOperation check || AssertionLibrary.Of(check.TargetMethod) is null)
            return false;

        // A result may be one that is never null.
        var name = check.TargetMethod.Name;
        var mayCheckForNull = name.EndsWith("Null", StringComparison.Ordinal) || (name == "That" && Chain.NameOf(Chain.Argument(check, 1)?.AsWritten()) == "Null");
        return !mayCheckForNull && ComesFromCode(check, body, owners);
    }

    private static IOperation Awaited(IOperation value) => value is IAwaitOperation awaited ? awaited.Operation : value;

    private static bool ComesFromCode(IOperation? value, IBlockOperation body, Owners owners)
    {
        switch (value)
        {
            case IInvocationOperation { TargetMethod: var method } call:
                if (!method.IsAbstract && owners.Of(method) == Owner.CodeUnderTest)
                    return true;

                foreach (var argument in call.Arguments)
                {
                    if (ComesFromCode(argument.Value, body, owners))
                        return true;
                }

                return ComesFromCode(call.Instance, body, owners);
            case IMemberReferenceOperation member:
                return ComesFromCode(member.Instance, body, owners);
            case IConversionOperation conversion:
                return ComesFromCode(conversion.Operand, body, owners);
            case IAwaitOperation awaited:
                return ComesFromCode(awaited.Operation, body, owners);
            case ILocalReferenceOperation use:
                return InitializerOf(use.Local, body) is { } first && IsCallOfCode(Awaited(first.AsWritten()), owners);
            default:
                return false;
        }
    }

    private static bool IsCallOfCode(IOperation value, Owners owners) =>
        value switch
        {
            IInvocationOperation { TargetMethod: { IsAbstract: false } method } => owners.Of(method) == Owner.CodeUnderTest,
            IObjectCreationOperation { Arguments: [_, ..], Constructor: { } made } => owners.Of(made) == Owner.CodeUnderTest,
            _ => false,
        };

    private static IOperation? InitializerOf(ILocalSymbol local, IBlockOperation body)
    {
        foreach (var statement in body.Operations)
        {
            if (statement is not IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var only] }] })
                continue;
            if (SymbolEqualityComparer.Default.Equals(only.Symbol, local))
                return only.Initializer?.Value;
        }

        return null;
    }
}
