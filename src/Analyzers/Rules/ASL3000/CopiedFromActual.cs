using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL3000;

/// <summary>ASL3008: the copy looks like a check, and is the opposite.</summary>
internal sealed class CopiedFromActual() : Rule<Assertion>(RuleCatalog.CopiedFromActual)
{
    public override IEnumerable<Diagnostic> Check(Assertion assertion)
    {
        var inner = assertion.Hidden ?? assertion;
        if (inner.Expected?.Type is not { SpecialType: SpecialType.None } type)
            return [];

        // Without an Equals of the type's own there is nothing to get past.
        if (type.EqualsOverride() is null || type.IsPlatformType())
            return [];

        var copies = CopiedMembers.Of(inner);
        if (copies is not [var first, ..] || assertion.TestsEqualityItself())
            return [];

        // The diagnostic stands on the copy, so the fix is told where the assertion is.
        Location[] forFix = [assertion.Call.Syntax.GetLocation()];
        var members = string.Join(" and ", copies.Select(QuotedMemberOf));
        return [Diagnostic.Create(Info.Descriptor, first.Syntax.GetLocation(), forFix, members)];
    }

    private static string QuotedMemberOf(ISimpleAssignmentOperation copy) =>
        $"'{((IMemberReferenceOperation)copy.Target).Member.Name}'";
}
