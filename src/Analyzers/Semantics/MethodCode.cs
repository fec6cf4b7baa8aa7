using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Finds the code that a call runs.</summary>
internal static class MethodCode
{
    /// <summary>The body of a method, an operator, an accessor or a local function.</summary>
    public static IOperation? BodyOf(
        this SemanticModel model,
        SyntaxNode declaration,
        CancellationToken cancellation
    ) =>
        model.GetOperation(declaration, cancellation) switch
        {
            IMethodBodyOperation method => method.BlockBody ?? method.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            var other => other as IBlockOperation,
        };

    /// <summary>The method, operator or other member in which a place of the source lies.</summary>
    public static MemberDeclarationSyntax? MemberAround(this Location location)
    {
        var token = location.SourceTree!.GetRoot().FindToken(location.SourceSpan.Start);
        return token.Parent!.FirstAncestorOrSelf<MemberDeclarationSyntax>();
    }
}
