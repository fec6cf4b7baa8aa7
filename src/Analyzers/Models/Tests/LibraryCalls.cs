using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>What a call of a test library is for.</summary>
internal static class LibraryCalls
{
    /// <summary>Whether it asserts something, or verifies a mock.</summary>
    public static bool IsCheck(IInvocationOperation call) => VerifiesMock(call) || CheckReader.Read(call) is not null;

    public static bool VerifiesMock(IInvocationOperation call) =>
        MockLibrary.Of(call.TargetMethod) is { } mocks && mocks.PurposeOf(call) != MockPurpose.Setup;
}
