using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Finds the sequences that a project, and those that it references, make without naming their types.</summary>
internal static class MadeSequences
{
    /// <summary>The types that are put in groups.</summary>
    public static IEnumerable<ITypeSymbol> ItemsOfGroups(Compilation project) =>
        TypesIn(project, GroupedIn).SelectMany(ItemsIn);

    /// <summary>The item types of each tuple, grid or memory, which only the runtime takes for a list.</summary>
    public static IEnumerable<List<ITypeSymbol>> Lookalikes(Compilation project) =>
        TypesIn(project, MakerIn).SelectMany(WithArguments).Select(ItemsOfLookalike).Where(items => items.Count > 0);

    private static IEnumerable<ITypeSymbol> TypesIn(Compilation project, Func<SyntaxNode, SyntaxNode?> pick) =>
        from seen in Mentions.ProjectsInSight(project)
        from tree in seen.SyntaxTrees
        let model = seen.GetSemanticModel(tree)
        from picked in tree.GetRoot().DescendantNodes().Select(pick).OfType<ExpressionSyntax>()
        let type = model.GetTypeInfo(picked).Type
        where type is not null
        select type;

    private static SyntaxNode? GroupedIn(SyntaxNode node) =>
        node switch
        {
            GroupClauseSyntax clause => clause.GroupExpression,
            JoinClauseSyntax { Into: not null } clause => clause.InExpression,
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } argument
                when NameOf(call) is "GroupJoin" => argument.Expression,
            InvocationExpressionSyntax call when NameOf(call) is "GroupBy" or "ToLookup" => call,
            _ => null,
        };

    private static SyntaxNode? MakerIn(SyntaxNode node) =>
        node
            is TupleExpressionSyntax
                or InvocationExpressionSyntax
                or BaseObjectCreationExpressionSyntax
                or ImplicitArrayCreationExpressionSyntax
                or ArrayTypeSyntax
                or GenericNameSyntax
                or TupleTypeSyntax
            ? node
            : null;

    private static IEnumerable<ITypeSymbol> WithArguments(ITypeSymbol type) =>
        type is INamedTypeSymbol generic ? generic.TypeArguments.SelectMany(WithArguments).Prepend(type) : [type];

    private static string? NameOf(InvocationExpressionSyntax call) =>
        call.Expression switch
        {
            MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
            MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
            _ => null,
        };

    private static IEnumerable<ITypeSymbol> ItemsIn(ITypeSymbol type) =>
        type switch
        {
            INamedTypeSymbol { Name: "IGrouping" or "ILookup", TypeArguments: [_, var item] } => [item],
            _ when type.ItemType() is { Name: "IGrouping" } group => ItemsIn(group),
            _ when type.ItemType() is { } item => [type, item],
            _ => [type],
        };

    private static List<ITypeSymbol> ItemsOfLookalike(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol { Rank: > 1 } grid => [grid.ElementType],
            INamedTypeSymbol { Name: "Memory" or "ReadOnlyMemory" or "Tuple" or "ValueTuple" } holder =>
            [
                .. holder.TypeArguments,
            ],
            _ => [],
        };
}
