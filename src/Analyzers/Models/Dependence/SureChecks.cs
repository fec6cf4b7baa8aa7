using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Finds the checks that the compiler has already made: of a value that is never null, or of its type.</summary>
internal static class SureChecks
{
    private const int MostHelpers = 3;

    /// <summary>Whether a check by this name may be one.</summary>
    public static bool MayBeNamed(string check) => check.EndsWith("Null", StringComparison.Ordinal) || NamesType(check);

    public static SureCheck KindOf(Assertion check, TestClass testClass) =>
        check switch
        {
            { Kind: AssertionKind.Pass } => SureCheck.Pass,
            { IsNotNull: true } when !check.IsChained && IsNeverNull(check.Actual, testClass, MostHelpers) =>
                SureCheck.NeverNull,
            { Kind: AssertionKind.Other, Negated: false }
                when DemandsDeclaredType(check, testClass) && !check.IsChained => SureCheck.Declared,
            { Kind: AssertionKind.True, Negated: false } when AsksIfNameIsDefined(check.Actual) => SureCheck.Declared,
            _ => SureCheck.None,
        };

    private static bool AsksIfNameIsDefined(IOperation condition) =>
        condition
            is IInvocationOperation
            {
                TargetMethod: { Name: nameof(Enum.IsDefined), ContainingType.SpecialType: SpecialType.System_Enum },
                Arguments: [.., var value]
            }
        && value.Value.AsWritten().Origin()
            is IFieldReferenceOperation { Field.ContainingType.TypeKind: TypeKind.Enum };

    private static bool DemandsDeclaredType(Assertion check, TestClass testClass)
    {
        // NUnit names the check in a constraint.
        var demand = check.Call.TargetMethod.Name == "That" ? Chain.Argument(check.Call, 1)?.AsWritten() : check.Call;
        if (demand is not IInvocationOperation { TargetMethod: var method } call || !NamesType(method.Name))
            return false;

        // Such a constraint may go on from another, as 'Has.Count.EqualTo(2).And.TypeOf<T>()' does.
        if (call != check.Call && call.Instance is not null)
            return false;

        var values = call.Arguments.Select(argument => argument.Value.AsWritten()).ToList();
        var wanted = method.TypeArguments.FirstOrDefault()
            ?? values.OfType<ITypeOfOperation>().FirstOrDefault()?.TypeOperand;
        var subject = check.HasActual ? check.Actual : values.Find(value => value is not ITypeOfOperation);
        if (wanted is null || !SymbolEqualityComparer.Default.Equals(wanted, subject?.Type))
            return false;
        if (MayComeFromCast(subject!) && !IsNeverNull(subject!, testClass, MostHelpers))
            return false;

        var allowsSubtypes = method.Name.Contains("Assignable") || method.Name.Contains("InstanceOf");
        return allowsSubtypes
            || subject!.Origin().IsCreation()
            || Sequences.IsListType(wanted)
            || (!wanted.IsAbstract && new Subtypes(check.Compilation).Of(wanted, CancellationToken.None).IsEmpty);
    }

    // After 'result as NotFound' the type is what the test hopes for, and not what the code declares.
    private static bool MayComeFromCast(IOperation value) =>
        value.Origin()
            is IConversionOperation { IsImplicit: false }
                or ILocalReferenceOperation
                or IParameterReferenceOperation
                or IMemberReferenceOperation { Instance: IInstanceReferenceOperation };

    private static bool NamesType(string check) =>
        check.EndsWith("Type", StringComparison.Ordinal)
        || check.EndsWith("TypeOf", StringComparison.Ordinal)
        || check.EndsWith("InstanceOf", StringComparison.Ordinal)
        || check.Contains("Assignable");

    private static bool IsNeverNull(IOperation value, TestClass testClass, int helpersLeft)
    {
        if (value.CannotBeNull() || SureValue.IsUncalledFunction(value))
            return true;

        return value.HasOrigin(origin => NeverGivesNull(origin.AsWritten(), testClass, helpersLeft));
    }

    private static bool NeverGivesNull(IOperation origin, TestClass testClass, int helpersLeft) =>
        (origin is IAwaitOperation awaited ? awaited.Operation : origin) switch
        {
            IInvocationOperation call when testClass.Owners.IsOfTests(call.TargetMethod) => helpersLeft > 0
                && (call == origin || call.TargetMethod.IsAsync)
                && ResultsOf(call.TargetMethod, testClass) is [_, ..] results
                && results.TrueForAll(result => IsNeverNull(result, testClass, helpersLeft - 1)),
            ITypeParameterObjectCreationOperation made => made.Type!.IsReferenceType,
            IInvocationOperation => IsAnswerToRequest(origin.Type),
            ILocalReferenceOperation { Local.DeclaringSyntaxReferences: [var only] } => only.GetSyntax()
                is CatchDeclarationSyntax,
            IMemberReferenceOperation { Member: var stored } when testClass.Owners.Of(stored) == Owner.TestClass =>
                helpersLeft > 0
                    && testClass.ValuesOf(stored) is [_, ..] values
                    && values.TrueForAll(given => IsNeverNull(given, testClass, helpersLeft - 1)),
            _ => false,
        };

    // "Not found" is an answer too. ASP.NET and HttpClient throw on a null.
    private static bool IsAnswerToRequest(ITypeSymbol? type) =>
        type is { Name: "IActionResult" or "ActionResult" or "IHttpActionResult" or "IResult" or "HttpResponseMessage" }
        && type.RootNamespace() is "Microsoft" or "System";

    private static List<IOperation> ResultsOf(IMethodSymbol helper, TestClass testClass) =>
        [
            .. testClass
                .CodeOf(helper.OriginalDefinition)
                .SelectMany(body => body.OwnParts())
                .OfType<IReturnOperation>()
                .Select(exit => exit.ReturnedValue)
                .OfType<IOperation>(),
        ];
}
