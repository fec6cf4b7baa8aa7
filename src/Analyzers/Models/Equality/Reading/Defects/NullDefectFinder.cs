using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Defects;

/// <summary>Finds what goes wrong when an argument or a member is null.</summary>
internal sealed class NullDefectFinder(Trials trials, DefectList defects)
{
    // Telling whether a dereference is guarded takes time in proportion to the members before it.
    private const int MostMembersTraced = 500;

    private readonly Facts facts = trials.Facts;
    private readonly Bodies bodies = trials.Bodies;

    public void RunOnArguments(IMethodSymbol method)
    {
        var last = method.Parameters[method.Parameters.Length - 1];
        if (!MustTakeNull(method, last))
            return;

        CheckRun(trials.Run(method, trials.Left, Value.Null), last);
        if (method.Parameters is not [var first, _])
            return;

        CheckRun(trials.Run(method, Value.Null, trials.Right), first);
        var onTwoNulls = trials.Run(method, Value.Null, Value.Null);
        CheckRun(onTwoNulls, first);

        var isInequality = method.Name == WellKnownMemberNames.InequalityOperatorName;
        if (!isInequality && onTwoNulls.CertainRefusal is { } refusal)
            defects.Add(refusal, DefectKind.NullsUnequal, method.ContainingType.Name);
    }

    /// <summary>Reports the first unguarded dereference of each member that may be null.</summary>
    public void RunOnMembers(Trace ordinary, HashModel? hash)
    {
        var reported = new HashSet<Place>();
        var derived = new DerivedProperties(ordinary, facts, bodies);
        foreach (var hazard in ordinary.Hazards)
        {
            if (hazard.NullMember?.Place is not { Symbol: not null } place || reported.Contains(place))
                continue;
            if (!MayBeNull(place, ordinary, hash) || IsForgiven(hazard))
                continue;
            if (MayBeGuarded(hazard) || derived.MayGuard(place))
                continue;

            reported.Add(place);
            defects.AddThrow(hazard, DefectKind.ThrowsOnNullMember, place.Path.Name);
        }
    }

    private bool MustTakeNull(IMethodSymbol method, IParameterSymbol parameter)
    {
        if (!parameter.Type.IsReferenceType)
            return false;
        if (parameter.NullableAnnotation != NullableAnnotation.NotAnnotated)
            return true;

        // The contracts of object and of IEquatable allow null, whatever the method's own annotation says.
        return method.IsOverride
            || (!method.IsStatic && trials.Methods.Subject.IsEquatableTo(parameter.Type, bodies.Compilation));
    }

    private void CheckRun(Trace trace, IParameterSymbol nullParameter)
    {
        defects.AddRecursionOf(trace);
        if (trace.Hazards.Find(IsCausedByArgument) is not { } hazard)
            return;

        // One guard mends all of a method's dereferences.
        if (hazard.IsExplicit || !HasReportInSameMethod(hazard))
            defects.AddThrow(hazard, DefectKind.ThrowsOnNull, nullParameter.Name);
    }

    private bool IsCausedByArgument(Hazard hazard) =>
        hazard.NullMember is null && (hazard.Condition == True || !MayBeGuarded(hazard));

    private bool HasReportInSameMethod(Hazard hazard)
    {
        var method = hazard.Point.Location.MemberAround();
        return defects.OfKind(DefectKind.ThrowsOnNull).Any(defect => defect.Location.MemberAround() == method);
    }

    private bool MayBeNull(Place place, Trace ordinary, HashModel? hash)
    {
        var member = place.Symbol!;
        var isTested = ordinary.NullTests.ContainsKey(place);
        var annotation = member.ValueType().NullableAnnotation;
        if (annotation == NullableAnnotation.Annotated)
            return !IsAlwaysSet(member);

        // Else only a test for null shows that the author expects one.
        var isExpected = isTested || (annotation == NullableAnnotation.None && IsTestedBy(hash, member));
        if (!isExpected || IsAlwaysSet(member))
            return false;

        var isSetByAnyone = member.IsSettable() && member.IsPublicState();
        if (annotation == NullableAnnotation.NotAnnotated)
            return isSetByAnyone && (TakesTwoNulls(place, ordinary) || !new MemberHabits(member, bodies).StartsSet);

        return (isTested && isSetByAnyone) || !new MemberHabits(member, bodies).StartsSet;
    }

    // Code that has an answer for two nulls has only forgotten one of the sides.
    private bool TakesTwoNulls(Place member, Trace ordinary) =>
        !new AlikeObjects(facts, ordinary.Thrown).HoldsWith(facts.BlockOf(member), Situation.BothNull);

    // An IDE guards every member of the hash that it writes, also a computed one that is never null.
    private bool IsTestedBy(HashModel? hash, ISymbol member) =>
        hash is not null
        && bodies.State.IsStored(member)
        && hash.Mentions.Any(mention =>
            mention is { IsTestedForNull: true, IsBehindProperty: false }
            && SymbolEqualityComparer.Default.Equals(mention.Member, member.OriginalDefinition)
        );

    private bool IsAlwaysSet(ISymbol member)
    {
        var isReadOnly = member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null };
        return isReadOnly && member.IsIn(bodies.Compilation) && Writes.InitialValueOf(member) is not null;
    }

    // With '!' the author says that the value is not null here.
    private static bool IsForgiven(Hazard hazard) =>
        hazard.Point.Source.DescendantNodes().Any(node => node.IsKind(SyntaxKind.SuppressNullableWarningExpression));

    private bool MayBeGuarded(Hazard hazard)
    {
        if (facts.BlockCount > MostMembersTraced)
            return true;

        return facts.Formulas.Support(hazard.Condition).Any(variable => MayGuard(variable, hazard.NullMember?.Place));
    }

    /// <summary>Whether a condition on the way may rule out that the member, or else the argument, is null.</summary>
    private bool MayGuard(int variable, Place? member)
    {
        var block = facts.BlockOf(variable);
        if (block.Guess is { } guess)
            return member is null || guess.From.Any(source => source.IsRoot || source.Member == member);

        // Another member's flag, such as HasValue, may say whether this one is set.
        var isFlag = Block.Only(variable) is Situation.DefaultLeft or Situation.DefaultRight;
        return isFlag && block.Member != member;
    }
}
