using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.TUnit;

/// <summary>TUnit.</summary>
internal sealed class TUnitLibrary : AssertionLibrary
{
    private const EqualitySemantics Semantics = AsksActual | Equatable | MayConvert;

    private static readonly Dictionary<string, Signature> Methods = new()
    {
        ["IsEqualTo"] = new(Equal, Expected: 0, Semantics: Semantics),
        ["EqualTo"] = new(Equal, Expected: 0, Semantics: Semantics),
        ["IsNotEqualTo"] = !new Signature(Equal, Expected: 0, Semantics: Semantics),
        ["IsSameReferenceAs"] = new(Same, Expected: 0),
        ["IsNotSameReferenceAs"] = !new Signature(Same, Expected: 0),
        ["IsNull"] = new(Null),
        ["IsNotNull"] = !new Signature(Null),
        ["IsTrue"] = new(True),
        ["IsFalse"] = !new Signature(True),
        ["Contains"] = new(Contains, Expected: 0, Semantics: Semantics),
        ["DoesNotContain"] = !new Signature(Contains, Expected: 0, Semantics: Semantics),
        ["IsEquivalentTo"] = new(Equivalent, Expected: 0, Semantics: Semantics | CollectionsByItems),
        ["IsNotEquivalentTo"] = !new Signature(Equivalent, Expected: 0, Semantics: Semantics | CollectionsByItems),
    };

    public override string[] Assemblies { get; } = ["TUnit.Assertions"];

    public override CheckTable Checks { get; } = new TUnitChecks();

    public override string SubjectMethod => "That";

    public override bool CollectsIn(IMethodSymbol method) => method.Name == "Multiple";

    /// <summary>The value that a chain checks. Null where no operand is that value.</summary>
    public static IOperation? SubjectOf(IInvocationOperation that) =>
        that.TargetMethod.DeclaredTypeAt(0) switch
        {
            // A delegate or a task stands for its result, which no operand shows.
            { TypeKind: TypeKind.Delegate } or { Name: "Task" or "ValueTask" } => null,

            // The library wraps a string by an implicit conversion.
            { Name: "StringValue" } => Chain.Argument(that, 0)?.AsWritten(),
            _ => Chain.Argument(that, 0),
        };

    public override Assertion? Read(IInvocationOperation call)
    {
        if (!Methods.TryGetValue(call.TargetMethod.Name, out var signature) || HasAnotherMeaning(call, signature.Kind))
            return null;

        if (AssertionChain.Start(call, SubjectMethod) is not { } that || SubjectOf(that) is not { } subject)
            return null;

        return Read(call, signature, subject) is { } assertion ? WithLaterLinks(assertion) : null;
    }

    public override string? SpellFinished(IInvocationOperation beginning) =>
        SubjectOf(beginning)?.Type?.SpecialType == SpecialType.System_Boolean
            ? $"await {beginning.Syntax}.IsTrue()"
            : null;

    public override string SpellTrue(IInvocationOperation condition, TypeSpeller spell) =>
        $"await {spell("TUnit.Assertions.Assert")}.That({condition.Syntax}).IsTrue()";

    public override IEnumerable<string> SpellNative(NativeCheck check) => TUnitWords.For(check);

    public override string SpellEmptyText(string text, string? message, TypeSpeller spell)
    {
        var check = $"await {spell("TUnit.Assertions.Assert")}.That({text}).IsEmpty()";
        return message is null ? check : $"{check}.Because({message})";
    }

    protected override bool MarksTest(INamedTypeSymbol attribute) =>
        attribute.DerivesFrom("TUnit.Core", "TestAttribute");

    protected override bool WatchesFailures(INamedTypeSymbol attribute) =>
        attribute.DerivesFrom("TUnit.Core", "RetryAttribute");

    /// <summary>Whether the method only shares its name with a row of the table.</summary>
    private static bool HasAnotherMeaning(IInvocationOperation call, AssertionKind kind)
    {
        // A JSON null is no null reference, and files are compared by their content.
        var method = call.TargetMethod;
        if (method.ContainingType.Name is "JsonElementAssertionExtensions" or "FileSystemComparisonAssertions")
            return true;

        var firstAfterReceiver = call.Instance is null ? 1 : 0;
        return kind == Contains && !method.TakesItemAt(firstAfterReceiver);
    }

    /// <summary>Applies the links up to the next <c>And</c>. Null if an <c>Or</c> excuses the check.</summary>
    private static Assertion? WithLaterLinks(Assertion assertion)
    {
        var links = new List<IOperation>();
        for (var link = Chain.Next(assertion.Call); link is not null; link = Chain.Next(link))
            links.Add(link);

        if (links.Exists(link => Chain.NameOf(link) == "Or"))
            return null;

        return links.TakeWhile(link => Chain.NameOf(link) != "And").Aggregate(assertion, Modified);
    }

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
