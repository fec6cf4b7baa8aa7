using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>
/// ASL5019: <c>Received()</c> is followed by a member that is not virtual, whose own code then runs. The libraries that
/// take a lambda refuse such a member themselves.
/// </summary>
internal sealed class UninterceptedMember() : Rule<MockLibraryCall>(RuleCatalog.UninterceptedMember)
{
    public override IEnumerable<Diagnostic> Check(MockLibraryCall use)
    {
        var (library, beginning) = use;
        if (!library.QueuesMatchers || !library.OnlyBegins(beginning.TargetMethod))
            return [];

        if ((Chain.Next(beginning) ?? beginning.Parent) is not { } next || MemberOf(next) is not { } member)
            return [];

        if (MockLibrary.Of(member) is not null || WhyNotIntercepted(member, next) is not { } reason)
            return [];

        return ExpectedFailure.Surrounds(next) ? [] : [Report(next, member.Name, reason)];
    }

    private static ISymbol? MemberOf(IOperation use) =>
        (use as IMemberReferenceOperation)?.Member ?? Chain.SymbolOf(use);

    private static string? WhyNotIntercepted(ISymbol member, IOperation use)
    {
        var model = use.SemanticModel!;
        var isOwn = member.IsIn(model.Compilation);
        if (member is IMethodSymbol { IsExtensionMethod: true } extension)
            return isOwn && !MayReachMock(extension.OriginalDefinition, model) ? "it is an extension method" : null;

        // A member of an extension block has a type without a name.
        if (MockReader.CanBeIntercepted(member) || !member.ContainingType.CanBeReferencedByName)
            return null;

        // Where it calls a virtual member, the check is about that call. Only this project's code can be read.
        var isForwarded =
            isOwn && member is IMethodSymbol method
                ? MayReachMock(method.OriginalDefinition, model)
                : IsBuiltToForward(member);
        return isForwarded ? null : "it is not virtual";
    }

    /// <summary>Whether signatures suggest that it calls a virtual member, as <c>Stream.Dispose</c> does.</summary>
    private static bool IsBuiltToForward(ISymbol member)
    {
        if (member.IsStored())
            return false;

        var owner = member.ContainingType;
        var overridable = owner
            .Lineage()
            .Where(type => type is { TypeKind: TypeKind.Class, BaseType: not null })
            .SelectMany(type => type.GetMembers())
            .Where(MockReader.CanBeIntercepted);
        return overridable.Any(other =>
            owner.IsPlatformType()
            || other.IsAbstract
            || other.DeclaredAccessibility is Accessibility.Protected or Accessibility.ProtectedOrInternal
            || other.Name.StartsWith(member.Name, StringComparison.Ordinal)
            || CanTakeArguments(other, member)
        );
    }

    private static bool CanTakeArguments(ISymbol taker, ISymbol giver) =>
        (taker, giver)
            is (IMethodSymbol { MethodKind: MethodKind.Ordinary } to, IMethodSymbol { Parameters: [_, ..] } from)
        && from.Parameters.All(given =>
            to.Parameters.Any(taken => SymbolEqualityComparer.Default.Equals(taken.Type, given.Type))
        );

    /// <summary>Whether the method does more with its receiver than to read what that has stored.</summary>
    private static bool MayReachMock(IMethodSymbol method, SemanticModel model) =>
        CheckFinder.BodyOf(method, model) is not { } body
        || body.Descendants().Where(part => IsReceiver(part, method)).Any(receiver => !OnlyReadsStoredMember(receiver));

    private static bool IsReceiver(IOperation part, IMethodSymbol method) =>
        method.IsExtensionMethod
            ? part is IParameterReferenceOperation { Parameter: { Ordinal: 0, ContainingSymbol.Name: var owner } }
                && owner == method.Name
            : part is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private static bool OnlyReadsStoredMember(IOperation receiver) =>
        receiver.Parent is IMemberReferenceOperation read && read.Member.IsStored();
}
