using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>
/// Code that leans on a type's default equality to find a value that is equal, and not the very same.
/// </summary>
/// <param name="Operation">The query or the look-up.</param>
/// <param name="Key">The type of the values that it compares.</param>
internal sealed record KeyUse(IOperation Operation, ITypeSymbol Key)
{
    /// <summary>Null for any other operation.</summary>
    public static KeyUse? Of(IOperation operation) =>
        operation switch
        {
            IInvocationOperation { TargetMethod.Name: "Distinct" or "DistinctBy" } query => OfQuery(query),
            IInvocationOperation
            {
                TargetMethod.Name: "TryGetValue" or "ContainsKey" or "GetOrAdd" or "TryAdd",
                Instance: { } dictionary,
            } call => OfLookUp(call, dictionary, Chain.Argument(call, 0)),
            IPropertyReferenceOperation { Arguments: [var key], Instance: { } dictionary }
                when operation.Parent is not ISimpleAssignmentOperation || !operation.IsTarget() => OfLookUp(
                operation,
                dictionary,
                key.Value
            ),
            _ => null,
        };

    // A query provider decides for itself what is distinct.
    private static KeyUse? OfQuery(IInvocationOperation query) =>
        query.TargetMethod.IsLinqToObjects() && !OwnComparer.IsAmong(query.Arguments)
            ? new(query, query.TargetMethod.TypeArguments.Last())
            : null;

    // Only a key that is made anew shows that an equal one is looked for.
    private static KeyUse? OfLookUp(IOperation lookUp, IOperation dictionary, IOperation? key)
    {
        if (key?.Type is not { SpecialType: SpecialType.None } type)
            return null;

        if (!key.AsWritten().HasOrigin(origin => origin.AsWritten() is IObjectCreationOperation))
            return null;

        return dictionary.Type?.IsDictionary() == true && OwnComparer.Of(dictionary) == false
            ? new(lookUp, type)
            : null;
    }
}
