using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Editing;

/// <summary>
/// Spells names for new code at one place: short, with a <c>using</c> if need be, and qualified where they would clash.
/// </summary>
internal sealed class Names(Editor editor, SyntaxNode place)
{
    private static readonly SymbolDisplayFormat Annotated = SymbolDisplayFormat.MinimallyQualifiedFormat;
    private static readonly SymbolDisplayFormat Plain = Annotated.RemoveMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
    );

    // At the start of a type declaration its members are not yet in scope.
    private readonly int position =
        place is TypeDeclarationSyntax type && type.OpenBraceToken != default
            ? type.OpenBraceToken.Span.End
            : place.SpanStart;

    /// <summary>The static <c>Equals</c> of <c>object</c>, qualified where another one could be taken.</summary>
    public string ObjectEquals
    {
        get
        {
            var isTopLevelCode = place.FirstAncestorOrSelf<GlobalStatementSyntax>() is not null;
            var hasRival = InScope(nameof(Equals)).Any(RivalsObjectEquals);
            return isTopLevelCode || hasRival ? "object.Equals" : nameof(Equals);
        }
    }

    private SemanticModel Model => editor.Model;

    /// <summary>A type of the runtime: <c>Expect</c>, <c>Compare</c>, <c>MatchRules</c>.</summary>
    public string Runtime(string type)
    {
        editor.UsesRuntime = true;
        return Type($"{RuntimeReference.Namespace}.{type}");
    }

    /// <summary>A method of <c>AssertLint.Matchers</c>, without its arguments.</summary>
    public string Matcher(string method)
    {
        editor.UsesRuntime = true;
        var matchers = Model.Compilation.GetTypeByMetadataName(RuntimeReference.Matchers);
        var import = new Import(RuntimeReference.Matchers, IsStatic: true);
        if (matchers is not null && TryShorten(method, matchers, import, InScope(method)))
            return method;

        return $"{Runtime("Matchers")}.{method}";
    }

    /// <summary>
    /// A type by its metadata name, without type arguments: <c>System.Math</c>, <c>System.Nullable`1</c>.
    /// </summary>
    public string Type(string metadataName)
    {
        if (Model.Compilation.GetTypeByMetadataName(metadataName) is { } type && TryShorten(type))
            return type.Name;

        var fullName = metadataName.Split('`')[0];
        var firstWord = fullName.Split('.')[0];
        var isHidden = !InScope(firstWord).All(IsTopLevelNamespace);
        return isHidden ? "global::" + fullName : fullName;
    }

    public string Type(ITypeSymbol type)
    {
        var allowsAnnotations = Model.GetNullableContext(position).AnnotationsEnabled();
        if (type is INamedTypeSymbol named && NeedsOnlyImport(named) && TryShorten(named))
        {
            var isAnnotated = allowsAnnotations && type.NullableAnnotation == NullableAnnotation.Annotated;
            return isAnnotated ? named.Name + "?" : named.Name;
        }

        return type.ToMinimalDisplayString(Model, position, allowsAnnotations ? Annotated : Plain);
    }

    /// <summary>
    /// Brings a namespace into scope, for its extension methods. False if that would make a name in the file ambiguous.
    /// </summary>
    public bool Import(string space)
    {
        if (FindNamespace(space) is not { } symbol)
            return false;

        return IsImported(space) || TryAdd(new Import(space), symbol);
    }

    /// <summary>A name for a new local, which no other fix of the batch is given in this member.</summary>
    public string Local(string wanted)
    {
        var member = place.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        var declaration = member is null or GlobalStatementSyntax ? (SyntaxNode)editor.File.Root : member;
        return Reserve(declaration, wanted, isFree: _ => true);
    }

    /// <summary>A name for a new field or type, which hides nothing that is in scope here.</summary>
    public string Member(string wanted)
    {
        var declaration = place.FirstAncestorOrSelf<TypeDeclarationSyntax>() ?? (SyntaxNode)editor.File.Root;
        return Reserve(declaration, wanted, isFree: name => InScope(name).IsEmpty);
    }

    /// <summary>A name for a new type, which no type of the project or of the batch has.</summary>
    public string TopLevelType(string wanted)
    {
        var newTypes = editor.File.Sources.NewTypes;
        var free = Numbered(wanted).First(name => !IsTaken(name));
        newTypes.Add(free);
        return free;

        bool IsTaken(string name) =>
            Model.Compilation.ContainsSymbolsWithName(name) || !InScope(name).IsEmpty || newTypes.Contains(name);
    }

    /// <summary>A name for a lambda's parameter, which hides no local.</summary>
    public string Parameter(string wanted) => Numbered(wanted).First(name => !InScope(name).Any(IsVariable));

    private static IEnumerable<string> Numbered(string name)
    {
        yield return name;
        for (var number = 2; ; number++)
            yield return name + number;
    }

    private static bool IsVariable(ISymbol symbol) =>
        symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol;

    private static bool IsTopLevelNamespace(ISymbol symbol) =>
        symbol is INamespaceSymbol { ContainingNamespace.IsGlobalNamespace: true };

    private static bool RivalsObjectEquals(ISymbol named)
    {
        var takesOneValue = named is IMethodSymbol { Parameters.Length: 1 };
        return !takesOneValue && named.ContainingType?.SpecialType != SpecialType.System_Object;
    }

    private ImmutableArray<ISymbol> InScope(string name) => Model.LookupSymbols(position, name: name);

    private string Reserve(SyntaxNode declaration, string wanted, Func<string, bool> isFree) =>
        editor.Plan.IsScratch ? wanted : editor.File.Scope.Reserve(declaration, wanted, isFree);

    /// <summary>Whether the type is spelled as one word, which so far means nothing here.</summary>
    private bool NeedsOnlyImport(INamedTypeSymbol type) =>
        type is { IsGenericType: false, ContainingType: null, IsAnonymousType: false }
        && type.SpecialType is SpecialType.None or SpecialType.System_DateTime
        && InScope(type.Name).IsEmpty;

    private bool TryShorten(INamedTypeSymbol type)
    {
        var space = type.ContainingNamespace;
        var namesakes = InScope(type.Name)
            .RemoveAll(other => other is INamedTypeSymbol { Arity: var arity } && arity != type.Arity);
        return TryShorten(type.Name, space, new Import(space.ToDisplayString()), namesakes);
    }

    /// <summary>Whether the bare name means the container's member, once the import is added if it is needed.</summary>
    private bool TryShorten(
        string name,
        INamespaceOrTypeSymbol container,
        Import import,
        ImmutableArray<ISymbol> namesakes
    )
    {
        if (namesakes.IsEmpty)
            return TryAdd(import, container);

        return namesakes.All(symbol =>
            symbol.Name == name && SymbolEqualityComparer.Default.Equals(symbol.ContainingSymbol, container)
        );
    }

    private bool TryAdd(Import import, INamespaceOrTypeSymbol imported)
    {
        // The line also brings in what other assemblies have in this namespace.
        if (imported is INamespaceSymbol space)
            imported = Model.Compilation.GetCompilationNamespace(space) ?? space;

        if (!editor.File.ImportClashes.IsHarmless(import, imported))
            return false;

        editor.Add(import);
        return true;
    }

    private INamespaceSymbol? FindNamespace(string dottedName)
    {
        var space = Model.Compilation.GlobalNamespace;
        foreach (var word in dottedName.Split('.'))
            space = space?.GetMembers(word).OfType<INamespaceSymbol>().FirstOrDefault();

        return space;
    }

    private bool IsImported(string space) =>
        Model
            .GetImportScopes(position, editor.CancellationToken)
            .SelectMany(scope => scope.Imports)
            .Any(import => import.NamespaceOrType.ToDisplayString() == space);
}
