using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Where a project's code has a name. It is indexed once, as each rewritten test asks for its own.</summary>
internal static class Mentions
{
    private static readonly ConditionalWeakTable<Compilation, ILookup<string, SimpleNameSyntax>> Known = new();

    public static IEnumerable<SimpleNameSyntax> Of(string name, Compilation project) =>
        Known.GetValue(project, Index)[name];

    /// <summary>The mentions in the project, and in those of the solution that it references.</summary>
    public static IEnumerable<(SimpleNameSyntax Name, SemanticModel Model)> InSight(string name, Compilation project) =>
        from seen in ProjectsInSight(project)
        from inFile in Of(name, seen).GroupBy(mention => mention.SyntaxTree)
        let model = seen.GetSemanticModel(inFile.Key)
        from mention in inFile
        select (mention, model);

    public static IEnumerable<string> NamesInSight(Compilation project) =>
        ProjectsInSight(project).SelectMany(seen => Known.GetValue(seen, Index)).Select(mentions => mentions.Key);

    /// <summary>Whether the project, or one in the solution that it references, has any of the names.</summary>
    public static bool AnyInSight(string[] names, Compilation project) =>
        names.Any(name => ProjectsInSight(project).Any(seen => Of(name, seen).Any()));

    /// <summary>The project, and those in the solution that it references.</summary>
    public static IEnumerable<Compilation> ProjectsInSight(Compilation project) =>
        project.References.OfType<CompilationReference>().Select(reference => reference.Compilation).Prepend(project);

    /// <summary>The call or other operation that a name is the head of, such as <c>a.Save(1)</c> for Save.</summary>
    public static IOperation? OperationOf(SimpleNameSyntax mention, SemanticModel model)
    {
        SyntaxNode node = mention;
        if (node.Parent is MemberBindingExpressionSyntax || (node.Parent as MemberAccessExpressionSyntax)?.Name == node)
            node = node.Parent!;

        if (node.Parent is InvocationExpressionSyntax call)
            node = call;

        return model.GetOperation(node);
    }

    private static ILookup<string, SimpleNameSyntax> Index(Compilation project) =>
        project
            .SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            .ToLookup(mention => mention.Identifier.ValueText);
}
