using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.FluentAssertions;

/// <summary>FluentAssertions, and its fork AwesomeAssertions.</summary>
internal sealed class FluentLibrary : AssertionLibrary
{
    private const EqualitySemantics Semantics = AsksActual | WidensNumbers;

    private const EqualitySemantics GraphSemantics =
        Semantics | OverrideEndsWalk | CollectionsByItems | SetsInAnyOrder | DictionariesInAnyOrder;

    private static readonly Dictionary<string, Signature> Methods = new()
    {
        ["Be"] = new(Equal, Expected: 0, Semantics: Semantics),
        ["NotBe"] = !new Signature(Equal, Expected: 0, Semantics: Semantics),
        ["BeApproximately"] = new(Equal, Expected: 0, Semantics: Semantics),
        ["NotBeApproximately"] = !new Signature(Equal, Expected: 0, Semantics: Semantics),
        ["BeSameAs"] = new(Same, Expected: 0),
        ["NotBeSameAs"] = !new Signature(Same, Expected: 0),
        ["BeNull"] = new(Null),
        ["NotBeNull"] = !new Signature(Null),
        ["BeTrue"] = new(True),
        ["BeFalse"] = !new Signature(True),
        ["Equal"] = new(SequenceEqual, Expected: 0, Semantics: Semantics),
        ["NotEqual"] = !new Signature(SequenceEqual, Expected: 0, Semantics: Semantics | FailsOnNull),
        ["Contain"] = new(Contains, Expected: 0, Semantics: AsksActual | Equatable),
        ["NotContain"] = !new Signature(Contains, Expected: 0, Semantics: AsksActual | Equatable),
        ["BeEquivalentTo"] = new(Equivalent, Expected: 0, Semantics: GraphSemantics),
        ["NotBeEquivalentTo"] = !new Signature(Equivalent, Expected: 0, Semantics: GraphSemantics | FailsOnNull),
        ["ContainEquivalentOf"] = new(ContainsEquivalent, Expected: 0, Semantics: GraphSemantics),
        ["NotContainEquivalentOf"] = !new Signature(ContainsEquivalent, Expected: 0, Semantics: GraphSemantics),
    };

    public override string[] Assemblies { get; } = ["FluentAssertions", "FluentAssertions.Core", "AwesomeAssertions"];

    public override CheckTable Checks { get; } = new FluentChecks();

    public override string SubjectMethod => "Should";

    public override bool CollectsIn(IMethodSymbol method) =>
        method.ContainingType.Name == "AssertionScope" || method.Name is "AllSatisfy" or "SatisfyRespectively";

    public override string[] SettingsOf(Assertion assertion) =>
        assertion.Kind is Equivalent or ContainsEquivalent
            ? ["AssertionOptions", "AssertionConfiguration", "AssertionEngine"]
            : [];

    public override Assertion? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (!Methods.TryGetValue(method.Name, out var signature) || HasAnotherMeaning(method, signature.Kind))
            return null;

        if (AssertionChain.Start(call, SubjectMethod) is not { } should)
            return null;

        if (Chain.Argument(should, 0) is not { } subject)
            return null;

        // Two texts are equivalent if they differ only in case.
        if (signature.Kind == Equivalent && method.ContainingType.Name == "StringAssertions")
            return Read(call, signature with { Semantics = None }, subject) is { } texts
                ? texts with
                {
                    HasOptions = true,
                }
                : null;

        if (signature.Kind == Equal && AsksCompareTo(method.ContainingType))
            return Read(call, signature with { Semantics = Semantics | Comparable }, subject);

        return Read(call, signature, subject);
    }

    public override bool OnlyBegins(IMethodSymbol method) =>
        base.OnlyBegins(method) || method.Name is "Invoking" or "Awaiting";

    public override string? SpellFinished(IInvocationOperation beginning) =>
        beginning.Type?.Name == "BooleanAssertions" ? $"{beginning.Syntax}.BeTrue()" : null;

    public override string SpellTrue(IInvocationOperation condition, TypeSpeller spell) =>
        $"{condition.Syntax}.Should().BeTrue()";

    public override IEnumerable<string> SpellNative(NativeCheck check) => FluentWords.For(check);

    public override string SpellEmptyText(string text, string? message, TypeSpeller spell) =>
        $"{text}.Should().BeEmpty({message})";

    public override string? SpellIntended(Assertion mistaken, TypeSpeller spell)
    {
        var call = mistaken.Call;
        if (call.Instance is not IInvocationOperation { Type: { } checks } should)
            return null;

        if (mistaken is not { Actual.Type: { } actualType, Expected: { Type: { } expectedType } expected })
            return null;

        if (!mistaken.Compilation.HasImplicitConversion(expectedType, actualType))
            return null;

        // A single value has Be, and a collection has Equal.
        var name = Array.Find(["Be", "Equal"], IsOffered);
        return name is null ? null : $"{should.Syntax}.{name}({expected.Syntax})";

        bool IsOffered(string check) =>
            !call.SemanticModel!.LookupSymbols(call.Syntax.SpanStart, checks, check).IsEmpty;
    }

    /// <summary>Whether the method only shares its name with a row of the table.</summary>
    private static bool HasAnotherMeaning(IMethodSymbol method, AssertionKind kind)
    {
        var owner = method.ContainingType;
        var comparesByContent = owner.ContainingNamespace.Name is "Xml" or "Types" or "Data";
        if (comparesByContent && kind is not (Null or Same))
            return true;

        var looksForItem = kind == Contains && method.TakesItemAt(0);
        return (kind, owner.Name) switch
        {
            // A substring.
            (ContainsEquivalent or Contains, "StringAssertions") => true,

            // A Guid against its text.
            (Equal, "GuidAssertions") => method.DeclaredTypeAt(0)?.SpecialType == SpecialType.System_String,

            // Entries by their keys.
            (SequenceEqual or Contains, "GenericDictionaryAssertions") => true,
            (Contains, _) => !looksForItem,
            _ => false,
        };
    }

    // Up to version 5, a comparable value is equal where CompareTo says so.
    private static bool AsksCompareTo(INamedTypeSymbol checks) =>
        checks is { Name: "ComparableTypeAssertions", ContainingAssembly.Identity.Version.Major: < 6 };
}
