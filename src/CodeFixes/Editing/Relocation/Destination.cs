using System.Globalization;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FindSymbols;

namespace AssertLint.CodeFixes.Editing.Relocation;

/// <summary>The place that receives carried code: what it can see, how it spells, and which C# it speaks.</summary>
internal sealed class Destination(Editor editor, SyntaxNode place)
{
    public Names Names { get; } = editor.NamesAt(place);

    private Compilation Compilation => editor.Model.Compilation;

    /// <summary>Whether code here can name the symbol, and read it if it is a property.</summary>
    public bool Sees(ISymbol symbol)
    {
        for (var current = symbol; current is not (null or INamespaceSymbol); current = current.ContainingSymbol)
        {
            if (!IsOpenToThisProject(current))
                return false;
        }

        return true;
    }

    /// <summary>A type of any project, as code here writes it.</summary>
    public string Spell(ITypeSymbol type) => Names.Type(AsSeenHere(type));

    /// <summary>The same without a <c>?</c>, for a name whose <c>?</c> is a token of its own.</summary>
    public string SpellBare(ITypeSymbol type) =>
        Names.Type(AsSeenHere(type).WithNullableAnnotation(NullableAnnotation.None));

    /// <summary>A static method of <c>object</c>, by its bare name unless a class here has a namesake.</summary>
    public string MethodOfObject(string name)
    {
        var hasNamesake = place
            .AncestorsAndSelf()
            .OfType<TypeDeclarationSyntax>()
            .SelectMany(around => editor.Model.GetDeclaredSymbol(around)!.Lineage())
            .Any(type => type.SpecialType != SpecialType.System_Object && type.GetMembers(name).Any());
        return hasNamesake ? $"object.{name}" : name;
    }

    /// <summary>Declines the plan, and gives a placeholder so that the caller can go on.</summary>
    public string Refuse(string reason)
    {
        editor.Decline(reason);
        return "_";
    }

    /// <summary>A function in the nullable context that its body was written for, where it gains no warning.</summary>
    public List<string> InOwnContext(List<string> function, SyntaxNode body, SourceFile source)
    {
        var hadAnnotations = source.Model.GetNullableContext(body.SpanStart).AnnotationsEnabled();
        var hasAnnotations = editor.Model.GetNullableContext(place.SpanStart).AnnotationsEnabled();
        var comesFromNewerCSharp =
            ((CSharpParseOptions)body.SyntaxTree.Options).LanguageVersion > editor.File.LanguageVersion;
        if (comesFromNewerCSharp && (hadAnnotations || UsesMissingFeature(function)))
            Refuse("the comparison is written in a newer C# than the tests");

        function = WithoutWarningsOf(body, source, function);
        if (hadAnnotations == hasAnnotations)
            return function;

        return
        [
            hadAnnotations ? "#nullable enable annotations" : "#nullable disable",
            .. function,
            "#nullable restore",
        ];
    }

    /// <summary>The warnings that the code had at home would be new here, where they may count as errors.</summary>
    private List<string> WithoutWarningsOf(SyntaxNode body, SourceFile source, List<string> function)
    {
        var ids = source
            .Model.GetDiagnostics(body.Span, editor.CancellationToken)
            .Where(problem => problem.DefaultSeverity == DiagnosticSeverity.Warning)
            .Select(warning => warning.Id)
            .Distinct()
            .OrderBy(id => id, StringComparer.Ordinal);
        var list = string.Join(", ", ids);
        if (list.Length == 0)
            return function;

        return
        [
            $"#pragma warning disable {list} // The code had these where it came from.",
            .. function,
            $"#pragma warning restore {list}",
        ];
    }

    private bool IsOpenToThisProject(ISymbol symbol)
    {
        var reader = (symbol as IPropertySymbol)?.GetMethod ?? symbol;
        return reader.DeclaredAccessibility switch
        {
            Accessibility.Public => true,
            Accessibility.Internal or Accessibility.ProtectedOrInternal => SeesInternalsAround(symbol),
            _ => false,
        };
    }

    private bool SeesInternalsAround(ISymbol symbol) =>
        symbol.IsIn(Compilation) || symbol.ContainingAssembly?.GivesAccessTo(Compilation.Assembly) == true;

    // Each project has symbols of its own for the same type. The search for one drops each "?", so it is put back.
    private ITypeSymbol AsSeenHere(ITypeSymbol type)
    {
        var here = type switch
        {
            ITypeParameterSymbol => type,
            IArrayTypeSymbol array => ArrayOf(AsSeenHere(array.ElementType), array.Rank),
            INamedTypeSymbol { Arity: > 0, IsDefinition: false, IsTupleType: false, ContainingType: null } generic =>
                Constructed(generic),
            _ => Similar(type),
        };
        return here.WithNullableAnnotation(type.NullableAnnotation);
    }

    private IArrayTypeSymbol ArrayOf(ITypeSymbol element, int rank) =>
        Compilation.CreateArrayTypeSymbol(element, rank, element.NullableAnnotation);

    private INamedTypeSymbol Constructed(INamedTypeSymbol generic)
    {
        var arguments = generic.TypeArguments.Select(AsSeenHere).ToImmutableArray();
        return Similar(generic.OriginalDefinition).Construct(arguments, generic.TypeArgumentNullableAnnotations);
    }

    private T Similar<T>(T type)
        where T : class, ITypeSymbol =>
        SymbolFinder.FindSimilarSymbols(type, Compilation, editor.CancellationToken).FirstOrDefault() ?? type;

    // The compiler has an error of its own for each version of C#, and all of them use these words.
    private bool UsesMissingFeature(List<string> function)
    {
        var code = $"class C {{ {string.Join("\n", function)} }}";
        var tree = CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(editor.File.LanguageVersion));
        return CSharpCompilation
            .Create(assemblyName: null, [tree], Compilation.References)
            .GetDiagnostics(editor.CancellationToken)
            .Any(problem => problem.GetMessage(CultureInfo.InvariantCulture).Contains("language version"));
    }
}
