using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Dependence;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5014: a test runs code, and none of its checks can notice what that code does.</summary>
internal sealed class ChecksCannotNotice() : Rule<BlindTest>(RuleCatalog.ChecksCannotNotice)
{
    public override IEnumerable<Diagnostic> Check(BlindTest test) =>
        FaultOf(test) is { } fault ? [Report(test.Declaration.Identifier.GetLocation(), fault)] : [];

    private static string? FaultOf(BlindTest test)
    {
        // ASL5013 reports an empty test only if it is sure that nothing runs around it.
        if (!test.RunsAnything && !test.HasChecks && test.MayLeanOnSetUp)
            return test.Class.ChecksAroundTests || IsAboutSetUp(test)
                ? null
                : "has no code of its own to run or check anything";

        if (!test.RunsAnything)
        {
            var repeatsLogic = test.HasChecks && test.Has(Traits.Computes) && test.Class.IsAboutCode;
            return repeatsLogic
                ? "checks only what it has worked out itself, and runs none of the code under test"
                : null;
        }

        // To make an object and read it back is no test of what is thrown.
        var onlyStores = test.HasChecks && !test.Has(Traits.Acts);
        if (!onlyStores && PromisesNoException(test.Declaration))
            return null;
        if (test.HasChecks)
            return "checks only values that it has set itself, which the code under test never gets";
        if (test.MayLeanOnSetUp)
            return null;
        if (test.Has(SureCheck.Declared))
            return "only checks what is declared, such as the type of a result";
        if (test.Has(SureCheck.NeverNull))
            return "only checks for null what is never null, so it fails only if something throws";

        return IsSmokeTest(test) ? null : "asserts nothing, so it fails only if something throws";
    }

    private static bool IsAboutSetUp(BlindTest test) =>
        test.Has(SureCheck.NeverNull | SureCheck.Declared)
        || PromisesNoException(test.Declaration)
        || Comments.In(test.Declaration).Append(test.Test.Method.Name).Any(SmokeTests.SpeaksOfSetUp);

    private static bool IsSmokeTest(BlindTest test)
    {
        var name = test.Test.Method.Name;
        if (test.HasTrap)
            return true;
        if (SmokeTests.PromisesEffect(name) || Comments.In(test.Declaration).Any(SmokeTests.HidesAssertion))
            return false;

        return test.Steps.Exists(step => step.Calls.Exists(SmokeTests.MayJudge))
            || (SmokeTests.IsNamedSo(name) && !test.Has(SureCheck.Pass))
            || Comments.In(test.Declaration).Any(SmokeTests.SpeaksOfFailure);
    }

    private static bool PromisesNoException(MethodDeclarationSyntax test) =>
        Comments.In(test).Append(test.Identifier.ValueText).Any(SmokeTests.IsSaidIn);
}
