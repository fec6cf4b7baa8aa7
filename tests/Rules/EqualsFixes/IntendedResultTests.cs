namespace AssertLint.Tests.Rules.EqualsFixes;

/// <summary>The fix of ASL1011 makes a value equal to itself, and to nothing more.</summary>
public class IntendedResultTests() : EqualsFixTests("ASL1011")
{
    [Fact]
    public Task Only_two_nulls_become_equal_where_the_condition_holds_for_more() =>
        MendsOnRequest(
            """
            public class Dto
            {
                public int X { get; set; }

                public static bool operator ==(Dto a, Dto b)
                {
                    if (a is null && (b is null || b.X == 1))
                        return false;
                    return a?.X == b?.X;
                }

                public static bool operator !=(Dto a, Dto b) =>
                    !(a == b);
            }
            """,
            NowPasses("(Dto)null == (Dto)null"),
            StillFails("null == new Dto { X = 1 }")
        );

    [Fact]
    public Task Only_the_same_object_becomes_equal_in_an_else_branch() =>
        Mends(
            """
            public class Dto
            {
                public int X { get; set; }

                public bool Equals(Dto o)
                {
                    if (o is not null && !ReferenceEquals(this, o))
                        return X == o.X;
                    else
                        return false;
                }
            }
            """,
            NowPasses("new Dto() is var one && one.Equals(one)"),
            StillFails("new Dto().Equals(null)")
        );

    [Fact]
    public Task A_member_is_still_compared_by_its_own_overload() =>
        MendsOnRequest(
            """
            public class Part
            {
                public int X { get; set; }

                public bool Equals(Part other) => X == other?.X;
            }

            public class Dto
            {
                public int X { get; set; }
                public Part Part { get; set; }

                public override bool Equals(object obj) =>
                    obj is Dto o && X == o.X && Part != null && Part.Equals(o.Part);
            }
            """,
            StillPasses("new Dto { Part = new() }.Equals(new Dto { Part = new() })"),
            NowPasses("new Dto().Equals(new Dto())")
        );
}
