using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Shortcut;

/// <summary>
/// The commonest equality: the usual tests of the argument, and then each member against its opposite. Its shape alone
/// shows that nothing is wrong with Equals, so the rules need no interpreter for it. A property test holds the two
/// readers against each other.
/// </summary>
/// <param name="Methods">The methods.</param>
/// <param name="Links">The comparisons, in order.</param>
internal sealed record PlainChain(EqualityMethods Methods, List<ChainLink> Links) : EqualityDefects(Methods)
{
    /// <summary>Null wherever the shape leaves any doubt.</summary>
    public static PlainChain? Of(EqualityMethods methods, Bodies bodies)
    {
        var hasOperators = methods.EqualityOperator is not null || methods.InequalityOperator is not null;
        if (methods.IsComparer || methods.Subject.IsRecord || hasOperators)
            return null;

        if (ChainReader.LinksOf(methods, bodies) is not [_, ..] links)
            return null;

        var byMember = new Dictionary<ISymbol, ChainLink>(links.Count, SymbolEqualityComparer.Default);
        foreach (var link in links)
        {
            if (byMember.ContainsKey(link.Member) || !IsOwnState(link.Member, methods.Subject, bodies))
                return null;

            byMember[link.Member] = link;
        }

        if (methods.Hash is null)
            return new PlainChain(methods, links);

        return bodies.Of(methods.Hash) is { } hash && DefectsOfHash(hash, byMember) is { } defects
            ? new PlainChain(methods, links) { Defects = defects }
            : null;
    }

    private static bool IsOwnState(ISymbol member, INamedTypeSymbol type, Bodies bodies) =>
        !member.IsOverride
        && SymbolEqualityComparer.Default.Equals(member.ContainingType, type)
        && bodies.State.IsStored(member);

    /// <summary>Null unless the hash is made of compared members alone.</summary>
    private static ImmutableArray<Defect>? DefectsOfHash(IOperation hash, Dictionary<ISymbol, ChainLink> compared)
    {
        var defects = ImmutableArray<Defect>.Empty;
        foreach (var operation in hash.Descendants())
        {
            if (operation is not IMemberReferenceOperation { Instance: not null } mention)
            {
                if (IsPlainStepOfHash(operation))
                    continue;

                return null;
            }

            if (
                mention.Instance is not IInstanceReferenceOperation
                || !compared.TryGetValue(mention.Member, out var link)
            )
                return null;

            // The hash expects a null on which Equals would throw.
            if (link.IsUnguarded && NullTest.IsMadeOn(mention))
                return null;

            var hashesReference = link.ComparesItems && HashInputs.IsHashedAsItIs(mention);
            if (
                hashesReference
                && !defects.Any(known => SymbolEqualityComparer.Default.Equals(known.Member, link.Member))
            )
                defects = defects.Add(HashOfCollection(mention));
        }

        return defects;
    }

    private static bool IsPlainStepOfHash(IOperation step) =>
        step.Kind switch
        {
            OperationKind.InstanceReference => step.Parent is IMemberReferenceOperation,
            OperationKind.Invocation => IsPlainCallOfHash((IInvocationOperation)step),
            OperationKind.ObjectCreation => step.Type!.IsValueType,
            OperationKind.ArrayCreation or OperationKind.ParameterReference or OperationKind.Invalid => false,
            _ => true,
        };

    // The project's own helpers may read any member.
    private static bool IsPlainCallOfHash(IInvocationOperation call) =>
        call is { TargetMethod.Name: nameof(GetHashCode), Instance: not null, Arguments: [] }
        || call.TargetMethod.ContainingType.IsPlatformType();

    private static Defect HashOfCollection(IMemberReferenceOperation mention) =>
        new(DefectKind.HashOfCollection, mention.Syntax.GetLocation(), mention.Member.Name)
        {
            Source = mention.Syntax,
            Member = mention.Member,
        };
}
