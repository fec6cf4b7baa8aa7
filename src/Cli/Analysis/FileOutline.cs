using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Cli.Analysis;

/// <summary>What a source file declares and names, as far as its syntax shows.</summary>
internal sealed partial class FileOutline
{
    // The compiler calls these for foreach, await, initializers, deconstruction, fixed and queries.
    private static readonly HashSet<string> CalledImplicitly =
    [
        .. "GetEnumerator GetAsyncEnumerator GetAwaiter Add Deconstruct GetPinnableReference Cast Select SelectMany".Split(),
        .. "Where Join GroupJoin GroupBy OrderBy OrderByDescending ThenBy ThenByDescending".Split(),
    ];

    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> OfTrees = [];

    private FileOutline(SyntaxTree tree)
    {
        Path = tree.FilePath;
        Text = tree.ToString();
        Words = [.. WordsIn(Text)];
        var declarations = tree.GetRoot()
            .DescendantNodes(node =>
                node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax
            );
        foreach (var node in declarations)
            Read(node);
    }

    public string Path { get; }

    public string Text { get; }

    /// <summary>Every word, in strings and comments too.</summary>
    public HashSet<string> Words { get; }

    /// <summary>The names by which other files reach this one.</summary>
    public HashSet<string> Declared { get; } = [];

    public HashSet<string> Methods { get; } = [];

    public HashSet<string> Namespaces { get; } = [];

    /// <summary>Each type that has a base list, with that list.</summary>
    public HashSet<string> Bases { get; } = [];

    /// <summary>Whether it can change the meaning of code that names nothing in it, as a global using does.</summary>
    public bool IsUsedWithoutName { get; private set; }

    public static FileOutline Of(SyntaxTree tree) => OfTrees.GetValue(tree, unread => new FileOutline(unread));

    public static IEnumerable<string> WordsIn(string text) => Word().Matches(text).Select(word => word.Value);

    private void Read(SyntaxNode node)
    {
        switch (node)
        {
            case UsingDirectiveSyntax { GlobalKeyword.RawKind: not 0 }:
            case AttributeListSyntax { Parent: CompilationUnitSyntax }:
            case ExtensionBlockDeclarationSyntax:
                IsUsedWithoutName = true;
                break;
            case BaseNamespaceDeclarationSyntax:
                Namespaces.Add(TypeName.Around(node));
                break;
            case GlobalStatementSyntax:
                Declared.Add("Program");
                break;
            case DelegateDeclarationSyntax type:
                Declared.Add(type.Identifier.ValueText);
                break;
            case BaseTypeDeclarationSyntax type:
                ReadType(type);
                break;
            case MethodDeclarationSyntax method:
                ReadMethod(method);
                break;
        }
    }

    private void ReadType(BaseTypeDeclarationSyntax type)
    {
        var name = type.Identifier.ValueText;
        Declared.Add(name);
        if (name.EndsWith(nameof(Attribute), StringComparison.Ordinal))
            Declared.Add(name[..^nameof(Attribute).Length]);
        if (type.BaseList is not null)
            Bases.Add($"{name}{type.BaseList}");

        // A project may bring types that the compiler needs, such as IsExternalInit.
        IsUsedWithoutName |= TypeName.Around(type).StartsWith("System.", StringComparison.Ordinal);
    }

    private void ReadMethod(MethodDeclarationSyntax method)
    {
        var name = method.Identifier.ValueText;
        Methods.Add(name);
        if (method.ParameterList.Parameters is not [var first, ..] || !first.Modifiers.Any(SyntaxKind.ThisKeyword))
            return;

        Declared.Add(name);
        IsUsedWithoutName |= CalledImplicitly.Contains(name);
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
