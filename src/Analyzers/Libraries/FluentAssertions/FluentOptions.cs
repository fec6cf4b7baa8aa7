using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries.FluentAssertions;

/// <summary>Reads the lambda of <c>BeEquivalentTo(expected, options => options.WithStrictOrdering())</c>.</summary>
internal static class FluentOptions
{
    private const string ByMembers = "ComparingByMembers";
    private const string StrictOrder = "WithStrictOrdering";

    /// <summary>Null unless the options are one chain of the library's own calls.</summary>
    public static GraphOptions? Of(IInvocationOperation check)
    {
        var config = check.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "config");
        if (config?.Value is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda })
            return null;
        if (
            lambda.Body.Operations is not [IReturnOperation { ReturnedValue: { } last }]
            || CallsUpTo(last) is not { } calls
        )
            return null;

        var options = calls.ConvertAll(call => call.TargetMethod);
        var opened = options.Where(option => option.Name == ByMembers).SelectMany(option => option.TypeArguments);
        return new GraphOptions(
            LeaveEqualsAlone: options.TrueForAll(LeavesEqualsAlone),
            KeepOrder: options.Exists(option => option.Name == StrictOrder),
            Opened: [.. opened]
        )
        {
            KnownCalls = [.. calls.Where(call => IsKnown(call.TargetMethod))],
        };
    }

    private static List<IInvocationOperation>? CallsUpTo(IOperation last)
    {
        var calls = new List<IInvocationOperation>();
        var link = last.AsWritten();
        while (link is IInvocationOperation call && AssertionLibrary.Of(call.TargetMethod) is not null)
        {
            calls.Add(call);
            link = Chain.Previous(call);
        }

        return link is IParameterReferenceOperation ? calls : null;
    }

    private static bool IsKnown(IMethodSymbol option) =>
        option.Name == ByMembers || ChoosesMembers(option) || LeavesEqualsAlone(option);

    private static bool ChoosesMembers(IMethodSymbol option) =>
        option.Name is "Excluding" or "Including" or "ExcludingMissingMembers";

    private static bool LeavesEqualsAlone(IMethodSymbol option)
    {
        // Beside an Equals, no member is looked at. A version after 7 may refuse a choice that has no effect.
        if (ChoosesMembers(option))
            return option.ContainingAssembly.Identity.Version.Major <= 7;

        return option
            is { Name: StrictOrder or "IgnoringCyclicReferences" or "AllowingInfiniteRecursion", Parameters: [] };
    }
}
