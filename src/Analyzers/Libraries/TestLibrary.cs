namespace AssertLint.Analyzers.Libraries;

/// <summary>A library that tests call: an <see cref="AssertionLibrary"/> or a <see cref="MockLibrary"/>.</summary>
internal abstract class TestLibrary
{
    /// <summary>The library is known by its assemblies' names, so a user's look-alike is never taken for it.</summary>
    public abstract string[] Assemblies { get; }

    /// <summary>The library of either sort that declares a method, property or type.</summary>
    public static TestLibrary? Declaring(ISymbol symbol)
    {
        var assembly = symbol.ContainingAssembly?.Name;
        return (TestLibrary?)LibraryIndex<AssertionLibrary>.Find(assembly) ?? LibraryIndex<MockLibrary>.Find(assembly);
    }

    public bool Declares(ISymbol? symbol) => Assemblies.Contains(symbol?.ContainingAssembly?.Name);

    /// <summary>Whether the method only begins a check, which does nothing unless its chain goes on.</summary>
    public virtual bool OnlyBegins(IMethodSymbol method) => false;
}

/// <summary>Spells a type, given by its metadata name, as the file that is being fixed must write it.</summary>
internal delegate string TypeSpeller(string metadataName);
