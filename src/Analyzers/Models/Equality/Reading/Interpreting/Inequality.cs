using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary><c>&lt;</c>, <c>&lt;=</c>, <c>&gt;</c> or <c>&gt;=</c>.</summary>
internal readonly record struct Inequality(bool IsLess, bool OrEqual)
{
    /// <summary>The one that says the same of the operands in the other order.</summary>
    public Inequality Mirrored => this with { IsLess = !IsLess };

    public static Inequality Of(BinaryOperatorKind kind) =>
        new(
            IsLess: kind is BinaryOperatorKind.LessThan or BinaryOperatorKind.LessThanOrEqual,
            OrEqual: kind is BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThanOrEqual
        );
}
