using System.Text.RegularExpressions;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>Finds the files that a tool has written, and has not marked in a way that the compiler knows.</summary>
internal static class GeneratedFiles
{
    private static readonly Regex Notice = new(@"generated (by|from|with)\b|auto-?generated", RegexOptions.IgnoreCase);

    /// <summary>Whether the comment at the head of the file says that it is generated.</summary>
    public static bool SaysSo(SyntaxTree file, CancellationToken cancellation) =>
        file.GetRoot(cancellation) is { HasLeadingTrivia: true } root
        && Notice.IsMatch(root.GetLeadingTrivia().ToFullString());
}
