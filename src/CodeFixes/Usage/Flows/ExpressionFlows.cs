using AssertLint.Analyzers.Symbols;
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
                foreach (var variable in lambda.Symbol.Parameters.Prepend<ISymbol>(lambda.Symbol))
                    writer.Join(TrackedValue.Of(variable)?.Slot, TrackedValue.Of(lambda)?.Slot);
                return true;
            case IConditionalOperation choice:
                Gather(choice, [choice.WhenTrue, choice.WhenFalse]);
                return true;
            case ISwitchExpressionOperation choice:
                Gather(choice, choice.Arms.Select(arm => arm.Value));
                return true;
            case ICoalesceOperation choice:
                writer.Assign(choice.Value, choice);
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
            case ITypeOfOperation type:
                writer.Mention(type.TypeOperand, type.Syntax);
                writer.Include(new TrackedValue(type.TypeOperand), TrackedValue.Of(type)?.Slot);
                return true;
            case ITupleBinaryOperation or IBinaryOperation { Type.TypeKind: TypeKind.Dynamic }:
                if (!tests.Understands(operation))
                    AskOperands(operation);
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
                writer.Escape(holes, formattable.Syntax, "a 'FormattableString'");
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

    private bool TryReadCollectionExpression(IOperation operation)
    {
        if (IsSpread(operation))
            return true;

        // Any other type is filled by an Add or a builder, whose call cannot be seen.
        var type = TrackedValue.TypeOf(operation);
        var isKnown = type is IArrayTypeSymbol || type?.IsPlatformType() == true;
        if (!isKnown || !IsCollectionExpression(operation))
            return false;

        foreach (var element in operation.ChildOperations)
            writer.Assign(IsSpread(element) ? element.ChildOperations.FirstOrDefault() : element, operation);

        return true;
    }

    private void ReadConversion(IConversionOperation conversion)
    {
        if (TrackedValue.Wrapped(conversion) is null)
            writer.Assign(conversion.Operand, conversion);

        if (conversion.Type is not INamedTypeSymbol { IsGenericType: true } target)
            return;

        if (TrackedValue.Of(conversion.Operand) is not { } value)
            return;

        if (target.Name == nameof(IEquatable<>))
            writer.Ask(new TrackedValue(target), writer.Use(conversion.Syntax, "a conversion to 'IEquatable'"));

        var restsOnVariance = !value.Type.Lineage().Contains(target, SymbolEqualityComparer.Default);
        if (!restsOnVariance)
            return;

        // An Action<object> that becomes an Action<Order> gets orders, with no conversion of them to be seen.
        var inputs = target.TypeArguments.Where((_, index) => target.TypeParameters[index].Variance == VarianceKind.In);
        foreach (var input in inputs.Select(type => new TrackedValue(type)))
        {
            if (target.IsInSource() && target.TypeKind == TypeKind.Interface)
                writer.Escape([input], conversion.Syntax, $"a conversion to '{target.Name}'");
            else
                writer.Include(input, value.Slot);
        }
    }

    private void AskOperands(IOperation comparison)
    {
        var use = writer.Use(comparison.Syntax, "an '=='");
        foreach (var operand in comparison.ChildOperations)
            writer.Ask(TrackedValue.Of(operand), use);
    }

    /// <summary>
    /// Puts parts into a whole. One that is not converted to a cover still shows in the whole's type.
    /// </summary>
    private void Gather(IOperation whole, IEnumerable<IOperation?> parts)
    {
        foreach (
            var part in parts.Where(part => part is not null && TrackedValue.TypeOf(part)?.HasHiddenPart() != false)
        )
            writer.Assign(part, whole);
    }
}
