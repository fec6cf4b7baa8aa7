using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Expectations.Native;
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
    public static Assertion? At(SyntaxNode node, Editor editor) =>
        editor.Model.GetOperation(node, editor.CancellationToken) is IInvocationOperation call
            ? CheckReader.Read(call)
            : null;

    /// <summary>Replaces a check with one that its subject is empty, or is not.</summary>
    public static void ReplaceWithEmptiness(Assertion check, bool isEmpty, Editor editor)
    {
        var whole = check.Whole.Syntax;
        var saysMore = check.IsChained || HasMessage(check) || Chain.Next(check.Call) is not null;
        if (saysMore || whole.DescendantTrivia(whole.Span).Any(NewCode.IsComment))
            editor.Decline("the assertion says more than this, which would be lost");
        else
            editor.Replace(whole, new CheckWriter(editor, whole).Emptiness(check.Library, check.Actual, isEmpty));
    }

    /// <summary>A check that a collection or a text is empty, or is not.</summary>
    public string Emptiness(AssertionLibrary library, IOperation subject, bool isEmpty)
    {
        if (subject is IInvocationOperation query)
        {
            var wanted = new Assertion(library, AssertionKind.Empty, query, query) { Negated = !isEmpty };
            if (
                library.Preferred(wanted) is { Expected: not null } search
                && NativeAssertion.Spell(search, editor) is { } check
            )
                return check;
        }

        return Emptiness(library, subject.Syntax.ToString(), isEmpty);
    }

    public string Emptiness(AssertionLibrary library, string subject, bool isEmpty)
    {
        if (library is NoLibrary)
            return $"{names.Runtime("Expect")}.That({subject}, {(isEmpty ? "" : "!")}{names.Matcher("IsEmpty")}())";

        return Spell(library, AssertionKind.Empty, negated: !isEmpty, subject)
            ?? Spell(
                library,
                AssertionKind.True,
                negated: isEmpty,
                $"{names.Type("System.Linq.Enumerable")}.Any({subject})"
            )!;
    }

    /// <summary>
    /// A check that a condition is true, or false. Null if the library's own analyzer would warn of that, and the
    /// method that it asks for might judge otherwise.
    /// </summary>
    public string? Truth(AssertionLibrary library, IOperation condition, bool holds)
    {
        if (condition is not IInvocationOperation call || !library.WarnsOfAsserting(call))
            return Spell(library, AssertionKind.True, negated: !holds, condition.Syntax.ToString());

        var truth = ConditionReader.Unwrap(new Assertion(library, AssertionKind.True, call, call) { Negated = !holds });
        var wanted = NativeComparisons.OfHidden(truth) ?? NativeConditions.OfSearch(truth.Meaning);
        return wanted is null ? null : NativeAssertion.Spell(wanted, editor);
    }

    /// <summary>A check that some code throws. Null if the library has none that fits.</summary>
    public string? Throws(AssertionLibrary library, ExpectedThrow expected) =>
        Usable(
            library.TemplateOf(expected, Compilation),
            library,
            ("type", expected.Exception),
            ("code", expected.Lambda)
        );

    public string? Fail(AssertionLibrary library, string message) =>
        library.TemplateOf(AssertionKind.Fail, negated: false, Compilation, hasMessage: true) is { } template
            ? Template.Fill(template, names.Type, ("message", NewCode.Literal(message)))
            : null;

    /// <summary>
    /// The library in which to expect an exception: that of the check, or else another of the project's.
    /// </summary>
    public AssertionLibrary? LibraryFor(Assertion check) =>
        AssertionLibrary
            .ReferencedBy(Compilation)
            .Prepend(check.Library)
            .FirstOrDefault(library =>
                library.TemplateOf(AssertionKind.Throws, negated: false, project: null) is not null
            );

    public static bool IsAwaited(string check) => check.TrimStart('(').StartsWith("await ", StringComparison.Ordinal);

    /// <summary>Whether it has a message, also where no table lists the check.</summary>
    public static bool HasMessage(Assertion check) =>
        check
            .Whole.DescendantsAndSelf()
            .OfType<IArgumentOperation>()
            .Where(argument => argument.ArgumentKind == ArgumentKind.Explicit)
            .Any(argument => argument.Parameter?.Name is { } name && AssertionLibrary.IsMessage(name));

    private string? Spell(AssertionLibrary library, AssertionKind kind, bool negated, string actual) =>
        Usable(library.TemplateOf(kind, negated, Compilation), library, ("actual", actual));

    private string? Usable(string? template, AssertionLibrary library, params (string Hole, string? Code)[] values)
    {
        if (template is null)
            return null;

        var check = Template.Fill(template, names.Type, values);
        if (library.ExtensionsIn(Compilation) is { } space && !names.Import(space))
            editor.Decline($"'{space}' cannot be imported here");

        if (IsAwaited(check))
            AsyncCode.AllowAwaitAt(place, editor);

        return check;
    }
}
