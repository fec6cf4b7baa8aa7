using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>What became of the attempt to make one comparison go by rules.</summary>
internal abstract record RewriteOutcome;

/// <summary>The comparison stays as it is, for a reason that is given as a clause.</summary>
internal sealed record RefusedRewrite(string Reason) : RewriteOutcome;

/// <summary>A rewrite that waits for its rules to be given a name.</summary>
/// <param name="File">The file of the comparison.</param>
/// <param name="Syntax">The assertion's call, or the mock's argument.</param>
/// <param name="Rules">The rules that it needs.</param>
/// <param name="Write">Makes the edit, given the name of the rules if there are any.</param>
internal sealed record PendingRewrite(
    SourceFile File,
    SyntaxNode Syntax,
    PreparedRules Rules,
    Action<Editor, string?> Write
) : RewriteOutcome;
