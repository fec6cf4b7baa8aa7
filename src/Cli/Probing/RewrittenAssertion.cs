using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Probing;

/// <summary>
/// Assertions in their old and their new form. The probe evaluates each operand once, runs the new form as the
/// test would, and then hands both forms to the probe as functions of the actual value.
/// </summary>
internal sealed class RewrittenAssertion(ChangedFile file, StatementPair pair) : RewrittenCheck(file, pair)
{
    public override string? Obstacle
    {
        get
        {
            if (Predicates is not null)
                return null;
            if (!Pair.Old.TrueForAll(statement => AssertionIn(statement) is not null))
                return "it is a mock's argument, or otherwise more than a plain assertion";
            if (Subjects().Count == 0)
                return "the two forms share no value that could be changed";

            var isCalledTwice = Effects().Exists(effect => Occurrences(effect, Pair.Old).Count() > 1);
            return isCalledTwice ? "it makes the same call twice" : null;
        }
    }

    private RewrittenPredicates? Predicates => RewrittenPredicates.In(Pair, File);

    private IEnumerable<Assertion> Assertions => Pair.Old.Select(AssertionIn).OfType<Assertion>();

    public override IEnumerable<TextChange> Probed(int number) =>
        Predicates?.Probed(number) ?? [ProbedStatements(number)];

    private TextChange ProbedStatements(int number)
    {
        var locals = Effects().Select((effect, index) => new StandIn(effect, $"assertLint{number}_{index}")).ToList();
        var lines = locals.ConvertAll(local => $"var {local.Name} = {local.Code};");
        lines.Add(Block(Pair.New, locals));
        foreach (var subject in Subjects())
        {
            var value = locals.Find(local => IsSame(local.Code, subject))?.Name ?? subject.ToString();
            List<StandIn> withCopy = [new StandIn(subject, Copy), .. locals];
            var forms = $"{Function(Pair.Old, withCopy)}, {Function(Pair.New, withCopy)}";
            lines.Add($"{ProbeProgram.Runtime}.Try({number}, {value}, {forms});");
        }

        // An arrow's semicolon belongs to the member.
        var span = Pair.New[0].Parent is ArrowExpressionClauseSyntax arrow
            ? TextSpan.FromBounds(arrow.SpanStart, arrow.Parent!.Span.End)
            : TextSpan.FromBounds(Pair.New[0].SpanStart, Pair.New[^1].Span.End);
        return new TextChange(span, $"{{ {string.Join("\n", lines)} }}");
    }

    private Assertion? AssertionIn(SyntaxNode statement) =>
        File.Old.GetOperation(statement) is { } operation ? AssertionReader.ReadStatement(operation) : null;

    /// <summary>What to change: of each actual value, the largest part that the new form has too.</summary>
    private List<SyntaxNode> Subjects() =>
        [
            .. Assertions
                .Select(assertion => SharedValues((assertion.Hidden ?? assertion).Actual).FirstOrDefault()?.Syntax)
                .OfType<SyntaxNode>()
                .DistinctBy(StatementPair.Tokens),
        ];

    /// <summary>The parts of the operands that must be evaluated only once, in their order.</summary>
    private List<SyntaxNode> Effects() =>
        [
            .. Assertions
                .SelectMany(assertion => new[] { assertion.Actual, assertion.Expected, assertion.Message })
                .OfType<IOperation>()
                .SelectMany(SharedValues)
                .Where(value => value.HasEffects())
                .Select(value => value.Syntax)
                .OrderBy(code => code.SpanStart),
        ];

    /// <summary>The outermost parts of an operand that both forms have, and that a variable could hold.</summary>
    private IEnumerable<IOperation> SharedValues(IOperation operand)
    {
        if (operand is IAnonymousFunctionOperation)
            return [];

        var isShared = IsValue(operand) && Occurrences(operand.Syntax, Pair.New).Any();
        return isShared ? [operand] : operand.ChildOperations.SelectMany(SharedValues);
    }

    private static bool IsValue(IOperation operand)
    {
        var isPartOfInitializer =
            operand.Syntax.Parent is InitializerExpressionSyntax && operand is IAssignmentOperation;
        var takesTypeFromPlace = operand.Syntax is ImplicitObjectCreationExpressionSyntax or CollectionExpressionSyntax;
        return operand is { IsImplicit: false, Type: not null, ConstantValue.HasValue: false, Syntax: ExpressionSyntax }
            && operand.Syntax is not InitializerExpressionSyntax
            && !isPartOfInitializer
            && !takesTypeFromPlace
            && !IsName(operand.Syntax);
    }

    private static IEnumerable<SyntaxNode> Occurrences(SyntaxNode code, List<SyntaxNode> statements) =>
        statements.SelectMany(statement => statement.DescendantNodes()).Where(node => IsSame(node, code));

    private static bool IsSame(SyntaxNode node, SyntaxNode code) =>
        !IsName(node) && SyntaxFactory.AreEquivalent(node, code);

    /// <summary>Whether the node names a member or a parameter, which a variable may be spelt like.</summary>
    private static bool IsName(SyntaxNode node) =>
        node.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == node,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } member => member.Left == node,
            MemberBindingExpressionSyntax or NameEqualsSyntax or NameColonSyntax => true,
            _ => false,
        };

    private static string Function(List<SyntaxNode> statements, List<StandIn> standIns)
    {
        var awaits = Rewritten(statements, standIns)
            .Any(statement => statement.DescendantNodesAndSelf().Any(node => node is AwaitExpressionSyntax));
        return Function(Block(statements, standIns), awaits);
    }

    private static string Block(List<SyntaxNode> statements, List<StandIn> standIns)
    {
        var texts = Rewritten(statements, standIns).Select(node => node is StatementSyntax ? $"{node}" : $"{node};");
        return $"{{ {string.Join("\n", texts)} }}";
    }

    private static IEnumerable<SyntaxNode> Rewritten(List<SyntaxNode> statements, List<StandIn> standIns)
    {
        return statements.Select(statement =>
            statement.ReplaceNodes(statement.DescendantNodes().Where(node => StandInFor(node) is not null), NameOf)
        );

        StandIn? StandInFor(SyntaxNode node) => standIns.Find(standIn => IsSame(node, standIn.Code));

        SyntaxNode NameOf(SyntaxNode node, SyntaxNode _) =>
            SyntaxFactory.IdentifierName(StandInFor(node)!.Name).WithTriviaFrom(node);
    }

    /// <summary>A variable that takes the place of some code.</summary>
    private sealed record StandIn(SyntaxNode Code, string Name);
}
