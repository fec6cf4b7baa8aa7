using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Finds the checks that the compiler has already made: of a value that is never null, or of its type.</summary>
internal static class SureChecks
{
    private const int MostHelpers = 3;

    /// <summary>Whether a check by this name may be one.</summary>
    public static bool MayBeNamed(string check) => check.EndsWith("Null", StringComparison.Ordinal) || NamesType(check);

    public static bool IsOfNull(Assertion check, TestClass testClass) =>
        check.IsNotNull && IsNeverNull(check.Actual, testClass, MostHelpers);

    /// <summary>The value of which the check demands the very type that it is declared with. Else null.</summary>
    public static IOperation? OfDeclaredType(Assertion check)
    {
        if (check is not { Kind: AssertionKind.Other, Negated: false })
            return null;

        // NUnit names the check in a constraint.
        var demand = check.Call.TargetMethod.Name == "That" ? Chain.Argument(check.Call, 1)?.AsWritten() : check.Call;
        if (demand is not IInvocationOperation { TargetMethod: var method } call || !NamesType(method.Name))
            return null;

        var values = call.Arguments.Select(argument => argument.Value.AsWritten()).ToList();
        var wanted = method.TypeArguments.FirstOrDefault()
            ?? values.OfType<ITypeOfOperation>().FirstOrDefault()?.TypeOperand;
        var subject = check.HasActual ? check.Actual : values.Find(value => value is not ITypeOfOperation);
        if (wanted is null || !SymbolEqualityComparer.Default.Equals(wanted, subject?.Type))
            return null;

        var allowsSubtypes = method.Name.Contains("Assignable") || method.Name.Contains("InstanceOf");
        var isOnlyChoice =
            allowsSubtypes
            || subject!.Origin().IsCreation()
            || Sequences.IsListType(wanted)
            || (!wanted.IsAbstract && new Subtypes(check.Compilation).Of(wanted, CancellationToken.None).IsEmpty);
        return isOnlyChoice ? subject : null;
    }

    private static bool NamesType(string check) =>
        check.EndsWith("Type", StringComparison.Ordinal)
        || check.EndsWith("TypeOf", StringComparison.Ordinal)
        || check.EndsWith("InstanceOf", StringComparison.Ordinal)
        || check.Contains("Assignable");

    private static bool IsNeverNull(IOperation value, TestClass testClass, int helpersLeft)
    {
        if (value.CannotBeNull())
            return true;

        var origin = value.Origin().AsWritten();
        return (origin is IAwaitOperation awaited ? awaited.Operation : origin) switch
        {
            IInvocationOperation call when testClass.Owners.IsOfTests(call.TargetMethod) => helpersLeft > 0
                && (call == origin || call.TargetMethod.IsAsync)
                && ResultsOf(call.TargetMethod, testClass) is [_, ..] results
                && results.TrueForAll(result => IsNeverNull(result, testClass, helpersLeft - 1)),
            IInvocationOperation => IsResultOfAction(origin.Type),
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
