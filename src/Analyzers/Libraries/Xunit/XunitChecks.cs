using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using static AssertLint.Analyzers.Libraries.CheckKind;

namespace AssertLint.Analyzers.Libraries.Xunit;

/// <summary>The further checks of xunit.</summary>
internal sealed class XunitChecks : CheckTable
{
    private const string AssertClass = "Xunit.Assert";

    private static readonly Dictionary<string, CheckRow> Methods = new()
    {
        ["Fail"] = new(Fail),
        ["Skip"] = new(Skip),
        ["SkipWhen"] = new(Skip),
        ["SkipUnless"] = new(Skip),
        ["Throws"] = new(Throws),
        ["ThrowsAny"] = new(Throws),
        ["ThrowsAsync"] = new(Throws),
        ["ThrowsAnyAsync"] = new(Throws),
        ["Empty"] = new(Empty, Subject: 0),
        ["NotEmpty"] = !new CheckRow(Empty, Subject: 0),
        ["Single"] = new(Count, Subject: 0),
        ["Contains"] = new(HasText, Subject: 1, Operand: 0),
        ["DoesNotContain"] = !new CheckRow(HasText, Subject: 1, Operand: 0),
        ["StartsWith"] = new(HasText, Subject: 1, Operand: 0),
        ["EndsWith"] = new(HasText, Subject: 1, Operand: 0),
        ["All"] = new(EveryItem, Subject: 0, Operand: 1),
        ["AllAsync"] = new(EveryItem, Subject: 0, Operand: 1),
        ["Equivalent"] = new(Includes, Subject: 1, Operand: 0),
    };

    public override Check? Read(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (method.ContainingType.Name != "Assert" || method.Name is "Multiple" or "MultipleAsync")
            return null;

        Methods.TryGetValue(method.Name, out var row);

        // A further argument is a filter, or makes the check strict. One that is written out is a choice.
        var isNarrowed = row?.Kind switch
        {
            Count => call.ValueAt(1) is not null,
            EveryItem or Includes => call.ValueAt(2) is not null,
            _ => false,
        };
        return Read(call, isNarrowed ? null : row);
    }

    public override string SpellEmptiness(string subject, bool isEmpty, Compilation compilation, TypeSpeller spell) =>
        $"{spell(AssertClass)}.{(isEmpty ? "Empty" : "NotEmpty")}({subject})";

    public override string? SpellThrows(ExpectedThrow expected, Compilation compilation, TypeSpeller spell) =>
        SpellStaticThrows(AssertClass, expected.IsAsync ? "ThrowsAnyAsync" : "ThrowsAny", expected, compilation, spell);

    // It came with 2.5.
    public override string? SpellFail(string message, Compilation compilation, TypeSpeller spell) =>
        compilation.GetTypeByMetadataName(AssertClass)?.GetMembers("Fail") is [_, ..]
            ? $"{spell(AssertClass)}.Fail({message})"
            : null;

    public override TextChange? SpellStrict(Check check)
    {
        var closingBracket = check.Call.Syntax.GetLastToken();
        return new TextChange(new TextSpan(closingBracket.GetPreviousToken().Span.End, 0), ", strict: true");
    }
}
