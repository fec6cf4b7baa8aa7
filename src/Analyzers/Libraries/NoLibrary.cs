using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>Stands for the library of a check that is of none: <c>Expect.That</c>, or a mock's verification.</summary>
internal sealed class NoLibrary() : AssertionLibrary([])
{
    private static readonly NoLibrary Instance = new();

    public override string[] Assemblies => [];

    /// <summary>The call as an assertion of which nothing more is known.</summary>
    public static Assertion AssertionAt(IInvocationOperation call) => new(Instance, AssertionKind.Other, call, call);

    protected override Assertion? ReadCall(IInvocationOperation call) => null;
}
