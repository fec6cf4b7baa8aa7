using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Analyzers.Libraries;

/// <summary>The table of an assertion library: its methods, its equality, its failures and its spelling.</summary>
internal abstract class AssertionLibrary : TestLibrary
{
    /// <summary>The method that takes the subject and begins a chain of checks. Null if the library has none.</summary>
    public virtual string? SubjectMethod => null;

    /// <summary>Its checks of exceptions, emptiness, counts and text, and its ways to end a test.</summary>
    public abstract CheckTable Checks { get; }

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

    public static bool IsAssembly(string name) => LibraryIndex<AssertionLibrary>.Find(name) is not null;

    public static bool IsAnyReferencedBy(Compilation compilation) =>
        compilation.SourceModule.ReferencedAssemblies.Any(assembly => IsAssembly(assembly.Name));

    public static IEnumerable<AssertionLibrary> ReferencedBy(Compilation compilation) =>
        compilation
            .SourceModule.ReferencedAssemblies.Select(assembly => LibraryIndex<AssertionLibrary>.Find(assembly.Name))
            .OfType<AssertionLibrary>();

    /// <summary>Reads a call of the library's. Null if the table does not list the method or this overload.</summary>
    public abstract Assertion? Read(IInvocationOperation call);

    /// <summary>
    /// Whether the method or constructor opens a scope that collects the library's failures, and no other exception.
    /// </summary>
    public virtual bool CollectsIn(IMethodSymbol method) => false;

    /// <summary>Whether the method runs the checks in a lambda, and fails alike on any exception of theirs.</summary>
    public virtual bool RunsChecksIn(IMethodSymbol method) => false;

    /// <summary>The names by which a project can change, for all its tests, how this assertion compares.</summary>
    public virtual string[] SettingsOf(Assertion assertion) => [];

    public override bool OnlyBegins(IMethodSymbol method) => method.Name == SubjectMethod && !method.ReturnsVoid;

    /// <summary>An assertion that a call gives true, with its <c>await</c> if it needs one.</summary>
    public abstract string SpellTrue(IInvocationOperation condition, TypeSpeller spell);

    /// <summary>The edit that hands the assertion an <c>IEqualityComparer</c>. Null if it takes none.</summary>
    public virtual TextChange? SpellComparer(Assertion assertion, string comparer) => null;

    /// <summary>An assertion that a text is empty. It makes a matcher's report the library's own failure.</summary>
    public virtual string? SpellEmptyText(string text, string? message, TypeSpeller spell) => null;

    /// <summary>The assertion that an <see cref="AssertionKind.Mistaken"/> one stood for. Null if unclear.</summary>
    public virtual string? SpellIntended(Assertion mistaken, TypeSpeller spell) => null;

    /// <summary>The ways to say the check with its very verdict, the best first. A version may lack some.</summary>
    public virtual IEnumerable<string> SpellNative(NativeCheck check) => [];

    protected virtual bool MarksTest(INamedTypeSymbol attribute) => false;

    protected virtual bool WatchesFailures(INamedTypeSymbol attribute) => false;

    /// <summary>The edit that adds an argument after the later of the two operands.</summary>
    protected static TextChange AfterOperands(Assertion assertion, string argument)
    {
        var end = assertion
            .Call.Arguments.Where(given => given.Parameter?.Ordinal is 0 or 1)
            .Max(operand => operand.Syntax.Span.End);
        return new TextChange(new TextSpan(end, 0), ", " + argument);
    }

    /// <summary>Fills in an assertion from a row of the table.</summary>
    /// <param name="call">The call of the row's method.</param>
    /// <param name="signature">The row.</param>
    /// <param name="subject">The value that a fluent chain began with.</param>
    protected Assertion? Read(IInvocationOperation call, Signature signature, IOperation? subject = null)
    {
        if (call.Arguments.Any(argument => argument.Parameter is null))
            return null;

        // A row does not count the receiver of an extension method in a chain.
        var first = subject is not null && call.Instance is null ? 1 : 0;
        int PositionOf(IArgumentOperation argument) => argument.Parameter!.Ordinal - first;

        var given = call.Arguments.Where(argument => PositionOf(argument) >= 0 && IsGiven(argument)).ToList();
        var actual = given.Find(argument => PositionOf(argument) == signature.Actual);
        var expected = given.Find(argument => PositionOf(argument) == signature.Expected);
        var lacksExpected = expected is null && signature.Expected != Signature.Absent;
        if ((actual?.Value ?? subject) is not { } checkedValue || lacksExpected)
            return null;

        var assertion = new Assertion(this, signature.Kind, call, checkedValue.AsCompared())
        {
            Expected = expected?.Value.AsCompared(),
            Negated = signature.Negated,
            Semantics = signature.Semantics,
        };
        return given.Where(argument => argument != actual && argument != expected).Aggregate(assertion, WithExtra);
    }

    private static bool IsGiven(IArgumentOperation argument) => argument.ArgumentKind != ArgumentKind.DefaultValue;

    /// <summary>Adds an argument that the row does not place. The libraries agree on the names of these.</summary>
    private static Assertion WithExtra(Assertion assertion, IArgumentOperation argument)
    {
        var parameter = argument.Parameter!;
        var value = argument.Value;
        if (parameter.IsParams && value is IArrayCreationOperation { IsImplicit: true, Initializer.ElementValues: [] })
            return assertion;

        return parameter.Name switch
        {
            var name when IsMessage(name) => assertion with { Message = value.AsWritten() },
            "args" or "parameters" or "becauseArgs" => assertion with { MessageArguments = value },
            "comparer" or "equalityComparison" => assertion with { Comparer = value.AsCompared() },
            "delta" or "tolerance" or "precision" => assertion with { Tolerance = value.AsCompared() },
            _ => assertion with { HasOptions = true },
        };
    }

    public static bool IsMessage(string parameter) =>
        parameter is "message" or "userMessage" or "customMessage" or "because" or "getExceptionMessage";
}
