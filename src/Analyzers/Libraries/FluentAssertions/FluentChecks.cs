using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.CheckKind;

namespace AssertLint.Analyzers.Libraries.FluentAssertions;

/// <summary>The further checks of FluentAssertions and AwesomeAssertions.</summary>
internal sealed class FluentChecks : CheckTable
{
    private static readonly Dictionary<string, CheckRow> Methods = new()
    {
        ["Throw"] = new(Throws),
        ["ThrowAsync"] = new(Throws),
        ["ThrowExactly"] = new(Throws),
        ["ThrowExactlyAsync"] = new(Throws),
        ["ThrowWithinAsync"] = new(Throws),
        ["ShouldThrow"] = new(Throws),
        ["NotThrow"] = !new CheckRow(Throws),
        ["NotThrowAsync"] = !new CheckRow(Throws),
        ["ShouldNotThrow"] = !new CheckRow(Throws),
        ["BeEmpty"] = new(Empty),
        ["NotBeEmpty"] = !new CheckRow(Empty),
        ["NotBeNullOrEmpty"] = !new CheckRow(Empty),
        ["HaveCount"] = new(Count, Operand: 0),
        ["HaveCountGreaterOrEqualTo"] = new(CountAtLeast, Operand: 0),
        ["HaveCountGreaterThanOrEqualTo"] = new(CountAtLeast, Operand: 0),
        ["BeGreaterThan"] = new(GreaterThan, Operand: 0),
        ["BeGreaterOrEqualTo"] = new(AtLeast, Operand: 0),
        ["BeGreaterThanOrEqualTo"] = new(AtLeast, Operand: 0),
        ["StartWith"] = new(HasText, Operand: 0),
        ["EndWith"] = new(HasText, Operand: 0),
        ["OnlyContain"] = new(EveryItem, Operand: 0),
        ["AllSatisfy"] = new(EveryItem, Operand: 0),
        ["AllBe"] = new(EveryItem, Operand: 0),
        ["AllBeEquivalentTo"] = new(EveryItem, Operand: 0),
        ["AllBeOfType"] = new(EveryItem),
        ["AllBeAssignableTo"] = new(EveryItem),
    };

    // In earlier versions these refuse an empty text or collection. Contain does so in every version.
    private static readonly Dictionary<string, int> FirstToAcceptEmpty = new()
    {
        ["StartWith"] = 6,
        ["EndWith"] = 6,
        ["OnlyContain"] = 8,
        ["AllSatisfy"] = 8,
    };

    public override Check? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.Name == "Should" || !IsCheck(call))
            return null;

        Methods.TryGetValue(method.Name, out var row);
        var version = method.ContainingAssembly.Identity.Version.Major;
        if (FirstToAcceptEmpty.TryGetValue(method.Name, out var first) && version < first)
            row = null;

        var should = AssertionChain.Start(call, "Should");
        return Read(call, row, should is null ? null : Chain.Argument(should, 0));
    }

    public override string ExtensionsIn(Compilation compilation) =>
        compilation.GetTypeByMetadataName("AwesomeAssertions.FluentActions") is null
            ? "FluentAssertions"
            : "AwesomeAssertions";

    public override string SpellEmptiness(string subject, bool isEmpty, Compilation compilation, TypeSpeller spell) =>
        $"{subject}.Should().{(isEmpty ? "BeEmpty" : "NotBeEmpty")}()";

    public override string? SpellThrows(ExpectedThrow expected, Compilation compilation, TypeSpeller spell)
    {
        var actions = $"{ExtensionsIn(compilation)}.FluentActions";
        if (compilation.GetTypeByMetadataName(actions) is null)
            return null;

        if (!expected.IsAsync)
        {
            var check = $"{spell(actions)}.Invoking({expected.Lambda}).Should().Throw<{expected.Exception}>()";
            return expected.KeepsException ? $"{check}.Which" : check;
        }

        var awaited = $"await {spell(actions)}.Awaiting({expected.Lambda}).Should().ThrowAsync<{expected.Exception}>()";
        return expected.KeepsException ? $"({awaited}).Which" : awaited;
    }

    // A check is called on what Should() gives. Version 4 also has ShouldThrow and its like, and FailWith ends a
    // check that a user wrote.
    private static bool IsCheck(IInvocationOperation call) =>
        Chain.Previous(call)?.Type?.Name.EndsWith("Assertions", StringComparison.Ordinal) == true
        || call.TargetMethod.Name.StartsWith("Should", StringComparison.Ordinal)
        || call.TargetMethod.Name == "FailWith";
}
