using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries.FakeItEasy;

/// <summary>FakeItEasy.</summary>
internal sealed class FakeItEasyLibrary : MockLibrary
{
    public override string[] Assemblies { get; } = ["FakeItEasy"];

    public override EqualitySemantics Semantics =>
        EqualitySemantics.AsksExpected | EqualitySemantics.CollectionsByItems;

    public override string ArgumentClass => "FakeArg";

    public override string[] Makers => ["Fake", "CollectionOfFake", "Dummy", "CollectionOfDummy"];

    public override string[] Settings { get; } = ["ArgumentEqualityComparer", "IArgumentEqualityComparer"];

    // Older versions may compare a collection by its reference.
    public override bool ComparesItemsIn(Compilation compilation) =>
        compilation.ReferencedAssemblyNames.Any(assembly => assembly is { Name: "FakeItEasy", Version.Major: >= 9 });

    public override bool HasNoUpperLimit(IInvocationOperation describer) =>
        Chain.Next(describer) is IInvocationOperation { Arguments: [_], TargetMethod.Name: var check }
        && (check == "MustHaveHappened" || check.EndsWith("OrMore", StringComparison.Ordinal))
        && NamesAfter(describer).Count() == 1;

    public override bool TakesDescription(IMethodSymbol method) =>
        method.Name is "CallTo" or "CallsTo" or "CallToSet" or "CallsToSet";

    // As in CallToSet(() => fake.Order).To(value).
    public override bool ComparesOwnArguments(IMethodSymbol method) => method.Name == "To";

    public override bool OnlyBegins(IMethodSymbol method) => TakesDescription(method) || ReplacesArguments(method.Name);

    public override string SpellFinished(IInvocationOperation beginning) => $"{beginning.Syntax}.MustHaveHappened()";

    public override MockPurpose PurposeOf(IInvocationOperation describer)
    {
        var links = NamesAfter(describer).ToList();
        if (links.Contains("MustNotHaveHappened"))
            return MockPurpose.ExpectsNoCall;

        var verifies = links.Exists(name => name.StartsWith("MustHaveHappened", StringComparison.Ordinal));
        return verifies ? MockPurpose.ExpectsCalls : MockPurpose.Setup;
    }

    // A description that is kept in a variable may get such a link later.
    public override bool SetsArgumentsAside(IInvocationOperation describer) =>
        Chain.Next(describer) is null || NamesAfter(describer).Any(ReplacesArguments);

    // A further argument describes the predicate, and a "Not" before it negates it.
    public override IOperation? PredicateOf(IInvocationOperation matcher) =>
        matcher is { TargetMethod.Name: "Matches", Arguments: [_, var predicate], Instance: null }
        && Chain.NameOf(Chain.Previous(matcher)) == "That"
            ? predicate.Value
            : null;

    public override string SpellAny(string type, TypeSpeller spell) => $"{spell("FakeItEasy.A`1")}<{type}>._";

    public override string SpellPredicate(string type, string lambda, TypeSpeller spell) =>
        $"{spell("FakeItEasy.A`1")}<{type}>.That.Matches({lambda})";

    private static bool ReplacesArguments(string link) => link is "WithAnyArguments" or "WhenArgumentsMatch";

    private static IEnumerable<string> NamesAfter(IOperation start)
    {
        for (var link = Chain.Next(start); link is not null; link = Chain.Next(link))
            yield return Chain.NameOf(link)!;
    }
}
