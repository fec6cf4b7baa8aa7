using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>The ways to make one assertion compare by rules, with the one that explains a failure best first.</summary>
internal sealed class AssertionRewrite(SourceFile file, EqualsAssertion assertion, RuleCache cache)
{
    private const string UnclearSides = "it is unclear which side is expected";

    /// <summary>The chain that the assertion is to leave, if any.</summary>
    public SplitChain? Chain { get; init; }

    /// <summary>Whether another assertion is rewritten too. It is asked once all have been tried.</summary>
    public Predicate<SyntaxNode> IsRewritten { get; init; } = _ => false;

    /// <summary>Members that the rules leave out, with commas between them.</summary>
    public string Ignored { get; init; } = "";

    /// <summary>Text that stands in for expected.</summary>
    public string? ExpectedText { get; init; }

    private IOperation Actual => assertion.Actual;

    private IOperation Expected => assertion.Expected;

    private SyntaxNode Place => assertion.Outer.Call.Syntax;

    private bool PassesOnMismatch =>
        assertion.Comparison.Negated || FailureRoutes.Of(assertion.Outer, file) == FailureRoute.Caught;

    public IEnumerable<RewriteOutcome> WaysThatExplain()
    {
        if ((assertion.Obstacle() ?? Obstacles.Of(assertion.Outer, Actual, file)) is { } obstacle)
            return [new RefusedRewrite(obstacle)];

        return [AsPattern(copiesToLists: true)];
    }

    public IEnumerable<RewriteOutcome> AllWays()
    {
        if (assertion.Obstacle() is { } obstacle)
        {
            yield return new RefusedRewrite(obstacle);
            yield break;
        }

        yield return AsPattern(copiesToLists: false);
        yield return AsPattern(copiesToLists: true);
        yield return WithComparer();
    }

    private RewriteOutcome AsPattern(bool copiesToLists)
    {
        if ((assertion.PatternObstacle(copiesToLists) ?? PlaceObstacle()) is { } obstacle)
            return new RefusedRewrite(obstacle);

        var rules = RulesFor(
            assertion.Asks,
            canBeLike: assertion.Kind != AssertionKind.SameItems && Expected.CannotBeNull()
        );
        if (rules.Refusal is { } refusal)
            return new RefusedRewrite(refusal);

        if (!assertion.SidesAreKnown && rules.Draft.HasWildcards)
            return new RefusedRewrite(UnclearSides);

        // A library may ask each element of a tuple in its own way.
        var asksBothSides = assertion.Asks == (EqualitySemantics.AsksActual | EqualitySemantics.AsksExpected);
        if (asksBothSides && rules.Draft.IsDirected && assertion.Compared!.Type.IsTupleType)
            return new RefusedRewrite("it is unclear whose Equals is asked");

        return new PendingRewrite(file, Place, rules, (editor, name) => WritePattern(editor, rules, name));
    }

    private string? PlaceObstacle() =>
        Chain is null
            ? Obstacles.InLibraryWords(assertion.Outer, Actual, file)
            : Obstacles.OfStatement(assertion.Outer, Actual, file);

    private RewriteOutcome WithComparer()
    {
        if (assertion.ComparerObstacle() is { } obstacle)
            return new RefusedRewrite(obstacle);

        var rules = RulesFor(EqualitySemantics.AsksExpected, canBeLike: false);
        if (rules.Refusal is { } refusal)
            return new RefusedRewrite(refusal);

        if (!assertion.SidesAreKnown && rules.Draft.HasWildcards)
            return new RefusedRewrite(UnclearSides);

        // The comparer takes its first value as expected, which a library gives it only in a plain comparison.
        var getsExpectedFirst =
            assertion is { Asks: EqualitySemantics.AsksExpected, IsSwapped: false }
            && (assertion.IsInOrder || assertion.Kind == AssertionKind.Equal);
        if (!getsExpectedFirst && (rules.Draft.IsDirected || rules.Draft.HasWildcards))
            return new RefusedRewrite("a comparer could not tell which side is expected");

        return new PendingRewrite(file, Place, rules, (editor, name) => ComparerArgument.Add(assertion, name, editor));
    }

    private PreparedRules RulesFor(EqualitySemantics asks, bool canBeLike)
    {
        var request = new RuleRequest(assertion.Compared!.Type, asks, Ignored: Ignored)
        {
            KeepsWildcards = PassesOnMismatch,
            SameIsEqual = assertion.PassesSameObject,
        };
        return cache.Simplest(file, Place, request, assertion.Converted, canBeLike);
    }

    private void WritePattern(Editor editor, PreparedRules rules, string? rulesName)
    {
        if (PatternOf(rules, rulesName) is not { } pattern)
        {
            editor.Decline("it would fail on a null in place of expected, and a pattern would pass");
            return;
        }

        var actualText = CopyOf(Actual, editor);
        var expectedText = ExpectedText ?? CastOfExpected(editor) ?? CopyOf(Expected, editor);
        new ExpectationWriter(editor, assertion.Outer, Actual, pattern, TextOf)
        {
            ReplacePart = Chain is null ? null : statement => Chain.Replace(statement, IsRewritten, editor),
        }.Write();

        string? TextOf(IOperation operand)
        {
            if (operand == Actual)
                return actualText;

            return operand == Expected ? expectedText : null;
        }
    }

    private Pattern? PatternOf(PreparedRules rules, string? rulesName)
    {
        var comparison = assertion.Comparison;
        var equivalence = rules.Equivalence(new OperandPattern(Expected), rulesName);
        if (assertion.Kind == AssertionKind.Contains)
            return Pattern.Of(comparison.Negated ? "HasNoItem" : "HasItem", equivalence);

        if (assertion.Kind != AssertionKind.SameItems)
            return ExactPatterns.Guarded(comparison, equivalence);

        // InAnyOrder on the whole would free the collections inside the items too.
        if (!rules.Draft.HasOrderedItems)
            return ExactPatterns.Guarded(comparison, equivalence with { Suffix = ".InAnyOrder()" });

        // Each item's pattern is made from expected, which throws on null where the library may not.
        var failsOnNull = comparison.Semantics.Has(EqualitySemantics.FailsOnNull);
        if (!failsOnNull && !Expected.CannotBeNull())
            return null;

        var each = new EachPattern(Expected, item => rules.Equivalence(item, rulesName));
        return ExactPatterns.Guarded(comparison, new MatcherCall("IsSequence", [each], ".InAnyOrder()"));
    }

    /// <summary>
    /// The cast fails the test if another type stands behind expected than the rules were written for.
    /// </summary>
    private string? CastOfExpected(Editor editor)
    {
        if (assertion.WrappedType is not { } type)
            return null;

        var mayBeNull = editor.Model.GetNullableContext(Place.SpanStart).AnnotationsEnabled();
        var cast = type.WithNullableAnnotation(mayBeNull ? NullableAnnotation.Annotated : NullableAnnotation.None);
        return $"({editor.NamesAt(Place).Type(cast)}){NewCode.Tight(Expected.Syntax)}";
    }

    /// <summary>The operand copied to a list, which has its items in order and nothing else. Null if it needs no copy.</summary>
    private string? CopyOf(IOperation operand, Editor editor)
    {
        var mayLoseOrder = assertion.IsInOrder && !assertion.IsList(operand);
        var comparesItems = assertion.IsInOrder || assertion.Kind == AssertionKind.SameItems;
        var mayHaveMembers = comparesItems && operand == Expected && assertion.Collections.MayBeOwnClass(operand);
        if (!mayLoseOrder && !mayHaveMembers)
            return null;

        // A type may have a ToList of its own, and a library may pair the entries of dictionaries.
        var isSequence =
            operand.Type is { IsReferenceType: true } type
            && !type.IsDictionary()
            && !type.Lineage().Any(ancestor => ancestor.GetMembers(nameof(Enumerable.ToList)).Any());
        if (
            !isSequence
            || operand.Type!.ItemType() is null or { Name: "KeyValuePair" }
            || operand != operand.AsWritten()
        )
            editor.Decline("a set or a dictionary may stand on either side");

        // The copy is taken before the other side is evaluated, or, for expected, after it.
        var mayChangeBetween =
            operand == Actual
                ? Expected.HasEffects() && Expected.Syntax.SpanStart > Actual.Syntax.SpanStart
                : Expected.Syntax.SpanStart < Actual.Syntax.SpanStart && !Expected.IsUntouchedBy(Actual);
        if (mayChangeBetween)
            editor.Decline("a copy of the collection would change the order of evaluation");

        if (!editor.NamesAt(Place).Import("System.Linq"))
            editor.Decline("System.Linq cannot be imported");

        if (!operand.CannotBeNull() && LaterCode.TakesForNotNull(operand))
            editor.Decline("a '?.' would make the compiler warn of null in later code");

        return NewCode.Tight(operand.Syntax) + (operand.CannotBeNull() ? ".ToList()" : "?.ToList()");
    }
}
