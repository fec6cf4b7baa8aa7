using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>A fluent assertion: a call that takes the subject, and then checks joined by <c>And</c>.</summary>
internal static class AssertionChain
{
    /// <summary>Whether the call is the only check of its chain, and nothing takes the chain's result.</summary>
    public static bool IsAlone(IInvocationOperation call)
    {
        var previous = Chain.Previous(call);
        if (IsAnd(previous) && IsOfLibrary(previous))
            return false;

        for (var link = Chain.Next(call); link is not null; link = Chain.Next(link))
        {
            var onlyModifiesTheCheck = Chain.NameOf(link) is "Because" or "Within";
            if (!onlyModifiesTheCheck)
                return false;
        }

        return Chain.Whole(call).Parent is IExpressionStatementOperation;
    }

    /// <summary>The library's call of this name that began the chain, past the checks joined by <c>And</c>.</summary>
    public static IInvocationOperation? Start(IInvocationOperation call, string name)
    {
        var link = Chain.Previous(call);
        while (IsAnd(link))
        {
            link = Chain.Previous(link!);
            while (IsLibraryCall(link) && Chain.NameOf(link) != name)
                link = Chain.Previous(link!);
        }

        return IsLibraryCall(link) && Chain.NameOf(link) == name ? (IInvocationOperation?)link : null;
    }

    private static bool IsAnd(IOperation? link) => link is IPropertyReferenceOperation { Property.Name: "And" };

    private static bool IsLibraryCall(IOperation? link) => link is IInvocationOperation && IsOfLibrary(link);

    private static bool IsOfLibrary(IOperation? link) => AssertionLibrary.Of(Chain.SymbolOf(link)) is not null;
}
