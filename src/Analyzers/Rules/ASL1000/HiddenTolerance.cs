using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1003: with a tolerance, a can equal b and b equal c while a differs from c.</summary>
internal sealed class HiddenTolerance() : Rule<EqualityModel>(RuleCatalog.HiddenTolerance)
{
    public override IEnumerable<Diagnostic> Check(EqualityModel equality)
    {
        // A comparer is chosen by name. In the tests that is no help, unless the name says how it compares.
        var methods = equality.Methods;
        if (methods.IsComparer && !(methods.IsForTests && methods.ClaimsWhole()))
            yield break;

        // One limit may be on several members, as on the sum of their distances.
        var byLimit = equality
            .AllMembers.Where(member => member.Tolerance is not null && !member.IsInherited)
            .Where(member => !methods.IsComparer || HasLimitBuiltIn(member))
            .OrderBy(member => member.Tolerance!.SourceSpan.Start)
            .GroupBy(member => member.Tolerance);
        foreach (var members in byLimit)
        {
            var names = Phrases.List(members.Select(member => member.Name));
            var isThreshold = members.All(member => member.Comparison.Kind == ComparisonKind.Threshold);
            yield return Report(
                members.First().Tolerance!,
                names,
                isThreshold ? "threshold" : "tolerance",
                methods.Name
            );
        }
    }

    // A limit that the comparer is given stands in the test.
    private static bool HasLimitBuiltIn(ComparedMember member) =>
        member is { Comparison: { Kind: ComparisonKind.Tolerance, IsFullyStated: true }, Path.Symbols: [_, ..] };
}
