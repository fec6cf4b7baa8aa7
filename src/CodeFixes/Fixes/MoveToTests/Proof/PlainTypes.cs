using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;
using AssertLint.CodeFixes.Usage.Flows;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Proof;

/// <summary>
/// The types for which rules are proved to do what Equals did: a class that stands alone, and whose Equals compares
/// public members that are simple values, other such classes, or lists of these.
/// </summary>
internal sealed class PlainTypes(Sources sources, EqualityUsage usage, Equalities equalities, List<MovedType> moved)
{
    private readonly Dictionary<string, string?> obstacles = [];

    private readonly Lazy<bool> hasListClass = new(() =>
        usage.Declared.Any(type => type.DerivesFrom("System.Collections.Generic", "List"))
    );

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

    /// <summary>Whether it matters which of two values is asked.</summary>
    public bool IsOneSided(ITypeSymbol type) =>
        equalities
            .Of(type)
            ?.Members.SelectMany(member => new[] { member.NullMatchesAnything, member.DefaultMatchesAnything })
            .Any(sides => sides is Sides.Left or Sides.Right) == true;

    /// <summary>The classes whose Equals that of a plain type asks, for a member or for the items of one.</summary>
    public static IEnumerable<ITypeSymbol> PartsOf(EqualityModel model) =>
        model.Members.Select(member => Innermost(member.Path.Type!)).Where(part => !IsSimpleValue(part));

    private static ITypeSymbol Innermost(ITypeSymbol type) =>
        ItemOf(type) is { } item ? Innermost(item) : type.WithoutNullable();

    private static bool IsOfBaseLibrary(ITypeSymbol type) => type.IsPlatformType() && !type.IsInSource();

    private static bool IsLoneClass(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Class, IsRecord: false, IsGenericType: false, IsFileLocal: false }
        && type.BaseType?.SpecialType == SpecialType.System_Object
        && type.AllInterfaces.All(contract =>
            EqualityMethods.IsEquatableOf(contract, type) && IsOfBaseLibrary(contract)
        )
        && !MayBeKnownToRuntime(type)
        && CanBeNamedAnywhere(type);

    // It knows some types of these libraries by their names, and compares them in its own way.
    private static bool MayBeKnownToRuntime(ITypeSymbol type) =>
        type.RootNamespace() is "System" or "Microsoft" or "Newtonsoft";

    private static bool CanBeNamedAnywhere(ITypeSymbol type) =>
        type.ContainingType is not { } outer
        || (
            type.DeclaredAccessibility == Accessibility.Public
            && outer.GetAttributes().IsEmpty
            && CanBeNamedAnywhere(outer)
        );

    // An attribute such as [Obsolete] can make the compiler refuse a mention.
    private static bool CanBeNamedByRules(ISymbol member) =>
        member.GetAttributes().IsEmpty
        && member is not IPropertySymbol { RefKind: not RefKind.None }
        && (member as IPropertySymbol)?.GetMethod!.GetAttributes().IsEmpty != false
        && member.ValueType().TypeKind is not (TypeKind.Pointer or TypeKind.FunctionPointer);

    private static bool HasDirectives(SyntaxReference part) =>
        part.GetSyntax()
            .DescendantTrivia(part.Span)
            .Where(trivia => trivia.IsDirective && part.Span.Contains(trivia.Span))
            .Any(directive =>
                directive.Kind() is not (SyntaxKind.RegionDirectiveTrivia or SyntaxKind.EndRegionDirectiveTrivia)
            );

    private static bool IsFurtherEquals(IMethodSymbol method, EqualityModel model) =>
        (method.Name == nameof(Equals) || method.MethodKind == MethodKind.ExplicitInterfaceImplementation)
        && !model.Methods.Declares(method);

    // What only the hash uses would be left unused, or be deleted along with its initializer.
    private static bool IsPlainInHash(IOperation step)
    {
        if (step is IParameterReferenceOperation read)
            return read.Parameter.ContainingSymbol is not IMethodSymbol { MethodKind: MethodKind.Constructor };

        return step.ConstantValue.HasValue
            || MemberUse.Of(step)?.Member is not { } member
            || (member is { DeclaredAccessibility: Accessibility.Public } and not IEventSymbol && !step.IsTarget());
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

        if (model.Type.DeclaringSyntaxReferences.Any(HasDirectives))
            return "a directive in the type";

        if (!type.GetAttributes().IsEmpty || !type.PublicState().All(CanBeNamedByRules))
            return "an attribute, or a member that no rule can name";

        if (!PlainOperators.AreAllOf(model, sources))
            return "an operator that does more than call Equals";

        if (IsOneSided(type) && model.Methods.EqualityOperator is not null)
            return "an operator beside a wildcard on one side";

        if (model.Type.GetMembers().OfType<IMethodSymbol>().Any(method => IsFurtherEquals(method, model)))
            return "a further overload of Equals";

        if (model.Methods.Hash is { } hash && sources.BodyOf(hash)?.Descendants().All(IsPlainInHash) != true)
            return "a hash that uses more than the public members";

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
        return model.Members.All(member => sources.IsAutomatic(member.Path.Symbols[0]))
            && model.IsPlainChain(IsNeverNull, home.Model, sources.CancellationToken);

        static bool IsOfWildcard(Finding finding) => finding.Diagnostic.Id == RuleCatalog.NullWildcard.Id;
    }

    /// <summary>True of a property that starts as a new object, and that all code sets to some object.</summary>
    private bool IsNeverNull(ISymbol member) =>
        member is IPropertySymbol property
        && !property.Type.HoldsNothing()
        && sources.InitialValueOf(property)?.IsNewObject() == true
        && !usage.MayBeSetToNull(property);

    private bool IsPlain(ComparedMember member) =>
        member is { Path.Symbols: [var only], IsIrregular: false, RefusesTwoNulls: false }
        && only.IsPublicState()
        && IsPlain(member.Comparison, only.ValueType().WithoutNullable());

    private bool IsPlain(Comparison how, ITypeSymbol type)
    {
        // The runtime would see that an array is of another number type, or that a list is of a subclass.
        if (how is { Kind: ComparisonKind.ItemsInOrder, Items: { } items })
            return type is not IArrayTypeSymbol
                && !hasListClass.Value
                && ItemOf(type) is { } item
                && IsPlain(items, item.WithoutNullable());

        // By '==' a NaN equals nothing, but an object that holds one may be let through for being the same object.
        if (type.IsFloat())
            return how.Kind == ComparisonKind.Equals;

        return how.IsPlain && (IsSimpleValue(type) || (ObstacleIn(type) is null && !IsOneSided(type)));
    }
}
