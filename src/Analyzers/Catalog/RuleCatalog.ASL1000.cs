namespace AssertLint.Analyzers.Catalog;

// The rules about how a type defines equality.
internal static partial class RuleCatalog
{
    public static readonly RuleInfo EqualsThrows = new("ASL1001", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals can throw",
        Message = "Equals throws {0}, where it should return false",
        Description = "Collections and test frameworks call Equals with null and with any type, and expect an answer.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo NullWildcard = new("ASL1002", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals treats null as a wildcard",
        Message = "{4} skips {0} when it is {1} on {2} side, so {3} that lacks it equals one with any value there",
        Description =
            "A wildcard that is meant for expected works for actual too, so an empty result equals every result.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo HiddenTolerance = new("ASL1003", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals hides a tolerance",
        Message = "{2} compares {0} against a {1}, so it is not transitive and tests cannot see the limit",
        Description =
            "With a tolerance, a can equal b and b equal c while a differs from c. No useful hash code agrees "
            + "with that, and a test does not show how close is close enough.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo CollectionByReference = new("ASL1004", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals compares a collection by reference",
        Message = "{2} compares {0}{1} by reference, so two collections with the same items count as different",
        Description = "A list, array, set or dictionary equals only itself, whatever its items.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo ForeignType = new("ASL1005", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals accepts a foreign type",
        Message = "Equals accepts {0}, so a.Equals(b) and b.Equals(a) differ",
        Description =
            "The other type's Equals knows nothing of this one, so the verdict depends on which side is asked.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo WrongComparison = new("ASL1006", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals compares the wrong thing",
        Message = "The equality {0}",
        Description = "A slip in one comparison lets different values pass as equal, or equal ones as different.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo HashDisagrees = new("ASL1007", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals and the hash code disagree",
        Message = "{0}",
        Description = "Equal objects must hash alike, or sets and dictionaries lose them.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo MeasuredMember = new("ASL1008", "Equality", DiagnosticSeverity.Info)
    {
        Title = "Equals compares a measured time",
        Message = "Equals compares {0}, which is measured anew in each run, so no test can expect its value",
        Description = "A duration or a reading of the clock differs from run to run.",
        FixKinds = [FixKind.Judgement],
    };

    public static readonly RuleInfo EqualsForTests = new("ASL1009", "Equality", DiagnosticSeverity.Info)
    {
        Title = "A DTO has a hand-written Equals",
        Message = "'{0}' is a DTO with an Equals {1}; if tests are what need it, they can say what they compare",
        Description =
            "An Equals that exists for tests falls behind when a member is added, and its failures do not say "
            + "what differs.",
        FixKinds = [FixKind.Exact, FixKind.Judgement],
    };

    public static readonly RuleInfo ForgottenMember = new("ASL1010", "Equality", DiagnosticSeverity.Info)
    {
        Title = "Equals leaves a member out",
        Message = "{0}, so no test that relies on it checks {1}",
        Description = "Every test that relies on this Equals passes whatever the missing member holds.",
        FixKinds = [FixKind.Judgement],
    };

    public static readonly RuleInfo UnequalToItself = new("ASL1011", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "A value does not equal itself",
        Message = "The equality of {0}",
        Description = "A value that is unequal to itself cannot be found in any collection.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };

    public static readonly RuleInfo PartOfCollection = new("ASL1012", "Equality", DiagnosticSeverity.Warning)
    {
        Title = "Equals compares only part of a collection",
        Message = "{0}, so collections that differ count as equal",
        Description = "A comparison that leaves items out lets a longer or a different collection pass as equal.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
        Supersedes = ["ASL1009"],
    };
}
