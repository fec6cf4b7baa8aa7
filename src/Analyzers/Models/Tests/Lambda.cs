using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>A lambda of a test project that runs statements, and so may hold checks.</summary>
internal sealed record Lambda(IAnonymousFunctionOperation Function)
{
    /// <summary>Null for one that only gives a value, and for an expression tree. Most are of those kinds.</summary>
    public static Lambda? Of(IAnonymousFunctionOperation function)
    {
        var onlyGivesValue = function.Body is { IsImplicit: true, Operations: [IReturnOperation] };
        return function.Parent is IDelegateCreationOperation && !onlyGivesValue ? new Lambda(function) : null;
    }
}
