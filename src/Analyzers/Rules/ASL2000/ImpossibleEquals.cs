using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL2000;

/// <summary>
/// ASL2003: <c>Equals(object)</c> takes anything, so <c>id.Equals(5L)</c> compiles and is never true.
/// </summary>
internal sealed class ImpossibleEquals() : Rule<ComparedPair>(RuleCatalog.ImpossibleEquals)
{
    public override IEnumerable<Diagnostic> Check(ComparedPair pair)
    {
        if (!pair.IsCallOfEquals || pair.HasNull || pair.AsksMatcher)
            return [];

        var left = ComparedPair.Unboxed(pair.Left);
        var right = ComparedPair.Unboxed(pair.Right);
        if (pair.Compilation.CanEqual(left.Type, right.Type))
            return [];

        // As a statement, 'x.Should().Equals(y)' was mistaken for an assertion, which is another defect.
        if (pair.Operation.Parent is IExpressionStatementOperation)
            return [];

        var setting = pair.FindSetting();
        if (setting == Setting.Query || pair.IsOfMismatchedMembers(setting))
            return [];

        // A test hands a foreign value to a type's own Equals to see it refused.
        if ((MayHaveOwnEquals(left.Type!) || MayHaveOwnEquals(right.Type!)) && IsInTestOfEquals(pair, setting))
            return [];

        return [Report(pair.Operation, ComparedPair.NameOf(left), ComparedPair.NameOf(right))];
    }

    private static bool MayHaveOwnEquals(ITypeSymbol type) =>
        type.WithoutNullable() is { TypeKind: not TypeKind.Enum } value && !value.IsPlatformType();

    private static bool IsInTestOfEquals(ComparedPair pair, Setting setting)
    {
        if (pair.IsInTestOfEquality())
            return true;

        // The result often goes through a local, so that no assertion is around the call.
        return setting != Setting.Equality
            && AssertionLibrary.IsAnyReferencedBy(pair.Compilation)
            && ComparisonNames.SpeaksOfEquality(pair.MethodName);
    }
}
