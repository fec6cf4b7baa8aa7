namespace AssertLint.Analyzers.Catalog;

// The rules about checks that check nothing.
internal static partial class RuleCatalog
{
    public static readonly RuleInfo DroppedTask = new("ASL5001", "Check", DiagnosticSeverity.Warning)
    {
        Title = "An async assertion is not awaited",
        Message = "Nothing awaits this assertion, so the test can pass whatever it finds",
        Description = "An async assertion reports a failure through its task, and a dropped task tells nobody.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
    };

    public static readonly RuleInfo SkippedOnNull = new("ASL5002", "Check", DiagnosticSeverity.Warning)
    {
        Title = "Null skips an assertion",
        Message = "When '{0}' is null, '?.' skips this assertion and the test passes",
        Description = "After a null, '?.' leaves out all the rest of the expression, the assertion too.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
    };

    public static readonly RuleInfo DiscardedComparison = new("ASL5003", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A comparison's result is thrown away",
        Message = "{0}, so this checks nothing",
        Description = "A comparison only returns its verdict. No test fails unless that is asserted.",
        FixKinds = [FixKind.Judgement, FixKind.Mending],
    };

    public static readonly RuleInfo UnfinishedCheck = new("ASL5004", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A check is never finished",
        Message = "{0}, so this checks nothing",
        Description = "The first half of a check names what is looked at, and only the second expects anything.",
        FixKinds = [FixKind.Judgement],
    };

    public static readonly RuleInfo ChecksOnlyInCatch = new("ASL5005", "Check", DiagnosticSeverity.Warning)
    {
        Title = "Assertions stand only in a catch",
        Message = "{0}, and the test passes when nothing is",
        Description = "A test that expects an exception must fail when none is thrown.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
    };

    public static readonly RuleInfo SwallowedFailure = new("ASL5006", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A catch swallows an assertion's failure",
        Message = "A catch swallows the failure of '{0}', so the test passes whatever it finds",
        Description = "An assertion fails by throwing, and a catch that takes every exception takes that one too.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
    };

    public static readonly RuleInfo AlwaysTrue = new("ASL5007", "Check", DiagnosticSeverity.Warning)
    {
        Title = "An assertion is always true",
        Message = "{0}, so this {1}",
        Description = "The assertion holds for every value of its type. A forgotten await is the commonest cause.",
        FixKinds = [FixKind.Judgement],
        Supersedes = ["ASL5008"],
    };

    public static readonly RuleInfo NeedlessNullCheck = new("ASL5008", "Check", DiagnosticSeverity.Info)
    {
        Title = "A null check cannot fail",
        Message = "{0}, so this null check cannot fail",
        Description = "A check of a value that cannot be null makes a test look stricter than it is.",
        FixKinds = [FixKind.Exact],
    };

    public static readonly RuleInfo UnmatchableArgument = new("ASL5009", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A mock's argument can never match",
        Message = "{0}, so no call can match it and {1}",
        Description = "A mock compares arguments with Equals, and nothing equals a value that only this line has seen.",
        FixKinds = [FixKind.Judgement, FixKind.Mending],
    };

    public static readonly RuleInfo ChecksOnlyInLoop = new("ASL5010", "Check", DiagnosticSeverity.Info)
    {
        Title = "Assertions stand only in a loop that may be empty",
        Message = "Every check of '{0}' is made for each item, so the test passes when there are none",
        Description = "What is asserted of each item holds for an empty result too.",
        FixKinds = [FixKind.Judgement],
    };

    public static readonly RuleInfo RepeatedAssertion = new("ASL5011", "Check", DiagnosticSeverity.Info)
    {
        Title = "An assertion is repeated",
        Message = "This assertion repeats the one on line {0}, and nothing between them could change its verdict",
        Description = "A repeated assertion is often a copy that was meant to check something else.",
        FixKinds = [],
    };

    public static readonly RuleInfo EmptyExpectation = new("ASL5012", "Check", DiagnosticSeverity.Warning)
    {
        Title = "Everything meets an expectation",
        Message = "{0}, so this checks nothing",
        Description = "Every text contains the empty text, and every collection holds all the items of an empty one.",
        FixKinds = [FixKind.Mending, FixKind.Judgement],
    };

    public static readonly RuleInfo RunsNoCode = new("ASL5013", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A test runs none of the code under test",
        Message = "This test {0}, and runs none of the code under test",
        Description = "An empty test, or one of literals and its own mocks, passes whatever the code under test does.",
        FixKinds = [],
    };

    public static readonly RuleInfo ChecksCannotNotice = new("ASL5014", "Check", DiagnosticSeverity.Info)
    {
        Title = "No check can notice what the code under test does",
        Message = "This test {0}",
        Description = "A test whose checks do not depend on the code under test passes when that code is wrong.",
        FixKinds = [],
    };

    public static readonly RuleInfo CheckAfterThrow = new("ASL5015", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A check stands after the call that must throw",
        Message = "The code above must throw '{0}', so a passing test never gets to this check",
        Description = "An exception skips the rest of its block, and a test that expects one passes without it.",
        FixKinds = [FixKind.Judgement],
    };

    public static readonly RuleInfo UnusedParameter = new("ASL5016", "Check", DiagnosticSeverity.Warning)
    {
        Title = "An assertion helper ignores a parameter",
        Message = "'{0}' never uses '{1}', so it passes whatever its callers give for that",
        Description = "Whoever hands a value to an assertion helper believes that it is checked.",
        FixKinds = [],
    };

    public static readonly RuleInfo UnmarkedTest = new("ASL5017", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A test lacks its attribute",
        Message = "'{0}' has no test attribute and no caller, so its checks never run",
        Description = "A runner finds a test by its attribute, and says nothing of a method that has none.",
        FixKinds = [FixKind.Judgement],
    };

    public static readonly RuleInfo CheckMayNotRun = new("ASL5018", "Check", DiagnosticSeverity.Info)
    {
        Title = "A check may never run",
        Message = "{0}",
        Description = "A check in a callback runs only if that is called, and a marked setup only if it is verified.",
        FixKinds = [],
    };

    public static readonly RuleInfo UninterceptedMember = new("ASL5019", "Check", DiagnosticSeverity.Warning)
    {
        Title = "A mock verifies a member that it cannot intercept",
        Message = "The mock cannot see calls of '{0}', as {1}, so this runs it and does not verify it",
        Description = "A mock sees only the calls of members that it can override. Any other runs its own code.",
        FixKinds = [],
    };
}
