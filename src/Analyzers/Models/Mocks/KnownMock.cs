using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Mocks;

/// <summary>A mock that its test class makes, and hands to no code that could set it up or verify it.</summary>
internal sealed class KnownMock
{
    private static readonly ConditionalWeakTable<Compilation, List<string>> FilesThatFetchMocks = new();
    private static readonly ConditionalWeakTable<ISymbol, ILookup<string, SyntaxToken>> SharedNames = new();

    private readonly MockLibrary library;
    private readonly SemanticModel model;
    private readonly ILookup<string, SyntaxToken>[] names;
    private readonly List<IOperation> uses = [];
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    private KnownMock(MockLibrary library, SemanticModel model, ILookup<string, SyntaxToken>[] names)
    {
        this.library = library;
        this.model = model;
        this.names = names;
    }

    /// <summary>The library's methods that are called on it, in the code that runs with the test.</summary>
    public IEnumerable<IInvocationOperation> Calls => uses.Select(Chain.Next).OfType<IInvocationOperation>();

    public IEnumerable<IInvocationOperation> Setups => Calls.Where(call => library.Overrides(call.TargetMethod));

    /// <summary>Whether a setup may return a mock that other code has made, which is verified with it.</summary>
    public bool MayReturnUnseenMock =>
        Setups
            .Select(setup => (Chain.Next(setup) as IInvocationOperation)?.ValueAt(0)?.AsWritten())
            .Where(value => value?.Type is { TypeKind: TypeKind.Interface } type && !type.IsPlatformType())
            .Any(value => Of(Chain.Previous(value!), library) is null);

    /// <summary>Whether it may throw on a call that has no setup.</summary>
    public bool MayBeStrict { get; private set; }

    /// <summary>The mock that a local or a private member holds. Null if some use of it is out of sight.</summary>
    public static KnownMock? Of(IOperation? mention, MockLibrary library)
    {
        if (VariableOf(mention) is not { } variable || NamesRunWith(mention!) is not { } names)
            return null;

        var mock = new KnownMock(library, mention!.SemanticModel!, names);
        return mock.Follow(variable, mayBeReturned: false) ? mock : null;
    }

    /// <summary>Whether the code that runs with the test has the word, on whichever mock.</summary>
    public bool ClassMentions(string word) => Mentions(word).Any();

    /// <summary>Whether other code may get the mock back from its object, to call a method of that name.</summary>
    public bool MayBeFetchedFor(string method)
    {
        var files = FilesThatFetchMocks.GetValue(model.Compilation, TextsThatFetchMocks);
        return files.Exists(text => text.Contains(method)) || uses.Exists(GoesToOtherTestProject);
    }

    private static ISymbol? VariableOf(IOperation? use) =>
        use switch
        {
            ILocalReferenceOperation local => local.Local,
            IMemberReferenceOperation { Member: { DeclaredAccessibility: Accessibility.Private } member }
                when member.IsStored() => member,
            _ => null,
        };

    /// <summary>The names in the class, less those in other tests. Null if some of the class is out of sight.</summary>
    private static ILookup<string, SyntaxToken>[]? NamesRunWith(IOperation mention)
    {
        var model = mention.SemanticModel!;
        var own = mention.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        if (own?.Parent is not TypeDeclarationSyntax type)
            return null;

        if (model.GetDeclaredSymbol(type) is not { DeclaringSyntaxReferences.Length: 1 } symbol)
            return null;

        // A method that is no test, such as one that tears down, runs with each test. So does a test that is called.
        if (!IsTest(own))
            return [NamesIn([type])];

        var shared = SharedNames.GetValue(symbol, _ => NamesIn(type.Members.Where(member => !IsTest(member))));
        var mentioned = LocalMentions.In(own);
        var tests = type
            .Members.OfType<MethodDeclarationSyntax>()
            .Where(method => method == own || mentioned.Contains(method.Identifier.ValueText));
        return [shared, NamesIn(tests.Where(IsTest))];

        bool IsTest(SyntaxNode member) => model.GetDeclaredSymbol(member) is { } method && TestMethods.IsTest(method);
    }

    private static ILookup<string, SyntaxToken> NamesIn(IEnumerable<SyntaxNode> code) =>
        code.SelectMany(member => member.DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .ToLookup(token => token.ValueText);

    private static IOperation? ValueGivenTo(IOperation use) =>
        use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use ? assignment.Value : null;

    private IEnumerable<SyntaxToken> Mentions(string name) => names.SelectMany(part => part[name]);

    private List<string> TextsThatFetchMocks(Compilation compilation) =>
        [
            .. compilation
                .SyntaxTrees.Select(file => file.ToString())
                .Where(text => text.Contains(library.Verification!.Fetch)),
        ];

    private bool GoesToOtherTestProject(IOperation use) =>
        Chain.Next(use) is IPropertyReferenceOperation mocked
        && mocked.Ancestors().OfType<IArgumentOperation>().FirstOrDefault()?.Parameter is { } taker
        && !SymbolEqualityComparer.Default.Equals(taker.ContainingAssembly, model.Compilation.Assembly)
        && taker.ContainingModule.ReferencedAssemblies.Any(assembly => library.Assemblies.Contains(assembly.Name));

    /// <summary>Takes in the uses of a variable. False if the mock comes from elsewhere, or goes elsewhere.</summary>
    private bool Follow(ISymbol variable, bool mayBeReturned)
    {
        if (!followed.Add(variable))
            return true;

        var own = Mentions(variable.Name)
            .Select(token => UseAt(token.Parent!))
            .OfType<IOperation>()
            .Where(use => SymbolEqualityComparer.Default.Equals(VariableOf(use), variable))
            .ToList();
        uses.AddRange(own);
        var values = own.Select(ValueGivenTo).Append(InitialValueOf(variable)).OfType<IOperation>().ToList();
        return values.Count > 0 && values.TrueForAll(IsMadeHere) && own.TrueForAll(StaysInSight);

        bool StaysInSight(IOperation use) =>
            ValueGivenTo(use) is not null || StaysInLibrary(use) || (mayBeReturned && use.Parent is IReturnOperation);
    }

    private IOperation? UseAt(SyntaxNode name)
    {
        if (name is not IdentifierNameSyntax)
            return null;

        var isAfterDot = name.Parent is MemberAccessExpressionSyntax access && access.Name == name;
        return model.GetOperation(isAfterDot ? name.Parent! : name);
    }

    private IOperation? InitialValueOf(ISymbol variable)
    {
        var declaration = variable.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var initializer = declaration?.ChildNodes().OfType<EqualsValueClauseSyntax>().FirstOrDefault();
        var isInThisFile = initializer?.SyntaxTree == model.SyntaxTree;
        return isInThisFile ? (model.GetOperation(initializer!) as ISymbolInitializerOperation)?.Value : null;
    }

    private bool IsMadeHere(IOperation value)
    {
        switch (value.AsWritten())
        {
            // The constructor of a subclass may set the mock up.
            case IObjectCreationOperation creation when library.Declares(creation.Constructor):
                MayBeStrict |= creation.Arguments.Any(given => given.Parameter?.Type.TypeKind == TypeKind.Enum);
                return true;

            case IInvocationOperation { TargetMethod.OriginalDefinition: var helper } when IsOfThisClass(helper):
                var returns = CheckFinder.BodyOf(helper, model).Descendants().OfType<IReturnOperation>();
                var results = returns.Where(result => result.FunctionAround() is null).ToList();
                return !followed.Add(helper) || (results.Count > 0 && results.TrueForAll(GivesOwnMock));

            default:
                return value.IsNullConstant();
        }
    }

    private bool IsOfThisClass(IMethodSymbol helper) =>
        !MockReader.CanBeIntercepted(helper)
        && Mentions(helper.Name)
            .Any(token => SymbolEqualityComparer.Default.Equals(model.GetDeclaredSymbol(token.Parent!), helper));

    private bool GivesOwnMock(IReturnOperation result) =>
        result.ReturnedValue switch
        {
            ILocalReferenceOperation local => Follow(local.Local, mayBeReturned: true),
            var value => value is not null && IsMadeHere(value),
        };

    /// <summary>Whether the use reads a property of the mock, or is a whole statement in the library's words.</summary>
    private bool StaysInLibrary(IOperation use)
    {
        if (Chain.Next(use) is IPropertyReferenceOperation property)
            return library.Declares(property.Property);

        var last = use;
        while (Chain.Next(last) is { } next && library.Declares(Chain.SymbolOf(next)))
            last = next;

        return last.Parent is IExpressionStatementOperation;
    }
}
