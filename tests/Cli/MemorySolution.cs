using System.Reflection;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Probing;
using AssertLint.Cli.Testing;
using AssertLint.Tests.Packages;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Tests.Cli;

/// <summary>The C# files of a folder as one xunit project, loaded without MSBuild.</summary>
internal static class MemorySolution
{
    private static readonly MetadataReference[] References =
    [
        .. Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "*.dll")
            .Where(IsOfClassLibrary)
            .Append(typeof(Assert).Assembly.Location)
            .Append(typeof(FactAttribute).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    // As in every project of the SDK, a reference may be built against an older .NET.
    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress)]
    );

    private static readonly SourceText BuildProperties = SourceText.From(
        """
        is_global = true
        build_property.AssertLintIsPublished = false
        """
    );

    public static LoadedSolution Load(Folder folder)
    {
        var file = folder.PathOf("T.csproj");
        var info = ProjectInfo
            .Create(ProjectId.CreateNewId(), default, "T", "T", LanguageNames.CSharp, file)
            .WithCompilationOptions(Options)
            .WithMetadataReferences(References);
        var project = new AdhocWorkspace()
            .AddProject(info)
            .AddAnalyzerConfigDocument("T.globalconfig", BuildProperties, filePath: folder.PathOf("T.globalconfig"))
            .Project;
        var files = Directory.GetFiles(folder.Root, "*.cs").Order().Select(DiskFile.Read).ToList();
        foreach (var source in files)
        {
            var text = SourceText.From(source.Text, source.Encoding);
            project = project.AddDocument(Path.GetFileName(source.Path), text, filePath: source.Path).Project;
        }

        var byPath = files.ToDictionary(source => source.Path);
        return new LoadedSolution(project.Solution, new Target(null, [file]), byPath, Skipped: [], Problems: []);
    }

    /// <summary>It has no project file, so of what it proposes only the fixes can be had.</summary>
    public static Task<Proposer> ProposerAsync(Folder folder, params string[] rules) =>
        ProposerAsync(folder, Selection.Of(rules, null));

    /// <inheritdoc cref="ProposerAsync(Folder, string[])"/>
    public static Task<Proposer> ProposerAsync(Folder folder, Selection selection) =>
        Proposer.ForAsync(Load(folder), selection, new RuntimePackage(source: null), default);

    public static async Task<FixLoop> FixAsync(Folder folder, params string[] rules)
    {
        var proposer = await ProposerAsync(folder, rules);
        return await proposer.FixAsync(Omissions.None);
    }

    /// <summary>Compiles the one project, and calls each public method of its class <c>Tests</c>.</summary>
    public static async Task<List<TestOutcome>> RunAsync(Solution solution)
    {
        using var image = new MemoryStream();
        var compilation = await solution.Projects.Single().GetCompilationAsync();
        var emitted = compilation!.Emit(image);
        Assert.True(emitted.Success, string.Join("\n", emitted.Diagnostics));

        var type = Assembly.Load(image.ToArray()).GetType("Tests")!;
        var outcomes = new List<TestOutcome>();
        foreach (var method in type.GetMethods().Where(method => method.DeclaringType == type))
        {
            var failure = await Record.ExceptionAsync(() =>
                method.Invoke(Activator.CreateInstance(type), []) as Task ?? Task.CompletedTask
            );
            var verdict = failure is null ? TestOutcome.Passed : TestOutcome.Failed;
            outcomes.Add(
                new TestOutcome("T", $"Tests.{method.Name}", verdict, failure?.GetBaseException().Message ?? "")
            );
        }

        return outcomes;
    }

    /// <summary>Runs the tests of the probe program between two states of a solution.</summary>
    public static async Task<ProbeResult> ProbeAsync(Solution before, Solution after)
    {
        using var logs = new Folder();
        var program = await ProbeProgram.MakeAsync(before, after, logs.Root, default);
        var run = new TestRun(await RunAsync(program.Solution), []);
        return ProbeResult.Read(program, logs.Root, run);
    }

    /// <summary>Why each remaining finding is left.</summary>
    public static List<string> Reasons(this FixLoop loop) => [.. loop.Remaining().Select(finding => finding.Reason!)];

    private static bool IsOfClassLibrary(string path)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        var isManaged =
            name.StartsWith("System", StringComparison.Ordinal) && !name.EndsWith("Native", StringComparison.Ordinal);
        return isManaged || name is "netstandard" or "mscorlib";
    }
}
