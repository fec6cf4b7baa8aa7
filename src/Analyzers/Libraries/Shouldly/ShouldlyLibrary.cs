using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.Shouldly;

/// <summary>Shouldly.</summary>
internal sealed class ShouldlyLibrary() : AssertionLibrary(Table())
{
    private const EqualitySemantics Semantics =
        AsksExpected | Equatable | Comparable | SameIsEqual | WidensNumbers | CollectionsByItems;

    public override string[] Assemblies { get; } = ["Shouldly"];

    public override int OldestExact => 4;

    private static AssertionRow[] Table() =>
        [
            Row(SequenceEqual, "ShouldBe($expected)", Semantics)
                .ReadIf(TakesSequences)
                .ExactIf(wanted => !wanted.HasMessage),
            !Row(SequenceEqual, "ShouldNotBe($expected)", Semantics).ReadIf(TakesSequences),
            Row(Equal, "ShouldBe($expected)", Semantics),
            !Row(Equal, "ShouldNotBe($expected)", Semantics),
            Row(Equivalent, "ShouldBeEquivalentTo($expected)", StructEndsWalk),
            Row(Same, "ShouldBeSameAs($expected)"),
            !Row(Same, "ShouldNotBeSameAs($expected)"),
            Row(Null, "ShouldBeNull()"),
            !Row(Null, "ShouldNotBeNull()"),
            Row(True, "ShouldBeTrue()"),
            !Row(True, "ShouldBeFalse()"),
            Row(Contains, "ShouldContain($expected)", AsksActual | Equatable),
            !Row(Contains, "ShouldNotContain($expected)", AsksActual | Equatable),
            Row(ValueForKey, "ShouldContainKeyAndValue($key, $expected)", AsksActual),
            !Row(ValueForKey, "ShouldNotContainValueForKey($key, $expected)", AsksActual),
            Row(AnyItem, "ShouldContain($expected)").ExactIf(FitsExpressionTree),
            !Row(AnyItem, "ShouldNotContain($expected)").ExactIf(FitsExpressionTree),
            Row(EveryItem, "ShouldAllBe($expected)").ExactIf(FitsExpressionTree),
            Row(Empty, "ShouldBeEmpty()").ExactIf(HasStoredItems),
            !Row(Empty, "ShouldNotBeEmpty|ShouldNotBeNullOrEmpty()").ExactIf(HasStoredItems),
            Row(Count, "ShouldHaveSingleItem()"),
            Row(GreaterThan, "ShouldBeGreaterThan($expected)"),
            Row(AtLeast, "ShouldBeGreaterThanOrEqualTo($expected)"),
            Row(LessThan, "ShouldBeLessThan($expected)"),
            Row(AtMost, "ShouldBeLessThanOrEqualTo($expected)"),
            Row(InRange, "ShouldBeInRange($expected, $limit)"),
            Row(CloseInTime, $"ShouldBe($expected, {Leeway})"),
            // Left alone, these ignore case.
            Row(HasSubstring, "ShouldContain($expected, $[Shouldly.Case].Sensitive)"),
            !Row(HasSubstring, "ShouldNotContain($expected)").NeverWritten(),
            Row(StartsWith, "ShouldStartWith($expected)").NeverWritten(),
            Row(EndsWith, "ShouldEndWith($expected)").NeverWritten(),
            Row(MatchesRegex, "ShouldMatch($expected)"),
            // These look inside an AggregateException, and make a cancellation anew, which a catch does not.
            Row(Throws, "Should.Throw|ThrowAsync($code)").NeverWritten(),
            Row(Throws, "ShouldThrow|ShouldThrowAsync()").NeverWritten(),
            !Row(Throws, "Should.NotThrow|NotThrowAsync($code)"),
            !Row(Throws, "ShouldNotThrow|ShouldNotThrowAsync()"),
        ];

    public override string ExtensionsIn(Compilation compilation) => "Shouldly";

    public override string[] SettingsOf(Assertion assertion) =>
        assertion.HasFloatingPoint ? ["DefaultFloatingPointTolerance"] : [];

    public override bool FailsByTimeout(IMethodSymbol check) => check.Name == "CompleteIn";

    public override bool RunsChecksIn(IMethodSymbol method) => method.Name == "ShouldSatisfyAllConditions";

    // In any order, the library removes each partner that the comparer found by the item's own Equals.
    public override TextChange? SpellComparer(Assertion assertion, string comparer) =>
        assertion.Kind == SameItems ? null : AfterOperands(assertion, comparer);

    protected override Assertion? ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.Name is "Should" or "DynamicShould")
            return ReadByTable(call, "Should");
        if (!method.Name.StartsWith("Should", StringComparison.Ordinal))
            return null;

        var assertion = ReadByTable(call, "", Chain.Argument(call, 0));
        return assertion.Kind == SequenceEqual ? WithOrder(assertion) : assertion;
    }

    private static bool TakesSequences(IMethodSymbol method) => method.TakesSequenceAt(0);

    // Where ignoreOrder is not a constant, it stays an option whose effect is unknown.
    private static Assertion WithOrder(Assertion assertion)
    {
        var ignoreOrder = assertion.Call.Arguments.FirstOrDefault(argument =>
            argument.Parameter?.Name == "ignoreOrder"
        );
        return ignoreOrder?.Value.ConstantValue.Value switch
        {
            true => assertion with
            {
                Kind = SameItems,
                Semantics = (Semantics & ~AsksExpected) | AsksActual,
                HasOptions = false,
            },
            false => assertion with { HasOptions = false },
            _ => assertion,
        };
    }
}
