using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>ASL3010: turns a predicate on an argument's members into a pattern.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class PatternArgumentFix() : LocalFix("Match with a pattern", RuleCatalog.MembersInPredicate.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        var given = editor.Model.GetOperation(node.FirstAncestorOrSelf<ArgumentSyntax>()!, editor.CancellationToken);
        if (given is not IArgumentOperation { Parent: IInvocationOperation call } argument)
            return;

        if (MockReader.Read(call) is not { } described || MemberTests.Of(argument, described.Library) is not { } tests)
            return;

        if (Obstacle(tests, described, editor) is { } obstacle)
        {
            editor.Decline(obstacle);
            return;
        }

        editor.Plan.Doubt = DoubtOf(tests, new MockArgument(described, argument), editor.File);
        var place = tests.Matcher.Syntax;
        var names = editor.NamesAt(place);
        var method = $"{names.Runtime(described.Library.ArgumentClass)}.Is<{names.Type(tests.Parameter.Type)}>";
        var pattern = new PatternPrinter(editor, place).Print(tests.Pattern.AsMatcher(), taken: method.Length);
        editor.Replace(place, $"{method}({pattern})");
    }

    private static string? Obstacle(MemberTests tests, MockCall described, Editor editor)
    {
        var project = editor.Model.Compilation;
        if (!described.Library.TakesPatternsIn(project))
            return "this version of the library takes no pattern";

        if (
            Expectation
                .TriviaInside(tests.Matcher.Syntax)
                .Any(trivia => NewCode.IsComment(trivia) || trivia.IsDirective)
        )
            return "a comment in it would be lost";

        var isInExpressionTree = tests.Matcher.Ancestors().Any(IsExpressionTree);
        var mustPassAllArguments = isInExpressionTree && editor.File.LanguageVersion < NewCode.CSharp14;
        if (
            mustPassAllArguments
            && tests.Pattern.Parts().OfType<MatcherCall>().Any(matcher => HasOptionalParameter(matcher, project))
        )
            return "before C# 14, an expression tree cannot hold a matcher with an optional argument";

        return tests
            .Predicate.Descendants()
            .OfType<IMemberReferenceOperation>()
            .Select(member => MemberLookup.Obstacle(member, IsParameter))
            .FirstOrDefault(obstacle => obstacle is not null);

        bool IsParameter(IOperation value) =>
            value is IParameterReferenceOperation use
            && SymbolEqualityComparer.Default.Equals(use.Parameter, tests.Parameter);
    }

    // A pattern is built at once. A predicate reads its values at each call, and only until a test fails.
    private static string? DoubtOf(MemberTests tests, MockArgument mock, SourceFile file)
    {
        var values = tests.Pattern.Operands().ToList();
        return mock.Call.Purpose switch
        {
            MockPurpose.Setup when !values.TrueForAll(IsFixed) =>
                "a value that it compares with may change between the setup and the call",
            MockPurpose.Setup when mock.Call.Overrides && MatcherPlacement.MayMeetAnotherSetup(mock, file) =>
                "a setup with a pattern is not overridden by another, which VerifyAll would notice",
            MockPurpose.ExpectsNoCall when !values.TrueForAll(value => value.CannotThrow()) =>
                "a value that it compares with is now read even if there was no call",
            _ => values.Exists(value => value.HasEffects()) ? "a call in it is now made just once" : null,
        };
    }

    private static bool IsFixed(IOperation value) =>
        value.ConstantValue.HasValue
        || value.IsNeverReassigned()
        || value is IFieldReferenceOperation { Field.IsReadOnly: true, Instance: null or IInstanceReferenceOperation };

    private static bool IsExpressionTree(IOperation outer) =>
        outer is IAnonymousFunctionOperation { Parent: not IDelegateCreationOperation };

    private static bool HasOptionalParameter(MatcherCall matcher, Compilation project) =>
        project
            .GetTypeByMetadataName(RuntimeReference.Matchers)
            ?.GetMembers(matcher.Name)
            .OfType<IMethodSymbol>()
            .Any(method => method.Parameters.Any(parameter => parameter.IsOptional)) == true;
}
