using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>
/// Carries over the Equals of a class and those of its subclasses. One rule picks among them by the type of the value
/// that is asked, as the virtual call did.
/// </summary>
internal static class DispatchRule
{
    /// <summary>The one call that follows <c>For</c>. Null if some Equals cannot be carried as it is.</summary>
    public static string? Write(RuleDraft draft, ITypeSymbol root, List<INamedTypeSymbol> overriders)
    {
        if (!overriders.Append(root).All(type => CanBeCarried(draft, type)))
            return null;

        var ofRoot = FunctionOf(root);
        var cases = overriders
            .OrderByDescending(subtype => subtype.Lineage().Count())
            .Select(subtype => (Type: draft.Names.Type(subtype), Function: FunctionOf(subtype)))
            .ToList();
        var calls = draft.Asking(isSymmetric: false, Dispatch);

        // A function may mind order.
        draft.HasOrderedItems = true;
        var body = calls.Conditions is [var only] ? only : $"({string.Join(")\n\t|| (", calls.Conditions)})";
        return $".Using((actual, expected) =>\n\t{body})";

        string FunctionOf(ITypeSymbol type) => draft.Relocator.Carry(draft.Converted.ModelOf(type)!.Methods.Primary);

        string Dispatch(string asked, string other)
        {
            var arms = cases.Select(one => $"{asked} is {one.Type} ? {one.Function}(({one.Type}){asked}, {other})");
            return string.Join("\n\t: ", arms.Append($"{ofRoot}({asked}, {other})"));
        }
    }

    // A plain function can neither drop a wildcard nor leave a member out.
    private static bool CanBeCarried(RuleDraft draft, ITypeSymbol type) =>
        !type.IsRecord
        && draft.Converted.ModelOf(type) is { OverloadsAgree: true, Methods.ObjectEquals: not null } model
        && model.TypeTest != TypeTest.DependsOnOverload
        && model.Members.All(member => member.WildcardSides == Sides.None)
        && !draft.Converted.IgnoredIn(model).Any()
        && draft.Request.IgnoredIn(type).Length == 0
        && !MockedClasses.Include(type, draft.Editor.Model.Compilation);
}
