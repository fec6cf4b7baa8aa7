using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.CodeFixes.Expectations.Native.NativeValues;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>Tells the asserted conditions that a library can say in its own words, with the same verdict.</summary>
internal static class NativeConditions
{
    public static Assertion? Of(Assertion assertion)
    {
        if (HandRolledCheck.Of(assertion) is not { Subject: var subject })
            return null;

        // A null text made the condition throw, and the libraries' negations let it pass.
        var meaning = assertion.Meaning;
        if (meaning.Negated && meaning.Kind is not (Empty or AnyItem))
            return null;

        return meaning.IsLimit || meaning.Terms is [_, _] ? OfLimits(meaning, subject) : OfSearch(meaning);
    }

    /// <summary>The assertion, if it searches a text or a collection as any library would.</summary>
    public static Assertion? OfSearch(Assertion search)
    {
        var type = search.Actual.AsWritten().Type;
        var isAlike = search.Kind switch
        {
            MatchesRegex => type?.SpecialType == SpecialType.System_String,
            _ when search.SeeksText => !search.HasOptions && IsSameType(search.Expected!.OwnType(), type),
            Contains => type!.ItemType() is { } item
                && HasOneEquality(item.WithoutNullable())
                && Fits(search.Expected!, item),

            // A cast around a lambda names a type that the libraries do not take.
            Empty or AnyItem or EveryItem => type?.IsReferenceType == true && search.Expected?.IsImplicit != false,
            _ => false,
        };
        return isAlike ? search : null;
    }

    /// <summary>Null unless <c>CompareTo</c>, in the type of actual, orders the values as the operators did.</summary>
    private static Assertion? OfLimits(Assertion meaning, IOperation subject)
    {
        Condition[] limits = meaning.IsLimit ? [meaning] : [.. meaning.Terms];
        if (subject.OwnType() is not { } type || !limits.All(limit => IsPlainLimit(limit, subject, type)))
            return null;

        // CompareTo puts a NaN below every number, so only a lower limit fails it, as every operator does.
        var failsOnNaN =
            limits.Any(limit => limit.Kind is GreaterThan or AtLeast)
            && limits.All(limit => IsConstantButNotNaN(limit.Expected!));
        if (!(IsFloatingPoint(type) ? failsOnNaN : HasOneEquality(type)))
            return null;

        // Some libraries refuse a range of one value.
        if (meaning.IsRange && limits[0].ConstantLimit == limits[1].ConstantLimit)
            return null;

        return meaning with
        {
            Kind = meaning.IsRange ? InRange : limits[0].Kind,
            Actual = subject,
            Expected = limits[0].Expected,
        };
    }

    private static bool IsPlainLimit(Condition limit, IOperation subject, ITypeSymbol type)
    {
        var actual = limit.Actual.AsWritten();
        return limit is { IsLimit: true, Negated: false }
            && (actual == subject || actual.IsSameValueAs(subject))
            && Fits(limit.Expected!, type);
    }
}
