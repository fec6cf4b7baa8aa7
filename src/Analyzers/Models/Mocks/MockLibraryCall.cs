using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Mocks;

/// <summary>A call of one of a mock library's own methods, such as <c>Received</c> or <c>Verifiable</c>.</summary>
internal sealed record MockLibraryCall(MockLibrary Library, IInvocationOperation Call);
