using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries.NSubstitute;

/// <summary>NSubstitute.</summary>
internal sealed class NSubstituteLibrary : MockLibrary
{
    public override string[] Assemblies { get; } = ["NSubstitute"];

    public override EqualitySemantics Semantics => EqualitySemantics.AsksExpected;

    public override string ArgumentClass => "SubstituteArg";

    public override string[] Makers => ["For", "ForPartsOf"];

    public override bool QueuesMatchers => true;

    public override bool RemembersResults => true;

    public override string CallLog => ".ReceivedCalls()";

    public override bool OnlyBegins(IMethodSymbol method) =>
        method.Name is "Received" or "DidNotReceive" or "ReceivedWithAnyArgs" or "DidNotReceiveWithAnyArgs";

    // Version 4 brought the interfaces through which a pattern explains itself.
    public override bool TakesPatternsIn(Compilation compilation) =>
        !compilation.ReferencedAssemblyNames.Any(assembly => assembly is { Name: "NSubstitute", Version.Major: < 4 });

    // Its one argument is the substitute. A further one is a number of calls.
    public override bool HasNoUpperLimit(IInvocationOperation describer) =>
        describer is { TargetMethod.Name: "Received", Arguments: [_] };

    public override bool TakesDescription(IMethodSymbol method) => method.Name is "When" or "InOrder";

    // As in substitute.Received().Save(order).
    public override bool DescribesNextLink(ISymbol member)
    {
        var isAboutTheLog = member.Name is "ReceivedCalls" or "ClearReceivedCalls";
        return member.Name.Contains("Receive") && !isAboutTheLog && !IgnoresArguments(member);
    }

    // As in substitute.Find(query).Returns(order).
    public override bool DescribesPreviousLink(ISymbol member)
    {
        var setsResult =
            member.Name.StartsWith("Returns", StringComparison.Ordinal)
            || member.Name.StartsWith("Throws", StringComparison.Ordinal);
        return setsResult && !IgnoresArguments(member);
    }

    public override MockPurpose PurposeOf(IInvocationOperation describer)
    {
        var method = describer.TargetMethod;
        if (!OnlyBegins(method))
            return method.Name == "InOrder" ? MockPurpose.ExpectsCalls : MockPurpose.Setup;

        var expectsNone =
            method.Name.StartsWith("DidNot", StringComparison.Ordinal)
            || describer.Arguments is [_, { Value.ConstantValue.Value: 0 }];
        return expectsNone ? MockPurpose.ExpectsNoCall : MockPurpose.ExpectsCalls;
    }

    public override IOperation? PredicateOf(IInvocationOperation matcher) =>
        matcher is { TargetMethod.Name: "Is", Arguments: [var predicate] } ? predicate.Value : null;

    public override string SpellAny(string type, TypeSpeller spell) => $"{spell("NSubstitute.Arg")}.Any<{type}>()";

    public override string SpellPredicate(string type, string lambda, TypeSpeller spell) =>
        $"{spell("NSubstitute.Arg")}.Is<{type}>({lambda})";

    private static bool IgnoresArguments(ISymbol member) => member.Name.Contains("AnyArgs");
}
