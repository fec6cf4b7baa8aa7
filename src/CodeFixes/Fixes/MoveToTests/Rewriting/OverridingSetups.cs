using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>A project's setups that override earlier ones. They are bound once, as the fix of each asks for all.</summary>
internal sealed class OverridingSetups
{
    private static readonly ConditionalWeakTable<Compilation, OverridingSetups> OfProjects = new();

    private readonly ConcurrentDictionary<IMethodSymbol, List<(IInvocationOperation Call, SyntaxNode? Test)>> byMethod =
        new(SymbolEqualityComparer.Default);

    /// <summary>Each setup of a method, with the test that it lies in, if any.</summary>
    public static List<(IInvocationOperation Call, SyntaxNode? Test)> Of(IMethodSymbol method, Compilation project) =>
        OfProjects.GetOrCreateValue(project).byMethod.GetOrAdd(method, _ => Find(method, project));

    private static List<(IInvocationOperation Call, SyntaxNode? Test)> Find(
        IMethodSymbol method,
        Compilation project
    ) =>
        [
            .. from inFile in Mentions.Of(method.Name, project).GroupBy(mention => mention.SyntaxTree)
            let model = project.GetSemanticModel(inFile.Key)
            from call in inFile.Select(mention => Mentions.OperationOf(mention, model)).OfType<IInvocationOperation>()
            where SymbolEqualityComparer.Default.Equals(call.TargetMethod, method)
            where MockReader.Read(call) is { Overrides: true }
            select (call, TestBody.Around(call)?.Code.Syntax),
        ];
}
