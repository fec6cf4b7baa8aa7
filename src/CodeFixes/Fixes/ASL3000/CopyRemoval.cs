using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.ASL3000;

/// <summary>
/// Takes out the assignments that copy members of actual into expected, once rules ignore those members.
/// </summary>
/// <param name="assertion">The assertion that compares the two.</param>
/// <param name="copies">The assignments, of which there may be none.</param>
/// <param name="layout">The layout of their file.</param>
internal sealed class CopyRemoval(Assertion assertion, List<ISimpleAssignmentOperation> copies, Layout layout)
{
    /// <summary>The type whose members are copied. Null if none is.</summary>
    public ITypeSymbol? Owner => copies.Count > 0 ? Expected.Type : null;

    public IEnumerable<string> Names => copies.Select(copy => ((IMemberReferenceOperation)copy.Target).Member.Name);

    private IOperation Expected => (assertion.Hidden ?? assertion).Expected!;

    private IEnumerable<SyntaxNode> Assignments => copies.Select(copy => copy.Syntax);

    private IEnumerable<SyntaxNode> InsideExpected => Assignments.Where(Expected.Syntax.Contains);

    /// <summary>Why the copies must stay, if they must.</summary>
    public string? Obstacle()
    {
        if (copies.Count > 0 && IsExpectedReadElsewhere())
            return "other code reads expected, with its copied value";
        if (copies.Exists(MustBeSet))
            return "the copied member must be set";

        if (copies.Exists(copy => !((IMemberReferenceOperation)copy.Target).Member.IsStored()))
            return "setting the copied member may change others";
        if (Owner is { } owner && InnerTypes.MayHoldOwnType(owner))
            return "a rule would also ignore the member in the objects inside";

        var namesItsType = Expected.Syntax is ObjectCreationExpressionSyntax or WithExpressionSyntax;
        return InsideExpected.Any() && !namesItsType ? "expected does not name its type" : null;
    }

    /// <summary>The text of expected without the copies in its initializer. Null if it holds none.</summary>
    public string? ExpectedText()
    {
        if (!InsideExpected.Any())
            return null;

        // From the last to the first, so that each span is still where it was.
        var text = Expected.Syntax.ToString();
        foreach (var span in InsideExpected.Select(SpanOf).Reverse())
            text = text.Remove(span.Start - Expected.Syntax.SpanStart, span.Length);

        return text;
    }

    /// <summary>The text to delete before the assertion, which is itself written anew.</summary>
    public IEnumerable<TextSpan> SpansOutsideAssertion() =>
        Assignments.Where(copy => !assertion.Whole.Syntax.Contains(copy)).Select(SpanOf);

    private static bool MustBeSet(ISimpleAssignmentOperation copy)
    {
        var isRequired = copy.Target is IPropertyReferenceOperation { Property.IsRequired: true };
        var isAllOfAWith =
            copy.Syntax.Parent is InitializerExpressionSyntax { Parent: WithExpressionSyntax, Expressions.Count: 1 };
        return isRequired || isAllOfAWith;
    }

    private bool IsExpectedReadElsewhere()
    {
        if (Expected is not ILocalReferenceOperation { Local: var local })
            return false;

        var otherUses = Operands.UsesOf(local).Where(use => use != Expected.Syntax);
        return otherUses.Any(use => use.Parent?.Parent is not AssignmentExpressionSyntax);
    }

    /// <summary>The text that goes with a copy: its statement, or its entry of an initializer with one comma.</summary>
    private TextSpan SpanOf(SyntaxNode copy)
    {
        if (copy.Parent is not InitializerExpressionSyntax { Expressions: var entries })
            return layout.WithOwnLines(copy.Parent!.Span);

        var index = entries.IndexOf((ExpressionSyntax)copy);
        var laterEntryStays = !entries.Skip(index).All(Assignments.Contains);
        if (laterEntryStays)
            return TextSpan.FromBounds(copy.SpanStart, entries[index + 1].SpanStart);

        // A trailing comma cannot stand in an empty initializer.
        var isLast = index == entries.Count - 1;
        var hasTrailingComma = entries.SeparatorCount == entries.Count;
        var takesTrailingComma = isLast && hasTrailingComma && entries.All(Assignments.Contains);
        var start = index > 0 ? entries[index - 1].Span.End : copy.SpanStart;
        var end = takesTrailingComma ? entries.GetSeparator(index).Span.End : copy.Span.End;
        return TextSpan.FromBounds(start, end);
    }
}
