using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.CheckKind;

namespace AssertLint.Analyzers.Libraries.NUnit;

/// <summary>The further checks of NUnit, classic and constraint.</summary>
internal sealed class NUnitChecks : CheckTable
{
    private const string AssertClass = "NUnit.Framework.Assert";

    private static readonly Dictionary<(string Class, string Method), CheckRow> Methods = new()
    {
        [("Assert", "Fail")] = new(Fail),
        [("Assert", "Pass")] = new(Pass),
        [("Assert", "Ignore")] = new(Skip),
        [("Assert", "Inconclusive")] = new(Skip),
        [("Assert", "Warn")] = new(Skip),
        [("Assume", "That")] = new(Skip),
        [("Assert", "Throws")] = new(Throws),
        [("Assert", "ThrowsAsync")] = new(Throws),
        [("Assert", "Catch")] = new(Throws),
        [("Assert", "CatchAsync")] = new(Throws),
        [("Assert", "DoesNotThrow")] = !new CheckRow(Throws),
        [("Assert", "DoesNotThrowAsync")] = !new CheckRow(Throws),
        [("Assert", "IsEmpty")] = new(Empty, Subject: 0),
        [("Assert", "IsNotEmpty")] = !new CheckRow(Empty, Subject: 0),
        [("Assert", "Greater")] = new(GreaterThan, Subject: 0, Operand: 1),
        [("Assert", "GreaterOrEqual")] = new(AtLeast, Subject: 0, Operand: 1),
        [("StringAssert", "Contains")] = new(HasText, Subject: 1, Operand: 0),
        [("StringAssert", "StartsWith")] = new(HasText, Subject: 1, Operand: 0),
        [("StringAssert", "EndsWith")] = new(HasText, Subject: 1, Operand: 0),
        [("CollectionAssert", "IsEmpty")] = new(Empty, Subject: 0),
        [("CollectionAssert", "IsNotEmpty")] = !new CheckRow(Empty, Subject: 0),
        [("CollectionAssert", "AllItemsAreNotNull")] = new(EveryItem, Subject: 0),
        [("CollectionAssert", "AllItemsAreInstancesOfType")] = new(EveryItem, Subject: 0, Operand: 1),
        [("CollectionAssert", "IsSubsetOf")] = new(Includes, Subject: 1, Operand: 0),
        [("CollectionAssert", "IsSupersetOf")] = new(Includes, Subject: 0, Operand: 1),
    };

    // A constraint by the words that spell it, leaving out Not.
    private static readonly Dictionary<string, CheckKind> Phrases = new()
    {
        ["Is.Empty"] = Empty,
        ["Is.GreaterThan"] = GreaterThan,
        ["Is.GreaterThanOrEqualTo"] = AtLeast,
        ["Is.AtLeast"] = AtLeast,
        ["Is.SupersetOf"] = Includes,
        ["Has.Count.EqualTo"] = Count,
        ["Has.Length.EqualTo"] = Count,
        ["Has.Count.GreaterThanOrEqualTo"] = CountAtLeast,
        ["Has.Length.GreaterThanOrEqualTo"] = CountAtLeast,
        ["Has.Count.AtLeast"] = CountAtLeast,
        ["Has.Length.AtLeast"] = CountAtLeast,
        ["Does.Contain"] = HasText,
        ["Does.StartWith"] = HasText,
        ["Does.EndWith"] = HasText,
        ["Contains.Substring"] = HasText,
    };

    public override bool RecordsFailures => true;

    public override Check? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var isScope = method.Name is "Multiple" or "MultipleAsync" or "EnterMultipleScope" or "Dispose";
        if (isScope || ClassOf(method) is not { } owner)
            return null;

        if (owner == "Assert" && method.Name == "That")
            return ReadConstraint(call);

        Methods.TryGetValue((owner, method.Name), out var row);
        return Read(call, row);
    }

    public override string SpellEmptiness(string subject, bool isEmpty, Compilation compilation, TypeSpeller spell) =>
        $"{spell(AssertClass)}.That({subject}, {spell("NUnit.Framework.Is")}.{(isEmpty ? "Empty" : "Not.Empty")})";

    public override string? SpellThrows(ExpectedThrow expected, Compilation compilation, TypeSpeller spell) =>
        SpellStaticThrows(AssertClass, expected.IsAsync ? "CatchAsync" : "Catch", expected, compilation, spell);

    public override string SpellFail(string message, Compilation compilation, TypeSpeller spell) =>
        $"{spell(AssertClass)}.Fail({message})";

    // From 4.5 the classic methods are also extension members of Assert, which sit in a nameless nested type.
    private static string? ClassOf(IMethodSymbol method) =>
        (method.ContainingType.ContainingType ?? method.ContainingType).Name switch
        {
            "ClassicAssert" or "ClassicAssertExtensions" => "Assert",
            "Assume" => "Assume",
            var name when name.EndsWith("Assert", StringComparison.Ordinal) => name,
            _ => null,
        };

    private static Check ReadConstraint(IInvocationOperation that)
    {
        var constraint = Chain.Argument(that, 1)?.AsWritten();
        var words = WordsOf(constraint);
        var negated = words.RemoveAll(word => word is "Not" or "No" or "None" or "Nothing") % 2 == 1;
        var check = new Check(Other, that) { Negated = negated };
        if (words is ["Throws", ..])
            return check with { Kind = Throws };

        // The other overloads take a delegate, which stands for its result.
        if (!that.TargetMethod.TakesItemAt(0))
            return check;

        check = check with { Subject = Chain.Argument(that, 0)?.AsCompared() };
        if (words is ["Has" or "Is", "All", ..])
            return negated ? check : check with { Kind = EveryItem };

        if (!Phrases.TryGetValue(string.Join(".", words), out var kind) || (kind == HasText && !IsText(check.Subject)))
            return check;

        var operand = constraint is IInvocationOperation last ? Chain.Argument(last, 0) : null;
        return check with { Kind = kind, Operand = operand?.AsCompared() };
    }

    /// <summary>The words of a constraint, from its static class on. Empty if it begins in any other way.</summary>
    private static List<string> WordsOf(IOperation? constraint)
    {
        var words = new List<string>();
        for (var link = constraint; link is not null && Chain.SymbolOf(link) is { } word; link = Chain.Previous(link))
        {
            if (AssertionLibrary.Of(word) is null)
                break;

            words.Insert(0, word.Name);
            if (Chain.Previous(link) is null)
                return [word.ContainingType.Name, .. words];
        }

        return [];
    }
}
