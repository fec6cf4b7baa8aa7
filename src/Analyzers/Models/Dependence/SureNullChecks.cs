using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Finds the checks that pass whatever a value is: that it is not null, where it never is.</summary>
internal static class SureNullChecks
{
    private const int MostHelpers = 3;

    /// <summary>The checked value, if the statement is such a check and nothing else.</summary>
    public static IOperation? SubjectOf(IOperation statement, TestClass testClass)
    {
        var last = (statement as IExpressionStatementOperation)?.Operation;
        if ((last is IAwaitOperation awaited ? awaited.Operation : last) is not IInvocationOperation call)
            return null;

        // This spares reading most assertions.
        var name = call.TargetMethod.Name;
        if (!(name.EndsWith("Null", StringComparison.Ordinal) || name == "That"))
            return null;

        return
            CheckReader.Read(call) is { IsNotNull: true, IsChained: false, Actual: var value }
            && IsNeverNull(value, testClass, MostHelpers)
            ? value
            : null;
    }

    private static bool IsNeverNull(IOperation value, TestClass testClass, int helpersLeft)
    {
        if (value.CannotBeNull())
            return true;

        return value.Origin().AsWritten() switch
        {
            IAwaitOperation { Operation: IInvocationOperation } result => IsResultOfAction(result.Type),
            IInvocationOperation call when testClass.Owners.Of(call.TargetMethod) == Owner.TestClass => helpersLeft > 0
                && ResultsOf(call.TargetMethod, testClass) is [_, ..] results
                && results.TrueForAll(result => IsNeverNull(result, testClass, helpersLeft - 1)),
            IInvocationOperation call => IsResultOfAction(call.Type),
            IFieldReferenceOperation { Field: var stored } when testClass.Owners.Of(stored) == Owner.TestClass =>
                IsAlwaysNew(stored),
            _ => false,
        };
    }

    // A controller answers "not found" with a result too. ASP.NET throws on a null.
    private static bool IsResultOfAction(ITypeSymbol? type) =>
        type is { Name: "IActionResult" or "ActionResult" or "IHttpActionResult" }
        && type.RootNamespace() is "Microsoft" or "System";

    private static List<IOperation> ResultsOf(IMethodSymbol helper, TestClass testClass) =>
        [
            .. testClass
                .CodeOf(helper.OriginalDefinition)
                .SelectMany(body => body.OwnParts())
                .OfType<IReturnOperation>()
                .Select(exit => exit.ReturnedValue)
                .OfType<IOperation>(),
        ];

    private static bool IsAlwaysNew(IFieldSymbol stored)
    {
        var values = Writes
            .AssignmentsTo(stored.Name, stored.ContainingType)
            .Select(assignment => assignment.Right)
            .ToList();
        return stored.DeclaredAccessibility == Accessibility.Private
            && values.Count > 0
            && values.TrueForAll(value => value is BaseObjectCreationExpressionSyntax);
    }
}
