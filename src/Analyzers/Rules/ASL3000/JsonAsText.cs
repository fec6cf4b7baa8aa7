using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Texts;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3007: two texts can differ and hold the same JSON.</summary>
internal sealed class JsonAsText() : Rule<Assertion>(RuleCatalog.JsonAsText)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var inner = assertion.Hidden ?? assertion;
        if (inner is not { Kind: AssertionKind.Equal, IsPlain: true, Negated: false, Expected: { } expected })
            return [];

        if (inner.Actual.Type?.SpecialType != SpecialType.System_String)
            return [];

        if (expected.FirstValue().ConstantValue.Value is not string text || !IsDocument(text))
            return [];

        var isReassigned = !expected.Origin().ConstantValue.HasValue;
        if (isReassigned)
            return [];

        // JSON needs neither escape, so a text that spells one out is checked for its spelling.
        if (text.Contains(@"\u") || text.Contains(@"\/"))
            return [];

        // A serializer's test is about its exact output, and a text that is passed through must come out as it went in.
        if (TestPurpose.IsFormatting(inner) || IsWrittenOut(inner.Actual) || IsAlsoInput(expected))
            return [];

        return [Report(assertion.Call)];
    }

    private static bool IsWrittenOut(IOperation actual) =>
        actual
            .Origin()
            .DescendantsAndSelf()
            .OfType<IInvocationOperation>()
            .Any(call => TextNames.WritesText(call.TargetMethod.Name));

    /// <summary>Whether the test hands the same text to some other code too.</summary>
    private static bool IsAlsoInput(IOperation expected)
    {
        // A literal or a constant of the class may be passed in by a helper.
        var scope =
            expected is ILocalReferenceOperation
                ? expected.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>()
                : expected.Syntax.FirstAncestorOrSelf<TypeDeclarationSyntax>();
        var arguments = scope?.DescendantNodes().OfType<ArgumentSyntax>() ?? [];
        return arguments.Any(argument =>
            SyntaxFactory.AreEquivalent(argument.Expression, expected.Syntax)
            && !IsOfAssertion(argument, expected.SemanticModel!)
        );
    }

    private static bool IsOfAssertion(ArgumentSyntax argument, SemanticModel model) =>
        model.GetSymbolInfo(argument.Parent!.Parent!).Symbol is IMethodSymbol method
        && AssertionLibrary.Of(method) is not null;

    private static bool IsDocument(string text)
    {
        if (text.AsSpan().TrimStart() is not ['{' or '[', ..])
            return false;

        // "[1]" and "[]" are as likely to be some type's ToString, and "{}" has no keys to reorder.
        if (!text.Contains("\"") && !text.Contains(","))
            return false;

        return JsonText.Read(text) is { ErrorIndex: null, DuplicateKey: null };
    }
}
