using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Libraries;

// The table read the other way, from a meaning to a template. A template has a row's holes, and $message.
internal abstract partial class AssertionLibrary
{
    protected const string Leeway = "$[System.TimeSpan].FromSeconds(2)";

    /// <summary>The first major version of which it is tested that the exact templates keep every verdict.</summary>
    public virtual int OldestExact => 0;

    /// <summary>The check that a text is empty whose failure shows all of the text, if there is one.</summary>
    public virtual AssertionKind? ShowsWholeText => null;

    /// <summary>The namespace of the classes that the rows name.</summary>
    protected virtual string Namespace => "";

    /// <summary>What a row that names no class is called on.</summary>
    protected virtual string Subject => "$actual";

    /// <summary>The namespace that the templates need imported, for its extension methods.</summary>
    public virtual string? ExtensionsIn(Compilation compilation) => null;

    /// <summary>
    /// Whether the library's own analyzer warns where a call like this is asserted to be true or false.
    /// </summary>
    public virtual bool WarnsOfAsserting(IInvocationOperation condition) => false;

    /// <summary>The edit that hands the assertion an <c>IEqualityComparer</c>. Null if it takes none.</summary>
    public virtual TextChange? SpellComparer(Assertion assertion, string comparer) => null;

    /// <summary>The first number in the version that a project references.</summary>
    public int VersionIn(Compilation compilation) =>
        compilation
            .ReferencedAssemblyNames.FirstOrDefault(assembly => Assemblies.Contains(assembly.Name))
            ?.Version.Major
        ?? 0;

    /// <summary>The usual way to say a kind. Null if the library, or a given project's version, has none.</summary>
    public string? TemplateOf(AssertionKind kind, bool negated, Compilation? project, bool hasMessage = false) =>
        RowsFor(kind, negated).FirstOrDefault(row => project is null || Has(row, project)) is { } usual
            ? Frame(usual, usual.Call, hasMessage)
            : null;

    /// <summary>The ways to say the assertion with its very verdict, the best first. A version may lack some.</summary>
    public IEnumerable<string> ExactTemplatesOf(Assertion wanted) =>
        from row in RowsFor(wanted.Kind, wanted.Negated)
        where row.IsExact?.Invoke(wanted) != false
        from call in CallsOf(row, wanted)
        let template = Frame(row, call, wanted.HasMessage)
        where template is not null
        select template;

    /// <summary>The same meaning in the form that the library's own analyzer asks for. Null if there is none.</summary>
    public virtual Assertion? Preferred(Assertion wanted) => wanted;

    /// <summary>
    /// A check that <c>$code</c> throws a <c>$type</c>. Null if the project's version has none that fits.
    /// </summary>
    public string? TemplateOf(ExpectedThrow expected, Compilation project)
    {
        var row = RowsFor(Throws, negated: false)
            .FirstOrDefault(throws => throws.Names[0].Contains("Async") == expected.IsAsync);

        // The first name of such a row accepts a derived exception, and the others do not.
        var names = expected.IsExactType ? row?.Names.Skip(1) : row?.Names.Take(1);
        var methods = names?.SelectMany(name => MethodsOf(row!, project, name));
        if (methods?.FirstOrDefault(method => method.Arity == 1) is not { ReturnType: var result } chosen)
            return null;

        var isAwaited = result is not ITypeParameterSymbol;
        var call =
            (isAwaited ? "await " : "") + Frame(row!, row!.Call.Replace(row.Names[0], chosen.Name), hasMessage: false);
        if (!expected.KeepsException || !expected.WarnsOfNull || !MayGiveNull(result))
            return call;

        return isAwaited ? $"({call})!" : call + "!";
    }

    /// <summary>The whole assertion around a row's call. Null if it can take no message, and must.</summary>
    protected virtual string? Frame(AssertionRow row, string call, bool hasMessage)
    {
        var start = row.Class is null ? Subject : $"$[{Namespace}.{row.Class}]";
        if (!hasMessage)
            return $"{start}.{call}";

        var open = call.Substring(0, call.Length - 1);
        return $"{start}.{open}{(open[^1] == '(' ? "" : ", ")}$message)";
    }

    /// <summary>Whether a second limit can be joined to the first with <c>And</c>.</summary>
    protected virtual bool JoinsLimits(Assertion wanted) => false;

    /// <summary>How a method that is given no comparison looks for a text. Null if it must be told.</summary>
    protected virtual StringComparison? UsualComparison => StringComparison.Ordinal;

    protected virtual bool Has(AssertionRow row, Compilation project) =>
        row.Class is null || MethodsOf(row, project).Any();

    /// <summary>The edit that adds an argument after the later of the two operands.</summary>
    protected static TextChange AfterOperands(Assertion assertion, string argument)
    {
        var end = assertion
            .Call.Arguments.Where(given => given.Parameter?.Ordinal is 0 or 1)
            .Max(operand => operand.Syntax.Span.End);
        return new TextChange(new TextSpan(end, 0), ", " + argument);
    }

    /// <summary>
    /// Whether the items are there already. Of any other sequence, reading further may throw or not end.
    /// </summary>
    protected static bool HasStoredItems(Assertion wanted) => wanted.Actual.Type!.HoldsItems();

    /// <summary>The same, with an expected lambda that can also be compiled as an expression tree.</summary>
    protected static bool FitsExpressionTree(Assertion wanted) =>
        HasStoredItems(wanted) && wanted.Expected!.DescendantsAndSelf().All(MayStandInExpressionTree);

    private IEnumerable<AssertionRow> RowsFor(AssertionKind kind, bool negated) =>
        table.Where(row => row.IsWritten && row.Kind == kind && row.Negated == negated);

    private IEnumerable<IMethodSymbol> MethodsOf(AssertionRow row, Compilation project, string? name = null) =>
        project
            .GetTypeByMetadataName($"{Namespace}.{row.Class}")
            ?.GetMembers(name ?? row.Names[0])
            .OfType<IMethodSymbol>()
        ?? [];

    private string[] CallsOf(AssertionRow row, Assertion wanted)
    {
        if (wanted.SeeksText)
            return WithComparison(row.Call, wanted);

        if (wanted is { IsLimit: true, Terms: [_, var second] })
        {
            var other = JoinsLimits(wanted) ? RowsFor(second.Kind, negated: false).First() : null;
            return other is null ? [] : [$"{row.Call}.And.{other.Call.Replace("$expected", "$limit")}"];
        }

        // With names, the operands can keep the order in which they are evaluated.
        const string InOrder = "$expected, $actual)";
        if (wanted.Kind is not (Equal or Same or SequenceEqual) || !row.Call.Contains(InOrder))
            return [row.Call];

        return [row.Call, Named("expected"), Named("notExpected")];

        string Named(string expected) => row.Call.Replace(InOrder, $"actual: $actual, {expected}: $expected)");
    }

    private string[] WithComparison(string call, Assertion search)
    {
        // Left alone, a string's Contains is ordinal, and its StartsWith and EndsWith go by the current culture.
        var implied = search.Kind == HasSubstring ? StringComparison.Ordinal : StringComparison.CurrentCulture;
        var comparison = search.Comparer is null
            ? implied
            : (StringComparison?)(search.Comparer.ConstantValue.Value as int?);
        var isUsual =
            comparison == UsualComparison && (search.Comparer is null || comparison == StringComparison.Ordinal);
        if (isUsual)
            return [call.Replace(", $comparison", "")];
        if (!call.Contains("$comparison"))
            return [];

        return [search.Comparer is null ? call.Replace("$comparison", $"$[System.StringComparison].{implied}") : call];
    }

    // What an awaitable of the library's own gives is not looked up.
    private static bool MayGiveNull(ITypeSymbol result) =>
        result switch
        {
            ITypeParameterSymbol => result.NullableAnnotation == NullableAnnotation.Annotated,
            INamedTypeSymbol task when task.IsTaskWithResult() => MayGiveNull(task.TypeArguments[0]),
            _ => true,
        };

    private static bool MayStandInExpressionTree(IOperation part) =>
        part switch
        {
            IAnonymousFunctionOperation or IReturnOperation or IDelegateCreationOperation => true,
            IBlockOperation => part.IsImplicit,
            { Type.IsRefLikeType: true } or { Type.TypeKind: TypeKind.Dynamic } => false,
            IInvocationOperation call => call.TargetMethod.ContainingType.SpecialType == SpecialType.System_String,
            IArgumentOperation argument => argument.ArgumentKind == ArgumentKind.Explicit,
            IBinaryOperation or IUnaryOperation or IConversionOperation or ILiteralOperation => true,
            IFieldReferenceOperation or IPropertyReferenceOperation or IInstanceReferenceOperation => true,
            _ => part is ILocalReferenceOperation or IParameterReferenceOperation,
        };
}
