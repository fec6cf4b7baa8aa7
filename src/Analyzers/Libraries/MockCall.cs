using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>A call that a test describes to a mock of any supported library, to set it up or to verify it.</summary>
/// <param name="Library">The library that made the mock.</param>
/// <param name="Call">The call of the mocked method.</param>
/// <param name="PlainArguments">The arguments that are values: no matchers, nulls or omitted defaults.</param>
internal sealed record MockCall(
    MockLibrary Library,
    IInvocationOperation Call,
    ImmutableArray<IArgumentOperation> PlainArguments
)
{
    /// <summary>Whether it replaces an earlier description of the same call, with equal arguments.</summary>
    public bool Overrides { get; init; }

    /// <summary>The call of the library's that makes it a description.</summary>
    public required IInvocationOperation Describer { get; init; }

    public MockPurpose Purpose => Library.PurposeOf(Describer);
}

/// <summary>Why a test describes a call to a mock.</summary>
internal enum MockPurpose
{
    /// <summary>To say what the mock does when it gets the call.</summary>
    Setup,

    /// <summary>To check that the call was made, or how often.</summary>
    ExpectsCalls,

    /// <summary>To check that the call was not made.</summary>
    ExpectsNoCall,
}

/// <summary>The names by which a library verifies, at the end of a test, that a mock's setups were called.</summary>
/// <param name="Setup">How the name of a method that sets a call up begins.</param>
/// <param name="Mark">The method that marks a setup as one to verify.</param>
/// <param name="Verify">The method that verifies the marked setups.</param>
/// <param name="VerifyAll">The method that verifies every setup, marked or not.</param>
/// <param name="Fetch">The call that gives the mock behind a mocked object.</param>
internal sealed record SetupVerification(string Setup, string Mark, string Verify, string VerifyAll, string Fetch);

/// <summary>A plain value in a described call, which the library holds against real arguments with Equals.</summary>
internal sealed record MockArgument(MockCall Call, IArgumentOperation Argument)
{
    public MockLibrary Library => Call.Library;
}
