using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Moves along a fluent chain, whose links are calls and properties such as <c>And</c>.</summary>
internal static class Chain
{
    /// <summary>The link on which this one is called.</summary>
    public static IOperation? Previous(IOperation link) =>
        link switch
        {
            IInvocationOperation { Instance: { } instance } => instance.AsWritten(),
            IInvocationOperation { TargetMethod.IsExtensionMethod: true } call => Argument(call, 0)?.AsWritten(),
            IPropertyReferenceOperation property => property.Instance?.AsWritten(),
            _ => null,
        };

    /// <summary>The link that is called on this one.</summary>
    public static IOperation? Next(IOperation link)
    {
        var outer = link.Parent;
        while (outer is IConversionOperation { IsImplicit: true } or IArgumentOperation)
            outer = outer.Parent;

        return outer is not null && Previous(outer) == link ? outer : null;
    }

    /// <summary>The last link of the chain, or the <c>await</c> before the chain if there is one.</summary>
    public static IOperation Whole(IOperation link)
    {
        while (Next(link) is { } next)
            link = next;

        return link.Parent as IAwaitOperation ?? link;
    }

    public static string? NameOf(IOperation? link) => SymbolOf(link)?.Name;

    public static ISymbol? SymbolOf(IOperation? link) =>
        link switch
        {
            IInvocationOperation call => call.TargetMethod,
            IPropertyReferenceOperation property => property.Property,
            _ => null,
        };

    /// <summary>The value given for a parameter, wherever the call names it.</summary>
    public static IOperation? Argument(IInvocationOperation call, int ordinal)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter?.Ordinal == ordinal)
                return argument.Value;
        }

        return null;
    }
}
