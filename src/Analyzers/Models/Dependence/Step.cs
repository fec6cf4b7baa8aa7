using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>
/// One statement of a test or of its set-up, with all that is nested in it and the helpers that it calls. Whatever a
/// step uses may flow into whatever it can change.
/// </summary>
internal sealed class Step
{
    public Traits Traits { get; set; }

    /// <summary>The kinds of check in it that hold whatever the code does. They do not count among its traits.</summary>
    public SureCheck Sure { get; set; }

    /// <summary>The locals, parameters and members of the test's class that it names.</summary>
    public HashSet<ISymbol> Uses { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Those that it writes, or that hold an object which it could change or hand on.</summary>
    public HashSet<ISymbol> Changes { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Where it reads an automatic property of the code under test.</summary>
    public List<IMemberReferenceOperation> StoredReads { get; } = [];

    /// <summary>Where it sets such a property, or adds to the collection in one.</summary>
    public List<IMemberReferenceOperation> Fillings { get; } = [];

    /// <summary>Where it makes an object of the code under test.</summary>
    public List<IOperation> Creations { get; } = [];

    /// <summary>The fields on which it calls a method of an interface, as on a mock.</summary>
    public List<ISymbol> Called { get; } = [];

    /// <summary>The methods of the code under test that it calls.</summary>
    public List<IMethodSymbol> Calls { get; } = [];

    public bool Has(Traits any) => (Traits & any) != 0;
}
