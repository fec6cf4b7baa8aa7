using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Follows a failure out through lambdas and helpers. A step that is not known makes it watched.</summary>
internal sealed class FailureRoutes(AssertionLibrary library, SourceFile file)
{
    private const int MostCallers = 500;

    /// <summary>The methods that an initializer, a query, a loop or another construct calls without naming them.</summary>
    private static readonly HashSet<string> CalledByCompiler =
    [
        .. """
            Add Create Deconstruct Slice GetEnumerator GetAsyncEnumerator MoveNext MoveNextAsync Dispose DisposeAsync
            GetAwaiter GetResult OnCompleted GetPinnableReference AppendLiteral AppendFormatted Select SelectMany Where
            Join GroupJoin GroupBy OrderBy OrderByDescending ThenBy ThenByDescending Cast
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    public static FailureRoute Of(Assertion assertion, SourceFile file) =>
        new FailureRoutes(assertion.Library, file).From(assertion.Call);

    private FailureRoute From(IOperation thrower)
    {
        if (ExpectedFailure.MaySurround(thrower))
            return FailureRoute.Caught;

        if (MayDeferFailure(thrower))
            return FailureRoute.Watched;

        if (FailureScopes.Surround(thrower, library))
            return FailureRoute.Collected;

        for (var outer = thrower.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation lambda)
                return FromLambda(lambda);

            if (outer is ILocalFunctionOperation function)
                return FromCallers(function.Symbol);
        }

        var member = thrower.SemanticModel!.GetEnclosingSymbol(thrower.Syntax.SpanStart);
        return member is IMethodSymbol method ? FromMethod(method) : FailureRoute.Watched;
    }

    /// <summary>A task or a lazy sequence that is kept throws wherever it is later awaited or read.</summary>
    private static bool MayDeferFailure(IOperation call)
    {
        var isLazy =
            call is IInvocationOperation { TargetMethod.IsAsync: true }
            || call.Type is { Name: nameof(Task) or nameof(ValueTask) } or { TypeKind: TypeKind.Interface };
        var endsHere =
            call.Parent
            is IAwaitOperation
                or IExpressionStatementOperation
                or IReturnOperation
                or IInvocationOperation { TargetMethod.Name: nameof(Task.Wait), Arguments: [] };
        return isLazy && !endsHere;
    }

    private FailureRoute FromLambda(IAnonymousFunctionOperation lambda)
    {
        // An expression tree is data, and cannot hold every call that a rewrite writes.
        if (lambda.Parent is not IDelegateCreationOperation function)
            return FailureRoute.Caught;

        // A params array stands between a lambda and the method that takes it.
        var holder = function.Parent is IArrayInitializerOperation items ? items.Parent?.Parent : function.Parent;
        return holder switch
        {
            IArgumentOperation { Parent: IInvocationOperation taker } when PassesOn(taker.TargetMethod) => From(taker),
            IVariableInitializerOperation { Parent: IVariableDeclaratorOperation local } => FromCallers(local.Symbol),
            _ => FailureRoute.Watched,
        };
    }

    private static bool PassesOn(IMethodSymbol taker)
    {
        if (AssertionLibrary.Of(taker) is { } other)
            return other.RunsChecksIn(taker) || other.CollectsIn(taker);

        var owner = taker.ContainingType;
        return owner.IsPlatformType() && (owner.Name, taker.Name) is ("List" or "Array", "ForEach") or ("Task", "Run");
    }

    private FailureRoute FromMethod(IMethodSymbol method)
    {
        // A framework runs a set-up method for each test of its class, under that test's attributes.
        var isSetUp = !TestMethods.IsTest(method) && !method.GetAttributes().IsEmpty;
        var type = method.ContainingType;
        var governing = isSetUp ? type.GetMembers() : ImmutableArray.Create<ISymbol>(method);
        if (governing.Concat(type.Lineage()).Append(type.ContainingAssembly).Any(TestMethods.WatchesFailures))
            return FailureRoute.Watched;

        if (method.Name == WellKnownMemberNames.TopLevelStatementsEntryPointMethodName)
            return FailureRoute.ToRunner;

        if (!TestMethods.IsTest(method) && !isSetUp && MayHaveUnseenCallers(method))
            return FailureRoute.Watched;

        return FromCallers(method);
    }

    private bool MayHaveUnseenCallers(IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.Ordinary || method.IsOverride || CalledByCompiler.Contains(method.Name))
            return true;

        var type = method.ContainingType;
        var interfaceMembers = type.AllInterfaces.SelectMany(implemented => implemented.GetMembers(method.Name));
        if (interfaceMembers.Any())
            return true;

        if (method.DeclaredAccessibility == Accessibility.Public && MayServeInterfaceOfSubclass(method))
            return true;

        var project = file.Document.Project;
        var dependents = project
            .Solution.GetProjectDependencyGraph()
            .GetProjectsThatDirectlyDependOnThisProject(project.Id);
        return dependents.Count > 0 && method.DeclaredAccessibility != Accessibility.Private;
    }

    // A partial method has two symbols, and so has a member of an extension block.
    private static bool MayBeSame(ISymbol? named, ISymbol callee)
    {
        var owner = callee.ContainingType is { Name: "" } block ? block.ContainingType : null;
        var definition = (callee as IMethodSymbol)?.PartialDefinitionPart ?? callee;
        return SymbolEqualityComparer.Default.Equals(named, definition)
            || (owner is not null && SymbolEqualityComparer.Default.Equals(named?.ContainingType, owner));
    }

    private bool MayServeInterfaceOfSubclass(IMethodSymbol method) =>
        file
            .Model.Compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type, file.Sources.CancellationToken)
            .OfType<INamedTypeSymbol>()
            .Where(type => type.DerivesFrom(method.ContainingType))
            .SelectMany(type => type.AllInterfaces)
            .Any(implemented => implemented.GetMembers(method.Name).Any());

    /// <summary>The worst route from any use of a method, a local function or a local that holds a lambda.</summary>
    private FailureRoute FromCallers(ISymbol callee)
    {
        if (!followed.Add(callee))
            return FailureRoute.ToRunner;

        IEnumerable<SimpleNameSyntax> mentions = callee is ILocalSymbol local
            ? Operands.UsesOf(local)
            : Mentions.Of(callee.Name, file.Model.Compilation);
        if (mentions.Count() > MostCallers)
            return FailureRoute.Watched;

        return mentions.Select(mention => FromMention(mention, callee)).DefaultIfEmpty().Max();
    }

    private FailureRoute FromMention(SimpleNameSyntax mention, ISymbol callee)
    {
        // A framework may generate the code by which its runner calls a test.
        var isTest = callee is IMethodSymbol method && TestMethods.IsTest(method);
        var source = file.Sources.Find(mention.SyntaxTree);
        if (isTest && source is null)
            return FailureRoute.ToRunner;

        var model = source?.Model ?? file.Model.Compilation.GetSemanticModel(mention.SyntaxTree);
        var named = model.GetSymbolInfo(mention).Symbol;
        if (named is null && Mentions.OperationOf(mention, model) is IDynamicInvocationOperation)
            return FailureRoute.Watched;

        var definition = ((named as IMethodSymbol)?.ReducedFrom ?? named)?.OriginalDefinition;
        if (!MayBeSame(definition, callee))
            return FailureRoute.ToRunner;

        return Mentions.OperationOf(mention, model) is IInvocationOperation call ? From(call) : FailureRoute.Watched;
    }
}
