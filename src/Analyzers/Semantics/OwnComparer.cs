using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>Tells whether a set or a dictionary was given a comparer, from the code that made it.</summary>
internal static class OwnComparer
{
    /// <summary>Null where that code is out of sight.</summary>
    public static bool? Of(IOperation collection) =>
        OriginOf(collection.AsWritten()) switch
        {
            IObjectCreationOperation creation when creation.Type!.IsPlatformType() => IsAmong(creation.Arguments),
            IInvocationOperation call when call.TargetMethod.ContainingType.IsPlatformType() && IsMaker(call) =>
                IsAmong(call.Arguments),
            { Syntax: CollectionExpressionSyntax } => false,
            _ => null,
        };

    public static bool IsAmong(ImmutableArray<IArgumentOperation> arguments) =>
        arguments.Any(argument =>
            argument.Parameter?.Type.Name is "IEqualityComparer" or "IComparer" && !argument.Value.IsNullConstant()
        );

    private static bool IsMaker(IInvocationOperation call) => call.TargetMethod.Name is "ToHashSet" or "ToDictionary";

    private static IOperation OriginOf(IOperation collection)
    {
        if (collection is not IFieldReferenceOperation { Field: var field })
            return collection.Origin().AsWritten();

        var model = collection.SemanticModel!;
        return Writes.OnlyValueOf(field) is { } value && value.SyntaxTree == model.SyntaxTree
            ? model.GetOperation(value)?.AsWritten() ?? collection
            : collection;
    }
}
