namespace AssertLint.Tests.Rules.EqualsFixes;

/// <summary>The fix of ASL1001 changes the answer only where there was an exception.</summary>
public class ReturnFalseTests() : EqualsFixTests("ASL1001")
{
    [Fact]
    public Task The_type_test_is_for_the_base_class_that_the_cast_names() =>
        Mends(
            """
            public class Entity
            {
                public int X { get; set; }
            }

            public class Proxy : Entity
            {

                public override bool Equals(object obj) =>
                    X == ((Entity)obj).X;
            }
            """,
            StillPasses("new Proxy().Equals(new Entity())"),
            NowPasses("!new Proxy().Equals(1)"),
            NowPasses("!new Proxy().Equals(null)")
        );

    [Fact]
    public Task A_branch_before_the_cast_keeps_its_answer() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is IComparable other)
                        return other.CompareTo(X) == 0;
                    var o = (Dto)obj;
                    return X == o.X;
                }
            }
            """,
            StillPasses("new Dto().Equals(0)"),
            StillPasses("new Dto().Equals(new Dto())"),
            NowPasses("!new Dto().Equals(new object())")
        );

    [Fact]
    public Task An_alternative_before_the_cast_keeps_its_answer() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj) =>
                    obj is DBNull || X == ((Dto)obj).X;
            }
            """,
            StillPasses("new Dto().Equals(DBNull.Value)"),
            NowPasses("!new Dto().Equals(1)")
        );

    [Fact]
    public Task A_cast_among_the_reasons_to_refuse_is_guarded() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj == null || X != ((Dto)obj).X)
                        return false;
                    return true;
                }
            }
            """,
            StillPasses("new Dto().Equals(new Dto())"),
            NowPasses("!new Dto().Equals(1)")
        );

    [Fact]
    public Task An_unchecked_as_becomes_a_pattern() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj)
                {
                    var o = obj as Dto;
                    return X == o.X;
                }
            }
            """,
            StillPasses("new Dto().Equals(new Dto())"),
            NowPasses("!new Dto().Equals(1)"),
            NowPasses("!new Dto().Equals(null)")
        );

    [Fact]
    public Task A_conversion_that_throws_by_hand_becomes_a_pattern() =>
        MendsOnRequest(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj)
                {
                    var o = obj as Dto ?? throw new ArgumentException();
                    return X == o.X;
                }
            }
            """,
            StillPasses("new Dto().Equals(new Dto())"),
            NowPasses("!new Dto().Equals(1)")
        );

    [Fact]
    public Task Where_only_null_throws_only_null_is_turned_away() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj) =>
                    obj.ToString() == X.ToString();
            }
            """,
            StillPasses("new Dto().Equals(0)"),
            NowPasses("!new Dto().Equals(null)")
        );

    [Fact]
    public Task An_operator_keeps_the_meaning_that_an_earlier_statement_gives_to_null() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }

                public static bool operator ==(Dto a, Dto b)
                {
                    if (a is null)
                        return b is null || b.X == 0;
                    return a.X == b.X;
                }

                public static bool operator !=(Dto a, Dto b) =>
                    !(a == b);
            }
            """,
            StillPasses("null == new Dto()"),
            NowPasses("new Dto { X = 1 } != null")
        );

    [Fact]
    public Task Overruling_an_answer_for_null_is_a_judgement() =>
        IsJudgement(
            """
            public class Dto
            {
                public int X { get; set; }

                public static bool operator ==(Dto a, Dto b) =>
                    a is null ? b is null || b.X == 0 : a.X == b.X;

                public static bool operator !=(Dto a, Dto b) =>
                    !(a == b);
            }
            """
        );

    [Fact]
    public Task A_member_is_still_compared_by_its_own_overload() =>
        Mends(
            """
            #nullable enable
            public class Part
            {
                public int X { get; set; }

                public bool Equals(Part? other) => X == other?.X;
            }

            public class Dto
            {
                public Part? Part { get; set; }

                public override bool Equals(object? obj) => obj is Dto o && Part.Equals(o.Part);
            }
            """,
            StillPasses("new Dto { Part = new() }.Equals(new Dto { Part = new() })"),
            NowPasses("new Dto().Equals(new Dto())")
        );

    [Fact]
    public Task A_null_test_of_the_other_side_is_not_taken_for_one_of_this_side() =>
        Mends(
            """
            #nullable enable
            public class Dto
            {
                public List<int>? Tags { get; set; }

                public override bool Equals(object? obj) =>
                    obj is Dto o && o.Tags != null && Tags.SequenceEqual(o.Tags);
            }
            """,
            NowPasses("!new Dto().Equals(new Dto { Tags = [1] })")
        );

    [Fact]
    public Task A_cast_whose_failure_would_not_mean_false_is_left() =>
        Leaves(
            """
            public class Dto
            {
                public int X { get; set; }

                public override bool Equals(object obj) =>
                    !(obj == null || X != ((Dto)obj).X);
            }
            """,
            because: "values that do not throw"
        );
}
