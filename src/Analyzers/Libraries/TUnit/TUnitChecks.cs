using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using static AssertLint.Analyzers.Libraries.CheckKind;

namespace AssertLint.Analyzers.Libraries.TUnit;

/// <summary>The further checks of TUnit.</summary>
internal sealed class TUnitChecks : CheckTable
{
    private const string AssertClass = "TUnit.Assertions.Assert";
    private const LanguageVersion CSharp13 = (LanguageVersion)1300;

    private static readonly Dictionary<string, CheckRow> Methods = new()
    {
        ["Fail"] = new(Fail),
        ["Throws"] = new(Throws),
        ["ThrowsAsync"] = new(Throws),
        ["ThrowsExactly"] = new(Throws),
        ["ThrowsExactlyAsync"] = new(Throws),
        ["ThrowsException"] = new(Throws),
        ["ThrowsNothing"] = !new CheckRow(Throws),
        ["IsEmpty"] = new(Empty),
        ["IsNotEmpty"] = !new CheckRow(Empty),
        ["HasCount"] = new(Count, Operand: 0),
        ["IsGreaterThan"] = new(GreaterThan, Operand: 0),
        ["IsGreaterThanOrEqualTo"] = new(AtLeast, Operand: 0),
        ["Contains"] = new(HasText, Operand: 0),
        ["DoesNotContain"] = !new CheckRow(HasText, Operand: 0),
        ["StartsWith"] = new(HasText, Operand: 0),
        ["EndsWith"] = new(HasText, Operand: 0),
        ["All"] = new(EveryItem, Operand: 0),
    };

    public override Check? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.Name is "That" or "Multiple")
            return null;

        Methods.TryGetValue(method.Name, out var row);
        if (method.ContainingType.Name == "Assert")
            return Read(call, row);

        if (AssertionChain.Start(call, "That") is not { } that)
            return null;

        return Read(call, IsExcusedByOr(call) ? null : row, TUnitLibrary.SubjectOf(that));
    }

    public override string ExtensionsIn(Compilation compilation) => "TUnit.Assertions.Extensions";

    public override string SpellEmptiness(string subject, bool isEmpty, Compilation compilation, TypeSpeller spell)
    {
        var that = $"await {spell(AssertClass)}.That";
        if (compilation is CSharpCompilation { LanguageVersion: >= CSharp13 })
            return $"{that}({subject}).{(isEmpty ? "IsEmpty" : "IsNotEmpty")}()";

        // An older compiler knows no priority of overloads, and takes a list for a single value.
        return $"{that}({spell("System.Linq.Enumerable")}.Any({subject})).{(isEmpty ? "IsFalse" : "IsTrue")}()";
    }

    public override string? SpellThrows(ExpectedThrow expected, Compilation compilation, TypeSpeller spell) =>
        SpellStaticThrows(AssertClass, expected.IsAsync ? "ThrowsAsync" : "Throws", expected, compilation, spell);

    public override string SpellFail(string message, Compilation compilation, TypeSpeller spell) =>
        $"{spell(AssertClass)}.Fail({message})";

    private static bool IsExcusedByOr(IOperation link) =>
        Chain.Next(link) is { } next && (Chain.NameOf(next) == "Or" || IsExcusedByOr(next));
}
