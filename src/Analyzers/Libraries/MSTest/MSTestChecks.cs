using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.CheckKind;

namespace AssertLint.Analyzers.Libraries.MSTest;

/// <summary>The further checks of MSTest.</summary>
internal sealed class MSTestChecks : CheckTable
{
    private const string AssertClass = "Microsoft.VisualStudio.TestTools.UnitTesting.Assert";

    private static readonly Dictionary<(string Class, string Method), CheckRow> Methods = new()
    {
        [("Assert", "Fail")] = new(Fail),
        [("Assert", "Inconclusive")] = new(Skip),
        [("Assert", "Throws")] = new(Throws),
        [("Assert", "ThrowsAsync")] = new(Throws),
        [("Assert", "ThrowsExactly")] = new(Throws),
        [("Assert", "ThrowsExactlyAsync")] = new(Throws),
        [("Assert", "ThrowsException")] = new(Throws),
        [("Assert", "ThrowsExceptionAsync")] = new(Throws),
        [("Assert", "IsEmpty")] = new(Empty, Subject: 0),
        [("Assert", "IsNotEmpty")] = !new CheckRow(Empty, Subject: 0),
        [("Assert", "HasCount")] = new(Count, Subject: 1, Operand: 0),
        [("Assert", "IsGreaterThan")] = new(GreaterThan, Subject: 1, Operand: 0),
        [("Assert", "IsGreaterThanOrEqualTo")] = new(AtLeast, Subject: 1, Operand: 0),
        [("Assert", "Contains")] = new(HasText, Subject: 1, Operand: 0),
        [("Assert", "StartsWith")] = new(HasText, Subject: 1, Operand: 0),
        [("Assert", "EndsWith")] = new(HasText, Subject: 1, Operand: 0),
        [("StringAssert", "Contains")] = new(HasText, Subject: 0, Operand: 1),
        [("StringAssert", "StartsWith")] = new(HasText, Subject: 0, Operand: 1),
        [("StringAssert", "EndsWith")] = new(HasText, Subject: 0, Operand: 1),
        [("CollectionAssert", "AllItemsAreNotNull")] = new(EveryItem, Subject: 0),
        [("CollectionAssert", "AllItemsAreInstancesOfType")] = new(EveryItem, Subject: 0, Operand: 1),
        [("CollectionAssert", "IsSubsetOf")] = new(Includes, Subject: 1, Operand: 0),
    };

    public override Check? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var owner = (method.ContainingType.ContainingType ?? method.ContainingType).Name;
        var isOfAssertClass = owner is "Assert" or "StringAssert" or "CollectionAssert" or "AssertExtensions";
        if (!isOfAssertClass || method.Name is "Scope" or "ReplaceNullChars" or "AppendLiteral" or "AppendFormatted")
            return null;

        Methods.TryGetValue((owner, method.Name), out var row);
        return Read(call, row);
    }

    public override string SpellEmptiness(string subject, bool isEmpty, Compilation compilation, TypeSpeller spell)
    {
        var name = isEmpty ? "IsEmpty" : "IsNotEmpty";
        if (GenericMethod(compilation, AssertClass, name) is not null)
            return $"{spell(AssertClass)}.{name}({subject})";

        var hasAny = $"{spell("System.Linq.Enumerable")}.Any({subject})";
        return $"{spell(AssertClass)}.{(isEmpty ? "IsFalse" : "IsTrue")}({hasAny})";
    }

    // Before 3.8 there is only ThrowsException, which refuses a derived exception.
    public override string? SpellThrows(ExpectedThrow expected, Compilation compilation, TypeSpeller spell) =>
        SpellStaticThrows(AssertClass, expected.IsAsync ? "ThrowsAsync" : "Throws", expected, compilation, spell);

    public override string SpellFail(string message, Compilation compilation, TypeSpeller spell) =>
        $"{spell(AssertClass)}.Fail({message})";
}
