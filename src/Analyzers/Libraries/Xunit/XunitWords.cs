using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.NativeKind;

namespace AssertLint.Analyzers.Libraries.Xunit;

/// <summary>How xunit says a <see cref="NativeCheck"/>, in a form that its own analyzers do not warn of.</summary>
internal static class XunitWords
{
    public static IEnumerable<string> For(NativeCheck check)
    {
        // Only True and False take a message.
        if (check.HasMessage || check.And is not null)
            return [];

        return Calls(check).Select(call => "$[Xunit.Assert]." + call);
    }

    private static string[] Calls(NativeCheck check)
    {
        // Left alone, it compares texts by the current culture.
        var comparison = check.IsOrdinal ? "$[System.StringComparison].Ordinal" : "$1";
        return check.Kind switch
        {
            Equal or NotEqual when check.Constant is bool wanted => OfBool(check, wanted),
            Equal when check.Constant is 0 or 1 && IsCount(check.Actual) => OfCount(check),
            NotEqual when check.Constant is 0 && IsCount(check.Actual) => OfCount(check),

            // Version 2 lets CompareTo decide about the texts in a list, and so the current culture.
            SequenceEqual when check.Actual.Type!.ItemType()!.SpecialType == SpecialType.System_String => [],
            Equal or SequenceEqual => InEitherOrder("Equal"),
            NotEqual => InEitherOrder("NotEqual"),
            Same => InEitherOrder("Same"),
            NotSame => InEitherOrder("NotSame"),
            InRange => ["InRange($actual, $0, $1)"],
            CloseInTime => ["Equal($0, $actual, $[System.TimeSpan].FromSeconds(2))"],
            HasSubstring => [$"Contains($0, $actual, {comparison})"],
            StartsWith => [$"StartsWith($0, $actual, {comparison})"],
            EndsWith => [$"EndsWith($0, $actual, {comparison})"],
            MatchesRegex => ["Matches($0, $actual)"],

            // xUnit2029 and xUnit2030.
            Empty or NotEmpty when Chain.NameOf(check.Actual) == nameof(Enumerable.Where) => [],
            Empty => ["Empty($actual)"],
            NotEmpty => ["NotEmpty($actual)"],
            AnyItem => ["Contains($actual, $0)"],
            NoItem => ["DoesNotContain($actual, $0)"],
            _ => [],
        };
    }

    private static string[] InEitherOrder(string method) =>
        [$"{method}($0, $actual)", $"{method}(actual: $actual, expected: $0)"];

    // xUnit2004. A null is unequal to both constants, and fails both True and False.
    private static string[] OfBool(NativeCheck check, bool constant)
    {
        if (check.Kind == NotEqual && check.Actual.Type!.CanHoldNull())
            return [];

        var mustHold = constant == (check.Kind == Equal);
        return [mustHold ? "True($actual)" : "False($actual)"];
    }

    private static bool IsCount(IOperation value) =>
        Chain.NameOf(value) is "Count" or "Length"
        && value is not IInvocationOperation { Arguments.Length: > 1 }
        && Chain.Previous(value)?.AsWritten().Type?.IsCollection() == true;

    // xUnit2013. These read the items, and only a class of the platform is known to have as many as it counts.
    private static string[] OfCount(NativeCheck check)
    {
        var type = Chain.Previous(check.Actual)!.AsWritten().Type!;
        var countsItsItems = type is IArrayTypeSymbol || (type.TypeKind == TypeKind.Class && type.IsPlatformType());
        if (!countsItsItems)
            return [];

        if (check.Kind == NotEqual)
            return ["NotEmpty($owner)"];

        return [check.Constant is 0 ? "Empty($owner)" : "Single($owner)"];
    }
}
