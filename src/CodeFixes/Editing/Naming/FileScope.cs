using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.CodeFixes.Editing.Naming;

/// <summary>The names that a file's declarations use, and those that a batch of fixes has given out in them.</summary>
internal sealed class FileScope
{
    private readonly Dictionary<SyntaxNode, HashSet<string>> taken = [];

    // Counting on from the last number keeps a method with thousands of fixes from trying every number each time.
    private readonly Dictionary<(SyntaxNode Declaration, string Wanted), int> lastNumbers = [];

    /// <summary>A name that nothing in the declaration uses.</summary>
    public static string Unused(SyntaxNode declaration, string wanted)
    {
        var name = wanted;
        while (declaration.DescendantTokens().Any(token => token.ValueText == name))
            name += "_";

        return name;
    }

    /// <summary>A name that nothing in the declaration uses, and that is not given out for it again.</summary>
    public string Reserve(SyntaxNode declaration, string wanted, Func<string, bool> isFree)
    {
        var names = TakenIn(declaration);
        var number = lastNumbers.TryGetValue((declaration, wanted), out var last) ? last : 1;
        var name = wanted;
        while (NewCode.IsKeyword(name) || !isFree(name) || names.Contains(name))
        {
            number++;
            name = wanted + number;
        }

        names.Add(name);
        lastNumbers[(declaration, wanted)] = number;
        return name;
    }

    /// <summary>The text of every identifier in the code.</summary>
    public static HashSet<string> IdentifiersIn(SyntaxNode code) =>
        [
            .. code.DescendantTokens()
                .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token => token.ValueText),
        ];

    private HashSet<string> TakenIn(SyntaxNode declaration)
    {
        if (!taken.ContainsKey(declaration))
            taken[declaration] = IdentifiersIn(declaration);

        return taken[declaration];
    }
}
