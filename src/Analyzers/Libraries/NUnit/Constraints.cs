using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.AssertionKind;

namespace AssertLint.Analyzers.Libraries.NUnit;

/// <summary>Reads the second argument of <c>Assert.That</c>, such as <c>Is.Not.EqualTo(1).Within(2)</c>.</summary>
internal static class Constraints
{
    // A constraint by the words that spell it, leaving out Not.
    private static readonly Dictionary<(string Start, string? Middle, string End), Signature> Known = new()
    {
        [("Is", null, "EqualTo")] = new(Equal, Semantics: NUnitLibrary.Semantics),
        [("Is", null, "SameAs")] = new(Same),
        [("Is", null, "Null")] = new(Null),
        [("Is", null, "True")] = new(True),
        [("Is", null, "False")] = !new Signature(True),
        [("Is", null, "EquivalentTo")] = new(
            SameItems,
            Semantics: NUnitLibrary.Semantics | EqualitySemantics.FailsOnNull
        ),
        [("Does", null, "Contain")] = new(Contains, Semantics: NUnitLibrary.Semantics),
        [("Contains", null, "Item")] = new(Contains, Semantics: NUnitLibrary.Semantics),
        [("Has", null, "Member")] = new(Contains, Semantics: NUnitLibrary.Semantics),
        [("Has", "Some", "EqualTo")] = new(Contains, Semantics: NUnitLibrary.Semantics),
        [("Has", "No", "Member")] = !new Signature(Contains, Semantics: NUnitLibrary.Semantics),
        [("Has", "None", "EqualTo")] = !new Signature(Contains, Semantics: NUnitLibrary.Semantics),
    };

    private static readonly HashSet<string> Options =
    [
        "UsingPropertiesComparer",
        "AsCollection",
        "IgnoreCase",
        "IgnoreWhiteSpace",
        "IgnoreLineEndingFormat",
        "NoClip",
        "WithSameOffset",
        "Ulps",
        "Percent",
        "Days",
        "Hours",
        "Minutes",
        "Seconds",
        "Milliseconds",
        "Ticks",
    ];

    /// <summary>The assertion with what the constraint checks. Null if a word of it is not known.</summary>
    public static Assertion? Apply(IOperation constraint, Assertion assertion)
    {
        // A modifier is called on a constraint, and the constraint's own word on a static class or on an expression.
        if (Chain.Previous(constraint) is not { Type.Name: not "ConstraintExpression" } unmodified)
            return ApplyWords(constraint, assertion);

        return Modified(assertion, constraint) is { } modified ? Apply(unmodified, modified) : null;
    }

    private static Assertion? ApplyWords(IOperation end, Assertion assertion)
    {
        if (PhraseOf(end) is not { } phrase)
            return null;

        if (!Known.TryGetValue((phrase.Start, phrase.Middle, Chain.NameOf(end)!), out var signature))
            return null;

        if (HasAnotherMeaning(phrase, signature.Kind, assertion.Actual.Type) || MayFindSubstring(end, assertion))
            return null;

        var expected = end is IInvocationOperation call ? Chain.Argument(call, 0)?.AsCompared() : null;
        if (end is IInvocationOperation && expected is null)
            return null;

        return assertion with
        {
            Kind = signature.Kind,
            Negated = signature.Negated ^ phrase.Negated,
            Semantics = signature.Semantics,
            Expected = expected,
        };
    }

    /// <summary>Reads backwards from the last word. Null if any word stands before the middle one.</summary>
    private static Phrase? PhraseOf(IOperation end)
    {
        var first = end;
        var negated = false;
        string? middle = null;
        while (Chain.Previous(first) is { } word)
        {
            if (Chain.NameOf(word) is not { } name || middle is not null)
                return null;

            if (name == "Not")
                negated = !negated;
            else
                middle = name;

            first = word;
        }

        if (Chain.SymbolOf(first) is not { IsStatic: true } start || AssertionLibrary.Of(start) is null)
            return null;

        return new Phrase(start.ContainingType.Name, middle, negated);
    }

    private static bool HasAnotherMeaning(Phrase phrase, AssertionKind kind, ITypeSymbol? actual)
    {
        // Has.Some.Not.EqualTo negates the check of each item.
        if (phrase is { Negated: true, Middle: not null })
            return true;

        if (kind != True)
            return false;

        // Is.Not.True passes on null, and so is not the check that a bool? is false.
        var condition = phrase.Negated ? actual : actual?.WithoutNullable();
        return condition?.SpecialType != SpecialType.System_Boolean;
    }

    private static bool MayFindSubstring(IOperation end, Assertion assertion) =>
        end.Type?.Name == "ContainsConstraint"
        && assertion.Actual.Type?.SpecialType is SpecialType.System_String or SpecialType.System_Object;

    private static Assertion? Modified(Assertion assertion, IOperation modifier) =>
        Chain.NameOf(modifier) switch
        {
            "Within" => assertion with { Tolerance = LastArgument(modifier) },
            "Using" => assertion with { Comparer = LastArgument(modifier) },
            { } name when Options.Contains(name) => assertion with { HasOptions = true },
            _ => null,
        };

    private static IOperation LastArgument(IOperation modifier) =>
        modifier is IInvocationOperation { Arguments: [.., var last] } ? last.Value.AsCompared() : modifier;

    /// <summary>The words before a constraint's last: <c>Has</c> and <c>Some</c> of <c>Has.Some.EqualTo</c>.</summary>
    private sealed record Phrase(string Start, string? Middle, bool Negated);
}
