using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>Reads the expressions that use no member: what they make of their operands.</summary>
internal sealed class ExpressionFlows(FlowWriter writer, TestFlows tests)
{
    // The oldest Roslyn that the fixes run on has no interfaces for these two.
    public static bool IsCollectionExpression(IOperation operation) =>
        operation is not (IConversionOperation or IArgumentOperation)
        && (operation.Syntax is CollectionExpressionSyntax || operation.Kind.ToString() == "CollectionExpression");

    public bool TryRead(IOperation operation)
    {
        switch (operation)
        {
            case IConversionOperation conversion:
                ReadConversion(conversion);
                return true;
            case IAnonymousFunctionOperation lambda:
                ReadLambda(lambda);
                return true;
            case IDelegateCreationOperation function:
                // Variance can make a function of objects one of any type, in more ways than are followed.
                writer.MarkUnknown(TrackedValue.Of(function));
                if (function.Target.Type is not null)
                    ReadRewrapping(function);
                return true;
            case IConditionalOperation choice:
                Gather(choice, [choice.WhenTrue, choice.WhenFalse]);
                return true;
            case ISwitchExpressionOperation choice:
                Gather(choice, choice.Arms.Select(arm => arm.Value));

                // The exception for a value that no arm takes has that value inside.
                if (!choice.IsExhaustive)
                    writer.Lose([TrackedValue.Of(choice.Value)], choice.Syntax, "a 'catch'", LibraryNames.Exceptions);

                return true;
            case ICoalesceOperation choice:
                writer.Convert(choice.Value, choice);
                writer.Assign(choice.WhenNull, choice);
                return true;
            case IConditionalAccessOperation access:
                writer.Assign(access.WhenNotNull, access);
                return true;
            case IConditionalAccessInstanceOperation:
            case IInstanceReferenceOperation
            {
                ReferenceKind: InstanceReferenceKind.ImplicitReceiver or InstanceReferenceKind.InterpolatedStringHandler
            }:
                writer.Assign(ReceiverBehind(operation), operation);
                return true;
            case IArrayCreationOperation array:
                writer.AskIfEquatable(array.Type, array.Syntax);
                Gather(array, array.Initializer is null ? [] : ElementsOf(array.Initializer));
                return true;
            case ITupleOperation or IAnonymousObjectCreationOperation:
                Gather(operation, operation.ChildOperations);
                return true;
            case IArrayElementReferenceOperation
            or IImplicitIndexerReferenceOperation
            or IAwaitOperation
            or IWithOperation:
                writer.Assign(operation.ChildOperations.First(), operation);
                return true;
            case IInterpolatedStringHandlerArgumentPlaceholderOperation:
                ReadHandlerArgument(operation);
                return true;
            case IIsTypeOperation test:
                writer.AskIfEquatable(test.TypeOperand, test.Syntax);
                return true;
            case ITypeOfOperation type:
                writer.Include(writer.NameType(type.TypeOperand, type.Syntax), TrackedValue.Of(type)?.Slot);
                return true;
            case ITypeParameterObjectCreationOperation creation:
                writer.Lose([TrackedValue.Of(creation)], creation.Syntax, "a 'new T()'", LibraryNames.Reflection);
                return true;
            case ITupleBinaryOperation or IBinaryOperation { Type.TypeKind: TypeKind.Dynamic }:
                if (!tests.Understands(operation))
                    AskOperands(operation);

                LoseToOperatorsOfElements(operation);
                return true;
            case IBinaryOperation { Type.TypeKind: TypeKind.Delegate } combined:
                Gather(combined, combined.ChildOperations);
                return true;
            case IInterpolatedStringOperation
            {
                Parent: IConversionOperation { Type.SpecialType: SpecialType.None }
            } formattable:
                var holes = formattable
                    .Parts.OfType<IInterpolationOperation>()
                    .Select(hole => TrackedValue.Of(hole.Expression));
                writer.Lose(holes, formattable.Syntax, "a 'FormattableString'", LibraryNames.Platform);
                return true;
            default:
                return TryReadCollectionExpression(operation);
        }
    }

    private static bool IsSpread(IOperation operation) => operation.Syntax is SpreadElementSyntax;

    /// <summary>
    /// The expression that an unwritten receiver stands for, as in an initializer or after <c>?.</c>.
    /// </summary>
    private static IOperation? ReceiverBehind(IOperation unwritten)
    {
        var inner = unwritten;
        for (var outer = unwritten.Parent; outer is not null; outer = outer.Parent)
        {
            var receiver = (unwritten, outer) switch
            {
                (IConditionalAccessInstanceOperation, IConditionalAccessOperation access)
                    when access.WhenNotNull == inner => access.Operation,
                (IConditionalAccessInstanceOperation, _) => null,
                (_, IObjectOrCollectionInitializerOperation { Parent: IMemberInitializerOperation nested }) =>
                    nested.InitializedMember,
                (_, IObjectOrCollectionInitializerOperation) => outer.Parent,
                (_, IAnonymousObjectCreationOperation or IInterpolatedStringHandlerCreationOperation) => outer,
                _ => null,
            };
            if (receiver is not null)
                return receiver;

            inner = outer;
        }

        return null;
    }

    private static IEnumerable<IOperation> ElementsOf(IArrayInitializerOperation initializer) =>
        initializer.ElementValues.SelectMany(element =>
            element is IArrayInitializerOperation row ? ElementsOf(row) : [element]
        );

    /// <summary>A delegate that is made of another hands that one its arguments.</summary>
    private void ReadRewrapping(IDelegateCreationOperation function)
    {
        var inner = TrackedValue.Of(function.Target);
        writer.Cast(inner, function.Type, function.Syntax);
        if (function.Type is not INamedTypeSymbol { DelegateInvokeMethod: { } signature })
            return;

        foreach (var parameter in signature.Parameters)
            writer.Include(new TrackedValue(parameter.Type), inner?.Slot);
    }

    /// <summary>The handler of an interpolated string can ask for the other operands of the call that takes it.</summary>
    private void ReadHandlerArgument(IOperation placeholder)
    {
        var arguments = placeholder.Ancestors().OfType<IArgumentOperation>().ToList();
        if (
            arguments is not [{ Parameter: { } parameter }, { Parent: { } call }, ..]
            || !parameter.ContainingType.IsInSource()
        )
            return;

        foreach (var operand in MemberUse.Of(call)?.Operands ?? [])
            writer.Store(operand, TrackedValue.Of(parameter));
    }

    private void ReadLambda(IAnonymousFunctionOperation lambda)
    {
        foreach (var variable in TrackedValue.InSignatureOf(lambda.Symbol))
            writer.Join(variable?.Slot, TrackedValue.Of(lambda)?.Slot);

        // Whoever is given an expression tree can take out every value that stands in it.
        var taker = Chain.SymbolOf(lambda.Ancestors().OfType<IArgumentOperation>().FirstOrDefault()?.Parent);
        if (TrackedValue.TypeOf(lambda)?.Name != "Expression" || KnownMembers.IsForTests(taker))
            return;

        var lostTo = taker?.ContainingType.IsInSource() == false ? LibraryNames.Of(taker) : LibraryNames.Reflection;
        writer.Lose(lambda.Body.Descendants().Select(TrackedValue.Of), lambda.Syntax, "an expression tree", lostTo);
    }

    private bool TryReadCollectionExpression(IOperation operation)
    {
        if (IsSpread(operation))
            return true;
        if (!IsCollectionExpression(operation) || TrackedValue.TypeOf(operation) is not { } type)
            return false;

        var isEmptyOfPlatform =
            !operation.ChildOperations.Any() && (type.IsSet() || type.IsDictionary()) && type.IsPlatformType();
        if (!isEmptyOfPlatform && !KnownMembers.IsPlainCollection(type))
            return false;

        foreach (var element in operation.ChildOperations)
        {
            if (IsSpread(element))
                writer.Convert(element.ChildOperations.FirstOrDefault(), operation);
            else
                writer.Assign(element, operation);
        }

        return true;
    }

    private void ReadConversion(IConversionOperation conversion)
    {
        if (TrackedValue.Wrapped(conversion) is null)
            writer.Assign(conversion.Operand, conversion);

        if (TrackedValue.Of(conversion.Operand) is not { } value)
            return;

        writer.Cast(value, conversion.Type, conversion.Syntax);

        // The conversions of a tuple's elements, which may be the user's own, are not shown.
        if (TrackedValue.ConvertsElements(conversion))
            writer.Lose(
                [value, TrackedValue.Of(conversion)],
                conversion.Syntax,
                "a conversion of a tuple",
                LibraryNames.ImplicitCalls
            );
    }

    /// <summary>No operation shows the calls of the elements' own operators, whose parameters may hide a type.</summary>
    private void LoseToOperatorsOfElements(IOperation comparison)
    {
        var operands = comparison.ChildOperations.Select(TrackedValue.Of).ToList();
        if (operands.Exists(operand => operand is not null && HasOpenOperator(operand.Type)))
            writer.Lose(operands, comparison.Syntax, "an '==' of tuples", LibraryNames.ImplicitCalls);

        static bool HasOpenOperator(ITypeSymbol type) =>
            type.Components().Any(HasOpenOperator)
            || type.Lineage()
                .Concat(
                    (type as ITypeParameterSymbol)?.ConstraintTypes.SelectMany(constraint => constraint.Lineage()) ?? []
                )
                .Where(HiddenTypes.IsInSource)
                .SelectMany(owner => owner.GetMembers(WellKnownMemberNames.EqualityOperatorName))
                .SelectMany(TrackedValue.ParametersOf)
                .Any(parameter => parameter.Type.HasHiddenPart());
    }

    private void AskOperands(IOperation comparison)
    {
        var use = writer.Use(comparison.Syntax, "an '=='") with { Sides = 2 };
        writer.Ask(comparison.ChildOperations.Select(TrackedValue.Of), use);
    }

    /// <summary>
    /// Puts parts into a whole. One that is not converted to <c>object</c> or its like still shows in the whole's type.
    /// </summary>
    private void Gather(IOperation whole, IEnumerable<IOperation?> parts)
    {
        foreach (
            var part in parts.Where(part => part is not null && TrackedValue.TypeOf(part)?.HasHiddenPart() != false)
        )
            writer.Assign(part, whole);
    }
}
