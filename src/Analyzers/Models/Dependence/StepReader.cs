using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Reads one statement into a <see cref="Step"/>, and follows its calls into the project's own code.</summary>
internal sealed class StepReader(TestClass testClass)
{
    private const int MostHelpers = 30;

    private readonly Step step = new();
    private HashSet<ISymbol>? followed;

    /// <summary>Whether the code that is being read is a helper's, or the set-up's.</summary>
    private bool isElsewhere;

    private Owners Owners => testClass.Owners;

    public static Step Read(IOperation statement, TestClass testClass, bool isInTest)
    {
        var reader = new StepReader(testClass) { isElsewhere = !isInTest };
        reader.Visit(statement);
        return reader.step;
    }

    /// <summary>Whether a run may not reach it, or may catch what it throws.</summary>
    public static bool MayBeSkipped(IOperation failure) => !failure.AlwaysRunsIn(failure.Ancestors().Last());

    public static bool IsCallOfBase(IOperation use) =>
        use is IInvocationOperation { Instance.Syntax: BaseExpressionSyntax };

    private void Visit(IOperation code)
    {
        foreach (var part in code.DescendantsAndSelf())
        {
            // Nothing further can change what is made of a check that sees the code under test.
            if (step.Has(Traits.Asserts) && step.Has(Traits.Live))
                return;

            // Following a helper adds to the traits too.
            var traits = TraitsOf(part);
            step.Traits |= traits;
            if (
                !step.Has(Traits.RunsCode)
                && Owners.HoldsCodeUnderTest(part.Type)
                && !PassiveUses.Include(part, Owners)
            )
                step.Traits |= Traits.RunsCode;
        }
    }

    private Traits TraitsOf(IOperation part) =>
        part switch
        {
            { Type.TypeKind: TypeKind.Error or TypeKind.Dynamic } or IInvalidOperation => Traits.Unknown,
            ILocalReferenceOperation use => Mention(use.Local, use.Type, use.IsDeclaration || use.IsTarget()),
            IParameterReferenceOperation use => Mention(use.Parameter, use.Type, use.IsTarget()),
            IVariableDeclaratorOperation declared => Mention(declared.Symbol, declared.Symbol.Type, isWritten: true),
            IDeclarationPatternOperation { DeclaredSymbol: { } local } test => Mention(
                local,
                test.MatchedType,
                isWritten: true
            ) | OfType(test.MatchedType),
            ILocalFunctionOperation function => Mention(function.Symbol, type: null, isWritten: true),
            IFieldInitializerOperation { InitializedFields: [var stored] } => Mention(
                stored,
                stored.Type,
                isWritten: true
            ),
            IPropertyInitializerOperation { InitializedProperties: [var shown] } => Mention(
                shown,
                shown.Type,
                isWritten: true
            ),
            IInvocationOperation call => OfMember(call.TargetMethod, call),
            IMemberReferenceOperation use => OfMember(use.Member, use),
            IObjectCreationOperation { Constructor: { } constructor } creation => OfMember(constructor, creation),
            IConversionOperation { OperatorMethod: { } method } => OfMember(method, part),
            IBinaryOperation { OperatorMethod: not null } same when PassiveUses.OnlyFindsItem(same) => Traits.Computes,
            IBinaryOperation { OperatorMethod: { } method } => OfMember(method, part),
            IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } => Traits.None,
            IBinaryOperation
            or ICompoundAssignmentOperation
            or IInterpolationOperation when !part.ConstantValue.HasValue => Traits.Computes,
            ITypeOfOperation named when !PassiveUses.IsArgumentOfMock(part) => OfType(named.TypeOperand),
            IIsTypeOperation test => OfType(test.TypeOperand),
            INameOfOperation or ISizeOfOperation or ITypeParameterObjectCreationOperation => Traits.ReachesOut,
            IDefaultValueOperation when Owners.HoldsCodeUnderTest(part.Type) && part.Type!.IsValueType =>
                Traits.RunsCode,
            IInstanceReferenceOperation
            {
                Parent.Parent: IArgumentOperation { Parameter.ContainingType.Name: nameof(GC) }
            } => Traits.None,
            IInstanceReferenceOperation
            {
                IsImplicit: false,
                Parent: not (IMemberReferenceOperation or IInvocationOperation)
            } => Traits.Unknown,
            IThrowOperation => MayBeSkipped(part) ? Traits.Judges : Traits.Unknown,
            ICatchClauseOperation or IAnonymousFunctionOperation { Symbol.Parameters: [] } => Traits.Watches,
            IWithOperation => Made(part, Traits.Builds),
            IReturnOperation { IsImplicit: false } when !isElsewhere && !part.Ancestors().Any(ControlFlow.IsFunction) =>
                OfReturn(part),
            _ => Traits.None,
        };

    // To leave early may be to skip a check that would fail.
    private static Traits OfReturn(IOperation exit) =>
        exit.Parent?.Parent is IMethodBodyOperation ? Traits.None : Traits.Judges;

    private Traits OfType(ITypeSymbol? type) =>
        type is not null && Owners.Of(type) == Owner.CodeUnderTest ? Traits.RunsCode : Traits.ReachesOut;

    private Traits Mention(ISymbol variable, ITypeSymbol? type, bool isWritten)
    {
        if (type?.Name is "ITestOutputHelper")
            return Traits.None;

        step.Uses.Add(variable.OriginalDefinition);
        if (isWritten || type is null || !type.IsPlainValue() || type.Name == nameof(CancellationToken))
            step.Changes.Add(variable.OriginalDefinition);

        return Traits.None;
    }

    private Traits OfMember(ISymbol member, IOperation use)
    {
        var owner = Owners.IsOfTests(member) ? Owner.TestClass : Owners.Of(member);
        if (owner == Owner.CodeUnderTest && use is IInvocationOperation call && !PassiveUses.IsDescribed(call))
            step.Calls.Add(call.TargetMethod);

        return owner switch
        {
            _ when member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } => Mention(
                member,
                type: null,
                isWritten: true
            ) | Traits.Computes,
            Owner.TestClass => OfTestClass(member, use),
            Owner.TestLibrary => OfTestLibrary(member, use),
            Owner.Platform when PlatformMembers.MayJudge(member) => Traits.Judges | PlatformMembers.TraitsOf(member),

            // The type argument has its code.
            _ when member is { IsAbstract: true, IsStatic: true } => Traits.RunsCode,

            // Such a member has no code. What it does depends on where the object came from.
            _ when member.IsAbstract
                    && (member.ContainingType.TypeKind == TypeKind.Interface || PassiveUses.IsDescribed(use)) =>
                OfAbstract(use),
            Owner.Platform when member is IMethodSymbol generic && LooksAtTypeArgument(generic) => Traits.RunsCode,
            Owner.Platform => PlatformMembers.TraitsOf(member),
            _ => OfCodeUnderTest(member, use),
        };
    }

    private Traits OfTestLibrary(ISymbol member, IOperation use)
    {
        var check = use is IInvocationOperation call ? CheckReader.Read(call) : null;
        var sure = check is null ? SureCheck.None : SureChecks.KindOf(check, testClass);
        step.Sure |= sure;
        return sure == SureCheck.None ? LibrarySteps.TraitsOf(member, use, check, Owners) : Traits.None;
    }

    private Traits OfAbstract(IOperation use)
    {
        // A mock may remember what the code under test has put into a property.
        var isCall = use switch
        {
            IInvocationOperation call => !MockReader.IsDescription(call),

            // It only leads to another mock, as in 'unit.Orders.Received()'.
            { Type: { TypeKind: TypeKind.Interface } inner } when !inner.IsPlatformType() => false,
            IPropertyReferenceOperation { Property: { IsIndexer: true } or { SetMethod: null } } =>
                !PassiveUses.IsDescribed(use),
            _ => false,
        };
        if (isCall && FieldAtStartOf(use) is { } field)
            step.Called.Add(field);

        return Traits.None;
    }

    private static ISymbol? FieldAtStartOf(IOperation chain)
    {
        for (var link = Chain.Previous(chain); link is not null; link = Chain.Previous(link))
        {
            if (link is IMemberReferenceOperation { Instance: IInstanceReferenceOperation } held)
                return held.Member.OriginalDefinition;
        }

        return null;
    }

    private Traits OfTestClass(ISymbol member, IOperation use)
    {
        if (member is IEventSymbol || StoredMembers.IsAutomatic(member))
            return OfVariable(member, use);

        // The code under test calls a fake through its interface, unseen.
        var makesStrictFake =
            use is IObjectCreationOperation
            && !member.ContainingType.Interfaces.IsEmpty
            && testClass.MayCheckIn(member.ContainingType);
        var trap = makesStrictFake ? Traits.SetsTrap : Traits.None;
        if (member is IMethodSymbol { IsImplicitlyDeclared: true, MethodKind: MethodKind.Constructor })
            return Traits.Computes | trap;

        var mayBeOverridden = (member.IsVirtual || member.IsOverride) && !IsCallOfBase(use);
        if (member.IsAbstract || member.IsExtern)
            return Traits.Unknown;
        if (mayBeOverridden && member.Name != nameof(IDisposable.Dispose))
            return Follow(member) | Traits.Unknown;

        var givesAnswer =
            member is IMethodSymbol { ReturnsVoid: false, ReturnType: var result } && result.IsPlainValue();
        return Follow(member) | trap | (givesAnswer ? Traits.Computes : Traits.None);
    }

    private Traits OfVariable(ISymbol member, IOperation use)
    {
        Mention(member, use.Type, use.IsTarget());

        // The initializers of the test's class are part of its set-up. Those of a class around it are not.
        var isInitializedElsewhere = !testClass.HasMember(member) && Writes.InitialValueOf(member) is not null;
        var initializer = isInitializedElsewhere ? Follow(member) : Traits.None;
        var isShared = member.IsStatic && use.Type?.IsPlainValue() != true;
        return initializer | (isShared ? Traits.UsesStatics : Traits.None);
    }

    private Traits OfCodeUnderTest(ISymbol member, IOperation use)
    {
        // What is done with the value of an enum shows whether it is pinned.
        if (member is IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum })
            return Traits.None;
        if (member is IFieldSymbol { IsConst: true } && PassiveUses.IsOnlyStored(use))
            return Traits.None;

        // A base class of another project may put anything into its members, at any time.
        if (
            use
                is IMemberReferenceOperation
                {
                    Instance: IInstanceReferenceOperation
                    {
                        ReferenceKind: InstanceReferenceKind.ContainingTypeInstance
                    }
                }
            && StoredMembers.IsAutomatic(member)
        )
            return Traits.RunsCode;

        if (use is IMemberReferenceOperation { Instance: not null } access && StoredMembers.IsAutomatic(member))
        {
            (StoredMembers.Fills(access) ? step.Fillings : step.StoredReads).Add(access);
            return Traits.None;
        }

        var mayCheck =
            Owners.IsOwn(member) && testClass.MayCheckIn(member.ContainingType) ? Traits.Checks : Traits.None;
        return use switch
        {
            IObjectCreationOperation creation when mayCheck == Traits.None => Made(
                creation,
                PassiveUses.OnlyTakesValues(creation) ? Traits.Builds : Traits.RunsCode
            ),
            IInvocationOperation when !PassiveUses.IsDescribed(use) => Traits.RunsCode | Traits.Acts | mayCheck,
            _ => Traits.RunsCode | mayCheck,
        };
    }

    private Traits Made(IOperation making, Traits traits)
    {
        step.Creations.Add(making);
        return traits;
    }

    // As Enum.GetValues<T> does.
    private bool LooksAtTypeArgument(IMethodSymbol method) =>
        !PlatformMembers.OnlyCarries(method) && method.TypeArguments.Any(Owners.HoldsCodeUnderTest);

    private Traits Follow(ISymbol helper)
    {
        followed ??= new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        if (!followed.Add(helper.OriginalDefinition))
            return Traits.None;
        if (followed.Count > MostHelpers || testClass.CodeOf(helper.OriginalDefinition) is not [_, ..] bodies)
            return Traits.Unknown;

        var wasElsewhere = isElsewhere;
        isElsewhere = true;
        foreach (var body in bodies)
            Visit(body);

        isElsewhere = wasElsewhere;
        return Traits.None;
    }
}
