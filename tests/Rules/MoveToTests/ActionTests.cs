using AssertLint.CodeFixes.Fixes.MoveToTests;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>When the fix is offered, and what each of its actions takes out of the production code.</summary>
public class ActionTests
{
    [Fact]
    public async Task Equals_goes_with_all_that_only_it_needed()
    {
        var before = await Sandbox.OfAsync(
            """
            using System;

            public class Dto : IEquatable<Dto>, ICloneable
            {
                private const double Limit = 0.5;

                public double Size { get; set; }

                #region Equality

                /// <summary>Nearly.</summary>
                public bool Equals(Dto other) => other != null && Near(other);

                public override bool Equals(object obj) => Equals(obj as Dto); // forwards

                public override int GetHashCode() => 0;

                #endregion

                public object Clone() => null;

                private bool Near(Dto other) => Math.Abs(Size - other.Size) < Limit;
            }
            """,
            Test(Library.Xunit2, "Assert.Equal(new Dto(), new Dto { Size = 0.25 }); // close enough"),
            Library.Xunit2
        );

        var after = await before.FixFirstAsync("ASL1003");

        const string Left = """
            using System;

            public class Dto : ICloneable
            {
                public double Size { get; set; }

                public object Clone() => null;
            }
            """;
        Assert.Equal(Left, after["Lib.cs"]);
        Verify.Holds("MatchRules.For<Dto>()\n        .Within(d => d.Size, 0.5, exclusive: true);", after["Tests.cs"]);
        Verify.Holds("IsEquivalentTo(new Dto(), DtoRules)); // close enough", after["Tests.cs"]);
    }

    [Fact]
    public async Task Nothing_is_offered_where_Equals_reads_private_state()
    {
        var sandbox = await SandboxOf(Equality(Simple + " && secret == o.secret", "int secret = 1;"));

        await sandbox.AssertNoFixAsync("ASL1009");
    }

    [Fact]
    public async Task An_Equals_that_is_proved_unused_goes_even_with_no_test_in_sight()
    {
        var before = await Sandbox.OfAsync(Equality(Simple));

        var after = await before.FixAllAsync("ASL1009");

        Verify.Lacks("Equals", after.Text);
    }

    [Fact]
    public async Task The_second_action_rewrites_the_tests_and_keeps_Equals()
    {
        var before = await SandboxOf(SimpleDto);

        var after = await before.FixFirstAsync("ASL1009", "Move the comparison to the tests, and keep Equals");

        Assert.Equal(before["Lib.cs"], after["Lib.cs"]);
        Verify.Holds("Expect.That", after["Tests.cs"]);
    }

    [Fact]
    public async Task The_last_action_suppresses_the_rule_and_leaves_the_tests()
    {
        var before = await SandboxOf(SimpleDto);

        var after = await before.FixAllAsync("ASL1009", "Keep Equals, and suppress this with a reason");

        Assert.Equal(before["Tests.cs"], after["Tests.cs"]);
        Verify.Holds("Justification", after["Lib.cs"]);
        Assert.Empty(await after.DiagnosticsAsync("ASL1009"));
    }

    [Fact]
    public async Task Nested_types_and_subclasses_move_together_and_one_that_stays_keeps_its_Equals()
    {
        const string Relatives = """
            public class Key
            {
                readonly int id = 1;

                public override bool Equals(object obj) => obj is Key k && id == k.id;

                public override int GetHashCode() => id;
            }

            public class Outer : Dto
            {
                public List<Dto> Parts { get; set; } = new();
                public Key Key { get; set; } = new();

                public override bool Equals(object obj) =>
                    base.Equals(obj) && obj is Outer o && Parts.SequenceEqual(o.Parts) && Key.Equals(o.Key);

                public override int GetHashCode() => 1;
            }
            """;
        const string Checks = """
            Assert.Equal(
                new Outer { Parts = { new Dto() } },
                new Outer { Size = 1, Parts = { new Dto { Size = 2 } } }
            );
            Assert.NotEqual(new Outer(), new Outer { Parts = { null } });
            """;
        var before = await SandboxOf(SimpleDto + Relatives, Checks);

        var after = await before.FixAllAsync("ASL1009", MoveToTestsFix.RetireTitle);

        Verify.Counts(1, "override bool Equals", after["Lib.cs"]);
        Verify.Holds("MatchRules.For<Key>().UsingEquals()", after["Tests.cs"]);
        Assert.True(await after.PassesAsync());
    }
}
