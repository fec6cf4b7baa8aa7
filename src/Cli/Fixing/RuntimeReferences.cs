using AssertLint.Analyzers.Libraries;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Fixing;

/// <summary>The matcher runtime, referenced in memory by test projects that lack it, so that fixes can be compiled.</summary>
/// <param name="Solution">The solution with those references.</param>
/// <param name="Projects">The files of the projects that got one.</param>
internal sealed record RuntimeReferences(Solution Solution, HashSet<string> Projects)
{
    public static async Task<RuntimeReferences> MakeAsync(Solution solution, CancellationToken cancellation)
    {
        var lacking = new List<Project>();
        foreach (var project in solution.Projects.Where(CanTakePackage))
        {
            if (!await FailsWithoutRuntimeAsync(project, cancellation))
                lacking.Add(project);
        }

        var runtime = MetadataReference.CreateFromFile(
            Path.Combine(AppContext.BaseDirectory, RuntimePackage.Id + ".dll")
        );
        foreach (var project in lacking)
            solution = solution.AddMetadataReference(project.Id, runtime);

        var withoutFacade = lacking.FindAll(project => !References(project, "netstandard"));
        if (withoutFacade is [var first, ..] && await FacadeAsync(first, cancellation) is { } facade)
        {
            foreach (var project in withoutFacade)
                solution = solution.AddMetadataReference(project.Id, facade);
        }

        return new RuntimeReferences(solution, [.. lacking.Select(project => project.FilePath!)]);
    }

    /// <summary>Of the projects that call the runtime, those that need the package for it.</summary>
    public List<string> NeedingPackage(IEnumerable<string> projects) =>
        [.. projects.Where(Projects.Contains).Order(StringComparer.Ordinal)];

    private static bool CanTakePackage(Project project)
    {
        var isOfTests = ReferencedAssemblies(project).Any(AssertionLibrary.IsAssembly);
        var symbols = project.ParseOptions?.PreprocessorSymbolNames ?? [];
        var isTooOld = symbols.Contains("NETFRAMEWORK") && !symbols.Contains("NET461_OR_GREATER");
        return isOfTests && !HasRuntime(project) && !isTooOld && !PackageSettings.HasPackagesConfig(project.FilePath!);
    }

    // With the reference, a project that names the runtime and lacks its package would seem to compile.
    private static async Task<bool> FailsWithoutRuntimeAsync(Project project, CancellationToken cancellation)
    {
        var compilation = (await project.GetCompilationAsync(cancellation))!;
        return compilation
            .SyntaxTrees.Where(tree => tree.ToString().Contains(RuntimePackage.Id, StringComparison.Ordinal))
            .SelectMany(tree => compilation.GetSemanticModel(tree).GetDiagnostics(cancellationToken: cancellation))
            .Any(problem => problem.DefaultSeverity == DiagnosticSeverity.Error);
    }

    private static bool HasRuntime(Project project)
    {
        var referenced = project.ProjectReferences.Select(reference =>
            project.Solution.GetProject(reference.ProjectId)
        );
        return References(project, RuntimePackage.Id)
            || referenced.Any(other => other?.AssemblyName == RuntimePackage.Id);
    }

    private static bool References(Project project, string assembly) =>
        ReferencedAssemblies(project).Contains(assembly);

    private static IEnumerable<string> ReferencedAssemblies(Project project) =>
        project.MetadataReferences.Select(reference => Path.GetFileNameWithoutExtension(reference.Display)!);

    // A build for .NET Framework adds this assembly as soon as a reference needs it.
    private static async Task<MetadataReference?> FacadeAsync(Project project, CancellationToken cancellation)
    {
        var extensions = await Dotnet.MSBuildAsync(
            project.FilePath!,
            ["-getProperty:MSBuildExtensionsPath"],
            cancellation
        );
        var path = Path.Combine(
            extensions.Output.Trim(),
            "Microsoft/Microsoft.NET.Build.Extensions/net461/lib/netstandard.dll"
        );
        return File.Exists(path) ? MetadataReference.CreateFromFile(path) : null;
    }
}
