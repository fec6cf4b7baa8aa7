using static AssertLint.Analyzers.Libraries.Treatment;

namespace AssertLint.Analyzers.Libraries.NSubstitute;

/// <summary>What compares nothing in NSubstitute, but for the plain values in a described call.</summary>
internal sealed class NSubstituteMembers : MemberTable
{
    public override IEnumerable<MemberRow> Rows =>
        [
            .. List(
                Keeps,
                "NSubstitute",
                """
                Returns ReturnsForAnyArgs Throws ThrowsAsync Received DidNotReceive ReceivedWithAnyArgs
                DidNotReceiveWithAnyArgs InOrder When Do Any Arg ArgAt
                """
            ),
            .. List(Keeps, "NSubstitute", "For", NamesItsType),
            .. List(Keeps, "NSubstitute", "Is", TakesFunction),
            .. List(Keeps, "AssertLint.SubstituteArg", "Is"),
        ];
}
