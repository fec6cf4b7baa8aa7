using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>What attributes say of a method, whichever framework runs it.</summary>
internal static class TestMethods
{
    public static bool IsTest(ISymbol member) => AttributesOf(member).Any(AssertionLibrary.IsTestAttribute);

    /// <summary>Whether a test has an attribute that takes any exception of some type for its success.</summary>
    public static bool ExpectsException(ISymbol test) =>
        test.GetAttributes()
            .Any(attribute =>
                attribute.AttributeClass?.Lineage().Any(type => ThrowingNames.SpeaksOfThrowing(type.Name)) == true
                || attribute.NamedArguments.Any(argument => argument.Key == "ExpectedException")
            );

    /// <summary>Whether a method, class or assembly has an attribute that may act on the kind of a failure.</summary>
    public static bool WatchesFailures(ISymbol symbol) =>
        AttributesOf(symbol).Any(AssertionLibrary.IsWatchingAttribute);

    public static bool HasTimeLimit(ISymbol test) =>
        test.GetAttributes()
            .SelectMany(attribute =>
                attribute.NamedArguments.Select(option => option.Key).Append(attribute.AttributeClass?.Name ?? "")
            )
            .Any(name => Words.Of(name).HasPhrase("timeout", "max time"));

    private static IEnumerable<INamedTypeSymbol> AttributesOf(ISymbol symbol) =>
        symbol.GetAttributes().Select(attribute => attribute.AttributeClass).OfType<INamedTypeSymbol>();
}
