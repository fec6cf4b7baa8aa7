using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>
/// What the tests of one class share: its helpers, its fields, and the code that runs around each test.
/// </summary>
internal sealed class TestClass(INamedTypeSymbol type, SemanticModel model)
{
    private const int MostSiblings = 20;

    private static readonly string[] CheckWords =
    [
        "Assert",
        "Should",
        "Expect",
        "Verify",
        "Received",
        "MustHave",
        "Strict",
    ];

    // Many test classes share one base class, one fake or one class of helpers.
    private static readonly ConditionalWeakTable<SyntaxNode, StrongBox<bool>> HaveChecks = new();
    private static readonly ConditionalWeakTable<ISymbol, IOperation[]> Code = new();

    private readonly ConcurrentDictionary<ISymbol, bool> judges = new(
        concurrencyLevel: 1,
        capacity: 0,
        SymbolEqualityComparer.Default
    );
    private readonly ConcurrentDictionary<ISymbol, bool> assertingHelpers = new(
        concurrencyLevel: 1,
        capacity: 0,
        SymbolEqualityComparer.Default
    );
    private bool? isAboutCode;

    public Owners Owners { get; } = new(type);

    /// <summary>
    /// The initializers, the constructors, and the methods that a framework calls before and after a test.
    /// </summary>
    public List<Step> SetUp => field ??= [.. Members.Where(RunsAroundTests).SelectMany(StepsOf)];

    /// <summary>The variables that the set-up alone ties to something that the test has not made.</summary>
    public HashSet<ISymbol> LiveVariables => field ??= FindLiveVariables();

    /// <summary>
    /// Whether the set-up asserts, as in a mock's callback, or the tear-down may check what a test has done.
    /// </summary>
    public bool ChecksAroundTests =>
        SetUp.Exists(step => step.Has(Traits.Asserts))
        || Members
            .Where(member => RunsAroundTests(member) && RunsAfterTests(member))
            .SelectMany(StepsOf)
            .Any(step => (step.Has(Traits.Checks) && !step.Has(Traits.ReachesOut)) || MayJudge(step));

    /// <summary>Whether code out of sight may run around a test: that of a base class or of a subclass.</summary>
    public bool HasUnseenSetUp =>
        type.IsAbstract
        || type.Lineage()
            .Any(ancestor =>
                ancestor is { TypeKind: TypeKind.Class or TypeKind.Error, SpecialType: SpecialType.None }
                && !Owners.IsOwn(ancestor)
            );

    public bool HasFixture =>
        type.AllInterfaces.Any(implemented => implemented.Name.EndsWith("Fixture", StringComparison.Ordinal));

    /// <summary>
    /// Whether the class is there to test the user's code, and not to try out the platform or a library.
    /// </summary>
    public bool IsAboutCode =>
        isAboutCode ??=
            IsNamedForCode()
            || IsOfProjectAboutCode()
            || Members
                .Where(TestMethods.IsTest)
                .Take(MostSiblings)
                .SelectMany(StepsOf)
                .Concat(SetUp)
                .Any(step => step.Has(Traits.RunsCode | Traits.Builds));

    /// <summary>What its name says that it tests.</summary>
    private string? Subject =>
        type.Name.LastIndexOf("Test", StringComparison.Ordinal) is > 0 and var end
            ? type.Name.Substring(0, end).TrimEnd('_')
            : null;

    private ImmutableArray<IAssemblySymbol> References => type.ContainingModule.ReferencedAssemblySymbols;

    private IEnumerable<ISymbol> Members =>
        type.Lineage().Where(Owners.IsOwn).SelectMany(ancestor => ancestor.GetMembers());

    /// <summary>Whether the class declares the member, or inherits it.</summary>
    public bool HasMember(ISymbol member) => type.DerivesFrom(member.ContainingType.OriginalDefinition);

    /// <summary>The bodies and initializers of a member of this project.</summary>
    public IOperation[] CodeOf(ISymbol member) => Code.GetValue(member, Bind);

    /// <summary>
    /// All that the class puts into a field or an automatic property, a first null apart. Empty unless the set-up is sure
    /// to give it a value.
    /// </summary>
    public List<IOperation> ValuesOf(ISymbol member)
    {
        if (!StoredMembers.IsAutomatic(member) || member.DeclaredAccessibility == Accessibility.Public)
            return [];

        var assignments = type.Lineage()
            .Where(Owners.IsOwn)
            .OfType<INamedTypeSymbol>()
            .SelectMany(ancestor => Writes.AssignmentsTo(member.Name, ancestor))
            .ToList();
        var values = assignments.ConvertAll(assignment => assignment.Right);
        if (Writes.InitialValueOf(member) is { } initial && initial.Bare() is not LiteralExpressionSyntax)
            values.Add(initial);
        else if (!assignments.Exists(IsStatementOfSetUp))
            return [];

        return [.. values.Select(given => ModelOf(given).GetOperation(given.Bare())).OfType<IOperation>()];
    }

    /// <summary>Whether a helper asserts something and uses other code, whatever it is given.</summary>
    public bool AssertsOnCode(IMethodSymbol helper) =>
        helper.MethodKind == MethodKind.Ordinary
        && assertingHelpers.GetOrAdd(helper.OriginalDefinition, _ =>
            CodeOf(helper.OriginalDefinition) is [var body]
            && StepReader.Read(body, this, isInTest: false) is var step
            && step.Has(Traits.Asserts)
            && step.Has(Traits.Live)
        );

    /// <summary>Whether a variable may hold what the test has not made, before the test does anything.</summary>
    public bool IsLive(ISymbol variable) =>
        IsFromOutside(variable)
        || (variable is not (ILocalSymbol or IParameterSymbol or IMethodSymbol) && LiveVariables.Contains(variable));

    /// <summary>Whether the set-up puts a mock of an interface into the variable.</summary>
    public bool IsMock(ISymbol variable) =>
        SetUp.Exists(step => step.Has(Traits.MakesMock) && !step.Has(Traits.Live) && step.Changes.Contains(variable));

    /// <summary>
    /// Whether a step calls other code that may be a check, by its name or by the library that it is of.
    /// </summary>
    public bool MayJudge(Step step) => step.Calls.Exists(MayJudge);

    /// <summary>Whether another class of this project, such as a fake or a driver, may check something.</summary>
    public bool MayCheckIn(INamedTypeSymbol other) =>
        judges.GetOrAdd(other.OriginalDefinition, _ =>
            other.Lineage().Where(Owners.IsOwn).SelectMany(Declarations).Any(HasCheck)
        );

    private bool MayJudge(IMethodSymbol method) =>
        judges.GetOrAdd(method.OriginalDefinition, _ =>
            CheckNames.MayCheck(method) || (!Owners.IsOwn(method) && ServesTests(method.ContainingType))
        );

    private static bool ServesTests(INamedTypeSymbol other) =>
        CheckNames.IsOfTestingTool(other)
        || other.ContainingModule.ReferencedAssemblies.Any(assembly => AssertionLibrary.IsAssembly(assembly.Name));

    private static IEnumerable<SyntaxNode> Declarations(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    private static bool HasCheck(SyntaxNode declaration) =>
        HaveChecks.GetValue(declaration, type => new(type.DescendantTokens().Any(SpeaksOfCheck))).Value;

    private static bool SpeaksOfCheck(SyntaxToken token) =>
        token.ValueText is { Length: > 1 } word && (ThrowsOnPurpose(token) || Array.Exists(CheckWords, word.Contains));

    // An editor fills the members that nobody needs with such a throw.
    private static bool ThrowsOnPurpose(SyntaxToken token) =>
        token.IsKind(SyntaxKind.ThrowKeyword)
        && !token.Parent!.DescendantTokens().Any(word => word.ValueText == nameof(NotImplementedException));

    // A fixture is handed to the constructor, and any test may have changed what is static.
    private bool IsFromOutside(ISymbol variable) =>
        variable switch
        {
            IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } maker } =>
                Owners.Of(maker) == Owner.TestClass,
            IFieldSymbol { IsConst: true } => false,
            IFieldSymbol { IsStatic: true } shared => !shared.IsReadOnly || StartsEmpty(shared),
            IPropertySymbol { IsStatic: true } shared => shared.SetMethod is not null || StartsEmpty(shared),
            _ => false,
        };

    private static bool StartsEmpty(ISymbol member) =>
        Writes.InitialValueOf(member) switch
        {
            null or CollectionExpressionSyntax { Elements.Count: 0 } => true,
            BaseObjectCreationExpressionSyntax { Initializer: null, ArgumentList.Arguments.Count: 0 } => member
                .ValueType()
                .HoldsItems(),
            _ => false,
        };

    // To start as "null!" is to wait for a value.
    private static bool IsInitialized(ISymbol variable) =>
        Writes.InitialValueOf(variable)?.Bare().Kind()
            is not (null or SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression);

    private static bool RunsAroundTests(ISymbol member) =>
        member switch
        {
            IFieldSymbol or IPropertySymbol => !member.IsImplicitlyDeclared && IsInitialized(member),
            IMethodSymbol
            {
                MethodKind: MethodKind.Constructor
                    or MethodKind.StaticConstructor
                    or MethodKind.ExplicitInterfaceImplementation
            } => true,
            IMethodSymbol { MethodKind: MethodKind.Ordinary } when !member.GetAttributes().IsEmpty =>
                !TestMethods.IsTest(member),
            IMethodSymbol { MethodKind: MethodKind.Ordinary } => member.IsOverride
                || member.Name is "Dispose" or "DisposeAsync" or "InitializeAsync",
            _ => false,
        };

    private static bool RunsAfterTests(ISymbol member) =>
        member
            .GetAttributes()
            .Select(attribute => attribute.AttributeClass?.Name ?? "")
            .Append(member.Name)
            .Any(name => Words.Of(name).HasAny("tear", "teardown", "cleanup", "dispose", "after"));

    private bool IsStatementOfSetUp(AssignmentExpressionSyntax assignment)
    {
        var holder = assignment.Parent is ArrowExpressionClauseSyntax body
            ? body.Parent
            : assignment.Parent?.Parent?.Parent;
        return holder is BaseMethodDeclarationSyntax
            && ModelOf(holder).GetDeclaredSymbol(holder) is { } method
            && RunsAroundTests(method)
            && !RunsAfterTests(method);
    }

    private IEnumerable<Step> StepsOf(ISymbol member) =>
        CodeOf(member)
            .SelectMany(body => body is IBlockOperation block ? block.Operations.AsEnumerable() : [body])
            .Select(statement => StepReader.Read(statement, this, isInTest: false));

    private HashSet<ISymbol> FindLiveVariables()
    {
        var variables = Members
            .Where(member => member is IFieldSymbol or IPropertySymbol)
            .Select(member => member.OriginalDefinition);
        var live = new HashSet<ISymbol>(variables.Where(IsSetElsewhere), SymbolEqualityComparer.Default);
        var waiting = SetUp.ToList();
        while (waiting.Find(IsLiveStep) is { } next)
        {
            live.UnionWith(next.Changes);
            waiting.Remove(next);
        }

        return live;

        bool IsLiveStep(Step step) =>
            step.Has(Traits.Live)
            || step.StoredReads.Exists(read => !StoredMembers.IsSetIn(SetUp, read))
            || step.Uses.Any(used => IsFromOutside(used) || live.Contains(used));
    }

    // The set-up of a subclass may use any member, and one that is given no value gets it from a framework or a test.
    private bool IsSetElsewhere(ISymbol variable) =>
        (type.IsAbstract && !variable.IsStatic) || !SetUp.Exists(step => step.Changes.Contains(variable));

    private IOperation[] Bind(ISymbol member)
    {
        var declared = (member as IMethodSymbol)?.PartialImplementationPart ?? member;
        return
        [
            .. Declarations(declared)
                .SelectMany(BodiesIn)
                .Select(body => ModelOf(body).GetOperation(body))
                .OfType<IOperation>(),
        ];

        static IEnumerable<SyntaxNode> BodiesIn(SyntaxNode declaration) =>
            declaration
                .DescendantNodes(node => node == declaration || node is AccessorListSyntax or AccessorDeclarationSyntax)
                .Where(node =>
                    node
                        is BlockSyntax
                            or ArrowExpressionClauseSyntax
                            or EqualsValueClauseSyntax
                            or ConstructorInitializerSyntax
                );
    }

#pragma warning disable RS1030 // A base class or another part may lie in another file.
    private SemanticModel ModelOf(SyntaxNode node) =>
        node.SyntaxTree == model.SyntaxTree ? model : model.Compilation.GetSemanticModel(node.SyntaxTree);
#pragma warning restore RS1030

    /// <summary>Whether its name is that of a type of the code under test, and a word such as Tests.</summary>
    private bool IsNamedForCode() =>
        Subject is { } subject
        && References.Any(assembly =>
            !assembly.IsPlatformAssembly()
            && !AssertionLibrary.IsAssembly(assembly.Name)
            && assembly.TypeNames.Contains(subject)
        );

    /// <summary>Whether its project references a product, and it is not named for the platform.</summary>
    /// <remarks>The libraries of others are nearly all signed, and a product that is has its tests named for it.</remarks>
    private bool IsOfProjectAboutCode()
    {
        var product = type.ContainingAssembly.Name.Split('.')[0];
        return Subject is { } subject
            && !TestNames.TriesThingsOut(type.Name)
            && References.Any(assembly => assembly.Name.Split('.')[0] == product || !assembly.Identity.IsStrongName)
            && !References.Any(assembly => assembly.IsPlatformAssembly() && assembly.TypeNames.Contains(subject));
    }
}
