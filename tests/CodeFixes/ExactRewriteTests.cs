using System.Text.RegularExpressions;
using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.CodeFixes;

/// <summary>
/// Runs each listed method of each real library before and after the move to tests, on nulls, on sets behind an
/// interface, and with an Equals that treats its two sides alike or not.
/// </summary>
[Trait("Category", "Slow")]
public class ExactRewriteTests
{
    private const string Symmetric = "Id == other.Id && Size == other.Size";
    private const string OneSided = "Id == other.Id && Size <= other.Size";
    private const int Cases = 5 * 9;

    // Each case is one of five expected sequences with one of nine actual ones. The sets know an item by its Id alone.
    private const string Given = """
        public static class Given
        {
            public static int Case;

            public static IEnumerable<Dto> Expecteds() => (Case % 5) switch
            {
                0 => new List<Dto> { Make(1, 1), Make(2, 1) },
                1 => new List<Dto> { Make(2, 1), Make(1, 1) },
                2 => new List<Dto> { Make(1, 2), Make(1, 1) },
                3 => Set(-1, Make(1, 1), Make(2, 1)),
                _ => null,
            };

            public static IEnumerable<Dto> Actuals() => (Case / 5) switch
            {
                0 => new List<Dto> { Make(1, 1), Make(2, 1) },
                1 => new List<Dto> { Make(2, 1), Make(1, 1) },
                2 => new List<Dto> { Make(1, 2), Make(2, 1) },
                3 => new List<Dto> { Make(1, 1), Make(1, 2) },
                4 => new List<Dto> { null, Make(1, 1) },
                5 => new List<Dto>(),
                6 => Set(1, Make(1, 1), Make(2, 1)),
                7 => Set(1, Make(1, 0), Make(2, 1)),
                _ => null,
            };

            public static Dto First(IEnumerable<Dto> items) => items?.FirstOrDefault();

            public static List<Dto> Listed(IEnumerable<Dto> items) => items?.ToList();

            static Dto Make(int id, int size) => new Dto { Id = id, Size = size };

            static SortedSet<Dto> Set(int order, params Dto[] items) =>
                new(items, Comparer<Dto>.Create((x, y) => order * ((x?.Id ?? 0) - (y?.Id ?? 0))));
        }
        """;

    private static readonly string[] MoqChecks =
    [
        "var m = new Mock<IStore>(); m.Object.Save(actual); m.Verify(s => s.Save(expected))",
        "var m = new Mock<IStore>(); m.Object.SaveList(actuals); m.Verify(s => s.SaveList(expecteds))",
        "var m = new Mock<IStore>(); m.Object.SaveAll(actuals); m.Verify(s => s.SaveAll(made))",
        "var m = new Mock<IStore>(MockBehavior.Strict); m.Setup(s => s.Save(expected)); m.Object.Save(actual)",
    ];

    private static readonly string[] SubstituteChecks =
    [
        "var m = Substitute.For<IStore>(); m.Save(actual); m.Received().Save(expected)",
        "var m = Substitute.For<IStore>(); m.Save(actual); m.DidNotReceive().Save(expected)",
    ];

    private static readonly Dictionary<string, string[]> MockChecks = new()
    {
        [nameof(Library.Moq)] = MoqChecks,
        [nameof(Library.Moq421)] = MoqChecks,
        [nameof(Library.NSubstitute)] = SubstituteChecks,
        [nameof(Library.NSubstitute6)] = SubstituteChecks,
        [nameof(Library.FakeItEasy)] =
        [
            "var m = A.Fake<IStore>(); m.Save(actual); A.CallTo(() => m.Save(expected)).MustHaveHappened()",
            "var m = new Fake<IStore>(); m.FakedObject.Save(actual); "
                + "m.CallsTo(s => s.Save(expected)).MustHaveHappened()",
            "var m = A.Fake<IStore>(); m.SaveList(actuals); A.CallTo(() => m.SaveList(expecteds)).MustHaveHappened()",
            "var m = A.Fake<IStore>(); m.SaveAll(actuals); A.CallTo(() => m.SaveAll(made)).MustHaveHappened()",
        ],
    };

    public static TheoryData<string, bool> Libraries
    {
        get
        {
            var rows = new TheoryData<string, bool>();
            foreach (var name in ListedChecks.ByLibrary.Keys.Concat(MockChecks.Keys))
            {
                rows.Add(name, false);
                rows.Add(name, true);
            }

            return rows;
        }
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public async Task No_verdict_changes(string name, bool isOneSided)
    {
        var library = Library.Named(name);
        var checks = ListedChecks.ByLibrary.GetValueOrDefault(name) ?? MockChecks[name];
        var trials = checks.SelectMany(check => Declared.Variants(check, library)).ToList();
        var methods = string.Concat(trials.Select((trial, index) => trial.AsMethod($"T{index}")));
        var tests = $"{Usings}{library.Usings}\npublic class Checks\n{{\n{methods}}}\n{Given}";
        var setup = MockChecks.ContainsKey(name) ? new Setup(library, Library.Xunit2) : library;
        var before = await Sandbox.OfAsync(Production(isOneSided ? OneSided : Symmetric), tests, setup);

        var after = await before.FixAllAsync(isOneSided ? "ASL1003" : "ASL1009", MoveToTestsFix.KeepTitle);

        var verdictsBefore = await VerdictsAsync(before, trials.Count);
        var verdictsAfter = await VerdictsAsync(after, trials.Count);
        var changed = verdictsAfter.Except(verdictsBefore).GroupBy(verdict => verdict.Trial);
        var report = changed.Select(same =>
            $"{trials[same.Key]}: {string.Join(", ", same.Select(verdict => $"{verdict.Case} {verdict.Passed}"))}"
        );
        Assert.True(!changed.Any(), string.Join('\n', report));

        var left = trials.Where(
            (trial, index) => trial.IsAlwaysExact(isOneSided) && !IsRewritten(after["Tests.cs"], $"T{index}")
        );
        Assert.True(!left.Any(), "Not rewritten:\n" + string.Join('\n', left));
    }

    private static string Production(string comparison) =>
        $$"""
            {{Usings}}
            public class Dto
            {
                public int Id { get; set; }
                public int Size { get; set; }
                public override bool Equals(object obj) => obj is Dto other && {{comparison}};
                public override int GetHashCode() => Id;
            }

            public interface IStore
            {
                void Save(Dto dto);
                void SaveList(List<Dto> dtos);
                void SaveAll(IEnumerable<Dto> dtos);
            }
            """;

    private static bool IsRewritten(string source, string method)
    {
        var body = Regex.Match(source, $@" {method}\(\).*?\n}}", RegexOptions.Singleline).Value;
        return Regex.IsMatch(body, @"Expect\.That|Compare\.All|ToComparer|(Moq|Substitute|Fake)Arg\.Is");
    }

    private static async Task<List<(int Trial, int Case, bool Passed)>> VerdictsAsync(Sandbox sandbox, int trials)
    {
        var assembly = (await sandbox.LoadAsync())[^1];
        var verdicts = new List<(int, int, bool)>();
        for (var number = 0; number < Cases; number++)
        {
            assembly.GetType("Given")!.GetField("Case")!.SetValue(null, number);
            for (var trial = 0; trial < trials; trial++)
            {
                var failure = await Execution.RunAsync(assembly.GetType("Checks")!.GetMethod($"T{trial}")!);
                verdicts.Add((trial, number, failure is null));
            }
        }

        return verdicts;
    }

    /// <summary>A check, and whether each of its sequences is declared as a list or as an interface.</summary>
    private sealed record Declared(string Check, bool ExpectsList, bool GetsList)
    {
        public static IEnumerable<Declared> Variants(string check, Library library)
        {
            yield return new(check, ExpectsList: true, GetsList: true);

            // These take the ICollection without an item type, or a list.
            var isCollectionAssertOfMSTest = library.Package == Library.MSTest2.Package && check.StartsWith('C');
            var isClassicContains =
                library.Package == "NUnit" && check.EndsWith("Contains(expected, actuals)", StringComparison.Ordinal);
            if (
                isCollectionAssertOfMSTest
                || isClassicContains
                || Regex.IsMatch(check, "SaveList")
                || !Regex.IsMatch(check, "actuals")
            )
                yield break;

            yield return new(check, ExpectsList: true, GetsList: false);
            if (Regex.IsMatch(check, "expecteds"))
                yield return new(check, ExpectsList: false, GetsList: false);
        }

        /// <summary>On lists, only a pairing or a null in place of expected can stand in a rewrite's way.</summary>
        public bool IsAlwaysExact(bool isOneSided)
        {
            var pairsItems = Regex.IsMatch(Check, @"Equivalent(To)?\(expecteds|ignoreOrder");
            var isNegatedOnLists = Regex.IsMatch(Check, @"Not.*\(expecteds");
            return ExpectsList && GetsList && !isNegatedOnLists && !(pairsItems && isOneSided);
        }

        public string AsMethod(string name) =>
            $$"""
                public {{(Check.StartsWith("await", StringComparison.Ordinal) ? "async Task" : "void")}} {{name}}()
                {
                    var expected = Given.First(Given.Expecteds());
                    var actual = Given.First(Given.Actuals());
                    var expecteds = {{(ExpectsList ? "Given.Listed(Given.Expecteds())" : "Given.Expecteds()")}};
                    var actuals = {{(GetsList ? "Given.Listed(Given.Actuals())" : "Given.Actuals()")}};
                    var made = new List<Dto>(Given.Expecteds() ?? []);
                    {{Check}};
                }

                """;
    }
}
