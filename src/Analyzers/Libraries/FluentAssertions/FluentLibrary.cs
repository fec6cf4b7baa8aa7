using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.FluentAssertions;

/// <summary>FluentAssertions, and its fork AwesomeAssertions.</summary>
internal sealed class FluentLibrary() : AssertionLibrary(Table())
{
    private const EqualitySemantics Semantics = AsksActual | WidensNumbers;

    private const EqualitySemantics GraphSemantics =
        Semantics | OverrideEndsWalk | CollectionsByItems | SetsInAnyOrder | DictionariesInAnyOrder;

    public override string[] Assemblies { get; } = ["FluentAssertions", "FluentAssertions.Core", "AwesomeAssertions"];

    public override string SubjectMethod => "Should";

    public override int OldestExact => 6;

    public override AssertionKind? ShowsWholeText => Empty;

    protected override string Subject => "$actual.Should()";

    private static AssertionRow[] Table() =>
        [
            Row(Equal, "Be|BeApproximately($expected)", Semantics),
            !Row(Equal, "NotBe|NotBeApproximately($expected)", Semantics),
            Row(Equivalent, "BeEquivalentTo($expected)", GraphSemantics),
            !Row(Equivalent, "NotBeEquivalentTo($expected)", GraphSemantics | FailsOnNull),
            Row(Same, "BeSameAs($expected)"),
            !Row(Same, "NotBeSameAs($expected)"),
            Row(Null, "BeNull()"),
            !Row(Null, "NotBeNull()"),
            Row(True, "BeTrue()"),
            !Row(True, "BeFalse()"),
            Row(SequenceEqual, "Equal($expected)", Semantics),
            !Row(SequenceEqual, "NotEqual($expected)", Semantics | FailsOnNull),
            Row(Contains, "Contain($expected)", AsksActual | Equatable),
            !Row(Contains, "NotContain($expected)", AsksActual | Equatable),
            Row(ContainsEquivalent, "ContainEquivalentOf($expected)", GraphSemantics),
            !Row(ContainsEquivalent, "NotContainEquivalentOf($expected)", GraphSemantics),
            Row(AnyItem, "Contain($expected)").ExactIf(FitsExpressionTree),
            !Row(AnyItem, "NotContain($expected)").ExactIf(FitsExpressionTree),
            Row(EveryItem, "OnlyContain|AllSatisfy($expected)").ReadIf(AcceptsEmptyFrom(8)).NeverWritten(),
            Row(EveryItem, "AllBe|AllBeEquivalentTo($expected)").NeverWritten(),
            Row(EveryItem, "AllBeOfType|AllBeAssignableTo()").NeverWritten(),
            Row(Empty, "BeEmpty()").ExactIf(HasStoredItems),
            !Row(Empty, "NotBeEmpty|NotBeNullOrEmpty()").ExactIf(HasStoredItems),
            Row(Count, "HaveCount($expected)"),
            Row(CountAtLeast, "HaveCountGreaterThanOrEqualTo|HaveCountGreaterOrEqualTo($expected)"),
            Row(GreaterThan, "BeGreaterThan($expected)"),
            Row(AtLeast, "BeGreaterThanOrEqualTo|BeGreaterOrEqualTo($expected)"),
            Row(LessThan, "BeLessThan($expected)"),
            Row(AtMost, "BeLessThanOrEqualTo|BeLessOrEqualTo($expected)"),
            Row(InRange, "BeInRange($expected, $limit)"),
            Row(CloseInTime, $"BeCloseTo($expected, {Leeway})"),
            Row(HasSubstring, "Contain($expected)").ReadIf(AcceptsEmptyFrom(int.MaxValue)).ExactIf(SeeksKnownText),
            Row(StartsWith, "StartWith($expected)").ReadIf(AcceptsEmptyFrom(6)).ExactIf(SeeksKnownText),
            Row(EndsWith, "EndWith($expected)").ReadIf(AcceptsEmptyFrom(6)).ExactIf(SeeksKnownText),
            Row(MatchesRegex, "MatchRegex($expected)"),
            // These look inside an AggregateException, which a catch does not.
            Row(Throws, "Throw|ThrowAsync|ThrowExactly|ThrowExactlyAsync|ThrowWithinAsync|ShouldThrow()")
                .NeverWritten(),
            !Row(Throws, "NotThrow|NotThrowAsync|ShouldNotThrow()"),
        ];

    public override bool CollectsIn(IMethodSymbol method) =>
        method.ContainingType.Name == "AssertionScope" || method.Name is "AllSatisfy" or "SatisfyRespectively";

    public override string[] SettingsOf(Assertion assertion) =>
        assertion.Kind is Equivalent or ContainsEquivalent
            ? ["AssertionOptions", "AssertionConfiguration", "AssertionEngine"]
            : [];

    public override GraphOptions? GraphOptionsOf(Assertion assertion) => FluentOptions.Of(assertion.Call);

    public override bool OnlyBegins(IMethodSymbol method) =>
        base.OnlyBegins(method) || method.Name is "Invoking" or "Awaiting";

    public override string ExtensionsIn(Compilation compilation) =>
        compilation.GetTypeByMetadataName("AwesomeAssertions.FluentActions") is null
            ? "FluentAssertions"
            : "AwesomeAssertions";

    // Each link would need the message again.
    protected override bool JoinsLimits(Assertion wanted) => !wanted.HasMessage;

    protected override Assertion? ReadCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.Name == SubjectMethod || !IsCheck(call))
            return null;

        var subject = AssertionChain.Start(call, SubjectMethod) is { } should ? Chain.Argument(should, 0) : null;
        var assertion = ReadByTable(call, "", subject);
        var owner = method.ContainingType;
        return assertion.Kind switch
        {
            var kind when assertion.Compares && HasAnotherMeaning(method, kind) => Unlisted(call, subject),

            // Two texts are equivalent if they differ only in case.
            Equivalent when owner.Name == "StringAssertions" => assertion with { Semantics = None, HasOptions = true },
            Equal or SequenceEqual when owner.ContainingAssembly.Identity.Version.Major < 6 => AsOfVersion5(
                assertion,
                owner
            ),
            _ => assertion,
        };
    }

    // A check is called on what Should() gives. Version 4 also has ShouldThrow and its like, and FailWith ends a
    // check that a user wrote.
    private static bool IsCheck(IInvocationOperation call) =>
        Chain.Previous(call)?.Type?.Name.EndsWith("Assertions", StringComparison.Ordinal) == true
        || call.TargetMethod.Name.StartsWith("Should", StringComparison.Ordinal)
        || call.TargetMethod.Name == "FailWith";

    /// <summary>Whether the method only shares its name with a row of the table.</summary>
    private static bool HasAnotherMeaning(IMethodSymbol method, AssertionKind kind) =>
        (kind, method.ContainingType.Name) switch
        {
            // A substring.
            (ContainsEquivalent, "StringAssertions") => true,

            // A Guid against its text.
            (Equal, "GuidAssertions") => method.DeclaredTypeAt(0)?.SpecialType == SpecialType.System_String,

            // Entries by their keys.
            (SequenceEqual or Contains, "GenericDictionaryAssertions") => true,

            // A comparison by content.
            _ => kind is not (Null or Same) && method.ContainingNamespace.Name is "Xml" or "Types" or "Data",
        };

    // Up to then an enum equals its number, and a comparable value is equal where CompareTo says so.
    private static Assertion AsOfVersion5(Assertion assertion, INamedTypeSymbol checks)
    {
        var order = checks.Name == "ComparableTypeAssertions" ? Comparable : None;
        return assertion with { Semantics = assertion.Semantics | EnumIsNumber | order };
    }

    // An earlier version refuses an empty text or collection, and so does not mean what the kind does.
    private static Func<IMethodSymbol, bool> AcceptsEmptyFrom(int version) =>
        method => method.ContainingAssembly.Identity.Version.Major >= version;

    // It throws on a null or an empty part, which any text has.
    private static bool SeeksKnownText(Assertion wanted) =>
        wanted.Expected!.ConstantValue.Value is string { Length: > 0 };
}
