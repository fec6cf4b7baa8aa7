using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads how a test runner fills the parameters and type parameters of a class's tests, inherited ones too.
/// </summary>
internal sealed class TestDataFlows(FlowWriter writer, INamedTypeSymbol fixture)
{
    private readonly List<ISymbol> members =
    [
        .. fixture.Lineage().Where(HiddenTypes.IsInSource).SelectMany(ancestor => ancestor.GetMembers()),
    ];

    public void Read()
    {
        Fill(fixture.TypeParameters.Select(Slot.Of), fixture.GetAttributes());
        foreach (var method in members.OfType<IMethodSymbol>())
        {
            // An attribute of a class gives the arguments of its constructor.
            var ofClass = method.MethodKind == MethodKind.Constructor ? AttributeFlows.AttributesOf(fixture) : [];
            var parameters = method.Parameters.Select(parameter => TrackedValue.Of(parameter)?.Slot).OfType<Slot>();
            var slots = parameters.Concat(method.TypeParameters.Select(Slot.Of));
            Fill(slots, AttributeFlows.AttributesOf(method).Concat(ofClass));
        }
    }

    /// <summary>A member such as NUnit's <c>[DatapointSource]</c> gives values to tests that do not name it.</summary>
    private static bool IsMarkedAsData(ISymbol member) =>
        member.GetAttributes().Any(attribute => KnownMembers.IsForTests(attribute.AttributeClass))
        && !TestMethods.IsTest(member);

    private void Fill(IEnumerable<Slot> slots, IEnumerable<AttributeData> attributes)
    {
        var flows =
            from attribute in attributes
            from slot in slots
            from value in GivenBy(attribute)
            select (value, slot);
        foreach (var (value, slot) in flows)
            writer.Include(value, slot);
    }

    private IEnumerable<TrackedValue?> GivenBy(AttributeData attribute)
    {
        var types = AttributeFlows.TypesNamedBy(attribute);
        var ofTypes = types.SelectMany(type => type.Lineage()).SelectMany(home => home.GetMembers());
        var names = AttributeFlows.ArgumentsOf(attribute).OfType<string>().ToList();
        var named = members.Concat(ofTypes).Where(member => names.Contains(member.Name));
        var sources = named.Concat(members.Where(IsMarkedAsData));
        return sources.Select(TrackedValue.Of).Concat(types.Select(type => new TrackedValue(type)));
    }
}
