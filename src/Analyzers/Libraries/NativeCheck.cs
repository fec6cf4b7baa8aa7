using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>
/// A check that a library may have words of its own for. It spells one as a template of C#, which has
/// <c>$actual</c>, <c>$0</c> and <c>$1</c> for the operands, <c>$message</c>, <c>$owner</c> for the value that actual
/// is a member of, and <c>$[Full.Name]</c> for a type.
/// </summary>
/// <param name="Replaced">The assertion whose place it takes.</param>
/// <param name="Kind">What it says.</param>
/// <param name="Actual">The checked value, as it is written.</param>
/// <param name="Operands">What that is held against, as it is written.</param>
internal sealed record NativeCheck(Assertion Replaced, NativeKind Kind, IOperation Actual, params IOperation[] Operands)
{
    /// <summary>A second limit that must hold too, whose operand is <c>$1</c>.</summary>
    public NativeKind? And { get; init; }

    public bool HasMessage => Replaced.Message?.IsNullConstant() == false;

    /// <summary>The message as a further argument, or nothing.</summary>
    public string ThenMessage => HasMessage ? ", $message" : "";

    /// <summary>The message as the only argument, or nothing.</summary>
    public string OnlyMessage => HasMessage ? "$message" : "";

    /// <summary>The first number in the version of the library's assembly.</summary>
    public int MajorVersion => Replaced.Call.TargetMethod.ContainingAssembly.Identity.Version.Major;

    /// <summary>The value of the first operand, if that is a constant.</summary>
    public object? Constant => Operands is [var first, ..] ? first.ConstantValue.Value : null;

    /// <summary>Whether a part of a text is looked for ordinally.</summary>
    public bool IsOrdinal => Operands.Length == 1;

    /// <summary>Whether that part is known to be neither null nor empty, on which libraries disagree.</summary>
    public bool SeeksKnownText => Constant is string { Length: > 0 };

    /// <summary>
    /// Whether the items are there already. Of any other sequence, reading further may throw or not end.
    /// </summary>
    public bool HasStoredItems =>
        Actual.Type is IArrayTypeSymbol
        || Actual.Type!.Lineage().Any(ancestor => ancestor.Name is "ICollection" or "IReadOnlyCollection");

    /// <summary>Whether the lambda that is the operand can also be compiled as an expression tree.</summary>
    public bool FitsExpressionTree => Operands[0].DescendantsAndSelf().All(MayStandInExpressionTree);

    private static bool MayStandInExpressionTree(IOperation part) =>
        part switch
        {
            IAnonymousFunctionOperation or IReturnOperation or IDelegateCreationOperation => true,
            IBlockOperation => part.IsImplicit,
            { Type.IsRefLikeType: true } or { Type.TypeKind: TypeKind.Dynamic } => false,
            IInvocationOperation call => call.TargetMethod.ContainingType.SpecialType == SpecialType.System_String,
            IArgumentOperation argument => argument.ArgumentKind == ArgumentKind.Explicit,
            IBinaryOperation or IUnaryOperation or IConversionOperation or ILiteralOperation => true,
            IFieldReferenceOperation or IPropertyReferenceOperation or IInstanceReferenceOperation => true,
            _ => part is ILocalReferenceOperation or IParameterReferenceOperation,
        };
}
