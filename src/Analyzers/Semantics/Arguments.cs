using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Reads the arguments of a call as the user wrote them, in whatever order they were named.</summary>
internal static class Arguments
{
    /// <summary>The value given for a parameter, or null where its default applies.</summary>
    public static IOperation? ValueAt(this IInvocationOperation call, int ordinal) =>
        Chain.Argument(call, ordinal)
            is { Parent: IArgumentOperation { ArgumentKind: not ArgumentKind.DefaultValue } } given
            ? given.Unwidened()
            : null;

    /// <summary>The items of a <c>params</c> list, or null where an array made elsewhere stands for it.</summary>
    public static ImmutableArray<IOperation>? ListAt(this IInvocationOperation call, int ordinal) =>
        call.ValueAt(ordinal) is IArrayCreationOperation { Initializer: { } items } ? items.ElementValues : null;
}
