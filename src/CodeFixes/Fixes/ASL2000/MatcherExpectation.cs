using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>Writes an assertion that asks a matcher through <c>==</c> or Equals as <c>Expect.That</c>.</summary>
internal static class MatcherExpectation
{
    public static void Write(Assertion? assertion, Editor editor)
    {
        var inner = assertion?.Hidden ?? assertion;
        if (inner is not { Kind: AssertionKind.Equal, Expected: { } expected, Actual: var actual })
        {
            editor.Decline("the comparison is only a part of what is asserted");
            return;
        }

        var matcherIsExpected = expected.Type.IsRuntimeMatcher();
        var (matcher, value) = matcherIsExpected ? (expected, actual) : (actual, expected);

        // In 'Assert.Equal(true, x == matcher)' the diagnostic is about one operand, and neither one is a matcher.
        if (!matcher.Type.IsRuntimeMatcher())
        {
            editor.Decline("the comparison is only a part of what is asserted");
            return;
        }

        if (assertion!.Hidden is null && !AlwaysAsksMatcher(assertion, matcherIsExpected, value))
            editor.Plan.Doubt = "the library may never have asked the matcher, so the verdict may change";

        var pattern = new OperandPattern(matcher);
        if (!inner.Negated)
        {
            editor.Replace(assertion, value, pattern);
            return;
        }

        var matcherIsFirst = matcher.Syntax.SpanStart < value.Syntax.SpanStart;
        if (matcherIsFirst && !matcher.IsUntouchedBy(value) && !value.IsUntouchedBy(matcher))
            editor.Decline("the matcher would be made after the value, and no longer before it");

        var negation = "!" + NewCode.Tight(matcher.Syntax);
        editor.Replace(assertion, value, pattern, operand => operand == matcher ? negation : null);
    }

    // A library decides about null and about collections by itself, and may ask only the other side.
    private static bool AlwaysAsksMatcher(Assertion assertion, bool matcherIsExpected, IOperation value)
    {
        var asksItsSide = matcherIsExpected ? EqualitySemantics.AsksExpected : EqualitySemantics.AsksActual;
        return assertion.Semantics.Has(asksItsSide)
            && value.Type is { } type
            && type.IsPlainValue()
            && !type.CanHoldNull();
    }
}
