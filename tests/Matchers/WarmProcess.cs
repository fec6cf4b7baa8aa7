using System.Runtime.CompilerServices;

namespace AssertLint.Tests.Runtime;

/// <summary>
/// The runtime compiles nothing until a process has compared a good deal. This gets it there at the start, so that the
/// tests of compiled comparisons meet those, whichever test runs first.
/// </summary>
internal static class WarmProcess
{
#pragma warning disable CA2255 // This is a program of tests, and no library.
    [ModuleInitializer]
#pragma warning restore CA2255
    public static void Warm() => Expect.That(new int[100_000], new int[100_000]);
}
