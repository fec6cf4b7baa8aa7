using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Symbols;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Tries a type's equality methods on awkward arguments, and lists what is certain to go wrong.</summary>
internal sealed class DefectReader(Trials trials, HashModel? hash)
{
    private readonly DefectList defects = new(trials.Methods);

    public IReadOnlyList<Defect> Defects => defects.All;

    private INamedTypeSymbol Subject => trials.Methods.Subject;

    /// <summary>Checks one method, given its ordinary run and the members that it compares.</summary>
    public void Read(IMethodSymbol method, Trace ordinary, IReadOnlyList<ComparedMember> members)
    {
        if (DisabledEquality.IsDisabled(method))
            return;

        if (!trials.Methods.IsFunction)
            defects.AddRecursionOf(ordinary);

        foreach (var (point, meant) in ordinary.MissingBrackets)
            defects.AddMissingBrackets(point, meant);

        new WrongMemberFinder(ordinary, defects).Run();

        // Nobody promises a function null, or one object twice.
        if (trials.Methods.IsFunction)
        {
            new ItemDefectFinder(trials, ordinary, defects).Run();
            return;
        }

        if (ordinary is { Thrown: True, Hazards: [{ IsExplicit: true } always] })
        {
            if (DisabledEquality.Throws(always.Point.Source, Subject, trials.Bodies))
                return;

            defects.AddThrow(always, DefectKind.ThrowsAlways, Subject.Name);
        }

        ReadArguments(method);
        new NullDefectFinder(trials, defects).RunOnMembers(ordinary, hash);

        // The checks below take true to mean equal.
        if (method.Name == WellKnownMemberNames.InequalityOperatorName)
            return;

        new ItemDefectFinder(trials, ordinary, defects).Run();

        // A strict threshold is false for an object and itself: there the limit is the finding.
        if (!members.Any(HasOtherLimitThanTolerance))
            ReadReflexivity(method, members);
    }

    /// <summary>Checks <c>!=</c> by itself, and holds it against <c>==</c>.</summary>
    public void ReadOperators(IMethodSymbol equal, Trace ordinaryOfEqual, IMethodSymbol unequal)
    {
        var ordinaryOfUnequal = trials.RunOrdinary(unequal);
        Read(unequal, ordinaryOfUnequal, []);
        new OperatorDefectFinder(trials, defects).Run(equal, ordinaryOfEqual, unequal, ordinaryOfUnequal);
    }

    private static bool HasOtherLimitThanTolerance(ComparedMember member) =>
        member.Tolerance is not null && member.Comparison.Kind != ComparisonKind.Tolerance;

    /// <summary>Checks one method on null, and on an object of another type.</summary>
    public void ReadArguments(IMethodSymbol method)
    {
        var takesObject = method.Parameters is [{ Type.SpecialType: SpecialType.System_Object }];
        var onStranger = takesObject ? new ForeignTypeFinder(trials, defects).Run(method) : null;

        // The test of the type that mends a failing cast keeps null out too.
        var hasFailingCast = onStranger is { IsExplicit: false };
        if (!hasFailingCast)
            new NullDefectFinder(trials, defects).RunOnArguments(method);
    }

    private void ReadReflexivity(IMethodSymbol method, IReadOnlyList<ComparedMember> members)
    {
        var withItself = trials.Run(method, trials.Left, trials.Left);
        if (withItself.CertainRefusal is { } refusal)
            defects.Add(refusal, DefectKind.UnequalToItself, trials.Methods.Owner.Name);

        // A type that goes by one member has it as its key, whatever it is called.
        if (IsConstant(withItself.Verdict) || members.Count == 1)
            return;

        foreach (var member in members.Where(RefusesNullsByMistake))
        {
            var defect = new Defect(DefectKind.NullMembersUnequal, member.Location, member.Path.Name);
            defects.Add(defect with { Source = member.Source });
        }
    }

    private bool RefusesNullsByMistake(ComparedMember member)
    {
        if (member is not { RefusesTwoNulls: true, IsInherited: false, NullTest: not null, Path.Symbols: [var symbol] })
            return false;

        // An entity that has no key yet equals nothing, on purpose.
        if (symbol.IsKeyOf(Subject))
            return false;

        return symbol.IsSettable() && symbol.ValueType().NullableAnnotation != NullableAnnotation.NotAnnotated;
    }
}
