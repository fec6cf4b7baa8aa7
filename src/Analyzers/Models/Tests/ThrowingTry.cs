using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>A <c>try</c> by which a test checks that some code throws, and fails if it does not.</summary>
/// <param name="Try">It has one catch.</param>
/// <param name="Verdict">The <c>Fail</c> at the end of its block, or the assertion on its flag that follows it.</param>
internal sealed record ThrowingTry(ITryOperation Try, Assertion Verdict)
{
    /// <summary>The local in which the catch leaves its mark. Null where the block ends in <c>Fail</c>.</summary>
    public CatchMark? Mark { get; init; }

    /// <summary>The statements that must throw.</summary>
    public IReadOnlyList<StatementSyntax> Throwing
    {
        get
        {
            var statements = ((BlockSyntax)Try.Body.Syntax).Statements;
            return Mark is null ? statements.Take(statements.Count - 1).ToList() : statements;
        }
    }

    public static ThrowingTry? Of(ITryOperation tried)
    {
        if (tried is not { Catches: [{ Filter: null } clause], Finally: null, Syntax: TryStatementSyntax })
            return null;

        // A catch that takes the test's own failure makes it a check that cannot fail, which is another matter.
        var catchesFailures = TryCatch.MayCatchFailure(clause);
        if (tried.Body.Operations is [_, .., var last] && AssertionOf(last) is { Kind: AssertionKind.Fail } fail)
            return catchesFailures || new CatchBlock(clause).AlwaysRejects ? null : new ThrowingTry(tried, fail);

        var withMark = clause.Handler.Operations.Select(statement => WithMark(tried, statement));
        if (withMark.FirstOrDefault(found => found is not null) is not { } marked)
            return null;

        return catchesFailures && tried.Body.Descendants().Any(CheckFinder.MayCheck) ? null : marked;
    }

    private static Assertion? AssertionOf(IOperation statement) =>
        statement is IExpressionStatementOperation { Operation: IInvocationOperation call }
        && CheckReader.Read(call) is { IsChained: false, IsPlain: true } assertion
            ? assertion
            : null;

    /// <summary>Reads <c>thrown = true</c> or <c>caught = e</c> in the catch, with the assertion after the try.</summary>
    private static ThrowingTry? WithMark(ITryOperation tried, IOperation statement)
    {
        if (statement is not IExpressionStatementOperation { Operation: ISimpleAssignmentOperation assignment })
            return null;

        if (
            assignment.Target is not ILocalReferenceOperation { Local: var local }
            || tried.Parent is not IBlockOperation block
        )
            return null;

        var next = block.Operations.ElementAtOrDefault(LocalMentions.IndexOf(tried, block) + 1);
        if (next is null || AssertionOf(next) is not { } verdict || !Reads(verdict.Actual, local))
            return null;

        var isException = TryCatch.IsCaughtBy(tried.Catches[0], assignment.Value);
        var isFlag = assignment.Value.ConstantValue.Value is true;
        var demandsMark = isException
            ? verdict.IsNotNull
            : isFlag && verdict is { Kind: AssertionKind.True, Negated: false };
        if (!demandsMark || UnsetDeclarationOf(local, block) is not { } declaration)
            return null;

        // Only the exception may be read later, and nothing may set the local again.
        var others = Operands
            .UsesOf(local)
            .Where(use => !assignment.Syntax.Span.Contains(use.Span) && !next.Syntax.Span.Contains(use.Span))
            .ToList();
        var later = block.Operations.Where(following => following.IsAfter(next));
        var isOnlyReadLater =
            others.TrueForAll(use => use.SpanStart > next.Syntax.Span.End)
            && !later.Any(following => local.IsWrittenIn(following.Syntax, tried.SemanticModel!));
        if (others.Count > 0 && !(isException && isOnlyReadLater))
            return null;

        var mark = new CatchMark(declaration, (StatementSyntax)statement.Syntax, IsReadLater: others.Count > 0);
        return new ThrowingTry(tried, verdict) { Mark = mark };
    }

    private static bool Reads(IOperation value, ILocalSymbol local) =>
        value.AsWritten() is ILocalReferenceOperation read && SymbolEqualityComparer.Default.Equals(read.Local, local);

    /// <summary>The statement of the block that declares just this local, as false or null.</summary>
    private static LocalDeclarationStatementSyntax? UnsetDeclarationOf(ILocalSymbol local, IBlockOperation block)
    {
        if (
            local.DeclaringSyntaxReferences[0].GetSyntax()
            is not VariableDeclaratorSyntax { Initializer.Value: var value } variable
        )
            return null;

        var isUnset = block.SemanticModel!.GetConstantValue(value.Bare()) is { HasValue: true, Value: null or false };
        return
            isUnset
            && variable.Parent!.Parent is LocalDeclarationStatementSyntax { Declaration.Variables: [_] } statement
            && statement.Parent == block.Syntax
            ? statement
            : null;
    }
}

/// <summary>A local that tells the code after a <c>try</c> that its catch has run.</summary>
/// <param name="Declaration">Where it begins as false or null.</param>
/// <param name="Assignment">Where the catch sets it.</param>
/// <param name="IsReadLater">Whether it holds the exception, which the test goes on to examine.</param>
internal sealed record CatchMark(
    LocalDeclarationStatementSyntax Declaration,
    StatementSyntax Assignment,
    bool IsReadLater
);
