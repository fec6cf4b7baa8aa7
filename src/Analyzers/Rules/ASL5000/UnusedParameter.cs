using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5016: an assertion helper takes a value, and checks nothing against it.</summary>
internal sealed class UnusedParameter() : Rule<HelperBody>(RuleCatalog.UnusedParameter)
{
    public override IEnumerable<Diagnostic> Check(HelperBody helper)
    {
        var method = helper.Method;
        if (method.Parameters.IsEmpty || helper.Declaration.ContainsDirective(SyntaxKind.IfDirectiveTrivia))
            return [];

        var code = (SyntaxNode?)helper.Declaration.Body ?? helper.Declaration.ExpressionBody!;
        var mentions = LocalMentions.In(code);
        var unused = method.Parameters.Where(parameter => !IsUsed(parameter) && IsMeantToBeChecked(parameter)).ToList();
        if (unused.Count == 0 || HasFixedSignature(helper) || !helper.Checks)
            return [];

        return unused.Select(parameter => Report(parameter.Locations[0], method.Name, parameter.Name));

        // One may be there only to give a type argument.
        bool IsUsed(IParameterSymbol parameter) =>
            mentions.Contains(parameter.Name)
            || (parameter.Type is ITypeParameterSymbol inferred && mentions.Contains(inferred.Name));
    }

    // A service or a context that is left over is only clutter.
    private static bool IsMeantToBeChecked(IParameterSymbol parameter)
    {
        var method = (IMethodSymbol)parameter.ContainingSymbol;
        if (parameter.Name.StartsWith("_", StringComparison.Ordinal) || !parameter.GetAttributes().IsEmpty)
            return false;

        if (CheckNames.IsSideOfComparison(parameter.Name))
            return true;

        if (!CheckNames.IsNamedAsCheck(method) || CheckNames.OnlyDescribes(parameter.Name) || parameter.IsOptional)
            return false;

        var isOneOfPair =
            method.Parameters.Count(other => SymbolEqualityComparer.Default.Equals(other.Type, parameter.Type)) > 1;
        return isOneOfPair || IsData(parameter.Type.ItemType() ?? parameter.Type);
    }

    private static bool IsData(ITypeSymbol type) => type.IsPlainValue() && type.Name != nameof(CancellationToken);

    // An attribute may make it a hook or a step, whose parameters a framework fills.
    private static bool HasFixedSignature(HelperBody helper) =>
        helper.Method.SharesItsSignature()
        || helper
            .Method.GetAttributes()
            .Any(mark => mark.AttributeClass is { } type && !type.IsPlatformType() && !CheckNames.MarksAssertion(type))
        || !MethodUses.Of(helper.Method, helper.Code.SemanticModel!).All(MethodUses.IsCall);
}
