using AssertLint.Cli.Analysis;

namespace AssertLint.Cli;

/// <summary>What <c>check</c> and <c>fix</c> are both asked: where to look, and for what.</summary>
internal sealed record Request(string Path, Selection Selection, bool Restores);

internal enum ExitCode
{
    Clean = 0,
    Findings = 1,

    /// <summary>The tool could not do all of its job.</summary>
    Failed = 2,
}

/// <summary>A failure whose message is all that the user needs.</summary>
internal sealed class ToolException(string message) : Exception(message);
