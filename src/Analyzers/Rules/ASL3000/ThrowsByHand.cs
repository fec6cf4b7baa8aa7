using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Tests;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3011: a <c>try</c> does what the library's check of an exception would.</summary>
internal sealed class ThrowsByHand() : Rule<TryCatch>(RuleCatalog.ThrowsByHand)
{
    public override IEnumerable<Diagnostic> Check(TryCatch tryCatch) =>
        ThrowingTry.Of(tryCatch.Try) is null
            ? []
            : [Report(tryCatch.Try.Syntax.GetFirstToken().GetLocation(), "This try checks for an exception by hand")];
}
