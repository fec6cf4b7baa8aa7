using AssertLint.Analyzers.Models.Equality;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>Says what a set of rules is for, by its field's name and in the comments above that.</summary>
internal sealed class RulePurpose(RuleDraft rules)
{
    // The one rule that a DateTime ever gets is to go by its ticks, and the one for a number is to go by "==".
    private bool IgnoresKind => rules.Chains.Exists(chain => chain.Type.SpecialType == SpecialType.System_DateTime);

    private bool RefusesNaN => rules.Chains.Exists(chain => chain.Type.IsFloat());

    public string Name(bool isShared)
    {
        var main = rules.Chains.Find(chain => !chain.Type.HasKnownEquality())?.Type;
        if (main is null)
        {
            string?[] parts = [IgnoresKind ? "IgnoringDateTimeKind" : null, RefusesNaN ? "RefusingNaN" : null];
            return string.Join("And", parts.OfType<string>());
        }

        var subject = NewCode.Pascal(main.Name) + (rules.KeptWildcards ? "WithWildcards" : "");
        return isShared ? "For" + subject : subject + "Rules";
    }

    /// <summary>The reasons for the rules that a reader would not expect.</summary>
    public IEnumerable<string> Comments()
    {
        if (rules.KeptWildcards)
            yield return "// A missing value matches anything on both sides. Without that, these checks could pass more easily.";
        if (IgnoresKind)
            yield return "// Times are equal if their ticks are, whatever their Kind.";
        if (rules.SaysFloatsByMember)
            yield return "// Some numbers are compared with ==, by which NaN equals nothing.";
        if (RefusesNaN)
            yield return "// Numbers are compared with ==, by which NaN equals nothing.";
    }
}
