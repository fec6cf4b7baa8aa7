using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage;

/// <summary>
/// Finds what a test has put behind <c>object</c> itself, as in <c>new OkObjectResult(order).Value</c>. That a
/// library's property gives what its constructor was handed under the same name is a guess.
/// </summary>
internal static class WrappedValues
{
    /// <summary>
    /// For an equality of two objects, the side whose value the test shows, and that value. Else null.
    /// </summary>
    public static (IOperation Side, IOperation Value)? In(Assertion comparison)
    {
        if (comparison is not { Kind: AssertionKind.Equal, Expected: { } expected, Actual: var actual })
            return null;
        if (!IsObject(expected) || !IsObject(actual))
            return null;

        if (Behind(expected) is { } value)
            return (expected, value);

        return Behind(actual) is { } swapped ? (actual, swapped) : null;
    }

    private static bool IsObject(IOperation operand) => operand.Type?.SpecialType == SpecialType.System_Object;

    private static IOperation? Behind(IOperation operand)
    {
        var source = SourceOf(operand);
        if (!IsObject(source))
            return source.Type is null or IDynamicTypeSymbol ? null : source;

        return source is IPropertyReferenceOperation read && GivenTo(read) is { } given ? Behind(given) : null;
    }

    /// <summary>The operand without the locals and conversions that have only changed its static type.</summary>
    private static IOperation SourceOf(IOperation operand)
    {
        if (!IsObject(operand))
            return operand;
        if (operand is IConversionOperation { OperatorMethod: null } conversion)
            return SourceOf(conversion.Operand);

        return operand.Origin() == operand ? operand : SourceOf(operand.Origin());
    }

    private static IObjectCreationOperation? CreationOf(IOperation? owner) =>
        owner switch
        {
            IObjectCreationOperation creation => creation,
            IConversionOperation { OperatorMethod: null } conversion => CreationOf(conversion.Operand),
            ILocalReferenceOperation when owner.Origin() != owner => CreationOf(owner.Origin()),
            _ => null,
        };

    /// <summary>The flows of a type in the solution are known exactly, so only a compiled one is guessed at.</summary>
    private static IOperation? GivenTo(IPropertyReferenceOperation read)
    {
        if (CreationOf(read.Instance) is not { Type: { } wrapper } creation || wrapper.IsInSource() || IsSetLater(read))
            return null;

        var name = read.Property.Name;
        var initial = creation
            .Initializer?.Initializers.OfType<ISimpleAssignmentOperation>()
            .FirstOrDefault(setting => Chain.NameOf(setting.Target) == name);
        var argument = creation.Arguments.FirstOrDefault(one =>
            name.Equals(one.Parameter?.Name, StringComparison.OrdinalIgnoreCase)
        );
        return initial?.Value ?? argument?.Value;
    }

    private static bool IsSetLater(IPropertyReferenceOperation read) =>
        read
            .Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>()!
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Any(setting =>
                setting.Left is not IdentifierNameSyntax && setting.Left.GetLastToken().ValueText == read.Property.Name
            );
}
