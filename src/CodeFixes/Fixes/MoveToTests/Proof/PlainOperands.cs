using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;
using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>
/// A rewrite takes it that getters and constructors change nothing, and may evaluate them in another order. This
/// accepts only the assertions in which that cannot matter.
/// </summary>
internal sealed class PlainOperands(Sources sources)
{
    private readonly HashSet<IMethodSymbol> constructing = new(SymbolEqualityComparer.Default);

    /// <summary>How much a value depends on when it is evaluated, the least first.</summary>
    private enum Dependence
    {
        /// <summary>It is made of constants, new objects and variables that keep their first value.</summary>
        None,

        /// <summary>It reads what other code may change, and changes nothing itself.</summary>
        ReadsState,

        /// <summary>Anything that is not listed.</summary>
        RunsCode,
    }

    public bool AreAllOf(Assertion assertion)
    {
        // A hidden comparison is made before its message, and a pattern is matched after it.
        IOperation?[] message = [assertion.Message, assertion.MessageArguments];
        if (Of(message.OfType<IOperation>()) == Dependence.RunsCode)
            return false;

        var comparison = assertion.Hidden ?? assertion;
        var (actual, expected) = EqualsAssertion.IsWrittenSwapped(assertion)
            ? (comparison.Expected!, comparison.Actual)
            : (comparison.Actual, comparison.Expected!);

        // The new check evaluates actual first, but puts expected in a local above if each may plainly touch the other.
        var keepsOrder =
            actual.Syntax.SpanStart < expected.Syntax.SpanStart
            || (!expected.IsUntouchedBy(actual) && !actual.IsUntouchedBy(expected));
        return keepsOrder
            || (Of(expected), Of(actual))
                is
                    (Dependence.None, _)
                    or
                    (_, Dependence.None)
                    or
                    (Dependence.ReadsState, Dependence.ReadsState);
    }

    private static bool IsSimple(IOperation value) => value.AsWritten().Type?.HoldsNothing() != false;

    private static bool IsOfObjectBeingMade(IOperation? value) =>
        value is IMemberReferenceOperation { Instance: IInstanceReferenceOperation };

    /// <summary>Whether the operation only puts its parts together.</summary>
    private static bool OnlyAssembles(IOperation step) =>
        step switch
        {
            _ when MemberUse.Of(step)?.Member.ContainingType.IsPlatformType() == false => false,
            IConversionOperation conversion => conversion.OperatorMethod is null,
            IBinaryOperation or IUnaryOperation or IInterpolationOperation => step.ChildOperations.All(IsSimple),
            IInterpolatedStringOperation or IInterpolatedStringTextOperation or IDefaultValueOperation => true,
            IArgumentOperation or IArrayCreationOperation or IArrayInitializerOperation => true,
            IObjectOrCollectionInitializerOperation or IBlockOperation or IExpressionStatementOperation => true,
            _ => ExpressionFlows.IsCollectionExpression(step)
                && PlainTypes.ItemOf(TrackedValue.TypeOf(step)) is not null,
        };

    /// <summary>The text of a number or a date depends on the current culture.</summary>
    private static bool MayFormatValue(IOperation step) =>
        step is IInterpolationOperation or IBinaryOperation { Type.SpecialType: SpecialType.System_String }
        && step.ChildOperations.Any(part => part.AsWritten().Type?.SpecialType != SpecialType.System_String);

    /// <summary>As <c>new DateTime(2030, 1, 1)</c>, <c>Guid.Empty</c> or <c>new List&lt;int&gt;()</c> are.</summary>
    private static bool IsValueOfPlatform(IOperation step, ISymbol member)
    {
        var owner = member.ContainingType;
        var isMaker =
            step is IObjectCreationOperation && (owner.HoldsNothing() || PlainTypes.ItemOf(owner) is not null);
        var isPure = owner.Name == nameof(Guid) && member.IsStatic;
        var arguments = step.ChildOperations.OfType<IArgumentOperation>();
        return (isMaker || isPure) && !owner.IsInSource() && arguments.All(argument => IsSimple(argument.Value));
    }

    private Dependence Of(IEnumerable<IOperation> parts) => parts.Select(Of).DefaultIfEmpty().Max();

    private Dependence Of(IOperation step)
    {
        if (step.ConstantValue.HasValue)
            return Dependence.None;

        var parts = step.ChildOperations;
        return step switch
        {
            IInstanceReferenceOperation => Dependence.None,
            IParameterReferenceOperation when constructing.Count > 0 => Dependence.None,
            ILocalReferenceOperation or IParameterReferenceOperation => step.IsNeverReassigned()
                ? Dependence.None
                : Dependence.ReadsState,
            ISimpleAssignmentOperation store when FillsNewObject(store) => Of(store.Value),
            IMemberInitializerOperation nested when HasListOfItsOwn(nested) => Of(nested.Initializer),
            IInvocationOperation { Parent: IObjectOrCollectionInitializerOperation } add
                when PlainTypes.ItemOf(add.TargetMethod.ContainingType) is not null => Of(add.Arguments),
            IObjectCreationOperation { Constructor: { } constructor } when OnlyFillsItsObject(constructor) => Of(parts),
            _ when MemberUse.Of(step) is { } use && IsValueOfPlatform(step, use.Member) => Of(parts),
            IMemberReferenceOperation { Instance: not null } read when IsPlainRead(read.Member) => AtLeastReads(
                Of(parts)
            ),
            _ when MayFormatValue(step) && OnlyAssembles(step) => AtLeastReads(Of(parts)),
            IArrayElementReferenceOperation => AtLeastReads(Of(parts)),
            _ => OnlyAssembles(step) ? Of(parts) : Dependence.RunsCode,
        };

        static Dependence AtLeastReads(Dependence ofParts) =>
            ofParts == Dependence.None ? Dependence.ReadsState : ofParts;
    }

    private bool IsPlainRead(ISymbol member) =>
        sources.IsAutomatic(member) || PlainTypes.ItemOf(member.ContainingType) is not null;

    private bool FillsNewObject(ISimpleAssignmentOperation store) =>
        (store.Parent is IObjectOrCollectionInitializerOperation || constructing.Count > 0)
        && IsOfObjectBeingMade(store.Target)
        && OnlyStores(((IMemberReferenceOperation)store.Target).Member);

    /// <summary>Whether setting the member does no more than fill fields of its own object.</summary>
    private bool OnlyStores(ISymbol member)
    {
        if (sources.IsAutomatic(member))
            return true;

        var setter = (member as IPropertySymbol)?.SetMethod;
        if (setter is not { IsVirtual: false, IsOverride: false, Parameters: [_] } || !constructing.Add(setter))
            return false;

        var result = sources.BodyOf(setter) is { } body && Of(body) == Dependence.None;
        constructing.Remove(setter);
        return result;
    }

    // A constructor that is given nothing cannot have stored a list that other code has too.
    private bool HasListOfItsOwn(IMemberInitializerOperation nested) =>
        nested
            is {
                Parent.Parent: IObjectCreationOperation { Arguments: [] },
                InitializedMember: IMemberReferenceOperation list
            }
        && sources.IsAutomatic(list.Member);

    /// <summary>Whether the constructor and the initializers only store arguments, constants and new objects.</summary>
    private bool OnlyFillsItsObject(IMethodSymbol constructor)
    {
        var type = constructor.ContainingType;
        var standsAlone = type.BaseType?.SpecialType == SpecialType.System_Object && type.StaticConstructors.IsEmpty;
        if (!type.IsInSource() || !standsAlone || !constructing.Add(constructor))
            return false;

        var result = CodeOf(constructor).All(code => code is not null && Of(code) == Dependence.None);
        constructing.Remove(constructor);
        return result;
    }

    /// <summary>The initial values of its type's members, and its body. Code that cannot be read is null.</summary>
    private IEnumerable<IOperation?> CodeOf(IMethodSymbol constructor)
    {
        foreach (var member in constructor.ContainingType.GetMembers())
        {
            if (Writes.InitialValueOf(member) is not null)
                yield return sources.InitialValueOf(member);
        }

        foreach (var syntax in constructor.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()))
        {
            if (syntax is not ConstructorDeclarationSyntax declared)
                continue;

            var code = sources.Find(syntax.SyntaxTree)?.Model.GetOperation(syntax) as IConstructorBodyOperation;
            yield return declared.Initializer is null ? code?.BlockBody ?? code?.ExpressionBody : null;
        }
    }
}
