using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Editing.Relocation;

/// <summary>Tells whether the initializer of a static field can stand for the field, and so run at each mention.</summary>
internal static class StaticValues
{
    /// <summary>The members of collections and patterns that change nothing.</summary>
    private static readonly HashSet<string> Queries =
    [
        "All",
        "Any",
        "Contains",
        "ContainsKey",
        "Count",
        "IsMatch",
        "Length",
        "Select",
        "TryGetValue",
        "Where",
    ];

    public static bool CanBeMadeAnew(ISymbol field, ExpressionSyntax initializer, SemanticModel model)
    {
        var used = initializer.DescendantNodesAndSelf().Select(code => model.GetSymbolInfo(code).Symbol);
        if (!used.All(GivesSameValueAgain))
            return false;

        var type = field.ValueType();
        var hasNoIdentity =
            (type.IsValueType && type.IsPlainValue())
            || model.GetConstantValue(initializer).HasValue
            || IsComparer(type);
        var hasFixedItems =
            type.ValuesType() is not { } item
            || item.IsPlainValue()
            || item.DerivesFrom("System.Reflection", "MemberInfo");
        return hasNoIdentity || (hasFixedItems && IsOnlyQueried(field, model.Compilation));
    }

    /// <summary>False of a clock, of a new id, and of the user's own variables and functions.</summary>
    private static bool GivesSameValueAgain(ISymbol? used) =>
        used switch
        {
            IFieldSymbol variable => variable.IsConst
                || (variable.IsReadOnly && variable.ContainingType.IsPlatformType()),
            IPropertySymbol { IsStatic: true } property => IsComparer(property.Type)
                && property.ContainingType.IsPlatformType(),
            IMethodSymbol { MethodKind: MethodKind.Constructor } made => IsMadeOfArguments(made.ContainingType),
            IMethodSymbol { MethodKind: MethodKind.Ordinary, IsStatic: true, Parameters.IsEmpty: true } => false,
            IMethodSymbol { MethodKind: MethodKind.Ordinary } method => method.ContainingType.Name == nameof(Type)
                || method.IsLinq()
                || IsMadeOfArguments(method.ContainingType),
            IMethodSymbol other => other.MethodKind == MethodKind.BuiltinOperator
                || other.ContainingType.IsPlatformType(),
            _ => true,
        };

    /// <summary>Whether its values hold what they were made of, and nothing else.</summary>
    private static bool IsMadeOfArguments(INamedTypeSymbol type) =>
        type.IsPlatformType()
            ? type.IsPlainValue() || type.IsCollection() || type.Name == "Regex"
            : IsComparer(type)
                && !type.Lineage()
                    .Where(owner => !owner.IsPlatformType())
                    .SelectMany(owner => owner.GetMembers())
                    .Any(member => member is IFieldSymbol { IsConst: false });

    private static bool IsComparer(ITypeSymbol type) =>
        type.Lineage().Any(ancestor => ancestor.Name == nameof(IEqualityComparer<>));

    /// <summary>Whether no code changes the object, hands it out, or asks whether it is the same as another.</summary>
    private static bool IsOnlyQueried(ISymbol field, Compilation project) =>
        field.DeclaredAccessibility == Accessibility.Private
        && field
            .ContainingType.DeclaringSyntaxReferences.SelectMany(part => part.GetSyntax().DescendantNodes())
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == field.Name)
            .All(mention => IsQueried(mention, project.GetSemanticModel(mention.SyntaxTree)));

    private static bool IsQueried(IdentifierNameSyntax mention, SemanticModel model) =>
        mention.Parent switch
        {
            ForEachStatementSyntax => true,
            MemberAccessExpressionSyntax access => access.Expression == mention
                && Queries.Contains(access.Name.Identifier.ValueText)
                && model.GetSymbolInfo(access).Symbol?.ContainingType.IsPlatformType() == true,
            _ => false,
        };
}
