using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>Finds <c>expected.Id = actual.Id</c>, as a statement or in expected's initializer.</summary>
internal static class CopiedMembers
{
    public static List<ISimpleAssignmentOperation> Of(Assertion assertion)
    {
        if (assertion is not { Kind: AssertionKind.Equal, Negated: false, IsPlain: true, Expected: { } expected })
            return [];

        if (assertion.Actual is not ILocalReferenceOperation actual)
            return [];

        var assignments = InitializersOf(expected).Concat(AssignmentsBefore(assertion, expected));
        var copies = assignments.OfType<ISimpleAssignmentOperation>().Where(assignment => Copies(assignment, actual));

        // A copy that is taken before other code runs checks that this code leaves the member alone.
        return [.. copies.Where(copy => !RunsCodeBetween(copy, assertion))];
    }

    private static bool RunsCodeBetween(IOperation copy, Assertion assertion)
    {
        if (assertion.Whole.Syntax.Contains(copy.Syntax))
            return false;

        if (assertion.Whole.Parent?.Parent is not IBlockOperation block || !block.Syntax.Contains(copy.Syntax))
            return true;

        var between = block.Operations.Where(statement =>
            statement.Syntax.SpanStart > copy.Syntax.SpanStart
            && statement.Syntax.Span.End <= assertion.Whole.Syntax.SpanStart
        );
        return between.Any(statement => MayChangeActual(statement, assertion.Expected!));
    }

    private static bool MayChangeActual(IOperation statement, IOperation expected)
    {
        if (AssertionReader.ReadStatement(statement) is { } check)
            return check.Actual.HasEffects() || check.Expected?.HasEffects() == true;

        var assignment = (statement as IExpressionStatementOperation)?.Operation as ISimpleAssignmentOperation;
        var owner = (assignment?.Target as IMemberReferenceOperation)?.Instance;
        return owner?.IsSameValueAs(expected) == true ? assignment!.Value.HasEffects() : statement.HasEffects();
    }

    private static IEnumerable<IOperation?> InitializersOf(IOperation expected)
    {
        var initializer = expected.AsWritten().Origin() switch
        {
            IObjectCreationOperation creation => creation.Initializer,
            IWithOperation copy => copy.Initializer,
            _ => null,
        };
        return initializer?.Initializers.AsEnumerable() ?? [];
    }

    /// <summary>The assignments that name a member of expected, earlier in the assertion's own block.</summary>
    private static IEnumerable<IOperation?> AssignmentsBefore(Assertion assertion, IOperation expected)
    {
        if (expected is not ILocalReferenceOperation { Local: var local })
            return [];

        var block = assertion.Whole.Parent?.Syntax.Parent;
        return Operands
            .UsesOf(local)
            .Where(use => use.SpanStart < assertion.Call.Syntax.SpanStart)
            .Select(use => use.Parent?.Parent)
            .OfType<AssignmentExpressionSyntax>()
            .Where(assignment => assignment.Parent is ExpressionStatementSyntax statement && statement.Parent == block)
            .Select(assignment => expected.SemanticModel!.GetOperation(assignment));
    }

    /// <summary>Whether a public member of another object is given the same member of actual.</summary>
    private static bool Copies(ISimpleAssignmentOperation assignment, IOperation actual)
    {
        if (assignment is not { Target: IMemberReferenceOperation target, Value: IMemberReferenceOperation source })
            return false;

        return target.Member.DeclaredAccessibility == Accessibility.Public
            && source.Instance?.IsSameValueAs(actual) == true
            && target.Instance?.IsSameValueAs(actual) == false
            && SymbolEqualityComparer.Default.Equals(target.Member, source.Member);
    }
}
