using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Finds what makes equal objects hash differently.</summary>
/// <param name="equality">The model of Equals.</param>
/// <param name="compared">The members that Equals mentions.</param>
/// <param name="bodies">The project's code.</param>
internal sealed class HashDefectFinder(EqualityModel equality, MemberMentions compared, Bodies bodies)
{
    /// <summary>Whether an Equals that sets ask is true of an object and its copy.</summary>
    public required bool AcceptsCopy { get; init; }

    /// <summary>Where Equals compares a member with another one.</summary>
    public required List<Crossing> Crossings { get; init; }

    public List<Defect> Run(IMethodSymbol hash, MemberMentions hashed)
    {
        if (bodies.Of(hash) is not { } body || body.Descendants().Any(operation => operation is IInvalidOperation))
            return [];

        var defects = DefectsOfMembers(hashed);
        defects.AddRange(new SwappedMembersFinder(Crossings, hashed).Run().Take(1));

        // An Equals that also accepts a copy cannot go with the hash of a reference.
        var calls = body.Descendants().OfType<IInvocationOperation>();
        if (AcceptsCopy && calls.FirstOrDefault(HashesReference) is { } call)
        {
            var defect = new Defect(DefectKind.HashOfIdentity, call.Syntax.GetLocation(), equality.Type.Name);
            defects.Add(defect with { Source = call.Syntax });
        }

        return defects;
    }

    private List<Defect> DefectsOfMembers(MemberMentions hashed)
    {
        var comparisons = equality
            .Members.Where(member => member.Path.Symbols.Length == 1)
            .ToLookup(member => member.Path.Symbols[0].OriginalDefinition, SymbolEqualityComparer.Default);
        var defects = new List<Defect>();
        var reported = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (var (member, reference, entry, _) in hashed.All)
        {
            // The base class gets the report for its own hash.
            if (HashInputs.IsCallOfBaseHash(entry) || reported.Contains(member))
                continue;

            var comparison = comparisons[member].FirstOrDefault()?.Comparison;
            var found = HashInputs.IsHashedAsItIs(reference)
                ? DefectOfHashing(member, comparison, hashed)
                : DefectOfFolding(member, comparison, reference);
            if (comparison is { IgnoresCase: true } && HashInputs.IsHashedAsText(reference, entry))
                found = DefectKind.HashWithCase;

            if (found is not { } kind)
                continue;

            reported.Add(member);
            var defect = new Defect(kind, entry.Syntax.GetLocation(), member.Name);
            defects.Add(defect with { Source = reference.Syntax, Member = member });
        }

        return defects;
    }

    private DefectKind? DefectOfHashing(ISymbol member, Comparison? comparison, MemberMentions hashed)
    {
        if (comparison is null)
        {
            var isFree = IsIgnoredByEquals(member) && new FreeMembers(bodies).VariesFreely(member);
            return isFree ? DefectKind.HashOfIgnoredMember : null;
        }

        if (comparison.Items is not null && member.ValueType().IsCollectionWithoutEquals())
            return DefectKind.HashOfCollection;

        if (comparison.IgnoresCase)
            return DefectKind.HashWithCase;

        // Any other use of the member in the hash may be the one that goes with this comparison.
        var isCoarser = IsCoarserThanHash(comparison.Projection, member.ValueType());
        return
            isCoarser && HashInputs.UsesOf(member, hashed).TrueForAll(use => HashInputs.IsHashedAsItIs(use.Reference))
            ? DefectKind.HashOfWholeValue
            : null;
    }

    // A type that has a hash of its own may well make it from what its text shows.
    private static bool IsCoarserThanHash(Projection projection, ITypeSymbol type) =>
        projection == Projection.Coarser || (projection == Projection.Text && HashesByReference(type));

    private static bool HashesByReference(ITypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, IsAbstract: false, SpecialType: SpecialType.None }
        && type.Lineage()
            .Where(ancestor => ancestor.BaseType is not null)
            .All(ancestor => ancestor.GetMembers(nameof(GetHashCode)).IsEmpty);

    private static DefectKind? DefectOfFolding(ISymbol member, Comparison? comparison, IOperation mention)
    {
        var ignoresOrder =
            comparison?.Kind is ComparisonKind.Entries or ComparisonKind.ItemsInAnyOrder or ComparisonKind.ItemsAsSets;
        var hasOneOrder = member.ValueType().Lineage().Any(type => type.Name.Contains("Sorted"));
        return ignoresOrder && !hasOneOrder && HashOrder.FoldOf(mention) is not null
            ? DefectKind.HashOfItemsInOrder
            : null;
    }

    // An Equals that reads no member goes by identity, and any hash suits that.
    private bool IsIgnoredByEquals(ISymbol member) =>
        !compared.MayReadMore && compared.Members.Count > 0 && !compared.Members.Contains(member);

    private bool HashesReference(IInvocationOperation call)
    {
        if (call.TargetMethod.Name != nameof(GetHashCode))
            return false;
        if (equality.Methods.IsForTests && IsOnParameter(call))
            return HashesByReference(equality.Type);

        // A transient entity hashes by reference until it has its key.
        if (IsConditional(call))
            return false;

        var owner = call.TargetMethod.ContainingType;
        if (call.Instance?.Syntax is BaseExpressionSyntax && owner.SpecialType == SpecialType.System_Object)
            return equality.Type.IsReferenceType && !equality.Methods.IsComparer;
        if (owner.Name == "RuntimeHelpers" && call.Arguments is [var hashed])
            return hashed.Value.AsWritten() is IInstanceReferenceOperation;

        var isOfNewObject = call.Instance is IObjectCreationOperation or IArrayCreationOperation;
        return isOfNewObject && call.Instance!.Type!.IsCollectionWithoutEquals();
    }

    private static bool IsOnParameter(IInvocationOperation call) =>
        ((call.Parent as IConditionalAccessOperation)?.Operation ?? call.Instance) is IParameterReferenceOperation
        && call.Instance is IParameterReferenceOperation or IConditionalAccessInstanceOperation;

    /// <summary>Whether the operation stands in a branch, or after an <c>if</c> that may have returned.</summary>
    private static bool IsConditional(IOperation operation)
    {
        for (var inner = operation; inner.Parent is { } outer; inner = outer)
        {
            if (outer is IConditionalOperation or ICoalesceOperation)
                return true;
            if (outer is IBlockOperation block && FollowsIf(inner, block))
                return true;
        }

        return false;
    }

    private static bool FollowsIf(IOperation statement, IBlockOperation block) =>
        block.Operations.TakeWhile(earlier => earlier != statement).Any(earlier => earlier is IConditionalOperation);
}
