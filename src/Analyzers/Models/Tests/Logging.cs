using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Tells the calls that only write a text for a person to read.</summary>
internal static class Logging
{
    private const int MostHelpers = 3;

    /// <summary>Whether the call writes to the console or to the test's output, itself or through helpers.</summary>
    public static bool OnlyPrints(IInvocationOperation call) => OnlyLogs(call, trustsNames: false, MostHelpers);

    /// <summary>The same, or it writes to a logger, whose entries a test could read back.</summary>
    public static bool MayOnlyLog(IInvocationOperation call) => OnlyLogs(call, trustsNames: true, MostHelpers);

    private static bool OnlyLogs(IInvocationOperation call, bool trustsNames, int helpersLeft)
    {
        if (call.Descendants().Any(part => part is IIncrementOrDecrementOperation))
            return false;

        var method = call.TargetMethod;
        var model = call.SemanticModel!;
        if (!method.IsIn(model.Compilation) || CheckFinder.BodyOf(method.OriginalDefinition, model) is not { } body)
            return Prints(call) || (trustsNames && CheckNames.Logs(method));

        // A helper's name says nothing: one that is called Log may keep a list of failures.
        return helpersLeft > 0
            && body.ChildOperations.Where(step => step is not IReturnOperation { ReturnedValue: null }).All(OnlyLogsIn);

        bool OnlyLogsIn(IOperation statement) =>
            statement is IExpressionStatementOperation { Operation: IInvocationOperation inner }
            && OnlyLogs(inner, trustsNames, helpersLeft - 1);
    }

    private static bool Prints(IInvocationOperation call)
    {
        // As in Console.Error.WriteLine.
        var writer = call.Instance is IPropertyReferenceOperation stream ? stream.Property.ContainingType : null;
        return Words.Of(call.TargetMethod.Name).All is ["write" or "print" or "trace", ..]
            && (IsOutput(call.TargetMethod.ContainingType) || IsOutput(writer));
    }

    private static bool IsOutput(ITypeSymbol? type) =>
        type?.Name is "Console" or "Debug" or "Trace" or "ITestOutputHelper" or "TestContext";
}
