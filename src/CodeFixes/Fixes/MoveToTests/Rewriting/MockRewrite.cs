using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.EqualitySemantics;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Makes one argument of a mocked call compare by rules.</summary>
internal sealed class MockRewrite(SourceFile file, MockArgument mock, ConvertedTypes converted)
{
    private readonly IArgumentOperation argument = mock.Argument;
    private readonly IOperation value = mock.Argument.Value.AsCompared();
    private readonly MockLibrary library = mock.Library;
    private readonly HiddenCollections collections = HiddenCollections.Of(file.Model.Compilation);

    private ITypeSymbol ParameterType => argument.Parameter!.Type;

    private bool IsCollection => value.Type?.IsCollection() == true;

    /// <summary>Whether a set may be passed, which the library would read in order and a pattern in any.</summary>
    private bool MayMeetSet =>
        IsCollection && !Sequences.IsListType(ParameterType) && !collections.IsPlainList(ParameterType);

    /// <summary>Whether an argument that matches no longer can only make the test fail.</summary>
    private bool NeedsOnlyMatches =>
        mock.Call.Purpose == MockPurpose.ExpectsCalls && library.HasNoUpperLimit(mock.Call.Describer);

    private EqualitySemantics Asks =>
        IsCollection && library.Semantics.Has(ItemsAskExpected)
            ? AsksExpected
            : library.Semantics & (AsksActual | AsksExpected);

    public RewriteOutcome Prepare(RuleCache cache)
    {
        if (ComparedType.Of(value.Type, ParameterType, library.Semantics, converted) is not { } compared)
            return new RefusedRewrite(ComparedType.NoneFound);

        if ((ValueObstacle(compared) ?? CollectionObstacle() ?? MatcherPlacement.Obstacle(mock, file)) is { } obstacle)
            return new RefusedRewrite(obstacle);

        var rules = cache.Simplest(
            file,
            argument.Syntax,
            new RuleRequest(compared.Type, Asks)
            {
                KeepsWildcards = !NeedsOnlyMatches,
                SameIsEqual = !IsCollection && library.Semantics.Has(SameIsEqual),
            },
            converted,
            canBeLike: false
        );
        if (rules.Refusal is { } refusal)
            return new RefusedRewrite(refusal);

        return new PendingRewrite(file, argument.Syntax, rules, (editor, name) =>
        {
            if (MayMeetSet)
                PatternArgument.Replace(mock, AsPredicate(compared, name, editor), editor);
            else
                PatternArgument.Write(mock, ParameterType, expected => rules.Equivalence(expected, name), editor);
        });
    }

    private string? ValueObstacle(ComparedType compared)
    {
        var project = file.Model.Compilation;
        if (ArgumentSource.Of(argument, mock.Call, file) != ArgumentKinds.Value)
            return "it may be a matcher as well as a value";

        if (Mentions.AnyInSight(library.Settings, project))
            return "the project changes how the library compares";

        // A mock calls Equals(object), whatever the type of the parameter.
        if (compared.Type.EqualsOverride() is null && compared.Type.HasHandWrittenEquals())
            return "the library does not ask IEquatable";

        if (library.Semantics.Has(CollectionsByItems) && compared.Hierarchy.Any(type => type.IsCollection()))
            return "the library may take a value for a collection";

        var asksAnyType = Asks.Has(AsksActual) && !compared.AloneAnswersFor(ParameterType, project);
        return asksAnyType ? "the library asks the Equals of the real argument, which may be of any type" : null;
    }

    private string? CollectionObstacle()
    {
        if (!IsCollection)
            return null;

        var isFlatList = collections.IsPlainList(value) && value.Type!.ItemType()?.IsCollection() == false;
        if (!isFlatList || !library.ComparesItemsIn(file.Model.Compilation))
            return "no matcher can stand for such an argument";

        if (!MayMeetSet)
            return null;

        // The predicate reads the variable anew at each call, and takes only items of its own type.
        var isFixedList = value is ILocalReferenceOperation && value.CannotBeNull();
        var hasSameItems = SymbolEqualityComparer.Default.Equals(ParameterType.ItemType(), value.Type!.ItemType());
        return isFixedList && hasSameItems ? null : "a set may be passed, which a pattern would take in any order";
    }

    private string AsPredicate(ComparedType compared, string? rulesName, Editor editor)
    {
        var names = editor.NamesAt(argument.Syntax);
        if (!names.Import("System.Linq"))
            editor.Decline("System.Linq cannot be imported");

        editor.UsesRuntime = true;
        var items = names.Parameter("items");
        var comparer = PreparedRules.Comparer(compared.Declared, rulesName, names);
        var predicate = $"{items} => {items} != null && {value.Syntax}.SequenceEqual({items}, {comparer})";
        return library.SpellPredicate(names.Type(ParameterType), predicate, names.Type);
    }
}
