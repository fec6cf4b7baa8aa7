using System.CommandLine;
using AssertLint.Cli.Analysis;
using AssertLint.Cli.Loading;

namespace AssertLint.Cli.Commands;

/// <summary>The part of the command line that limits a command to some source files.</summary>
internal sealed class FileLimits
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Only these C# files. PATH may be the first of them.",
    };

    private readonly Option<string[]> includes = new("--include")
    {
        Description = "Only the source files that match, as in \"src/Orders/**\". It can be repeated.",
        HelpName = "GLOB",
    };

    private readonly Option<string[]> excludes = new("--exclude")
    {
        Description = "Leave out the source files that match, as in \"**/Legacy\". It can be repeated.",
        HelpName = "GLOB",
    };

    public Command AddTo(Command command)
    {
        command.Add(files);
        command.Add(includes);
        command.Add(excludes);
        return command;
    }

    /// <summary>The request, limited as the command line says.</summary>
    public Request Narrow(Request request, ParseResult parsed)
    {
        var further = parsed.GetValue(files) ?? [];
        var isOfSource = SourceFileTarget.IsSource(request.Path) && !Directory.Exists(request.Path);
        var filter = FileFilter.Of(
            Environment.CurrentDirectory,
            isOfSource ? further.Prepend(request.Path) : further,
            parsed.GetValue(includes) ?? [],
            parsed.GetValue(excludes) ?? []
        );
        return request with { Selection = request.Selection with { Files = filter } };
    }
}
