using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;

namespace AssertLint.CodeFixes.Expectations;

/// <summary>
/// The equality of any type in a solution. Each project has symbols of its own, so types are known by a key.
/// </summary>
internal sealed class Equalities(Sources sources)
{
    // A generic type can hold ever larger constructions of itself.
    private const int MostAskedTypes = 500;

    private readonly Dictionary<string, EqualityModel?> models = [];

    /// <summary>The classes of the solution that derive from each type or implement it.</summary>
    public ILookup<string, INamedTypeSymbol> Subtypes { get; init; } = Array.Empty<INamedTypeSymbol>().ToLookup(Key);

    public static string Key(ISymbol symbol) =>
        $"{symbol.ContainingAssembly?.Name}:{symbol.OriginalDefinition.GetDocumentationCommentId()}";

    public static ILookup<string, INamedTypeSymbol> SubtypesAmong(IEnumerable<INamedTypeSymbol> types) =>
        types
            .Where(type => type.TypeKind != TypeKind.Interface)
            .SelectMany(
                type => type.Lineage().Skip(1).Where(ancestor => !ancestor.IsPlatformType()),
                (type, ancestor) => (Type: type, Ancestor: Key(ancestor))
            )
            .ToLookup(pair => pair.Ancestor, pair => pair.Type);

    /// <summary>
    /// The types whose own Equals is asked when two values of this type are compared, however deep collections are
    /// opened.
    /// </summary>
    /// <param name="type">The compared type.</param>
    /// <param name="opensClasses">Whether a class with no Equals is compared by its members too.</param>
    public static IEnumerable<ITypeSymbol> Asked(ITypeSymbol? type, bool opensClasses = false)
    {
        var seen = new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default);
        var open = new Stack<ITypeSymbol?>([type]);
        while (open.Count > 0 && seen.Count < MostAskedTypes)
        {
            var next = open.Pop()?.WithoutNullable();
            if (next is null || next.IsPlainValue() || seen.Contains(next))
                continue;

            seen.Add(next);
            yield return next;
            foreach (var part in PartsOf(next, opensClasses))
                open.Push(part);
        }
    }

    public bool HasSubtypes(ITypeSymbol type) => Subtypes.Contains(Key(type));

    /// <summary>Whether Equals is known to refuse each object that is not of the type that declares it.</summary>
    public bool TakesOnlyItsOwnType(EqualityModel model) =>
        model.Methods.ObjectEquals is { DeclaringSyntaxReferences: [var declaration, ..] } equals
        && sources.Find(declaration.SyntaxTree) is { } file
        && EqualsBehavior.TakesOnlyItsOwnType(equals, file.Model.Compilation);

    /// <summary>
    /// Whether <c>object.Equals</c>, an overload and the default comparer give one answer for the type.
    /// </summary>
    public bool HasOneEquals(ITypeSymbol type)
    {
        if (!type.HasHandWrittenEquals())
            return true;

        // A compiled type is held to the contract of IEquatable, as the platform's types are.
        return type.EqualsOverride() is not null && Of(type)?.OverloadsAgree != false;
    }

    /// <summary>Whether it is known not to matter which of two values of this static type is asked.</summary>
    public bool IsSymmetric(ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        if (type.IsOpaque() || type.TypeKind == TypeKind.Interface)
            return false;
        if (Subtypes[Key(type)].Any(subtype => subtype.HasHandWrittenEquals()))
            return false;

        // The platform's values and the compiler's Equals are as symmetric as the Equals methods that they ask.
        return Asked(type).Where(part => part.HasHandWrittenEquals()).All(part => Of(part)?.IsSymmetric == true);
    }

    /// <summary>
    /// The model of the Equals that the type has, its own or inherited. Null if that is not in the solution's source.
    /// </summary>
    public EqualityModel? Of(ITypeSymbol type)
    {
        if ((type.EqualsOwner() ?? type as INamedTypeSymbol) is not { } owner)
            return null;

        var key = Key(owner);
        if (!models.ContainsKey(key))
            models[key] = ReadInOwnProject(owner);

        return models[key];
    }

    private static IEnumerable<ITypeSymbol?> PartsOf(ITypeSymbol type, bool opensClasses)
    {
        if (type is IArrayTypeSymbol array)
            return [array.ElementType];
        if (type is INamedTypeSymbol { IsAnonymousType: false } container && type.IsPlatformType())
            return container.TypeArguments;

        var members = IsComparedByMembers(type, opensClasses) ? type.PublicState() : [];
        return members.Select(member => member.ValueType()).Append(type.ItemType());
    }

    private static bool IsComparedByMembers(ITypeSymbol type, bool opensClasses)
    {
        if (type.IsAnonymousType)
            return true;

        return !type.HasHandWrittenEquals() && (opensClasses || type.IsValueType || type.IsRecord);
    }

    private EqualityModel? ReadInOwnProject(INamedTypeSymbol type)
    {
        if (type.DeclaringSyntaxReferences is not [var reference, ..])
            return null;
        if (sources.Find(reference.SyntaxTree) is not { } file)
            return null;

        var cancellationToken = sources.CancellationToken;
        var declared = file.Model.GetDeclaredSymbol(reference.GetSyntax(cancellationToken), cancellationToken);
        return declared is INamedTypeSymbol own ? EqualityModel.Of(own, file.Model, cancellationToken) : null;
    }
}
