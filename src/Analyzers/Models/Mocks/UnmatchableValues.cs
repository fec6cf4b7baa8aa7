using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Mocks;

/// <summary>The arguments of a described call that equal no argument of a real one.</summary>
internal static class UnmatchableValues
{
    /// <summary>Whether the value is a new Guid, or its text, that no other code has been given.</summary>
    public static bool IsNewGuid(IOperation value) =>
        value.AsWritten() switch
        {
            ILocalReferenceOperation local => IsPossibleGuid(local.Type)
                && local.SoleValue(CancellationToken.None, IsNewGuid) is not null,
            IInvocationOperation { TargetMethod.ContainingType: { Name: nameof(Guid) } owner } call
                when owner.IsPlatformType() => call.TargetMethod.Name == nameof(Guid.NewGuid) || IsTextOfNewGuid(call),
            _ => false,
        };

    /// <summary>The type of a part of the argument that is made anew, and equals only itself.</summary>
    public static ITypeSymbol? UnequalledPartOf(MockArgument mock)
    {
        if (mock.Argument is not { Parameter: { RefKind: RefKind.None or RefKind.In } parameter, Value: var value })
            return null;

        var written = value.AsWritten();
        if (written.Type?.IsPrimitive() == true || !(written.IsCreation() || written is ILocalReferenceOperation))
            return null;

        // The compiler may hand out one shared empty array for '[]'.
        if (written.FirstValue().Syntax is CollectionExpressionSyntax { Elements: [] })
            return null;

        // Every library compares a params list by its items.
        var parts = new UnequalledParts(mock.Library.Semantics, value.SemanticModel!.Compilation);
        return parameter.IsParams
            ? parts.FindAmongItems(value, parameter.Type.ItemType())
            : parts.Find(value, parameter.Type);
    }

    private static bool IsPossibleGuid(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.System_String } || type?.WithoutNullable().Name == nameof(Guid);

    private static bool IsTextOfNewGuid(IInvocationOperation call) =>
        call is { TargetMethod.Name: nameof(ToString), Instance: { } guid } && IsNewGuid(guid);
}
