using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Relocation;
using AssertLint.CodeFixes.Expectations.RuleWriting;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>
/// Writes the <c>MatchRules</c> that say what the Equals of a type, and of the types inside it, did. Each type gets
/// the first of these that is exact: no rule, rules on its members, its Equals as a function, a call of its Equals.
/// </summary>
internal sealed class RuleWriter
{
    private readonly RuleDraft draft;
    private readonly Subjects subjects;

    // The types whose Equals is said by rules on their members.
    private readonly HashSet<ITypeSymbol> saidByMembers = new(SymbolEqualityComparer.Default);

    public RuleWriter(
        RuleRequest request,
        Subjects subjects,
        Editor editor,
        SyntaxNode place,
        Relocator? relocator = null
    )
    {
        this.subjects = subjects;
        draft = new RuleDraft(request, subjects, editor, place, relocator ?? subjects.RelocatorTo(editor, place));
        if (RuntimeEquality.CanHaveRules(request.Type))
            AddRulesFor(request.Type);
        else
            editor.Decline($"no rule can say how a '{request.Type.Shown()}' is compared");

        foreach (var number in draft.FloatsByOperator.OrderBy(type => type))
            AddChain(
                Chains.Count,
                Compilation.GetSpecialType(number),
                [".Using((actual, expected) => actual == expected)"]
            );
    }

    /// <summary>The type of each chain.</summary>
    public List<ITypeSymbol> RuledTypes { get; } = [];

    /// <summary>For each type, the calls that make its rules.</summary>
    public List<List<string>> Chains { get; } = [];

    /// <summary>What the rules say. It is the same for two requests just when they can share their rules.</summary>
    public string Key =>
        string.Join("\n", RuledTypes.Zip(Chains, (type, chain) => type.ToDisplayString() + string.Concat(chain)));

    /// <inheritdoc cref="RuleDraft.LeansOn"/>
    public List<ITypeSymbol> LeansOn => draft.LeansOn;

    /// <inheritdoc cref="RuleDraft.Carried"/>
    public List<ITypeSymbol> Carried => draft.Carried;

    /// <inheritdoc cref="RuleDraft.HasWildcards"/>
    public bool HasWildcards => draft.HasWildcards;

    /// <inheritdoc cref="RuleDraft.KeptWildcards"/>
    public bool KeptWildcards => draft.KeptWildcards;

    /// <summary>Whether the rule for all numbers of a type would reach some that Equals compared in another way.</summary>
    public bool MixesFloats => draft.FloatsByOperator.Overlaps(draft.OtherFloats);

    /// <inheritdoc cref="RuleDraft.IsDirected"/>
    public bool IsDirected => draft.IsDirected;

    /// <inheritdoc cref="RuleDraft.HasOrderedItems"/>
    public bool HasOrderedItems => draft.HasOrderedItems;

    /// <summary>Whether every null in expected is a wildcard, as <c>IsLike</c> has it.</summary>
    public bool SuitsIsLike => HasWildcards && !draft.HasStrictNullable && Carried.Count == 0;

    private Compilation Compilation => draft.Editor.Model.Compilation;

    private Equalities Equalities => subjects.Equalities;

    private static string MetadataName(INamedTypeSymbol type)
    {
        if (type.ContainingType is { } outer)
            return $"{MetadataName(outer)}+{type.MetadataName}";

        var space = type.ContainingNamespace;
        return space.IsGlobalNamespace ? type.MetadataName : $"{space.ToDisplayString()}.{type.MetadataName}";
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
        else if (subjects.ModelOf(type) is { } model)
        {
            SpellOut(type, model);
        }
        else
        {
            LeaveAsItIs(type);
        }
    }

    /// <summary>The subtypes with an Equals of their own, as the projects that declare them see them.</summary>
    private IEnumerable<INamedTypeSymbol> OverridersOf(ITypeSymbol type) =>
        Equalities.Subtypes[Equalities.Key(type)].Where(Family.HasOwnEquals);

    /// <summary>A type of any project as a rule here can name it. Null if it cannot.</summary>
    private INamedTypeSymbol? AsNamedHere(INamedTypeSymbol type)
    {
        var own = Compilation.GetTypeByMetadataName(MetadataName(type));
        var isVisible = own is not null && Compilation.IsSymbolAccessibleWithin(own, Compilation.Assembly);
        return isVisible && RuntimeEquality.CanHaveRules(own!) ? own : null;
    }

    private void LeaveAsItIs(ITypeSymbol type)
    {
        var isPlainRecord = IsPlainRecord(type);
        if (isPlainRecord && type.PublicState().Any(member => member.ValueType().CanHoldNull()))
            draft.HasStrictNullable = true;

        if (draft.Request.IgnoredIn(type).Length > 0)
            draft.Editor.Decline($"Equals of '{type.Name}' cannot be read as rules");
        if (isPlainRecord)
        {
            foreach (var member in type.PublicState())
                draft.LeaveToRuntime(member.ValueType());

            return;
        }

        LeansOn.Add(type);
        AddChain(Chains.Count, type, [UsingEquals(type)]);

        // Its Equals dispatches to the other subtypes. Rules would refuse the relatives that such an Equals may accept.
        foreach (var subtype in OverridersOf(type).Select(AsNamedHere).OfType<INamedTypeSymbol>())
        {
            var standsAlone =
                !type.HasHandWrittenEquals()
                && subjects.ModelOf(subtype) is { } model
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

    /// <summary>
    /// Whether the compiler's Equals of a record compares just what the runtime would, and as it would.
    /// </summary>
    private bool IsPlainRecord(ITypeSymbol type)
    {
        if (!type.IsRecord || type.HasHandWrittenEquals())
            return false;
        if (type.IsAbstract || Equalities.HasSubtypes(type))
            return false;

        var stored = type.Lineage()
            .SelectMany(ancestor => ancestor.GetMembers().OfType<IFieldSymbol>())
            .Where(variable => !variable.IsStatic)
            .Select(variable => variable.AssociatedSymbol ?? variable);
        var shown = new HashSet<ISymbol>(type.PublicState(), SymbolEqualityComparer.Default);
        return shown.Count > 0
            && shown.SetEquals(stored)
            && shown.All(member => RuntimeEquality.IsThatOfEquals(member.ValueType()));
    }

    private void SpellOut(ITypeSymbol type, EqualityModel model)
    {
        var family = new Family(type, model, Equalities);
        if (model.Reads.FirstOrDefault(member => !member.IsPublicState()) is { } hidden)
            draft.Editor.Decline($"Equals of '{type.Name}' reads '{hidden.Name}', which no public member shows");
        if (MockedClasses.Include(type, Compilation))
            draft.Editor.Decline($"a mock may stand for a '{type.Name}'");
        if (family.Obstacle(asksExpectedOnly: draft.SidesOfExpected == Sides.Left) is { } obstacle)
            draft.Editor.Decline(obstacle);

        // A type's chain stands above those that its members add.
        var index = Chains.Count;
        var calls = CallsFor(family, model);
        if (calls.Count > 0)
            AddChain(index, type, calls);

        foreach (var subtype in OverridersOf(type))
            AddRulesForOverrider(subtype, family);
    }

    private void AddRulesForOverrider(INamedTypeSymbol declared, Family family)
    {
        // The type of a project that this one does not reference never comes here.
        if (Compilation.GetTypeByMetadataName(MetadataName(declared)) is null)
            return;

        if (AsNamedHere(declared) is not { } subtype)
        {
            draft.Editor.Decline($"'{declared.Name}' has an Equals of its own, and no rule can name it");
            return;
        }

        draft.IsDirected = true;
        AddRulesFor(subtype);

        // A subtype inherits AllowingSubtypes. Only a rule on a member of its own then keeps its base from matching it.
        var inheritsLeniency = family.AcceptsSubtypes && saidByMembers.Contains(family.Type);
        if (inheritsLeniency && !saidByMembers.Contains(subtype))
            draft.Editor.Decline(family.AnswersDifferently(subtype));
    }

    private List<string> CallsFor(Family family, EqualityModel model)
    {
        // No rule on a member has a wildcard in actual. The function keeps all that Equals did, measured times too.
        var keepsWildcards =
            draft.Request.KeepsWildcards
            && model.Members.Any(member => (member.WildcardSides & draft.SidesOfActual) != Sides.None);
        var measured = keepsWildcards ? [] : subjects.IgnoredIn(model);
        var ignored = measured.Concat(draft.Request.IgnoredIn(family.Type)).ToList();
        draft.KeptWildcards |= keepsWildcards;

        var members = new MemberRules(draft, family, model, AddRulesFor);
        if (!keepsWildcards && members.CanSay(ignored))
        {
            // A member may lead back to this type, or to one of its relatives.
            saidByMembers.Add(family.Type);
            return members.Write(ignored);
        }

        // A function is the whole Equals, and so cannot leave a member out. The compiler's Equals has no code to carry.
        if (ignored.Count == 0 && model.Methods.Entries.Any() && !model.Methods.IsComparer)
            return [FunctionRule.Write(draft, family, model)];

        draft.Editor.Decline($"{model.Methods.Name} of '{family.Type.Name}' cannot be read as rules");
        return [];
    }

    private void AddChain(int index, ITypeSymbol type, List<string> calls)
    {
        RuledTypes.Insert(index, type);
        Chains.Insert(index, [$"{draft.Names.Runtime("MatchRules")}.For<{draft.Names.Type(type)}>()", .. calls]);
    }
}
