using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.NUnit;

/// <summary>NUnit 3 to 5. Classic assertions are read, and constraints are written, which every version has.</summary>
internal sealed class NUnitLibrary()
    : AssertionLibrary([.. Constraints(), .. Classic().Select(row => row.NeverWritten())])
{
    private const EqualitySemantics Semantics =
        AsksExpected
        | AsksActual
        | Equatable
        | SameIsEqual
        | WidensNumbers
        | CharIsNumber
        | CollectionsByItems
        | DictionariesInAnyOrder
        | TuplesByItems
        | PairsByItems
        | StreamsByContent
        | MayConvert
        | EquatableAsksExpected
        | SearchesItems;

    private static readonly Version FirstToAskActual = new(4, 4);

    // The constraint stands where another method has expected.
    private static readonly AssertionRow That = Row(Other, "Assert.That($actual, $expected)");

    public override string[] Assemblies { get; } = ["nunit.framework", "nunit.framework.legacy"];

    public override bool RecordsFailures => true;

    public override AssertionKind? ShowsWholeText => Empty;

    protected override string Namespace => "NUnit.Framework";

    protected override StringComparison? UsualComparison => null;

    // A Not that no row has is read as the negation of the row without it.
    private static AssertionRow[] Constraints() =>
        [
            Row(Equal, "Is.EqualTo($expected)", Semantics),
            !Row(Equal, "Is.Not.EqualTo($expected)", Semantics),
            Row(SequenceEqual, "Is.EqualTo($expected)", Semantics),
            Row(SameItems, "Is.EquivalentTo($expected)", Semantics | FailsOnNull),
            Row(Same, "Is.SameAs($expected)"),
            !Row(Same, "Is.Not.SameAs($expected)"),
            Row(Null, "Is.Null"),
            Row(True, "Is.True"),
            !Row(True, "Is.False"),
            Row(Contains, "Has.Member($expected)", Semantics),
            Row(Contains, "Does.Contain($expected)", Semantics),
            Row(Contains, "Contains.Item($expected)", Semantics),
            Row(Contains, "Has.Some.EqualTo($expected)", Semantics),
            !Row(Contains, "Has.None.EqualTo($expected)", Semantics),
            Row(Includes, "Is.SupersetOf($expected)"),
            Row(Empty, "Is.Empty").ExactIf(HasStoredItems),
            // To version 3, a null is not empty.
            !Row(Empty, "Is.Not.Empty")
                .ExactIf(wanted => HasStoredItems(wanted) && wanted.Library.VersionIn(wanted.Compilation) >= 4),
            !Row(Empty, "Is.Not.Null.And.Not.Empty").ExactIf(HasStoredItems),
            Row(Count, "Has.Count.EqualTo($expected)"),
            Row(Count, "Has.Length.EqualTo($expected)"),
            Row(CountAtLeast, "Has.Count.GreaterThanOrEqualTo|AtLeast($expected)"),
            Row(CountAtLeast, "Has.Length.GreaterThanOrEqualTo|AtLeast($expected)"),
            Row(GreaterThan, "Is.GreaterThan($expected)"),
            Row(AtLeast, "Is.GreaterThanOrEqualTo|AtLeast($expected)"),
            Row(LessThan, "Is.LessThan($expected)"),
            Row(AtMost, "Is.LessThanOrEqualTo|AtMost($expected)"),
            Row(InRange, "Is.InRange($expected, $limit)"),
            Row(CloseInTime, $"Is.EqualTo($expected).Within({Leeway})"),
            Row(HasSubstring, "Contains.Substring($expected).Using($comparison)"),
            Row(HasSubstring, "Does.Contain($expected)").NeverWritten(),
            Row(StartsWith, "Does.StartWith($expected).Using($comparison)"),
            Row(EndsWith, "Does.EndWith($expected).Using($comparison)"),
            Row(MatchesRegex, "Does.Match($expected)"),
            Row(Throws, "Assert.Catch|Throws<$type>($code)"),
            Row(Throws, "Assert.CatchAsync|ThrowsAsync<$type>($code)"),
            Row(Fail, "Assert.Fail()"),
        ];

    private static AssertionRow[] Classic() =>
        [
            Row(Equal, "Assert.AreEqual($expected, $actual)", Semantics),
            !Row(Equal, "Assert.AreNotEqual($expected, $actual)", Semantics),
            Row(Same, "Assert.AreSame($expected, $actual)"),
            !Row(Same, "Assert.AreNotSame($expected, $actual)"),
            Row(Null, "Assert.IsNull|Null($actual)"),
            !Row(Null, "Assert.IsNotNull|NotNull($actual)"),
            Row(True, "Assert.IsTrue|True|That($actual)"),
            !Row(True, "Assert.IsFalse|False($actual)"),
            Row(SequenceEqual, "CollectionAssert.AreEqual($expected, $actual)", Semantics),
            !Row(SequenceEqual, "CollectionAssert.AreNotEqual($expected, $actual)", Semantics),
            Row(SameItems, "CollectionAssert.AreEquivalent($expected, $actual)", Semantics | FailsOnNull),
            !Row(SameItems, "CollectionAssert.AreNotEquivalent($expected, $actual)", Semantics | FailsOnNull),
            Row(Contains, "Assert.Contains($expected, $actual)", Semantics),
            Row(Contains, "CollectionAssert.Contains($actual, $expected)", Semantics),
            !Row(Contains, "CollectionAssert.DoesNotContain($actual, $expected)", Semantics),
            Row(Includes, "CollectionAssert.IsSubsetOf($expected, $actual)"),
            Row(Includes, "CollectionAssert.IsSupersetOf($actual, $expected)"),
            Row(EveryItem, "CollectionAssert.AllItemsAreNotNull($actual)"),
            Row(EveryItem, "CollectionAssert.AllItemsAreInstancesOfType($actual, $expected)"),
            Row(Empty, "Assert.IsEmpty($actual)"),
            !Row(Empty, "Assert.IsNotEmpty($actual)"),
            Row(Empty, "CollectionAssert.IsEmpty($actual)"),
            !Row(Empty, "CollectionAssert.IsNotEmpty($actual)"),
            Row(GreaterThan, "Assert.Greater($actual, $expected)"),
            Row(AtLeast, "Assert.GreaterOrEqual($actual, $expected)"),
            Row(HasSubstring, "StringAssert.Contains($expected, $actual)"),
            Row(StartsWith, "StringAssert.StartsWith($expected, $actual)"),
            Row(EndsWith, "StringAssert.EndsWith($expected, $actual)"),
            !Row(Throws, "Assert.DoesNotThrow|DoesNotThrowAsync($code)"),
            Row(Pass, "Assert.Pass()"),
            Row(Skip, "Assert.Ignore|Inconclusive|Warn()"),
            Row(Skip, "Assume.That()"),
        ];

    public override bool CollectsIn(IMethodSymbol method) =>
        method.Name is "Multiple" or "MultipleAsync" or "EnterMultipleScope";

    public override string? WhyEmptyPasses(IInvocationOperation check) =>
        Constraint.Of(Chain.Argument(check, 1)?.AsWritten()).Words is ["Is", "Not", "Null", "Or", "Empty"]
            ? "'Not' applies only to 'Null', where 'Is.Not.Null.And.Not.Empty' is meant"
            : null;

    public override string[] SettingsOf(Assertion assertion) =>
        assertion.HasFloatingPoint ? ["DefaultFloatingPointTolerance", "DefaultFloatingPointToleranceAttribute"] : [];

    public override TextChange? SpellComparer(Assertion assertion, string comparer)
    {
        if (assertion.Call.TargetMethod.Name != "That" || Chain.Argument(assertion.Call, 1) is not { } constraint)
            return null;

        return new TextChange(new TextSpan(constraint.Syntax.Span.End, 0), $".Using({comparer})");
    }

    protected override Assertion? ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (CollectsIn(method) || method.Name == "Dispose" || ClassOf(method) is not { } owner)
            return null;

        var takesConstraint =
            (owner, method.Name) is ("Assert", "That")
            && method.DeclaredTypeAt(0)?.SpecialType != SpecialType.System_Boolean;
        var assertion = takesConstraint ? ReadThat(call) : ReadByTable(call, owner);
        var asksExpectedOnly = method.ContainingAssembly.Identity.Version < FirstToAskActual;
        return asksExpectedOnly ? assertion with { Semantics = assertion.Semantics & ~AsksActual } : assertion;
    }

    protected override string? Frame(AssertionRow row, string call, bool hasMessage) =>
        row.Class == "Assert"
            ? base.Frame(row, call, hasMessage)
            : $"$[{Namespace}.Assert].That($actual, {base.Frame(row, call, false)}{(hasMessage ? ", $message" : "")})";

    protected override bool JoinsLimits(Assertion wanted) => true;

    protected override bool Has(AssertionRow row, Compilation project) => true;

    protected override bool MarksTest(INamedTypeSymbol attribute) =>
        Implements(attribute, "ITestBuilder") || Implements(attribute, "ISimpleTestBuilder");

    // Retry is one of these, and repeats a test only after a failure of the library's own.
    protected override bool WatchesFailures(INamedTypeSymbol attribute) => Implements(attribute, "ICommandWrapper");

    private bool Implements(INamedTypeSymbol attribute, string name) =>
        attribute.AllInterfaces.Any(implemented => implemented.Name == name && Declares(implemented));

    // From 4.5 the classic methods are also extension members of Assert, which sit in a nameless nested type.
    private static string? ClassOf(IMethodSymbol method) =>
        (method.ContainingType.ContainingType ?? method.ContainingType).Name switch
        {
            "ClassicAssert" or "ClassicAssertExtensions" => "Assert",
            var name when name == "Assume" || name.EndsWith("Assert", StringComparison.Ordinal) => name,
            _ => null,
        };

    private Assertion ReadThat(IInvocationOperation that)
    {
        // The other overloads take a delegate, which stands for its result.
        var subject = that.TargetMethod.TakesItemAt(0) ? Chain.Argument(that, 0) : null;
        var constraint = Constraint.Of(Chain.Argument(that, 1)?.AsWritten());
        var unlisted = Unlisted(that, subject) with { Negated = constraint.IsNegated };
        if (constraint.Words is ["Throws", ..])
            return unlisted with { Kind = Throws };
        if (subject is null || constraint.Words.Count < 2)
            return unlisted;
        if (constraint.Words is ["Has" or "Is", "All", ..])
            return constraint.IsNegated ? unlisted : unlisted with { Kind = EveryItem };

        var assertion = ReadByRow(that, That, subject: null);
        return (assertion is null ? null : constraint.AppliedTo(assertion, RowsNamed)) ?? unlisted;
    }
}
