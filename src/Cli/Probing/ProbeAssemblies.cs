using System.Globalization;
using System.Reflection;
using System.Text;
using AssertLint.Cli.Shell;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace AssertLint.Cli.Probing;

/// <summary>Compiles the probe's sources in this process, so that no step of the user's build sees the result.</summary>
internal sealed class ProbeAssemblies(ProbeProgram program, CancellationToken cancellation)
{
    private static readonly EmitOptions WithLineNumbers = new(debugInformationFormat: DebugInformationFormat.Embedded);

    private readonly HashSet<ProjectId> changed = program.ProjectsToCompile();
    private readonly Dictionary<ProjectId, byte[]> images = [];
    private Solution solution = program.Solution;

    /// <summary>Replaces the assemblies that the probe changes, in a copy of a test project's output.</summary>
    public async Task SwapAsync(ProjectId tests, string folder)
    {
        var used = solution.GetProjectDependencyGraph().GetProjectsThatThisProjectTransitivelyDependsOn(tests);
        var files = used.Append(tests).ToDictionary(id => id, id => FileOf(id, folder));
        var built = files
            .Where(file => File.Exists(file.Value))
            .ToDictionary(file => file.Key, file => BuiltAssembly.Read(file.Value));
        foreach (var (id, assembly) in built)
            await SetVersionAsync(id, assembly.Version);

        foreach (var (id, file) in files.Where(file => changed.Contains(file.Key)))
        {
            if (!built.TryGetValue(id, out var assembly))
                throw new ToolException($"{Path.GetFileName(file)} is not in the output folder of the tests.");
            if (!images.ContainsKey(id))
                images[id] = await CompileAsync(solution.GetProject(id)!, assembly.Resources);

            // The file may be a link to the real assembly, which must not be written through.
            File.Delete(file);
            File.Delete(Path.ChangeExtension(file, ".pdb"));
            await File.WriteAllBytesAsync(file, images[id], cancellation);
        }
    }

    private string FileOf(ProjectId id, string folder)
    {
        var project = solution.GetProject(id)!;
        return Path.Combine(folder, Path.GetFileName(project.OutputFilePath) ?? $"{project.AssemblyName}.dll");
    }

    // Tools such as MinVer set the version in a real build only, and the other assemblies ask for that one.
    private async Task SetVersionAsync(ProjectId id, Version version)
    {
        var compilation = await solution.GetProject(id)!.GetCompilationAsync(cancellation);
        if (compilation is not CSharpCompilation { Assembly: var assembly } || assembly.Identity.Version == version)
            return;

        var stated = assembly
            .GetAttributes()
            .FirstOrDefault(attribute => attribute.AttributeClass?.Name == nameof(AssemblyVersionAttribute));
        var attribute = $"System.Reflection.AssemblyVersion(\"{version}\")";
        if (stated?.ApplicationSyntaxReference is not { SyntaxTree: var tree, Span: var span })
        {
            solution = solution.AddDocument(DocumentId.CreateNewId(id), "Version.cs", $"[assembly: {attribute}]");
            return;
        }

        var text = await tree.GetTextAsync(cancellation);
        solution = solution.WithDocumentText(solution.GetDocumentId(tree)!, text.Replace(span, attribute));
    }

    private async Task<byte[]> CompileAsync(Project project, List<ResourceDescription> resources)
    {
        var compilation = WithoutWarnings(WithEncodings((await project.GetCompilationAsync(cancellation))!));
        using var image = new MemoryStream();
        var result = compilation.Emit(
            image,
            manifestResources: resources,
            options: WithLineNumbers,
            cancellationToken: cancellation
        );
        if (result.Success)
            return image.ToArray();

        var error = result.Diagnostics.First(problem => problem.Severity == DiagnosticSeverity.Error);
        throw new ToolException($"{project.Name} does not compile: {error.GetMessage(CultureInfo.InvariantCulture)}");
    }

    // The project's settings may make errors of them.
    private static Compilation WithoutWarnings(Compilation compilation) =>
        compilation.WithOptions(
            compilation
                .Options.WithGeneralDiagnosticOption(ReportDiagnostic.Suppress)
                .WithSpecificDiagnosticOptions(ImmutableDictionary<string, ReportDiagnostic>.Empty)
                .WithSyntaxTreeOptionsProvider(null)
        );

    // Line numbers can be written only for a file whose encoding is known, and one made in memory has none.
    private static Compilation WithEncodings(Compilation compilation)
    {
        foreach (var tree in compilation.SyntaxTrees.Where(tree => tree.Encoding is null).ToList())
        {
            var encoded = SyntaxFactory.SyntaxTree(tree.GetRoot(), tree.Options, tree.FilePath, Encoding.UTF8);
            compilation = compilation.ReplaceSyntaxTree(tree, encoded);
        }

        return compilation;
    }
}
