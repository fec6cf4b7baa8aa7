using AssertLint.CodeFixes.Fixes.MoveToTests;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>A loop over all items is read as rules. One that checks less is carried over as it is.</summary>
public class LoopTests
{
    [Fact]
    public Task A_zip_over_equal_counts_is_read_as_rules() =>
        BecomesRules(
            """
            return Rows.Count == o.Rows.Count && Rows.Zip(o.Rows).All(p => p.First.SequenceEqual(p.Second));
            """
        );

    [Fact]
    public Task A_search_that_finds_no_difference_is_read_as_rules() =>
        BecomesRules(
            """
            return Rows.Count == o.Rows.Count && !Rows.Where((row, i) => !row.SequenceEqual(o.Rows[i])).Any();
            """
        );

    [Fact]
    public Task A_range_over_all_indexes_is_read_as_rules() =>
        BecomesRules(
            """
            return Rows.Count == o.Rows.Count
                && Enumerable.Range(0, Rows.Count).All(i => Rows[i].SequenceEqual(o.Rows[i]));
            """
        );

    [Fact]
    public Task A_foreach_over_a_zip_is_read_as_rules() =>
        BecomesRules(
            """
            if (Rows.Count != o.Rows.Count)
                return false;
            foreach (var (a, b) in Rows.Zip(o.Rows))
            {
                if (!a.SequenceEqual(b))
                    return false;
            }
            return true;
            """
        );

    [Fact]
    public Task Nested_for_loops_are_read_as_rules() =>
        BecomesRules(
            """
            if (Rows.Count != o.Rows.Count)
                return false;
            for (var i = 0; i < Rows.Count; i++)
            {
                if (Rows[i].Length != o.Rows[i].Length)
                    return false;
                for (var j = 0; j < Rows[i].Length; j++)
                    if (Rows[i][j] != o.Rows[i][j])
                        return false;
            }
            return true;
            """
        );

    [Fact]
    public Task A_lookup_of_each_key_is_read_as_rules() =>
        BecomesRules(
            """
            if (Map.Count != o.Map.Count)
                return false;
            foreach (var e in Map)
                if (!o.Map.TryGetValue(e.Key, out var v) || v != e.Value)
                    return false;
            return true;
            """
        );

    [Fact]
    public Task A_loop_over_reflection_is_read_as_rules() =>
        BecomesRules(
            """
            foreach (var p in GetType().GetProperties())
            {
                if (!Equals(p.GetValue(this), p.GetValue(o)))
                    return false;
            }
            return true;
            """
        );

    [Fact]
    public Task A_loop_that_ends_at_the_first_equal_item_is_carried_over() =>
        IsCarriedOver(
            """
            for (var i = 0; i < Tags.Count; i++)
                if (Tags[i] == o.Tags[i])
                    return Tags.Count == o.Tags.Count;
            return false;
            """
        );

    [Fact]
    public Task A_loop_in_which_only_the_last_item_counts_is_carried_over() =>
        IsCarriedOver(
            """
            var same = true;
            for (var i = 0; i < Tags.Count; i++)
                same = Tags[i] == o.Tags[i];
            return same && Tags.Count == o.Tags.Count;
            """
        );

    [Fact]
    public Task A_zip_without_a_test_of_the_counts_is_carried_over() =>
        IsCarriedOver("return Tags.Zip(o.Tags).All(p => p.First == p.Second);");

    [Fact]
    public Task A_search_for_any_equal_item_is_carried_over() =>
        IsCarriedOver("return Tags.Count == o.Tags.Count && Tags.Zip(o.Tags).Any(p => p.First == p.Second);");

    private static async Task BecomesRules(string loop)
    {
        const string Collections = """
            public List<int[]> Rows { get; set; }
            public Dictionary<int, int> Map { get; set; }
            """;

        var after = await MoveAsync(DtoWhoseEqualsEndsIn(loop, Collections));

        Verify.Lacks("Using", after["Tests.cs"]);
    }

    private static async Task IsCarriedOver(string loop)
    {
        // Some of these loops see only a part of the list, and ASL1012 would take the place of ASL1009.
        var setup = new Setup(Library.Xunit2) { Config = "dotnet_diagnostic.ASL1012.severity = none" };
        var tests = Test(Library.Xunit2, "Assert.Equal(new Dto { X = 1 }, new Dto());");
        var before = await Sandbox.OfAsync(DtoWhoseEqualsEndsIn(loop), tests, setup);

        var after = await before.FixFirstAsync("ASL1009", MoveToTestsFix.RetireTitle);

        Verify.Holds(".Using(", after["Tests.cs"]);
    }

    private static string DtoWhoseEqualsEndsIn(string loop, string members = "") =>
        Dto(
            $$"""
            {{members}}
            {{Hash}}
            public override bool Equals(object obj)
            {
                if (obj is not Dto o || X != o.X)
                    return false;
                {{Indent(loop, levels: 1)}}
            }
            """
        );
}
