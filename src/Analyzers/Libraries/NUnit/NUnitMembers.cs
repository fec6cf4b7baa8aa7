using AssertLint.Analyzers.Semantics;
using static AssertLint.Analyzers.Libraries.Treatment;

namespace AssertLint.Analyzers.Libraries.NUnit;

/// <summary>What compares nothing in NUnit, besides the assertions that its library reads.</summary>
internal sealed class NUnitMembers : MemberTable
{
    public override IEnumerable<MemberRow> Rows =>
        [
            // 'That' does what its constraint does, each word of which has to be listed.
            .. List(Keeps, "NUnit", "That Not Null Empty All Some None And Count Length InstanceOf TypeOf Matches"),
            .. List(Keeps, "NUnit", "EqualTo GreaterThan", IsOfCount),
            .. List(Keeps, "NUnit", "IsInstanceOf IsEmpty IsNotEmpty Throws ThrowsAsync DoesNotThrow Multiple SetName"),
            .. List(Keeps, "NUnit.Framework.TestCaseData", ".ctor"),
        ];

    private static bool IsOfCount(IOperation link) => Chain.NameOf(Chain.Previous(link)) is "Count" or "Length";
}
