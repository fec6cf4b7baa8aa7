using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>The defects of one type. Several runs pass the same code, and it is reported for the first.</summary>
internal sealed class DefectList(EqualityMethods methods)
{
    private readonly List<Defect> defects = [];
    private readonly HashSet<Location> reported = [];

    public IReadOnlyList<Defect> All => defects;

    private string NameOfWhole => methods.IsFunction ? methods.Primary.Parameters[0].Name : methods.Subject.Name;

    public IEnumerable<Defect> OfKind(DefectKind kind) => defects.Where(defect => defect.Kind == kind);

    public void Add(Defect defect)
    {
        if (reported.Add(defect.Location))
            defects.Add(defect);
    }

    /// <summary>Adds a defect of a whole method, which stands beside any that its expression has.</summary>
    public void AddOfMethod(Defect defect) => defects.Add(defect);

    /// <summary>Adds a defect, unless it lies in a base class: that class gets the report.</summary>
    public void Add(TracePoint point, DefectKind kind, string subject, ISymbol? member = null)
    {
        if (!point.IsInherited)
            Add(new Defect(kind, point.Location, subject) { Source = point.Source, Member = member });
    }

    /// <summary>Adds a gap in a walk over items, once for all the overloads that share a helper.</summary>
    public void AddPartial(TracePoint point, DefectKind kind, Place collection, ItemWalk walk)
    {
        var name = collection.Symbol is not null ? collection.Path.Name : NameOfWhole;
        if (point.IsInherited || OfKind(kind).Any(known => known.Source == point.Source && known.Subject == name))
            return;

        Add(
            new Defect(kind, point.Location, name)
            {
                Source = point.Source,
                Member = collection.Symbol,
                Walk = walk,
            }
        );
    }

    public void AddMissingBrackets(TracePoint point, Brackets meant)
    {
        if (point.IsInherited)
            return;

        var defect = new Defect(DefectKind.MissingBrackets, point.Location, meant.Unchecked);
        Add(defect with { Source = point.Source, Brackets = meant.Spans });
    }

    /// <summary>
    /// Adds an exception, unless a comparer throws it: whoever picks a comparer knows what it is given.
    /// </summary>
    public void AddThrow(Hazard hazard, DefectKind kind, string subject)
    {
        if (!methods.IsComparer)
            Add(hazard.Point, kind, subject);
    }

    /// <summary>
    /// Adds the run's endless recursion, if it has one. A cycle is reported once, wherever it is entered.
    /// </summary>
    public void AddRecursionOf(Trace trace)
    {
        if (trace.Recursion is { } point && !OfKind(DefectKind.EndlessRecursion).Any())
            Add(point, DefectKind.EndlessRecursion, methods.Owner.Name);
    }
}
