using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5007: an assertion holds whatever the code under test does.</summary>
internal sealed class AlwaysTrue() : Rule<Assertion>(RuleCatalog.AlwaysTrue)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var check = assertion.Meaning;
        var isUnlistedNegation = check is { Kind: AssertionKind.Other, Negated: true };
        var misreading = isUnlistedNegation ? check.Library.WhyEmptyPasses(check.Call) : null;
        if ((misreading ?? WhyItHolds(check, check.Actual)) is not { } reason)
            return [];

        // The rest of a chain may need this link, and a test of an assertion gives it what it likes.
        if (check.IsChained || ExpectedFailure.Surrounds(check.Call))
            return [];

        return [Report(check.Call, reason, misreading is null ? "checks nothing" : "passes on an empty value")];
    }

    private static string? WhyItHolds(Assertion check, IOperation subject) =>
        (check.Kind, check.Negated) switch
        {
            (AssertionKind.Null, true) => WhyNotNull(subject),
            (AssertionKind.Null, false) when subject.AsWritten() is ILiteralOperation => "Null is null",
            (AssertionKind.Same, true) when IsValue(subject) || IsValue(check.Expected) =>
                "A value is copied into a new box, which is the same as no other object",
            (AssertionKind.True, false) when Tautology.Holds(subject) => "One of the alternatives is always true",
            (AssertionKind.Equal, false) when check.Expected is { } expected => WhyEqual(subject, expected, check),
            _ => Tautology.WhyWithin(check),
        };

    private static string? WhyNotNull(IOperation subject)
    {
        if (SureValue.UnawaitedCall(subject) is { } call && !IsAboutTheTask(call))
            return $"The task of '{call.TargetMethod.Name}' is not awaited, and is there whatever its outcome";
        if (SureValue.IsUncalledFunction(subject))
            return "The function is never called, and is there whatever it would do";

        return SureValue.UnreadQuery(subject) is null ? null : "A query is not null even when it finds nothing";
    }

    // A test of a proxy, of a default or of a lookup may want to know just that there is a task.
    private static bool IsAboutTheTask(IInvocationOperation call) =>
        QuestionNames.LooksUpTask(call.TargetMethod)
        || (TestBody.Around(call) is { } test && StatedIntent.IsAboutTheTask(test.Method.Name));

    private static bool IsValue(IOperation? operand) => operand?.Type?.CanHoldNull() == false;

    private static string? WhyEqual(IOperation actual, IOperation expected, Assertion assertion)
    {
        // A comparer may be the code under test.
        if (assertion is { Comparer: not null } or { HasOptions: true })
            return null;

        // In 'AreEqual(98,6, result)' a decimal comma has made two numbers of one.
        if (assertion.Tolerance is { } tolerance && IsSplitNumber(expected, actual) && !IsConstant(tolerance))
            return "The comma makes two numbers of one, and the result is taken for their tolerance";

        if (ConstantOf(actual) is not { } left || ConstantOf(expected) is not { } right)
            return null;
        if (!Equals(left.ConstantValue.Value, right.ConstantValue.Value))
            return null;

        var areOneConstant =
            (Tautology.IsSpelledOut(left) && Tautology.IsSpelledOut(right)) || left.IsSameValueAs(right);
        return areOneConstant ? "Both sides are the same constant" : null;
    }

    private static bool IsSplitNumber(IOperation whole, IOperation fraction) =>
        whole.AsWritten().ConstantValue.Value is int
        && Tautology.IsSpelledOut(whole.AsWritten())
        && fraction.AsWritten() is ILiteralOperation { ConstantValue.Value: int }
        && whole.Syntax.Span.End + ",".Length == fraction.Syntax.SpanStart;

    private static bool IsConstant(IOperation value) => value.AsWritten().ConstantValue.HasValue;

    private static IOperation? ConstantOf(IOperation operand)
    {
        var value = operand.ConstantValue.HasValue ? operand : SureValue.WithoutName(operand);
        return value.ConstantValue.Value is null ? null : value;
    }
}
