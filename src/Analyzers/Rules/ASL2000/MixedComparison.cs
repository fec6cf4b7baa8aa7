using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Comparisons;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL2000;

/// <summary>ASL2006: an <c>==</c> that may be meant, but does something that its reader cannot see.</summary>
internal sealed class MixedComparison() : Rule<ComparedPair>(RuleCatalog.MixedComparison)
{
    public override IEnumerable<Diagnostic> Check(ComparedPair pair)
    {
        if (pair.IsCallOfEquals || HiddenEffectOf(pair) is not { } effect)
            return [];

        var left = ComparedPair.NameOf(pair.Left);
        var right = ComparedPair.NameOf(pair.Right);
        return [Report(pair.Operation, pair.Symbol, left, right, effect)];
    }

    private static string? HiddenEffectOf(ComparedPair pair)
    {
        if (WidensFloat(pair) && !pair.IsInQuery())
            return "widens the float, which then differs from the double of the same digits";

        if (pair.EitherWay(IsDateAndInstant) && !pair.IsInQuery())
            return "reads a DateTime that is not UTC in this machine's time zone";

        // In an assertion or an Equals, these two are either plainly wrong or how a type defines itself.
        if (AccidentalReferences.SettingOf(pair) == Setting.Elsewhere)
            return "compares references, so equal values count as different";

        if (ForeignOperator.Of(pair) is { } method && HidesMember(pair) && pair.FindSetting() == Setting.Elsewhere)
            return $"calls an operator of '{method.ContainingType.Name}', whose meaning the reader cannot see";

        return null;
    }

    // Between two objects, an operator says that they stand for one thing. "plan == 20" does not say what is 20.
    private static bool HidesMember(ComparedPair pair)
    {
        var isTriedOut =
            AssertionLibrary.IsAnyReferencedBy(pair.Compilation) && ComparisonNames.SpeaksOfEquality(pair.MethodName);
        return !isTriedOut && pair.EitherSide(operand => operand.Type?.WithoutNullable().IsNumber() == true);
    }

    private static bool WidensFloat(ComparedPair pair)
    {
        if (pair.FloatAndDouble is not var (narrow, wide))
            return false;

        // A double constant is either held by a float, or plainly wrong.
        if (wide.ConstantValue.Value is double)
            return false;

        // A float holds a whole number exactly, so "Math.Floor(f) != f" asks just what it seems to.
        if (IsWhole(wide))
            return false;

        return narrow.ConstantValue.Value is not float constant || !Floats.WidensToItsDigits(constant);
    }

    private static bool IsWhole(IOperation value) =>
        value.Origin().AsWritten() switch
        {
            { ConstantValue.Value: double constant } => constant % 1 == 0,
            IConditionalOperation choice => IsWhole(choice.WhenTrue) && IsWhole(choice.WhenFalse!),
            var other => IsRounded(other),
        };

    private static bool IsRounded(IOperation value) =>
        value is IInvocationOperation { TargetMethod: { Name: "Floor" or "Ceiling" or "Truncate" or "Round" } method }
        && method.ContainingType.IsPlatformType()
        && method.Parameters.All(parameter => parameter.Name is not ("digits" or "decimals"));

    private static bool IsDateAndInstant(IOperation date, IOperation instant) =>
        date.ValueKind() == SpecialType.System_DateTime
        && instant.Type?.WithoutNullable() is { Name: nameof(DateTimeOffset) } type
        && type.IsPlatformType();
}
