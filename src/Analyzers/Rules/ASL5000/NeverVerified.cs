using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5018: a test marks a setup as one to verify, and nothing verifies it.</summary>
internal sealed class NeverVerified() : Rule<MockLibraryCall>(RuleCatalog.CheckMayNotRun)
{
    public override IEnumerable<Diagnostic> Check(MockLibraryCall use)
    {
        var (library, mark) = use;
        if (library.Verification is not { } names || mark.TargetMethod.Name != names.Mark || !IsPlainMark(use))
            return [];

        // A verification counts on any mock, since one that it returns is verified with it.
        string[] verifications = [names.Verify, names.VerifyAll];
        if (TestBody.Around(mark) is not { } test || LocalMentions.MembersIn(test.Code.Syntax).Overlaps(verifications))
            return [];

        if (test.Before(mark).Any(earlier => Chain.NameOf(earlier) == names.Mark))
            return [];

        if (KnownMock.Of(StartOf(mark), library) is not { } mock)
            return [];

        if (verifications.Any(mock.ClassMentions) || mock.MayBeFetchedFor(names.Verify))
            return [];

        return [Report(mark, $"This setup is marked '{names.Mark}', and nothing calls '{names.Verify}'")];
    }

    // With a number of calls, the mock itself throws on one too many.
    private static bool IsPlainMark(MockLibraryCall use) =>
        use.Call.Arguments.All(argument => argument.Value.Type?.SpecialType == SpecialType.System_String);

    private static IOperation StartOf(IOperation link) =>
        link is IInvocationOperation && Chain.Previous(link) is { } previous ? StartOf(previous) : link;
}
