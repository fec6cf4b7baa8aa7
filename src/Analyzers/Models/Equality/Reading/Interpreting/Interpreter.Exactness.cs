using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Models.Equality.Reading.Logic.Formulas;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// Keeps account of where the formula is only near what the code does. None of this changes the formula.
internal sealed partial class Interpreter
{
    // The collection of each loop or query that is running. It is null where that is not one of the compared parts.
    private readonly List<Place?> openCollections = [];

    // The collection whose item was last taken in hand.
    private Place? lastIterated;

    private void ExactOnlyIf(bool condition, IOperation at)
    {
        if (!condition)
            Approximate(at);
    }

    private void Approximate(IOperation at) => trace.Approximations.Add(at.Syntax);

    /// <summary>Several operations lead to one place, as ToLower and ToUpper do. The code must keep to one.</summary>
    private Part Derived(Part part, string step, IInvocationOperation call, string operation)
    {
        var derived = part.With(step, call.Type);
        if (!trace.Operations.ContainsKey(derived.Place))
            trace.Operations[derived.Place] = operation;

        ExactOnlyIf(trace.Operations[derived.Place] == operation, call);
        return derived;
    }

    /// <summary>Several values count as a member's default. The code must keep to one.</summary>
    private void NoteDefault(Place member, ISymbol? named, IOperation at)
    {
        if (!trace.NamedDefaults.ContainsKey(member))
            trace.NamedDefaults[member] = named;

        ExactOnlyIf(SymbolEqualityComparer.Default.Equals(trace.NamedDefaults[member], named), at);
    }

    private static bool IsExactTestOfDefault(Place place, Constant constant, Comparison how)
    {
        var isOfSameType = HaveOneDefinition(constant.Written?.Type, place.Type?.WithoutNullable());

        // An operator brings a number to the member's type, where Equals would box it as it is.
        var isConverted = how.Kind == ComparisonKind.Operator && constant.Known is not null;
        return how.IsPlain && place.Type.HasKnownEquality() && (isOfSameType || isConverted);
    }

    private void NoteComparison(int variable, Place place, Comparison written, IOperation at)
    {
        // The model keeps how a text was changed or a collection sorted, and takes the results to be compared plainly.
        ExactOnlyIf(place.IsPlain || written.IsPlain || written == InAnyOrder, at);
        var operatorIsEquals = !place.IsPlain || place.DeclaredType.HasOneEquality();
        var how = written == ByOperator && operatorIsEquals ? ByEquals : written;
        trace.EveryComparison.Add((variable, how));
    }

    /// <summary>The model asks the left side's Equals. The right side's may answer otherwise.</summary>
    private void NoteAskedSide(Part asked, Place place, IOperation at)
    {
        var type = place.DeclaredType;
        var isSymmetric = !place.IsPlain || type.HasKnownEquality() || type?.IsCollectionWithoutEquals() == true;
        ExactOnlyIf(asked.Side == Sides.Left || isSymmetric, at);
    }

    private void NoteUnseenCall(IInvocationOperation call, Value[] operands)
    {
        ExactOnlyIf(ExactOperations.IsExactCall(call), call);
        if (call.TargetMethod.Name == nameof(Type.GetProperties))
        {
            var isOfSubject = operands is [TypeValue type, ..] && HaveOneDefinition(type.Type, methods.Subject);
            ExactOnlyIf(isOfSubject && Reflection.SeesJustPublicState(methods.Subject), call);
            trace.DependsOnRunTimeType = true;
        }
    }

    /// <summary>Begins the one turn that stands for all, on the item that was last taken in hand.</summary>
    private void OpenTurn(IOperation loop)
    {
        // Two loops over one collection have two items in hand, and there is one place for them.
        ExactOnlyIf(!openCollections.Contains(lastIterated), loop);
        openCollections.Add(lastIterated);
    }

    /// <summary>One turn stands for all only if a turn on equal items has no effect, like no turn at all.</summary>
    private void CloseTurn(int hasEffect, IOperation loop)
    {
        var collection = openCollections[openCollections.Count - 1] ?? facts.Root.With(Place.AnyProperty, null);
        openCollections.RemoveAt(openCollections.Count - 1);
        var completesOnEqualItems = logic.And(facts.AreAlike(collection), logic.Not(trace.Thrown));
        ExactOnlyIf(logic.And(completesOnEqualItems, hasEffect) == False, loop);
    }

    /// <summary>When a turn has changed a flag. </summary>
    private int FlagsChangedSince(Dictionary<ISymbol, Value> before, IOperation loop)
    {
        var changed = False;
        foreach (var variable in before.Keys.Where(variable => !LoopShapes.Declares(loop, variable)))
        {
            if (before[variable] == Current.Variables[variable])
                continue;
            if (before[variable] is not Truth old || Current.Variables[variable] is not Truth now)
                return True;

            changed = logic.Or(changed, logic.Not(logic.Same(old.Formula, now.Formula)));
        }

        return changed;
    }

    /// <summary>
    /// The formula leaves out the flags in a loop's condition, so the paths on which they stop it are kept.
    /// </summary>
    private void NoteStops(ILoopOperation loop)
    {
        foreach (var (flag, goesOnIf) in LoopShapes.FlagsOf(loop))
        {
            if (Current.Variables.TryGetValue(flag, out var value) && value is Truth truth)
            {
                var stops = goesOnIf ? logic.Not(truth.Formula) : truth.Formula;
                trace.StopsEarly = logic.Or(trace.StopsEarly, logic.And(reach, stops));
            }
            else
            {
                Approximate(loop);
            }
        }
    }
}
