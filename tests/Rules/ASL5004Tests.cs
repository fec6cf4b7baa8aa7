namespace AssertLint.Tests.Rules;

/// <summary>A check is never finished.</summary>
public class ASL5004Tests() : CheckRuleTests("ASL5004", Code)
{
    private const string Unmarked = "No setup of 'mock' is marked 'Verifiable', so this checks nothing";

    private const string Code = """
        public interface IMailer
        {
            void Send(string text);
        }

        public static class Shop
        {
            public static void Mail(IMailer mailer) => mailer.Send("a");
            public static void KeepQuiet(IMailer mailer) { }
        }
        """;

    [Theory]
    [InlineData(nameof(Library.FluentAssertions7), "[|Get.A<int>().Should()|];", "Should")]
    [InlineData(nameof(Library.FluentAssertions7), "[|Get.A<string>().Invoking(text => text.Trim())|];", "Invoking")]
    [InlineData(nameof(Library.TUnit), "[|Assert.That(Get.A<int>())|];", "That")]
    [InlineData(nameof(Library.NSubstitute), "[|Get.A<IMailer>().Received(2)|];", "Received")]
    [InlineData(nameof(Library.NSubstitute), "_ = [|Get.A<IMailer>().DidNotReceive()|];", "DidNotReceive")]
    [InlineData(nameof(Library.FakeItEasy), """[|A.CallTo(() => Get.A<IMailer>().Send("a"))|];""", "CallTo")]
    public Task Flags_a_chain_that_ends_where_the_check_begins(string library, string body, string method) =>
        Flags(Fact(body, Library.Named(library)), $"Nothing follows '{method}', so this checks nothing");

    [Theory]
    [InlineData(nameof(Library.FluentAssertions7), "var checks = Get.A<int>().Should(); checks.Be(1);")]
    [InlineData(nameof(Library.NUnit4), "Assert.That(Get.A<bool>());")]
    [InlineData(nameof(Library.NSubstitute), """Get.A<IMailer>().Received().Send("a");""")]
    [InlineData(nameof(Library.NSubstitute), "Get.A<Action>().Received()();")]
    [InlineData(nameof(Library.NSubstitute), "Get.A<IMailer>().ClearReceivedCalls();")]
    [InlineData(nameof(Library.NSubstitute), """var sub = Get.A<IMailer>(); sub.Received(); sub.Send("a");""")]
    [InlineData(nameof(Library.NSubstitute), "Xunit.Assert.Throws<Exception>(() => { new object().Received(); });")]
    [InlineData(nameof(Library.FakeItEasy), """var call = A.CallTo(() => Get.A<IMailer>().Send("a"));""")]
    public Task Stays_silent_on_a_check_that_goes_on(string library, string body) =>
        Ignores(Fact(body, Library.Named(library)));

    [Theory]
    [InlineData("")]
    [InlineData("""mock.Setup(m => m.Send("a")).Callback(() => Get.Next());""")]
    public Task Flags_a_verification_with_no_setup_to_verify(string setup) =>
        Flags(
            Fact($"var mock = new Mock<IMailer>(); {setup} Shop.Mail(mock.Object); [|mock.Verify()|];", Library.Moq),
            Unmarked
        );

    [Theory]
    [InlineData("""var mock = new Mock<IMailer>(); mock.Setup(m => m.Send("a")).Verifiable();""")]
    [InlineData("""var mock = new Mock<IMailer>(); Get.A<Action<object>>()(mock.Setup(m => m.Send("a")));""")]
    [InlineData("var mock = new Mock<IMailer>(); Get.A<Action<Mock>>()(mock);")]
    [InlineData("var mock = new Mock<IMailer>(); var same = mock;")]
    [InlineData("var mock = Get.A<Mock<IMailer>>();")]
    public Task Stays_silent_on_a_mock_that_may_have_a_marked_setup(string arrange) =>
        Ignores(Fact($"{arrange} mock.Verify();", Library.Moq));

    [Fact]
    public Task A_mark_in_another_test_does_not_count_and_one_in_shared_code_does()
    {
        const string Members = """
            readonly Mock<IMailer> mock = new();

            MARK void Other() => this.mock.Setup(m => m.Send("a")).Verifiable();

            [Xunit.Fact] void Run() => [|mock.Verify()|];
            """;
        var shared = Members.Replace("MARK", "", StringComparison.Ordinal);

        return Task.WhenAll(
            Flags(Class(Members.Replace("MARK", "[Xunit.Fact]", StringComparison.Ordinal), Library.Moq), Unmarked),
            Ignores(Class(Markup.Parse(shared, RuleId).Code, Library.Moq))
        );
    }

    [Theory]
    [InlineData(nameof(Library.FluentAssertions6), "(Get.A<int>() == CODE).Should();")]
    [InlineData(nameof(Library.TUnit), "Assert.That(Get.A<int>() == CODE);")]
    public Task After_the_fix_a_false_condition_fails(string library, string body) =>
        FindsBrokenCode(body, right: "0", broken: "1", Library.Named(library));

    [Theory]
    [InlineData(
        nameof(Library.Moq),
        """var mock = new Mock<IMailer>(); mock.Setup(m => m.Send("a")); CODE(mock.Object); mock.Verify();"""
    )]
    [InlineData(
        nameof(Library.FakeItEasy),
        """var fake = A.Fake<IMailer>(); CODE(fake); A.CallTo(() => fake.Send("a"));"""
    )]
    public Task After_the_fix_a_missing_call_fails(string library, string body) =>
        FindsBrokenCode(body, right: "Shop.Mail", broken: "Shop.KeepQuiet", Library.Named(library));

    [Theory]
    [InlineData(nameof(Library.Xunit2), "_ = sub.Received(0);")]
    [InlineData(nameof(Library.NUnit4), "Assert.That(sub, Is.Not.Null); sub.DidNotReceive();")]
    [InlineData(nameof(Library.MSTest3), "Assert.IsNotNull(sub); sub.DidNotReceiveWithAnyArgs();")]
    [InlineData(nameof(Library.Shouldly), "Get.A<int>().ShouldBe(0); sub.DidNotReceive();")]
    [InlineData(nameof(Library.FluentAssertions7), "Get.A<int>().Should().Be(0); sub.DidNotReceive();")]
    [InlineData(nameof(Library.TUnit), "await Assert.That(Get.A<int>()).IsEqualTo(0); sub.DidNotReceive();")]
    public Task After_the_fix_an_unwanted_call_fails(string library, string check) =>
        FindsBrokenCode(
            "var sub = Substitute.For<IMailer>(); CODE(sub); " + check,
            right: "Shop.KeepQuiet",
            broken: "Shop.Mail",
            Library.Named(library),
            Library.NSubstitute
        );

    [Theory]
    [InlineData(nameof(Library.FluentAssertions7), "Get.A<int>().Should();")]
    [InlineData(nameof(Library.NSubstitute), "Get.A<IMailer>().Received();")]
    [InlineData(nameof(Library.Moq), "var mock = new Mock<IMailer>(); mock.Verify();")]
    [InlineData(
        nameof(Library.FakeItEasy),
        """var fake = A.Fake<IMailer>(); A.CallTo(() => fake.Send("a")); Shop.Mail(fake);"""
    )]
    public Task There_is_no_fix_where_the_rest_is_not_clear(string library, string body) =>
        Leaves(Fact(body, Library.Named(library)));

    [Theory]
    [InlineData("Mock<IMailer> mock { get; } = new();", "")]
    [InlineData("static Mock<IMailer> Make() => new Mock<IMailer>();", "var mock = Make();")]
    [InlineData(
        """Mock<IMailer> Make() { var made = new Mock<IMailer>(); made.Setup(m => m.Send("a")); return made; }""",
        "var mock = Make();"
    )]
    public Task Follows_a_mock_into_a_property_and_a_helper(string member, string arrange) =>
        Flags(Class($"{member} [Xunit.Fact] void Run() {{ {arrange} [|mock.Verify()|]; }}", Library.Moq), Unmarked);

    [Theory]
    [InlineData("Verifiable()", "Verify")]
    [InlineData("Callback(() => { })", "VerifyAll")]
    public Task Stays_silent_where_other_code_may_get_the_mock_back_from_its_object(string link, string verify)
    {
        var test = Fact($"var mock = new Mock<IMailer>(); Expected.Mail(mock.Object); mock.{verify}();", Library.Moq);
        var helper = $$"""
            static class Expected { public static void Mail(IMailer to) => Mock.Get(to).Setup(m => m.Send("a")).{{link}}; }
            """;
        return Ignores(test with { Source = test.Source + helper });
    }

    [Fact]
    public Task Flags_a_verification_of_all_setups_where_there_is_none() =>
        Flags(
            Fact("var mock = new Mock<IMailer>(); Shop.Mail(mock.Object); [|mock.VerifyAll()|];", Library.Moq),
            "'mock' has no setup, so this checks nothing"
        );

    [Theory]
    [InlineData("""var mock = new Mock<IMailer>(); mock.Setup(m => m.Send("a")); mock.VerifyAll();""")]
    [InlineData("var mock = new Mock<IMailer>(MockBehavior.Strict); mock.VerifyAll();")]
    [InlineData("var mock = new Mock<IMailer>(); mock.VerifyAll(); mock.VerifyNoOtherCalls();")]
    [InlineData("var mock = new Mock<IMailer>(); Get.A<Mock>().VerifyAll(); mock.VerifyAll();")]
    public Task Stays_silent_on_a_verification_of_all_setups_that_has_a_point(string body) =>
        Ignores(Fact(body, Library.Moq));

    [Theory]
    [InlineData(nameof(Library.FluentAssertions7), "Get.A<bool>().Should();")]
    [InlineData(
        nameof(Library.Moq),
        """var mock = new Mock<IMailer>(); mock.Setup(m => m.Send("a")); mock.Verify();"""
    )]
    public Task To_finish_a_check_is_a_judgement(string library, string body) =>
        FixIs(Fact(body, Library.Named(library)), "judgement");

    [Fact]
    public Task The_other_action_asserts_that_a_condition_is_false() =>
        ActionWrites(
            Fact("Get.A<bool>().Should();", Library.FluentAssertions7),
            "Assert that it is false",
            "Get.A<bool>().Should().BeFalse();"
        );
}
