using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Moves each Equals to tests that are written as statements, and runs those before and after.</summary>
internal static class Retiring
{
    public const string Item = """
        public class Item
        {
            public string Sku { get; set; }
            public int Qty { get; set; }
            public override bool Equals(object obj) => obj is Item other && Sku == other.Sku && Qty == other.Qty;
            public override int GetHashCode() => Qty;
            public static Item Of(string sku) => new Item { Sku = sku, Qty = 1 };
        }

        """;

    /// <summary>Fails unless the tests pass and fail as they are said to, both before the move and after it.</summary>
    public static async Task<Sandbox> KeepsVerdictsAsync(
        string production,
        string[] passing,
        string[] failing,
        string members = "",
        Library? library = null
    )
    {
        var tests = passing
            .Select((body, index) => (Name: $"Passes{index}", Body: body))
            .Concat(failing.Select((body, index) => (Name: $"Fails{index}", Body: body)))
            .ToList();
        var source = TestClass(
            library ?? Library.Xunit2,
            tests.Select(test => "[Xunit.Fact]\n" + TestMethod(test.Name, test.Body)).Append(members)
        );
        Setup setup = library is null ? Library.Xunit2 : new Setup(library, Library.Xunit2);
        var before = await Sandbox.OfAsync(Usings + production, source, setup);

        var after = await MoveAsync(before);

        var wanted = tests.ToDictionary(test => test.Name, test => test.Name.StartsWith('P'));
        Assert.Equal(wanted, await before.VerdictsAsync());
        var changed = (await after.VerdictsAsync()).Except(wanted).Select(verdict => verdict.Key).ToList();
        Assert.True(changed.Count == 0, $"{string.Join(", ", changed)} changed in:\n{after["Tests.cs"]}");
        return after;
    }

    /// <summary>Only the rewrites are under test, so no doubt about other code keeps an Equals.</summary>
    public static async Task<Sandbox> MoveAsync(Sandbox before, bool mayAddFiles = false)
    {
        var production = before.ProjectNamed("Lib");
        var findings = (await Candidate.InAsync(production, default)).Select(candidate => new Finding(
            production.GetDocument(candidate.Location.SourceTree)!,
            candidate.AsDiagnostic(isNamed: true)
        ));
        var sources = new Sources(before.Solution, default) { IsUnsafe = true, MayAddFiles = _ => mayAddFiles };
        var plans = await new MoveToTestsFix().PlanAllAsync(sources, findings, MoveToTestsFix.RetireTitle);

        var after = new Sandbox((await FixResult.ApplyAsync(before.Solution, plans, default)).Solution);
        await after.AssertNoWorseThanAsync(before);
        return after;
    }

    public static void AssertEqualsIsGone(Sandbox after) => Verify.Lacks("override bool Equals", after["Lib.cs"]);

    public static void AssertEqualsStays(Sandbox after) => Verify.Holds("override bool Equals", after["Lib.cs"]);
}
