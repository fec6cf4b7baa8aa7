using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>The runtime's types, as one compilation sees them.</summary>
internal sealed record MatcherApi(
    INamedTypeSymbol Expect,
    INamedTypeSymbol Compare,
    INamedTypeSymbol Matcher,
    INamedTypeSymbol Matchers,
    INamedTypeSymbol Rules
)
{
    /// <summary>Null where the runtime is not referenced, or is referenced twice.</summary>
    public static MatcherApi? Resolve(Compilation compilation)
    {
        if (Find("Expect") is not { } expect || Find("Compare") is not { } compare)
            return null;
        if (Find("Matcher") is not { } matcher || Find("Matchers") is not { } matchers)
            return null;

        return Find("MatchRules") is { } rules ? new MatcherApi(expect, compare, matcher, matchers, rules) : null;

        INamedTypeSymbol? Find(string name) => compilation.GetTypeByMetadataName("AssertLint." + name);
    }

    public bool Declares(IMethodSymbol method) => Same(method.ContainingAssembly, Matcher.ContainingAssembly);

    public bool IsMatcher(ITypeSymbol? type) => type.DerivesFrom(Matcher);

    /// <summary>A method of <c>Matchers</c>, such as <c>IsPositive</c>.</summary>
    public bool IsFactory(IMethodSymbol method) => Same(method.ContainingType, Matchers);

    public bool IsExpectation(IMethodSymbol method) => method.Name == "That" && Same(method.ContainingType, Expect);

    public bool IsComparison(IMethodSymbol method) =>
        method.Name is "All" or "Specified" && Same(method.ContainingType, Compare);

    public bool IsMatchTest(IMethodSymbol method) =>
        method.Name is "Matches" or "Match" && Same(method.ContainingType, Matcher);

    public bool IsRuleBuilder(IMethodSymbol method) =>
        method.ContainingType.DerivesFrom(Rules) && method.ReturnType.DerivesFrom(Rules);

    /// <summary>A method that makes a variant of a matcher, such as <c>InAnyOrder</c>.</summary>
    public bool IsRefinement(IMethodSymbol method) =>
        !method.IsStatic && Declares(method) && IsMatcher(method.ReturnType);

    /// <summary><c>As&lt;T&gt;()</c>, by which a matcher stands for a value in a typed pattern.</summary>
    public bool IsStandIn(IMethodSymbol method) => method.Name == "As" && Same(method.ContainingType, Matcher);

    /// <summary>The <c>Is&lt;T&gt;</c> by which a pattern becomes the argument of a mock.</summary>
    public bool IsMockArgument(IMethodSymbol method) =>
        method is { Name: "Is", IsStatic: true, TypeArguments: [_] } && Declares(method);

    public bool IsCaptured(ITypeSymbol? type) =>
        type is { Name: "Captured" } && Same(type.ContainingAssembly, Matcher.ContainingAssembly);

    public bool IsMatcherOperator(IBinaryOperation binary) => Same(binary.OperatorMethod?.ContainingType, Matcher);

    private static bool Same(ISymbol? left, ISymbol right) => SymbolEqualityComparer.Default.Equals(left, right);
}
