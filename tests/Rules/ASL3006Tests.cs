namespace AssertLint.Tests.Rules;

/// <summary>Members are asserted one by one.</summary>
public class ASL3006Tests() : RuleTests("ASL3006")
{
    [Fact]
    public Task Flags_the_first_of_a_run_on_one_object() =>
        Flags(
            Body(
                Library.Xunit2,
                """
                var p = Get.A<Plain>();
                [|Assert.Equal(1, p.Id)|];
                Assert.True(p.Ok);
                Assert.Null(p.Next.Name);
                Assert.Equal("a", p.Name);
                """
            ),
            "These 4 assertions on 'p' stop at the first failure; one pattern reports all that differ"
        );

    [Fact]
    public Task Stays_silent_when_another_statement_breaks_the_run() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var p = Get.A<Plain>();
                Assert.Equal(1, p.Id);
                Assert.True(p.Ok);
                p.Id++;
                Assert.Null(p.Name);
                """
            )
        );

    [Fact]
    public Task Stays_silent_on_a_dictionary_whose_keys_a_pattern_would_read() =>
        Ignores(
            Body(
                Library.Xunit2,
                """
                var d = Get.A<Dictionary<int, int>>();
                Assert.Equal(0, d.Count);
                Assert.NotNull(d.Keys);
                Assert.NotNull(d.Values);
                """
            )
        );

    [Fact]
    public Task Stays_silent_in_a_scope_that_already_collects_failures() =>
        Ignores(
            Body(
                Library.NUnit4,
                """
                var p = Get.A<Plain>();
                using (Assert.EnterMultipleScope())
                {
                    Assert.That(p.Id, Is.EqualTo(1));
                    Assert.That(p.Ok);
                    Assert.That(p.Name, Is.Null);
                }
                """
            )
        );

    [Fact]
    public Task The_fix_nests_the_members_of_a_member() =>
        FixWrites(
            Library.Xunit2,
            """
            var p = Get.A<Plain>();
            Assert.Equal(1, p.Id);
            Assert.NotNull(p.Next);
            Assert.Null(p.Next.Name);
            """,
            "Expect.That(p, new { Id = 1, Next = new { Name = IsNull() } });"
        );

    [Theory]
    [InlineData("List<Plain>", "Count")]
    [InlineData("Plain[]", "Length")]
    public async Task All_the_items_of_a_list_become_a_sequence(string type, string size)
    {
        var body = $"""
            Assert.Equal(2, x.{size});
            Assert.Equal(1, x[0].Id);
            Assert.Equal("a", x[0].Name);
            Assert.Equal(2, x[1].Id);
            """;

        var after = await FixDecides(
            new Trial(type, body),
            StillPasses("""[new() { Id = 1, Name = "a" }, new() { Id = 2 }]"""),
            StillFails("""[new() { Id = 2 }, new() { Id = 1, Name = "a" }]"""),
            StillFails("""[new() { Id = 1, Name = "a" }, new() { Id = 2 }, new()]"""),
            StillFails("""[new() { Id = 1, Name = "a" }, null]"""),
            StillFails("[]"),
            StillFails("null")
        );

        Verify.Holds("""Expect.That(x, IsSequence(new { Id = 1, Name = "a" }, new { Id = 2 }));""", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("Assert.Equal(3, x.Count);", "HasLength(3) & ")]
    [InlineData("Assert.NotEqual(0, x.Count);", "HasMembers(new { Count = !IsEqualTo(0) })\n            & ")]
    [InlineData("Assert.False(x[1].Ok);", "")]
    public async Task Some_items_of_a_list_are_matched_by_their_index(string first, string written)
    {
        var body =
            first
            + """

                Assert.Equal(2, x[1].Id);
                Assert.Equal(3, x[2].Id);
                """;

        var after = await FixDecides(
            new Trial("List<Plain>", body),
            StillPasses("[null, new() { Id = 2 }, new() { Id = 3 }]"),
            StillFails("[null, new() { Id = 3 }, new() { Id = 2 }]"),
            StillFails("[null, new() { Id = 2 }]"),
            StillFails("null")
        );

        Verify.Holds($"Expect.That(x, {written}HasItemAt(1, new {{ ", after["Tests.cs"]);
    }

    [Theory]
    [InlineData("var x = Get.A<List<Plain>>(); var i = Get.A<int>();", "x[i]")]
    [InlineData("var x = Get.A<Dictionary<int, Plain>>();", "x[0]")]
    public Task Stays_silent_on_an_index_that_is_no_fixed_position(string declarations, string item) =>
        Ignores(
            Body(
                Library.Xunit2,
                $"{declarations} Assert.Equal(1, {item}.Id); Assert.True({item}.Ok); Assert.Null({item}.Name);"
            )
        );

    [Fact]
    public Task A_message_that_all_assertions_share_stays() =>
        FixWrites(
            Library.MSTest3,
            """
            var p = Get.A<Plain>();
            Assert.AreEqual(1, p.Id, "after saving");
            Assert.IsTrue(p.Ok, "after saving");
            Assert.IsNull(p.Name, "after saving");
            """,
            """Expect.That(p, new { Id = 1, Ok = true, Name = IsNull() }, "after saving");"""
        );

    [Fact]
    public Task Other_messages_become_comments() =>
        FixWrites(
            Library.FluentAssertions7,
            """
            var p = Get.A<Plain>();
            p.Id.Should().Be(1, "it is the first");
            p.Ok.Should().BeTrue();
            p.Name.Should().BeNull("nobody has named it");
            """,
            """
            Expect.That(p, new
            {
                Id = 1, // it is the first
                Ok = true,
                Name = IsNull(), // nobody has named it
            });
            """
        );

    [Theory]
    [InlineData("$\"of {p.Id}\"")]
    [InlineData("\"of {0}\", 1")]
    [InlineData("\"two\\nlines\"")]
    public Task Stays_silent_on_a_message_that_no_comment_can_hold(string message) =>
        Ignores(
            Body(
                Library.FluentAssertions7,
                $"var p = Get.A<Plain>(); p.Id.Should().Be(1); p.Ok.Should().BeTrue({message}); p.Name.Should().BeNull();"
            )
        );

    [Fact]
    public Task A_run_keeps_its_comments_and_the_null_assertion_that_later_code_needs() =>
        Fixes(
            """
            using Xunit;

            record Person(string Name, int Age, string? Town);

            class Tests
            {
                int Run(Person person)
                {
                    // the basics
                    [|Assert.Equal("Ada", person.Name)|];
                    // at the time
                    Assert.Equal(36, person.Age); // years
                    Assert.NotNull(person.Town);
                    return person.Town.Length;
                }
            }
            """,
            """
            using AssertLint;
            using Xunit;
            using static AssertLint.Matchers;

            record Person(string Name, int Age, string? Town);

            class Tests
            {
                int Run(Person person)
                {
                    // the basics
                    Assert.NotNull(person.Town);
                    Expect.That(person, new
                    {
                        Name = "Ada",
                        // at the time
                        Age = 36, // years
                        Town = IsNotNull(),
                    });
                    return person.Town.Length;
                }
            }
            """,
            new Setup(Library.Xunit2) { Nullable = true }
        );

    [Theory]
    [MemberData(nameof(EqualityAssertion.Libraries), MemberType = typeof(EqualityAssertion))]
    public Task The_fix_keeps_each_verdict(string library) =>
        OnePatternDecides(
            EqualityAssertion.TrialOf(
                library,
                "Plain",
                ("1", "x.Id"),
                ("\"a\"", "x.Name"),
                ("0.5", "x.Size"),
                ("2", "x.Next.Id")
            ),
            StillPasses("""new Plain { Id = 1, Name = "a", Size = 0.5, Next = new Plain { Id = 2 } }"""),
            StillFails("""new Plain { Id = 1, Name = "A", Size = 0.5, Next = new Plain { Id = 2 } }"""),
            StillFails("""new Plain { Id = 1, Name = "a", Size = 0.5000001, Next = new Plain { Id = 2 } }"""),
            StillFails("new Plain { Id = 1, Size = 0.5, Next = new Plain { Id = 2 } }"),
            StillFails("""new Plain { Id = 1, Name = "a", Size = 0.5 }"""),
            StillFails("null")
        );

    [Theory]
    [InlineData("", true)]
    [InlineData("Console.WriteLine(result.Text.Length);", false)]
    public async Task A_flag_that_rules_out_null_is_joined_unless_code_follows(string later, bool isJoined)
    {
        const string Result = """
            public class Result
            {
                [System.Diagnostics.CodeAnalysis.MemberNotNullWhen(true, nameof(Text))]
                public bool Ok => Text is not null;
                public string? Text { get; set; }
                public int Code { get; set; }
            }
            """;
        var body = $"""
            var result = new Result();
            Assert.True(result.Ok);
            Assert.Equal(1, result.Text.Length);
            Assert.Equal(2, result.Code);
            {later}
            """;
        var source = MarkedAsTests(Test(Library.Xunit2, body, Result));
        var sandbox = await Sandbox.OfAsync(source, new Setup(Library.Xunit2) { Nullable = true });

        var actions = await sandbox.ActionsAsync(Assert.Single(await sandbox.DiagnosticsAsync(RuleId)));

        Assert.Equal(isJoined, actions.Count > 0);
    }
}
