using System.ComponentModel;
using System.Text;
using CliWrap;

namespace AssertLint.Cli.Shell;

/// <summary>Runs another program. Cancelling kills it, with all that it has started.</summary>
internal static class ExternalCommand
{
    public static Command Of(string program, IEnumerable<string> arguments) =>
        new Command(program).WithArguments(arguments).WithValidation(CommandResultValidation.None);

    public static async Task<(bool Succeeded, byte[] Output, string Errors)> RunAsync(
        this Command command,
        CancellationToken cancellation
    )
    {
        using var output = new MemoryStream();
        var errors = new StringBuilder();
        try
        {
            var result = await command
                .WithStandardOutputPipe(PipeTarget.ToStream(output))
                .WithStandardErrorPipe(PipeTarget.ToStringBuilder(errors, Encoding.UTF8))
                .ExecuteAsync(cancellation);
            return (result.IsSuccess, output.ToArray(), errors.ToString());
        }
        catch (Win32Exception)
        {
            var program = command.TargetFilePath;
            throw new ToolException($"The '{program}' command was not found. Install it, and put it on the PATH.");
        }
    }
}
