using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads the assertions in a body whose meaning is known. An operation is read before those inside it.
/// </summary>
internal sealed class TestFlows(FlowWriter writer)
{
    private readonly HashSet<IOperation> understood = [];
    private readonly MockFlows mocks = new(writer);

    /// <summary>
    /// Whether the operation is part of an assertion that has been read, and compares nothing besides.
    /// </summary>
    public bool Understands(IOperation operation) => understood.Contains(operation);

    public void Read(IOperation operation)
    {
        mocks.Read(operation);
        if (
            operation is not IInvocationOperation call
            || Understands(call)
            || AssertionReader.Read(call) is not { } assertion
        )
            return;

        understood.Add(call);
        var inner = assertion.Hidden ?? assertion;

        // In a chain, each other link is a check of its own.
        if (!assertion.IsChained)
            understood.UnionWith(LibraryCallsIn(assertion.Whole, inner));

        understood.UnionWith(assertion.Library.GraphOptionsOf(assertion)?.KnownCalls ?? []);

        // A library that compares by members may still leave a struct to its Equals.
        if (
            inner is
            { Semantics: EqualitySemantics.None, Kind: AssertionKind.Equivalent or AssertionKind.ContainsEquivalent }
        )
        {
            var onStructs = writer.Use(call.Syntax, "an assertion") with
            {
                Depth = Depth.Members,
                Affects = AffectedTypes.Structs,
                Sides = null,
            };
            writer.Ask(TrackedValue.Of(inner.Expected), onStructs);
        }

        if (!AsksEquals(inner))
            return;

        if (inner.Comparison is { } comparison)
            understood.Add(comparison);

        var use = writer.Use(call.Syntax, "an assertion") with
        {
            Assertion = assertion,
            Depth = DepthOf(inner),
            Affects = inner.Semantics.Has(EqualitySemantics.PairsByHash) ? AffectedTypes.Hashed : AffectedTypes.All,
            Sides = 2,
        };
        var wrapped = WrappedValues.In(inner);
        writer.Ask(ValueOf(inner.Expected), use);
        writer.Ask(ValueOf(inner.Actual), use with { IsOfActual = true });

        TrackedValue? ValueOf(IOperation? side) => TrackedValue.Of(side == wrapped?.Side ? wrapped?.Value : side);
    }

    /// <summary>
    /// The words of the library that make up the assertion, as <c>Is.Not.EqualTo</c> or <c>Should</c>.
    /// </summary>
    public static IEnumerable<IOperation> LibraryCallsIn(IOperation part, Assertion assertion)
    {
        if (part == assertion.Actual || part == assertion.Expected || part is IAnonymousFunctionOperation)
            return [];

        var inner = part.ChildOperations.SelectMany(child => LibraryCallsIn(child, assertion));
        return AssertionLibrary.Of(Chain.SymbolOf(part)) is null ? inner : inner.Prepend(part);
    }

    private static bool AsksEquals(Assertion assertion)
    {
        if (
            assertion.Expected is null
            || assertion.Kind == AssertionKind.Mistaken
            || assertion.Semantics == EqualitySemantics.None
        )
            return false;

        if (assertion.Expected.IsNullConstant() || assertion.Actual.IsNullConstant())
            return false;

        var comparesReferences = assertion is { Comparison: IBinaryOperation, ComparisonMethod: null };
        return !comparesReferences && !HasOwnComparer(assertion);
    }

    /// <summary>A comparer for some part of the values leaves the other parts to their Equals.</summary>
    private static bool HasOwnComparer(Assertion assertion) =>
        assertion.Comparer is { } comparer
        && (
            GivenComparers.Replaces(comparer, assertion.Expected!.Type)
            || GivenComparers.Replaces(comparer, assertion.Expected.Type?.ValuesType())
        );

    private static Depth DepthOf(Assertion assertion)
    {
        var options = assertion.HasOptions ? assertion.Call.Descendants().Select(Chain.NameOf) : [];
        if (options.Any(option => option?.StartsWith("IncludingInternal", StringComparison.Ordinal) == true))
            return Depth.State;

        if (assertion.HasOptions || assertion.Kind is AssertionKind.Equivalent or AssertionKind.ContainsEquivalent)
            return Depth.Members;

        var opensCollections =
            assertion.Kind != AssertionKind.Equal || assertion.Semantics.Has(EqualitySemantics.CollectionsByItems);
        return opensCollections ? Depth.Items : Depth.Value;
    }
}
