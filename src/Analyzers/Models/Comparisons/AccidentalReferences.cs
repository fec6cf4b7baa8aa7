using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>An <c>==</c> that compares references because no operator fits, though the operands have a value.</summary>
internal static class AccidentalReferences
{
    /// <summary>
    /// Where the comparison stands, if it is such a one and nothing shows that references were meant.
    /// </summary>
    public static Setting? SettingOf(ComparedPair pair)
    {
        if (!pair.ComparesReferences || !pair.EitherSide(operand => MayHaveValue(operand.Type!)))
            return null;

        if (pair.EitherSide(operand => CompilerWarnsOf(operand.Type!, pair.IsNegated)))
            return null;

        var setting = pair.FindSetting();
        if (setting == Setting.Query || IntendedIdentity.IsMeant(pair, setting))
            return null;

        // This comes last, because it may run the interpreter on an Equals.
        return HaveValues(pair.Left.Type!, pair.Right.Type!, pair.Compilation) ? setting : null;
    }

    private static bool MayHaveValue(ITypeSymbol type) => HoldsBoxes(type) || type.EqualsOverride() is not null;

    private static bool HaveValues(ITypeSymbol left, ITypeSymbol right, Compilation compilation)
    {
        if (!left.IsFullyKnown() || !right.IsFullyKnown() || !compilation.AreRelated(left, right))
            return false;

        if (HoldsBoxes(left) && HoldsBoxes(right))
            return true;

        if (!SymbolEqualityComparer.Default.Equals(left, right))
            return HasValue(left, compilation) || HasValue(right, compilation);

        // Between two of a kind, only the body of Equals tells a value from an identity, so it must be known.
        var isKnown = left.IsPlatformType() || left.EqualsOverride()?.IsIn(compilation) == true;
        return isKnown && HasValue(left, compilation);
    }

    private static bool HoldsBoxes(ITypeSymbol type)
    {
        if (type.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType or SpecialType.System_Enum)
            return true;

        return type.Name is nameof(IComparable) or nameof(IConvertible) or nameof(IFormattable)
            && type.IsPlatformType();
    }

    private static bool HasValue(ITypeSymbol type, Compilation compilation)
    {
        if (type.EqualsOverride() is not { } equals)
            return false;

        if (type.IsPlatformType())
            return type.IsPlatformValueClass();

        if (equals.ContainingType.IsPlatformType())
            return false;

        return !equals.IsIn(compilation) || equals.IsSynthesized() || EqualsBehavior.ComparesState(equals, compilation);
    }

    // CS0252 and CS0253 speak when one side has an operator that the other side's type keeps from being used.
    private static bool CompilerWarnsOf(ITypeSymbol type, bool isNegated)
    {
        var name = isNegated ? WellKnownMemberNames.InequalityOperatorName : WellKnownMemberNames.EqualityOperatorName;
        return type.TypeKind != TypeKind.Interface && type.HasOperator(name, TakesOnlyItsOwnType);
    }

    private static bool TakesOnlyItsOwnType(IMethodSymbol method) =>
        method.Parameters.All(parameter =>
            SymbolEqualityComparer.Default.Equals(parameter.Type, method.ContainingType)
        );
}
