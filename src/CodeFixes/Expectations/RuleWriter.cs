using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Relocation;
using AssertLint.CodeFixes.Expectations.RuleWriting;
using Microsoft.CodeAnalysis.FindSymbols;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>
/// Writes the <c>MatchRules</c> that say what the Equals of a type, and of the types inside it, did. Each type gets
/// the first of these that is exact: no rule, rules on its members, its Equals as a function, a call of its Equals.
/// </summary>
internal sealed class RuleWriter(RuleDraft draft)
{
    // The types whose Equals is said by rules on their members.
    private readonly HashSet<ITypeSymbol> saidByMembers = new(SymbolEqualityComparer.Default);

    private Compilation Compilation => draft.Editor.Model.Compilation;

    private ConvertedTypes Converted => draft.Converted;

    private Equalities Equalities => Converted.Equalities;

    /// <summary>The rules, spelled for a place. If they cannot be written, the editor's plan is declined.</summary>
    public static RuleDraft Write(
        RuleRequest request,
        ConvertedTypes converted,
        Editor editor,
        SyntaxNode place,
        Relocator? relocator = null
    )
    {
        // One rule for all the numbers of a type would reach those that Equals compared in another way.
        var scratch = Plan.Scratch(editor.File);
        var trial = new RuleDraft(request, converted, scratch, place, converted.RelocatorTo(scratch, place));
        new RuleWriter(trial).AddAll();

        var draft = new RuleDraft(request, converted, editor, place, relocator ?? converted.RelocatorTo(editor, place))
        {
            SaysFloatsByMember = trial.FloatsByOperator.Overlaps(trial.OtherFloats),
        };
        new RuleWriter(draft).AddAll();
        return draft;
    }

    private void AddAll()
    {
        var type = draft.Request.Type;
        if (RuntimeEquality.CanHaveRules(type))
            AddRulesFor(type);
        else
            draft.Editor.Decline($"no rule can say how a '{type.Shown()}' is compared");

        foreach (var number in draft.FloatsByOperator.OrderBy(special => special).Select(Compilation.GetSpecialType))
            AddChain(draft.Chains.Count, number, [".Using((actual, expected) => actual == expected)"]);
    }

    /// <summary>
    /// Adds the rules under which two values of a type that can have rules compare as their Equals did.
    /// </summary>
    private void AddRulesFor(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable().WithNullableAnnotation(NullableAnnotation.None);
        draft.LeaveToRuntime(type);
        if (RuntimeEquality.IsThatOfEquals(type) || !draft.Visited.Add(type))
            return;

        if (RuntimeEquality.PartsOfTuple(type) is { } parts)
        {
            foreach (var part in parts)
                AddRulesFor(part);
        }
        else if ((Converted.ModelOf(type) ?? OfPlainRecord(type)) is { } model)
        {
            SpellOut(type, model);
        }
        else
        {
            LeaveAsItIs(type);
        }
    }

    /// <summary>The subtypes with an Equals of their own. That of a project which this one does not reference never comes here.</summary>
    private IEnumerable<INamedTypeSymbol> OverridersOf(ITypeSymbol type) =>
        Equalities
            .Subtypes[Equalities.Key(type)]
            .Where(TypeHierarchy.HasOwnEquals)
            .Select(AsSeenHere)
            .OfType<INamedTypeSymbol>();

    /// <summary>A type of any project as this one has it. Null if it does not reference that project.</summary>
    private INamedTypeSymbol? AsSeenHere(INamedTypeSymbol type) =>
        SymbolFinder.FindSimilarSymbols(type, Compilation, draft.Editor.CancellationToken).FirstOrDefault();

    private bool CanName(INamedTypeSymbol type) =>
        Compilation.IsSymbolAccessibleWithin(type, Compilation.Assembly) && RuntimeEquality.CanHaveRules(type);

    private void LeaveAsItIs(ITypeSymbol type)
    {
        if (draft.Request.IgnoredIn(type).Length > 0)
            draft.Editor.Decline($"Equals of '{type.Name}' cannot be read as rules");

        draft.StillAsked.Add(type);
        AddChain(draft.Chains.Count, type, [UsingEquals(type)]);

        // Its Equals dispatches to the other subtypes. Rules would refuse the relatives that such an Equals may accept.
        foreach (var subtype in OverridersOf(type).Where(CanName))
        {
            var standsAlone =
                !type.HasHandWrittenEquals()
                && Converted.ModelOf(subtype) is { } model
                && Equalities.TakesOnlyItsOwnType(model);
            if (standsAlone)
                AddRulesFor(subtype);
        }
    }

    /// <summary>The rule that asks the type's own Equals, on the side that the library asks.</summary>
    private string UsingEquals(ITypeSymbol type)
    {
        if (Equalities.IsSymmetric(type))
            return ".UsingEquals()";

        draft.IsDirected = true;
        if (draft.SidesOfExpected == Sides.Left)
            return ".UsingEquals()";

        var calls = draft.Asking(isSymmetric: false, (asked, other) => $"{asked}.Equals({other})");
        return $".Using((actual, expected) => {calls})";
    }

    /// <summary>The compiler's Equals of a record, if it compares just what the runtime would, and as it would.</summary>
    private EqualityModel? OfPlainRecord(ITypeSymbol type)
    {
        if (
            type is not INamedTypeSymbol { IsRecord: true } record
            || type.HasHandWrittenEquals()
            || Equalities.HasSubtypes(type)
        )
            return null;

        var model = ConvertedTypes.OfRecord(record);
        var isPlain =
            model?.Members.Length == type.PublicState().Count()
            && model.Members.All(member => RuntimeEquality.IsThatOfEquals(member.Path.Type!));
        return isPlain ? model : null;
    }

    private void SpellOut(ITypeSymbol type, EqualityModel model)
    {
        var hierarchy = new TypeHierarchy(type, model, Equalities);
        if (model.Reads.FirstOrDefault(member => !member.IsPublicState()) is { } hidden)
            draft.Editor.Decline($"Equals of '{type.Name}' reads '{hidden.Name}', which no public member shows");
        if (MockedClasses.Include(type, Compilation))
            draft.Editor.Decline($"a mock may stand for a '{type.Name}'");
        if (hierarchy.Obstacle() is { } obstacle)
            draft.Editor.Decline(obstacle);

        if (hierarchy.CrossingSubtype(asksExpectedOnly: draft.SidesOfExpected == Sides.Left) is { } crossing)
        {
            AddRuleForAllOf(hierarchy, crossing);
            return;
        }

        // A type's chain stands above those that its members add.
        var index = draft.Chains.Count;
        var calls = CallsFor(hierarchy, model);
        if (calls.Count > 0)
            AddChain(index, type, calls);

        foreach (var subtype in OverridersOf(type))
            AddRulesForOverrider(subtype, hierarchy);
    }

    private void AddRuleForAllOf(TypeHierarchy hierarchy, INamedTypeSymbol crossing)
    {
        var overriders = OverridersOf(hierarchy.Type)
            .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
            .ToList();

        // The runtime would prefer a subtype's own rules.
        var haveNoRules = overriders.TrueForAll(subtype => CanName(subtype) && draft.Visited.Add(subtype));
        if (haveNoRules && DispatchRule.Write(draft, hierarchy.Type, overriders) is { } call)
            AddChain(draft.Chains.Count, hierarchy.Type, [call]);
        else
            draft.Editor.Decline(hierarchy.AnswersDifferently(crossing));
    }

    private void AddRulesForOverrider(INamedTypeSymbol subtype, TypeHierarchy hierarchy)
    {
        if (!CanName(subtype))
        {
            draft.Editor.Decline($"'{subtype.Name}' has an Equals of its own, and no rule can name it");
            return;
        }

        draft.IsDirected = true;
        AddRulesFor(subtype);

        // A subtype inherits AllowingSubtypes. Only a rule on a member of its own then keeps its base from matching it.
        var inheritsLeniency = hierarchy.AcceptsSubtypes && saidByMembers.Contains(hierarchy.Type);
        if (inheritsLeniency && !saidByMembers.Contains(subtype))
            draft.Editor.Decline(hierarchy.AnswersDifferently(subtype));
    }

    private List<string> CallsFor(TypeHierarchy hierarchy, EqualityModel model)
    {
        // No rule on a member has a wildcard in actual. The function keeps all that Equals did, measured times too.
        var keepsWildcards =
            draft.Request.KeepsWildcards
            && model.Members.Any(member => (member.WildcardSides & draft.SidesOfActual) != Sides.None);
        var measured = keepsWildcards ? [] : Converted.IgnoredIn(model);
        var ignored = measured.Concat(draft.Request.IgnoredIn(hierarchy.Type)).ToList();
        draft.KeptWildcards |= keepsWildcards;

        var members = new MemberRules(draft, hierarchy, model, AddRulesFor);
        if (!keepsWildcards && members.CanSay(ignored))
        {
            // A member may lead back to this type, or to one of its relatives.
            saidByMembers.Add(hierarchy.Type);
            return members.Write(ignored);
        }

        // A function is the whole Equals, and so cannot leave a member out. The compiler's Equals has no code to carry.
        if (ignored.Count == 0 && model.Methods.Entries.Any() && !model.Methods.IsComparer)
            return [FunctionRule.Write(draft, hierarchy, model)];

        draft.Editor.Decline($"{model.Methods.Name} of '{hierarchy.Type.Name}' cannot be read as rules");
        return [];
    }

    private void AddChain(int index, ITypeSymbol type, List<string> calls)
    {
        var start = $"{draft.Names.Runtime("MatchRules")}.For<{draft.Names.Type(type)}>()";
        draft.Chains.Insert(index, new RuleChain(type, [start, .. calls]));
    }
}
