using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Libraries.NUnit;

/// <summary>The second argument of <c>Assert.That</c>, such as <c>Is.Not.EqualTo(1).Within(2)</c>.</summary>
/// <param name="Words">From its static class on, without the modifiers. Empty if it begins in any other way.</param>
/// <param name="End">The link of the last word.</param>
/// <param name="Modifiers">The links after that one.</param>
internal sealed record Constraint(List<string> Words, IOperation? End, List<IOperation> Modifiers)
{
    private static readonly HashSet<string> ModifierNames =
    [
        .. """
            Within Using UsingPropertiesComparer AsCollection IgnoreCase IgnoreWhiteSpace IgnoreLineEndingFormat NoClip
            WithSameOffset Ulps Percent Days Hours Minutes Seconds Milliseconds Ticks
            """.Split(' ', '\r', '\n'),
    ];

    /// <summary>Whether its words say what is not so.</summary>
    public bool IsNegated => Words.Count(word => word is "Not" or "No" or "None" or "Nothing") % 2 == 1;

    public static Constraint Of(IOperation? end)
    {
        var modifiers = new List<IOperation>();
        for (; Chain.NameOf(end) is { } name && ModifierNames.Contains(name); end = Chain.Previous(end!))
            modifiers.Add(end!);

        var words = new List<string>();
        for (var link = end; Chain.SymbolOf(link) is { } word; link = Chain.Previous(link!))
        {
            if (AssertionLibrary.Of(word) is null)
                break;

            words.Insert(0, word.Name);
            if (Chain.Previous(link!) is null)
                return new Constraint([word.ContainingType.Name, .. words], end, modifiers);
        }

        return new Constraint([], end, modifiers);
    }

    /// <summary>The assertion with what the constraint checks. Null if no row has its words.</summary>
    public Assertion? AppliedTo(Assertion assertion, Func<string, string, AssertionRow[]> rowsNamed)
    {
        var owner = Words.GetRange(0, Words.Count - 1);
        var rows = rowsNamed(string.Join(".", owner), Words[^1]);

        // Has.Some.Not.EqualTo negates the check of each item.
        var flips = false;
        if (rows is [] && !owner.Contains("Some") && !owner.Contains("None"))
        {
            flips = owner.RemoveAll(word => word is "Not" or "No") % 2 == 1;
            rows = rowsNamed(string.Join(".", owner), Words[^1]);
        }

        var expected = End is IInvocationOperation call ? Chain.Argument(call, 0)?.AsCompared() : null;
        if (Array.Find(rows, row => Fits(row, assertion.Actual.Type, flips)) is not { } found)
            return null;
        if (expected is null && found.ExpectedAt != AssertionRow.Absent)
            return null;

        var plain = assertion with
        {
            Kind = found.Kind,
            Negated = found.Negated ^ flips,
            Semantics = found.Semantics,
            Expected = expected,
        };
        return Modifiers.Aggregate(plain, Modified);
    }

    private bool Fits(AssertionRow row, ITypeSymbol? actual, bool flips) =>
        row.Kind switch
        {
            // Is.Not.True passes on null, and so is not the check that a bool? is false.
            True => (flips ? actual : actual?.WithoutNullable())?.SpecialType == SpecialType.System_Boolean,

            // Does.Contain looks for a substring or for an item, by what it meets at run time.
            Contains when End!.Type?.Name == "ContainsConstraint" => actual?.SpecialType
                is not (SpecialType.System_String or SpecialType.System_Object),
            HasSubstring or StartsWith or EndsWith => actual?.SpecialType == SpecialType.System_String,
            _ => true,
        };

    private static Assertion Modified(Assertion assertion, IOperation modifier)
    {
        var value = modifier is IInvocationOperation { Arguments: [.., var last] } ? last.Value.AsCompared() : modifier;
        return Chain.NameOf(modifier) switch
        {
            "Within" => assertion with { Tolerance = value },
            "Using" => assertion with { Comparer = value },
            _ => assertion with { HasOptions = true },
        };
    }
}
