namespace AssertLint.Tests.Rules;

/// <summary>A check stands after the call that must throw.</summary>
public class ASL5015Tests() : CheckRuleTests("ASL5015", Code)
{
    private const string Message =
        "The code above must throw 'FormatException', so a passing test never gets to this check";

    private const string Code = """
        public static class Shop
        {
            public static Plain Order() => throw new FormatException();
            public static void Refuse(IDisposable file, bool closes) { if (closes) file.Dispose(); Order(); }
        }
        """;

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Assert.Throws<FormatException>(ACT);", "Assert.Equal(1, Get.N);")]
    [InlineData(nameof(Library.Xunit2), "Assert.Throws(typeof(FormatException), ACT);", "Assert.Equal(1, Get.N);")]
    [InlineData(nameof(Library.NUnit3), "Assert.Catch<FormatException>(ACT);", "Assert.AreEqual(1, Get.N);")]
    [InlineData(
        nameof(Library.NUnit3),
        "Assert.That(ACT, Throws.TypeOf<FormatException>());",
        "Assert.That(Get.N, Is.Zero);"
    )]
    [InlineData(nameof(Library.MSTest4), "Assert.ThrowsExactly<FormatException>(ACT);", "Assert.AreEqual(1, Get.N);")]
    [InlineData(nameof(Library.Shouldly), "Should.Throw<FormatException>(ACT);", "Get.N.ShouldBe(1);")]
    [InlineData(
        nameof(Library.AwesomeAssertions),
        "Action act = ACT; act.Should().Throw<FormatException>();",
        "Get.N.Should().Be(1);"
    )]
    [InlineData(
        nameof(Library.FluentAssertions7),
        "FluentActions.Invoking(ACT).Should().Throw<FormatException>();",
        "Get.N.Should().Be(1);"
    )]
    [InlineData(
        nameof(Library.TUnit),
        "await Assert.ThrowsAsync<FormatException>(async ACT);",
        "await Assert.That(Get.N).IsEqualTo(1);"
    )]
    public async Task Flags_a_check_that_never_runs_in_each_library(string library, string throws, string check)
    {
        var body = throws.Replace("ACT", $"() => {{ Shop.Order(); [|{check}|] }}", StringComparison.Ordinal);
        var sample = Fact(body, Library.Named(library));

        await Flags(sample, Message);
        Assert.True(
            await (await Sandbox.OfAsync(Markup.Parse(sample.Source, RuleId).Code, sample.Setup)).PassesAsync()
        );
    }

    [Theory]
    [InlineData("var order = Shop.Order(); [|Assert.AreEqual(1, order.Id);|] Assert.IsNotNull(order);")]
    [InlineData("object order = Shop.Order(); var plain = order as Plain; [|Assert.IsNotNull(plain);|]")]
    [InlineData("var mock = new Mock<IDisposable>(); Shop.Order(); [|mock.VerifyAll();|] Assert.Fail();")]
    public Task Flags_the_first_check_at_the_end_of_a_test_that_expects_an_exception(string body) =>
        Flags(Expecting("FormatException", body), Message);

    [Theory]
    [InlineData("FormatException", "Shop.Order(); Assert.Fail();")]
    [InlineData("FormatException", "Shop.Order(); Assert.IsTrue(false);")]
    [InlineData("FormatException", "Get.Next(); Assert.IsNull(Shop.Order());")]
    [InlineData("FormatException", "Get.Next(); Assert.AreEqual(1, Get.N); Shop.Order();")]
    [InlineData("FormatException", "var lazy = Get.A<Lazy<int>>(); Assert.AreEqual(1, lazy.Value);")]
    [InlineData("FormatException", "var all = Get.A<IEnumerable<int>>(); Assert.IsEmpty(all);")]
    [InlineData("FormatException", "var dto = Get.A<Dto>(); Assert.AreEqual(dto, dto);")]
    [InlineData("FormatException", "using var file = Get.A<IDisposable>(); Assert.IsNotNull(file);")]
    [InlineData("InvalidCastException", "var value = Get.A<object>(); Assert.AreEqual(1, (int)value);")]
    [InlineData("IndexOutOfRangeException", "var all = Get.A<int[]>(); Assert.AreEqual(1, all[9]);")]
    [InlineData("NullReferenceException", "var order = Get.A<Plain>(); Assert.AreEqual(1, order.Id);")]
    [InlineData("ObjectDisposedException", "var all = Get.A<IList<int>>(); Assert.AreEqual(0, all.Count);")]
    [InlineData("TypeInitializationException", "Console.Clear(); Assert.AreEqual(0, Get.N);")]
    [InlineData("AssertFailedException", "Get.Next(); Assert.AreEqual(9, Get.N);")]
    public Task Stays_silent_where_the_check_may_run_or_be_what_throws(string exception, string body) =>
        Ignores(Expecting(exception, body));

    [Theory]
    [InlineData("Assert.ThrowsAny<Exception>(() => { Get.Next(); Assert.Equal(9, Get.N); });")]
    [InlineData("Assert.Null(Record.Exception(() => { Get.Next(); Assert.Equal(1, Get.N); }));")]
    [InlineData(
        "Action act = () => { Get.Next(); Assert.Equal(1, Get.N); }; act(); Assert.Throws<FormatException>(act);"
    )]
    [InlineData(
        "Assert.Throws<FormatException>(() => Get.A<Action<Action>>()(() => { Get.Next(); Assert.Equal(1, Get.N); }));"
    )]
    public Task Stays_silent_on_a_lambda_that_may_run_to_its_end(string body) => Ignores(Fact(body, Library.Xunit2));

    [Theory]
    [InlineData(
        nameof(Library.Moq),
        "var mock = new Mock<IDisposable>(); var file = mock.Object;",
        "mock.Verify(f => f.Dispose());"
    )]
    [InlineData(nameof(Library.NSubstitute), "var file = Substitute.For<IDisposable>();", "file.Received().Dispose();")]
    [InlineData(
        nameof(Library.FakeItEasy),
        "var file = A.Fake<IDisposable>();",
        "A.CallTo(() => file.Dispose()).MustHaveHappened();"
    )]
    public Task After_the_fix_a_missing_call_fails(string library, string arrange, string verify) =>
        FindsBrokenCode(
            $"{arrange}\nXunit.Assert.Throws<FormatException>(() => {{ Shop.Refuse(file, CODE); {verify} }});",
            right: "true",
            broken: "false",
            Library.Named(library)
        );

    [Fact]
    public Task The_fix_moves_each_check_with_its_comments() =>
        FixWrites(
            Library.Xunit2,
            """
            Assert.Throws<FormatException>(() =>
            {
                Get.Next();
                // Counted.
                Assert.Equal(
                    1,
                    Get.N
                );
                Assert.NotEqual(2, Get.N); // Once.
            });
            """,
            """
            Assert.Throws<FormatException>(() =>
            {
                Get.Next();
            });
            // Counted.
            Assert.Equal(
                1,
                Get.N
            );
            Assert.NotEqual(2, Get.N); // Once.
            """
        );

    [Theory]
    [InlineData("Assert.Throws<FormatException>(() => { var order = Shop.Order(); Assert.Null(order); });")]
    [InlineData(
        "Plain order = null; Assert.Throws<FormatException>(() => { order = Shop.Order(); Assert.NotNull(order); });"
    )]
    public Task There_is_no_fix_for_a_check_of_what_the_lambda_sets(string body) => Leaves(Fact(body, Library.Xunit2));

    [Fact]
    public Task There_is_no_fix_under_an_attribute() =>
        Leaves(Expecting("FormatException", "Shop.Order(); Assert.AreEqual(1, Get.N);"));

    private Sample Expecting(string exception, string body) =>
        Class(
            $"[TestMethod, ExpectedException(typeof({exception}))] public void Run() {{ {body} }}",
            Library.MSTest3,
            Library.Moq
        );
}
