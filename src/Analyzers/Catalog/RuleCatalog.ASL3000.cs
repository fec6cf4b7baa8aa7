namespace AssertLint.Analyzers.Catalog;

// The rules about assertions.
internal static partial class RuleCatalog
{
    public static readonly RuleInfo NeverEqual = new("ASL3001", "Assertion", DiagnosticSeverity.Warning)
    {
        Title = "An assertion compares types that are never equal",
        Message = "A value of type '{0}' never equals one of type '{1}', so this assertion {2}{3}",
        Description =
            "The assertion takes any two objects, so it compiles with two that cannot be equal. A forgotten await "
            + "is the commonest cause.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL2005", "ASL3002", "ASL3003", "ASL3005", "ASL3007", "ASL3008"],
    };

    public static readonly RuleInfo ReferencesByAccident = new("ASL3002", "Assertion", DiagnosticSeverity.Warning)
    {
        Title = "An assertion compares references by accident",
        Message = "{0} equals only itself and is made anew here, so this assertion {1}",
        Description =
            "An object without Equals equals only itself, and no result can be the very object that the test has "
            + "just made.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL2005", "ASL3003", "ASL3005", "ASL3008"],
    };

    public static readonly RuleInfo HiddenEquality = new("ASL3003", "Assertion", RuleInfo.Refactoring)
    {
        Title = "An assertion hides what it compares",
        Message = "This assertion {0}",
        Description = "A failure would say only that something was false or unequal, and not what differs.",
        FixKinds = [FixKind.Exact],
    };

    public static readonly RuleInfo CheckByHand = new("ASL3004", "Assertion", RuleInfo.Refactoring)
    {
        Title = "An assertion spells out a check that a matcher has",
        Message = "A failure of this condition cannot show the value; a matcher does",
        Description = "A range, a tolerance or a format that is checked in a bool fails without showing the value.",
        FixKinds = [FixKind.Exact, FixKind.Judgement],
    };

    public static readonly RuleInfo RacesTheClock = new("ASL3005", "Assertion", DiagnosticSeverity.Warning)
    {
        Title = "An assertion races the clock",
        Message = "The clock is read anew in this assertion, so {0}",
        Description = "The clock has moved on since the code under test read it.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL2005", "ASL3003", "ASL3008"],
    };

    public static readonly RuleInfo MembersOneByOne = new("ASL3006", "Assertion", RuleInfo.Refactoring)
    {
        Title = "Members are asserted one by one",
        Message = "These {0} assertions on '{1}' stop at the first failure; one pattern reports all that differ",
        Description = "The first assertion that fails hides what the others would have found.",
        FixKinds = [FixKind.Exact],
    };

    public static readonly RuleInfo JsonAsText = new("ASL3007", "Assertion", RuleInfo.Refactoring)
    {
        Title = "JSON is compared as text",
        Message = "JSON is compared as text, so spacing and the order of keys count, and a failure names no property",
        Description = "Two texts can differ and hold the same JSON.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL3003"],
    };

    public static readonly RuleInfo CopiedFromActual = new("ASL3008", "Assertion", DiagnosticSeverity.Info)
    {
        Title = "Expected copies a value from actual",
        Message = "Expected takes {0} from actual only to get past Equals; a rule can say that it is ignored",
        Description = "The copy looks like a check of the member, and makes sure that it is never checked.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL3003"],
    };

    public static readonly RuleInfo CannotFail = new("ASL3009", "Assertion", DiagnosticSeverity.Warning)
    {
        Title = "An assertion cannot fail",
        Message = "{0}, so this checks nothing",
        Description = "The assertion compares a value with itself, or is a method of object and no assertion at all.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
        Supersedes = ["ASL3001", "ASL3002", "ASL3003", "ASL3005", "ASL3007", "ASL3008", "ASL5007"],
    };

    public static readonly RuleInfo MembersInPredicate = new("ASL3010", "Assertion", RuleInfo.Refactoring)
    {
        Title = "A mock's predicate tests members one by one",
        Message = "When this predicate fails, nothing says which of its {0} members differs; a pattern names it",
        Description = "A predicate is only true or false, so a failed verification does not say what was wrong.",
        FixKinds = [FixKind.Exact, FixKind.Judgement],
    };

    public static readonly RuleInfo ThrowsByHand = new("ASL3011", "Assertion", RuleInfo.Refactoring)
    {
        Title = "An exception is expected by hand",
        Message = "{0}; the library's Throws says which code must throw",
        Description = "A try with Fail or with a flag, or an attribute, stands where one assertion would do.",
        FixKinds = [FixKind.Exact, FixKind.Judgement],
    };
}
