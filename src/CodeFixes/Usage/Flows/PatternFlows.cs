using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>Reads how the input of a pattern gets into the variables that it declares.</summary>
internal sealed class PatternFlows(FlowWriter writer)
{
    public bool TryRead(IOperation operation)
    {
        switch (operation)
        {
            case IIsPatternOperation test:
                Test(test.Value, test.Pattern);
                return true;
            case ISwitchOperation choice:
                var clauses = choice.Cases.SelectMany(section => section.Clauses);
                foreach (var clause in clauses.OfType<IPatternCaseClauseOperation>())
                    Test(choice.Value, clause.Pattern);
                return true;
            case ISwitchExpressionArmOperation { Parent: ISwitchExpressionOperation choice } arm:
                Test(choice.Value, arm.Pattern);
                return true;
            case IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput }:
                writer.Join(InputOf(PatternAround(operation)).Slot, TrackedValue.Of(operation)?.Slot);
                return true;
            case IPropertySubpatternOperation member:
                Test(member.Member, member.Pattern);
                return true;
            case IPatternOperation pattern:
                ReadPattern(pattern);
                return true;
            default:
                return false;
        }
    }

    /// <summary>A pattern's input has no type of its own here: only the variables that hide something care.</summary>
    public static TrackedValue InputOf(IPatternOperation pattern) =>
        new(pattern.SemanticModel!.Compilation.ObjectType, new Slot(pattern));

    private static IPatternOperation PatternAround(IOperation operation) =>
        operation as IPatternOperation ?? PatternAround(operation.Parent!);

    private static ISymbol? DeclaredBy(IPatternOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
            IListPatternOperation list => list.DeclaredSymbol,
            _ => null,
        };

    private void ReadPattern(IPatternOperation pattern)
    {
        writer.Cast(InputOf(pattern) with { Type = pattern.InputType }, pattern.NarrowedType, pattern.Syntax);
        if (DeclaredBy(pattern) is { } variable)
            writer.Join(InputOf(pattern).Slot, TrackedValue.Of(variable)?.Slot);

        foreach (var inner in pattern.ChildOperations.OfType<IPatternOperation>())
            writer.Store(InputOf(pattern), InputOf(inner));
    }

    private void Test(IOperation input, IPatternOperation pattern) =>
        writer.Store(TrackedValue.Of(input), InputOf(pattern));
}
