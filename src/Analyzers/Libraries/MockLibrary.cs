using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>The table of a mock library: how a test describes a call, and how arguments are compared.</summary>
internal abstract class MockLibrary : TestLibrary
{
    /// <summary>How a plain argument of a described call is held against the argument of a real one.</summary>
    public abstract EqualitySemantics Semantics { get; }

    /// <summary>The runtime's class that makes a pattern an argument for this library.</summary>
    public abstract string ArgumentClass { get; }

    /// <summary>The names of the generic types and methods that make a mock of their type argument.</summary>
    public abstract string[] Makers { get; }

    /// <summary>
    /// Whether a description is a real call, whose matchers wait in a queue until the arguments that hold a default
    /// take them.
    /// </summary>
    public virtual bool QueuesMatchers => false;

    /// <summary>
    /// Whether a call that was not set up gives a further mock, and the same one for equal arguments.
    /// </summary>
    public virtual bool RemembersResults => false;

    /// <summary>Whether an argument's expression may be evaluated again for each real call.</summary>
    public virtual bool EvaluatesAgain => false;

    /// <summary>The names by which a project can change, for all its tests, how arguments are compared.</summary>
    public virtual string[] Settings => [];

    /// <summary>The library that declares a method, property or type.</summary>
    public static MockLibrary? Of(ISymbol? symbol) => LibraryIndex<MockLibrary>.Find(symbol?.ContainingAssembly?.Name);

    public static bool IsAnyReferencedBy(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblies.Any(assembly =>
            LibraryIndex<MockLibrary>.Find(assembly.Name) is not null
        );

    /// <summary>Whether the version that a project references compares collections by their items.</summary>
    public virtual bool ComparesItemsIn(Compilation compilation) => Semantics.Has(EqualitySemantics.CollectionsByItems);

    /// <summary>Whether <see cref="ArgumentClass"/> works with the version that a project references.</summary>
    public virtual bool TakesPatternsIn(Compilation compilation) => true;

    /// <summary>Whether a check of calls would also pass if more calls matched.</summary>
    public abstract bool HasNoUpperLimit(IInvocationOperation describer);

    /// <summary>Whether a description given to this method replaces an earlier one with equal arguments.</summary>
    public virtual bool Overrides(IMethodSymbol method) => false;

    /// <summary>Whether a lambda given to this method of the library describes calls, and makes none.</summary>
    public abstract bool TakesDescription(IMethodSymbol method);

    /// <summary>Whether this member of the library turns the next link of its chain into a description.</summary>
    public virtual bool DescribesNextLink(ISymbol member) => false;

    /// <summary>Whether this member of the library turns the link before it into a description.</summary>
    public virtual bool DescribesPreviousLink(ISymbol member) => false;

    /// <summary>Whether this method of the library takes values that it compares with a real call's.</summary>
    public virtual bool ComparesOwnArguments(IMethodSymbol method) => false;

    /// <summary>Whether this member of the library gives a matcher, which stands for an argument.</summary>
    public virtual bool GivesMatcher(ISymbol member) => true;

    /// <summary>What the test wants of the call that it describes through this call of the library's.</summary>
    public abstract MockPurpose PurposeOf(IInvocationOperation describer);

    /// <summary>Whether a later link of the describer's chain sets the described arguments aside.</summary>
    public virtual bool SetsArgumentsAside(IInvocationOperation describer) => false;

    /// <summary>Null where the library does not verify setups.</summary>
    public virtual SetupVerification? Verification => null;

    /// <summary>The link that gives all the calls that a mock has had, with its dot.</summary>
    public virtual string? CallLog => null;

    /// <summary>A verification that was only begun, finished in the obvious way. Null if no way is obvious.</summary>
    public virtual string? SpellFinished(IInvocationOperation beginning) => null;

    /// <summary>The lambda of a matcher that accepts just what the lambda does. Null for any other call.</summary>
    public abstract IOperation? PredicateOf(IInvocationOperation matcher);

    /// <summary>An argument of the given type that accepts every value.</summary>
    public abstract string SpellAny(string type, TypeSpeller spell);

    /// <summary>An argument of the given type that accepts what a lambda accepts.</summary>
    public abstract string SpellPredicate(string type, string lambda, TypeSpeller spell);
}
