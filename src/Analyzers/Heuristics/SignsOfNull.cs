using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>Guesses which of the values that <see cref="Nullness"/> cannot vouch for are worth a warning.</summary>
internal static class SignsOfNull
{
    /// <summary>Whether the code shows a way for a null to come in. Where it does not, nothing is proved.</summary>
    public static bool AreIn(ExpressionSyntax value) =>
        value.Bare() switch
        {
            LiteralExpressionSyntax literal => !literal.IsKind(SyntaxKind.StringLiteralExpression),
            DefaultExpressionSyntax or ConditionalAccessExpressionSyntax => true,
            ConditionalExpressionSyntax choice => AreIn(choice.WhenTrue) || AreIn(choice.WhenFalse),
            BinaryExpressionSyntax binary => binary.IsKind(SyntaxKind.AsExpression),
            IdentifierNameSyntax name => IsUncheckedArgument(name),
            _ => false,
        };

    // A second mention of a parameter is as a rule its guard, and the callers of a hidden constructor are the type's
    // own.
    private static bool IsUncheckedArgument(IdentifierNameSyntax name)
    {
        if (
            name.FirstAncestorOrSelf<BaseMethodDeclarationSyntax>() is not { } method
            || !LocalMentions.IsParameter(name)
        )
            return false;

        var isHidden = method is ConstructorDeclarationSyntax && !method.Modifiers.Any(SyntaxKind.PublicKeyword);
        return !isHidden && LocalMentions.In(method)[name.Identifier.ValueText].Count() == 1;
    }
}
