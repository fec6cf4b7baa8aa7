using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using AssertLint.Analyzers.Texts;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>
/// Gives <c>Equals(object)</c> an argument of some other type, which it should refuse and not throw on.
/// </summary>
internal sealed class ForeignTypeFinder(Trials trials, DefectList defects)
{
    private readonly Formulas logic = trials.Facts.Formulas;

    /// <summary>Gives the exception that such an argument causes, if it causes one.</summary>
    public Hazard? Run(IMethodSymbol equals)
    {
        var trace = trials.Run(equals, trials.Left, new Stranger());
        defects.AddRecursionOf(trace);
        foreach (var test in AcceptedTypes(trace).Where(test => IsOneWay(test.Type)))
        {
            var defect = new Defect(DefectKind.AcceptsForeignType, test.Point.Location, test.Type.Shown());
            if (!test.Point.IsInherited)
                defects.Add(defect with { Source = test.Point.Source, GoesByTypeAlone = GoesByTypeAlone(test, trace) });
        }

        var hazard = trace.Hazards.Find(hazard => RestsOnTypeAlone(hazard, trace));
        if (hazard is not null)
            defects.AddThrow(hazard, DefectKind.ThrowsOnOtherType, TypesTakenBy(trace));

        return hazard;
    }

    /// <summary>The types that the method takes its argument for, which need not be its own.</summary>
    private string TypesTakenBy(Trace trace)
    {
        var types = trace.TypesAskedOfStranger.DefaultIfEmpty(trials.Methods.Subject);
        return Phrases.List(types.Select(type => Phrases.One(type.WithoutNullable().Shown())), "or");
    }

    /// <summary>The first test for each foreign type with which the method can return true.</summary>
    private IEnumerable<ForeignTypeTest> AcceptedTypes(Trace trace)
    {
        var deciding = logic.Support(trace.Verdict);
        return trace
            .ForeignTypeTests.Where(test => deciding.Contains(test.Variable))
            .GroupBy(test => test.Variable, (_, tests) => tests.First())
            .Where(test => logic.And(trace.Verdict, logic.Variable(test.Variable)) != False);
    }

    /// <summary>Whether a value of the foreign type is certain not to accept the compared type in return.</summary>
    private bool IsOneWay(ITypeSymbol foreign)
    {
        var isConcrete =
            foreign is
            { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Enum or TypeKind.Array, IsAbstract: false };
        if (!isConcrete || !foreign.IsFullyKnown() || foreign.HasHandWrittenEquals())
            return false;

        // A matcher exists to equal values of other types.
        return !foreign.IsRuntimeMatcher() && !trials.Methods.Subject.Lineage().Any(EqualityNames.IsMatcher);
    }

    private bool GoesByTypeAlone(ForeignTypeTest test, Trace trace)
    {
        var fitting = trace.TypesAskedOfStranger.Where(type => trials.Bodies.Compilation.AreRelated(type, test.Type));
        if (trace.IsInexact || fitting.Count() > 1)
            return false;

        var others = trace
            .ForeignTypeTests.Where(other => other != test)
            .Select(other => logic.Variable(other.Variable));
        var isNoOther = logic.Not(others.Aggregate(False, logic.Or));
        var isTurnedAway = logic.And(isNoOther, logic.Not(test.Reach));
        var isAcceptedElsewhere = logic.And(
            isNoOther,
            logic.And(trace.Verdict, logic.Not(logic.Variable(test.Variable)))
        );
        return isTurnedAway == False && isAcceptedElsewhere == False;
    }

    private bool RestsOnTypeAlone(Hazard hazard, Trace trace)
    {
        if (hazard.NullMember is not null)
            return false;

        var typeTests = trace.ForeignTypeTests.Select(test => test.Variable);
        return logic.Support(hazard.Condition).IsSubsetOf(typeTests);
    }
}
