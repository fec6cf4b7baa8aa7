using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>A chain of checks that stands after <c>?.</c>, and so is left out for a null.</summary>
/// <param name="Accesses">Each <c>?.</c> on the way to the checks, from left to right.</param>
/// <param name="Check">The first check of the chain.</param>
internal sealed record NullSkip(ImmutableArray<IConditionalAccessOperation> Accesses, IInvocationOperation Check)
{
    public static NullSkip? Of(DroppedCall dropped)
    {
        if (!dropped.IsConditional)
            return null;

        var accesses = ImmutableArray.CreateBuilder<IConditionalAccessOperation>();
        for (var value = dropped.Value; value is IConditionalAccessOperation access; value = access.WhenNotNull)
            accesses.Add(access);

        // What an earlier check of the chain hands on has been checked.
        if (accesses.Any(access => AssertionLibrary.Of(Chain.SymbolOf(access.Operation)) is not null))
            return null;

        var check = LinksOf(dropped.Call).OfType<IInvocationOperation>().LastOrDefault(IsCheck);
        return check is null ? null : new NullSkip(accesses.ToImmutable(), check);
    }

    /// <summary>Whether the check says that something is not there, which in spirit is true of a null.</summary>
    public bool ExpectsNothing
    {
        get
        {
            if (AbsenceNames.AcceptsNothing(Check.TargetMethod.Name))
                return true;

            var expected = Check.ValueAt(Check.Instance is null ? 1 : 0)?.AsWritten();
            if (expected?.IsNullConstant() == true)
                return true;

            var names = LinksOf(Check).Select(Chain.NameOf).ToList();
            var counts = names.Exists(name => name is "Count" or "Length" or "HaveCount");
            var searches = names.Exists(name => name is "Any" or "Contains" or "ContainsKey");
            return (counts && expected?.ConstantValue.Value is 0) || (searches && ExpectsFalse);
        }
    }

    private bool ExpectsFalse => AssertionReader.Read(Check) is { Kind: AssertionKind.True, Negated: true };

    // A check follows a library's subject method, or extends the subject itself where the library has no such method.
    private static bool IsCheck(IInvocationOperation call)
    {
        if (AssertionLibrary.Of(call.TargetMethod) is { SubjectMethod: null })
            return call.TargetMethod.IsExtensionMethod;

        var previous = Chain.SymbolOf(Chain.Previous(call));
        return AssertionLibrary.Of(previous) is { } library && previous!.Name == library.SubjectMethod;
    }

    /// <summary>The links from this one back to the last <c>?.</c>.</summary>
    private static IEnumerable<IOperation> LinksOf(IOperation last)
    {
        for (var link = last; link is not null; link = Chain.Previous(link))
            yield return link;
    }
}
