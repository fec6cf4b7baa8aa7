using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5004: a mock is to verify its setups, or those that are marked for it, and has none.</summary>
internal sealed class NothingToVerify() : Rule<DroppedCall>(RuleCatalog.UnfinishedCheck)
{
    public override IEnumerable<Diagnostic> Check(DroppedCall dropped)
    {
        if (dropped.Library is not MockLibrary { Verification: { } names } library || !dropped.Call.Arguments.IsEmpty)
            return [];

        var method = dropped.Method.Name;
        if (method != names.Verify && method != names.VerifyAll)
            return [];

        if (IsSetUpInSight(dropped, names) || KnownMock.Of(dropped.Call.Instance, library) is not { } mock)
            return [];

        var variable = dropped.Call.Instance!.Syntax.Bare();
        if (method == names.Verify && HasNoMark(mock, names))
            return [Report(dropped.Value, $"No setup of '{variable}' is marked '{names.Mark}'")];

        // A strict mock with no setup is the check that nothing is called. What tears down serves other tests too.
        var mayBeMeant =
            mock.MayBeStrict || TestBody.Around(dropped.Call) is null || VerifiesSeveralMocks(dropped, names);
        if (method == names.VerifyAll && !mayBeMeant && HasNoSetup(mock, names))
            return [Report(dropped.Value, $"'{variable}' has no setup")];

        return [];
    }

    // Nearly every verification has its setup in the same test, which the syntax shows at little cost.
    private static bool IsSetUpInSight(DroppedCall verification, SetupVerification names)
    {
        if (verification.Method.Name == names.Verify)
            return LocalMentions.MembersIn(verification.Member).Contains(names.Mark);

        var variable = verification.Call.Instance?.Syntax.Bare().ToString() ?? "";
        return LocalMentions
            .In(verification.Member)[variable]
            .Any(use =>
                use.Parent is MemberAccessExpressionSyntax access && access.Name.Identifier.ValueText == names.Setup
            );
    }

    // Some teams end each test by verifying every mock, whether or not the test has set it up.
    private static bool VerifiesSeveralMocks(DroppedCall verification, SetupVerification names) =>
        verification.Member.DescendantTokens().Count(token => token.ValueText == names.VerifyAll) > 1;

    // The mark counts on any mock, since one that is returned by this one is verified with it.
    private static bool HasNoMark(KnownMock mock, SetupVerification names) =>
        !mock.ClassMentions(names.Mark) && !mock.MayReturnUnseenMock && !mock.MayBeFetchedFor(names.Mark);

    private static bool HasNoSetup(KnownMock mock, SetupVerification names) =>
        mock.Calls.All(call => call.TargetMethod.Name == names.VerifyAll) && !mock.MayBeFetchedFor(names.Setup);
}
