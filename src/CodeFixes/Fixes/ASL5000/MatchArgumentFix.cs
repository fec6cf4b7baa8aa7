using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5009: matches a mock's argument by its members, or takes any value where it names none.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class MatchArgumentFix() : LocalFix("Match the argument", RuleCatalog.UnmatchableArgument.Id)
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (ArgumentAt(node, editor) is not { } mock)
            return;

        var value = mock.Argument.Value;
        if (Obstacle(mock, editor) is { } obstacle)
            editor.Decline(obstacle);
        else if (UnmatchableValues.IsNewGuid(value) || SaysNothing(value.AsWritten()))
            TakeAny(mock, editor);
        else if (UniqueState.IsIn(value))
            editor.Decline("it may hold a new id or the time, which no real argument would match either");
        else if (MemberPredicate.Of(mock, editor) is { } predicate)
            MatchMembers(mock, predicate, editor);
        else
            MatchWhole(mock, editor);
    }

    private static MockArgument? ArgumentAt(SyntaxNode node, Editor editor)
    {
        var call = node.FirstAncestorOrSelf<BaseArgumentListSyntax>()?.Parent;
        if (
            call is null
            || editor.Model.GetOperation(call, editor.CancellationToken) is not IInvocationOperation described
        )
            return null;

        return MockReader
            .PlainArgumentsOf(described)
            .FirstOrDefault(mock => mock.Argument.Value.AsWritten().Syntax.Span == node.Span);
    }

    private static string? Obstacle(MockArgument mock, Editor editor)
    {
        var value = mock.Argument.Value;
        if (value.Descendants().Any(part => MockLibrary.Of(Chain.SymbolOf(part)) is not null))
            return "it has the library's own matchers inside";

        if (Expectation.TriviaInside(value.Syntax).Any(trivia => NewCode.IsComment(trivia) || trivia.IsDirective))
            return "a comment in it would be lost";

        if (mock.Library.QueuesMatchers && mock.Call.Call.Arguments.Any(other => MayBeTakenForMatcher(other, mock)))
            return "a default beside it would be ambiguous";

        return MatcherPlacement.ObstacleToAny(mock, editor.File);
    }

    // A queued matcher fits any argument that holds a default, and whose type could be its own.
    private static bool MayBeTakenForMatcher(IArgumentOperation other, MockArgument mock)
    {
        var value = other.Value.AsWritten();
        if (other == mock.Argument || other.Parameter is not { } parameter || MockReader.IsMatcher(value))
            return false;

        if (parameter.IsParams)
            return other.ArgumentKind == ArgumentKind.Explicit || value.Descendants().Any(MayBeDefault);

        var isFilledIn = other.ArgumentKind == ArgumentKind.DefaultValue;
        var compilation = mock.Call.Call.SemanticModel!.Compilation;
        return !isFilledIn && compilation.AreRelated(TypeOf(mock), parameter.Type) && MayBeDefault(value);
    }

    private static bool MayBeDefault(IOperation value) =>
        value is not IArrayInitializerOperation
        && (
            !value.CannotBeNull() || value is IDefaultValueOperation or IFieldReferenceOperation { Field.Name: "Empty" }
        );

    private static bool SaysNothing(IOperation value) =>
        value is IObjectCreationOperation { Arguments: [], Initializer: null or { Initializers: [] } }
        && value.Type?.IsCollection() == false;

    private static void TakeAny(MockArgument mock, Editor editor)
    {
        editor.Plan.Doubt = "one particular value may be meant";
        Replace(mock, (type, names) => mock.Library.SpellAny(type, names.Type), editor);
    }

    private static void MatchMembers(MockArgument mock, string predicate, Editor editor)
    {
        var creation = (IObjectCreationOperation)mock.Argument.Value.AsWritten();
        if (mock.Call.Purpose != MockPurpose.ExpectsNoCall)
            editor.Plan.Doubt = "the mock would answer or accept calls that it does not today";
        else if (creation.Type!.PublicState().Count() > creation.Initializer!.Initializers.Length)
            editor.Plan.Doubt = "the members that it does not set may be meant to count";
        else
            editor.Plan.Kind = FixKind.Mending;

        Replace(mock, (type, names) => mock.Library.SpellPredicate(type, predicate, names.Type), editor);
    }

    private static void MatchWhole(MockArgument mock, Editor editor)
    {
        editor.Plan.Doubt = "not every member may be meant to count";
        if (MatcherPlacement.Obstacle(mock, editor.File) is { } obstacle)
            editor.Decline(obstacle);
        else
            PatternArgument.Write(
                mock,
                TypeOf(mock),
                expected => new MatcherCall("IsEquivalentTo", [expected]),
                editor
            );
    }

    private static void Replace(MockArgument mock, Func<string, Names, string> spell, Editor editor)
    {
        var old = mock.Argument.Value.AsWritten().Syntax;
        var names = editor.NamesAt(old);
        editor.Replace(old, spell(names.Type(TypeOf(mock)), names));
    }

    // An object's own type keeps the overload that was chosen. A list may arrive as any list that fits.
    private static ITypeSymbol TypeOf(MockArgument mock)
    {
        var own = mock.Argument.Value.AsWritten().Type;
        var parameter = mock.Argument.Parameter!.Type;
        var isOfParameter = own is null || own.IsValueType || (own.IsCollection() && parameter.IsCollection());
        return isOfParameter ? parameter : own!.WithNullableAnnotation(NullableAnnotation.None);
    }
}
