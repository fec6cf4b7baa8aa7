using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Finds where a test would already have thrown, had a local been null.</summary>
internal static class Dereferences
{
    // A look further back would cost time at each of a long test's null checks.
    private const int MostStatements = 20;

    /// <summary>An earlier use of one of the local's members, which runs whenever this statement does.</summary>
    public static IOperation? Before(IOperation statement, IOperation value)
    {
        if (value is not ILocalReferenceOperation { Local: var local } || statement.Parent is not IBlockOperation block)
            return null;

        if (!local.Type.IsReferenceType)
            return null;

        var declared = local.Locations[0].SourceSpan.Start;
        var index = LocalMentions.IndexOf(statement, block);
        for (var earlier = index - 1; earlier >= Math.Max(0, index - MostStatements); earlier--)
        {
            var candidate = block.Operations[earlier];
            if (candidate.Syntax.SpanStart <= declared || candidate is ILabeledOperation)
                return null;

            var isSimple = candidate is IExpressionStatementOperation or IVariableDeclarationGroupOperation;
            if (isSimple && Within(candidate, local) is { } use)
                return value.Origin() == value ? null : use;
        }

        return null;
    }

    private static IOperation? Within(IOperation statement, ILocalSymbol local) =>
        statement.Descendants().FirstOrDefault(part => IsMemberOf(local, part) && part.AlwaysRunsIn(statement));

    private static bool IsMemberOf(ILocalSymbol local, IOperation part)
    {
        var (owner, member) = part switch
        {
            IMemberReferenceOperation read => (read.Instance, read.Member),
            IInvocationOperation call => (call.Instance, call.TargetMethod),
            _ => default((IOperation?, ISymbol?)),
        };

        // A member of an extension block, whose type has no name, is handed a null like any other value.
        return owner is ILocalReferenceOperation reference
            && SymbolEqualityComparer.Default.Equals(reference.Local, local)
            && member!.ContainingType.CanBeReferencedByName;
    }
}
