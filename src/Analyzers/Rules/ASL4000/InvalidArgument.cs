using System.Globalization;
using System.Text.RegularExpressions;
using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Texts;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL4000;

/// <summary>ASL4004: a constant that the matcher will refuse when the test runs.</summary>
internal sealed class InvalidArgument() : Rule<RuntimeCall>(RuleCatalog.InvalidArgument)
{
    public override IEnumerable<Diagnostic> Check(RuntimeCall use)
    {
        if (RefusalOf(use.Call) is not { } refusal || ExpectedFailure.Surrounds(use.Call))
            return [];

        return [Report(refusal.Argument ?? use.Call, use.Method.Name, refusal.Reason)];
    }

    private static Refusal? RefusalOf(IInvocationOperation call)
    {
        var first = call.ValueAt(0);
        var second = call.ValueAt(1);
        return call.TargetMethod.Name switch
        {
            "IsString" when IsBadRegex(first, second) => new(first, "this is not a valid regular expression"),
            "IsJsonEquivalentTo" when JsonErrorIn(first) is { } at => new(
                first,
                $"this is not JSON from index {at} on"
            ),
            "IsBetween" when NumberOf(first) > NumberOf(second) => new(first, "min is above max"),
            "IsApproximately" or "Within" when NumberOf(second) < 0 => new(second, "the delta is negative"),
            "HasLength" when NumberOf(first) < 0 => new(first, "no length is negative"),
            "IsUuid" when NumberOf(first) is < 1 or > 8 => new(first, "a UUID has a version from 1 to 8"),
            "IsIPAddress" or "IsIPNetwork" when IsBadIPVersion(first) => new(first, "an IP version is 4 or 6"),
            "As" when !TypedPatterns.Surround(call) => new(null, "it is not inside HasMembers(() => new T { ... })"),
            var name when NeedsItems(name) && call.ListAt(0) is [] => new(null, "its list is empty"),
            _ => null,
        };
    }

    private static bool NeedsItems(string method) =>
        method is "IsOneOf" or "HasItems" or "HasKeys" or "Only" or "Ignore" or "IgnoreWhenExpectedNull";

    private static bool IsBadRegex(IOperation? pattern, IOperation? options)
    {
        if (pattern?.ConstantValue.Value is not string regex)
            return false;

        // Options that are not known may change the syntax.
        if (options is { ConstantValue.HasValue: false })
            return false;

        return !RegexSyntax.IsValid(regex, (RegexOptions)(options?.ConstantValue.Value ?? 0));
    }

    private static bool IsBadIPVersion(IOperation? version) => NumberOf(version) is not (null or 4 or 6);

    private static int? JsonErrorIn(IOperation? text) =>
        text?.ConstantValue.Value is string json ? JsonText.Read(json).ErrorIndex : null;

    private static double? NumberOf(IOperation? value) =>
        value is { ConstantValue.Value: { } number } && value.Type.Kind().IsAny(ValueKind.Number)
            ? Convert.ToDouble(number, CultureInfo.InvariantCulture)
            : null;

    /// <summary>Why the matcher throws, and the argument that is to blame if one is written.</summary>
    private sealed record Refusal(IOperation? Argument, string Reason);
}
