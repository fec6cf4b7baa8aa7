using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>The signs that an Equals was not written for tests.</summary>
internal static class SignsOfProductionUse
{
    /// <summary>Whether a generator wrote it, or no test can name its type.</summary>
    public static bool IsOutOfReach(EqualityMethods methods, Bodies bodies)
    {
        var isHidden = methods.Subject.DeclaredAccessibility == Accessibility.Private;
        if (isHidden && !AssertionLibrary.IsAnyReferencedBy(bodies.Compilation))
            return true;

        return methods.Primary.Locations[0].SourceTree is { } file && GeneratedFiles.SaysSo(file, bodies.Cancellation);
    }

    /// <inheritdoc cref="EqualityOutline.IsDesignedValue"/>
    public static bool IsDesignedValue(EqualityOutline equality, Compilation compilation)
    {
        // The compiler makes every record IEquatable, and gives it a constructor.
        var type = equality.Type;
        if (type.IsRecord || !HashesState(equality) || AssertionLibrary.IsAnyReferencedBy(compilation))
            return false;

        return type.IsEquatableTo(type, compilation) || type.TakesValues() || HasChosenKey(equality);
    }

    // To serialize or reflect is the short way to compare everything, and no design.
    private static bool HashesState(EqualityOutline equality) =>
        equality is { Basis: EqualityBasis.None, Hash: { MayReadMore: true } or { Mentions: [_, ..] } };

    /// <summary>Whether Equals and the hash agree on several members, and both leave several others out.</summary>
    private static bool HasChosenKey(EqualityOutline equality)
    {
        var hashed = new HashSet<ISymbol>(
            equality.Hash!.Mentions.Select(use => use.Member),
            SymbolEqualityComparer.Default
        );
        var leftOut = equality.Unread.Where(Dtos.IsWorthComparing).ToList();
        return hashed.Count > 1 && leftOut.Count > 1 && !hashed.Overlaps(leftOut);
    }
}
