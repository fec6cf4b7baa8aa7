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
        return OnlyValueOf(field, model.SyntaxTree) is { } value
            ? model.GetOperation(value)?.AsWritten() ?? collection
            : collection;
    }

    /// <summary>
    /// The initializer of a read-only field of this file, unless a constructor may give it another value.
    /// </summary>
    private static ExpressionSyntax? OnlyValueOf(IFieldSymbol field, SyntaxTree file)
    {
        if (field is not { IsReadOnly: true, DeclaringSyntaxReferences: [var only] } || only.SyntaxTree != file)
            return null;

        var constructors = field.ContainingType.Constructors.SelectMany(constructor =>
            constructor.DeclaringSyntaxReferences
        );
        var isSetAgain = constructors
            .Select(constructor => constructor.GetSyntax())
            .OfType<ConstructorDeclarationSyntax>()
            .Any(constructor => constructor.DescendantTokens().Any(token => token.ValueText == field.Name));
        return isSetAgain ? null : (only.GetSyntax() as VariableDeclaratorSyntax)?.Initializer?.Value;
    }
}
