using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.TUnit;

/// <summary>TUnit.</summary>
internal sealed class TUnitLibrary() : AssertionLibrary(Table())
{
    private const EqualitySemantics Semantics = AsksActual | Equatable | MayConvert;
    private const LanguageVersion CSharp13 = (LanguageVersion)1300;

    public override string[] Assemblies { get; } = ["TUnit.Assertions"];

    public override string SubjectMethod => "That";

    public override string RunnerNamespace => "TUnit.Generated";

    public override int OldestExact => 1;

    public override AssertionKind? ShowsWholeText => Empty;

    protected override string Namespace => "TUnit.Assertions";

    protected override string Subject => "await $[TUnit.Assertions.Assert].That($actual)";

    private static AssertionRow[] Table() =>
        [
            Row(Equal, "IsEqualTo|EqualTo($expected)", Semantics),
            !Row(Equal, "IsNotEqualTo($expected)", Semantics),
            Row(Equivalent, "IsEquivalentTo($expected)", Semantics | CollectionsByItems),
            !Row(Equivalent, "IsNotEquivalentTo($expected)", Semantics | CollectionsByItems),
            Row(Same, "IsSameReferenceAs($expected)").NeverWritten(),
            !Row(Same, "IsNotSameReferenceAs($expected)").NeverWritten(),
            Row(Null, "IsNull()"),
            !Row(Null, "IsNotNull()"),
            Row(True, "IsTrue()"),
            !Row(True, "IsFalse()"),
            Row(Contains, "Contains($expected)", Semantics),
            !Row(Contains, "DoesNotContain($expected)", Semantics),
            Row(EveryItem, "All($expected)").NeverWritten(),
            Row(Empty, "IsEmpty()").ExactIf(HasStoredItems),
            !Row(Empty, "IsNotEmpty()").ExactIf(HasStoredItems),
            Row(Count, "HasCount($expected)"),
            Row(GreaterThan, "IsGreaterThan($expected)"),
            Row(AtLeast, "IsGreaterThanOrEqualTo($expected)"),
            Row(LessThan, "IsLessThan($expected)"),
            Row(AtMost, "IsLessThanOrEqualTo($expected)"),
            Row(InRange, "IsBetween($expected, $limit)"),
            Row(CloseInTime, $"IsEqualTo($expected).Within({Leeway})"),
            Row(HasSubstring, "Contains($expected)"),
            !Row(HasSubstring, "DoesNotContain($expected)"),
            Row(StartsWith, "StartsWith($expected)"),
            Row(EndsWith, "EndsWith($expected)"),
            Row(MatchesRegex, "Matches($expected)"),
            Row(Throws, "Assert.Throws|ThrowsExactly<$type>($code)"),
            Row(Throws, "Assert.ThrowsAsync|ThrowsExactlyAsync<$type>($code)"),
            Row(Throws, "Throws|ThrowsExactly|ThrowsException<$type>()"),
            !Row(Throws, "ThrowsNothing()"),
            Row(Fail, "Assert.Fail()"),
        ];

    public override bool CollectsIn(IMethodSymbol method) => method.Name == "Multiple";

    public override string ExtensionsIn(Compilation compilation) => "TUnit.Assertions.Extensions";

    // An assertion that is not awaited checks nothing, and its replacement must not begin to.
    public override Assertion? Preferred(Assertion wanted) => wanted.Whole is IAwaitOperation ? wanted : null;

    protected override Assertion? ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.Name == "Assert")
            return method.Name is "That" or "Multiple" ? null : ReadByTable(call, "Assert");
        if (AssertionChain.Start(call, SubjectMethod) is not { } that)
            return null;

        // A JSON null is no null reference, and files are compared by their content.
        var hasAnotherMeaning =
            method.ContainingType.Name is "JsonElementAssertionExtensions" or "FileSystemComparisonAssertions";
        var links = new List<IOperation>();
        for (var link = Chain.Next(call); link is not null; link = Chain.Next(link))
            links.Add(link);

        if (hasAnotherMeaning || links.Exists(link => Chain.NameOf(link) == "Or"))
            return Unlisted(call, SubjectOf(that));

        return links
            .TakeWhile(link => Chain.NameOf(link) != "And")
            .Aggregate(ReadByTable(call, "", SubjectOf(that)), Modified);
    }

    protected override string? Frame(AssertionRow row, string call, bool hasMessage) =>
        hasMessage && row.Class is null
            ? base.Frame(row, $"{call}.Because($message)", hasMessage: false)
            : base.Frame(row, call, hasMessage);

    // A reason belongs to one link alone.
    protected override bool JoinsLimits(Assertion wanted) => !wanted.HasMessage;

    // An older compiler knows no priority of overloads, and takes a list for a single value.
    protected override bool Has(AssertionRow row, Compilation project) =>
        row.Kind != Empty || project is CSharpCompilation { LanguageVersion: >= CSharp13 };

    protected override bool MarksTest(INamedTypeSymbol attribute) =>
        attribute.DerivesFrom("TUnit.Core", "TestAttribute");

    protected override bool WatchesFailures(INamedTypeSymbol attribute) =>
        attribute.DerivesFrom("TUnit.Core", "RetryAttribute");

    /// <summary>The value that a chain checks. Null where no operand is that value.</summary>
    private static IOperation? SubjectOf(IInvocationOperation that) =>
        that.TargetMethod.DeclaredTypeAt(0) switch
        {
            // A delegate or a task stands for its result, which no operand shows.
            { TypeKind: TypeKind.Delegate } or { Name: "Task" or "ValueTask" } => null,

            // The library wraps a string by an implicit conversion.
            { Name: "StringValue" } => Chain.Argument(that, 0)?.AsWritten(),
            _ => Chain.Argument(that, 0),
        };

    private static Assertion Modified(Assertion assertion, IOperation modifier)
    {
        var argument = modifier is IInvocationOperation { Arguments: [var only] } ? only.Value : null;
        return (Chain.NameOf(modifier), argument) switch
        {
            ("Because", { } reason) => assertion with { Message = reason.AsWritten() },
            ("Within", { } tolerance) => assertion with { Tolerance = tolerance.AsCompared() },
            _ => assertion with { HasOptions = true },
        };
    }
}
