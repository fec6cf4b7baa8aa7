using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Semantics;

namespace AssertLint.Analyzers.Rules.ASL2000;

/// <summary>ASL2004: a float is widened before it is compared, and <c>(double)0.1f</c> is not <c>0.1</c>.</summary>
internal sealed class FloatAgainstDouble() : Rule<ComparedPair>(RuleCatalog.FloatAgainstDouble)
{
    public override IEnumerable<Diagnostic> Check(ComparedPair pair)
    {
        if (pair.FloatAndDouble?.Double.ConstantValue.Value is not double constant)
            return [];

        if (!Floats.IsNoFloat(constant) || pair.IsInQuery())
            return [];

        return [Report(pair.Operation, Floats.Digits(constant))];
    }
}
