using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1010: a member was added to the type, and not to its Equals.</summary>
internal sealed class ForgottenMember() : Rule<EqualityOutline>(RuleCatalog.ForgottenMember)
{
    public override IEnumerable<Diagnostic> Check(EqualityOutline equality)
    {
        // An Equals that reads no more members than it leaves out has chosen them.
        var missing = MissingIn(equality);
        if (missing.Count >= equality.Reads.Length)
            yield break;

        // A value that is made for sets, and leaves several members out, has chosen too.
        if (equality.IsDesignedValue && missing.Count > 1)
            yield break;

        var location = equality.Methods.Primary.Locations[0];
        foreach (var member in missing)
        {
            if (!equality.Methods.IsComparer && IsLeftToBase(member, equality.Type))
                continue;

            // A member that is hashed, or for which another is compared by a slip, is part of that defect.
            if (equality.Defects.Any(defect => SymbolEqualityComparer.Default.Equals(defect.Member, member)))
                continue;

            var forFix = (DiagnosticProperties.Member, member.Name);
            var gap =
                $"{equality.Methods.Name} compares most members of '{equality.Type.Name}' but not '{member.Name}'";
            yield return ReportWith(forFix, location, gap, "that member");
        }
    }

    private static List<ISymbol> MissingIn(EqualityOutline equality)
    {
        var methods = equality.Methods;
        if (!methods.IsForTests)
            return equality.IsOfPlainData ? [.. equality.Unread.Where(Dtos.IsWorthComparing)] : [];

        // One that is named for what it compares, or takes under half of the members, forgets nothing.
        if (!methods.ClaimsWhole() || equality.Unread.Length > equality.Reads.Length)
            return [];

        // One that passes both values on leaves the choice to that other method.
        if (equality.Members.Any(member => member is { IsInherited: true, Path.Symbols: [_] }))
            return [];

        var comments = string.Concat(Comments.In(methods.Primary.DeclaringSyntaxReferences[0].GetSyntax()));
        return
        [
            .. equality.Unread.Where(member =>
                Dtos.IsWorthAsserting(member, equality.Type) && !comments.Contains(member.Name)
            ),
        ];
    }

    private static bool IsLeftToBase(ISymbol member, INamedTypeSymbol type) =>
        !SymbolEqualityComparer.Default.Equals(member.ContainingType, type)
        && member.ContainingType.HasHandWrittenEquals();
}
