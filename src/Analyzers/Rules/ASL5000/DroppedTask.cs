using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5001: an async assertion fails through its task, and nothing takes the task.</summary>
internal sealed class DroppedTask() : Rule<DroppedCall>(RuleCatalog.DroppedTask)
{
    public override IEnumerable<Diagnostic> Check(DroppedCall dropped)
    {
        if (
            dropped.Library is MockLibrary
            || !AsyncAssertion.Is(dropped.Call)
            || AsyncAssertion.CompilerWarnsOf(dropped)
        )
            return [];

        // Such a test is about the arguments that the assertion refuses at once.
        if (ExpectedFailure.Surrounds(dropped.Call))
            return [];

        return [Report(dropped.Value)];
    }
}
