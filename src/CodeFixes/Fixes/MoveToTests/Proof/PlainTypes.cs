using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;
using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>
/// The types for which rules are proved to do what Equals did: a class that stands alone, and whose Equals compares
/// public members that are simple values, other such classes, or lists of these.
/// </summary>
internal sealed class PlainTypes(Sources sources, EqualityUsage usage, Equalities equalities, List<MovedType> moved)
{
    private readonly Dictionary<string, string?> obstacles = [];

    /// <summary>The type of the items of an array or a <c>List</c>. Null for any other type.</summary>
    public static ITypeSymbol? ItemOf(ITypeSymbol? type) =>
        type is IArrayTypeSymbol { IsSZArray: true } || (type is { Name: "List" } && IsOfBaseLibrary(type))
            ? type.ItemType()
            : null;

    /// <summary>What keeps the type from being plain, as a noun phrase. Null if it is plain.</summary>
    public string? ObstacleIn(ITypeSymbol type)
    {
        var key = Equalities.Key(type);
        if (obstacles.TryGetValue(key, out var known))
            return known;

        // This is the answer if one of its members leads back here.
        obstacles[key] = "a type that can contain itself";
        return obstacles[key] = Judge(type);
    }

    private static bool IsOfBaseLibrary(ITypeSymbol type) => type.IsPlatformType() && !type.IsInSource();

    private static bool IsLoneClass(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Class, IsRecord: false, IsGenericType: false }
        && type.BaseType?.SpecialType == SpecialType.System_Object
        && type.AllInterfaces.All(contract =>
            EqualityMethods.IsEquatableOf(contract, type) && IsOfBaseLibrary(contract)
        )
        && !type.IsPlatformType();

    private static bool HasBranches(SyntaxReference part) =>
        part.GetSyntax().DescendantTrivia().Any(trivia => trivia.IsKind(SyntaxKind.IfDirectiveTrivia));

    /// <summary>Whether it has no operators or conversions, or a pair that says what Equals does.</summary>
    private static bool HasPlainOperators(EqualityModel model)
    {
        var operators = model
            .Type.GetMembers()
            .OfType<IMethodSymbol>()
            .Where(method => method.MethodKind is MethodKind.UserDefinedOperator or MethodKind.Conversion)
            .ToList();
        var agreeWithEquals = model is { Operator: OperatorMeaning.SameAsEquals, OperatorsTellNull: true };
        return operators.Count == 0 || (agreeWithEquals && operators.TrueForAll(model.Methods.Declares));
    }

    private static bool IsSimpleValue(ITypeSymbol type) =>
        type.IsPrimitive()
        || type.TypeKind == TypeKind.Enum
        || (
            type.Name is "Guid" or "DateTime" or "DateTimeOffset" or "TimeSpan" or "DateOnly" or "TimeOnly"
            && IsOfBaseLibrary(type)
        );

    private string? Judge(ITypeSymbol type)
    {
        if (!IsLoneClass(type) || equalities.HasSubtypes(type))
            return "a type that is no plain class, or has a base class, a subclass or an interface";

        if (equalities.Of(type) is not { IsExact: true, Methods.ObjectEquals: not null, Members: [_, ..] } model)
            return "an Equals that is no plain comparison of members";

        if (model.Type.DeclaringSyntaxReferences.Any(HasBranches))
            return "an '#if' in the type";

        if (!HasPlainOperators(model))
            return "an operator that does more than call Equals";

        if (model.Members.FirstOrDefault(member => !IsPlain(member)) is { } other)
            return $"the comparison of {other.Name}";

        return HasPlainCode(model) ? null : "an Equals that is no plain chain of comparisons, or that can throw";
    }

    private bool HasPlainCode(EqualityModel model)
    {
        if (!new PureCode(model, sources).IsAllOfEquals())
            return false;

        // The fix of a wildcard is mending, and does not promise each verdict.
        if (model.Members.Any(member => member.WildcardSides != Sides.None))
            return moved.Exists(type => type.Key == Equalities.Key(model.Type) && type.Findings.Exists(IsOfWildcard));

        var home = sources.Find(model.Type.DeclaringSyntaxReferences[0].SyntaxTree)!;
        return model.IsPlainChain(IsNeverNull, home.Model, sources.CancellationToken);

        static bool IsOfWildcard(Finding finding) => finding.Diagnostic.Id == RuleCatalog.NullWildcard.Id;
    }

    /// <summary>True of an automatic property that starts as a new object, and that all code sets to some object.</summary>
    private bool IsNeverNull(ISymbol member)
    {
        if (Nullness.Of(member) == Nullness.Never)
            return true;

        return member is IPropertySymbol property
            && !property.Type.HoldsNothing()
            && Writes.InitialValueOf(property) is BaseObjectCreationExpressionSyntax or CollectionExpressionSyntax
            && (property.SetMethod is null || sources.BodyOf(property.SetMethod) is null)
            && !usage.MayBeSetToNull(property);
    }

    private bool IsPlain(ComparedMember member) =>
        member is { Path.Symbols: [var only], IsIrregular: false, RefusesTwoNulls: false }
        && only.IsPublicState()
        && IsPlain(member.Comparison, only.ValueType().WithoutNullable());

    private bool IsPlain(Comparison how, ITypeSymbol type)
    {
        if (how is { Kind: ComparisonKind.ItemsInOrder, Items: { } items })
            return ItemOf(type) is { } item && IsPlain(items, item.WithoutNullable());

        // By '==' a NaN equals nothing, but an object that holds one may be let through for being the same object.
        if (type.IsFloat())
            return how.Kind == ComparisonKind.Equals;

        return how.IsPlain && (IsSimpleValue(type) || ObstacleIn(type) is null);
    }
}
