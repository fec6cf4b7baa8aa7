using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.MSTest;

/// <summary>MSTest 2 to 4.</summary>
internal sealed class MSTestLibrary : AssertionLibrary
{
    private const string Namespace = "Microsoft.VisualStudio.TestTools.UnitTesting";

    private const EqualitySemantics Semantics = AsksExpected | Equatable;
    private const EqualitySemantics ObjectSemantics = AsksExpected | SameIsEqual;
    private const EqualitySemantics PairingSemantics = AsksActual | SameIsEqual | PairsByHash;
    private const EqualitySemantics SearchSemantics = AsksActual | SameIsEqual | SearchesItems;

    private static readonly Dictionary<string, Signature> Assert = new()
    {
        ["AreEqual"] = new(Equal, Expected: 0, Actual: 1, Semantics),
        ["AreNotEqual"] = !new Signature(Equal, Expected: 0, Actual: 1, Semantics),
        ["AreSame"] = new(Same, Expected: 0, Actual: 1),
        ["AreNotSame"] = !new Signature(Same, Expected: 0, Actual: 1),
        ["IsNull"] = new(Null, Actual: 0),
        ["IsNotNull"] = !new Signature(Null, Actual: 0),
        ["IsTrue"] = new(True, Actual: 0),
        ["IsFalse"] = !new Signature(True, Actual: 0),
        ["Contains"] = new(Contains, Expected: 0, Actual: 1, AsksActual | Equatable),
        ["DoesNotContain"] = !new Signature(Contains, Expected: 0, Actual: 1, AsksActual | Equatable),
        ["AreSequenceEqual"] = new(SequenceEqual, Expected: 0, Actual: 1, Semantics),
        ["AreNotSequenceEqual"] = !new Signature(SequenceEqual, Expected: 0, Actual: 1, Semantics),
        ["AreEquivalent"] = new(Equivalent, Expected: 0, Actual: 1, Semantics),
        ["AreNotEquivalent"] = !new Signature(Equivalent, Expected: 0, Actual: 1, Semantics),
    };

    private static readonly Dictionary<string, Signature> CollectionAssert = new()
    {
        ["AreEqual"] = new(SequenceEqual, Expected: 0, Actual: 1, ObjectSemantics | CollectionsByItems),
        ["AreNotEqual"] = !new Signature(SequenceEqual, Expected: 0, Actual: 1, ObjectSemantics | CollectionsByItems),
        ["AreEquivalent"] = new(SameItems, Expected: 0, Actual: 1, PairingSemantics),
        ["AreNotEquivalent"] = !new Signature(SameItems, Expected: 0, Actual: 1, PairingSemantics),
        ["Contains"] = new(Contains, Expected: 1, Actual: 0, SearchSemantics),
        ["DoesNotContain"] = !new Signature(Contains, Expected: 1, Actual: 0, SearchSemantics),
    };

    public override string[] Assemblies { get; } =
    ["Microsoft.VisualStudio.TestPlatform.TestFramework", "MSTest.TestFramework"];

    public override CheckTable Checks { get; } = new MSTestChecks();

    public override bool CollectsIn(IMethodSymbol method) => method.Name == "Scope";

    public override Assertion? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var methods = method.ContainingType.Name switch
        {
            "Assert" => Assert,
            "CollectionAssert" => CollectionAssert,
            _ => null,
        };
        if (methods is null || !methods.TryGetValue(method.Name, out var signature))
            return null;

        // The other overloads look for a substring or a match.
        if (signature.Kind == Contains && !method.TakesItemAt(signature.Expected))
            return null;

        // Version 2 passes both values to object.Equals, whatever the overload.
        if (signature.Kind == Equal && IsVersion2(method.ContainingType))
            return Read(call, signature with { Semantics = ObjectSemantics });

        return Read(call, signature);
    }

    public override string SpellTrue(IInvocationOperation condition, TypeSpeller spell) =>
        $"{spell($"{Namespace}.Assert")}.IsTrue({condition.Syntax})";

    public override IEnumerable<string> SpellNative(NativeCheck check) => MSTestWords.For(check);

    public override string SpellEmptyText(string text, string? message, TypeSpeller spell)
    {
        var assert = spell($"{Namespace}.Assert");
        return message is null ? $"{assert}.AreEqual(\"\", {text})" : $"{assert}.AreEqual(\"\", {text}, {message})";
    }

    public override string? SpellIntended(Assertion mistaken, TypeSpeller spell)
    {
        // StringAssert has no check of equality.
        if (Mistakes.ClassOf(mistaken).Contains("StringAssert"))
            return null;

        return Mistakes.OnSameClass(mistaken, equal: "AreEqual", same: "AreSame");
    }

    protected override bool MarksTest(INamedTypeSymbol attribute) =>
        attribute.DerivesFrom(Namespace, "TestMethodAttribute");

    protected override bool WatchesFailures(INamedTypeSymbol attribute)
    {
        var runsTheTestItself = MarksTest(attribute) && !Declares(attribute);
        return runsTheTestItself
            || attribute.DerivesFrom(Namespace, "RetryBaseAttribute")
            || attribute.DerivesFrom(Namespace, "ExpectedExceptionBaseAttribute");
    }

    // The assemblies of versions 2 and 3 have the same number, but only 3 takes a comparer.
    private static bool IsVersion2(INamedTypeSymbol assert) =>
        !assert
            .GetMembers("AreEqual")
            .Any(static member => member is IMethodSymbol { Parameters: [_, _, { Name: "comparer" }, ..] });
}
