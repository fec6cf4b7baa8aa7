using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Expectations.Native;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>
/// ASL3002, ASL3004, ASL3005 and ASL3007: says what the assertion meant, in its library's words or with a matcher.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class IntendedCheckFix()
    : LocalFix(
        "Say what is checked",
        RuleCatalog.ReferencesByAccident.Id,
        RuleCatalog.CheckByHand.Id,
        RuleCatalog.RacesTheClock.Id,
        RuleCatalog.JsonAsText.Id
    )
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (Expectation.At(node, editor) is not { } assertion)
            return;

        if (NativeAssertion.TryWrite(NativeCheckFor(diagnostic.Id, assertion), editor))
            return;

        var comparison = assertion.Hidden ?? assertion;
        var rewrite = diagnostic.Id switch
        {
            var id when id == RuleCatalog.ReferencesByAccident.Id => ByMembers(assertion),
            var id when id == RuleCatalog.CheckByHand.Id => ByCondition(assertion, editor),
            var id when id == RuleCatalog.RacesTheClock.Id && comparison.Negated => null,
            var id when id == RuleCatalog.RacesTheClock.Id => ByClock(assertion, editor),
            _ => AsJson(comparison, editor),
        };
        if (rewrite is var (actual, pattern))
            editor.Replace(assertion, actual, pattern);
        else
            editor.Decline("it is not clear what the assertion should check");
    }

    private static Assertion? NativeCheckFor(string rule, Assertion assertion)
    {
        if (rule == RuleCatalog.CheckByHand.Id)
            return NativeConditions.Of(assertion);

        return rule == RuleCatalog.RacesTheClock.Id ? NativeComparisons.OfClock(assertion) : null;
    }

    private static (IOperation, Pattern) AsJson(Assertion assertion, Editor editor)
    {
        editor.Plan.Note(
            "IsJsonEquivalentTo accepts any spacing and any order of keys. "
                + "Undo it where a test is about the exact text."
        );
        return (assertion.Actual, Pattern.Of("IsJsonEquivalentTo", new OperandPattern(assertion.Expected!)));
    }

    private static (IOperation, Pattern)? ByCondition(Assertion assertion, Editor editor)
    {
        if (HandRolledCheck.Of(assertion) is not { } check)
            return null;
        if (!check.IsExact)
            editor.Plan.Doubt = "the matcher differs from the condition on some rare values";

        // The members of an item are those that are read from the parameter of one of the condition's lambdas.
        bool IsItem(IOperation value) =>
            value is IParameterReferenceOperation { Parameter.Locations: [var declared] }
            && assertion.Actual.Syntax.Span.Contains(declared.SourceSpan);

        foreach (var member in assertion.Actual.Descendants().OfType<IMemberReferenceOperation>())
        {
            if (MemberLookup.Obstacle(member, IsItem) is { } obstacle)
                editor.Decline(obstacle);
        }

        return (check.Subject, check.Pattern);
    }

    private static (IOperation, Pattern)? ByMembers(Assertion assertion)
    {
        if (assertion.ComparedTypes.Expected is not { } type || !HasPartsToCompare(type))
            return null;

        var same = Pattern.Of("IsEquivalentTo", new OperandPattern(assertion.Expected!));
        if (assertion.Kind == AssertionKind.SameItems)
            same = InAnyOrder(assertion.Expected!, type);

        var pattern = assertion switch
        {
            { Kind: AssertionKind.Contains, Negated: true } => Pattern.Of("HasNoItem", same),
            { Kind: AssertionKind.Contains } => Pattern.Of("HasItem", same),
            { Negated: true } => !same,
            _ => same,
        };
        return (assertion.Actual, pattern);
    }

    // InAnyOrder on the whole would free the collections inside the items too.
    private static MatcherCall InAnyOrder(IOperation expected, ITypeSymbol item) =>
        InnerTypes.MayHoldCollection(item)
            ? new("IsSequence", [new EachPattern(expected, one => Pattern.Of("IsEquivalentTo", one))], ".InAnyOrder()")
            : new("IsEquivalentTo", [new OperandPattern(expected)], ".InAnyOrder()");

    private static bool HasPartsToCompare(ITypeSymbol type) =>
        type.IsCollection() || type.IsTupleType || type.PublicState().Any();

    private static (IOperation, Pattern)? ByClock(Assertion assertion, Editor editor)
    {
        var comparison = ClockComparison.Of(assertion)!;
        var names = editor.NamesAt(comparison.Clock.Syntax);
        var pattern = comparison.IsDay ? SameDay(comparison, names) : SameInstant(comparison.Clock, names);
        return pattern is null ? null : (comparison.Value, pattern);
    }

    private static Pattern SameInstant(IOperation clock, Names names)
    {
        if (Chain.NameOf(clock) is "Now" or "UtcNow")
            return Pattern.Of("IsNow");

        // A shifted reading gets the leeway that IsNow has.
        var leeway = new CodePattern($"{names.Type("System.TimeSpan")}.FromSeconds(2)");
        return Pattern.Of("IsCloseTo", new OperandPattern(clock), leeway);
    }

    private static Pattern? SameDay(ClockComparison comparison, Names names)
    {
        var clock = comparison.Clock;
        var reading = Chain.NameOf(clock) == "Date" ? Chain.Previous(clock) : clock;
        Pattern? today = Chain.NameOf(reading) switch
        {
            "Now" or "Today" => Pattern.Of("IsToday"),
            "UtcNow" => Pattern.Of("IsToday", new CodePattern($"() => {names.Type("System.DateTimeOffset")}.UtcNow")),
            _ => null,
        };
        if (today is null)
            return null;

        // To equal a date, the value had to have no time of day.
        var isDateAlready = Chain.NameOf(comparison.Value.AsWritten()) == "Date";
        return isDateAlready ? today : today & Pattern.Of("IsDate");
    }
}
