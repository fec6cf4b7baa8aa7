using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Fixes.ASL2000;

/// <summary>Names the function that stands for an operator, as its author names the operands.</summary>
internal static class OperatorNames
{
    // These say where an operand stands, and not what it is.
    private static readonly HashSet<string> Placeholders =
    [
        "left",
        "right",
        "lhs",
        "rhs",
        "first",
        "second",
        "one",
        "two",
        "other",
        "self",
        "obj",
        "value",
    ];

    /// <summary><c>PlanMatchesLimit</c>, for <c>operator ==(Plan plan, int limit)</c>.</summary>
    public static string Of(IMethodSymbol method)
    {
        var verb = method.Name == WellKnownMemberNames.EqualityOperatorName ? "Matches" : "DiffersFrom";
        return NounFor(method.Parameters[0]) + verb + NounFor(method.Parameters[1]);
    }

    private static string NounFor(IParameterSymbol operand)
    {
        var type = operand.Type.WithoutNullable();
        if (type is INamedTypeSymbol && !type.IsPlatformType())
            return NewCode.Pascal(type.Name);

        var isTelling = operand.Name.Length > 2 && !Placeholders.Contains(operand.Name);
        if (isTelling)
            return NewCode.Pascal(operand.Name);

        return type switch
        {
            { SpecialType: SpecialType.System_String } => "Text",
            _ when type.IsNumber() => "Number",
            _ when type.IsCollection() => "Items",
            _ => NewCode.Pascal(type.Name),
        };
    }
}
