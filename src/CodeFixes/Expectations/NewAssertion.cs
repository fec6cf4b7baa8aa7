using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>Writes an assertion where there was none, in the words of the library that the code nearby uses.</summary>
internal static class NewAssertion
{
    /// <summary>Puts the assertion in the place of the dropped call and of its discard, or declines.</summary>
    public static void Replace(DroppedCall dropped, Func<AssertionLibrary, string?> spell, Editor editor)
    {
        if ((NearestLibrary(dropped, editor) ?? FrameworkOf(dropped, editor)) is not { } library)
        {
            editor.Decline("it is not clear which library the test asserts with");
            return;
        }

        if (spell(library) is { } check)
            Write(check, dropped, editor);
        else
            editor.Decline("the library has no assertion that says just this, and that its own analyzer accepts");
    }

    /// <summary>The same, with a check that is spelled already.</summary>
    public static void Write(string check, DroppedCall dropped, Editor editor)
    {
        var old = dropped.IsStatement ? dropped.Value.Syntax : dropped.Value.Parent!.Syntax;
        var comments = Expectation.TriviaInside(old).Where(trivia => NewCode.IsComment(trivia) || trivia.IsDirective);
        if (comments.Any(comment => !check.Contains(comment.ToString())))
            editor.Decline("a comment in it would be lost");

        if (check.StartsWith("await ", StringComparison.Ordinal))
            AsyncCode.AllowAwaitAt(old, editor);

        editor.Replace(old, check);
    }

    // A library that the file calls is one whose extension methods are in scope.
    private static AssertionLibrary? NearestLibrary(DroppedCall dropped, Editor editor)
    {
        SyntaxNode[] scopes = [dropped.Member, editor.File.Root];
        return scopes
            .SelectMany(scope => scope.DescendantNodes().OfType<InvocationExpressionSyntax>())
            .Select(call => editor.Model.GetOperation(call, editor.CancellationToken))
            .OfType<IInvocationOperation>()
            .Where(LibraryCalls.IsCheck)
            .Select(call => AssertionLibrary.Of(call.TargetMethod))
            .FirstOrDefault(library => library is not null);
    }

    // A project may take a framework's runner without its assertions.
    private static AssertionLibrary? FrameworkOf(DroppedCall dropped, Editor editor)
    {
        var attributes = editor.Model.GetDeclaredSymbol(dropped.Member)?.GetAttributes().ToList() ?? [];
        var referenced = editor.Model.Compilation.ReferencedAssemblyNames.Select(assembly => assembly.Name);
        return attributes
            .Select(attribute => attribute.AttributeClass)
            .OfType<INamedTypeSymbol>()
            .Select(AssertionLibrary.OfTestAttribute)
            .FirstOrDefault(library => library?.Assemblies.Intersect(referenced).Any() == true);
    }
}
