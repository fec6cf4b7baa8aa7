using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>Says how a member is compared in the runtime's own terms, with no code of the user's to read.</summary>
/// <param name="draft">The rules that this one is a part of.</param>
/// <param name="addRulesFor">Adds the rules of a member's type.</param>
internal sealed class DeclaredRule(RuleDraft draft, Action<ITypeSymbol> addRulesFor)
{
    private readonly ComparisonCode code = new(draft);

    private Equalities Equalities => draft.Converted.Equalities;

    /// <summary>Whether the comparison takes a rule on the member, beside the rules of its type.</summary>
    public static bool NeedsCall(Comparison how) =>
        how.Kind == ComparisonKind.ItemsInAnyOrder || (how.Items is { } items ? NeedsCall(items) : !how.IsPlain);

    /// <summary>
    /// Whether the runtime has a way that is exact for each value that a member of this type can hold.
    /// </summary>
    public bool CanSay(Comparison how, ITypeSymbol type) => CanSay(how, type.WithoutNullable(), isItem: false);

    /// <summary>
    /// The call for a member that passes <see cref="CanSay(Comparison, ITypeSymbol)"/>. Null if it needs none.
    /// </summary>
    public string? Write(Comparison how, Selector selector)
    {
        var innermost = how;
        var type = selector.Type;
        while (innermost.Items is { } items)
        {
            draft.HasOrderedItems |= innermost.Kind == ComparisonKind.ItemsInOrder;
            draft.IsDirected |= innermost.Kind == ComparisonKind.Entries;
            innermost = items;
            type = type.WithoutNullable().ValuesType()!;
        }

        if (innermost.IsPlain)
        {
            if (IsFloatByOperator(innermost, type))
                draft.FloatsByOperator.Add(type.WithoutNullable().SpecialType);
            else
                addRulesFor(type);

            return how.Kind == ComparisonKind.ItemsInAnyOrder ? $".InAnyOrder({selector.Lambda})" : null;
        }

        if (innermost.Kind != ComparisonKind.Tolerance)
            return $".CompareBy({selector.Lambda}, {code.Comparer(innermost)})";

        draft.LeaveToRuntime(type);
        var exclusive = innermost.IncludesLimit ? "" : ", exclusive: true";
        return $".Within({selector.Lambda}, {code.Limit(innermost)}{exclusive})";
    }

    // It differs from the runtime's way in that NaN equals nothing, which one rule on the type says for all members.
    private static bool IsFloatByOperator(Comparison how, ITypeSymbol type) =>
        how.Kind == ComparisonKind.Operator && type.IsFloat();

    private bool CanSay(Comparison how, ITypeSymbol type, bool isItem)
    {
        if (how.Items is { } items)
        {
            return type.ValuesType() is { } item
                && PairsItemsAlike(how.Kind, type, item, isItem)
                && CanSay(items, item.WithoutNullable(), isItem: true);
        }

        return how.Kind switch
        {
            ComparisonKind.Equals => RuntimeEquality.CanHaveRules(type) && Equalities.HasOneEquals(type),
            ComparisonKind.Operator when type.IsFloat() => !draft.SaysFloatsByMember,
            ComparisonKind.Operator => RuntimeEquality.CanHaveRules(type) && OperatorIsEquals(type),

            // Within refuses a NaN, and takes a DateTime for an instant where a subtraction takes it for its ticks.
            ComparisonKind.Tolerance => !how.AcceptsNaN && type.SpecialType != SpecialType.System_DateTime,

            // A rule with a comparer names a member, and so cannot reach the items.
            _ => !isItem && ComparisonCode.HasComparer(how) && type.SpecialType == SpecialType.System_String,
        };
    }

    /// <summary>Whether the runtime pairs the items of such a collection as Equals did.</summary>
    private bool PairsItemsAlike(ComparisonKind kind, ITypeSymbol collection, ITypeSymbol item, bool isItem)
    {
        // The runtime would compare the members of a user's collection class too.
        if (draft.Collections.MayBeOwnClass(collection))
            return false;

        return kind switch
        {
            ComparisonKind.ItemsInOrder => draft.Collections.IsPlainList(collection),

            // A rule names a member, and so cannot reach a collection inside it.
            ComparisonKind.ItemsInAnyOrder => !isItem && !collection.IsDictionary(),
            ComparisonKind.Entries => LooksKeysUpAlike(collection),
            _ => false,
        };
    }

    // The runtime looks the keys of expected up in actual, with actual's comparer, as the Equals of expected did.
    private bool LooksKeysUpAlike(ITypeSymbol dictionary) =>
        draft.SidesOfExpected == Sides.Left
        && dictionary.IsDictionary()
        && !draft.Collections.MayBeOrdered(dictionary)
        && dictionary.ItemType() is INamedTypeSymbol { TypeArguments: [var key, _] }
        && RuntimeEquality.IsThatOfEquals(key);

    private bool OperatorIsEquals(ITypeSymbol type)
    {
        if (type.HasOneEquality() || (type.IsRecord && !type.HasHandWrittenEquals()))
            return true;

        // An operator need not call the Equals of a subclass, nor treat two nulls as the runtime does.
        return Equalities.Of(type) is { Operator: OperatorMeaning.SameAsEquals } model
            && Equalities.HasOneEquals(type)
            && !Equalities.HasSubtypes(type)
            && !model.Defects.Any(defect => defect.Kind == DefectKind.NullsUnequal);
    }
}
