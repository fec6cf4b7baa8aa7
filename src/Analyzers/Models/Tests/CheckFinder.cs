using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>
/// Finds the checks that some code makes, itself or through its project's helpers. It binds those helpers, so a rule
/// asks only once its cheap conditions hold.
/// </summary>
internal static class CheckFinder
{
    private const int MostHelpers = 20;

    public static IEnumerable<CheckSite> In(IOperation code) =>
        code.DescendantsAndSelf().OfType<IInvocationOperation>().SelectMany(At);

    /// <summary>The check that the call is, or those that the helper makes.</summary>
    public static IEnumerable<CheckSite> At(IInvocationOperation call)
    {
        if (CheckReader.Read(call) is { } own)
            return [new CheckSite(call, own)];

        return CallsBehind(call)
            .Select(CheckReader.Read)
            .OfType<Assertion>()
            .Select(check => new CheckSite(call, check));
    }

    /// <summary>Whether the operation may be meant to fail the test. When unsure, it may.</summary>
    public static bool MayCheck(IOperation operation) =>
        operation switch
        {
            IThrowOperation or IInvalidOperation or IDynamicInvocationOperation => true,
            IInvocationOperation call => LooksLikeCheck(call)
                || IsThrowingHelper(call)
                || CallsBehind(call).Any(LooksLikeCheck),
            IReturnOperation { ReturnedValue: not null } exit => exit.FunctionAround() is null
                && TestBody.Around(exit) is { GivesResult: true },
            _ => false,
        };

    // A check that is written by hand throws, whatever its name. Another class may be the code under test.
    private static bool IsThrowingHelper(IInvocationOperation call)
    {
        var helper = call.TargetMethod.OriginalDefinition;
        var model = call.SemanticModel!;
        if (!helper.ReturnsVoid || !helper.IsIn(model.Compilation) || BodyOf(helper, model) is not { } body)
            return false;

        var isOfTestClass =
            call.Instance is IInstanceReferenceOperation
            || call.Syntax is InvocationExpressionSyntax { Expression: SimpleNameSyntax };
        return body.Descendants()
            .Any(part => part is IThrowOperation && (isOfTestClass || (helper.IsStatic && part.AlwaysRunsIn(body))));
    }

    private static bool LooksLikeCheck(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        return AssertionLibrary.Of(method) is not null
            || MockLibrary.Of(method) is not null
            || PatternChecks.Read(call) is not null
            || CheckNames.SaysAssert(method)
            || EndsTheTest(method)
            || (CheckNames.MayCheck(method) && ServesTests(method, call.SemanticModel!.Compilation));
    }

    private static bool EndsTheTest(IMethodSymbol method) =>
        (method.Name == "Fail" && method.ContainingType.IsPlatformType())
        || method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "DoesNotReturnAttribute");

    // In the code under test, Approve and Verify are methods like any other.
    private static bool ServesTests(IMethodSymbol method, Compilation compilation) =>
        method.IsIn(compilation)
        || CheckNames.IsOfTestingTool(method.ContainingType)
        || method.ContainingModule.ReferencedAssemblies.Any(assembly => AssertionLibrary.IsAssembly(assembly.Name));

    /// <summary>The calls in the helper that a call runs, and in the helpers of that one.</summary>
    private static IEnumerable<IInvocationOperation> CallsBehind(IInvocationOperation call)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var waiting = new Queue<IInvocationOperation>([call]);
        while (waiting.Count > 0 && seen.Count < MostHelpers)
        {
            var next = waiting.Dequeue();
            var helper = next.TargetMethod.OriginalDefinition;
            if (!helper.IsIn(next.SemanticModel!.Compilation) || !seen.Add(helper))
                continue;

            foreach (var inner in BodyOf(helper, next.SemanticModel).Descendants().OfType<IInvocationOperation>())
            {
                waiting.Enqueue(inner);
                yield return inner;
            }
        }
    }

    /// <summary>The code of a helper of this project, in whichever file.</summary>
    public static IOperation? BodyOf(IMethodSymbol helper, SemanticModel model)
    {
        if ((helper.PartialImplementationPart ?? helper).DeclaringSyntaxReferences is not [var declaration])
            return null;

#pragma warning disable RS1030 // A helper may lie in another file.
        if (declaration.SyntaxTree != model.SyntaxTree)
            model = model.Compilation.GetSemanticModel(declaration.SyntaxTree);
#pragma warning restore RS1030

        return model.BodyOf(declaration.GetSyntax(), CancellationToken.None);
    }
}
