using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.Xunit;

/// <summary>xunit 2 and 3.</summary>
internal sealed class XunitLibrary() : AssertionLibrary(Table())
{
    private const string Version2 = "xunit.assert";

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

    public override string[] Assemblies { get; } = [Version2, "xunit.v3.assert", "xunit.v3.assert.aot"];

    public override string StrictOption => "strict: true";

    protected override string Namespace => "Xunit";

    protected override StringComparison? UsualComparison => StringComparison.CurrentCulture;

    private static AssertionRow[] Table() =>
        [
            Row(SequenceEqual, "Assert.Equal($expected, $actual)", Semantics)
                .ReadIf(TakesSequences)
                .ExactIf(HoldsNoTexts),
            !Row(SequenceEqual, "Assert.NotEqual($expected, $actual)", Semantics).ReadIf(TakesSequences),
            Row(Equal, "Assert.Equal($expected, $actual)", Semantics),
            !Row(Equal, "Assert.NotEqual($expected, $actual)", Semantics),
            Row(Equal, "Assert.StrictEqual($expected, $actual)", AsksExpected | Equatable).NeverWritten(),
            !Row(Equal, "Assert.NotStrictEqual($expected, $actual)", AsksExpected | Equatable).NeverWritten(),
            Row(Equivalent, "Assert.Equivalent($expected, $actual)"),
            Row(Same, "Assert.Same($expected, $actual)"),
            !Row(Same, "Assert.NotSame($expected, $actual)"),
            Row(Null, "Assert.Null($actual)"),
            !Row(Null, "Assert.NotNull($actual)"),
            Row(True, "Assert.True($actual)"),
            !Row(True, "Assert.False($actual)"),
            Row(Contains, "Assert.Contains($expected, $actual)", SearchSemantics).ReadIf(SearchesSequence),
            !Row(Contains, "Assert.DoesNotContain($expected, $actual)", SearchSemantics).ReadIf(SearchesSequence),
            Row(AnyItem, "Assert.Contains($actual, $expected)"),
            !Row(AnyItem, "Assert.DoesNotContain($actual, $expected)"),
            Row(EveryItem, "Assert.All|AllAsync($actual, $expected)")
                .ReadIf(method => method.Parameters.Length == 2)
                .NeverWritten(),
            Row(Empty, "Assert.Empty($actual)"),
            !Row(Empty, "Assert.NotEmpty($actual)"),
            Row(Count, "Assert.Single($actual)").ReadIf(method => method.Parameters.Length == 1),
            Row(InRange, "Assert.InRange($actual, $expected, $limit)"),
            Row(CloseInTime, $"Assert.Equal($expected, $actual, {Leeway})"),
            Row(HasSubstring, "Assert.Contains($expected, $actual, $comparison)"),
            !Row(HasSubstring, "Assert.DoesNotContain($expected, $actual, $comparison)"),
            Row(StartsWith, "Assert.StartsWith($expected, $actual, $comparison)"),
            Row(EndsWith, "Assert.EndsWith($expected, $actual, $comparison)"),
            Row(MatchesRegex, "Assert.Matches($expected, $actual)"),
            !Row(MatchesRegex, "Assert.DoesNotMatch($expected, $actual)"),
            Row(Throws, "Assert.ThrowsAny|Throws<$type>($code)"),
            Row(Throws, "Assert.ThrowsAnyAsync|ThrowsAsync<$type>($code)"),
            Row(Fail, "Assert.Fail()"),
            Row(Skip, "Assert.Skip|SkipWhen|SkipUnless()"),
        ];

    public override bool RunsChecksIn(IMethodSymbol method) =>
        method.Name is "All" or "AllAsync" or "Collection" or "CollectionAsync" or "Multiple" or "MultipleAsync";

    public override TextChange? SpellComparer(Assertion assertion, string comparer) =>
        AfterOperands(assertion, comparer);

    // xUnit2008, 2009, 2010, 2012 and 2017.
    public override bool WarnsOfAsserting(IInvocationOperation condition)
    {
        var method = condition.TargetMethod;
        if (method.ContainingType.SpecialType == SpecialType.System_String)
            return method is { Name: "Equals" or "Contains" or "StartsWith" or "EndsWith" }
                && IsText(condition.ValueAt(0));

        var takesOperand = Chain.Argument(condition, condition.Instance is null ? 1 : 0) is not null;
        return method.Name is "Contains" or "Any" or "IsMatch"
            && takesOperand
            && method.ContainingType.IsPlatformType();
    }

    // xUnit2004, 2013, 2029 and 2030.
    public override Assertion? Preferred(Assertion wanted) =>
        wanted switch
        {
            { Kind: Equal, Expected.ConstantValue.Value: bool constant } => AsTruth(wanted, constant),
            { Kind: Equal, Expected.ConstantValue.Value: 0 } when IsCount(wanted.Actual) => OnCounted(wanted, Empty),
            { Kind: Equal, Expected.ConstantValue.Value: 1, Negated: false } when IsCount(wanted.Actual) => OnCounted(
                wanted,
                Count
            ),
            { Kind: Empty, Actual: IInvocationOperation { TargetMethod.Name: "Where" } filter } => AsSearch(
                wanted,
                filter
            ),
            _ => wanted,
        };

    protected override Assertion? ReadCall(IInvocationOperation call) =>
        call.TargetMethod is { ContainingType.Name: "Assert", Name: not ("Multiple" or "MultipleAsync") }
            ? ForItsType(ReadByTable(call, "Assert"))
            : null;

    protected override string? Frame(AssertionRow row, string call, bool hasMessage) =>
        hasMessage && row.Kind is not (True or Fail) ? null : base.Frame(row, call, hasMessage);

    protected override bool MarksTest(INamedTypeSymbol attribute) => attribute.DerivesFrom("Xunit", "FactAttribute");

    // A kind of test from elsewhere can bring its own runner, which may retry or skip by the exception.
    protected override bool WatchesFailures(INamedTypeSymbol attribute) =>
        MarksTest(attribute) && attribute.Name is not ("FactAttribute" or "TheoryAttribute");

    // The IEquatable of the type argument goes first. Without one, a tuple is compared by its structure.
    private static Assertion ForItsType(Assertion assertion) =>
        (assertion.Semantics == Semantics && assertion.Kind == Equal, assertion.Call.TargetMethod.TypeArguments) switch
        {
            (true, [{ Name: nameof(ImmutableArray) }])
                when assertion.Call.TargetMethod.ContainingAssembly.Name == Version2 => assertion with
            {
                Semantics = Semantics & ~CollectionsByItems,
            },
            (true, [{ IsValueType: false }])
                when assertion.Actual.Type?.IsTupleType == true || assertion.Expected!.Type?.IsTupleType == true =>
                assertion with
                {
                    Semantics = Semantics | TuplesByItems,
                },
            _ => assertion,
        };

    private static bool TakesSequences(IMethodSymbol method) => method.TakesSequenceAt(0);

    // The other overloads look for a key, or leave the search to a set's comparer.
    private static bool SearchesSequence(IMethodSymbol method) => method.TakesSequenceAt(1);

    // Version 2 lets CompareTo decide about the texts in a list, and so the current culture.
    private static bool HoldsNoTexts(Assertion wanted) =>
        wanted.Actual.Type!.ItemType()?.SpecialType != SpecialType.System_String;

    // A null is unequal to both constants, and fails both True and False.
    private static Assertion? AsTruth(Assertion equality, bool constant) =>
        equality.Negated && equality.Actual.Type!.CanHoldNull()
            ? null
            : equality with
            {
                Kind = True,
                Expected = null,
                Negated = equality.Negated == constant,
            };

    // The search takes a Predicate, which only a lambda without an index can become as it is.
    private static Assertion? AsSearch(Assertion emptiness, IInvocationOperation filter) =>
        Chain.Argument(filter, 1)
            is IDelegateCreationOperation
            {
                IsImplicit: true,
                Target: IAnonymousFunctionOperation { Symbol.Parameters: [_] }
            } lambda
        && filter.TargetMethod.IsLinq()
            ? emptiness with
            {
                Kind = AnyItem,
                Actual = Chain.Previous(filter)!,
                Expected = lambda,
                Negated = !emptiness.Negated,
            }
            : null;

    private static bool IsCount(IOperation value) =>
        Chain.NameOf(value) is "Count" or "Length"
        && value is not IInvocationOperation { Arguments.Length: > 1 }
        && Chain.Previous(value)?.Type?.IsCollection() == true;

    // These read the items, and only a class of the platform is known to have as many as it counts.
    private static Assertion? OnCounted(Assertion equality, AssertionKind kind)
    {
        var items = Chain.Previous(equality.Actual)!;
        var countsItsItems =
            items.Type is IArrayTypeSymbol || (items.Type!.TypeKind == TypeKind.Class && items.Type.IsPlatformType());
        return countsItsItems ? equality with { Kind = kind, Actual = items, Expected = null } : null;
    }
}
