using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Reads a call for what must hold after it, whether it is of a library or is <c>Expect.That</c>.</summary>
internal static class CheckReader
{
    public static bool CanFindAnyIn(Compilation compilation) =>
        AssertionLibrary.IsAnyReferencedBy(compilation) || MatcherApi.Resolve(compilation) is not null;

    /// <summary>
    /// The call's <see cref="Assertion.Meaning"/>. Null if it checks nothing itself, as a helper does not.
    /// </summary>
    public static Assertion? Read(IInvocationOperation call) =>
        call.TargetMethod.Name is nameof(Equals) or nameof(ReferenceEquals) ? null : AsWritten(call)?.Meaning;

    public static Assertion? AsWritten(IInvocationOperation call) =>
        AssertionLibrary.Of(call.TargetMethod) is { } library ? library.Read(call) : PatternChecks.Read(call);
}
