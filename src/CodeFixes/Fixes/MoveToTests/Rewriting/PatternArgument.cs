using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Patterns;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Puts a matcher in the place of a mock's argument.</summary>
internal static class PatternArgument
{
    /// <param name="mock">The argument.</param>
    /// <param name="type">The type of the values that the matcher takes.</param>
    /// <param name="matcherOf">Makes the matcher, given the argument's value.</param>
    /// <param name="editor">The argument's file.</param>
    public static void Write(MockArgument mock, ITypeSymbol type, Func<Pattern, MatcherCall> matcherOf, Editor editor)
    {
        var place = mock.Argument.Syntax;
        var library = mock.Library;
        var names = editor.NamesAt(place);
        var printer = new PatternPrinter(editor, place);
        var value = mock.Argument.Value.AsCompared();
        var staysLazy = MatcherPlacement.IsEvaluatedAtEachCall(mock);
        if (!staysLazy && library.TakesPatternsIn(editor.Model.Compilation))
        {
            var pattern = printer.Print(matcherOf(new OperandPattern(value)));
            Replace(mock, $"{names.Runtime(library.ArgumentClass)}.Is<{names.Type(type)}>({pattern})", editor);
            return;
        }

        var expected = staysLazy ? printer.Operand(value) : AsFixedVariable(value, printer, editor);
        var matcher = printer.Print(matcherOf(new CodePattern(expected)));
        var actual = names.Parameter("argument");
        var predicate = $"{actual} => {matcher}.Matches({actual})";
        Replace(mock, library.SpellPredicate(names.Type(type), predicate, names.Type), editor);
    }

    /// <summary>Replaces the argument. If the line grows too long, each argument of the call gets a line.</summary>
    public static void Replace(MockArgument mock, string text, Editor editor)
    {
        var old = mock.Argument.Value.AsCompared().AsWritten().Syntax;
        var layout = editor.Layout;
        var line = layout.LineAt(old.SpanStart);
        var list = old.FirstAncestorOrSelf<ArgumentListSyntax>()!;
        editor.Replace(old, text);

        // The other objects in the call are likely to grow as much.
        var objects = mock.Call.PlainArguments.Count(other => !other.Parameter!.Type.IsPlainValue());
        var newLength = line.Span.Length + (Math.Max(objects, 1) * (text.Length - old.Span.Length));
        var hasComments = Expectation.TriviaInside(list).Any(NewCode.IsComment);
        if (newLength <= Layout.Width || !line.Span.Contains(list.Span) || hasComments)
            return;

        var lineBreak = layout.NewLine + layout.IndentAt(old.SpanStart) + layout.Indent;
        foreach (var argument in list.Arguments)
        {
            var before = argument.GetFirstToken().GetPreviousToken();
            editor.Replace(TextSpan.FromBounds(before.Span.End, argument.SpanStart), lineBreak);
        }
    }

    /// <summary>A variable that keeps the value, as a predicate is evaluated anew for each call.</summary>
    private static string AsFixedVariable(IOperation value, PatternPrinter printer, Editor editor)
    {
        if (value.IsNeverReassigned())
            return printer.Operand(value);

        var statement = value
            .Ancestors()
            .FirstOrDefault(outer => outer.Syntax is StatementSyntax || outer.IsFunction());
        if (statement is not IExpressionStatementOperation { Syntax.Parent: BlockSyntax } || !CanGoFirst(value))
        {
            editor.Decline("this version of the library takes only a predicate, which needs the value in a variable");
            return "_";
        }

        var local = editor.NamesAt(value.Syntax).Local("expected");
        editor.InsertBefore(statement.Syntax, $"var {local} = {printer.Operand(value)};");
        return local;
    }

    private static bool CanGoFirst(IOperation value)
    {
        var call = value.Ancestors().OfType<IInvocationOperation>().First();
        var earlier = call.Arguments.Where(other => other.Syntax.Span.End <= value.Syntax.SpanStart);
        return earlier.All(other => MockReader.IsMatcher(other.Value.AsWritten()) || !other.Value.HasEffects());
    }
}
