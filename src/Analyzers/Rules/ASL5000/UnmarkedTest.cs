using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5017: a method is written as a test, and lacks the attribute by which a runner would find it.</summary>
internal sealed class UnmarkedTest() : Rule<HelperBody>(RuleCatalog.UnmarkedTest)
{
    public override IEnumerable<Diagnostic> Check(HelperBody helper)
    {
        var method = helper.Method;
        if (!HasShapeOfTest(method) || helper.Declaration.AttributeLists.Count > 0 || method.SharesItsSignature())
            return [];

        // The methods of a base class are there for its subclasses, which another project may have.
        var owner = method.ContainingType;
        if (owner.IsAbstract || !owner.GetMembers().Any(TestMethods.IsTest) || IsSwitchedOff(helper))
            return [];

        if (!helper.Checks || MayBeFoundByName(helper) || MethodUses.Of(method, helper.Code.SemanticModel!).Any())
            return [];

        return [Report(helper.Declaration.Identifier.GetLocation(), method.Name)];
    }

    // One with parameters or a result is a helper, which another project may call.
    private static bool HasShapeOfTest(IMethodSymbol method) =>
        method is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, Arity: 0, Parameters: [] }
        && (method.ReturnsVoid || method.ReturnType is INamedTypeSymbol { Name: "Task" or "ValueTask", Arity: 0 });

    // Whoever has put its attribute into a comment or under '#if' knows that it does not run.
    private static bool IsSwitchedOff(HelperBody helper) =>
        StatedIntent.SwitchesTestOff(helper.Declaration.GetLeadingTrivia().ToFullString());

    private static bool MayBeFoundByName(HelperBody helper)
    {
        var type = helper.Declaration.Parent!;
        var runsByConvention = helper.Code.SemanticModel!.Compilation.ReferencedAssemblyNames.Any(assembly =>
            assembly.Name is "Fixie" or "NSpec" or "TestStack.BDDfy"
        );
        return runsByConvention
            || LocalMentions.MembersIn(type).Contains(nameof(Type.GetMethods))
            || type.DescendantTokens().Any(token => token.Text == $"\"{helper.Method.Name}\"");
    }
}
