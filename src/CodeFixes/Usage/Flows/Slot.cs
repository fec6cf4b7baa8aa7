using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Somewhere that values stand whose types no static type shows: a variable, a result, an expression or a type
/// parameter. A slot stands for all that it ever holds, at any time and in any instance.
/// </summary>
/// <param name="Identity">A name where other projects can reach the slot, and else its symbol or operation.</param>
internal sealed record Slot(object Identity)
{
    /// <summary>Whatever a library has got hold of.</summary>
    public static Slot Unknown { get; } = new("unknown");

    /// <summary>The arguments of calls to mocks, which a mock library keeps.</summary>
    public static Slot MockedArguments { get; } = new("mocked arguments");

    /// <summary>What the callbacks of mocks put into the collections that they are handed.</summary>
    public static Slot AddedByMocks { get; } = new("added by mocks");

    /// <summary>
    /// The slot of a variable or a type parameter, of what a method returns, or of what a type's instances yield.
    /// </summary>
    public static Slot Of(ISymbol symbol) =>
        symbol.OriginalDefinition switch
        {
            IParameterSymbol parameter => Of(parameter),
            ITypeParameterSymbol parameter when IsShared(parameter.ContainingSymbol) => new(
                $"{NameOf(parameter.ContainingSymbol)} type {parameter.Ordinal}"
            ),
            IFieldSymbol { AssociatedSymbol: { } property } => Of(property),
            IFieldSymbol { IsImplicitlyDeclared: true } field when CapturedBy(field) is { } parameter => Of(parameter),
            IMethodSymbol { AssociatedSymbol: { } property } => Of(property),
            var member when IsShared(member) => new(NameOf(member)),
            var local => new(local),
        };

    /// <summary>
    /// Each project has symbols of its own, so members are known by name. The assembly is no part of it, since two
    /// projects may compile one file.
    /// </summary>
    public static string NameOf(ISymbol member) => member.OriginalDefinition.GetDocumentationCommentId() ?? member.Name;

    private static Slot Of(IParameterSymbol parameter)
    {
        var member = parameter.ContainingSymbol;
        if (member is IMethodSymbol { AssociatedSymbol: { } accessed } accessor)
        {
            var isAssignedValue = accessor.ReturnsVoid && parameter.Ordinal == accessor.Parameters.Length - 1;
            if (isAssignedValue)
                return Of(accessed);

            member = accessed;
        }

        return IsShared(member) ? new($"{NameOf(member)} parameter {parameter.Ordinal}") : new(parameter);
    }

    /// <summary>The parameter of a primary constructor that the compiler keeps in this field.</summary>
    private static IParameterSymbol? CapturedBy(IFieldSymbol field) =>
        field
            .ContainingType.InstanceConstructors.Where(IsPrimary)
            .SelectMany(constructor => constructor.Parameters)
            .FirstOrDefault(parameter => field.Name == $"<{parameter.Name}>P");

    private static bool IsPrimary(IMethodSymbol constructor) =>
        constructor.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);

    private static bool IsShared(ISymbol symbol) =>
        symbol
            is INamedTypeSymbol
                or IFieldSymbol
                or IPropertySymbol
                or IEventSymbol
                or IMethodSymbol { MethodKind: not (MethodKind.AnonymousFunction or MethodKind.LocalFunction) };
}
