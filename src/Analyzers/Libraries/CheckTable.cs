using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Analyzers.Libraries;

/// <summary>A library's checks that are no <see cref="Assertion"/>: how they are read, and how written.</summary>
internal abstract class CheckTable
{
    /// <summary>Whether a failure fails the test even if its exception is caught.</summary>
    public virtual bool RecordsFailures => false;

    /// <summary>Reads a call of the library's. Null if it checks nothing itself, as <c>Should()</c> does not.</summary>
    public abstract Check? Read(IInvocationOperation call);

    /// <summary>The namespace that the spellings need imported, for its extension methods.</summary>
    public virtual string? ExtensionsIn(Compilation compilation) => null;

    /// <summary>A check that a collection or a text is empty, or is not. A dot can be put to the subject.</summary>
    public abstract string SpellEmptiness(string subject, bool isEmpty, Compilation compilation, TypeSpeller spell);

    /// <summary>A check that some code throws. Null if the referenced version has none that fits.</summary>
    public abstract string? SpellThrows(ExpectedThrow expected, Compilation compilation, TypeSpeller spell);

    /// <summary>A check that fails with this message, for where <see cref="SpellThrows"/> does not do.</summary>
    public virtual string? SpellFail(string message, Compilation compilation, TypeSpeller spell) => null;

    /// <summary>The edit after which a check of <see cref="CheckKind.Includes"/> allows no further items.</summary>
    public virtual TextChange? SpellStrict(Check check) => null;

    /// <summary>Fills in a check from a row. Without a row that fits, its kind is not known.</summary>
    /// <param name="call">The call of the row's method.</param>
    /// <param name="row">The row, if the table has one.</param>
    /// <param name="chained">The value that a fluent chain began with.</param>
    protected static Check Read(IInvocationOperation call, CheckRow? row, IOperation? chained = null)
    {
        if (row is null)
            return Unlisted(call, chained);

        var first = row.Subject == Signature.Absent && call.Instance is null ? 1 : 0;
        var subject = row.Subject == Signature.Absent ? chained : Chain.Argument(call, row.Subject);
        var operand = row.Operand == Signature.Absent ? null : Chain.Argument(call, first + row.Operand);

        // The same names look for an item or a key.
        if (row.Kind == CheckKind.HasText && !(IsText(subject) && IsText(operand)))
            return Unlisted(call, chained);

        return new Check(row.Kind, call)
        {
            Subject = subject?.AsCompared(),
            Operand = operand?.AsCompared(),
            Negated = row.Negated,
        };
    }

    protected static bool IsText(IOperation? value) =>
        value?.AsWritten().Type?.SpecialType == SpecialType.System_String;

    /// <summary>The class's generic method of this name, in the version that the project references.</summary>
    protected static IMethodSymbol? GenericMethod(Compilation compilation, string type, string name) =>
        compilation
            .GetTypeByMetadataName(type)
            ?.GetMembers(name)
            .OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.Arity == 1);

    /// <summary>Spells a static method that gives the exception, at once or when it is awaited.</summary>
    protected static string? SpellStaticThrows(
        string type,
        string name,
        ExpectedThrow expected,
        Compilation compilation,
        TypeSpeller spell
    )
    {
        if (GenericMethod(compilation, type, name) is not { ReturnType: var result })
            return null;

        var isAwaited = result is not ITypeParameterSymbol;
        var call = $"{(isAwaited ? "await " : "")}{spell(type)}.{name}<{expected.Exception}>({expected.Lambda})";
        if (!expected.KeepsException || !expected.WarnsOfNull || !MayGiveNull(result))
            return call;

        return isAwaited ? $"({call})!" : call + "!";
    }

    // What an awaitable of the library's own gives is not looked up.
    private static bool MayGiveNull(ITypeSymbol result) =>
        result switch
        {
            ITypeParameterSymbol => result.NullableAnnotation == NullableAnnotation.Annotated,
            INamedTypeSymbol task when task.IsTaskWithResult() => MayGiveNull(task.TypeArguments[0]),
            _ => true,
        };

    private static Check Unlisted(IInvocationOperation call, IOperation? chained) =>
        new(CheckKind.Other, call) { Subject = chained?.AsCompared(), Negated = SaysNot(call.TargetMethod.Name) };

    // Every library puts the word into the name: IsNotType, DoesNotContain, NotBeOfType.
    private static bool SaysNot(string name) => name.IndexOf("Not", StringComparison.Ordinal) >= 0;
}
