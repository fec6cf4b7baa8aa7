using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>Writes new checks in the words of the library that a test uses already.</summary>
/// <param name="editor">The test's file.</param>
/// <param name="place">Where the new check will stand.</param>
internal sealed class CheckWriter(Editor editor, SyntaxNode place)
{
    private readonly Names names = editor.NamesAt(place);

    private Compilation Compilation => editor.Model.Compilation;

    /// <summary>The check that a diagnostic points at.</summary>
    public static Check? At(SyntaxNode node, Editor editor) =>
        editor.Model.GetOperation(node, editor.CancellationToken) is IInvocationOperation call
            ? CheckReader.Read(call)
            : null;

    /// <summary>Replaces a check with one that its subject is empty, or is not.</summary>
    public static void ReplaceWithEmptiness(Check check, bool isEmpty, Editor editor)
    {
        var whole = check.Whole.Syntax;
        if (check.IsChained || HasMessage(check) || whole.DescendantTrivia(whole.Span).Any(NewCode.IsComment))
            editor.Decline("the assertion says more than this, which would be lost");
        else
            editor.Replace(whole, new CheckWriter(editor, whole).Emptiness(check.Library, check.Subject!, isEmpty));
    }

    /// <summary>A check that a collection or a text is empty, or is not. No library means <c>Expect.That</c>.</summary>
    public string Emptiness(AssertionLibrary? library, IOperation subject, bool isEmpty)
    {
        if (library is null)
        {
            var not = isEmpty ? "" : "!";
            return $"{names.Runtime("Expect")}.That({subject.Syntax}, {not}{names.Matcher("IsEmpty")}())";
        }

        var text = NewCode.Tight(subject.Syntax);
        return Usable(library.Checks.SpellEmptiness(text, isEmpty, Compilation, names.Type), library);
    }

    /// <summary>A check that some code throws. Null if the library has none that fits.</summary>
    public string? Throws(AssertionLibrary library, ExpectedThrow expected) =>
        library.Checks.SpellThrows(expected, Compilation, names.Type) is { } check ? Usable(check, library) : null;

    public string? Fail(AssertionLibrary library, string message) =>
        library.Checks.SpellFail(NewCode.Literal(message), Compilation, names.Type);

    /// <summary>The check's library. The runtime has no word for exceptions, so another steps in.</summary>
    public AssertionLibrary? LibraryFor(Check check) =>
        check.Library
        ?? AssertionLibrary
            .ReferencedBy(Compilation)
            .OrderBy(library => library.Checks.ExtensionsIn(Compilation) is not null)
            .FirstOrDefault();

    public static bool IsAwaited(string check) => check.TrimStart('(').StartsWith("await ", StringComparison.Ordinal);

    private static bool HasMessage(Check check) =>
        check
            .Whole.DescendantsAndSelf()
            .OfType<IArgumentOperation>()
            .Where(argument => argument.ArgumentKind == ArgumentKind.Explicit)
            .Any(argument => argument.Parameter?.Name is { } name && AssertionLibrary.IsMessage(name))
        || Chain.Next(check.Call) is not null;

    private string Usable(string check, AssertionLibrary library)
    {
        if (library.Checks.ExtensionsIn(Compilation) is { } space && !names.Import(space))
            editor.Decline($"'{space}' cannot be imported here");

        if (IsAwaited(check))
            AsyncCode.AllowAwaitAt(place, editor);

        return check;
    }
}
