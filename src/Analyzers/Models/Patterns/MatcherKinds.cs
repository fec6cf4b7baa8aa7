using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Patterns.ValueKind;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>The kinds of value that each matcher can accept.</summary>
internal static class MatcherKinds
{
    /// <summary>The kinds, and words for them. The kinds are null where any value may match.</summary>
    public static (ValueKind? Kinds, string Words) Of(IInvocationOperation call) =>
        call.TargetMethod.Name switch
        {
            "IsNumber"
            or "IsPositive"
            or "IsNegative"
            or "IsNonNegative"
            or "IsNonPositive"
            or "IsFinite"
            or "IsUnixSeconds"
            or "IsUnixMilliseconds" => (Number, "numbers"),
            "IsInteger" => (Integer, "integer types"),
            "IsFloatingPoint" or "IsNaN" or "IsInfinity" => (Fraction, "floating-point types"),
            "IsLessThan"
            or "IsAtMost"
            or "IsGreaterThan"
            or "IsAtLeast"
            or "IsBetween"
            or "IsApproximately"
            or "IsCloseTo" => LikeLimit(call.ValueAt(0)?.Type.Kind()),
            "IsString"
            or "IsUpperCase"
            or "IsLowerCase"
            or "StartsWith"
            or "EndsWith"
            or "HasSubstring"
            or "IsIsoDateTime"
            or "IsFormattedDateTime"
            or "IsIPNetwork" => (ValueKind.String, "strings"),
            "IsJson" or "IsJsonEquivalentTo" or "IsHash" or "IsIPAddress" => (
                ValueKind.String | Collection,
                "strings and bytes"
            ),
            "IsBytes" or "IsUtf8" => (Collection, "bytes"),
            "IsDateTime" or "IsNow" or "IsUtc" or "HasOffset" => (Moment, "DateTime and DateTimeOffset"),
            "IsDate" or "IsToday" => (Moment | DateOnly, "dates"),
            "IsUuid" => (ValueKind.Guid | ValueKind.String, "Guids and strings"),
            "IsUrl" => (ValueKind.Uri | ValueKind.String, "Uris and strings"),
            "IsEmpty" or "HasLength" => (ValueKind.String | Collection | ValueKind.Tuple, "strings and collections"),
            "IsSequence"
            or "HasFirstItems"
            or "HasItems"
            or "HasItemsOf"
            or "HasItem"
            or "HasNoItem"
            or "HasItemAt"
            or "HasUniqueItems"
            or "IsSorted"
            or "IsSortedBy"
            or "AllItems" => (Collection | ValueKind.Tuple, "collections"),
            "IsEnum" => (
                call.TargetMethod.IsGenericMethod ? ValueKind.Enum | Integer | ValueKind.String : ValueKind.Enum,
                "enums"
            ),
            _ => (null, ""),
        };

    private static (ValueKind?, string) LikeLimit(ValueKind? limit) =>
        limit switch
        {
            Integer or Fraction => (Number, "numbers here"),
            ValueKind.DateTime or ValueKind.DateTimeOffset => (Moment, "DateTime and DateTimeOffset here"),
            ValueKind.String or ValueKind.TimeSpan or DateOnly or TimeOnly or Character or ValueKind.Enum => (
                limit,
                $"{limit} values here"
            ),
            _ => (null, ""),
        };
}
