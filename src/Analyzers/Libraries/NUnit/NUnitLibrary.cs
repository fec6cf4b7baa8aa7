using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.NUnit;

/// <summary>NUnit 3 to 5, classic and constraint.</summary>
internal sealed class NUnitLibrary : AssertionLibrary
{
    public const EqualitySemantics Semantics =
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

    private static readonly Dictionary<string, Signature> Assert = new()
    {
        ["AreEqual"] = new(Equal, Expected: 0, Actual: 1, Semantics),
        ["AreNotEqual"] = !new Signature(Equal, Expected: 0, Actual: 1, Semantics),
        ["AreSame"] = new(Same, Expected: 0, Actual: 1),
        ["AreNotSame"] = !new Signature(Same, Expected: 0, Actual: 1),
        ["Null"] = new(Null, Actual: 0),
        ["IsNull"] = new(Null, Actual: 0),
        ["NotNull"] = !new Signature(Null, Actual: 0),
        ["IsNotNull"] = !new Signature(Null, Actual: 0),
        ["True"] = new(True, Actual: 0),
        ["IsTrue"] = new(True, Actual: 0),
        ["That"] = new(True, Actual: 0),
        ["False"] = !new Signature(True, Actual: 0),
        ["IsFalse"] = !new Signature(True, Actual: 0),
        ["Contains"] = new(Contains, Expected: 0, Actual: 1, Semantics),
    };

    private static readonly Dictionary<string, Signature> CollectionAssert = new()
    {
        ["AreEqual"] = new(SequenceEqual, Expected: 0, Actual: 1, Semantics),
        ["AreNotEqual"] = !new Signature(SequenceEqual, Expected: 0, Actual: 1, Semantics),
        ["AreEquivalent"] = new(SameItems, Expected: 0, Actual: 1, Semantics | FailsOnNull),
        ["AreNotEquivalent"] = !new Signature(SameItems, Expected: 0, Actual: 1, Semantics | FailsOnNull),
        ["Contains"] = new(Contains, Expected: 1, Actual: 0, Semantics),
        ["DoesNotContain"] = !new Signature(Contains, Expected: 1, Actual: 0, Semantics),
    };

    public override string[] Assemblies { get; } = ["nunit.framework", "nunit.framework.legacy"];

    public override CheckTable Checks { get; } = new NUnitChecks();

    public override bool CollectsIn(IMethodSymbol method) =>
        method.Name is "Multiple" or "MultipleAsync" or "EnterMultipleScope";

    public override Assertion? Read(IInvocationOperation call)
    {
        if (ReadAsNewest(call) is not { } assertion)
            return null;

        var version = call.TargetMethod.ContainingAssembly.Identity.Version;
        return version < FirstToAskActual
            ? assertion with
            {
                Semantics = assertion.Semantics & ~AsksActual,
            }
            : assertion;
    }

    public override string SpellTrue(IInvocationOperation condition, TypeSpeller spell) =>
        SpellThat(condition.Syntax.ToString(), "True", spell);

    public override string[] SettingsOf(Assertion assertion) =>
        assertion.HasFloatingPoint ? ["DefaultFloatingPointTolerance", "DefaultFloatingPointToleranceAttribute"] : [];

    public override TextChange? SpellComparer(Assertion assertion, string comparer)
    {
        if (assertion.Call.TargetMethod.Name != "That" || Chain.Argument(assertion.Call, 1) is not { } constraint)
            return null;

        return new TextChange(new TextSpan(constraint.Syntax.Span.End, 0), $".Using({comparer})");
    }

    public override IEnumerable<string> SpellNative(NativeCheck check) => NUnitWords.For(check);

    public override string SpellEmptyText(string text, string? message, TypeSpeller spell) =>
        SpellThat(text, message is null ? "Empty" : $"Empty, {message}", spell);

    public override string SpellIntended(Assertion mistaken, TypeSpeller spell)
    {
        var word = Mistakes.IsAboutReferences(mistaken) ? "SameAs" : "EqualTo";
        return SpellThat(mistaken.Actual.Syntax.ToString(), $"{word}({mistaken.Expected!.Syntax})", spell);
    }

    protected override bool MarksTest(INamedTypeSymbol attribute) =>
        Implements(attribute, "ITestBuilder") || Implements(attribute, "ISimpleTestBuilder");

    // Retry is one of these, and repeats a test only after a failure of the library's own.
    protected override bool WatchesFailures(INamedTypeSymbol attribute) => Implements(attribute, "ICommandWrapper");

    private bool Implements(INamedTypeSymbol attribute, string name) =>
        attribute.AllInterfaces.Any(implemented => implemented.Name == name && Declares(implemented));

    private static string SpellThat(string actual, string afterIs, TypeSpeller spell) =>
        $"{spell("NUnit.Framework.Assert")}.That({actual}, {spell("NUnit.Framework.Is")}.{afterIs})";

    private Assertion? ReadAsNewest(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (MethodsOf(method.ContainingType) is not { } methods || !methods.TryGetValue(method.Name, out var signature))
            return null;

        var takesCondition = method.DeclaredTypeAt(0)?.SpecialType == SpecialType.System_Boolean;
        if (method.Name != "That" || takesCondition)
            return Read(call, signature);

        // The other overloads take a delegate, which stands for its result.
        if (!method.TakesItemAt(0))
            return null;

        // The constraint stands where another method has expected.
        return Read(call, signature with { Expected = 1 }) is { Expected: { } constraint } assertion
            ? Constraints.Apply(constraint.AsWritten(), assertion)
            : null;
    }

    // From 4.5 the classic methods are also extension members of Assert, which sit in a nameless nested type.
    private static Dictionary<string, Signature>? MethodsOf(INamedTypeSymbol type) =>
        (type.ContainingType ?? type).Name switch
        {
            "Assert" or "ClassicAssert" or "ClassicAssertExtensions" => Assert,
            "CollectionAssert" => CollectionAssert,
            _ => null,
        };
}
