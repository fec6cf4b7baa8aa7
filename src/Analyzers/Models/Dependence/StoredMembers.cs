using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Members that only keep what they are given.</summary>
internal static class StoredMembers
{
    /// <summary>
    /// Whether it is a field, or a property whose accessors the compiler wrote. Source and metadata agree.
    /// </summary>
    public static bool IsAutomatic(ISymbol member) =>
        member is IFieldSymbol
        || (
            member is IPropertySymbol { IsAbstract: false, GetMethod: { } getter } property
            && HasNoCode(getter)
            && (property.SetMethod is null || HasNoCode(property.SetMethod))
        );

    /// <summary>Whether it is the constructor that the compiler writes for a positional record.</summary>
    public static bool IsPositional(IMethodSymbol constructor) =>
        constructor
            .ContainingType.GetMembers(WellKnownMemberNames.DeconstructMethodName)
            .OfType<IMethodSymbol>()
            .Any(parts => !parts.IsHandWritten() && NamesOf(parts).SequenceEqual(NamesOf(constructor)));

    /// <summary>What the making of an object, or of its copy by <c>with</c>, puts into the member. Else null.</summary>
    public static IOperation? GivenBy(IOperation making, ISymbol member) =>
        making switch
        {
            IWithOperation copy => GivenIn(copy.Initializer, member) ?? GivenBy(copy.Operand.Origin(), member),
            IObjectCreationOperation made => GivenIn(made.Initializer, member) ?? GivenByPosition(made, member),
            _ => null,
        };

    /// <summary>Whether the steps have themselves set what is read here, so that it is no default of the type's.</summary>
    public static bool IsSetIn(List<Step> steps, IMemberReferenceOperation read)
    {
        var owner = MakingOf(read.Instance!);
        var made = owner is IObjectCreationOperation or IWithOperation
            ? [owner]
            : steps
                .SelectMany(step => step.Creations)
                .Where(creation => creation.Type.DerivesFrom(read.Member.ContainingType.OriginalDefinition))
                .ToList();
        if (made.Count > 0 && made.TrueForAll(making => GivenBy(making, read.Member) is not null))
            return true;

        return steps.SelectMany(step => step.Fillings).Any(filled => Precedes(filled, read) && !TriesComparer(filled));
    }

    /// <summary>Whether this mention gives the member a value, or puts an item into the collection that it holds.</summary>
    public static bool Fills(IOperation use) =>
        use.Parent switch
        {
            ISimpleAssignmentOperation => use.IsTarget(),
            IMemberInitializerOperation => true,
            IPropertyReferenceOperation { Property.IsIndexer: true } or IArrayElementReferenceOperation => Fills(
                use.Parent
            ),
            IInvocationOperation { TargetMethod.Name: "Add" or "AddRange" or "Insert" or "Enqueue" or "Push" } => true,
            _ => false,
        };

    /// <summary>Follows a path such as <c>order.Lines[0]</c> through the initializers that the test has written.</summary>
    private static IOperation? MakingOf(IOperation path) =>
        path.AsWritten() switch
        {
            IPropertyReferenceOperation
            {
                Instance: { } items,
                Arguments: [{ Value.ConstantValue.Value: int index }]
            } => ItemsOf(MakingOf(items)).ElementAtOrDefault(index)?.AsWritten().Origin(),
            IMemberReferenceOperation { Instance: { } owner and not IInstanceReferenceOperation } part => MakingOf(
                owner
            )
                is { } made
                ? GivenBy(made, part.Member)?.AsWritten().Origin()
                : null,
            var start => start.Origin().AsWritten(),
        };

    private static IEnumerable<IOperation> ItemsOf(IOperation? list) =>
        list switch
        {
            { Syntax: CollectionExpressionSyntax } => list.ChildOperations,
            IObjectCreationOperation { Arguments: [], Initializer: { } items } => items
                .Initializers.OfType<IInvocationOperation>()
                .Select(add => add.Arguments.Last().Value),
            _ => [],
        };

    // A helper has its own name for the object, and its own place in the file.
    private static bool Precedes(IMemberReferenceOperation filled, IMemberReferenceOperation read) =>
        filled.Ancestors().Last().Syntax == read.Ancestors().Last().Syntax
            ? filled.IsSameValueAs(read) && read.IsAfter(filled)
            : Names(filled, read.Member);

    // A set or a dictionary that the code has made may ignore case, which only two spellings of one key can show.
    private static bool TriesComparer(IMemberReferenceOperation filled)
    {
        if (filled.IsTarget() || filled.Type is not { } type || !(type.IsSet() || type.IsDictionary()))
            return false;

        var texts = filled
            .Ancestors()
            .Last()
            .Descendants()
            .Select(part => part.ConstantValue.Value)
            .OfType<string>()
            .Distinct()
            .ToList();
        return texts.Distinct(StringComparer.OrdinalIgnoreCase).Count() < texts.Count;
    }

    private static IOperation? GivenIn(IObjectOrCollectionInitializerOperation? initializer, ISymbol member)
    {
        foreach (var part in initializer?.Initializers ?? ImmutableArray<IOperation>.Empty)
        {
            if (part is ISimpleAssignmentOperation assignment && Names(assignment.Target, member))
                return assignment.Value;
            if (part is IMemberInitializerOperation items && Names(items.InitializedMember, member))
                return items.Initializer;
        }

        return null;
    }

    private static IOperation? GivenByPosition(IObjectCreationOperation made, ISymbol member) =>
        made.Constructor is { } constructor
        && member is IPropertySymbol { SetMethod: not null }
        && IsPositional(constructor)
            ? made
                .Arguments.FirstOrDefault(argument =>
                    argument.ArgumentKind == ArgumentKind.Explicit && argument.Parameter?.Name == member.Name
                )
                ?.Value
            : null;

    private static bool Names(IOperation target, ISymbol member) =>
        target is IMemberReferenceOperation named && SymbolEqualityComparer.Default.Equals(named.Member, member);

    private static IEnumerable<string> NamesOf(IMethodSymbol method) =>
        method.Parameters.Select(parameter => parameter.Name);

    private static bool HasNoCode(IMethodSymbol accessor) =>
        !accessor.IsHandWritten()
        || (
            accessor.DeclaringSyntaxReferences is [var only]
            && only.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null } declared
            && !IsPartial(declared)
        );

    // Its code is in the other part, which a generator may write.
    private static bool IsPartial(AccessorDeclarationSyntax accessor) =>
        accessor.Parent?.Parent is MemberDeclarationSyntax property
        && property.Modifiers.Any(SyntaxKind.PartialKeyword);
}
