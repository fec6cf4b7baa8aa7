using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Takes a chain of one built-in operator apart, such as <c>a &amp;&amp; b &amp;&amp; c</c>.</summary>
internal static class OperatorChain
{
    /// <summary>The operands in order. A long chain nests deeply, so this does not recurse.</summary>
    public static List<IOperation> Terms(IOperation chain, BinaryOperatorKind kind, bool throughBrackets = true)
    {
        var terms = new List<IOperation>();
        while (chain is IBinaryOperation { OperatorMethod: null } binary && binary.OperatorKind == kind)
        {
            if (!throughBrackets && binary.Syntax.Parent is ParenthesizedExpressionSyntax)
                break;

            terms.Add(binary.RightOperand);
            chain = binary.LeftOperand;
        }

        terms.Add(chain);
        terms.Reverse();
        return terms;
    }
}
