using static AssertLint.Analyzers.Libraries.Treatment;

namespace AssertLint.Analyzers.Libraries.FakeItEasy;

/// <summary>What compares nothing in FakeItEasy, but for the plain values in a described call.</summary>
internal sealed class FakeItEasyMembers : MemberTable
{
    public override IEnumerable<MemberRow> Rows =>
        [
            .. List(
                Keeps,
                "FakeItEasy",
                """
                CallTo Returns ReturnsLazily Throws Invokes MustHaveHappened MustNotHaveHappened
                MustHaveHappenedOnceExactly Ignored _ That Matches
                """
            ),
            .. List(Keeps, "FakeItEasy", "Fake", NamesItsType),
            .. List(Keeps, "AssertLint.FakeArg", "Is"),
        ];
}
