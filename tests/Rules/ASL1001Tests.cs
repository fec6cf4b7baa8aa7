using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Tests.Rules;

/// <summary>Equals can throw.</summary>
public class ASL1001Tests() : RuleTests("ASL1001")
{
    [Fact]
    public Task Flags_a_cast_without_a_type_test() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    var o = [|(Dto)obj|];
                    return X == o.X;
                }
                """
            ),
            "Equals throws when it is given anything other than a 'Dto', where it should return false"
        );

    [Fact]
    public Task Flags_a_throw_statement_for_another_type() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    if (!(obj is Dto o))
                        [|throw new ArgumentException();|]
                    return X == o.X;
                }
                """
            ),
            "Equals throws when it is given anything other than a 'Dto', where it should return false"
        );

    [Fact]
    public Task Flags_a_throw_expression_for_another_type() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj) => obj is Dto o ? X == o.X : [|throw new ArgumentException()|];
                """
            ),
            "Equals throws when it is given anything other than a 'Dto', where it should return false"
        );

    [Fact]
    public Task Flags_a_guard_that_throws_on_null() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    [|ArgumentNullException.ThrowIfNull(obj)|];
                    return obj is Dto o && X == o.X;
                }
                """
            ),
            "Equals throws when 'obj' is null, where it should return false"
        );

    [Fact]
    public Task Flags_a_call_on_an_argument_that_may_be_null() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj) => [|obj.GetType()|] == GetType() && X == ((Dto)obj).X;
                """
            ),
            "Equals throws when 'obj' is null, where it should return false"
        );

    [Fact]
    public Task Flags_a_member_read_after_an_unchecked_as() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    var o = obj as Dto;
                    return X == [|o.X|];
                }
                """
            ),
            "Equals throws when it is given anything other than a 'Dto', where it should return false"
        );

    [Fact]
    public Task Flags_a_helper_that_is_handed_an_unchecked_as() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj) => [|Same(obj as Dto)|];

                bool Same(Dto o) => X == o.X;
                """
            ),
            "Equals throws when it is given anything other than a 'Dto', where it should return false"
        );

    [Fact]
    public Task Flags_an_Equals_that_only_throws() =>
        Flags(
            Dto("public override bool Equals(object obj) => [|throw new NotSupportedException()|];"),
            "Equals throws whatever it is given, where it should return false"
        );

    [Fact]
    public Task Flags_a_public_overload_that_does_not_test_for_null() =>
        Flags(
            Dto("public bool Equals(Dto o) => X == [|o.X|];"),
            "Equals throws when 'o' is null, where it should return false"
        );

    [Fact]
    public Task Flags_an_operator_that_reads_a_null_operand() =>
        Flags(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) => [|a.X|] == b?.X;

                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            ),
            "Equals throws when 'a' is null, where it should return false"
        );

    [Fact]
    public Task Flags_a_member_that_is_tested_for_null_on_one_side_only() =>
        Flags(
            Dto(
                """
                public override bool Equals(object obj) =>
                    obj is Dto o && (Tags == o.Tags || Tags != null && [|Tags.SequenceEqual(o.Tags)|]);
                """
            ),
            "Equals throws when the member 'Tags' is null, where it should return false"
        );

    [Fact]
    public Task Flags_the_value_of_a_nullable_member() =>
        Flags(
            Dto(
                """
                public int? N { get; set; }

                public override bool Equals(object obj) => obj is Dto o && [|N.Value|] == o.N.Value;
                """
            ),
            "Equals throws when the member 'N' is null, where it should return false"
        );

    [Fact]
    public Task Flags_an_Equals_that_a_test_project_has_left_unimplemented() =>
        Flags(
            new Sample(
                Dto("public override bool Equals(object obj) => [|throw new NotImplementedException()|];"),
                Library.Xunit2
            ),
            "Equals throws whatever it is given, where it should return false"
        );

    [Fact]
    public Task Flags_only_the_member_that_is_declared_nullable() =>
        Flags(
            new Sample(
                """
                class Dto<T>
                {
                    public string? A { get; set; }
                    public string B { get; set; } = "";

                    public override bool Equals(object? obj) => obj is Dto<T> o && B.Equals(o.B) && [|A.Equals(o.A)|];
                }
                """,
                new Setup { Nullable = true }
            ),
            "Equals throws when the member 'A' is null, where it should return false"
        );

    [Theory]
    [InlineData("IJob")]
    [InlineData("Work")]
    public Task Flags_an_overload_for_an_ancestor_that_does_not_test_for_null(string ancestor) =>
        Flags(
            Job($"public bool Equals({ancestor} other) => [|other.Id|] == Id;"),
            "Equals throws when 'other' is null, where it should return false"
        );

    [Fact]
    public Task Flags_just_the_call_that_hands_a_null_to_such_an_overload() =>
        Flags(
            Job(
                """
                public bool Equals(IJob other) => other.Id == Id;
                public override bool Equals(object obj) => [|Equals(obj as Job)|];
                """
            ),
            "Equals throws when it is given anything other than a 'Job', where it should return false"
        );

    [Fact]
    public Task The_fix_guards_an_overload_for_an_interface() =>
        FixDecides(
            new("IJob", "Assert.False(new Job().Equals(x));")
            {
                Production = Job("public bool Equals(IJob other) => other.Id == Id;"),
            },
            NowPasses("null"),
            StillPasses("new Job { Id = 1 }"),
            StillFails("new Job()")
        );

    [Fact]
    public Task Flags_a_member_that_only_the_hash_guards_for_null() =>
        Flags(
            Equality("[|Name.Equals(o.Name)|]", "public override int GetHashCode() => Name?.GetHashCode() ?? 0;"),
            "Equals throws when the member 'Name' is null, where it should return false"
        );

    [Theory]
    [InlineData("int[]", false)]
    [InlineData("Dictionary<int, int>", false)]
    [InlineData("List<int>", true)]
    public Task Flags_a_sequence_that_throws_where_only_the_other_is_null(string type, bool nullable) =>
        Flags(
            new Sample(
                Equality(
                    "X == o.X && (A == o.A || A != null && [|Enumerable.SequenceEqual(A, o.A)|])",
                    $"public {type} A {{ get; set; }}"
                ),
                new Setup { Nullable = nullable }
            ),
            "Equals throws when the member 'A' is null, where it should return false"
        );

    [Fact]
    public Task Flags_a_cast_to_a_sibling_class_and_names_that_class() =>
        Flags(
            Dto("public override bool Equals(object obj) => X == ([|(Other)obj|]).X;")
                + "class Other { public int X; public override bool Equals(object obj) => obj is Other; }",
            "Equals throws when it is given anything other than an 'Other', where it should return false"
        );

    [Fact]
    public Task Flags_a_dictionary_that_is_read_by_a_key_of_the_other() =>
        Flags(
            Labelled("Labels.All(label => label.Value == [|o.Labels[label.Key]|])"),
            "Equals throws when 'Labels' has a key on one side that the other lacks, where it should return false"
        );

    [Theory]
    [InlineData("Labels.All(label => label.Value == o.Labels[label.Key])")]
    [InlineData("Same(o)")]
    public Task After_the_fix_a_missing_key_is_a_difference(string comparison) =>
        FixDecides(
            new(
                "Dictionary<int, int>",
                "Assert.False(new Dto { Labels = new() { [1] = 2 } }.Equals(new Dto { Labels = x }));"
            )
            {
                Production = Labelled(comparison),
            },
            NowPasses("new() { [3] = 2 }"),
            StillPasses("new() { [1] = 3 }"),
            StillFails("new() { [1] = 2 }")
        );

    [Theory]
    [InlineData("Labels.All(label => o.Labels.ContainsKey(label.Key) && label.Value == o.Labels[label.Key])")]
    [InlineData("Labels.Keys.SequenceEqual(o.Labels.Keys) && Same(o)")]
    [InlineData("Labels.Keys.All(o.Labels.ContainsKey) && Same(o)")]
    [InlineData("!Labels.Keys.Except(o.Labels.Keys).Any() && Same(o)")]
    public Task Stays_silent_when_the_keys_are_checked_first(string comparison) => Ignores(Labelled(comparison));

    [Theory]
    [InlineData("items ?? new List<int>()")]
    [InlineData("items ?? throw new ArgumentNullException()")]
    [InlineData("items.ToList()")]
    public Task Stays_silent_on_a_field_that_is_never_left_null_though_a_helper_tests_it(string value) =>
        Ignores(
            Equality(
                "Same(kept, o.kept)",
                $$"""
                readonly List<int> kept;
                public Dto(List<int> items) { kept = {{value}}; }
                static bool Same(List<int> a, List<int> b) => a != null && a.SequenceEqual(b);
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_hash_guards_a_computed_member() =>
        Ignores(
            Equality(
                "Code.Equals(o.Code)",
                """
                public string Code => $"{X}";
                public override int GetHashCode() => Code?.GetHashCode() ?? 0;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_hash_guards_a_member_that_starts_with_a_value() =>
        Ignores(
            Equality(
                "Code.Equals(o.Code)",
                """
                public string Code { get; set; } = "";
                public override int GetHashCode() => Code != null ? Code.GetHashCode() : 0;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_both_sides_of_a_member_are_tested_for_null() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj) =>
                    obj is Dto o
                    && (Tags == o.Tags || Tags != null && o.Tags != null && Tags.SequenceEqual(o.Tags));
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_nothing_says_that_the_member_may_be_null() =>
        Ignores(Dto("public override bool Equals(object obj) => obj is Dto o && Name.Equals(o.Name);"));

    [Fact]
    public Task Stays_silent_when_the_caller_guards_a_protected_overload() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj) =>
                    obj != null && obj.GetType() == GetType() && Equals((Dto)obj);

                protected bool Equals(Dto o) => X == o.X;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_types_are_compared_before_the_cast() =>
        Ignores(Dto("public override bool Equals(object obj) => GetType() == obj?.GetType() && X == ((Dto)obj).X;"));

    [Fact]
    public Task Stays_silent_when_a_catch_turns_the_exception_into_false() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    try
                    {
                        return X == ((Dto)obj).X;
                    }
                    catch (Exception)
                    {
                        return false;
                    }
                }
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_a_local_holds_the_result_of_the_null_test() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    var o = obj as Dto;
                    var ok = o != null && X == o.X;
                    if (!ok)
                        return false;
                    return Name == o.Name;
                }
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_reflection_tests_the_type_before_the_cast() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj) => typeof(Dto).IsInstanceOfType(obj) && X == ((Dto)obj).X;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_a_computed_property_is_the_null_test() =>
        Ignores(
            Dto(
                """
                bool HasName => Name != null;

                public override bool Equals(object obj) =>
                    obj is Dto o && (HasName ? Name.Equals(o.Name) : o.Name == null);
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_a_computed_property_proves_that_the_other_one_is_there() =>
        Ignores(
            Dto(
                """
                bool Has => Name?.Length > 0;

                public override bool Equals(object obj)
                {
                    var o = obj as Dto;
                    if (Has != o?.Has || Has && !Name.Equals(o.Name))
                        return false;
                    return X == o.X;
                }
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_equal_counts_prove_that_both_lists_are_there() =>
        Ignores(
            Dto(
                """
                int Count => Tags?.Count ?? -1;

                public override bool Equals(object obj) =>
                    obj is Dto o && Count == o.Count && (Tags == null || Tags.SequenceEqual(o.Tags));
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_cast_is_to_a_type_argument_that_takes_anything() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj) => Equals(Unwrap<object>(this), Unwrap<object>(obj));

                static T Unwrap<T>(object obj) => obj is Dto o ? (T)(object)o.Name : (T)obj;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_the_type_refuses_every_kind_of_comparison_on_purpose() =>
        Ignores(
            Dto(
                """
                public override bool Equals(object obj) => throw new InvalidOperationException();

                public static bool operator <(Dto a, Dto b) => throw new InvalidOperationException();

                public static bool operator >(Dto a, Dto b) => b < a;
                """
            )
        );

    [Fact]
    public Task Stays_silent_when_Equals_is_obsolete_and_so_not_meant_to_be_called() =>
        Ignores(Dto("[Obsolete] public override bool Equals(object obj) => throw new NotSupportedException();"));

    [Fact]
    public Task Stays_silent_on_a_comparer_because_its_caller_chooses_the_arguments() =>
        Ignores(
            Dto(
                """
                class C : IEqualityComparer<Dto>
                {
                    public bool Equals(Dto a, Dto b) => a.X == b.X;

                    public int GetHashCode(Dto d) => d.X;
                }
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_a_tripwire_that_a_test_has_set() =>
        Ignores(
            new Sample(
                Dto(
                    """public override bool Equals(object obj) => throw new Exception("A serializer must not ask.");"""
                ),
                Library.Xunit2
            )
        );

    [Fact]
    public Task The_fix_returns_false_in_place_of_a_throw() =>
        Fixes(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    if (obj is not Dto o)
                        [|throw null;|]
                    return X == o.X;
                }
                """
            ),
            Dto(
                """
                public override bool Equals(object obj)
                {
                    if (obj is not Dto o)
                        return false;
                    return X == o.X;
                }
                """
            )
        );

    [Fact]
    public Task The_fix_tests_the_type_before_a_cast_in_an_expression() =>
        Fixes(
            Dto("public override bool Equals(object obj) => X == ([|(Dto)obj|]).X;"),
            Dto("public override bool Equals(object obj) => obj is Dto && X == ((Dto)obj).X;")
        );

    [Fact]
    public Task The_fix_turns_a_cast_into_a_pattern() =>
        Fixes(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    var o = [|(Dto)obj|];
                    return X == o.X;
                }
                """
            ),
            Dto(
                """
                public override bool Equals(object obj)
                {
                    if (obj is not Dto o)
                        return false;
                    return X == o.X;
                }
                """
            )
        );

    [Theory]
    [InlineData("csharp_prefer_braces = true:error", "\n    {")]
    [InlineData("csharp_prefer_braces = true\ncsharp_new_line_before_open_brace = methods, types", " {")]
    public Task The_fix_writes_braces_where_the_settings_ask_for_them(string config, string opening) =>
        Fixes(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    var o = [|(Dto)obj|];
                    return X == o.X;
                }
                """
            ),
            Dto(
                $$"""
                public override bool Equals(object obj)
                {
                    if (obj is not Dto o){{opening}}
                        return false;
                    }
                    return X == o.X;
                }
                """
            ),
            new Setup { Config = config }
        );

    [Fact]
    public Task The_fix_lets_null_through_where_the_cast_allowed_for_it() =>
        Fixes(
            Dto(
                """
                public override bool Equals(object obj) =>
                    X == ([|(Dto)(obj ?? new Dto())|]).X;
                """
            ),
            Dto(
                """
                public override bool Equals(object obj) =>
                    (obj == null || obj is Dto) && X == ((Dto)(obj ?? new Dto())).X;
                """
            )
        );

    [Fact]
    public Task The_fix_guards_an_overload_against_null() =>
        Fixes(
            Dto(
                """
                public bool Equals(Dto o)
                {
                    return X == [|o.X|];
                }
                """
            ),
            Dto(
                """
                public bool Equals(Dto o)
                {
                    if (o is null)
                        return false;

                    return X == o.X;
                }
                """
            )
        );

    [Fact]
    public Task The_fix_makes_an_operator_compare_null_operands_by_reference() =>
        Fixes(
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) =>
                    a.X == [|b.X|];
                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            ),
            Dto(
                """
                public static bool operator ==(Dto a, Dto b) =>
                    a is null || b is null ? ReferenceEquals(a, b) : a.X == b.X;
                public static bool operator !=(Dto a, Dto b) => !(a == b);
                """
            )
        );

    [Fact]
    public Task The_fix_tests_the_other_side_of_a_member_for_null_too() =>
        Fixes(
            Equality("Tags == o.Tags || Tags != null && [|Tags.SequenceEqual(o.Tags)|]"),
            Equality("Tags == o.Tags || Tags != null && o.Tags != null && Tags.SequenceEqual(o.Tags)")
        );

    [Fact]
    public Task The_fix_calls_the_static_Equals_of_string() =>
        Fixes(
            Equality("Name == null && o.Name == null || [|Name.Equals(o.Name)|]"),
            Equality("Name == null && o.Name == null || string.Equals(Name, o.Name)")
        );

    [Fact]
    public Task A_guard_is_written_in_the_files_own_language_version() =>
        Fixes(
            Dto(
                """
                public override bool Equals(object obj)
                {
                    return X == ([|(Dto)obj|]).X;
                }
                """
            ),
            Dto(
                """
                public override bool Equals(object obj)
                {
                    if (!(obj is Dto))
                        return false;

                    return X == ((Dto)obj).X;
                }
                """
            ),
            new Setup { Language = LanguageVersion.CSharp7_3 }
        );

    [Fact]
    public Task A_guard_fits_into_a_body_that_stands_on_one_line() =>
        Fixes(
            Dto("public override bool Equals(object obj) { return X == ([|(Dto)obj|]).X; }"),
            Dto(
                """
                public override bool Equals(object obj) { if (!(obj is Dto)) return false;
                return X == ((Dto)obj).X; }
                """
            ),
            new Setup { Language = LanguageVersion.CSharp7_3 }
        );

    [Fact]
    public Task After_the_fix_null_and_other_types_are_unequal() =>
        FixDecides(
            new("object", "Assert.False(new Dto { X = 1 }.Equals(x));")
            {
                Production = Dto("public override bool Equals(object obj) => X == ((Dto)obj).X;"),
            },
            NowPasses("null"),
            NowPasses("1"),
            StillPasses("new Dto { X = 2 }"),
            StillFails("new Dto { X = 1 }")
        );

    [Fact]
    public Task Flags_a_half_guarded_sequence_that_starts_with_a_value_and_that_anyone_can_set() =>
        Flags(
            new Sample(
                Equality("A == o.A || A != null && [|A.SequenceEqual(o.A)|]", "public List<int> A { get; set; } = [];"),
                new Setup { Nullable = true }
            ),
            "Equals throws when the member 'A' is null, where it should return false"
        );

    private static string Job(string members) =>
        $$"""
            public interface IJob { int Id { get; } }
            public class Work { public int Id { get; set; } }
            public class Job : Work, IJob
            {
                {{members}}
            }
            """;

    private static string Labelled(string comparison) =>
        Equality(
            $"Labels.Count == o.Labels.Count && {comparison}",
            """
            public Dictionary<int, int> Labels { get; set; }
            private bool Same(Dto o)
            {
                foreach (var key in Labels.Keys)
                    if (Labels[key] != o.Labels[key])
                        return false;
                return true;
            }
            """
        );
}
