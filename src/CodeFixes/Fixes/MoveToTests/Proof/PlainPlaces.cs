using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>The places where no other code can tell that a check was rewritten.</summary>
internal static class PlainPlaces
{
    private static readonly string[] ScopeOpeners = ["AssertionScope", "EnterMultipleScope", "Multiple", "Scope"];

    /// <summary>The members that show the failures of checks, redirect them, or call a test without naming it.</summary>
    private static readonly string[] Observers =
    [
        .. """
            Discard HasFailures AssertCount TestExecutionContext ThrowException FirstChanceException
            GetMethod GetMethods InvokeMember
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>Whether the check stands in a test, and its failure goes to the runner alone.</summary>
    public static bool FailsOnlyItsTest(Assertion assertion, ISymbol owner, SourceFile file) =>
        FailureRoutes.Of(assertion, file) <= FailureRoute.Collected
        && assertion.Call.Ancestors().All(RunsWithItsTest)
        && IsCalledOnlyByRunner(owner, file)
        && !MayLookAtFailures(assertion)
        && !MayLeaveScopeOpen(assertion);

    /// <summary>Whether the rules of the check can go into its test class, and into the shared class too.</summary>
    public static bool HasRoomForRules(SyntaxNode check, ISymbol owner, SourceFile file)
    {
        var project = file.Model.Compilation;
        var homes = file
            .Model.LookupSymbols(check.SpanStart, name: RuleStore.SharedClass)
            .Concat(project.GetSymbolsWithName(RuleStore.SharedClass, SymbolFilter.Type))
            .Append(owner.ContainingType);
        return homes.All(CanHoldRules);
    }

    // Reading a field runs the other static initializers too, and a nested class may inherit a member of its name.
    private static bool CanHoldRules(ISymbol home) =>
        home is INamedTypeSymbol { ContainingType: null } type
        && type.StaticConstructors.All(constructor => constructor.IsImplicitlyDeclared)
        && type.GetMembers().All(member => !HasStaticInitializer(member) || HoldsRules(member));

    private static bool HasStaticInitializer(ISymbol member) =>
        member is { IsStatic: true } and not IFieldSymbol { IsConst: true }
        && Writes.InitialValueOf(member) is not null;

    private static bool HoldsRules(ISymbol member) =>
        member is IFieldSymbol { Type: { Name: "MatchRules", ContainingAssembly.Name: RuntimeReference.Namespace } };

    // NUnit fails a test for a check in a task that nobody awaits, where the exception of a new check would be lost.
    private static bool RunsWithItsTest(IOperation outer) =>
        outer is IAnonymousFunctionOperation lambda
            ? !lambda.Symbol.IsAsync && AssertionLibrary.Of(lambda.Taker()?.TargetMethod) is not null
            : outer is not ILocalFunctionOperation;

    // Any other attribute may tell a framework to call the method.
    private static bool IsCalledOnlyByRunner(ISymbol owner, SourceFile file)
    {
        var project = file.Document.Project;
        var graph = project.Solution.GetProjectDependencyGraph();
        return owner is IMethodSymbol { IsOverride: false } method
            && (TestMethods.IsTest(method) || method.GetAttributes().IsEmpty)
            && Mentions.InSight(method.Name, file.Model.Compilation).All(mention => IsOfRunner(mention.Name))
            && graph.GetProjectsThatDirectlyDependOnThisProject(project.Id).Count == 0;
    }

    private static bool IsOfRunner(SyntaxNode mention) =>
        mention.FirstAncestorOrSelf<BaseNamespaceDeclarationSyntax>() is { } space
        && AssertionLibrary.IsNamespaceOfRunner(space.Name.ToString());

    private static bool MayLookAtFailures(Assertion assertion)
    {
        var ofLibrary = assertion.Call.TargetMethod.ContainingAssembly.TypeNames;
        var exceptions = ofLibrary.Where(name => name.EndsWith(nameof(Exception), StringComparison.Ordinal));
        return Mentions.AnyInSight([.. exceptions, .. Observers], assertion.Compilation);
    }

    /// <summary>A scope that a helper opens collects the library's failures, but would not collect the new ones.</summary>
    private static bool MayLeaveScopeOpen(Assertion assertion) =>
        ScopeOpeners
            .SelectMany(name => Mentions.InSight(name, assertion.Compilation))
            .Any(mention => OpensScope(mention.Name, mention.Model) && !IsUsingOfTest(mention.Name, mention.Model));

    // A scope that is given a lambda ends with it.
    private static bool OpensScope(SimpleNameSyntax mention, SemanticModel model) =>
        model.GetSymbolInfo(mention).Symbol is { } named and not IMethodSymbol { Parameters: [_, ..] }
        && AssertionLibrary.Of(named) is not null;

    private static bool IsUsingOfTest(SimpleNameSyntax mention, SemanticModel model) =>
        mention.FirstAncestorOrSelf<StatementSyntax>()
            is UsingStatementSyntax
                or LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 }
        && model.GetEnclosingSymbol(mention.SpanStart) is IMethodSymbol method
        && TestMethods.IsTest(method);
}
