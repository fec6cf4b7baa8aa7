using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Flows;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Exposures;

/// <summary>
/// Finds the exposures in one member or type. It follows nothing: whatever is not listed as harmless exposes each type
/// that it touches. An operation is read before those inside it.
/// </summary>
internal sealed class ExposureReader(List<Exposure> found, ISymbol owner)
{
    /// <summary>The calls that make up the assertions which keep no value and call nobody back.</summary>
    private readonly HashSet<IOperation> plainChecks = [];

    /// <summary>The operands of those assertions.</summary>
    private readonly HashSet<IOperation?> checkedValues = [];

    public void Read(IOperation operation)
    {
        NotePlainCheck(operation is IAwaitOperation awaited ? awaited.Operation : operation);
        NoteComparisonByMembers(operation);
        if (operation is ITypeOfOperation named)
            Expose([named.TypeOperand], operation.Syntax, "a 'typeof'");
        else if (MemberUse.Of(operation) is { } use)
            Read(use);
        else if (operation is IPatternOperation pattern && !pattern.KeepsTypes())
            Expose([pattern.InputType, pattern.NarrowedType], operation.Syntax, "a pattern");
        else if (!operation.KeepsTypes() && !IsOnlyLookedAt(operation))
            Expose(TypesAround(operation), operation.Syntax, Shown(operation));
    }

    /// <summary>Reads what a declaration exposes with no operation to show it.</summary>
    public void Read(INamedTypeSymbol type, SyntaxNode declaration)
    {
        foreach (
            var ancestor in type.Lineage().Skip(1).Where(ancestor => !EqualityMethods.IsEquatableOf(ancestor, type))
        )
            Expose(ancestor.Components(), declaration, $"the base type '{ancestor.Name}'");

        foreach (var member in type.GetMembers())
        {
            // The compiler and the platform write an Equals that asks each field.
            if (member is IFieldSymbol field && (type.IsRecord || type.IsValueType))
                Expose([field.Type], declaration, $"'{type.Name}', whose equality takes it in");

            if (member is not IMethodSymbol method)
                continue;

            if (TestMethods.IsTest(method))
                Expose(method.Parameters.Select(parameter => parameter.Type), declaration, "a test's parameter");

            var overridden = method.OverriddenMethod ?? method;
            if (!SymbolEqualityComparer.Default.Equals(overridden.ReturnType, method.ReturnType))
                Expose([method.ReturnType], declaration, "a covariant result");
        }
    }

    private static string Shown(IOperation operation) =>
        operation is IConversionOperation { Type: { } target }
            ? $"a conversion to '{target.Shown()}'"
            : "code that it has no case for";

    private static IEnumerable<ITypeSymbol?> TypesAround(IOperation operation)
    {
        var operands = operation.ChildOperations.SelectMany(OperandsBehind);
        var groups = operation.ChildOperations.OfType<IMethodReferenceOperation>();
        var ofGroups = groups.SelectMany(group => Carriers.TypesInSignatureOf(group.Method));
        return operands.Append(operation).Select(TrackedValue.TypeOf).Concat(ofGroups);
    }

    // A loop or a spread is plain only together with the code around it, which so answers for its operand.
    private static IEnumerable<IOperation> OperandsBehind(IOperation child) =>
        child.Syntax is SpreadElementSyntax
            ? child.ChildOperations.Select(Operands.AsWritten)
            : [child, child.AsWritten()];

    /// <summary>Whether the call only tests a reference, or makes a text of it.</summary>
    private static bool KeepsNothing(IOperation call) =>
        Chain.SymbolOf(call) is { ContainingType.Name: "Object" or "String" or "ArgumentNullException" } member
        && KnownMembers.Find(member, call)?.Treatment == Treatment.Reads;

    private static Assertion? AssertionIn(IOperation operation) =>
        operation is IInvocationOperation call && AssertionLibrary.Of(call.TargetMethod) is not null
            ? AssertionReader.ReadAny(call)
            : null;

    private static bool IsUnlistedCheck(MemberUse use) =>
        AssertionLibrary.Of(use.Member) is not null
        && KnownMembers.Find(use.Member, use.Operation) is null
        && AssertionIn(use.Operation)?.Kind is not (AssertionKind.Null or AssertionKind.Count);

    private static bool IsPlainCheck(Assertion assertion) =>
        assertion is { IsPlain: true, IsChained: false }
        && assertion.Kind
            is AssertionKind.Equal
                or AssertionKind.SequenceEqual
                or AssertionKind.Contains
                or AssertionKind.Same
                or AssertionKind.Null
                or AssertionKind.True
                or AssertionKind.Empty
                or AssertionKind.Count;

    /// <summary>Whether the Equals of one type may be handed a value of another, as an <c>object</c>.</summary>
    private static bool MeetsStranger(Assertion check) =>
        check is { Kind: not AssertionKind.Same, Actual.Type: { } actual, Expected.Type: { } expected }
        && !expected.HoldsNothing()
        && !SymbolEqualityComparer.Default.Equals(actual.ItemType() ?? actual, expected.ItemType() ?? expected);

    /// <summary>The call that takes a lambda, if this is the value that the lambda returns.</summary>
    private static IInvocationOperation? TakerOfResult(IOperation value)
    {
        var lambda = value.Parent is IReturnOperation { Parent: IBlockOperation body } ? body.Parent : null;
        return lambda is IAnonymousFunctionOperation { Parent: { } function } ? TakerOf(function) : null;
    }

    /// <summary>The call that this is an argument of, alone or in a <c>params</c> array.</summary>
    private static IInvocationOperation? TakerOf(IOperation value)
    {
        var isInParams =
            value.Parent is IArrayInitializerOperation { Parent: IArrayCreationOperation { IsImplicit: true } };
        var argument = isInParams ? value.Parent!.Parent!.Parent : value.Parent;
        return (argument as IArgumentOperation)?.Parent as IInvocationOperation;
    }

    private void Read(MemberUse use)
    {
        if (use.Member.ContainingType.IsInSource())
        {
            Expose(use.TypeArguments, use.Syntax, $"the generic {use.Shown}");
            return;
        }

        if (plainChecks.Contains(use.Operation) || KeepsNothing(use.Operation))
            return;

        // The tables speak for compiled code only where each value in it is shown by its type.
        var types = use.Values.Select(value => value?.Type).OfType<ITypeSymbol>().ToList();
        if (MockLibrary.Of(use.Member) is not null)
            Expose(types, use.Syntax, "a mock");
        else if (types.Exists(HiddenTypes.HasHiddenPart) || IsUnlistedCheck(use))
            Expose(types, use.Syntax, use.Shown);
    }

    private void NotePlainCheck(IOperation operation)
    {
        if (plainChecks.Contains(operation) || AssertionIn(operation) is not { } assertion)
            return;

        var inner = assertion.Hidden ?? assertion;
        if (!IsPlainCheck(assertion) || !inner.IsPlain || MeetsStranger(inner))
            return;

        plainChecks.UnionWith(TestFlows.LibraryCallsIn(assertion.Whole, inner));
        checkedValues.UnionWith([inner.Actual, inner.Expected]);
    }

    /// <summary>An earlier fix writes such a check, which must not keep the Equals from a later one.</summary>
    private void NoteComparisonByMembers(IOperation operation)
    {
        if (operation is not IInvocationOperation call || PatternChecks.Read(call) is not { } check)
            return;
        if (call.ValueAt(1) is not IInvocationOperation { TargetMethod.Name: "IsLike" or "IsEquivalentTo" } matcher)
            return;

        var hasNoRules = matcher.Syntax is InvocationExpressionSyntax { ArgumentList.Arguments.Count: 1 };
        var expected = hasNoRules ? Chain.Argument(matcher, 0)?.AsCompared() : null;
        var actual = check.Actual.AsCompared();
        if (
            expected is null
            || !matcher.Type.IsRuntimeMatcher()
            || !SymbolEqualityComparer.Default.Equals(actual.Type, expected.Type)
        )
            return;

        plainChecks.UnionWith([call, matcher]);
        checkedValues.UnionWith([actual, expected]);
    }

    /// <summary>Whether the operation gives its result only to code that keeps nothing of it.</summary>
    private bool IsOnlyLookedAt(IOperation operation)
    {
        // A library's constraint is passed to its assertion, or the assertion is awaited.
        if (operation is IConversionOperation or IAwaitOperation && operation.ChildOperations.All(plainChecks.Contains))
            return true;

        if (operation is not IConversionOperation conversion || conversion.Type?.TypeKind == TypeKind.Dynamic)
            return false;

        // A test for null, a comparison of references, or a part of a text.
        if (conversion.Parent is IBinaryOperation { OperatorMethod: null, Type: { } result } && result.IsPrimitive())
            return true;

        if (conversion.IsImplicit && checkedValues.Contains(conversion.Operand.AsCompared()))
            return true;

        if (TakerOfResult(conversion) is { } runner)
            return AssertionIn(runner)?.Kind == AssertionKind.Throws;

        return TakerOf(conversion) is { } taker && KeepsNothing(taker);
    }

    private void Expose(IEnumerable<ITypeSymbol?> types, SyntaxNode syntax, string what)
    {
        foreach (var type in types.OfType<ITypeSymbol>().Where(type => !type.HoldsNothing()))
            found.Add(new Exposure(type, syntax, owner, what));
    }
}
