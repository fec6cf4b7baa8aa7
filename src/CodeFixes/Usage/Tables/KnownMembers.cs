using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage.Flows;

namespace AssertLint.CodeFixes.Usage.Tables;

/// <summary>The rows of every <see cref="MemberTable"/>: those here, and those beside the test libraries.</summary>
internal static class KnownMembers
{
    private static readonly SymbolDisplayFormat FullName = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.ExpandNullable
    );

    private static readonly ILookup<(string? Owner, string Member), MemberRow> ByName = Tables()
        .SelectMany(table => table.Rows)
        .ToLookup(row => ((string?)row.Owner, row.Member));

    public static IEnumerable<MemberRow> Rows => ByName.SelectMany(rows => rows);

    /// <summary>The row that is true of this use of a compiled member, if there is one.</summary>
    public static MemberRow? Find(ISymbol member, IOperation use)
    {
        var own = RowsOf(member.ContainingType, member.Name).FirstOrDefault(row => row.When?.Invoke(use) != false);

        // A row for a virtual method speaks for its overrides, which a call of it runs.
        return own is null && member is IMethodSymbol { OverriddenMethod: { } overridden }
            ? Find(overridden, use)
            : own;
    }

    public static IEnumerable<MemberRow> RowsOf(INamedTypeSymbol type, string member)
    {
        var name = type.OriginalDefinition.ToDisplayString(FullName);
        var owner = type.Arity == 0 ? name : $"{name}`{type.Arity}";
        return ByName[(owner, member)].Concat(ByName[(type.RootNamespace(), member)]);
    }

    /// <summary>Whether it belongs to a test library, a test runner or the matcher runtime.</summary>
    public static bool IsForTests(ISymbol? symbol)
    {
        if (symbol is null)
            return false;

        var isOfRuntime = symbol.ContainingAssembly?.Name == RuntimeReference.Namespace;
        if (isOfRuntime || AssertionLibrary.Of(symbol) is not null || MockLibrary.Of(symbol) is not null)
            return true;

        // A runner's assembly is known by the attribute that marks its tests.
        return symbol is INamedTypeSymbol type
            && !type.IsInSource()
            && type.ContainingNamespace?.GetTypeMembers().Any(AssertionLibrary.IsTestAttribute) == true;
    }

    /// <summary>
    /// Whether a type can implement the interface without a library taking that as a sign to call it.
    /// </summary>
    public static bool IsHarmlessInterface(INamedTypeSymbol compiled) =>
        compiled.ContainingNamespace?.ToDisplayString()
            is "System"
                or "System.Collections"
                or "System.Collections.Generic"
                or "System.Numerics"
        || IsForTests(compiled);

    /// <summary>Whether a collection expression fills the type by known code alone.</summary>
    public static bool IsPlainCollection(ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol named)
            return type is IArrayTypeSymbol;

        if (named.TypeKind == TypeKind.Interface || named.IsRefLikeType)
            return named.IsPlatformType();

        return named.Arity == 1 && RowsOf(named, "Add").Any();
    }

    private static IEnumerable<MemberTable> Tables() =>
        new[] { typeof(MemberTable).Assembly, typeof(KnownMembers).Assembly }
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.IsSubclassOf(typeof(MemberTable)))
            .Select(type => (MemberTable)Activator.CreateInstance(type));
}
