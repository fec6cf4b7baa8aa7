using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>The types that some projects declare: which derive from which, and what is inside them.</summary>
internal sealed class DeclaredTypes(IEnumerable<INamedTypeSymbol> declared)
{
    private readonly ILookup<string, INamedTypeSymbol> subtypes = declared
        .SelectMany(type => type.Lineage().Skip(1), (type, ancestor) => (Type: type, Ancestor: Slot.NameOf(ancestor)))
        .ToLookup(pair => pair.Ancestor, pair => pair.Type);

    /// <summary>
    /// The members and parameters whose values are asked, when a value of the type is asked to that depth.
    /// </summary>
    public static IEnumerable<ISymbol> AskedMembers(ITypeSymbol type, Depth depth)
    {
        if (depth == Depth.Everything)
            return CallableMembers(type).SelectMany(member => TrackedValue.ParametersOf(member).Prepend(member));

        var members = type.GetMembers().Where(member => !member.IsStatic).ToList();
        if (depth == Depth.State)
            return members.Where(member => member is IFieldSymbol or IPropertySymbol);

        var fields = type.IsValueType || type.IsRecord ? members.OfType<IFieldSymbol>() : [];
        if (depth < Depth.Members)
            return fields;

        // Code that is given a type can make a proxy of it, which then gets its arguments and gives its results.
        var overridable = members.OfType<IMethodSymbol>().Where(method => method.IsAbstract || method.IsVirtual);
        var signatures = overridable.SelectMany(method => method.Parameters.Prepend<ISymbol>(method));
        return members.Where(MemberTraits.IsPublicState).Concat(fields).Concat(signatures);
    }

    /// <summary>The slots in which a library that has got hold of the type can put values of any type.</summary>
    public static IEnumerable<Slot> InputsOf(ITypeSymbol type) =>
        from member in CallableMembers(type)
        where member.DeclaredAccessibility != Accessibility.Private
        from input in member.IsSettable() ? [member] : TrackedValue.ParametersOf(member).Cast<ISymbol>()
        where TrackedValue.TypeOf(input)!.TakesAnything()
        select Slot.Of(input);

    /// <summary>The type arguments that a subtype gives to the definition of a generic type.</summary>
    public static IEnumerable<ITypeSymbol> ArgumentsFor(ITypeSymbol generic, ITypeSymbol subtype) =>
        subtype
            .Lineage()
            .Where(ancestor => Slot.NameOf(ancestor) == Slot.NameOf(generic))
            .SelectMany(HiddenTypes.Components);

    public IEnumerable<INamedTypeSymbol> SubtypesOf(ITypeSymbol type) => subtypes[Slot.NameOf(type)];

    /// <summary>
    /// The subtypes of a compiled generic type that fit its first type argument. A type that takes anything needs none,
    /// as its slot holds them.
    /// </summary>
    public IEnumerable<INamedTypeSymbol> StandingBehind(ITypeSymbol compiled)
    {
        if (compiled is not INamedTypeSymbol { TypeArguments: [var wanted, ..] } || compiled.TakesAnything())
            return [];

        return SubtypesOf(compiled).Where(subtype => ArgumentsFor(compiled, subtype).Any(Fits));

        bool Fits(ITypeSymbol given) =>
            given is not INamedTypeSymbol
            || wanted is not INamedTypeSymbol
            || given.Lineage().Any(ancestor => ancestor.Name == wanted.Name);
    }

    /// <summary>The source types that a value of this type, or of one that it is written with, can also have.</summary>
    public IEnumerable<ITypeSymbol> RelativesIn(ITypeSymbol type)
    {
        if (type is ITypeParameterSymbol parameter)
            return parameter
                .ConstraintTypes.Where(HiddenTypes.IsInSource)
                .Select(constraint => constraint.OriginalDefinition)
                .SelectMany(FamilyOf);

        // A generic class would stand behind most lists.
        var family = type.IsInSource()
            ? SubtypesOf(type).Prepend(type)
            : StandingBehind(type).Where(subtype => subtype.Arity == 0 && !type.HasHiddenPart());
        var own = family.SelectMany(member => member.Lineage()).Where(HiddenTypes.IsInSource);
        return own.Concat(type.Components().SelectMany(RelativesIn));
    }

    public bool IsAmong(INamedTypeSymbol type, AffectedTypes affected) =>
        affected switch
        {
            AffectedTypes.Structs => type.IsValueType,
            AffectedTypes.SelfContaining => CanContainItself(type),
            AffectedTypes.SelfContainingAndHashed => CanContainItself(type) && FamilyOf(type).Any(HasOwnHash),
            AffectedTypes.Hashed => type.IsValueType || FamilyOf(type).Any(HasOwnHash),
            AffectedTypes.WithPrivateFields => type.GetMembers().Any(IsPrivateField),
            _ => true,
        };

    /// <summary>Whoever calls a type's own equality is a use already, and only a test runner calls a test.</summary>
    private static IEnumerable<ISymbol> CallableMembers(ITypeSymbol type) =>
        type.GetMembers().Where(member => !IsOwnEquality(member) && !TestMethods.IsTest(member));

    private static bool IsOwnEquality(ISymbol member) =>
        member is IMethodSymbol { Name: nameof(Equals) or nameof(IComparable.CompareTo), Parameters.Length: 1 };

    private static bool HasOwnHash(ITypeSymbol type) =>
        type.GetMembers(nameof(GetHashCode)).Any(member => member.IsOverride);

    private static bool IsPrivateField(ISymbol member) =>
        member is IFieldSymbol { IsStatic: false } field && !(field.AssociatedSymbol ?? field).IsPublicState();

    private IEnumerable<ITypeSymbol> FamilyOf(ITypeSymbol type) => type.Lineage().Concat(SubtypesOf(type));

    /// <summary>Whether a value of the type can have another among its public members, at any depth.</summary>
    private bool CanContainItself(INamedTypeSymbol type)
    {
        var seen = new HashSet<string>();
        var open = new Stack<ITypeSymbol>(PartsOf(type));
        while (open.Count > 0)
        {
            var part = open.Pop();
            var inner = part.IsInSource() && seen.Add(Slot.NameOf(part)) ? PartsOf(part) : [];
            foreach (var next in inner.Concat(part.Components()))
                open.Push(next);
        }

        return type.Lineage().Concat(SubtypesOf(type)).Select(Slot.NameOf).Any(seen.Contains);
    }

    private IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol whole) =>
        SubtypesOf(whole)
            .Prepend(whole)
            .SelectMany(type => type.PublicState().Select(MemberTraits.ValueType).Append(type.ItemType()))
            .OfType<ITypeSymbol>();
}
