using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>Reads <c>HasMembers(() =&gt; new Order { Total = IsPositive().As&lt;decimal&gt;() })</c>.</summary>
internal static class TypedPatterns
{
    // JSON has only strings and numbers for these, so there a matcher for one may suit the other.
    private const ValueKind SpeltInJson = ValueKind.Plain & ~(ValueKind.Number | ValueKind.String | ValueKind.Boolean);

    /// <summary>The type that the lambda of a typed pattern makes, if the argument is such a lambda.</summary>
    public static ITypeSymbol? TypeMadeBy(IOperation? argument)
    {
        var lambda = (argument as IConversionOperation)?.Operand ?? argument;
        return lambda is IAnonymousFunctionOperation { Body.Operations: [IReturnOperation { ReturnedValue: { } made }] }
            ? (made.Unwidened() as IObjectCreationOperation)?.Type
            : null;
    }

    /// <summary>Whether the call stands in an expression tree that could be given to <c>HasMembers</c>.</summary>
    public static bool Surround(IInvocationOperation call) =>
        call.Ancestors()
            .Any(ancestor =>
                ancestor is IAnonymousFunctionOperation { Symbol.Parameters: [], Parent.Type.Name: "Expression" }
            );

    /// <summary>The type of the value that <c>As&lt;T&gt;()</c> stands for. Null if it may meet another.</summary>
    public static ITypeSymbol? SubjectOf(IInvocationOperation standIn, MatcherApi api)
    {
        IOperation value = standIn;
        while (value.Parent is IConversionOperation conversion)
            value = conversion;

        var isSpelt = value.Type.Kind().IsAny(SpeltInJson | ValueKind.Collection | ValueKind.Object);
        var dependsOnJson = isSpelt || standIn.Instance.DescendantsAndSelf().Any(MayAskForSpeltValue);
        return dependsOnJson && MayMeetJson(standIn, api) ? null : value.Type;
    }

    private static bool MayAskForSpeltValue(IOperation part) =>
        part is ILocalReferenceOperation
        || part.Type.Kind().IsAny(SpeltInJson | ValueKind.Collection)
        || (part is IInvocationOperation call && MatcherKinds.Of(call).Kinds?.IsAny(SpeltInJson) == true);

    private static bool MayMeetJson(IInvocationOperation standIn, MatcherApi api)
    {
        foreach (var call in standIn.Ancestors().OfType<IInvocationOperation>())
        {
            if (call.TargetMethod.Name is "IsJson" or "IsResponse")
                return true;
            if (!api.IsStandIn(call.TargetMethod) && PatternUse.At(call, api) is { } use)
                return use.Subject.Kind() is ValueKind.Unknown or ValueKind.Platform;
        }

        // The pattern is kept for later, as in the row of a theory.
        return true;
    }
}
