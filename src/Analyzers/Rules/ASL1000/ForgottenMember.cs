using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1010: a member was added to the type, and not to its Equals.</summary>
internal sealed class ForgottenMember() : Rule<EqualityOutline>(RuleCatalog.ForgottenMember)
{
    public override IEnumerable<Diagnostic> Check(EqualityOutline equality)
    {
        if (!equality.IsOfPlainData)
            yield break;

        // An Equals that reads no more members than it leaves out has chosen them.
        var missing = equality.Unread.Where(Dtos.IsWorthComparing).ToList();
        if (missing.Count >= equality.Reads.Length)
            yield break;

        // A value that is made for sets, and leaves several members out, has chosen too.
        if (equality.IsDesignedValue && missing.Count > 1)
            yield break;

        var location = equality.Methods.Primary.Locations[0];
        foreach (var member in missing)
        {
            if (IsLeftToBase(member, equality.Type))
                continue;

            // A member that is hashed, or for which another is compared by a slip, is part of that defect.
            if (equality.Defects.Any(defect => SymbolEqualityComparer.Default.Equals(defect.Member, member)))
                continue;

            var forFix = (DiagnosticProperties.Member, member.Name);
            var gap = $"Equals compares most members of '{equality.Type.Name}' but not '{member.Name}'";
            yield return ReportWith(forFix, location, gap, "that member");
        }
    }

    private static bool IsLeftToBase(ISymbol member, INamedTypeSymbol type) =>
        !SymbolEqualityComparer.Default.Equals(member.ContainingType, type)
        && member.ContainingType.HasHandWrittenEquals();
}
