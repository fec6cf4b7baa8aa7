using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>ASL5003: asserts the answer that was thrown away, or runs the query that was not run.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
internal sealed class AssertResultFix()
    : LocalFix([RuleCatalog.DiscardedComparison.Id], "Make it a check", "Assert that it is false")
{
    protected override void Edit(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (DroppedCall.At(editor.Model.GetOperation(node, editor.CancellationToken)) is not { } dropped)
            return;

        if (GivesBool(dropped))
            Assert(dropped, holds: true, editor);
        else
            Enumerate(dropped, editor);
    }

    protected override void EditOtherWay(SyntaxNode node, Diagnostic diagnostic, Editor editor)
    {
        if (
            DroppedCall.At(editor.Model.GetOperation(node, editor.CancellationToken)) is { } dropped
            && GivesBool(dropped)
        )
            Assert(dropped, holds: false, editor);
    }

    private static bool GivesBool(DroppedCall dropped) => dropped.Call.Type?.SpecialType == SpecialType.System_Boolean;

    private static void Assert(DroppedCall dropped, bool holds, Editor editor)
    {
        editor.Plan.Doubt = "either true or false may be expected";
        var writer = new CheckWriter(editor, dropped.Value.Syntax);
        if (dropped.IsConditional)
            editor.Decline("it is not clear whether a null should pass");
        else if (dropped.Call.Instance?.Type is { } receiver && AssertionLibrary.Of(receiver) is not null)
            editor.Decline("it compares a link of an assertion, and not the value");
        else if (IgnoresValues(dropped.Call))
            editor.Decline("this Equals does not compare the values, so another comparison may be meant");
        else
            NewAssertion.Replace(dropped, library => writer.Truth(library, dropped.Call, holds), editor);
    }

    /// <summary>An Equals of unlike types, or of a type that is equal only to itself.</summary>
    private static bool IgnoresValues(IInvocationOperation call)
    {
        if (call.TargetMethod.Name != nameof(Equals))
            return false;

        var arguments = call.Arguments.Select(argument => argument.Value.AsCompared());
        var isOfComparer = call is { Instance.Type.SpecialType: not SpecialType.System_String, Arguments.Length: 2 };
        var sides = call.Instance is { } receiver ? arguments.Prepend(receiver) : arguments;
        if (
            isOfComparer || sides.Select(side => side.Type?.WithoutNullable()).ToList() is not [{ } left, { } right, ..]
        )
            return false;

        if (left.HasHandWrittenEquals() && !left.IsPlatformType())
            return false;

        var hasOnlyIdentity =
            left is { IsReferenceType: true, TypeKind: not TypeKind.Interface }
            && !left.IsOpaque()
            && left.EqualsOverride() is null;
        return hasOnlyIdentity || !call.SemanticModel!.Compilation.AreRelated(left, right);
    }

    private static void Enumerate(DroppedCall query, Editor editor)
    {
        if (!query.IsStatement)
            editor.Plan.Doubt = "the query may be discarded so that it does not run";
        else if (query.Value.EndsItsTest())
            editor.Plan.Kind = FixKind.Mending;
        else
            editor.Plan.Doubt = "later code may rely on the query not having run";

        if (query.Value.Descendants().Any(StartsTask))
            editor.Decline("its assertions are async, and would not be awaited");

        editor.Insert(query.Value.Syntax.Span.End, ".ToList()");
    }

    private static bool StartsTask(IOperation part) =>
        part is IAnonymousFunctionOperation { Symbol.IsAsync: true }
        || (part is IInvocationOperation call && AsyncAssertion.Is(call));
}
