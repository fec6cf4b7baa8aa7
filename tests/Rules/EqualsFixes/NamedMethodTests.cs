namespace AssertLint.Tests.Rules.EqualsFixes;

/// <summary>The fix of ASL1005 goes ahead only where every caller keeps its answer.</summary>
public class NamedMethodTests() : EqualsFixTests("ASL1005")
{
    [Fact]
    public Task A_conditional_call_follows_the_case() =>
        Mends(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public static class Use
            {
                public static bool Is(Tag tag, string text) => tag?.Equals(text) == true;
            }
            """,
            StillPasses("""Use.Is(new Tag { Name = "a" }, "a")"""),
            StillFails("Use.Is(new Tag(), null)"),
            StillFails("""Use.Is(null, "a")""")
        );

    [Fact]
    public Task Guards_for_null_and_identity_may_stand_before_the_case() =>
        Mends(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is null)
                        return false;
                    if (ReferenceEquals(this, obj))
                        return true;
                    if (obj is Tag o)
                        return Name == o.Name;
                    else if (obj is string text)
                        return Name == text;
                    return false;
                }
            }
            """,
            StillPasses("""new Tag { Name = "a" }.Equals("a")""")
        );

    [Fact]
    public Task A_comparison_of_two_of_the_type_does_not_hold_the_case() =>
        Mends(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public static class Use
            {
                public static bool Has(List<Tag> tags, Tag tag) => tags.Contains(tag);
            }
            """,
            StillPasses("Use.Has([new Tag()], new Tag())")
        );

    [Fact]
    public Task A_set_of_the_type_does_not_hold_the_case() =>
        Mends(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public static class Use
            {
                public static int Kinds(params Tag[] tags) => new HashSet<Tag>(tags).Distinct().Count();
            }
            """,
            StillPasses("Use.Kinds(new Tag(), new Tag()) > 0")
        );

    [Fact]
    public Task A_method_group_holds_the_case() =>
        Leaves(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public static class Use
            {
                public static bool IsBanned(Tag tag, string[] banned) => banned.Any(tag.Equals);
            }
            """,
            because: "on this case"
        );

    [Fact]
    public Task An_argument_that_may_be_anything_holds_the_case() =>
        Leaves(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public static class Use
            {
                public static bool Is(Tag tag, object value) => tag.Equals(value);
            }
            """,
            because: "on this case"
        );

    [Fact]
    public Task An_argument_behind_an_interface_holds_the_case() =>
        Leaves(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public static class Use
            {
                public static bool Is(Tag tag, IComparable value) => tag.Equals(value);
            }
            """,
            because: "on this case"
        );

    [Fact]
    public Task A_value_that_escapes_as_an_object_holds_the_case() =>
        Leaves(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public static class Use
            {
                public static bool IsA(Tag tag) => Same(tag, "a");

                static bool Same(object one, object other) => one.Equals(other);
            }
            """,
            because: "on this case"
        );

    [Fact]
    public Task A_case_behind_a_condition_on_the_object_is_left() =>
        Leaves(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (Name == "")
                        return false;
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }
            """,
            because: "as it is written"
        );

    [Fact]
    public Task A_case_that_shields_a_cast_is_left() =>
        Leaves(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return Name == ((Tag)obj).Name;
                }
            }
            """,
            because: "as it is written"
        );

    [Fact]
    public Task A_case_that_a_subclass_may_overrule_is_left() =>
        Leaves(
            """
            public class Tag
            {
                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    if (obj is string text)
                        return Name == text;
                    return obj is Tag o && Name == o.Name;
                }
            }

            public class Secret : Tag
            {
                public override bool Equals(object obj) => obj is Secret;
            }
            """,
            because: "as it is written"
        );

    [Theory]
    [InlineData("(obj is Dto o && X == o.X || obj is string text && Name == text) && X > 0")]
    [InlineData("X > 0 && (obj is Dto o && X == o.X || obj is string text && Name == text)")]
    [InlineData("obj is Dto o && X == o.X || obj is string text && Name == text || X == 0")]
    [InlineData("obj is IComparable ? false : obj is Dto o && X == o.X || obj is string text && Name == text")]
    public Task A_case_whose_result_is_not_the_whole_answer_is_left(string result) =>
        Leaves(
            $"class Dto {{ int X; string Name; public override bool Equals(object obj) => {result}; }}",
            because: "as it is written"
        );
}
