using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>A null check cannot fail.</summary>
public class ASL5008Tests() : RuleTests("ASL5008")
{
    private const string Found = "var p = Get.A<Plain>();\n";

    [Theory]
    [InlineData("[|Assert.NotNull(Get.A<Guid>())|];", "'Guid' is a value type")]
    [InlineData("var p = new Plain(); [|Assert.NotNull(p)|];", "'p' is made by 'new'")]
    [InlineData(Found + "Assert.Equal(1, p.Id); [|Assert.NotNull(p)|];", "'p' has already been dereferenced")]
    [InlineData(Found + "var s = p.ToString(); [|Assert.True(p != null)|];", "'p' has already been dereferenced")]
    public Task Flags_a_value_that_cannot_be_null(string body, string reason) =>
        Flags(Body(Library.Xunit2, body), reason + ", so this null check cannot fail");

    [Theory]
    [InlineData("Assert.NotNull(Get.A<Guid?>());")]
    [InlineData("var p = new Plain(); p = Get.A<Plain>(); Assert.NotNull(p);")]
    [InlineData(Found + "Assert.NotNull(p); Assert.Equal(1, p.Id);")]
    [InlineData(Found + "Assert.Equal(1, p?.Id); Assert.NotNull(p);")]
    [InlineData(Found + "if (Get.N > 0) Assert.Equal(1, p.Id); Assert.NotNull(p);")]
    [InlineData(Found + "var ok = Get.N > 0 && p.Ok; Assert.NotNull(p);")]
    [InlineData(Found + "Func<int> id = () => p.Id; Assert.NotNull(p);")]
    [InlineData(Found + "var name = nameof(p.Id); Assert.NotNull(p);")]
    [InlineData(Found + """System.Diagnostics.Debug.Assert(Get.N == 0, $"{p.Id}"); Assert.NotNull(p);""")]
    [InlineData(Found + "p = p.Next; Assert.NotNull(p);")]
    [InlineData("var list = Get.A<int[]>(); var same = list.AsEnumerable(); Assert.NotNull(list);")]
    public Task Stays_silent_on_a_value_that_may_be_null(string body) => Ignores(Body(Library.Xunit2, body));

    [Fact]
    public Task Stays_silent_where_the_compiler_needs_the_check() =>
        Ignores(
            Body(
                Library.Xunit2,
                "var p = new Plain(); Assert.Null(p?.Name); Assert.NotNull(p); Assert.Equal(1, p.Id);"
            ) with
            {
                Setup = new(Library.Xunit2) { Nullable = true },
            }
        );

    [Fact]
    public Task Stays_silent_on_a_link_that_the_rest_of_its_chain_needs() =>
        Ignores(Body(Library.AwesomeAssertions, "new Plain().Should().NotBeNull().And.BeOfType<Plain>();"));

    [Fact]
    public Task Stays_silent_on_JSON_which_a_pattern_may_find_null() =>
        Ignores(WithMatchers("Expect.That(Get.A<System.Text.Json.JsonElement>(), IsNotNull());"));

    [Theory]
    [InlineData("var p = new Plain(); Assert.NotNull(p);")]
    [InlineData("var p = new Plain(); Assert.NotNull(p); Assert.NotNull(p.Key);")]
    [InlineData(Found + "Assert.NotNull(p.Key); Assert.Equal(1, Get.N);")]
    [InlineData("Assert.NotNull(Get.Next()); Assert.Equal(1, Get.N);")]
    public Task No_fix_removes_the_only_check_or_one_whose_operand_matters(string body) =>
        OffersNoFix(Library.Xunit2, body);

    [Fact]
    public Task The_fix_removes_the_check_of_a_member_of_what_is_known_to_be_there() =>
        FixWrites(
            Library.Xunit2,
            Found + "Assert.Equal(1, p.Id);\nAssert.NotNull(p.Key);\nAssert.True(p.Ok);",
            "Assert.Equal(1, p.Id);\nAssert.True(p.Ok);"
        );

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public Task The_fix_keeps_each_verdict(string library)
    {
        var dialect = Named(library);
        return FixDecides(
            dialect.Trial("Plain", $"{Say(dialect.Equal, "x.Id", "1")}\n{Say(dialect.NotNull, "x")}"),
            StillPasses("new Plain { Id = 1 }"),
            StillFails("new Plain()"),
            StillFails("null")
        );
    }

    [Fact]
    public Task Flags_a_number_that_is_compared_with_null() =>
        Flags(
            Body(Library.NUnit3, "[|Assert.AreNotEqual(Get.A<Plain>().Id, null)|];"),
            "'int' is a value type, so this null check cannot fail"
        );
}
