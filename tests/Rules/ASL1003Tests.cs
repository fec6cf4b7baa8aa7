namespace AssertLint.Tests.Rules;

/// <summary>Equals hides a tolerance.</summary>
public class ASL1003Tests() : RuleTests("ASL1003")
{
    [Fact]
    public Task Flags_a_distance_below_a_limit() =>
        Flags(
            Equality("[|Math.Abs(Size - o.Size) < 0.01|]"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_negated_test_with_the_limit_on_the_left() =>
        Flags(
            Equality("!([|1e-9 < Math.Abs(o.Size - Size)|])"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_threshold() =>
        Flags(
            Equality("[|X <= o.X|]"),
            "Equals compares 'X' against a threshold, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_tolerance_in_a_helper() =>
        Flags(
            Equality(
                "[|Near(Size, o.Size)|]",
                """
                static bool Near(double a, double b) => Math.Abs(a - b) <= Epsilon;

                const double Epsilon = 1e-10;
                """
            ),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_tolerance_that_Equals_hands_to_an_overload() =>
        Flags(
            Equality("[|Equals(o, 0.1)|]", "public bool Equals(Dto o, double e) => Math.Abs(Size - o.Size) < e;"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_tolerance_on_a_time() =>
        Flags(
            Equality("[|Math.Abs((At - o.At).TotalSeconds) < 1|]", "public DateTime At { get; set; }"),
            "Equals compares 'At' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_tolerance_on_each_item() =>
        Flags(
            Equality(
                """
                Tags.Count == o.Tags.Count && Tags.Zip(o.Tags, (a, b) => [|Math.Abs(a - b) < 3|]).All(ok => ok)
                """
            ),
            "Equals compares 'Tags' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_difference_between_two_constants() =>
        Flags(
            Equality("[|Size - o.Size < 0.01|] && Size - o.Size > -0.01"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_difference_within_a_limit_that_a_field_holds() =>
        Flags(
            Equality("[|Size - o.Size >= -Limit|] && Size - o.Size <= Limit", "static readonly double Limit = 0.1;"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_value_inside_a_band_around_the_other() =>
        Flags(
            Equality("[|Size > o.Size - 0.01|] && o.Size + 0.01 > Size"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_value_that_is_not_outside_a_band_around_the_other() =>
        Flags(
            Equality("!([|Size < o.Size - 0.01|] || Size > o.Size + 0.01)"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_a_tolerance_in_a_relational_pattern() =>
        Flags(
            Equality("[|Math.Abs(Size - o.Size) is < 0.1|]"),
            "Equals compares 'Size' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public async Task A_defect_in_another_part_of_a_class_is_shown_at_the_call()
    {
        const string Caller = """
            partial class P
            {
                public double V;

                public override bool Equals(object obj) => obj is P o && Near(o);
            }
            """;
        const string Helper = """
            partial class P
            {
                bool Near(P o) => System.Math.Abs(V - o.V) < 0.1;
            }
            """;
        var sandbox = await Sandbox.Empty.AddAsync("Lib", null, [], ("A.cs", Caller), ("B.cs", Helper));

        var found = Assert.Single(await sandbox.DiagnosticsAsync("ASL1003"));

        Assert.Equal("/A.cs", found.Location.SourceTree!.FilePath);
        Assert.Equal("Near(o)", found.Code());
    }

    [Theory]
    [InlineData("[|Math.Abs(Size - o.Size) + Math.Abs(X - o.X) < 0.1|]")]
    [InlineData("[|(Size - o.Size) * (Size - o.Size) + (X - o.X) * (X - o.X) < 0.1|]")]
    [InlineData("[|Math.Sqrt(Math.Pow(Size - o.Size, 2) + Math.Pow(X - o.X, 2)) <= 0.1|]")]
    [InlineData("!([|Math.Max(Math.Abs(Size - o.Size), Math.Abs(X - o.X)) > 0.1|])")]
    [InlineData("[|Apart(this, o) < 0.1|]")]
    public Task Flags_a_limit_on_the_distances_of_several_members_together(string comparison) =>
        Flags(
            Equality(
                comparison,
                """
                static double Apart(Dto a, Dto b)
                {
                    double wide = a.Size - b.Size, far = a.X - b.X;
                    return wide * wide + far * far;
                }
                """
            ),
            "Equals compares 'Size' and 'X' against a tolerance, so it is not transitive and tests cannot see the limit"
        );

    [Fact]
    public Task Flags_each_limit_of_a_method() =>
        Flags(
            Equality(
                "[|Math.Abs(Size - o.Size) < 0.1|] && [|Math.Abs(X - o.X) < 3|] && [|Math.Abs(Z - o.Z) < 0.1|]",
                "public double Z { get; set; }"
            ),
            [
                .. "Size X Z"
                    .Split(' ')
                    .Select(member =>
                        $"Equals compares '{member}' against a tolerance, so it is not transitive and tests cannot see the limit"
                    ),
            ]
        );

    [Fact]
    public Task The_fix_keeps_a_limit_on_a_sum() =>
        FixDecides(
            new("Dto", "Assert.Equal(new Dto(), x);")
            {
                Production = Equality("Math.Abs(Size - o.Size) + Math.Abs(X - o.X) < 1.5"),
            },
            StillPasses("new Dto { Size = 1 }"),
            StillPasses("new Dto { X = 1 }"),
            StillFails("new Dto { Size = 1, X = 1 }")
        );

    [Theory]
    [InlineData("Math.Abs(X - o.X) + Math.Abs(Y - o.Y) < 1")]
    [InlineData("Math.Abs(X - o.X) + Math.Abs(Y - o.Y) == 0")]
    [InlineData("Math.Abs(X - o.X) + Math.Abs(Size - o.Size) <= 0")]
    public Task Stays_silent_when_a_sum_of_distances_leaves_no_room(string comparison) =>
        Ignores(Equality(comparison, "public int Y { get; set; }"));

    [Fact]
    public Task Stays_silent_when_arithmetic_sets_no_limit_between_the_two_sides() =>
        Ignores(Equality("Size + 1 == o.Size + 1 && X + 1 > 0"));

    [Fact]
    public Task Stays_silent_on_an_overload_with_a_tolerance_that_Equals_does_not_call() =>
        Ignores(Equality("Size == o.Size", "public bool Equals(Dto o, double e) => Math.Abs(Size - o.Size) < e;"));

    [Fact]
    public Task Stays_silent_when_both_sides_are_rounded_which_is_transitive() =>
        Ignores(Equality("Math.Round(Size, 2) == Math.Round(o.Size, 2)"));

    [Fact]
    public Task Stays_silent_when_CompareTo_must_give_zero() => Ignores(Equality("Size.CompareTo(o.Size) == 0"));

    [Fact]
    public Task Stays_silent_when_the_limit_is_too_small_for_any_difference() =>
        Ignores(Equality("Math.Abs(Size - o.Size) < double.Epsilon"));

    [Fact]
    public Task Stays_silent_when_two_thresholds_add_up_to_equality() => Ignores(Equality("X <= o.X && X >= o.X"));

    [Fact]
    public Task The_fix_keeps_the_limit() =>
        FixDecides(
            new("Dto", "Assert.Equal(new Dto { Size = 1 }, x);")
            {
                Production = Equality("Math.Abs(Size - o.Size) < 0.5"),
            },
            StillPasses("new Dto { Size = 1.25 }"),
            StillFails("new Dto { Size = 1.5 }"),
            StillFails("null")
        );

    [Fact]
    public async Task A_limit_that_the_static_constructor_changes_is_not_copied()
    {
        const string Limit = "static readonly double Slack = 0.5; static Dto() { Slack = 0.01; }";
        var tests = Test(Library.Xunit2, "Assert.Equal(new Dto(), new Dto { Size = 0.1 });");
        var before = await Sandbox.OfAsync(Equality("Math.Abs(Size - o.Size) < Slack", Limit), tests, Library.Xunit2);

        var after = await before.FixAllAsync("ASL1003");

        Verify.Lacks("0.5", after["Tests.cs"]);
        Assert.False((await after.VerdictsAsync())["Run"]);
    }
}
