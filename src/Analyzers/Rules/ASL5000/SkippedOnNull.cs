using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5002: in <c>result?.Name.Should().Be("a")</c>, a null result leaves the assertion out.</summary>
internal sealed class SkippedOnNull() : Rule<DroppedCall>(RuleCatalog.SkippedOnNull)
{
    public override IEnumerable<Diagnostic> Check(DroppedCall dropped)
    {
        if (NullSkip.Of(dropped) is not { ExpectsNothing: false } skip)
            return [];

        var test = TestBody.Around(dropped.Call)?.Method.Name ?? "";
        if (Comments.In(dropped.Value.Parent!.Syntax).Append(test).Any(StatedIntent.AllowsNull))
            return [];

        var whole = dropped.Value.Syntax;
        var guards = new NullGuards(dropped.Member, dropped.Call.SemanticModel!);
        if (skip.Accesses.FirstOrDefault(IsOpen) is not { } open)
            return [];

        var end = ((ConditionalAccessExpressionSyntax)open.Syntax).Expression.Span.End;
        var receiver = whole.SyntaxTree.GetText().ToString(TextSpan.FromBounds(whole.SpanStart, end));
        return [Report(dropped.Value, string.Concat(receiver.Split('\n').Select(line => line.Trim())))];

        bool IsOpen(IConditionalAccessOperation access) =>
            !IsMemberOfEachItem(access.Operation)
            && !guards.Cover(access, whole)
            && !OwnerChecks.MayNoticeNull(access.Operation, dropped.Body);
    }

    // Among many items, '?.' picks those that have an optional member.
    private static bool IsMemberOfEachItem(IOperation receiver) =>
        receiver.Origin() is IMemberReferenceOperation { Instance: not (null or IInstanceReferenceOperation) }
        && receiver
            .Ancestors()
            .Any(outer => outer is ILoopOperation or IAnonymousFunctionOperation { Symbol.Parameters: [_, ..] });
}
