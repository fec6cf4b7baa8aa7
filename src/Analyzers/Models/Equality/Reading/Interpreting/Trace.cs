using AssertLint.Analyzers.Models.Equality.Reading.Logic;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>What one run of an equality method did.</summary>
internal sealed class Trace
{
    /// <summary>When it returns true.</summary>
    public int Verdict { get; set; }

    /// <summary>When it throws.</summary>
    public int Thrown { get; set; }

    /// <summary>Whether it does something that <see cref="Verdict"/> may not show.</summary>
    public bool IsInexact { get; set; }

    /// <summary>The code that was read as its nearest neighbour, as <c>IsNullOrWhiteSpace</c> is.</summary>
    public HashSet<SyntaxNode> Approximations { get; } = [];

    /// <summary>When a flag ends a loop before its last item.</summary>
    public int StopsEarly { get; set; }

    /// <summary>Whether the run-time types of the two objects are held against each other.</summary>
    public bool ComparesTypes { get; set; }

    /// <summary>Whether two objects of one subclass may be treated in a way that this run does not show.</summary>
    public bool DependsOnRunTimeType { get; set; }

    public EqualityBasis Basis { get; set; }

    /// <summary>The first comparison behind each variable.</summary>
    public Dictionary<int, TracedComparison> Comparisons { get; } = [];

    /// <summary>Each different comparison behind each variable.</summary>
    public HashSet<(int Variable, Comparison How)> EveryComparison { get; } = [];

    /// <summary>What was done to reach a place to which several operations lead.</summary>
    public Dictionary<Place, string> Operations { get; } = [];

    /// <summary>
    /// The constant, such as <c>MinValue</c>, that stands for a member's default. Null for plain zero.
    /// </summary>
    public Dictionary<Place, ISymbol?> NamedDefaults { get; } = [];

    /// <summary>The first test for null or default on each member.</summary>
    public Dictionary<Place, TracePoint> NullTests { get; } = [];

    public List<Hazard> Hazards { get; } = [];

    /// <summary>Each read of a dictionary by a key of the other side that it may lack.</summary>
    public List<(Place Dictionary, Hazard Hazard)> MissingKeys { get; } = [];

    /// <summary>What was done with the items of each member that is a collection.</summary>
    public Dictionary<Place, ItemVisits> Visits { get; } = [];

    /// <summary>Whether an item was looked for among the other side's, which need not be symmetric.</summary>
    public bool SearchesItems { get; set; }

    public List<Crossing> Crossings { get; } = [];

    /// <summary>Each call of Equals or <c>==</c> that was given one of the two objects twice.</summary>
    public HashSet<TracePoint> SelfComparisons { get; } = [];

    /// <summary>Each type for which a stranger was tested, or to which it was cast.</summary>
    public List<ITypeSymbol> TypesAskedOfStranger { get; } = [];

    public List<ForeignTypeTest> ForeignTypeTests { get; } = [];

    public List<(TracePoint Point, Brackets Meant)> MissingBrackets { get; } = [];

    /// <summary>The innermost expression that gave a verdict which was certain.</summary>
    public TracePoint? Decided { get; set; }

    /// <summary>The first call that repeats itself for ever.</summary>
    public TracePoint? Recursion { get; set; }

    /// <summary>Whether no slip was read as it was meant, and no code as its neighbour.</summary>
    public bool IsLiteral =>
        Approximations.Count == 0 && Crossings.Count == 0 && SelfComparisons.Count == 0 && MissingBrackets.Count == 0;

    /// <summary>The expression that returns false on every path, if there is one.</summary>
    public TracePoint? CertainRefusal => Verdict == Formulas.False && Thrown == Formulas.False ? Decided : null;
}

/// <summary>Where something happened in a run.</summary>
/// <param name="Shown">The code in the type's own equality members that did it, or the call that led to it.</param>
/// <param name="Source">The code itself, which may be in a helper.</param>
/// <param name="IsInherited">Whether a base class's equality did it.</param>
internal sealed record TracePoint(SyntaxNode Shown, SyntaxNode Source, bool IsInherited)
{
    public Location Location => Shown.GetLocation();
}

internal sealed record TracedComparison(Comparison How, TracePoint Point);

/// <summary>An exception that nothing catches.</summary>
/// <param name="Condition">When it is thrown.</param>
/// <param name="Point">Where it is thrown.</param>
/// <param name="NullMember">The member whose null is the cause, if one is.</param>
/// <param name="IsExplicit">Whether the code says <c>throw</c>.</param>
internal sealed record Hazard(int Condition, TracePoint Point, Part? NullMember, bool IsExplicit);

/// <summary>A comparison of a member with another member, or with itself.</summary>
internal sealed record Crossing(Part First, Part Second, Place Meant, TracePoint Point)
{
    public bool IsWithItself => First.Place == Second.Place;

    /// <summary>The member that is read of the left object, whichever operand that is.</summary>
    public Place OnLeft => First.Side == Sides.Left ? First.Place : Second.Place;

    public Place OnRight => First.Side == Sides.Left ? Second.Place : First.Place;
}

/// <summary>
/// A test of a stranger for a type outside the compared type's family, the variable for its answer, and when it runs.
/// </summary>
internal sealed record ForeignTypeTest(int Variable, ITypeSymbol Type, TracePoint Point, int Reach);
