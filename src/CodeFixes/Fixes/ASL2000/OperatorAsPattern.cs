using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>Writes an asserted operator between unrelated types as the pattern that its body is.</summary>
internal static class OperatorAsPattern
{
    /// <summary>False, with nothing edited, if no pattern can take the assertion's place.</summary>
    public static bool TryWrite(ComparedPair pair, IMethodSymbol method, Assertion? assertion, Editor editor)
    {
        if (assertion?.Hidden is not { } hidden || hidden.Comparison != pair.Operation)
            return false;

        if (
            Obstacles.Of(assertion, pair.Left, editor.File) is not null
            || RuntimeReference.Missing(editor.File) is not null
        )
            return false;

        // Where "a != b" must be false, the "a == b" that it negates must hold.
        var operatorMustHold = hidden.Negated == pair.IsNegated;
        if (!operatorMustHold && OperatorAsFunction.NegatedBy(method, editor) is { } opposite)
            (method, operatorMustHold) = (opposite, true);

        if (MeaningOf(method, editor) is not { } meaning)
            return false;

        var binary = (IBinaryOperation)pair.Operation;
        var subject = meaning.SubjectIsLeft ? binary.LeftOperand : binary.RightOperand;
        var value = meaning.SubjectIsLeft ? binary.RightOperand : binary.LeftOperand;

        // A pattern would see the subject unconverted.
        if (subject.AsCompared() != subject.AsWritten())
            return false;

        // A pattern names the value after the subject, and may name it twice.
        if (value.HasEffects() || (!meaning.SubjectIsLeft && !value.IsUntouchedBy(subject)))
            return false;

        var pattern = operatorMustHold ? meaning.Pattern : NegationOf(meaning, subject);
        if (pattern is null)
            return false;

        if (NewCode.Standalone(value.AsCompared(), editor.NamesAt(value.Syntax)) is not { } valueText)
            return false;

        editor.Replace(assertion, subject.AsCompared(), pattern, AtCallSite);
        return true;

        string? AtCallSite(IOperation operand)
        {
            if (assertion.Call.Syntax.Contains(operand.Syntax))
                return null;

            return operand is IParameterReferenceOperation ? valueText : NewCode.Literal(operand.ConstantValue.Value!);
        }
    }

    /// <summary>Null unless the operator's source is one condition on its own type, which a pattern can say.</summary>
    private static Meaning? MeaningOf(IMethodSymbol method, Editor editor)
    {
        if (OperatorBody.Of(method, editor) is not ({ Parameters: [var left, var right] } declared, var condition))
            return null;

        var subjectIsLeft = SymbolEqualityComparer.Default.Equals(left.Type, declared.ContainingType);
        var (subject, value) = subjectIsLeft ? (left, right) : (right, left);
        if (!value.Type.IsPlainValue() || HandRolledCheck.On(subject, condition) is not { } pattern)
            return null;

        return pattern.Operands().All(CanMove) ? new Meaning(subjectIsLeft, condition, pattern) : null;
    }

    // The operand is written again in the test, where a parameter has its argument and a constant its literal.
    private static bool CanMove(IOperation operand) =>
        operand is IParameterReferenceOperation
        || (operand.ConstantValue.Value is not null && operand.Type?.TypeKind != TypeKind.Enum);

    // Where the operator would have thrown on a null, its negation must not pass. Where it answers for null, it may.
    private static Pattern? NegationOf(Meaning meaning, IOperation subject)
    {
        if (
            meaning.Condition.DescendantsAndSelf().Any(MayAnswerForNull)
            || meaning.Pattern is not MembersPattern pattern
        )
            return null;

        // A member that is looked into, or has a method called, may be null too.
        var isCall = meaning.Condition.DescendantsAndSelf().Any(part => part is IInvocationOperation);
        if (isCall || pattern.Members.Any(member => member.Pattern is MembersPattern))
            return null;

        return subject.CannotBeNull() ? !pattern : Pattern.Of("IsNotNull") & !pattern;
    }

    private static bool MayAnswerForNull(IOperation part) =>
        part
            is IConditionalAccessOperation
                or IIsPatternOperation
                or IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd };

    /// <summary>
    /// The condition that an operator returns, and the pattern that says the same of its own operand.
    /// </summary>
    private sealed record Meaning(bool SubjectIsLeft, IOperation Condition, Pattern Pattern);
}
