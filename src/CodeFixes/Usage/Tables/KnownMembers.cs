using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;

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

    private static IEnumerable<MemberTable> Tables() =>
        new[] { typeof(MemberTable).Assembly, typeof(KnownMembers).Assembly }
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.IsSubclassOf(typeof(MemberTable)))
            .Select(type => (MemberTable)Activator.CreateInstance(type));
}
