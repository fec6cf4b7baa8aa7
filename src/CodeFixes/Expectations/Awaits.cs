using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>The <c>await</c> of an assertion. Compilers before C# 14 warn of an async test that has none.</summary>
internal static class Awaits
{
    /// <summary>Whether the assertion's <c>await</c> must stay, since its function may be left with no other.</summary>
    public static bool IsOnlyOne(Assertion assertion)
    {
        if (assertion.Whole is not IAwaitOperation || !WarnsOfNoAwait((CSharpCompilation)assertion.Compilation))
            return false;

        var function = assertion
            .Whole.Syntax.Ancestors()
            .First(node => IsNestedFunction(node) || node is MemberDeclarationSyntax);
        var ownCode = function.DescendantNodes(node => node == function || !IsNestedFunction(node));
        return ownCode.OfType<AwaitExpressionSyntax>().All(other => MayGoToo(other, assertion.Call.SemanticModel!));
    }

    /// <summary>Whether the assertion runs only when it is awaited, and is not.</summary>
    public static bool IsMissing(Assertion assertion) =>
        assertion.Whole is IInvocationOperation { Type: { } result }
        && result.Lineage().Any(type => type.GetMembers(WellKnownMemberNames.GetAwaiter).Any());

    private static bool WarnsOfNoAwait(CSharpCompilation compilation)
    {
        var compilerKnowsCSharp14 = Enum.IsDefined(typeof(LanguageVersion), NewCode.CSharp14);
        return !compilerKnowsCSharp14 || compilation.LanguageVersion < NewCode.CSharp14;
    }

    private static bool IsNestedFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax;

    // Another assertion may be rewritten as well, unless its result is kept.
    private static bool MayGoToo(AwaitExpressionSyntax other, SemanticModel model) =>
        other.Parent is not (EqualsValueClauseSyntax or AssignmentExpressionSyntax)
        && AssertionLibrary.Of(model.GetSymbolInfo(other.Expression).Symbol) is not null;
}
