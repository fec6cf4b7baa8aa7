using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Usage.Flows;

namespace AssertLint.CodeFixes.Usage;

/// <summary>Code that compares or hashes a value, or hands it to code that may. Each operand has its own.</summary>
/// <param name="Syntax">The code.</param>
/// <param name="Owner">The member or type that it stands in.</param>
/// <param name="What">What it is, in words that can stand before "needs it".</param>
internal sealed record EqualityUse(SyntaxNode Syntax, ISymbol Owner, string What)
{
    public Depth Depth { get; init; }

    public Certainty Certainty { get; init; } = Certainty.Compares;

    /// <summary>Set if the value is lost here: the library or the construct, by a name that a user knows.</summary>
    public string? LostTo { get; init; }

    /// <summary>
    /// How many of its operands must be of unknown origin for it to compare values of any type. An operand that can
    /// be traced holds its own types, and no other value equals those. Null if only traced values count.
    /// </summary>
    public int? Sides { get; init; } = 1;

    public AffectedTypes Affects { get; init; }

    /// <summary>Set if it is an assertion, which a fix may be able to rewrite.</summary>
    public Assertion? Assertion { get; init; }

    /// <summary>Set if it is the argument of a mocked call, which a fix may be able to rewrite.</summary>
    public MockArgument? Mock { get; init; }

    /// <summary>Whether the value is what a test gets, and not what it expects.</summary>
    public bool IsOfActual { get; init; }

    /// <summary>Whether it names a hand-written Equals or operator, as a call or a subclass does.</summary>
    public bool IsDirect { get; init; }

    /// <summary>The method that it calls on the spot, if it names an Equals, a hash or an operator.</summary>
    public ISymbol? Callee { get; init; }

    /// <summary>Whether it is an <c>==</c> or <c>!=</c> with null on one side.</summary>
    public bool IsNullTest { get; init; }

    /// <summary>Whether it is a rule of the matcher runtime that leaves a type to its Equals.</summary>
    public bool IsOfRules { get; init; }

    public bool IsInTest => Assertion is not null || Mock is not null;

    /// <summary>Whether it stands in a type's own Equals, hash or operator.</summary>
    public bool IsInEquality =>
        Owner
            is IMethodSymbol { Name: nameof(Equals), Parameters.Length: 1 }
                or IMethodSymbol { Name: nameof(GetHashCode), Parameters.IsEmpty: true }
                or IMethodSymbol
                {
                    Name: WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.InequalityOperatorName
                };

    /// <summary>Whether it may well never compare the value.</summary>
    public bool IsUnproved => Certainty != Certainty.Compares;

    /// <summary>Why an Equals that it reaches must stay.</summary>
    public string Reason =>
        Certainty switch
        {
            Certainty.Lost => $"{What} may use it",
            Certainty.MayCompare => $"{What} may compare it",
            _ => $"{What} needs it",
        };

    public string? AssemblyName => (Owner as IAssemblySymbol ?? Owner.ContainingAssembly)?.Name;

    public string Where => UserPlaces.Of(Syntax.GetLocation(), Owner);

    /// <summary>A place from which a value cannot be followed, nor can anything that it contains.</summary>
    public static EqualityUse Loss(SyntaxNode syntax, ISymbol owner, string what, string lostTo) =>
        new(syntax, owner, what)
        {
            Depth = Depth.Everything,
            Certainty = Certainty.Lost,
            LostTo = lostTo,
        };
}
