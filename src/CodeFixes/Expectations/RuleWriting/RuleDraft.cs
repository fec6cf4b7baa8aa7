using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Editing.Relocation;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>One set of rules while it is written: what it is for, where it goes, and what has come up so far.</summary>
internal sealed class RuleDraft(
    RuleRequest request,
    ConvertedTypes converted,
    Editor editor,
    SyntaxNode place,
    Relocator relocator
)
{
    public RuleRequest Request => request;

    public ConvertedTypes Converted => converted;

    public Editor Editor => editor;

    public Names Names { get; } = editor.NamesAt(place);

    public Relocator Relocator => relocator;

    public HiddenCollections Collections { get; } = HiddenCollections.Of(editor.Model.Compilation);

    /// <summary>Whether the compiler warns about nulls where the rules will stand.</summary>
    public bool WarnsOfNulls { get; } = editor.Model.GetNullableContext(place.SpanStart).WarningsEnabled();

    /// <summary>Whether a <c>==</c> on numbers is said for each member, and not once for their type.</summary>
    public bool SaysFloatsByMember { get; init; }

    public List<RuleChain> Chains { get; } = [];

    /// <summary>What the rules say. It is the same for two requests just when they can share their rules.</summary>
    public string Key =>
        string.Join("\n", Chains.Select(chain => chain.Type.ToDisplayString() + string.Concat(chain.Calls)));

    /// <summary>Whether every null in expected is a wildcard, as <c>IsLike</c> has it.</summary>
    public bool SuitsIsLike => HasWildcards && !HasStrictNullable && !relocator.Carried.Any();

    /// <summary>The types whose rules are written or under way.</summary>
    public HashSet<ITypeSymbol> Visited { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The types whose own equality the rules still ask.</summary>
    public List<ITypeSymbol> StillAsked { get; } = [];

    /// <summary>Whether some null or default matches anything, on either side.</summary>
    public bool HasWildcards { get; set; }

    /// <summary>Whether a null or default in actual still matches anything.</summary>
    public bool KeptWildcards { get; set; }

    /// <summary>The floating-point types of which some value is compared with <c>==</c>, by a rule on the type.</summary>
    public HashSet<SpecialType> FloatsByOperator { get; } = [];

    /// <summary>Those of which some value is compared in a way that such a rule would override.</summary>
    public HashSet<SpecialType> OtherFloats { get; } = [];

    /// <summary>Whether the rules would be other ones if the other side's Equals were asked.</summary>
    public bool IsDirected { get; set; }

    /// <summary>Whether a compared value may hold a collection whose order counts.</summary>
    public bool HasOrderedItems { get; set; }

    /// <summary>Whether some member can be null in expected, and must then be null in actual.</summary>
    public bool HasStrictNullable { get; set; }

    /// <summary>
    /// Where expected stands in the Equals that the library calls. It is on both sides if both are asked.
    /// </summary>
    public Sides SidesOfExpected => SidesOf(EqualitySemantics.AsksExpected, EqualitySemantics.AsksActual);

    public Sides SidesOfActual => SidesOf(EqualitySemantics.AsksActual, EqualitySemantics.AsksExpected);

    /// <summary>Code that asks the side that the library asks. Where it asks both, either answer will do.</summary>
    /// <param name="isSymmetric">Whether both sides are known to give one answer.</param>
    /// <param name="ask">Writes the call, given the asked value and the other one.</param>
    public Alternatives Asking(bool isSymmetric, Func<string, string, string> ask)
    {
        if (isSymmetric)
            return new Alternatives([ask("expected", "actual")]);

        IsDirected = true;
        return SidesOfExpected switch
        {
            Sides.Left => new Alternatives([ask("expected", "actual")]),
            Sides.Right => new Alternatives([ask("actual", "expected")]),
            _ => new Alternatives([ask("expected", "actual"), ask("actual", "expected")]),
        };
    }

    /// <summary>Notes that the runtime is left to compare values of the type.</summary>
    public void LeaveToRuntime(ITypeSymbol type)
    {
        if (type.IsFloat())
            OtherFloats.Add(type.WithoutNullable().SpecialType);
    }

    private Sides SidesOf(EqualitySemantics whenAsked, EqualitySemantics whenPassed)
    {
        var asThis = request.Asks.Has(whenAsked) ? Sides.Left : Sides.None;
        var asOther = request.Asks.Has(whenPassed) ? Sides.Right : Sides.None;
        return asThis | asOther;
    }
}

/// <summary>The rules of one type: <c>MatchRules.For</c>, and the calls that follow it.</summary>
internal sealed record RuleChain(ITypeSymbol Type, List<string> Calls);
