using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.MSTest;

/// <summary>MSTest 2 to 4. Where versions differ, the newest form comes first.</summary>
internal sealed class MSTestLibrary() : AssertionLibrary(Table())
{
    private const EqualitySemantics Semantics = AsksExpected | Equatable;
    private const EqualitySemantics ObjectSemantics = AsksExpected | SameIsEqual;
    private const EqualitySemantics PairingSemantics = AsksActual | SameIsEqual | PairsByHash;
    private const EqualitySemantics SearchSemantics = AsksActual | SameIsEqual | SearchesItems;

    public override string[] Assemblies { get; } =
    ["Microsoft.VisualStudio.TestPlatform.TestFramework", "MSTest.TestFramework"];

    public override AssertionKind? ShowsWholeText => Equal;

    protected override string Namespace => "Microsoft.VisualStudio.TestTools.UnitTesting";

    private static AssertionRow[] Table() =>
        [
            Row(Equal, "Assert.AreEqual($expected, $actual)", Semantics),
            !Row(Equal, "Assert.AreNotEqual($expected, $actual)", Semantics),
            Row(Equivalent, "Assert.AreEquivalent($expected, $actual)", Semantics),
            !Row(Equivalent, "Assert.AreNotEquivalent($expected, $actual)", Semantics),
            Row(Same, "Assert.AreSame($expected, $actual)"),
            !Row(Same, "Assert.AreNotSame($expected, $actual)"),
            Row(Null, "Assert.IsNull($actual)"),
            !Row(Null, "Assert.IsNotNull($actual)"),
            Row(True, "Assert.IsTrue($actual)"),
            !Row(True, "Assert.IsFalse($actual)"),
            Row(SequenceEqual, "CollectionAssert.AreEqual($expected, $actual)", ObjectSemantics | CollectionsByItems),
            !Row(
                SequenceEqual,
                "CollectionAssert.AreNotEqual($expected, $actual)",
                ObjectSemantics | CollectionsByItems
            ),
            Row(SequenceEqual, "Assert.AreSequenceEqual($expected, $actual)", Semantics).NeverWritten(),
            !Row(SequenceEqual, "Assert.AreNotSequenceEqual($expected, $actual)", Semantics).NeverWritten(),
            Row(SameItems, "CollectionAssert.AreEquivalent($expected, $actual)", PairingSemantics),
            !Row(SameItems, "CollectionAssert.AreNotEquivalent($expected, $actual)", PairingSemantics),
            Row(Contains, "Assert.Contains($expected, $actual)", AsksActual | Equatable),
            !Row(Contains, "Assert.DoesNotContain($expected, $actual)", AsksActual | Equatable),
            Row(Contains, "CollectionAssert.Contains($actual, $expected)", SearchSemantics),
            !Row(Contains, "CollectionAssert.DoesNotContain($actual, $expected)", SearchSemantics),
            Row(Includes, "CollectionAssert.IsSubsetOf($expected, $actual)"),
            Row(EveryItem, "CollectionAssert.AllItemsAreNotNull($actual)").NeverWritten(),
            Row(EveryItem, "CollectionAssert.AllItemsAreInstancesOfType($actual, $expected)").NeverWritten(),
            Row(Empty, "Assert.IsEmpty($actual)").ExactIf(HasStoredItems),
            !Row(Empty, "Assert.IsNotEmpty($actual)").ExactIf(HasStoredItems),
            Row(Count, "Assert.HasCount($expected, $actual)"),
            Row(GreaterThan, "Assert.IsGreaterThan($expected, $actual)"),
            Row(AtLeast, "Assert.IsGreaterThanOrEqualTo($expected, $actual)"),
            Row(LessThan, "Assert.IsLessThan($expected, $actual)"),
            Row(AtMost, "Assert.IsLessThanOrEqualTo($expected, $actual)"),
            Row(InRange, "Assert.IsInRange($expected, $limit, $actual)"),
            Row(HasSubstring, "Assert.Contains($expected, $actual, $comparison)"),
            Row(HasSubstring, "StringAssert.Contains($actual, $expected, $comparison)"),
            Row(StartsWith, "Assert.StartsWith($expected, $actual, $comparison)"),
            Row(StartsWith, "StringAssert.StartsWith($actual, $expected, $comparison)"),
            Row(EndsWith, "Assert.EndsWith($expected, $actual, $comparison)"),
            Row(EndsWith, "StringAssert.EndsWith($actual, $expected, $comparison)"),
            Row(MatchesRegex, "Assert.MatchesRegex($expected, $actual)"),
            // Before 3.8 there is only ThrowsException, which refuses a derived exception.
            Row(Throws, "Assert.Throws|ThrowsExactly|ThrowsException<$type>($code)"),
            Row(Throws, "Assert.ThrowsAsync|ThrowsExactlyAsync|ThrowsExceptionAsync<$type>($code)"),
            Row(Fail, "Assert.Fail()"),
            Row(Skip, "Assert.Inconclusive()"),
        ];

    public override ExpectedException? ExceptionExpectedBy(AttributeData attribute) =>
        attribute
            is {
                AttributeClass.Name: "ExpectedExceptionAttribute",
                ConstructorArguments: [{ Value: ITypeSymbol type }, ..]
            }
            ? new ExpectedException(type, AllowsDerived: attribute.NamedArguments is [{ Value.Value: true }])
            : null;

    public override bool CollectsIn(IMethodSymbol method) => method.Name == "Scope";

    protected override Assertion? ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var owner = (method.ContainingType.ContainingType ?? method.ContainingType).Name;
        var isOfAssertClass = owner is "Assert" or "StringAssert" or "CollectionAssert" or "AssertExtensions";
        if (!isOfAssertClass || method.Name is "Scope" or "ReplaceNullChars" or "AppendLiteral" or "AppendFormatted")
            return null;

        // Version 2 passes both values to object.Equals, whatever the overload.
        var assertion = ReadByTable(call, owner);
        var comparesObjects = assertion.Kind == Equal && IsVersion2(method.ContainingType);
        return comparesObjects ? assertion with { Semantics = ObjectSemantics } : assertion;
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
