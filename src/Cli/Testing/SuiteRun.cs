using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Testing;

/// <summary>Runs one built suite with the project's own settings and filters, as <c>dotnet test</c> would.</summary>
internal sealed class SuiteRun(BuiltSuite built, TestSettings settings, CancellationToken cancellation)
{
    // The help of xunit as Microsoft.Testing.Platform, which it shows only to dotnet test.
    private const string XunitPlatformOptions = "--results-directory --report-xunit-trx --filter-query";

    private Suite Suite => built.Suite;

    private string OwnArguments => built.Properties["TestingPlatformCommandLineArguments"];

    public async Task<TestRun> RunAsync()
    {
        using var results = new ScratchFolder();
        if (!built.UsesVSTest)
            return await RunApplicationAsync(results.Root);

        if (!built.Properties.IsOn("IsTestProject"))
            return new TestRun([], [$"{Suite.Name} was not run: its IsTestProject is not true."]);

        var settingsFile = Path.Combine(results.Root, "settings.txt");
        var test = await DotnetAsync(VSTestCommand(results.Root, settingsFile));

        // Since version 2 the platform refuses VSTest, so such tests are run as a program.
        if (built.IsApplication && test.Says("VSTest target is no longer supported"))
            return await RunApplicationAsync(results.Root);

        var run = TestResults.Read(Suite.Name, test, results.Root);
        return run with { VSTestArguments = VSTestSettings.Read(settingsFile) };
    }

    /// <summary>Runs the tests of an earlier run from a copy, and none of the project's targets around them.</summary>
    public async Task<TestRun> RunCopyAsync(TestRun earlier)
    {
        if (earlier.Outcomes.Count == 0)
            return earlier;

        using var results = new ScratchFolder();
        if (earlier.VSTestArguments is { } arguments)
        {
            string[] report = ["--Logger:trx", $"--ResultsDirectory:{results.Root}"];
            var test = await DotnetAsync(["vstest", built.Assembly, .. report, .. arguments]);
            return TestResults.Read(Suite.Name, test, results.Root);
        }

        var start = built.Properties["RunCommand"] + built.Properties["RunArguments"];
        return built.IsApplication && start.Contains(built.OutputFolder, StringComparison.Ordinal)
            ? await RunApplicationAsync(results.Root)
            : new TestRun([], [], $"{Suite.Name} cannot be run from a copy of its output.");
    }

    private List<string> VSTestCommand(string results, string settingsFile)
    {
        List<string> command = ["test", Suite.File, .. Built(), "--logger", "trx", "--results-directory", results];
        command.Add(Dotnet.Property(VSTestSettings.FileProperty, settingsFile));
        if (settings.Filter is not null)
        {
            const string Filter = "VSTestTestCaseFilter";
            command.Add(Dotnet.Property(Filter, settings.Narrow(built.Properties[Filter])));
        }

        return command;
    }

    private async Task<TestRun> RunApplicationAsync(string results)
    {
        // Asking the program itself is quicker, but dotnet cannot host one for .NET Framework.
        var help = await DotnetAsync(Suite.NeedsWindows ? ApplicationCommand(["--help"]) : [built.Assembly, "--help"]);
        var arguments = new ApplicationArguments(help.Output, settings);

        // xunit's own runner does not know the platform's arguments.
        var needsPlatform = Suite.HasXunitRunner && !arguments.IsPlatform && !string.IsNullOrWhiteSpace(OwnArguments);
        var command = needsPlatform
            ? XunitPlatformCommand(results)
            : ApplicationCommand(arguments.With(OwnArguments, results));
        return TestResults.Read(Suite.Name, await DotnetAsync(command), results);
    }

    private List<string> ApplicationCommand(List<string> arguments)
    {
        // The project's own arguments are among the given ones. A launch profile counts only in the SDK's newer mode.
        string[] profile = built.SdkUsesPlatform ? [] : ["--no-launch-profile"];
        string[] noArguments = ["-p:TestingPlatformCommandLineArguments="];
        var copy = IntoCopy("RunCommand", "RunArguments");
        return ["run", "--project", Suite.File, .. Built(), .. copy, .. profile, .. noArguments, "--", .. arguments];
    }

    private List<string> XunitPlatformCommand(string results)
    {
        var arguments = new ApplicationArguments(XunitPlatformOptions, settings).With(OwnArguments, results);
        var line = string.Join(" ", arguments.Select(argument => $"\"{argument}\""));
        return
        [
            "msbuild",
            Suite.File,
            "-t:InvokeTestingPlatform",
            $"-p:TargetFramework={built.Framework}",
            Dotnet.Property("TestingPlatformCommandLineArguments", line),
            BuildHook.Standing,
            .. IntoCopy("TargetPath", "TargetDir", "RunCommand", "RunArguments"),
        ];
    }

    /// <summary>The arguments that make some properties point into the copy, if there is one.</summary>
    private IEnumerable<string> IntoCopy(params string[] properties) =>
        from name in properties
        where built.Copy is not null && built.Properties[name].Length > 0
        select Dotnet.Property(name, built.Properties[name].Replace(built.OutputFolder, built.Copy));

    private string[] Built() => ["--no-build", "--framework", built.Framework, BuildHook.Standing];

    private Task<DotnetResult> DotnetAsync(List<string> command) =>
        Dotnet.RunAsync(Suite.Folder, command, cancellation);
}
