using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>Says how a member is compared as a lambda, where its wildcard or its type leaves no other way.</summary>
internal sealed class ComparisonCode(RuleDraft draft)
{
    private Names Names => draft.Names;

    /// <summary>Whether one expression does what the comparison and its wildcards did.</summary>
    public static bool CanWrite(Comparison how, ITypeSymbol type, Wildcards wildcards, Equalities equalities)
    {
        if (type.TypeKind == TypeKind.Dynamic || (wildcards.Default && !type.HasKnownEquality()))
            return false;

        return how.Kind switch
        {
            ComparisonKind.Equals => equalities.HasOneEquals(type.WithoutNullable()),

            // The model does not keep whether Equals handled the nulls, or left them to the user's operator.
            ComparisonKind.Operator => type.WithoutNullable().IsPlatformType() || type.IsValueType,
            ComparisonKind.Identity or ComparisonKind.Reference => type.IsReferenceType,
            ComparisonKind.Tolerance => true,
            ComparisonKind.IgnoringCase or ComparisonKind.StringComparison or ComparisonKind.Comparer =>
                type.SpecialType == SpecialType.System_String,
            _ => false,
        };
    }

    /// <summary>
    /// Whether a comparer that a field can keep does the same. One of the current culture would go stale.
    /// </summary>
    public static bool HasComparer(Comparison how) =>
        how.Kind switch
        {
            ComparisonKind.Comparer => true,
            ComparisonKind.StringComparison => OptionOf(how)
                is not (StringComparison.CurrentCulture or StringComparison.CurrentCultureIgnoreCase),
            _ => false,
        };

    /// <summary>The call for a member that passes <see cref="CanWrite"/>.</summary>
    public string Write(ComparedMember member, Selector selector, Wildcards wildcards)
    {
        var how = member.Comparison;
        if (how.IsPlain)
            draft.StillAsked.Add(selector.Type);

        var alternatives = WildcardTests(wildcards, selector.Type, member.NamedDefault);
        alternatives.AddRange(Tests(how, selector.Type, wildcards));
        return $".CompareBy({selector.Lambda}, (actual, expected) => {new Alternatives(alternatives)})";
    }

    // Each StringComparison has a StringComparer of the same name.
    public string Comparer(Comparison how) =>
        how.Kind == ComparisonKind.Comparer
            ? draft.Relocator.Expression(how.Argument!)
            : $"{Names.Type("System.StringComparer")}.{OptionOf(how)}";

    public string Limit(Comparison tolerance) =>
        tolerance.Argument is { } written ? draft.Relocator.Expression(written) : NewCode.Literal(tolerance.Constant!);

    private static StringComparison OptionOf(Comparison how) => (StringComparison)(int)how.Constant!;

    /// <summary>The tests of expected under which anything matches.</summary>
    private List<string> WildcardTests(Wildcards wildcards, ITypeSymbol type, ISymbol? namedDefault)
    {
        List<string> nullTest = wildcards.Null ? ["expected == null"] : [];
        if (!wildcards.Default)
            return nullTest;
        if (type.SpecialType == SpecialType.System_String)
            return [wildcards.Null ? "string.IsNullOrEmpty(expected)" : "expected == \"\""];

        return [.. nullTest, $"expected == {Default(type.WithoutNullable(), namedDefault)}"];
    }

    private string Default(ITypeSymbol type, ISymbol? named)
    {
        if (named is not null)
            return $"{Names.Type(type)}.{named.Name}";

        return type.IsNumber() ? "0" : $"default({Names.Type(type)})";
    }

    /// <summary>The tests of which one must hold.</summary>
    private List<string> Tests(Comparison how, ITypeSymbol type, Wildcards wildcards) =>
        how.Kind switch
        {
            ComparisonKind.Operator => OperatorTests(type),
            ComparisonKind.Equals => EqualsTests(type),
            ComparisonKind.Identity or ComparisonKind.Reference =>
            [
                $"{draft.Relocator.MethodOfObject(nameof(ReferenceEquals))}(actual, expected)",
            ],
            ComparisonKind.Tolerance => ToleranceTests(how, type, wildcards),
            ComparisonKind.IgnoringCase => [$"actual?.{how.CaseMethod}() == expected?.{how.CaseMethod}()"],
            ComparisonKind.StringComparison =>
            [
                $"string.Equals(actual, expected, {Names.Type("System.StringComparison")}.{OptionOf(how)})",
            ],
            _ => [$"{Comparer(how)}.Equals(actual, expected)"],
        };

    private List<string> OperatorTests(ITypeSymbol type) =>
        type.WithoutNullable().IsPlatformType() && !type.IsTupleType
            ? ["actual == expected"]
            : draft.Asking(isSymmetric: false, (asked, other) => $"{asked} == {other}").Conditions;

    private List<string> EqualsTests(ITypeSymbol type)
    {
        if (type.HasOneEquality())
            return ["actual == expected"];

        var isSymmetric = draft.Converted.Equalities.IsSymmetric(type);
        return draft.Asking(isSymmetric, (asked, other) => $"{Names.ObjectEquals}({asked}, {other})").Conditions;
    }

    private List<string> ToleranceTests(Comparison how, ITypeSymbol type, Wildcards wildcards)
    {
        if (!type.CanHoldNull())
            return [IsNear(how, "actual - expected", type)];

        var isNear = IsNear(how, "actual.Value - expected.Value", type.WithoutNullable());
        return wildcards.Null
            ? [$"(actual != null && {isNear})"]
            : ["(actual == null && expected == null)", $"(actual != null && expected != null && {isNear})"];
    }

    private string IsNear(Comparison how, string difference, ITypeSymbol type)
    {
        var distance = type.IsNumber()
            ? $"{Names.Type("System.Math")}.Abs({difference})"
            : $"({difference}).Duration()";
        var limit = Limit(how);
        return how switch
        {
            { AcceptsNaN: true, IncludesLimit: true } => $"!({distance} > {limit})",
            { AcceptsNaN: true } => $"!({distance} >= {limit})",
            { IncludesLimit: true } => $"{distance} <= {limit}",
            _ => $"{distance} < {limit}",
        };
    }
}
