using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Reads <c>Expect.That</c> as a <see cref="Assertion"/>, by the matcher that is its whole pattern.</summary>
internal static class PatternChecks
{
    private static readonly Dictionary<string, AssertionKind> Matchers = new()
    {
        ["IsNull"] = AssertionKind.Null,
        ["IsNotNull"] = AssertionKind.Null,
        ["IsEqualTo"] = AssertionKind.Equal,
        ["IsSameAs"] = AssertionKind.Same,
        ["IsEmpty"] = AssertionKind.Empty,
        ["HasLength"] = AssertionKind.Count,
        ["IsAtLeast"] = AssertionKind.AtLeast,
        ["IsGreaterThan"] = AssertionKind.GreaterThan,
        ["HasSubstring"] = AssertionKind.HasSubstring,
        ["StartsWith"] = AssertionKind.StartsWith,
        ["EndsWith"] = AssertionKind.EndsWith,
        ["AllItems"] = AssertionKind.EveryItem,
        ["HasItemsOf"] = AssertionKind.Includes,
    };

    public static Assertion? Read(IInvocationOperation call)
    {
        var isExpectation = call.TargetMethod.Name == "That" && IsOf("Expect", call);
        if (!isExpectation || call.ValueAt(0) is not { } actual || call.ValueAt(1) is not { } pattern)
            return null;

        var expectation = NoLibrary.AssertionAt(call) with { Actual = actual, Message = call.ValueAt(2) };
        return expectation with { Inner = WithPattern(expectation, pattern) };
    }

    private static bool IsOf(string runtimeClass, IInvocationOperation call) =>
        call.TargetMethod.ContainingType.DerivesFrom("AssertLint", runtimeClass);

    private static Assertion WithPattern(Assertion check, IOperation pattern)
    {
        if (pattern is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not && not.Type.IsRuntimeMatcher())
            return WithPattern(check with { Negated = !check.Negated }, not.Operand.Unwidened());

        if (pattern.ConstantValue.Value is not null)
            return check with { Kind = AssertionKind.Equal, Expected = pattern };

        if (pattern is not IInvocationOperation matcher || !IsOf("Matchers", matcher))
            return check;

        var name = matcher.TargetMethod.Name;
        if (!Matchers.TryGetValue(name, out var kind))
            return check;

        // JSON's null is null to a pattern, though it is an object or a struct.
        if (kind == AssertionKind.Null && check.Actual.MayBeJson())
            return check;

        var operand = matcher.ValueAt(0);
        if (kind == AssertionKind.Count && LimitOf(operand) is { } limit)
            return check with { Kind = AssertionKind.CountAtLeast, Expected = limit };

        return check with
        {
            Kind = kind,
            Expected = operand,
            Negated = check.Negated ^ (name == "IsNotNull"),
        };
    }

    private static IOperation? LimitOf(IOperation? length) =>
        length is IInvocationOperation { TargetMethod.Name: "IsAtLeast" } matcher && IsOf("Matchers", matcher)
            ? matcher.ValueAt(0)
            : null;
}
