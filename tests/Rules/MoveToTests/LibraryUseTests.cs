using AssertLint.CodeFixes.Fixes.MoveToTests;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>A library's use of Equals is rewritten, or else Equals stays.</summary>
public class LibraryUseTests
{
    [Fact]
    public Task Equals_stays_for_a_setter_that_Moq_verifies() =>
        Stays(Library.Moq, "new Mock<IStore>().VerifySet(s => s.Current = new Dto());");

    [Fact]
    public Task Equals_stays_for_an_indexer_that_Moq_sets_up() =>
        Stays(Library.Moq, "new Mock<IStore>().Setup(s => s[new Dto()]).Returns(1);");

    [Fact]
    public Task Equals_stays_for_a_protected_method_that_Moq_sets_up_by_name() =>
        Stays(
            Library.Moq,
            """Moq.Protected.ProtectedExtension.Protected(new Mock<IStore>()).Setup("Save", new Dto());"""
        );

    [Fact]
    public Task Equals_stays_for_a_setter_that_NSubstitute_checks() =>
        Stays(Library.NSubstitute, "Substitute.For<IStore>().Received().Current = new Dto();");

    [Fact]
    public Task Equals_stays_for_a_check_of_NSubstitute_that_a_local_holds() =>
        Stays(
            Library.NSubstitute,
            """
            var received = Substitute.For<IStore>().Received();
            received.Save(new Dto());
            """
        );

    [Fact]
    public Task Equals_stays_for_a_setter_that_FakeItEasy_checks() =>
        Stays(
            Library.FakeItEasy,
            """
            var store = A.Fake<IStore>();
            A.CallToSet(() => store.Current).To(new Dto()).MustHaveHappened();
            """
        );

    [Fact]
    public Task Equals_stays_for_an_NUnit_constraint_that_compares_items() =>
        Stays(Library.NUnit4, "Assert.That(new[] { new Dto() }, Is.Unique);");

    [Fact]
    public Task Equals_stays_for_a_class_that_Moq_mocks() =>
        Stays(Library.Moq, "Xunit.Assert.Equal(new Dto(), Mock.Of<Dto>());");

    [Fact]
    public Task Equals_stays_for_a_class_that_NSubstitute_mocks() =>
        Stays(Library.NSubstitute, "Xunit.Assert.Equal(new Dto(), Substitute.For<Dto>());");

    [Fact]
    public Task Equals_stays_for_a_class_that_FakeItEasy_mocks() =>
        Stays(Library.FakeItEasy, "Xunit.Assert.Equal(new Dto(), A.Fake<Dto>());");

    [Fact]
    public Task Equals_goes_where_Moq_only_names_the_class_in_a_matcher() =>
        Goes(
            Library.Moq,
            """
            Xunit.Assert.Equal(new Dto(), new Dto());
            new Mock<IStore>().Setup(s => s.Save(It.IsAny<Dto>()));
            """
        );

    [Fact]
    public Task Equals_goes_where_Moq_only_returns_the_value() =>
        Goes(Library.Moq, "new Mock<IStore>().Setup(s => s.Current).Returns(new Dto());");

    [Fact]
    public Task Equals_goes_where_the_value_is_only_given_to_a_mock() =>
        Goes(Library.Moq, "new Mock<IStore>().Object.Current = new Dto();");

    [Fact]
    public Task Equals_goes_where_NSubstitute_only_returns_the_value() =>
        Goes(Library.NSubstitute, "Substitute.For<IStore>().Current.Returns(new Dto());");

    [Fact]
    public Task Equals_goes_where_an_NUnit_constraint_only_counts_items() =>
        Goes(Library.NUnit4, "Assert.That(new[] { new Dto() }, Is.Not.Empty);");

    [Fact]
    public Task The_arguments_of_Moq_go_on_matching() =>
        GoesOnMatching(
            Library.Moq,
            setup: """
            var mock = new Mock<IStore>();
            var store = mock.Object;
            mock.Setup(s => s.Find(wanted)).Returns(1);
            mock.Setup(s => s.Find(wanted)).Returns(7);
            """,
            never: "mock.Verify(s => s.Find(other), Times.Never());"
        );

    [Fact]
    public Task The_arguments_of_NSubstitute_go_on_matching() =>
        GoesOnMatching(
            Library.NSubstitute,
            setup: """
            var store = Substitute.For<IStore>();
            store.Find(wanted).Returns(7);
            """,
            never: "store.DidNotReceive().Find(other);"
        );

    [Fact]
    public Task The_arguments_of_FakeItEasy_go_on_matching() =>
        GoesOnMatching(
            Library.FakeItEasy,
            setup: """
            var store = A.Fake<IStore>();
            A.CallTo(() => store.Find(wanted)).Returns(7);
            """,
            never: "A.CallTo(() => store.Find(other)).MustNotHaveHappened();"
        );

    private static async Task Stays(Library library, string body) =>
        Assert.False((await RetireAsync(library, body)).IsNeverLost);

    private static async Task Goes(Library library, string body) =>
        Assert.True((await RetireAsync(library, body)).IsNeverLost);

    private static async Task<MoveOutcome> RetireAsync(Library library, string body)
    {
        const string Store = """
            public interface IStore
            {
                Dto Current { get; set; }
                int this[Dto key] { get; }
                void Save(Dto value);
            }
            """;
        var before = await Sandbox.OfAsync(SimpleDto + Store, Test(library, body), new Setup(Library.Xunit2, library));

        return await MoveOutcome.OfRetiringAsync(before);
    }

    /// <summary>The mock gives 7 for <c>wanted</c>, and must never be called with <c>other</c>.</summary>
    private static async Task GoesOnMatching(Library mocks, string setup, string never)
    {
        const string Store = """
            public interface IStore
            {
                int Find(Dto query);
            }
            """;
        var tests = TestClass(mocks, [CallWith(x: 1, result: 7), CallWith(x: 2, result: 0), CallWith(x: 3, result: 0)]);
        var libraries = new Setup(Library.Xunit2, mocks);
        var before = await Sandbox.OfAsync(SimpleDto + Store, "using Xunit;\n" + tests, libraries);

        var after = await before.FixFirstAsync("ASL1009", MoveToTestsFix.RetireTitle);

        Verify.Lacks("Equals", after["Lib.cs"]);
        Verify.Lacks("wantedMatcher2", after["Tests.cs"]);
        Assert.Equal([true, false, true], (await after.VerdictsAsync()).Values);

        string CallWith(int x, int result) =>
            TestMethod(
                $"Called_with_{x}",
                $$"""
                var wanted = new Dto { X = 1 };
                var other = new Dto { X = 2 };
                {{setup}}
                Assert.Equal({{result}}, store.Find(new Dto { X = {{x}}, Size = 9 }));
                {{never}}
                """
            );
    }
}
