using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>Replaces an assertion with another of its own library, which takes no package.</summary>
internal static class NativeAssertion
{
    /// <summary>
    /// False, with nothing edited, if the style asks for matchers or the library cannot say the check.
    /// </summary>
    public static bool TryWrite(Assertion? wanted, Editor editor)
    {
        var file = editor.File;
        if (
            wanted is null
            || file.Document.Project.StyleOf(file.Model.SyntaxTree) is not (FixStyle.Auto or FixStyle.Native)
        )
            return false;

        // A library's own analyzer takes a constant there for swapped arguments.
        var actual = wanted.Actual.AsWritten();
        if (actual.ConstantValue.HasValue || Obstacles.Of(wanted with { Actual = actual }, actual, file) is not null)
            return false;

        var library = wanted.Library;
        return library.VersionIn(wanted.Compilation) >= library.OldestExact && TryReplace(wanted, editor);
    }

    /// <summary>The same in any style and version, for a call that checks nothing as it is.</summary>
    public static bool TryReplace(Assertion wanted, Editor editor)
    {
        if (DraftOf(wanted, editor.File) is not { } draft)
            return false;

        Write(draft, editor);
        return true;
    }

    /// <summary>
    /// The assertion in its library's words. Null if no row says exactly that, as the compiler binds it.
    /// </summary>
    public static string? Spell(Assertion wanted, Editor editor) =>
        DraftOf(wanted, editor.File)?.Write(editor, editor.NamesAt(wanted.Whole.Syntax).Type).Code;

    private static NativeDraft? DraftOf(Assertion wanted, SourceFile file)
    {
        var written = wanted with { Actual = wanted.Actual.AsWritten(), Expected = wanted.Expected?.AsWritten() };
        if (wanted.Library.Preferred(written) is not { } preferred)
            return null;

        return wanted
            .Library.ExactTemplatesOf(preferred)
            .SelectMany(template =>
                new NativeDraft[] { new(preferred, template, false), new(preferred, template, true) }
            )
            .FirstOrDefault(draft => CanBeWritten(draft, file) && NativeBinding.MeansTheCheck(draft, file));
    }

    private static bool CanBeWritten(NativeDraft draft, SourceFile file)
    {
        var trial = Plan.Scratch(file);
        Write(draft, trial);
        return trial.Plan.Reason is null;
    }

    private static void Write(NativeDraft draft, Editor editor)
    {
        var whole = draft.Wanted.Whole.Syntax;
        var (code, fillings) = draft.Write(editor, editor.NamesAt(whole).Type);
        var comments = Expectation.CommentsOutside(whole, fillings.Select(filling => filling.Value));
        if (comments.Length > 0)
            editor.InsertBefore(whole, comments);

        editor.Replace(whole, code);
    }
}
