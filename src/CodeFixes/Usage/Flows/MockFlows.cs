using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads what mocks compare: the values in a call that a test describes, with those of the real calls. Where the
/// description cannot be read, that may be any argument of any mocked member.
/// </summary>
internal sealed class MockFlows(FlowWriter writer)
{
    private readonly HashSet<ITypeSymbol> noted = new(SymbolEqualityComparer.Default);

    public void Read(IOperation operation)
    {
        LoseConstructorArguments(operation);
        if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } stub)
            ReadStub(stub);
        else if (Chain.SymbolOf(operation) is { } member && MockLibrary.Of(member) is { } library)
            ReadLibraryCall(operation, member, library);
        else if (operation is IObjectCreationOperation creation && MockLibrary.Of(creation.Constructor) is { } maker)
            NoteMocked(creation.Type!.Components(), maker, creation.Syntax);
        else if (operation is IInvocationOperation call)
            ReadDescribedCall(call);
        else if (operation is IPropertyReferenceOperation property)
            ReadDescribedProperty(property);
    }

    private static bool IsFunction(ITypeSymbol? type) =>
        type?.TypeKind == TypeKind.Delegate || type?.Name == "Expression";

    private static bool MentionsObject(ITypeSymbol type) =>
        type.IsOpaque()
        || (type.HidesType() && type.IsPlatformType() && type.Name != nameof(Task))
        || type.Components().Any(MentionsObject);

    /// <summary>Whether a callback, or a reader of a call, gets an argument whose type does not show its content.</summary>
    private static bool GivesOutArguments(MemberUse use)
    {
        var isReader = use.Instance is not null && use.Result?.Type.IsLibraryType() == false;
        return ParametersOfCallbacks(use).Any(MentionsObject) || (isReader && MentionsObject(use.Result!.Type));
    }

    private static IEnumerable<ITypeSymbol> ParametersOfCallbacks(MemberUse use) =>
        use
            .Arguments.Select(argument => (argument.Parameter.Type as INamedTypeSymbol)?.DelegateInvokeMethod)
            .SelectMany(callback => callback?.Parameters.Select(parameter => parameter.Type) ?? []);

    /// <summary>Whether it is a collection to which values of any type can be added.</summary>
    private static bool CanBeFilled(ITypeSymbol type) =>
        MentionsObject(type) && type.Lineage().Any(ancestor => ancestor.Name == nameof(ICollection<>));

    private static IEnumerable<TrackedValue?> ThrownBy(IInvocationOperation call)
    {
        var given = call.Arguments.Skip(call.TargetMethod.IsExtensionMethod ? 1 : 0).Select(argument => argument.Value);
        var made = call.TargetMethod.TypeArguments.Where(type => type.DerivesFrom("System", nameof(Exception)));
        return given
            .Where(value => !IsEmptyException(value))
            .Select(TrackedValue.Of)
            .Concat(made.Select(type => new TrackedValue(type)));

        static bool IsEmptyException(IOperation value) =>
            value.AsWritten() is IObjectCreationOperation { Initializer: null } creation
            && !creation.Type!.IsInSource()
            && creation.Arguments.All(argument => TrackedValue.Of(argument.Value) is null);
    }

    /// <summary>Whether the code is one use of a mocked member, whose arguments <see cref="Read"/> sees.</summary>
    private static bool IsPlainDescription(IOperation? code) =>
        code?.AsWritten() switch
        {
            IAnonymousFunctionOperation lambda => lambda.Body.Operations.All(IsPlainDescription),
            IDelegateCreationOperation function => IsPlainDescription(function.Target),
            IReturnOperation { ReturnedValue: null } => true,
            IReturnOperation result => IsPlainDescription(result.ReturnedValue),
            IExpressionStatementOperation statement => IsPlainDescription(statement.Operation),
            IAwaitOperation awaited => IsPlainDescription(awaited.Operation),
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation property } => IsDescribed(property),
            IEventAssignmentOperation => true,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals } stub => IsPlainDescription(stub.LeftOperand),
            IBinaryOperation both => IsPlainDescription(both.LeftOperand) && IsPlainDescription(both.RightOperand),
            IInvocationOperation call => MockReader.Read(call) is not null && IsDescribed(call),
            IPropertyReferenceOperation property when IsResultOfTask(property) => IsPlainDescription(property.Instance),
            IPropertyReferenceOperation property => IsDescribed(property),
            _ => false,
        };

    private static bool IsResultOfTask(IPropertyReferenceOperation read) =>
        read.Property
            is { Name: nameof(Task<>.Result), ContainingType: { Name: nameof(Task) or nameof(ValueTask) } task }
        && task.IsPlatformType();

    /// <summary>A helper that is not mocked makes calls of its own, and so does a call earlier in the chain.</summary>
    private static bool IsDescribed(IOperation use)
    {
        var member = Chain.SymbolOf(use)!;
        var isMocked = member.IsAbstract || member.IsVirtual || member.IsOverride;
        if (!isMocked || MockReader.LibraryDescribing(use) is null)
            return false;

        for (var link = Chain.Previous(use); link is not null; link = Chain.Previous(link))
        {
            var takesValues = link
                .ChildOperations.OfType<IArgumentOperation>()
                .Any(argument => TrackedValue.Of(argument.Value) is not null);
            if (takesValues && MockLibrary.Of(Chain.SymbolOf(link)) is null)
                return false;
        }

        return true;
    }

    private static bool HasUnreadableDescription(IOperation use, ISymbol member, MockLibrary library)
    {
        if (library.DescribesNextLink(member) && use.Type?.SpecialType != SpecialType.System_Void)
            return !IsPlainDescription(Chain.Next(use));

        // A later link of the library's own chain describes nothing new.
        if (library.DescribesPreviousLink(member) && Chain.Previous(use) is { } previous)
            return MockLibrary.Of(Chain.SymbolOf(previous)) is null && !IsPlainDescription(previous);

        if (use is not IInvocationOperation call || !library.TakesDescription(call.TargetMethod))
            return false;

        var description = call.Arguments.FirstOrDefault(argument => IsFunction(argument.Parameter?.Type));
        return description is not null && !IsPlainDescription(description.Value);
    }

    /// <summary>The types in a member's result for which a library can make a further mock.</summary>
    private static IEnumerable<ITypeSymbol> MockedResultsOf(ISymbol member)
    {
        if (TrackedValue.TypeOf(member) is not { } result)
            return [];

        var awaited = result.Name is nameof(Task) or nameof(ValueTask) ? result.Components() : [result];
        return awaited.OfType<INamedTypeSymbol>().Where(IsWhollyVirtual);

        static bool IsWhollyVirtual(INamedTypeSymbol type) =>
            type.TypeKind is TypeKind.Interface or TypeKind.Delegate
            || (
                !type.IsSealed
                && !type.IsPlatformType()
                && type.GetMembers().Where(IsOwnMethod).All(MockReader.CanBeIntercepted)
            );

        static bool IsOwnMethod(ISymbol candidate) =>
            candidate
                is IMethodSymbol
                {
                    IsStatic: false,
                    MethodKind: not MethodKind.Constructor,
                    DeclaredAccessibility: Accessibility.Public
                };
    }

    /// <summary>Whether a library makes up an array or a task for it, or whatever a type argument asks for.</summary>
    private static bool MayGetAutomaticResult(ISymbol member) =>
        TrackedValue.TypeOf(member)
            is IArrayTypeSymbol
                or ITypeParameterSymbol
                or INamedTypeSymbol { Arity: > 0, Name: nameof(Task) or nameof(ValueTask) };

    /// <summary>The mock that a description is about, or the arguments of them all if that does not show.</summary>
    private static TrackedValue DescribedMock(IOperation use, ISymbol member, MockLibrary library)
    {
        var mock = library.DescribesNextLink(member) ? use.Type : member.ContainingType.TypeArguments.FirstOrDefault();
        return mock is not null && mock.IsInSource()
            ? new TrackedValue(mock)
            : new TrackedValue(use.SemanticModel!.Compilation.ObjectType, Slot.MockedArguments);
    }

    /// <summary>A library hands these to a constructor of the mocked class, which it finds by reflection.</summary>
    private void LoseConstructorArguments(IOperation operation)
    {
        var givesArguments = operation
            .ChildOperations.OfType<IArgumentOperation>()
            .Any(argument =>
                argument.Parameter
                    is { IsParams: true, Type: IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Object } }
                && argument.Value is not IArrayCreationOperation { Initializer.ElementValues.IsEmpty: true }
            );
        if (givesArguments && MemberUse.Of(operation) is { } use && MockLibrary.Of(use.Member) is { } library)
            writer.Lose(use.Values, use.Syntax, use.Shown, library.Assemblies[0]);
    }

    /// <summary>In a description, as that of <c>Mock.Of</c>, <c>==</c> says what a member gives.</summary>
    private void ReadStub(IBinaryOperation stub)
    {
        var isInExpressionOfMock = stub.Ancestors()
            .OfType<IInvocationOperation>()
            .Any(taker => MockLibrary.Of(taker.TargetMethod) is not null && taker.TargetMethod.Name == "Of");
        if (!isInExpressionOfMock)
            return;

        writer.Assign(stub.RightOperand, stub.LeftOperand);
        writer.Assign(stub.LeftOperand, stub.RightOperand);
    }

    private void ReadLibraryCall(IOperation use, ISymbol member, MockLibrary library)
    {
        var memberUse = MemberUse.Of(use)!;
        var kept = new Slot((use, member));
        if (member.IsStatic)
            NoteMocked(memberUse.TypeArguments, library, use.Syntax);

        // A callback that takes objects, or a log of calls, gives out the arguments without their types.
        var outputs = memberUse
            .Arguments.Select(argument => argument.Parameter.Type)
            .Where(IsFunction)
            .Append(use.Type);
        if (outputs.Any(type => type is not null && MentionsObject(type)))
            writer.Link(Slot.MockedArguments, kept);

        // Whoever is given an argument can fill it, and whoever calls a mock can catch what it throws.
        if (GivesOutArguments(memberUse))
            writer.Lose([new(writer.Project.ObjectType, kept)], use.Syntax, memberUse.Shown, library.Assemblies[0]);

        if (ParametersOfCallbacks(memberUse).Any(CanBeFilled))
            writer.Link(kept, Slot.AddedByMocks);

        if (use is IInvocationOperation call && member.Name.StartsWith("Throws", StringComparison.Ordinal))
            writer.Lose(ThrownBy(call), use.Syntax, "a 'catch'", LibraryNames.Exceptions);

        if (HasUnreadableDescription(use, member, library))
        {
            var unreadable = writer.PossibleUse(use.Syntax, "a mock whose call cannot be read");
            writer.Ask(DescribedMock(use, member, library), unreadable with { Depth = Depth.Members });
        }

        if (member is IMethodSymbol method && library.ComparesOwnArguments(method))
        {
            foreach (var (_, value) in memberUse.Arguments.Where(argument => !IsFunction(argument.Parameter.Type)))
                writer.Ask(value?.Type.IsLibraryType() == true ? null : value, MockUse(use.Syntax, "a mock"));
        }
    }

    private void NoteMocked(IEnumerable<ITypeSymbol> types, MockLibrary library, SyntaxNode syntax)
    {
        // The members of a type parameter are not known here.
        var unknown = types.OfType<ITypeParameterSymbol>().Select(parameter => new TrackedValue(parameter));
        writer.Lose(unknown, syntax, "a mock of a type parameter", library.Assemblies[0]);
        var members = types
            .Where(noted.Add)
            .SelectMany(type => type.Lineage())
            .SelectMany(ancestor => ancestor.GetMembers());
        foreach (
            var member in members.Where(MockReader.CanBeIntercepted).Where(member => member.Name != nameof(Equals))
        )
        {
            var arguments = TrackedValue.ParametersOf(member).Select(TrackedValue.Of).ToList();
            arguments.ForEach(argument => writer.Include(argument, Slot.MockedArguments));
            foreach (var filled in arguments.Where(argument => argument is not null && CanBeFilled(argument.Type)))
                writer.Link(Slot.AddedByMocks, filled!.Slot);

            var what = $"a mock that remembers the calls of '{member.Name}'";
            var results = MockedResultsOf(member).ToList();
            var mocks = library.RemembersResults ? results : [];
            var givesObject = member is IPropertySymbol && TrackedValue.Of(member) is not null;
            var mayRemember = givesObject || (library.RemembersResults && MayGetAutomaticResult(member));
            if (member is IPropertySymbol { IsReadOnly: false } || mocks.Exists(type => !type.IsPlatformType()))
                writer.Ask(arguments, writer.PossibleUse(syntax, what));
            else if (mocks.Count > 0 || mayRemember)
                writer.Lose(arguments, syntax, what, library.Assemblies[0]);

            var declared = results.Where(HiddenTypes.IsInSource).Select(type => type.OriginalDefinition);
            var functions = results.Where(type => IsFunction(type) && !type.IsInSource());
            NoteMocked(declared.Concat(functions), library, syntax);
        }
    }

    private void ReadDescribedCall(IInvocationOperation call)
    {
        foreach (var mock in MockReader.PlainArgumentsOf(call))
        {
            var use = MockUse(mock.Argument.Syntax, "a mock's argument") with { Mock = mock, Sides = 2 };
            writer.Ask(TrackedValue.Of(mock.Argument.Value), use);
            writer.Ask(TrackedValue.Of(mock.Argument.Parameter!), use with { IsOfActual = true });
        }
    }

    /// <summary>An indexer's arguments, and the value that a setter is given.</summary>
    private void ReadDescribedProperty(IPropertyReferenceOperation property)
    {
        var assigned =
            property.Parent is ISimpleAssignmentOperation setter && setter.Target == property ? setter.Value : null;
        var values = property
            .Arguments.Select(argument => argument.Value)
            .Append(assigned)
            .OfType<IOperation>()
            .ToList();
        if (values.Count == 0 || MockReader.LibraryDescribing(property) is null)
            return;

        foreach (var value in values)
            writer.Ask(TrackedValue.Of(value), MockUse(property.Syntax, "a mock"));
    }

    private EqualityUse MockUse(SyntaxNode syntax, string what) =>
        writer.Use(syntax, what) with
        {
            Depth = Depth.Items,
            Sides = null,
        };
}
