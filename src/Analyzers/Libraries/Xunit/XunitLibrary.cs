using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.Xunit;

/// <summary>xunit 2 and 3.</summary>
internal sealed class XunitLibrary : AssertionLibrary
{
    private const EqualitySemantics Semantics =
        AsksExpected
        | Equatable
        | Comparable
        | SameIsEqual
        | CollectionsByItems
        | SetsInAnyOrder
        | DictionariesInAnyOrder
        | PairsByItems;

    // A search asks each item, and leaves it to the collection if that is a set at run time.
    private const EqualitySemantics SearchSemantics = (Semantics & ~AsksExpected) | AsksActual;

    private static readonly Dictionary<string, Signature> Methods = new()
    {
        ["Equal"] = new(Equal, Expected: 0, Actual: 1, Semantics),
        ["NotEqual"] = !new Signature(Equal, Expected: 0, Actual: 1, Semantics),
        ["StrictEqual"] = new(Equal, Expected: 0, Actual: 1, AsksExpected | Equatable),
        ["NotStrictEqual"] = !new Signature(Equal, Expected: 0, Actual: 1, AsksExpected | Equatable),
        ["Same"] = new(Same, Expected: 0, Actual: 1),
        ["NotSame"] = !new Signature(Same, Expected: 0, Actual: 1),
        ["Null"] = new(Null, Actual: 0),
        ["NotNull"] = !new Signature(Null, Actual: 0),
        ["True"] = new(True, Actual: 0),
        ["False"] = !new Signature(True, Actual: 0),
        ["Contains"] = new(Contains, Expected: 0, Actual: 1, SearchSemantics),
        ["DoesNotContain"] = !new Signature(Contains, Expected: 0, Actual: 1, SearchSemantics),
        ["Equivalent"] = new(Equivalent, Expected: 0, Actual: 1),
    };

    public override string[] Assemblies { get; } = ["xunit.assert", "xunit.v3.assert", "xunit.v3.assert.aot"];

    public override CheckTable Checks { get; } = new XunitChecks();

    public override Assertion? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.Name != "Assert" || !Methods.TryGetValue(method.Name, out var signature))
            return null;

        // The other overloads look for a key, a substring or a match, or leave the search to a set's comparer.
        if (signature.Kind == Contains && !(method.TakesItemAt(0) && method.TakesSequenceAt(1)))
            return null;

        if (signature.Kind == Equal && method.TakesSequenceAt(0))
            return Read(call, signature with { Kind = SequenceEqual });

        return Read(call, signature);
    }

    public override bool RunsChecksIn(IMethodSymbol method) =>
        method.Name is "All" or "AllAsync" or "Collection" or "CollectionAsync" or "Multiple" or "MultipleAsync";

    public override string SpellTrue(IInvocationOperation condition, TypeSpeller spell) =>
        $"{spell("Xunit.Assert")}.{XunitConditions.Spell(condition)}";

    public override TextChange? SpellComparer(Assertion assertion, string comparer) =>
        AfterOperands(assertion, comparer);

    public override IEnumerable<string> SpellNative(NativeCheck check) => XunitWords.For(check);

    public override string? SpellIntended(Assertion mistaken, TypeSpeller spell) =>
        Mistakes.OnSameClass(mistaken, equal: "Equal", same: "Same");

    protected override bool MarksTest(INamedTypeSymbol attribute) => attribute.DerivesFrom("Xunit", "FactAttribute");

    // A kind of test from elsewhere can bring its own runner, which may retry or skip by the exception.
    protected override bool WatchesFailures(INamedTypeSymbol attribute) =>
        MarksTest(attribute) && attribute.Name is not ("FactAttribute" or "TheoryAttribute");
}
