using AssertLint.Analyzers.Libraries;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.Treatment;

namespace AssertLint.CodeFixes.Usage.Tables;

/// <summary>The rest of the platform: objects, text, tasks and exceptions.</summary>
internal sealed class PlatformMembers : MemberTable
{
    public override IEnumerable<MemberRow> Rows =>
        [
            .. List(Reads, "System.Object", ".ctor ToString ReferenceEquals"),
            .. List(Keeps, "System.Object", "GetType MemberwiseClone"),
            .. List(Reads, "System.Type", "FullName"),
            .. List(Reads, "System.Reflection.MemberInfo", "Name"),
            .. List(Reads, "System.IDisposable", "Dispose"),
            .. List(Reads, "System.GC", "SuppressFinalize"),
            .. List(Reads, "System.Runtime.CompilerServices.RuntimeHelpers", "GetHashCode"),
            .. List(Keeps, "System.Nullable`1", "HasValue Value GetValueOrDefault"),
            .. List(Keeps, "System.Lazy`1", ".ctor Value"),
            .. List(Keeps, "System.Tuple", "Create"),
            .. List(Keeps, "System.Tuple`2", "Item1 Item2"),
            .. List(Compares, "System.HashCode", "Combine"),
            .. List(Reads, "System.String", "Format Concat Join", TakesNoProvider),
            .. List(Reads, "System.Convert", "ToString"),
            .. List(Reads, "System.Console", "Write WriteLine"),
            .. List(Reads, "System.Text.StringBuilder", "Append AppendLine AppendFormat", TakesNoProvider),
            .. List(Reads, "System.Text.StringBuilder.AppendInterpolatedStringHandler", "AppendFormatted"),
            .. List(Reads, "System.Diagnostics.Debug", "WriteLine"),
            .. List(Keeps, "System.Threading.Tasks.Task", "FromResult Run WhenAll WhenAny Wait ConfigureAwait"),
            .. List(Reads, "System.Threading.Tasks.Task", "CompletedTask Delay"),
            .. List(Keeps, "System.Threading.Tasks.Task`1", "Result ConfigureAwait GetAwaiter"),
            .. List(Keeps, "System.Runtime.CompilerServices.TaskAwaiter`1", "GetResult"),
            .. List(Keeps, "System.Threading.Tasks.ValueTask", "FromResult"),
            .. List(Keeps, "System.Threading.Tasks.ValueTask`1", ".ctor AsTask ConfigureAwait"),
            .. List(Keeps, "System.Threading.Tasks.TaskCompletionSource`1", "Task SetResult"),
            .. List(Keeps, "System.Threading.Tasks.TaskCompletionSource`1", ".ctor", TakesNoState),
            .. List(Keeps, "System.Exception", ".ctor InnerException"),
            .. List(Reads, "System.Exception", "Message"),
            .. List(Keeps, "System.InvalidOperationException", ".ctor"),
            .. List(Reads, "System.ArgumentNullException", "ThrowIfNull"),
            .. List(Keeps, "System.EventArgs", ".ctor"),
        ];

    /// <summary>A task gives its state to whoever asks, and its type does not show that.</summary>
    private static bool TakesNoState(IOperation use) =>
        !use.ChildOperations.OfType<IArgumentOperation>().Any(given => given.Parameter?.Name == "state");

    /// <summary>A format provider can be the user's, and is then handed each value.</summary>
    private static bool TakesNoProvider(IOperation use) =>
        !use
            .ChildOperations.OfType<IArgumentOperation>()
            .Any(given => given.Parameter?.Type.Name == nameof(IFormatProvider));
}
