using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5008: a null check of a struct, of a new object, or of one that has been used already.</summary>
internal sealed class NeedlessNullCheck() : Rule<Assertion>(RuleCatalog.NeedlessNullCheck)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var check = assertion.Meaning;
        if (SureValue.WhyNeverNull(check) is not { } reason || ExpectedFailure.Surrounds(check.Call))
            return [];

        // After a '?.', say, the compiler doubts it, and would warn without the check.
        var subject = check.Actual;
        if (subject.SemanticModel!.GetTypeInfo(subject.Syntax).Nullability.FlowState == NullableFlowState.MaybeNull)
            return [];

        return [Report(check.Call, reason)];
    }
}
