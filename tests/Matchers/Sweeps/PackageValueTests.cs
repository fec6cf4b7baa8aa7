using MongoDB.Bson;
using NodaTime;
using static AssertLint.Tests.Runtime.Row;

namespace AssertLint.Tests.Runtime.Sweeps;

/// <summary>The ids, options, quantities, dates and results of popular packages.</summary>
[Trait("Category", "Slow")]
public class PackageValueTests
{
    private static readonly Dictionary<string, Func<int, object>> Makers = new()
    {
        ["ObjectId"] = n => new ObjectId($"65000000000000000000000{n}"),
        ["Decimal128"] = n => new Decimal128(n),
        ["BsonDocument"] = n => new BsonDocument
        {
            { "a", n },
            {
                "b",
                new BsonArray { "c", 1.5 }
            },
        },
        ["Ulid"] = n => Ulid.Parse($"01ARZ3NDEKTSV4RRFFQ69G5FA{n}", null),
        ["SemVersion"] = n => Semver.SemVersion.Parse($"1.0.0-rc.{n}"),
        ["Instant"] = n => Instant.FromUnixTimeTicks(n),
        ["Duration"] = n => Duration.FromNanoseconds((long)n),
        ["LocalDate"] = n => new LocalDate(2024, 1, n),
        ["LocalDateTime"] = n => new LocalDateTime(2024, 1, 1, 0, n),
        ["OffsetDateTime"] = n => Instant.MinValue.Plus(Duration.FromDays(9)).WithOffset(Offset.FromHours(n)),
        ["ZonedDateTime"] = n => Instant.FromUnixTimeTicks(n).InZone(DateTimeZoneProviders.Tzdb["Europe/Oslo"]),
        ["Period"] = n => Period.FromMonths(n),
        ["Interval"] = n => new Interval(Instant.FromUnixTimeTicks(n), null),
        ["Length"] = n => UnitsNet.Length.FromMeters(n),
        ["Optional's Option"] = n => Optional.Option.Some(n),
        ["Optional's Option with an error"] = n => Optional.Option.None<int, string>($"{n}"),
        ["LanguageExt's Option"] = n => LanguageExt.Prelude.Some(n),
        ["Either on the left"] = n => LanguageExt.Prelude.Left<string, int>($"{n}"),
        ["Either on the right"] = n => LanguageExt.Prelude.Right<string, int>(n),
        ["LanguageExt's Map"] = n => LanguageExt.Prelude.Map(("a", n)),
        ["Maybe"] = n => CSharpFunctionalExtensions.Maybe.From(n),
        ["successful Result"] = n => CSharpFunctionalExtensions.Result.Success(n),
        ["failed Result"] = n => CSharpFunctionalExtensions.Result.Failure<int>($"{n}"),
        ["FluentResults' Result"] = n => FluentResults.Result.Fail<int>($"{n}"),
        ["ErrorOr with a value"] = n => (ErrorOr.ErrorOr<int>)n,
        ["ErrorOr with an error"] = n => (ErrorOr.ErrorOr<int>)ErrorOr.Error.NotFound($"{n}"),
        ["OneOf"] = n => OneOf.OneOf<int, string>.FromT1($"{n}"),
    };

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_value_matches_its_copy_and_no_other(string kind)
    {
        var make = Makers[kind];
        HoldAmongMany(Yes(make(1), make(1)), No(make(1), make(2)), No(make(2), make(1)));
    }
}
