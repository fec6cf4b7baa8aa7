using AssertLint.Cli.Analysis;
using AssertLint.Cli.Probing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AssertLint.Cli.Commands;

/// <summary>
/// Much of a run is the runtime compiling Roslyn's own code. Analysing a sample does that on another core, while the
/// tool waits for MSBuild.
/// </summary>
internal static class WarmUp
{
    public static void Start(CancellationToken cancellation)
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Run(() => AnalyseSampleAsync(cancellation), cancellation);
    }

    private static Task<ImmutableArray<Diagnostic>> AnalyseSampleAsync(CancellationToken cancellation)
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string[] libraries = ["System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq"];
        var compilation = CSharpCompilation.Create(
            nameof(WarmUp),
            [CSharpSyntaxTree.ParseText(ProbeProgram.Resource("ChangedCopies.cs"), cancellationToken: cancellation)],
            libraries.Select(name => MetadataReference.CreateFromFile(Path.Combine(runtime, name + ".dll"))),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, concurrentBuild: false)
        );
        return compilation.WithAnalyzers(Product.Analyzers).GetAllDiagnosticsAsync(cancellation);
    }
}
