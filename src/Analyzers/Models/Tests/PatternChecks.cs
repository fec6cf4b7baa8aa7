using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Reads <c>Expect.That</c> as a <see cref="Check"/>, by the matcher that is its whole pattern.</summary>
internal static class PatternChecks
{
    private static readonly Dictionary<string, CheckKind> Matchers = new()
    {
        ["IsNull"] = CheckKind.Null,
        ["IsNotNull"] = CheckKind.Null,
        ["IsEqualTo"] = CheckKind.Equal,
        ["IsSameAs"] = CheckKind.Same,
        ["IsEmpty"] = CheckKind.Empty,
        ["HasLength"] = CheckKind.Count,
        ["IsAtLeast"] = CheckKind.AtLeast,
        ["IsGreaterThan"] = CheckKind.GreaterThan,
        ["HasSubstring"] = CheckKind.HasText,
        ["StartsWith"] = CheckKind.HasText,
        ["EndsWith"] = CheckKind.HasText,
        ["AllItems"] = CheckKind.EveryItem,
        ["HasItemsOf"] = CheckKind.Includes,
    };

    public static Check? Read(IInvocationOperation call)
    {
        var isExpectation = call.TargetMethod.Name == "That" && IsOf("Expect", call);
        if (!isExpectation || call.ValueAt(0) is not { } actual || call.ValueAt(1) is not { } pattern)
            return null;

        return WithPattern(new Check(CheckKind.Other, call) { Subject = actual }, pattern);
    }

    private static bool IsOf(string runtimeClass, IInvocationOperation call) =>
        call.TargetMethod.ContainingType.DerivesFrom("AssertLint", runtimeClass);

    private static Check WithPattern(Check check, IOperation pattern)
    {
        if (pattern is IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } not && not.Type.IsRuntimeMatcher())
            return WithPattern(check with { Negated = !check.Negated }, not.Operand.Unwidened());

        if (pattern.ConstantValue.Value is not null)
            return check with { Kind = CheckKind.Equal, Operand = pattern };

        if (pattern is not IInvocationOperation matcher || !IsOf("Matchers", matcher))
            return check;

        var name = matcher.TargetMethod.Name;
        if (!Matchers.TryGetValue(name, out var kind))
            return check;

        // JSON's null is null to a pattern, though it is an object or a struct.
        if (kind == CheckKind.Null && check.Subject!.MayBeJson())
            return check;

        var operand = matcher.ValueAt(0);
        if (kind == CheckKind.Count && LimitOf(operand) is { } limit)
            return check with { Kind = CheckKind.CountAtLeast, Operand = limit };

        return check with
        {
            Kind = kind,
            Operand = operand,
            Negated = check.Negated ^ (name == "IsNotNull"),
        };
    }

    private static IOperation? LimitOf(IOperation? length) =>
        length is IInvocationOperation { TargetMethod.Name: "IsAtLeast" } matcher && IsOf("Matchers", matcher)
            ? matcher.ValueAt(0)
            : null;
}
