namespace AssertLint.Tests.CodeFixes.Usage;

/// <summary>The samples of the assertion and mock libraries.</summary>
internal static class TestLibrarySamples
{
    public static MemberSample[] All =>
        [
            Xunit,
            NUnit(Library.NUnit3, "Assert"),
            NUnit(Library.NUnit4, "ClassicAssert"),
            NUnit(Library.NUnit5, "ClassicAssert"),
            MSTest,
            Shouldly,
            Fluent(Library.FluentAssertions7),
            Fluent(Library.AwesomeAssertions),
            TUnit,
            Moq(Library.Moq),
            Moq(Library.Moq421),
            NSubstitute(Library.NSubstitute),
            NSubstitute(Library.NSubstitute6),
            FakeItEasy,
        ];

    private static MemberSample Xunit =>
        new(nameof(Xunit), Library.Xunit2)
        {
            Harmless = """
                Assert.IsType<Probe>(a);
                Assert.IsNotType<string>(a);
                Assert.IsAssignableFrom<Probe>(a);
                Assert.Empty(list.Take(0));
                Assert.NotEmpty(list);
                Assert.All(list, p => { });
                Assert.Collection(list, p => { }, p => { });
                Assert.Contains(list, p => true);
                Assert.DoesNotContain(list, p => false);
                Assert.Single(list.Take(1));
                Assert.Throws<IndexOutOfRangeException>(() => array[2]);
                Assert.ThrowsAny<Exception>(() => array[2]);
                await Assert.ThrowsAsync<IndexOutOfRangeException>(() => Task.FromResult(array[2]));
                await Assert.ThrowsAnyAsync<Exception>(() => Task.FromResult(array[2]));
                _ = (Record.Exception(() => a), await Record.ExceptionAsync(() => Task.FromResult(a)));
                _ = new TheoryData<Probe> { a, b };
                _ = (new TheoryData<Probe, Probe> { { a, b } }, new TheoryData<Probe, Probe, int> { { a, b, 1 } });
                """,
        };

    private static MemberSample MSTest =>
        new(nameof(MSTest), Library.MSTest3)
        {
            Harmless = """
                Assert.IsInstanceOfType(a, typeof(Probe));
                Assert.IsEmpty(list.Take(0));
                Assert.IsNotEmpty(list);
                Assert.HasCount(2, list);
                Assert.Throws<Exception>(() => array[2]);
                Assert.ThrowsExactly<IndexOutOfRangeException>(() => array[2]);
                Assert.ThrowsException<IndexOutOfRangeException>(() => array[2]);
                CollectionAssert.AllItemsAreNotNull(list);
                CollectionAssert.AllItemsAreInstancesOfType(list, typeof(Probe));
                """,
        };

    private static MemberSample Shouldly =>
        new(nameof(Shouldly), Library.Shouldly)
        {
            Harmless = """
                a.ShouldBeOfType<Probe>().ShouldBeAssignableTo<Probe>();
                list.Take(0).ShouldBeEmpty();
                list.ShouldNotBeEmpty();
                list.Take(1).ShouldHaveSingleItem();
                list.ShouldAllBe(p => p.X == 0);
                list.ShouldContain(p => p.X == 0);
                list.ShouldNotContain(p => p.X == 1);
                Should.Throw<IndexOutOfRangeException>(() => array[2]);
                new Func<object>(() => array[2]).ShouldThrow<IndexOutOfRangeException>();
                """,
        };

    private static MemberSample TUnit =>
        new(nameof(TUnit), Library.TUnit)
        {
            Harmless = """
                await Assert.That(list.Take(2)).IsNotEmpty().And.IsNotNull();
                await Assert.That(list.Take(0)).IsEmpty().Because("none was taken");
                await Assert.That(a.Inner.Inner).IsNull();
                """,
        };

    private static MemberSample Moq(Library library) =>
        new(library.Name, library)
        {
            Harmless = """
                var mock = new Mock<IStore>();
                mock.Setup(s => s.Find(1)).Returns(a).Verifiable();
                mock.Setup(s => s.Find(1)).Returns(b);
                mock.SetupGet(s => s.Current).Returns(a);
                mock.SetupSequence(s => s.Find(2)).Returns(a).Returns(b);
                mock.Setup(s => s.FindAsync(1)).ReturnsAsync(a);
                mock.Setup(s => s.Save(It.IsAny<Probe>())).Callback<Probe>(p => { }).Returns(1);
                var store = mock.Object;
                _ = (store.Find(1), store.Find(2), store.Find(2), store.Current, await store.FindAsync(1));
                _ = (store.Save(a), store.Save(b));
                mock.Verify(s => s.Save(It.IsNotNull<Probe>()), Times.Exactly(2));
                mock.Verify(s => s.Save(It.Is<Probe>(p => p.X == 1)), Times.Never());
                mock.Verify(s => s.Find(1), Times.AtLeastOnce());
                mock.VerifyGet(s => s.Current, Times.Once());
                mock.Verify(s => s.Save(AssertLint.MoqArg.Is<Probe>(AssertLint.Matchers.IsEquivalentTo(a))));
                mock.VerifyAll();
                mock.VerifyNoOtherCalls();
                mock.Reset();

                var other = Mock.Get(Mock.Of<IStore>(s => s.Find(1) == a));
                other.Setup(s => s.Find(2)).Throws(new Exception());
                other.Setup(s => s.FindAsync(2)).ThrowsAsync(new Exception());
                _ = other.Object.Find(1);
                """,
        };

    private static MemberSample NSubstitute(Library library) =>
        new(library.Name, library)
        {
            Usings = "using NSubstitute.ExceptionExtensions;",
            Harmless = """
                var store = Substitute.For<IStore>();
                store.Find(1).Returns(a, b);
                store.Find(2).Throws(new Exception());
                store.FindAsync(0).ReturnsForAnyArgs(a);
                store.FindAsync(2).ThrowsAsync(new Exception());
                store.Save(Arg.Any<Probe>()).Returns(call => call.Arg<Probe>().X + call.ArgAt<Probe>(0).X);
                store.When(s => s.Find(3)).Do(call => { });
                _ = (store.Find(1), store.Find(1), await store.FindAsync(1), store.Save(a), store.Save(b));
                store.Received().Save(Arg.Any<Probe>());
                store.DidNotReceive().Save(Arg.Is<Probe>(p => p.X == 1));
                store.Received().Save(AssertLint.SubstituteArg.Is<Probe>(AssertLint.Matchers.IsEquivalentTo(a)));
                store.ReceivedWithAnyArgs().Save(a);
                _ = store.DidNotReceiveWithAnyArgs().Current;
                Received.InOrder(() => store.FindAsync(1));
                """,
        };

    private static MemberSample FakeItEasy =>
        new(nameof(FakeItEasy), Library.FakeItEasy)
        {
            Harmless = """
                var store = A.Fake<IStore>();
                A.CallTo(() => store.Find(1)).Returns(a);
                A.CallTo(() => store.Find(2)).ReturnsLazily(() => b);
                A.CallTo(() => store.Find(3)).Throws(new Exception());
                A.CallTo(() => store.Save(A<Probe>.Ignored)).Invokes(() => { });
                _ = (store.Find(1), store.Find(2), store.Save(a), store.Save(b));
                A.CallTo(() => store.Save(A<Probe>._)).MustHaveHappened();
                A.CallTo(() => store.Save(A<Probe>.That.Matches(p => p.X == 1))).MustNotHaveHappened();
                A.CallTo(() => store.Find(1)).MustHaveHappenedOnceExactly();
                var pattern = AssertLint.Matchers.IsEquivalentTo(a);
                A.CallTo(() => store.Save(AssertLint.FakeArg.Is<Probe>(pattern))).MustHaveHappened();
                """,
        };

    private static MemberSample NUnit(Library version, string classic) =>
        new(version.Name, version)
        {
            Harmless = $$"""
                Assert.That(list, Is.Not.Empty.And.Not.Null);
                Assert.That(list, Has.Count.EqualTo(2).And.Count.GreaterThan(1));
                Assert.That(array, Has.Length.EqualTo(2));
                Assert.That(list, Is.All.InstanceOf<Probe>());
                Assert.That(list, Has.Some.TypeOf<Probe>());
                Assert.That(list, Has.None.Matches<Probe>(p => p.X == 1));
                {{classic}}.IsInstanceOf<Probe>(a);
                {{classic}}.IsEmpty(list.Take(0));
                {{classic}}.IsNotEmpty(list);
                Assert.Throws<IndexOutOfRangeException>(() => _ = array[2]);
                Assert.ThrowsAsync<IndexOutOfRangeException>(() => Task.FromResult(array[2]));
                Assert.Multiple(() => Assert.DoesNotThrow(() => _ = array[1]));
                _ = new TestCaseData(a, b).SetName("two");
                """,
        };

    private static MemberSample Fluent(Library version) =>
        new(version.Name, version)
        {
            Harmless = """
                a.Should().NotBeNull().And.BeAssignableTo<Probe>();
                a.Should().BeOfType<Probe>().Which.Inner.Inner.Should().BeNull();
                list.Should().NotBeEmpty().And.NotBeNullOrEmpty().And.HaveCount(2).And.HaveCountGreaterThan(1);
                list.Should().OnlyContain(p => p.X == 0).And.AllSatisfy(p => { });
                list.Should().Contain(p => p.X == 0).And.NotContain(p => p.X == 1);
                list.Take(0).Should().BeEmpty();
                _ = list.Take(1).Should().ContainSingle().Subject;
                new Func<Probe>(() => array[2]).Should().Throw<IndexOutOfRangeException>();
                new Func<Probe>(() => array[1]).Should().NotThrow();
                """,
        };
}
