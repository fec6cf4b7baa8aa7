using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Finds a <c>!=</c> that is not the negation of its <c>==</c>.</summary>
internal sealed class OperatorDefectFinder(Trials trials, DefectList defects)
{
    private readonly Facts facts = trials.Facts;
    private readonly Formulas logic = trials.Facts.Formulas;

    public void Run(IMethodSymbol equal, Trace ordinaryOfEqual, IMethodSymbol unequal, Trace ordinaryOfUnequal)
    {
        List<(Trace Equal, Trace Unequal)> runs = [(ordinaryOfEqual, ordinaryOfUnequal)];
        foreach (var (left, right) in OperandsWithNull())
            runs.Add((trials.Run(equal, left, right), trials.Run(unequal, left, right)));

        if (!runs.Exists(run => Disagree(run.Equal, run.Unequal)))
            return;

        var declaration = unequal.DeclaringSyntaxReferences[0].GetSyntax(trials.Bodies.Cancellation);
        if (declaration is OperatorDeclarationSyntax written)
            defects.AddOfMethod(
                new Defect(DefectKind.OperatorsDisagree, ResultOf(written), trials.Methods.Subject.Name)
            );
    }

    private (Value Left, Value Right)[] OperandsWithNull()
    {
        // Where == is wrong about two nulls, that is the finding, and != may well be right.
        if (!trials.Methods.Subject.IsReferenceType || defects.OfKind(DefectKind.NullsUnequal).Any())
            return [];

        return [(trials.Left, Value.Null), (Value.Null, trials.Right), (Value.Null, Value.Null)];
    }

    private bool Disagree(Trace equal, Trace unequal)
    {
        var eitherThrows = logic.Or(equal.Thrown, unequal.Thrown);
        var giveSameAnswer = logic.And(logic.Same(equal.Verdict, unequal.Verdict), logic.Not(eitherThrows));
        if (giveSameAnswer == False || !IsReadAsWritten(equal) || !IsReadAsWritten(unequal))
            return false;

        var ofEqual = logic.Support(equal.Verdict);
        var ofUnequal = logic.Support(unequal.Verdict);
        if (ofEqual.Any(facts.IsGuess) || ofUnequal.Any(facts.IsGuess))
            return false;

        // Two ways to compare one member may amount to the same.
        return !AsksMoreOfSharedMember(ofEqual, ofUnequal) && !AsksMoreOfSharedMember(ofUnequal, ofEqual);
    }

    private static bool IsReadAsWritten(Trace trace) =>
        !trace.IsInexact && trace.Crossings.Count == 0 && trace.SelfComparisons.Count == 0;

    /// <summary>Whether one formula has a variable of its own for a member that the other one compares too.</summary>
    private bool AsksMoreOfSharedMember(HashSet<int> variables, HashSet<int> others)
    {
        var otherBlocks = new HashSet<Block>(others.Select(facts.BlockOf));
        return variables
            .Except(others)
            .Where(variable => variable != facts.BlockOf(variable).Identical)
            .Any(variable => otherBlocks.Contains(facts.BlockOf(variable)));
    }

    private static Location ResultOf(OperatorDeclarationSyntax declaration) =>
        declaration switch
        {
            { ExpressionBody: { } arrow } => arrow.Expression.GetLocation(),
            { Body.Statements: [ReturnStatementSyntax { Expression: { } only }] } => only.GetLocation(),
            _ => declaration.OperatorToken.GetLocation(),
        };
}
