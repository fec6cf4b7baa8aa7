using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>
/// Tells most tests at a glance to depend on the code under test, which spares them the whole analysis.
/// </summary>
internal static class OrdinaryTests
{
    /// <summary>Whether the last statement checks what a method of the code under test has given or done.</summary>
    public static bool EndsInCheckOfCode(IBlockOperation body, TestClass testClass)
    {
        if (body.Operations is not [.., var last] || Statements.CallOf(last) is not { } check)
            return false;

        var owners = testClass.Owners;
        if (owners.IsOfTests(check.TargetMethod))
            return testClass.AssertsOnCode(check.TargetMethod);
        if (AssertionLibrary.Of(check.TargetMethod) is null)
            return VerifiesMockOfClass(check) && body.Operations.Any(statement => Acts(statement, owners));

        // A result may be one that is never null, or whose type is known.
        var name = check.TargetMethod.Name;
        var lastWord = name == "That" ? Chain.NameOf(Chain.Argument(check, 1)?.AsWritten()) : name;
        return !SureChecks.MayBeNamed(lastWord ?? name)
            && ComesFromCode(check, body, owners)
            && !MayReadBack(check, body);
    }

    // It names a property of an object that the test has made, or one that the test has set.
    private static bool MayReadBack(IOperation value, IBlockOperation body) =>
        value.AsWritten() switch
        {
            IInvocationOperation call when AssertionLibrary.Of(call.TargetMethod) is not null => call.Arguments.Any(
                argument => MayReadBack(argument.Value, body)
            ) || (call.Instance is { } link && MayReadBack(link, body)),
            IMemberReferenceOperation read => (
                read.Instance is ILocalReferenceOperation owner
                && InitializerOf(owner.Local, body)?.AsWritten() is IObjectCreationOperation
            ) || body.Operations.Any(statement => Sets(statement, read.Member)),
            _ => false,
        };

    private static bool Sets(IOperation statement, ISymbol member) =>
        statement
            is IExpressionStatementOperation
            {
                Operation: ISimpleAssignmentOperation { Target: IMemberReferenceOperation target }
            }
        && SymbolEqualityComparer.Default.Equals(target.Member, member);

    // A mock in a field is nearly always one that the code under test was given.
    private static bool VerifiesMockOfClass(IOperation last)
    {
        var verifies = false;
        var link = last;
        for (; Chain.Previous(link) is { } previous; link = previous)
            verifies |=
                link is IInvocationOperation call
                && MockLibrary.Of(call.TargetMethod)?.PurposeOf(call) > MockPurpose.Setup;

        return verifies && link is IFieldReferenceOperation;
    }

    private static bool Acts(IOperation statement, Owners owners)
    {
        var value = statement switch
        {
            IExpressionStatementOperation expression => expression.Operation,
            IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var only] }] } =>
                only.Initializer?.Value,
            _ => null,
        };
        return value is not null && Awaited(value) is IInvocationOperation call && IsCallOfCode(call, owners);
    }

    private static IOperation Awaited(IOperation value) => value is IAwaitOperation awaited ? awaited.Operation : value;

    private static bool ComesFromCode(IOperation? value, IBlockOperation body, Owners owners)
    {
        switch (value)
        {
            case IInvocationOperation { TargetMethod: var method } call:
                if (IsCallOfCode(call, owners))
                    return true;

                foreach (var argument in call.Arguments)
                {
                    if (ComesFromCode(argument.Value, body, owners))
                        return true;
                }

                return ComesFromCode(call.Instance, body, owners);
            case IMemberReferenceOperation member:
                return ComesFromCode(member.Instance, body, owners);
            case IDelegateCreationOperation:
                return RunsCode(value, owners);
            case IConversionOperation conversion:
                return ComesFromCode(conversion.Operand, body, owners);
            case IAwaitOperation awaited:
                return ComesFromCode(awaited.Operation, body, owners);
            case ILocalReferenceOperation use:
                return InitializerOf(use.Local, body)?.AsWritten() is { } given
                    && (IsCallOfCode(Awaited(given), owners) || RunsCode(given, owners));
            default:
                return false;
        }
    }

    private static bool RunsCode(IOperation function, Owners owners) =>
        function
            is IDelegateCreationOperation { Target: IAnonymousFunctionOperation { Body.Operations: [var first, ..] } }
        && first.ChildOperations.FirstOrDefault() is { } result
        && IsCallOfCode(Awaited(result.AsWritten()), owners);

    private static bool IsCallOfCode(IOperation value, Owners owners) =>
        value switch
        {
            IInvocationOperation { TargetMethod: { IsAbstract: false } method } => owners.IsUnderTest(method),
            IObjectCreationOperation { Constructor: { } constructor } made => owners.IsUnderTest(constructor)
                && !PassiveUses.OnlyTakesValues(made),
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
