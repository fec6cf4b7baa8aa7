using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>Tells whether an equality only reads and compares, so that it is of no matter how often it runs.</summary>
internal sealed class PureCode(EqualityModel model, Sources sources)
{
    private readonly HashSet<IMethodSymbol> followed = new(SymbolEqualityComparer.Default);

    /// <summary>Whether that holds of Equals, its operators, and the helpers and getters that they call.</summary>
    public bool IsAllOfEquals() =>
        model.Methods.Declared.Where(method => method.Name != nameof(GetHashCode)).All(IsPure);

    private static bool OnlyComputes(OperationKind kind) =>
        kind
            is OperationKind.Block
                or OperationKind.Return
                or OperationKind.Conditional
                or OperationKind.Loop
                or OperationKind.ExpressionStatement
                or OperationKind.VariableDeclarationGroup
                or OperationKind.VariableDeclaration
                or OperationKind.VariableDeclarator
                or OperationKind.VariableInitializer
                or OperationKind.LocalReference
                or OperationKind.ParameterReference
                or OperationKind.InstanceReference
                or OperationKind.ArrayElementReference
                or OperationKind.Literal
                or OperationKind.DefaultValue
                or OperationKind.Argument
                or OperationKind.Unary
                or OperationKind.Binary
                or OperationKind.Coalesce
                or OperationKind.ConditionalAccess
                or OperationKind.ConditionalAccessInstance
                or OperationKind.IsType
                or OperationKind.IsPattern
                or OperationKind.DeclarationPattern
                or OperationKind.TypePattern
                or OperationKind.ConstantPattern
                or OperationKind.NegatedPattern
                or OperationKind.NameOf
                or OperationKind.Throw;

    private static bool IsPureMemberOfPlatform(ISymbol member) =>
        member switch
        {
            IFieldSymbol field => field.IsReadOnly || field.IsConst,
            IPropertySymbol property => !property.IsStatic || property.Name == nameof(EqualityComparer<>.Default),
            IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator } => true,
            IMethodSymbol { MethodKind: MethodKind.Constructor } => member.ContainingType.DerivesFrom(
                "System",
                "Exception"
            ),
            IMethodSymbol method when method.IsLinqToObjects() => true,
            _ => member.Name
                is nameof(Equals)
                    or nameof(ReferenceEquals)
                    or nameof(GetType)
                    or nameof(string.IsNullOrEmpty),
        };

    private bool IsPure(IMethodSymbol method)
    {
        if (!followed.Add(method))
            return true;

        var isGetter = method.MethodKind == MethodKind.PropertyGet;
        if (sources.BodyOf(method) is not { } body)
            return isGetter && method.AssociatedSymbol!.IsStored();

        return body.DescendantsAndSelf().All(step => IsPure(step, isGetter));
    }

    private bool IsPure(IOperation step, bool isInGetter) =>
        step switch
        {
            _ when MemberUse.Of(step) is { } use => IsPure(use.Member, isInGetter),
            IIncrementOrDecrementOperation counting => counting.Target
                is ILocalReferenceOperation { Local.IsRef: false },

            // A wider number may round.
            IConversionOperation conversion => !conversion.Conversion.IsNumeric || IsOfSmallInteger(conversion),
            _ => OnlyComputes(step.Kind),
        };

    private static bool IsOfSmallInteger(IConversionOperation conversion) =>
        conversion.Operand.ConstantValue.HasValue
        || conversion is { IsImplicit: true, Type.SpecialType: SpecialType.System_Int32 };

    private bool IsPure(ISymbol member, bool isInGetter)
    {
        var owner = member.ContainingType;
        if (!owner.IsInSource())
            return owner.IsPlatformType() && IsPureMemberOfPlatform(member);

        // The type of a compared member is judged by itself.
        if (!SymbolEqualityComparer.Default.Equals(owner, model.Type))
            return member is IFieldSymbol { IsConst: true } || (!isInGetter && IsOfEquality(member));

        // Rules read the public members, so Equals may read nothing else.
        return member switch
        {
            IMethodSymbol helper => IsPure(helper),
            IPropertySymbol property => property.IsPublicState() && IsPure(property.GetMethod!),
            _ => member.IsPublicState() || (isInGetter && !member.IsStatic),
        };
    }

    private static bool IsOfEquality(ISymbol member) =>
        member is IMethodSymbol method && EqualityMethods.Of(method.ContainingType)?.Declares(method) == true;
}
