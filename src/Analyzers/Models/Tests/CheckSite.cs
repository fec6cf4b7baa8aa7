using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>A place where a check is made.</summary>
/// <param name="Call">The check's own call, or that of the helper which makes it.</param>
/// <param name="Check">The check.</param>
internal sealed record CheckSite(IInvocationOperation Call, Assertion Check)
{
    public bool IsThroughHelper => Call != Check.Call;
}
