using System.Text;

namespace AssertLint.Cli.Shell;

/// <summary>Runs <c>git</c> in a folder, for questions only.</summary>
internal sealed class Git(string folder, CancellationToken cancellation)
{
    /// <summary>The answer without its last line end. Null if git has none.</summary>
    public async Task<string?> TryTextAsync(params string[] arguments)
    {
        var answer = await RunAsync(arguments);
        return answer.Succeeded ? TextOf(answer.Output) : null;
    }

    public async Task<string> TextAsync(params string[] arguments) => TextOf(await BytesAsync(arguments));

    public async Task<byte[]> BytesAsync(params string[] arguments)
    {
        var answer = await RunAsync(arguments);
        return answer.Succeeded
            ? answer.Output
            : throw new ToolException($"'git {arguments[0]}' failed in {folder}: {answer.Errors.Trim()}");
    }

    private static string TextOf(byte[] output) => Encoding.UTF8.GetString(output).TrimEnd('\n');

    private Task<(bool Succeeded, byte[] Output, string Errors)> RunAsync(string[] arguments) =>
        ExternalCommand.Of("git", arguments).WithWorkingDirectory(folder).RunAsync(cancellation);
}
