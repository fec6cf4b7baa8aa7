using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality;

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

        return subclass.Added.Where(Dtos.IsWorthComparing).Select((member, index) => ReportOn(member, index, subclass));
    }

    private Diagnostic ReportOn(ISymbol member, int index, InheritedEquality subclass)
    {
        // They share a location. A baseline knows the first by that alone, and the others by their names.
        var identity = (DiagnosticProperties.Member, index == 0 ? null : member.Name);
        var gap =
            $"'{subclass.Type.Name}' adds '{member.Name}' but inherits the Equals of '{subclass.Inherited!.Type.Name}'";
        return ReportWith(identity, subclass.Location, gap, "that member");
    }
}
