using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3010: a predicate says only that an argument is wrong, and a pattern says where.</summary>
internal sealed class MembersInPredicate() : Rule<MockCall>(RuleCatalog.MembersInPredicate)
{
    public override IEnumerable<Diagnostic> Check(MockCall described) =>
        described
            .Call.Arguments.Select(argument => MemberTests.Of(argument, described.Library))
            .OfType<MemberTests>()
            .Select(tests => Report(tests.Matcher, tests.Count));
}
