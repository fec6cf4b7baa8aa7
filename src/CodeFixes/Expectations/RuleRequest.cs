using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>What one set of rules is for.</summary>
/// <param name="Type">The compared type.</param>
/// <param name="Asks">Whose Equals the library calls, which matters where a wildcard is one-sided.</param>
/// <param name="IsLike">Whether the rules go with <c>IsLike</c>, which skips every null in expected by itself.</param>
/// <param name="Ignored">Further members of the type to leave out, with commas between them.</param>
internal sealed record RuleRequest(ITypeSymbol Type, EqualitySemantics Asks, bool IsLike = false, string Ignored = "")
{
    /// <summary>
    /// Whether a null or default in actual goes on matching anything. It must where fewer matches can make a test pass,
    /// as in a check that two values differ.
    /// </summary>
    public bool KeepsWildcards { get; init; }

    /// <summary>
    /// Whether the library takes an object of the compared type for equal to itself, without asking Equals.
    /// </summary>
    public bool SameIsEqual { get; init; }

    public string Key => $"{Type.ToDisplayString()}|{Asks}|{IsLike}|{Ignored}|{KeepsWildcards}|{SameIsEqual}";

    /// <summary>The further members to leave out of a type. The types inside the compared one have none.</summary>
    public string[] IgnoredIn(ITypeSymbol type)
    {
        var isComparedType = SymbolEqualityComparer.Default.Equals(type, Type.WithoutNullable());
        return isComparedType ? Ignored.Split([','], StringSplitOptions.RemoveEmptyEntries) : [];
    }
}
