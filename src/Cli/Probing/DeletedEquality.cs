using AssertLint.Cli.Analysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Probing;

/// <summary>A type that has lost its Equals, its hash or its operators. In the probe it has them back.</summary>
/// <param name="file">Its file.</param>
/// <param name="old">Its declaration before the fixes.</param>
/// <param name="now">Its declaration after them.</param>
/// <param name="members">All that was deleted from it, with the private members that only its equality used.</param>
internal sealed class DeletedEquality(
    ChangedFile file,
    TypeDeclarationSyntax old,
    TypeDeclarationSyntax now,
    List<MemberDeclarationSyntax> members
) : CodeChange(file)
{
    public override string Name => TypeName.Around(old);

    public override string Identity => $"{Path}|{Name}";

    /// <summary>Whether code that was compiled without the members calls them as soon as they are back.</summary>
    public bool HasOnlyOverrides =>
        members.Where(IsEquality).All(member => member.Modifiers.Any(SyntaxKind.OverrideKeyword));

    public static bool IsEquality(MemberDeclarationSyntax member) =>
        member
            is MethodDeclarationSyntax { Identifier.Text: nameof(Equals) or nameof(GetHashCode) }
                or OperatorDeclarationSyntax { OperatorToken.Text: "==" or "!=" };

    /// <summary>The edits that bring the members back, each recording its callers under the given number.</summary>
    public IEnumerable<TextChange> Watched(int number)
    {
        if (old.BaseList is { } bases && bases.Types.Count != (now.BaseList?.Types.Count ?? 0))
        {
            var afterHead = (now.ConstraintClauses.FirstOrDefault()?.GetFirstToken() ?? now.OpenBraceToken).SpanStart;
            yield return new TextChange(now.BaseList?.Span ?? new TextSpan(afterHead, 0), $" {bases} ");
        }

        var texts = members.Select(member =>
            IsEquality(member) ? Recording((BaseMethodDeclarationSyntax)member, number) : $"{member}"
        );
        yield return new TextChange(new TextSpan(now.CloseBraceToken.SpanStart, 0), $"\n{string.Join("\n", texts)}\n");
    }

    private static string Recording(BaseMethodDeclarationSyntax method, int number)
    {
        var isStatic = method.Modifiers.Any(modifier => modifier.Text == "static");
        var parameters = method.ParameterList.Parameters.Select(parameter => parameter.Identifier.Text);
        List<string> operands = isStatic ? [.. parameters] : ["this", .. parameters];
        var record = operands is [var left, var right]
            ? $"{ProbeProgram.Runtime}.Compared({number}, {left}, {right});"
            : $"{ProbeProgram.Runtime}.Called({number});";

        SyntaxNode? body = method.Body ?? (SyntaxNode?)method.ExpressionBody;
        if (body is null)
            return method.ToString();

        var head = method.ToString()[..(body.SpanStart - method.SpanStart)];
        var statement = method.ExpressionBody?.Expression switch
        {
            null => body.ToString(),
            ThrowExpressionSyntax thrown => $"{thrown};",
            var result => $"return {result};",
        };
        return $"{head}{{ {record} {statement} }}";
    }
}
