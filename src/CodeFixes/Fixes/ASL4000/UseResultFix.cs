using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL4000;

/// <summary>ASL4003: asserts a match whose result was thrown away, or keeps what a call returned.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class UseResultFix()
    : LocalFix([RuleCatalog.DiscardedResult.Id], "Use the result", "Assert that it does not match")
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor) =>
        Use(node, matches: true, editor);

    protected override void EditOtherWay(SyntaxNode node, Diagnostic diagnostic, Editor editor) =>
        Use(node, matches: false, editor);

    private static void Use(SyntaxNode node, bool matches, Editor editor)
    {
        if (editor.Model.GetOperation(node, editor.CancellationToken) is not IInvocationOperation call)
            return;

        if (MatcherApi.Resolve(editor.Model.Compilation) is not { } api)
            return;

        var method = call.TargetMethod;
        var arguments = ((InvocationExpressionSyntax)node).ArgumentList.Arguments;
        var hasNames = arguments.Any(argument => argument.NameColon is not null);

        // Expect.That takes its type from the value. A rule's lambda has none either, but stays where it is.
        var startsUntyped = arguments is [var first, ..] && editor.Model.GetTypeInfo(first.Expression).Type is null;
        if (hasNames || (startsUntyped && !api.IsRuleBuilder(method)))
            editor.Decline("the arguments cannot be carried over as they are written");
        else if (api.IsMatchTest(method) && CanSwap(call.Instance!, call.Arguments[0].Value, api))
            WriteExpect(node, arguments[0], Signed(call.Instance!.Syntax.ToString()), editor);
        else if (api.IsComparison(method))
            WriteExpect(node, arguments[0], Signed(MatcherFor(method, arguments, editor.NamesAt(node))), editor);
        else if (matches && LocalToKeep(call) is { } local)
            editor.Insert(node.SpanStart, $"{local.Syntax} = ");
        else
            editor.Decline("it is not clear where the result should go");

        string Signed(string matcher) => matches ? matcher : "!" + NewCode.Tight(matcher);
    }

    // 'matcher.Matches(value)' evaluates the matcher first, and Expect.That the value.
    private static bool CanSwap(IOperation matcher, IOperation value, MatcherApi api)
    {
        if (matcher.IsUntouchedBy(value) || value.IsUntouchedBy(matcher))
            return true;

        return matcher is IInvocationOperation made
            && api.IsFactory(made.TargetMethod)
            && !made.Arguments.Any(argument => argument.HasEffects());
    }

    private static string MatcherFor(IMethodSymbol comparison, IEnumerable<ArgumentSyntax> arguments, Names names)
    {
        var matcher = names.Matcher(comparison.Name == "All" ? "IsEquivalentTo" : "IsLike");
        return $"{matcher}({string.Join(", ", arguments.Skip(1))})";
    }

    private static void WriteExpect(SyntaxNode call, ArgumentSyntax value, string pattern, Editor editor)
    {
        editor.Plan.Doubt = "either a match or a mismatch may be expected";
        var expect = editor.NamesAt(call).Runtime("Expect") + ".That";
        editor.Replace(call, Expectation.Call(editor, call, expect, value.ToString(), pattern));
    }

    /// <summary>The local with which the chain of calls begins, if the result can be assigned to it.</summary>
    private static ILocalReferenceOperation? LocalToKeep(IInvocationOperation call)
    {
        IOperation start = call;
        while (start is IInvocationOperation { Instance: { } receiver })
            start = receiver;

        if (start is not ILocalReferenceOperation { Local: { IsForEach: false, IsUsing: false } local } reference)
            return null;

        // Through a ref local, the assignment would reach some other variable.
        if (local.IsRef)
            return null;

        return call.SemanticModel!.Compilation.HasImplicitConversion(call.Type, local.Type) ? reference : null;
    }
}
