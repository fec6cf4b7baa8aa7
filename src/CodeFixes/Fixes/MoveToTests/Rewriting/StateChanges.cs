using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Follows calls into the solution's source, to tell one that only builds a value from one that changes state.</summary>
internal sealed class StateChanges(Sources sources)
{
    private readonly HashSet<ISymbol> followed = new(SymbolEqualityComparer.Default);

    /// <summary>Whether the code may change anything but the objects that it makes.</summary>
    public bool MayBeMadeBy(IOperation code) => code.DescendantsAndSelf().Any(MayChangeState);

    // A local of a method that is called is new at each call, unlike one of the test.
    private bool IsNewObject(IOperation? value) =>
        followed.Count > 0 && value is ILocalReferenceOperation && value.Origin().IsCreation();

    private bool MayChangeState(IOperation step)
    {
        if (step.OwnEffects() != Effects.Unknown || step is IThrowOperation)
            return false;

        if (step is IInvocationOperation call)
            return MayChangeState(call);

        return Writes.TargetOf(step) switch
        {
            ILocalReferenceOperation { Local.RefKind: RefKind.None } => false,
            IMemberReferenceOperation member => !IsNewObject(member.Instance),
            _ => true,
        };
    }

    private bool MayChangeState(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.IsPlatformType())
            return !method.IsLinq() && !IsNewObject(call.Instance) && !method.ContainingType.IsPlainValue();

        if (method.IsVirtual || method.IsAbstract || method.IsOverride || sources.BodyOf(method) is not { } body)
            return true;

        return followed.Add(method.OriginalDefinition) && MayBeMadeBy(body);
    }
}
