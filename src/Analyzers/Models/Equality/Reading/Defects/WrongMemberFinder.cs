using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>
/// Finds the members that are compared with a neighbour or with themselves by mistake. The run has read each such
/// comparison as a slip, so one that is on purpose makes it inexact.
/// </summary>
internal sealed class WrongMemberFinder(Trace trace, DefectList defects)
{
    public void Run()
    {
        // To ask of each object whether it equals itself is a test for NaN, and so is a helper that asks it of one.
        if (trace.SelfComparisons.Count > 1 || trace.SelfComparisons.Any(MayBeTestForNaN))
            trace.IsInexact = true;
        else if (trace.SelfComparisons.SingleOrDefault() is { } point)
            defects.Add(point, DefectKind.ObjectWithItself, NameOfLastOperand(point.Source));

        foreach (var crossing in trace.Crossings)
        {
            if (crossing.IsWithItself)
                CheckWithItself(crossing);
            else
                CheckWithNeighbour(crossing);
        }
    }

    private static bool MayBeTestForNaN(TracePoint comparison) =>
        comparison.Source != comparison.Shown || comparison.Source.IsKind(SyntaxKind.NotEqualsExpression);

    private static string NameOfLastOperand(SyntaxNode comparison) =>
        comparison is InvocationExpressionSyntax call
            ? call.ArgumentList.Arguments.Last().ToString()
            : comparison.GetLastToken().Text;

    private void CheckWithNeighbour(Crossing crossing)
    {
        var first = crossing.First.Place.Symbol!;
        var second = crossing.Second.Place.Symbol!;

        // The two ends of an undirected edge are compared crosswise too, and so are a polygon's corners in turn.
        var isOneOfRound = trace.Crossings.Exists(other => !other.IsWithItself && other.OnLeft == crossing.OnRight);
        if (isOneOfRound || EqualityNames.AreOneName(first, second))
        {
            trace.IsInexact = true;
            return;
        }

        var subject = $"'{first.Name}' with '{second.Name}'";
        defects.Add(crossing.Point, DefectKind.WrongMember, subject, crossing.Meant.Symbol);
    }

    private void CheckWithItself(Crossing crossing)
    {
        var place = crossing.Meant;
        var canBeNaN = place.Type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single;
        if (canBeNaN && (trace.IsInexact || IsTestForNaN(crossing)))
        {
            trace.IsInexact = true;
            return;
        }

        var member = place.Symbol!;
        if (!CompilerWarnsOf(crossing.Point.Source, member))
            defects.Add(crossing.Point, DefectKind.MemberWithItself, member.Name, member);
    }

    // "X != X && other.X != other.X" asks whether both are NaN.
    private bool IsTestForNaN(Crossing crossing) =>
        crossing.Point.Source.IsKind(SyntaxKind.NotEqualsExpression)
        && trace.Crossings.Count(other => other.Meant == crossing.Meant) > 1;

    // CS1718 is for an operator between a field and itself.
    private static bool CompilerWarnsOf(SyntaxNode comparison, ISymbol member)
    {
        if (comparison is not BinaryExpressionSyntax binary)
            return false;

        var namesBackingField = binary.Left.GetLastToken().ValueText != member.Name;
        return member is IFieldSymbol || namesBackingField;
    }
}
