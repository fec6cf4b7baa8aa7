using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Texts;

namespace AssertLint.Analyzers.Rules.ASL1000;

/// <summary>ASL1010 in a subclass: it adds members, and leaves Equals to its base class.</summary>
internal sealed class InheritedEquals() : Rule<InheritedEquality>(RuleCatalog.ForgottenMember)
{
    public override IEnumerable<Diagnostic> Check(InheritedEquality subclass)
    {
        if (subclass.Inherited is not { IsOfPlainData: true, IsDesignedValue: false } || !subclass.Type.IsPlainData())
            return [];

        // An Equals that leaves out members of its own class has chosen the ones that count.
        if (subclass.Inherited.Unread.Any(Dtos.IsWorthComparing))
            return [];

        var missing = subclass.Added.FindAll(Dtos.IsWorthComparing);
        if (missing.Count == 0)
            return [];

        var names = Phrases.List(missing.Select(member => $"'{member.Name}'"));
        var gap = $"'{subclass.Type.Name}' adds {names} but inherits the Equals of '{subclass.Inherited.Type.Name}'";
        return [Report(subclass.Location, gap, missing.Count == 1 ? "that member" : "those members")];
    }
}
