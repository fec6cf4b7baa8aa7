using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.Analyzers.Libraries.Moq;

/// <summary>Moq 4.</summary>
internal sealed class MoqLibrary : MockLibrary
{
    public override string[] Assemblies { get; } = ["Moq"];

    public override EqualitySemantics Semantics => AsksActual | SameIsEqual | CollectionsByItems | ItemsAskExpected;

    public override string ArgumentClass => "MoqArg";

    public override string[] Makers => ["Mock", "Of"];

    public override bool EvaluatesAgain => true;

    public override bool Overrides(IMethodSymbol method) => method.Name.StartsWith("Setup", StringComparison.Ordinal);

    public override bool HasNoUpperLimit(IInvocationOperation describer) =>
        TimesOf(describer) switch
        {
            null => true,
            IDelegateCreationOperation { Target: IMethodReferenceOperation group } => group.Method.Name
                == "AtLeastOnce",
            var times => Chain.NameOf(times) is "AtLeast" or "AtLeastOnce",
        };

    public override bool TakesDescription(IMethodSymbol method) => method.Name == "Of" || IsSetupOrVerify(method);

    // As in Protected().Setup("Name", value).
    public override bool ComparesOwnArguments(IMethodSymbol method) => IsSetupOrVerify(method);

    // The Object of another mock is a value like any other.
    public override bool GivesMatcher(ISymbol member) => member.Name != "Object";

    public override MockPurpose PurposeOf(IInvocationOperation describer)
    {
        if (!describer.TargetMethod.Name.StartsWith("Verify", StringComparison.Ordinal))
            return MockPurpose.Setup;

        return IsNever(TimesOf(describer)) ? MockPurpose.ExpectsNoCall : MockPurpose.ExpectsCalls;
    }

    public override SetupVerification Verification { get; } =
        new(Setup: "Setup", Mark: "Verifiable", Verify: "Verify", VerifyAll: "VerifyAll", Fetch: "Mock.Get");

    public override IOperation? PredicateOf(IInvocationOperation matcher) =>
        matcher is { TargetMethod.Name: "Is", Arguments: [var predicate] } ? predicate.Value : null;

    public override string SpellAny(string type, TypeSpeller spell) => $"{spell("Moq.It")}.IsAny<{type}>()";

    public override string SpellPredicate(string type, string lambda, TypeSpeller spell) =>
        $"{spell("Moq.It")}.Is<{type}>({lambda})";

    private static IOperation? TimesOf(IInvocationOperation describer) =>
        describer.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "times")?.Value.AsWritten();

    private static bool IsNever(IOperation? times) =>
        times switch
        {
            IDelegateCreationOperation { Target: IMethodReferenceOperation group } => group.Method.Name == "Never",
            IInvocationOperation { TargetMethod.Name: "Never" } => true,
            IInvocationOperation { TargetMethod.Name: "Exactly" } count => count.ValueAt(0)?.ConstantValue.Value is 0,
            _ => false,
        };

    private static bool IsSetupOrVerify(IMethodSymbol method) =>
        method.Name.StartsWith("Setup", StringComparison.Ordinal)
        || method.Name.StartsWith("Verify", StringComparison.Ordinal);
}
