using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>Carries an Equals over whole, as a function, where rules on members cannot say what it did.</summary>
internal static class FunctionRule
{
    /// <summary>The one call that follows <c>For</c>.</summary>
    public static string Write(RuleDraft draft, TypeHierarchy hierarchy, EqualityModel model)
    {
        var function = draft.Relocator.Carry(MethodToCarry(hierarchy, model));
        var isSymmetric = model.IsSymmetric && !hierarchy.HasSubtypes;
        var calls = draft.Asking(isSymmetric, (asked, other) => $"{function}({asked}, {other})");

        if (PassesOnlyAsSameObject(draft, hierarchy, model))
            calls.Conditions.Insert(0, $"{draft.Relocator.MethodOfObject(nameof(ReferenceEquals))}(actual, expected)");

        // The function may mind order.
        draft.HasOrderedItems = true;
        draft.HasWildcards |= model.Members.Any(member => member.WildcardSides != Sides.None);

        var guards = draft.Request.KeepsWildcards ? [] : NullGuards(model, draft.SidesOfActual);
        if (guards.Count == 0)
            return $".Using((actual, expected) => {calls})";

        return $".Using((actual, expected) =>\n\t{string.Join("\n\t&& ", guards.Append(calls.Tight))})";
    }

    // An Equals that was copied from another type may still test for that one, and so refuse its own object.
    private static bool PassesOnlyAsSameObject(RuleDraft draft, TypeHierarchy hierarchy, EqualityModel model) =>
        draft.Request.SameIsEqual
        && SymbolEqualityComparer.Default.Equals(hierarchy.Type, draft.Request.Type)
        && hierarchy.Type.IsReferenceType
        && model.Members.IsEmpty
        && !draft.Converted.Equalities.TakesOnlyItsOwnType(model);

    // The typed overload reads best. Where other code can call it too, the model has held it against Equals(object).
    private static IMethodSymbol MethodToCarry(TypeHierarchy hierarchy, EqualityModel model)
    {
        var typed = model.Methods.TypedEquals;
        var isKnownToAgree = typed is not null && model.Methods.Entries.Contains(typed, SymbolEqualityComparer.Default);
        return isKnownToAgree && !hierarchy.HasSubtypes ? typed! : model.Methods.Primary;
    }

    // The function still has its wildcards, so a null in actual is refused before it is asked.
    private static List<string> NullGuards(EqualityModel model, Sides ofActual) =>
        [
            .. model
                .Members.Where(member =>
                    member.Path.Symbols is [_] && (member.NullMatchesAnything & ofActual) != Sides.None
                )
                .Select(member => NewCode.Identifier(member.Path.Name))
                .Select(name => $"(actual.{name} != null || expected.{name} == null)"),
        ];
}
