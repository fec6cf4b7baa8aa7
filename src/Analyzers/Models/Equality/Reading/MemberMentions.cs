using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>One mention of a member.</summary>
/// <param name="Member">The member, as its property if it is a backing field.</param>
/// <param name="Reference">The mention.</param>
/// <param name="Entry">The mention, or the call that leads to it from the first method.</param>
/// <param name="IsBehindProperty">Whether it is in the getter of a public property, which anyone can read.</param>
internal sealed record MemberMention(ISymbol Member, IOperation Reference, IOperation Entry, bool IsBehindProperty)
{
    /// <summary>Whether it is read of another object than <c>this</c>.</summary>
    public bool IsOfOther => Reference is IMemberReferenceOperation { Instance: not IInstanceReferenceOperation };
}

/// <summary>
/// Every mention of a type's members in some methods, and in the code of this project that they call. It asks nothing
/// about what the code means, so it has an answer where the interpreter gives up.
/// </summary>
internal sealed class MemberMentions
{
    private const int MostMethods = 100;

    private readonly ITypeSymbol type;
    private readonly Bodies bodies;
    private readonly HashSet<ISymbol> family;
    private readonly HashSet<IMethodSymbol> visited = new(SymbolEqualityComparer.Default);

    public MemberMentions(ITypeSymbol type, IEnumerable<IMethodSymbol> methods, Bodies bodies)
    {
        this.type = type;
        this.bodies = bodies;
        family = new(type.Lineage().Select(ancestor => ancestor.OriginalDefinition), SymbolEqualityComparer.Default);
        foreach (var method in methods)
            TryVisit(method, new Route(Entry: null, IsBehindProperty: false));
    }

    public List<MemberMention> All { get; } = [];

    /// <summary>Whether a whole object is handed to code that is out of sight.</summary>
    public bool MayReadMore { get; private set; }

    public IEnumerable<IMethodSymbol> Methods => visited;

    public HashSet<ISymbol> Members =>
        field ??= new(All.Select(mention => mention.Member), SymbolEqualityComparer.Default);

    /// <summary>False where the method's body is out of sight.</summary>
    private bool TryVisit(IMethodSymbol? method, Route route)
    {
        if (method is null || visited.Count >= MostMethods || bodies.Of(method) is not { } body)
            return false;
        if (!visited.Add(method.OriginalDefinition))
            return true;

        foreach (var operation in body.Descendants())
            Visit(operation, route.Through(operation));

        return true;
    }

    private void Visit(IOperation operation, Route route)
    {
        switch (operation)
        {
            case IFieldReferenceOperation { Instance: not null } or IPropertyReferenceOperation { Instance: not null }:
                VisitMember((IMemberReferenceOperation)operation, route);
                break;
            // A primary constructor's parameter is state, like a field.
            case IParameterReferenceOperation read when bodies.State.Canonical(read.Parameter) is IPropertySymbol shown:
                if (family.Contains(shown.ContainingType.OriginalDefinition))
                    All.Add(new MemberMention(shown.OriginalDefinition, read, route.Entry!, route.IsBehindProperty));
                break;
            case IInvocationOperation call:
                VisitCall(call, route);
                break;
            case IBinaryOperation { OperatorMethod: { } method } binary
                when IsWhole(binary.LeftOperand) && IsWhole(binary.RightOperand):
                Follow(method, route, takesWhole: true);
                break;
            default:
                if (!OnlyTestsOrPassesOn(operation) && operation.ChildOperations.Any(IsWhole))
                    MayReadMore = true;

                break;
        }
    }

    private static bool OnlyTestsOrPassesOn(IOperation operation) =>
        operation
            is IConversionOperation
                or IArgumentOperation
                or IIsPatternOperation
                or IIsTypeOperation
                or IBinaryOperation
                or IVariableInitializerOperation
                or IConditionalAccessOperation
                or ISwitchExpressionOperation
                or ISwitchOperation;

    private void VisitMember(IMemberReferenceOperation reference, Route route)
    {
        if (!IsStateOfType(reference))
            return;

        var member = bodies.State.Canonical(reference.Member).OriginalDefinition;
        All.Add(new MemberMention(member, reference, route.Entry!, route.IsBehindProperty));
        if (reference.Member is not IPropertySymbol property || bodies.State.IsStored(property))
            return;

        if (property.DeclaredAccessibility == Accessibility.Public)
            route = route with { IsBehindProperty = true };

        Follow(property.GetMethod, route, takesWhole: true);
    }

    private bool IsStateOfType(IMemberReferenceOperation reference)
    {
        var owner = reference.Member.ContainingType;
        if (!family.Contains(owner.OriginalDefinition) || reference.Member.Name == "EqualityContract")
            return false;

        // The Count of a platform base class is the type's own only when it is read of the compared objects.
        return !owner.IsPlatformType() || IsWhole(reference.Instance);
    }

    private void VisitCall(IInvocationOperation call, Route route)
    {
        var isOnWhole = IsWhole(call.Instance);
        var method = call.IsVirtual && isOnWhole ? call.TargetMethod.DispatchedOn(type) : call.TargetMethod;
        var isGivenWhole = isOnWhole || call.Arguments.Any(argument => IsWhole(argument.Value));
        var takesWhole = isGivenWhole && !ReadsNoState(method) && !AssertsOnlyPresence(call);

        // An instance method of a member or of another object is about that object.
        if (takesWhole || method.IsStatic || method.MethodKind == MethodKind.LocalFunction)
            Follow(method, route, takesWhole);
    }

    private void Follow(IMethodSymbol? method, Route route, bool takesWhole)
    {
        var isInSight = TryVisit(method, route);
        if (takesWhole && !isInSight)
            MayReadMore = true;
    }

    private static bool AssertsOnlyPresence(IInvocationOperation call) =>
        AssertionLibrary.Of(call.TargetMethod) is { } library
        && Chain.Whole(call) is IInvocationOperation last
        && library.Read(last) is { IsChained: false, Meaning.Kind: AssertionKind.Null or AssertionKind.Same };

    private bool ReadsNoState(IMethodSymbol method) =>
        method switch
        {
            { Name: nameof(ReferenceEquals) or nameof(GetType) or "ThrowIfNull" } => true,
            { Name: nameof(Equals), IsStatic: false, ContainingType.SpecialType: SpecialType.System_Object } =>
                type.IsReferenceType,
            _ => false,
        };

    /// <summary>Whether the value may be one of the compared objects, and not a part of one.</summary>
    private bool IsWhole(IOperation? value) =>
        value switch
        {
            IConversionOperation conversion => IsWhole(conversion.Operand),
            IInstanceReferenceOperation { Syntax: BaseExpressionSyntax } => true,
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => IsOfFamily(
                value.Type
            ),
            IParameterReferenceOperation or ILocalReferenceOperation => IsOfFamily(value.Type),
            _ => false,
        };

    // A variable of type object or IEnumerable<T> could hold the whole, but holds a member far more often.
    private bool IsOfFamily(ITypeSymbol? declared)
    {
        if (declared is not { SpecialType: SpecialType.None } || !family.Contains(declared.OriginalDefinition))
            return false;

        return declared.TypeKind != TypeKind.Interface || !declared.IsPlatformType();
    }

    /// <summary>How the code in hand is reached. The entry is null in one of the first methods.</summary>
    private readonly record struct Route(IOperation? Entry, bool IsBehindProperty)
    {
        public Route Through(IOperation operation) => this with { Entry = Entry ?? operation };
    }
}
