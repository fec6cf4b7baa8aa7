using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Tests.Rules;

/// <summary>A mock's predicate tests members one by one.</summary>
public class ASL3010Tests()
    : RuleTests("ASL3010", "public interface IStore { int Save(Plain plain); void Send(object any); }")
{
    private const string Members = """p => p.Id > 1 && p.Name == "a" && !p.Ok && p.Next.Id == 2""";

    [Fact]
    public Task Flags_a_predicate_on_several_members() =>
        Flags(
            Body(
                Library.Moq,
                "new Mock<IStore>().Verify(s => s.Save([|It.Is<Plain>(p => p != null && p.Id == 1 && p.Ok)|]));"
            ),
            "When this predicate fails, nothing says which of its 2 members differs; a pattern names it"
        );

    [Theory]
    [InlineData("p => p.Id == 1")]
    [InlineData("p => p.Id == 1 || p.Ok")]
    [InlineData("p => p.Id == p.Next.Id && p.Ok")]
    [InlineData("p => p.Id == 1 && p.Name.Trim() == \"a\"")]
    public Task Stays_silent_where_a_pattern_gains_nothing_or_cannot_say_it(string predicate) =>
        Ignores(Body(Library.Moq, $"new Mock<IStore>().Verify(s => s.Save(It.Is<Plain>({predicate})));"));

    [Theory]
    [InlineData("That.Not.Matches(p => p.Id == 1 && p.Ok)")]
    [InlineData("That.Matches(p => p.Id == 1 && p.Ok, \"the first\")")]
    public Task Stays_silent_on_a_predicate_that_is_negated_or_described(string matcher) =>
        Ignores(
            Body(
                Library.FakeItEasy,
                $"var s = A.Fake<IStore>(); A.CallTo(() => s.Save(A<Plain>.{matcher})).Returns(1);"
            )
        );

    [Theory]
    [InlineData(
        nameof(Library.Moq),
        $"var m = new Mock<IStore>(); m.Object.Send(x); m.Verify(s => s.Send(It.Is<Plain>({Members})));"
    )]
    [InlineData(
        nameof(Library.Moq),
        $"var m = new Mock<IStore>(MockBehavior.Strict); m.Setup(s => s.Send(It.Is<Plain>({Members}))); m.Object.Send(x);"
    )]
    [InlineData(
        nameof(Library.NSubstitute),
        $"var s = Substitute.For<IStore>(); s.Send(x); s.Received().Send(Arg.Is<Plain>({Members}));"
    )]
    [InlineData(
        nameof(Library.FakeItEasy),
        $"var s = A.Fake<IStore>(); s.Send(x); A.CallTo(() => s.Send(A<Plain>.That.Matches({Members}))).MustHaveHappened();"
    )]
    public Task The_fix_keeps_each_verdict(string library, string body) =>
        FixDecides(
            new Trial("object", body) { Library = Library.Named(library), IsMarked = true },
            StillPasses("""new Plain { Id = 2, Name = "a", Next = new Plain { Id = 2 } }"""),
            StillFails("""new Plain { Id = 1, Name = "a", Next = new Plain { Id = 2 } }"""),
            StillFails("""new Plain { Id = 2, Name = "A", Next = new Plain { Id = 2 } }"""),
            StillFails("""new Plain { Id = 2, Name = "a", Ok = true, Next = new Plain { Id = 2 } }"""),
            StillFails("""new Plain { Id = 2, Name = "a" }"""),
            StillFails("""new { Id = 2, Name = "a", Ok = false, Next = new { Id = 2 } }"""),
            StillFails("null")
        );

    [Fact]
    public async Task The_failure_then_names_the_member()
    {
        const string Check = """
            var m = new Mock<IStore>();
            m.Object.Save(new Plain { Id = 1, Name = "b" });
            m.Verify(s => s.Save(It.Is<Plain>(p => p.Id == 1 && p.Name == "a")));
            """;

        var after = await (await SandboxOf(Library.Moq, Check)).FixFirstAsync(RuleId);

        Verify.Holds("""MoqArg.Is<Plain>(HasMembers(new { Id = 1, Name = "a" }))""", after["Tests.cs"]);
        Verify.Holds("Name does not match", (await after.RunAsync())["Run"]!.Message);
    }

    [Theory]
    [InlineData("m.Verify(s => s.Save(It.Is<Plain>(p => p.Id == e.Id && p.Ok)));", "exact")]
    [InlineData("m.Verify(s => s.Save(It.Is<Plain>(p => p.Id == e.Id && p.Ok)), Times.Never);", "judgement")]
    [InlineData("var id = e.Id; m.Setup(s => s.Save(It.Is<Plain>(p => p.Id == id && p.Ok)));", "exact")]
    [InlineData("m.Setup(s => s.Save(It.Is<Plain>(p => p.Id == e.Id && p.Ok)));", "judgement")]
    [InlineData("m.Setup(s => s.Save(It.Is<Plain>(p => p.Id == 1 && p.Ok))); m.Setup(s => s.Save(e));", "judgement")]
    public Task The_fix_is_a_judgement_where_it_matters_when_the_values_are_read(string check, string kind) =>
        FixIs(MarkedBody(Library.Moq, $"var m = new Mock<IStore>(); var e = Get.A<Plain>(); {check}"), kind);

    [Fact]
    public Task No_fix_is_offered_under_NSubstitute_3() =>
        OffersNoFix(
            Library.NSubstitute3,
            "Substitute.For<IStore>().Received().Save(Arg.Is<Plain>(p => p.Id == 1 && p.Ok));"
        );

    [Fact]
    public Task No_fix_is_offered_where_a_comment_would_be_lost() =>
        OffersNoFix(
            Library.Moq,
            "new Mock<IStore>().Verify(s => s.Save(It.Is<Plain>(p => p.Id == 1 /* first */ && p.Ok)));"
        );

    [Fact]
    public Task No_fix_is_offered_where_an_old_compiler_would_refuse_the_matcher() =>
        Verify.NoFix(
            RuleId,
            Test(
                Library.Moq,
                """new Mock<IStore>().Verify(s => s.Save([|It.Is<Plain>(p => p.Name.Contains("a") && p.Ok)|]));""",
                DeclaredTypes
            ),
            new Setup(Library.Moq) { Language = LanguageVersion.CSharp12 }
        );
}
