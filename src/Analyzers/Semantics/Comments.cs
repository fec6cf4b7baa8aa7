using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Analyzers.Semantics;

/// <summary>What the author wrote beside the code.</summary>
internal static class Comments
{
    /// <summary>The comments in the node, above it, and after it on its last line.</summary>
    public static IEnumerable<string> In(SyntaxNode node) =>
        node.DescendantTrivia()
            .Where(trivia => trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia)
            .Select(comment => comment.ToString());
}
