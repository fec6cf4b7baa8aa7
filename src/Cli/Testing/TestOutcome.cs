namespace AssertLint.Cli.Testing;

/// <summary>The outcome of one test.</summary>
/// <param name="Suite">Its project and target framework.</param>
/// <param name="Name">Its class and method, and the arguments of a case.</param>
/// <param name="Verdict">One of the three constants.</param>
/// <param name="Message">Why it failed or was skipped.</param>
internal sealed record TestOutcome(string Suite, string Name, string Verdict, string Message)
{
    public const string Passed = "passed";
    public const string Failed = "failed";
    public const string Skipped = "skipped";

    /// <summary>The name without the arguments of a case.</summary>
    public string Method => Name.Split('(')[0];

    /// <summary>The first line of the message.</summary>
    public string Cause => Message.Trim().Split('\n')[0].TrimEnd();
}
