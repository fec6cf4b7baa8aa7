using AssertLint.Cli.Analysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Probing;

/// <summary>A check in its old and its new form, which the probe can try side by side.</summary>
internal abstract class RewrittenCheck(ChangedFile file, StatementPair pair) : CodeChange(file)
{
    /// <summary>The parameter through which the probe gives a form the case to try.</summary>
    protected const string Copy = "assertLintCopy";

    public override string Name => $"{Shell.FilePaths.Shown(Path)}:{Line}";

    /// <summary>Where the new form begins, counted from 1.</summary>
    public int Line => pair.New[0].GetLocation().GetLineSpan().StartLinePosition.Line + 1;

    public override string Identity =>
        string.Join("|", pair.Old.Concat(pair.New).Select(StatementPair.Tokens).Prepend(Path));

    /// <summary>The full name of the method that it is in.</summary>
    public string Method =>
        $"{TypeName.Around(pair.New[0])}.{pair.New[0].FirstAncestorOrSelf<MethodDeclarationSyntax>()?.Identifier}";

    /// <summary>The whole lines on which the old form stood.</summary>
    public IEnumerable<string> OldLines
    {
        get
        {
            var lines = File.Old.SyntaxTree.GetText().Lines;
            var first = lines.IndexOf(pair.Old[0].SpanStart);
            var last = lines.IndexOf(pair.Old[^1].Span.End);
            return Enumerable.Range(first, last - first + 1).Select(number => lines[number].ToString());
        }
    }

    /// <summary>Why the two forms cannot be tried, as a clause. Null if they can.</summary>
    public abstract string? Obstacle { get; }

    protected StatementPair Pair => pair;

    /// <summary>The edits that have the probe try both forms, and record the result under the given number.</summary>
    public abstract IEnumerable<TextChange> Probed(int number);

    /// <summary>A block as a lambda that takes the <see cref="Copy"/>, and returns when the block has ended.</summary>
    protected static string Function(string block, bool awaits) =>
        awaits ? $"{Copy} => {ProbeProgram.Runtime}.Wait(async () => {block})" : $"{Copy} => {block}";
}
