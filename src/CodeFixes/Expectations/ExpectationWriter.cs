using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations.Native;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Makes the edits that replace one assertion, once no obstacle is left.</summary>
internal sealed class ExpectationWriter(
    Editor editor,
    Assertion assertion,
    IOperation actual,
    Pattern pattern,
    Func<IOperation, string?> substitute
)
{
    /// <summary>The columns that <c>Expect.That(, );</c> takes beside its arguments.</summary>
    private const int CallWidth = 16;

    private readonly SyntaxNode whole = assertion.Whole.Syntax;
    private readonly Names names = editor.NamesAt(assertion.Whole.Syntax);

    /// <summary>
    /// Makes the edit, given the new assertion, where that takes the place of only a part of a chain.
    /// </summary>
    public Action<string>? ReplacePart { get; init; }

    private bool HasRoomAbove =>
        whole.Parent
            is ExpressionStatementSyntax { Parent: BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax };

    public void Write()
    {
        if (pattern.Parts().Any(IsDoubleNegation))
            editor.Decline("the pattern would be harder to read than the comparison");

        var operands = pattern.Operands().Where(operand => substitute(operand) is null).ToList();

        // Expect.That evaluates actual first. What came before it goes into a local, or else the pattern leads.
        var early = operands.FindAll(MustStayBeforeActual);
        var locals = HasRoomAbove ? early.ToDictionary(operand => operand, _ => names.Local("expected")) : [];
        var patternFirst = early.Count > 0 && !HasRoomAbove;

        var printer = new PatternPrinter(editor, whole, operand =>
            locals.TryGetValue(operand, out var local) ? local : substitute(operand)
        );
        var value = printer.Operand(actual);
        var message = UserMessage.Of(assertion, editor, names);
        if (value == "null")
            editor.Decline("the checked value is a literal null");

        string[] above = [.. CommentsOutside(operands), .. locals.Select(local => Declaration(local.Value, local.Key))];
        if (above.Length > 0)
            editor.InsertBefore(whole, above);

        if (FailureRoutes.Of(assertion, editor.File) != FailureRoute.ToRunner || Awaits.IsOnlyOne(assertion))
            WriteThroughLibrary(ResultOfMatch(printer, value, patternFirst), message);
        else
            WriteExpect(printer, value, message, patternFirst);
    }

    private static bool IsDoubleNegation(Pattern pattern) =>
        pattern is NotPattern { Pattern: BothPatterns { Left: NotPattern } or BothPatterns { Right: NotPattern } };

    private void Replace(string newAssertion)
    {
        if (ReplacePart is null)
            editor.Replace(whole, newAssertion);
        else
            ReplacePart(newAssertion);
    }

    private bool MustStayBeforeActual(IOperation operand) =>
        operand.Syntax.SpanStart < actual.Syntax.SpanStart
        && !operand.IsUntouchedBy(actual)
        && !actual.IsUntouchedBy(operand);

    private string Declaration(string local, IOperation operand) =>
        $"var {local} = {new PatternPrinter(editor, whole).Operand(operand)};";

    private string[] CommentsOutside(List<IOperation> operands) =>
        Expectation.CommentsOutside(whole, operands.Append(actual).Append(assertion.Message).OfType<IOperation>());

    private void WriteExpect(PatternPrinter printer, string value, string? message, bool patternFirst)
    {
        var printed = printer.Print(pattern, value.Length + CallWidth);
        var namedMessage = message is null ? null : $"message: {message}";
        string?[] arguments = patternFirst
            ? [$"pattern: {printed}", $"actual: {value}", namedMessage]
            : [value, printed, message];
        Replace(Expectation.Call(editor, whole, names.Runtime("Expect") + ".That", arguments));
    }

    /// <summary>Has the library assert that the report is empty, so that the failure is still its own.</summary>
    private void WriteThroughLibrary(string result, string? message)
    {
        if (assertion.Library.SpellEmptyText(result + ".Message", message, names.Type) is { } text)
            Replace(text);
        else
            editor.Decline("the failure must stay the library's own");
    }

    private string ResultOfMatch(PatternPrinter printer, string value, bool patternFirst)
    {
        if (patternFirst)
        {
            var matcher = pattern.AsMatcher();
            var printed = printer.Print(matcher);
            return matcher is MatcherCall ? $"{printed}.Match({value})" : $"({printed}).Match({value})";
        }

        // Compare.All takes a plain value, and its rules, as IsEquivalentTo does.
        var arguments = pattern is MatcherCall { Name: "IsEquivalentTo", Suffix: "" } call ? call.Arguments : [pattern];
        var compare = names.Runtime("Compare");
        return $"{compare}.All({value}, {string.Join(", ", arguments.Select(argument => printer.Print(argument)))})";
    }
}
