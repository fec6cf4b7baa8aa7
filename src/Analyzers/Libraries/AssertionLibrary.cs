using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Libraries;

/// <summary>An assertion library: its table of methods, its failures and its tests.</summary>
/// <param name="table">Of the rows that fit a call, or a meaning, the first counts.</param>
internal abstract partial class AssertionLibrary(AssertionRow[] table) : TestLibrary
{
    private readonly Dictionary<string, Dictionary<string, AssertionRow[]>> rowsByOwner = table
        .GroupBy(row => row.Owner)
        .ToDictionary(rows => rows.Key, ByName);

    /// <summary>The method that takes the subject and begins a chain of checks. Null if the library has none.</summary>
    public virtual string? SubjectMethod => null;

    /// <summary>Whether a failure fails the test even if its exception is caught.</summary>
    public virtual bool RecordsFailures => false;

    /// <summary>The argument without which an <see cref="Equivalent"/> allows further items, if it does.</summary>
    public virtual string? StrictOption => null;

    /// <summary>Where the framework generates the code that calls each test. Null if it generates none.</summary>
    public virtual string? RunnerNamespace => null;

    public static bool IsNamespaceOfRunner(string name) =>
        LibraryIndex<AssertionLibrary>.All.Any(library => library.RunnerNamespace == name);

    /// <summary>The library that declares a method, property or type, whether or not its meaning is known.</summary>
    public static AssertionLibrary? Of(ISymbol? symbol) =>
        LibraryIndex<AssertionLibrary>.Find(symbol?.ContainingAssembly?.Name);

    /// <summary>Whether an attribute makes a method a test, in any framework.</summary>
    public static bool IsTestAttribute(INamedTypeSymbol attribute) =>
        LibraryIndex<AssertionLibrary>.All.Any(library => library.MarksTest(attribute));

    /// <summary>Whether an attribute may act on the kind of a test's failure, in any framework.</summary>
    public static bool IsWatchingAttribute(INamedTypeSymbol attribute) =>
        LibraryIndex<AssertionLibrary>.All.Any(library => library.WatchesFailures(attribute));

    /// <summary>The framework whose tests have this attribute.</summary>
    public static AssertionLibrary? OfTestAttribute(INamedTypeSymbol attribute) =>
        LibraryIndex<AssertionLibrary>.All.FirstOrDefault(library => library.MarksTest(attribute));

    /// <summary>
    /// What this attribute of the framework's expects its test to throw. Null for any other attribute.
    /// </summary>
    public virtual ExpectedException? ExceptionExpectedBy(AttributeData attribute) => null;

    public static bool IsAssembly(string name) => LibraryIndex<AssertionLibrary>.Find(name) is not null;

    public static bool IsAnyReferencedBy(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblies.Any(assembly => IsAssembly(assembly.Name));

    public static IEnumerable<AssertionLibrary> ReferencedBy(Compilation compilation) =>
        compilation
            .SourceModule.ReferencedAssemblies.Select(assembly => LibraryIndex<AssertionLibrary>.Find(assembly.Name))
            .OfType<AssertionLibrary>();

    public static bool IsMessage(string parameter) =>
        parameter is "message" or "userMessage" or "customMessage" or "because" or "getExceptionMessage";

    /// <summary>Reads a call of the library's. Null if it checks nothing itself, as <c>Should()</c> does not.</summary>
    public Assertion? Read(IInvocationOperation call) =>
        ReadCall(call) is { } assertion ? ConditionReader.Unwrap(assertion) : null;

    /// <summary>
    /// Whether the method or constructor opens a scope that collects the library's failures, and no other exception.
    /// </summary>
    public virtual bool CollectsIn(IMethodSymbol method) => false;

    /// <summary>Whether the method runs the checks in a lambda, and fails alike on any exception of theirs.</summary>
    public virtual bool RunsChecksIn(IMethodSymbol method) => false;

    /// <summary>
    /// Whether the check fails with a <see cref="TimeoutException"/>, and not with the library's own.
    /// </summary>
    public virtual bool FailsByTimeout(IMethodSymbol check) => false;

    /// <summary>Why a check that reads as "neither null nor empty" accepts an empty value. Else null.</summary>
    public virtual string? WhyEmptyPasses(IInvocationOperation check) => null;

    /// <summary>The names by which a project can change, for all its tests, how this assertion compares.</summary>
    public virtual string[] SettingsOf(Assertion assertion) => [];

    /// <summary>The options of an <see cref="Equivalent"/>. Null if it has none, or they cannot be read.</summary>
    public virtual GraphOptions? GraphOptionsOf(Assertion assertion) => null;

    public override bool OnlyBegins(IMethodSymbol method) => method.Name == SubjectMethod && !method.ReturnsVoid;

    protected static AssertionRow Row(AssertionKind kind, string template, EqualitySemantics semantics = default) =>
        new(kind, template, semantics);

    protected abstract Assertion? ReadCall(IInvocationOperation call);

    protected virtual bool MarksTest(INamedTypeSymbol attribute) => false;

    protected virtual bool WatchesFailures(INamedTypeSymbol attribute) => false;

    protected AssertionRow[] RowsNamed(string owner, string name) =>
        rowsByOwner.TryGetValue(owner, out var byName) && byName.TryGetValue(name, out var rows) ? rows : [];

    /// <summary>Reads a call by the first row that fits it.</summary>
    /// <param name="call">The call.</param>
    /// <param name="owner">The class that the table has the method under. Empty in a chain.</param>
    /// <param name="subject">The value that a chain began with.</param>
    protected Assertion ReadByTable(IInvocationOperation call, string owner, IOperation? subject = null)
    {
        foreach (var row in RowsNamed(owner, call.TargetMethod.Name))
        {
            if (ReadByRow(call, row, subject) is { } assertion)
                return assertion;
        }

        return Unlisted(call, subject);
    }

    /// <summary>Null if the call is another overload than the row's.</summary>
    protected Assertion? ReadByRow(IInvocationOperation call, AssertionRow row, IOperation? subject)
    {
        var first = row.Class is null && call.Instance is null ? 1 : 0;
        var actual = row.ActualAt == AssertionRow.Absent ? subject : Chain.Argument(call, first + row.ActualAt);
        var expected = row.ExpectedAt == AssertionRow.Absent ? null : Chain.Argument(call, first + row.ExpectedAt);
        var lacksActual = actual is null && row.Kind is not (Fail or Pass or Skip or Throws);
        var lacksExpected = row.ExpectedAt != AssertionRow.Absent && !IsGiven(expected?.Parent);
        if (lacksActual || lacksExpected || row.IsRead?.Invoke(call.TargetMethod) == false)
            return null;

        var assertion = new Assertion(this, row.Kind, call, actual?.AsCompared() ?? call)
        {
            Expected = expected?.AsCompared(),
            Negated = row.Negated,
            Semantics = row.Semantics,
        };

        // The same names look for an item, a key, a part of a text or a match.
        var isOtherOverload = row.Kind switch
        {
            Contains => !call.TargetMethod.TakesItemAt(first + row.ExpectedAt),
            AnyItem => !call.TargetMethod.TakesFunctionAt(first + row.ExpectedAt),
            _ => assertion.SeeksText && !(IsText(actual) && IsText(expected)),
        };
        if (isOtherOverload)
            return null;

        foreach (var argument in call.Arguments)
        {
            var isPlaced =
                argument.Parameter?.Ordinal < first || argument.Value == actual || argument.Value == expected;
            if (!isPlaced && IsGiven(argument))
                assertion = WithExtra(assertion, argument);
        }

        return assertion;
    }

    // Every library puts the word into the name: IsNotType, DoesNotContain, NotBeOfType.
    protected Assertion Unlisted(IInvocationOperation call, IOperation? subject) =>
        new(this, Other, call, subject?.AsCompared() ?? call) { Negated = call.TargetMethod.Name.Contains("Not") };

    protected static bool IsText(IOperation? value) =>
        value?.AsWritten().Type?.SpecialType == SpecialType.System_String;

    private static Dictionary<string, AssertionRow[]> ByName(IEnumerable<AssertionRow> rows) =>
        rows.SelectMany(row => row.Names, (row, name) => (Name: name, Row: row))
            .GroupBy(entry => entry.Name, entry => entry.Row)
            .ToDictionary(named => named.Key, named => named.ToArray());

    private static bool IsGiven(IOperation? argument) =>
        argument is IArgumentOperation { ArgumentKind: not ArgumentKind.DefaultValue };

    /// <summary>Adds an argument that the row does not place. The libraries agree on the names of these.</summary>
    private static Assertion WithExtra(Assertion assertion, IArgumentOperation argument)
    {
        var value = argument.Value;
        if (value is IArrayCreationOperation { IsImplicit: true, Initializer.ElementValues: [] })
            return assertion;

        return argument.Parameter?.Name switch
        {
            { } name when IsMessage(name) => assertion with { Message = value.AsWritten() },
            "args" or "parameters" or "becauseArgs" => assertion with { MessageArguments = value },
            "comparer" or "equalityComparison" => assertion with { Comparer = value.AsCompared() },
            "delta" or "tolerance" or "precision" => assertion with { Tolerance = value.AsCompared() },
            "key" => assertion,
            _ => assertion with { HasOptions = true },
        };
    }
}
