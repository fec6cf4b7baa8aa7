using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>A pattern finds a member by its name in the run-time type, where C# binds it in the static one.</summary>
internal static class MemberLookup
{
    private static readonly ConditionalWeakTable<Compilation, Subtypes> KnownSubtypes = new();

    /// <summary>Why a pattern may find something else on the way from the subject to the value, if it may.</summary>
    public static string? Obstacle(IOperation value, Func<IOperation, bool> isSubject)
    {
        var steps = new List<IMemberReferenceOperation>();
        var root = value.AsWritten();
        while (!isSubject(root) && PlainPatterns.OwnerOf(root) is { } owner)
        {
            if (root is IMemberReferenceOperation step && PlainPatterns.ItemAt(root) is null)
                steps.Add(step);

            root = owner;
        }

        if (!isSubject(root) || steps.Find(MayFindAnother) is not { } doubtful)
            return null;

        return $"at run time a pattern may not find this '{doubtful.Member.Name}'";
    }

    private static bool MayFindAnother(IMemberReferenceOperation step)
    {
        var owner = step.Instance!.AsWritten().Type!;
        if (HasKeysForMembers(owner))
            return true;

        // The platform's own subclasses are too many to judge by: some class of it hides nearly every name.
        var subtypes = KnownSubtypes.GetValue(step.SemanticModel!.Compilation, project => new Subtypes(project));
        return subtypes
            .Of(owner, CancellationToken.None)
            .Where(subtype => !subtype.ContainingAssembly.IsPlatformAssembly())
            .Any(subtype => HasKeysForMembers(subtype) || subtype.GetMembers(step.Member.Name).Any(Hides));
    }

    private static bool HasKeysForMembers(ITypeSymbol type) =>
        type.Kind() == ValueKind.Unknown || type.DerivesFrom("System.Data", "DataSet");

    private static bool Hides(ISymbol member) => member.IsPublicState() && !member.IsOverride;
}
