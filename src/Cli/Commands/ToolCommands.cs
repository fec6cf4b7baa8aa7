using System.CommandLine;
using System.CommandLine.Help;
using System.Runtime.InteropServices;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Reports;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Commands;

/// <summary>The tool's commands and their options.</summary>
internal sealed class ToolCommands
{
    private readonly Argument<string> path = new("PATH")
    {
        Description = "A .sln, .slnx, .slnf, project, folder or C# file.",
        DefaultValueFactory = _ => ".",
    };

    private readonly Option<string> severity = new Option<string>("--severity")
    {
        Description = "The lowest level to take. The default is warning, or info with --rules.",
    }.AcceptOnlyFromAmong("warning", "info");

    private readonly Option<string[]> rules = new("--rules")
    {
        Description = "Only these rules, as in ASL1001,ASL3003.",
    };

    private readonly Option<string> failOn = new Option<string>("--fail-on")
    {
        Description = "The lowest level that gives exit code 1. The default is the lowest that is shown.",
    }.AcceptOnlyFromAmong("warning", "info", "never");

    private readonly Option<bool> noBaseline = new("--no-baseline")
    {
        Description = "Also show the findings that the baseline lists.",
    };

    private readonly Option<bool> noRestore = new("--no-restore") { Description = "Do not restore packages." };

    private readonly FileLimits limits = new();
    private readonly EditOptions edits = new();

    public async Task<int> RunAsync(string[] arguments)
    {
        // A RootCommand would take its name from the assembly's.
        var root = new Command(
            "assertlint",
            "Finds Equals methods and assertions that let failing tests pass, and rewrites them."
        )
        {
            Init(),
            limits.AddTo(Check()),
            limits.AddTo(Fix()),
            limits.AddTo(Retire()),
            limits.AddTo(Baseline()),
            Explain(),
            new HelpOption(),
            new VersionOption(),
        };
        var parsed = root.Parse(arguments);

        // After Ctrl-C there must be time to put files back.
        var configuration = new InvocationConfiguration { ProcessTerminationTimeout = TimeSpan.FromMinutes(2) };

        // The library handles the other signals, but not that of a terminal that is closed.
        using var stop = new CancellationTokenSource();
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            stop.Cancel();
        });
        var code = await parsed.InvokeAsync(configuration, stop.Token);
        return parsed.Errors.Count > 0 ? (int)ExitCode.Failed : code;
    }

    private Command Init()
    {
        const string Description = "Put the analyzers on every project, and accept today's findings in a baseline.";
        return WithAction(new Command("init", Description) { path, edits.DryRun, edits.Source }, RunInitAsync);

        Task<ExitCode> RunInitAsync(ParseResult parsed, CancellationToken cancellation) =>
            new InitCommand(
                parsed.GetValue(path)!,
                parsed.GetValue(edits.DryRun),
                parsed.GetValue(edits.Source),
                cancellation
            ).RunAsync();
    }

    private Command Check()
    {
        var format = new Option<string>("--format")
        {
            Description = "How to write the findings.",
            DefaultValueFactory = _ => "text",
        }.AcceptOnlyFromAmong(FindingReport.Formats);
        var output = new Option<string>("--output")
        {
            Description = "Write the findings to this file.",
            HelpName = "FILE",
        };
        var since = new Option<string>("--since")
        {
            Description = "Only the findings that are new since the merge base with this git reference.",
            HelpName = "REF",
        };

        var command = OnSolution("check", "Report the findings. No source file changes.", since, format, output);
        return WithAction(command, RunCheckAsync);

        Task<ExitCode> RunCheckAsync(ParseResult parsed, CancellationToken cancellation)
        {
            var request = limits.Narrow(RequestOf(parsed), parsed);
            var check = new CheckCommand(request, parsed.GetValue(format)!, parsed.GetValue(output))
            {
                Since = parsed.GetValue(since),
            };
            return check.RunAsync(cancellation);
        }
    }

    private Command Fix()
    {
        var verify = new Option<bool>("--verify")
        {
            Description = "Check the fixes with the tests, and put every file back if a verdict changes.",
        };
        var command = OnSolution("fix", "Apply the fixes until nothing changes.", [verify, .. edits.All]);
        return WithAction(command, RunFixAsync);

        Task<ExitCode> RunFixAsync(ParseResult parsed, CancellationToken cancellation)
        {
            var request = edits.Apply(limits.Narrow(RequestOf(parsed), parsed), parsed);
            var settings = edits.SettingsOf(parsed) with { Verifies = parsed.GetValue(verify) };
            return new FixCommand(request, settings, cancellation).RunAsync();
        }
    }

    private Command Retire()
    {
        var types = new Option<string[]>("--type")
        {
            Description = "Only this type, even if its equality looks designed. It can be repeated.",
            HelpName = "NAME",
        };
        var noVerify = new Option<bool>("--no-verify") { Description = "Do not run the tests." };
        const string Description = "Delete the Equals methods that only tests need, and rewrite those tests.";
        var command = new Command("retire", Description) { path, types, noVerify, noRestore };
        Array.ForEach(edits.All, command.Add);
        return WithAction(command, RunRetireAsync);

        Task<ExitCode> RunRetireAsync(ParseResult parsed, CancellationToken cancellation)
        {
            var settings = edits.SettingsOf(parsed) with { HowToVerify = "leave out --no-verify and --dry-run" };
            var runsTests = !parsed.GetValue(noVerify) && !settings.IsDryRun;
            var retirement = new Retirement([.. parsed.GetValue(types) ?? []])
            {
                AcceptsChangedVerdicts = settings.Keeps,
            };
            var all = new Request(
                parsed.GetValue(path)!,
                Selection.Of(retirement),
                Restores: !parsed.GetValue(noRestore)
            );
            var request = edits.Apply(limits.Narrow(all, parsed), parsed);
            return new RetireCommand(request, settings with { Verifies = runsTests }, cancellation).RunAsync();
        }
    }

    private Command Baseline()
    {
        var prune = new Option<bool>("--prune") { Description = "Only remove the entries whose findings are gone." };
        const string Description = "Accept today's findings, so that checks and builds report only new ones.";
        return WithAction(new Command("baseline", Description) { path, prune, rules, noRestore }, RunBaselineAsync);

        Task<ExitCode> RunBaselineAsync(ParseResult parsed, CancellationToken cancellation)
        {
            var selection = Selection.Of(parsed.GetValue(rules) ?? [], severity: "info");
            var request = new Request(parsed.GetValue(path)!, selection, Restores: !parsed.GetValue(noRestore));
            var command = new BaselineCommand(limits.Narrow(request, parsed), parsed.GetValue(prune), Terminal.Out);
            return command.RunAsync(cancellation);
        }
    }

    private static Command Explain()
    {
        var rule = new Argument<string>("RULE") { Description = "An id, such as ASL1002." };
        return WithAction(new Command("explain", "Print a rule's page.") { rule }, PrintPageAsync);

        async Task<ExitCode> PrintPageAsync(ParseResult parsed, CancellationToken cancellation)
        {
            await Console.Out.WriteAsync(Product.PageOf(parsed.GetValue(rule)!).AsMemory(), cancellation);
            return ExitCode.Clean;
        }
    }

    /// <summary>A command with the options of a <see cref="Request"/>, and then its own.</summary>
    private Command OnSolution(string name, string description, params Option[] own)
    {
        var command = new Command(name, description) { path, severity, rules, failOn, noBaseline, noRestore };
        Array.ForEach(own, command.Add);
        return command;
    }

    private Request RequestOf(ParseResult parsed)
    {
        var selection = Selection.Of(parsed.GetValue(rules) ?? [], parsed.GetValue(severity)) with
        {
            FailOn = parsed.GetValue(failOn),
        };
        return new Request(parsed.GetValue(path)!, selection, Restores: !parsed.GetValue(noRestore))
        {
            IgnoresBaseline = parsed.GetValue(noBaseline),
        };
    }

    /// <summary>Gives the command an action whose every failure ends as a message and an exit code.</summary>
    private static Command WithAction(Command command, Func<ParseResult, CancellationToken, Task<ExitCode>> action)
    {
        command.SetAction(GuardedAsync);
        return command;

        async Task<int> GuardedAsync(ParseResult parsed, CancellationToken cancellation)
        {
            try
            {
                return (int)await action(parsed, cancellation);
            }
            catch (Exception failure)
            {
                Terminal.Error(Describe(failure));
                return (int)ExitCode.Failed;
            }
        }
    }

    private static string Describe(Exception failure) =>
        failure switch
        {
            OperationCanceledException => "Stopped.",
            ToolException or IOException or UnauthorizedAccessException => failure.Message,
            _ when Terminal.ShowsTraces => failure.ToString(),
            _ => $"{failure.Message} ({failure.GetType().Name}; set ASSERTLINT_TRACE=1 for details)",
        };
}
