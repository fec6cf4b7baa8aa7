using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Tests;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5015: a check stands after the call that must throw, so a test that passes never reaches it.</summary>
internal sealed class CheckAfterThrow() : Rule<ThrowingBlock>(RuleCatalog.CheckAfterThrow)
{
    public override IEnumerable<Diagnostic> Check(ThrowingBlock block) =>
        block.DeadChecks is [var first, ..] ? [Report(first, block.Exception.Name)] : [];
}
