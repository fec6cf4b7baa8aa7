using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>Tells the sides of a comparison apart: expected is what the test builds, or is given as data.</summary>
internal static class ExpectedSide
{
    private const int Constant = 4;
    private const int BuiltInPlace = 3;
    private const int NamedExpected = 2;
    private const int TestData = 1;
    private const int Unknown = 0;
    private const int Computed = -1;
    private const int NamedActual = -2;

    /// <summary>Above zero for what looks expected, below zero for what looks like a result.</summary>
    public static int Likelihood(IOperation operand)
    {
        var value = operand.AsWritten();
        if (value.ConstantValue.HasValue)
            return Constant;

        if (value.IsCreation() || IsMadeOfConstants(value))
            return BuiltInPlace;

        return RootName(value) switch
        {
            { } name when SideNames.SaysExpected(name) || SideNames.SaysWanted(name) => NamedExpected,
            { } name when SideNames.SaysActual(name) => NamedActual,
            _ => LikelihoodOfOrigin(value.Origin().AsWritten()),
        };
    }

    /// <summary>A factory of a plain value on constants, such as <c>TimeSpan.FromMinutes(5)</c>.</summary>
    private static bool IsMadeOfConstants(IOperation value) =>
        value is IInvocationOperation { Instance: null, Arguments: [_, ..] } call
        && call.TargetMethod.ContainingType.IsPlainValue()
        && SymbolEqualityComparer.Default.Equals(call.Type, call.TargetMethod.ContainingType)
        && call.Arguments.All(argument => argument.Value.AsWritten().ConstantValue.HasValue);

    private static int LikelihoodOfOrigin(IOperation origin) =>
        origin switch
        {
            IParameterReferenceOperation => TestData,
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } } => TestData,
            IInvocationOperation or IAwaitOperation => Computed,
            _ when origin.ConstantValue.HasValue || origin.IsCreation() => TestData,
            _ => Unknown,
        };

    // The name at the root of a path says most: expected.Result is expected.
    private static string? RootName(IOperation value)
    {
        while (value is IMemberReferenceOperation { Instance: { } owner and not IInstanceReferenceOperation })
            value = owner;

        return value switch
        {
            ILocalReferenceOperation local => local.Local.Name,
            IParameterReferenceOperation parameter => parameter.Parameter.Name,
            IMemberReferenceOperation member => member.Member.Name,

            // Any other call is a result anyway, whatever its name.
            IInvocationOperation { TargetMethod.Name: var method } when SideNames.SaysExpected(method) => method,
            _ => null,
        };
    }
}
