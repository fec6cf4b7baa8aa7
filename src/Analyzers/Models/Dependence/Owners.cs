using System.Collections.Concurrent;
using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>Whose code a symbol is, as a test sees it.</summary>
internal enum Owner
{
    /// <summary>The test's class, its base classes in the project, and the classes around it.</summary>
    TestClass,
    TestLibrary,

    /// <summary>The base library, and a few common libraries that reach nothing but what they are given.</summary>
    Platform,

    /// <summary>Any other code, of this project or of another.</summary>
    CodeUnderTest,
}

/// <summary>Sorts symbols by their <see cref="Owner"/>. Every answer is the same for source and for metadata.</summary>
internal sealed class Owners(INamedTypeSymbol testClass)
{
    // Each step asks several times about each of its parts, and a class uses few types.
    private readonly ConcurrentDictionary<ISymbol, (Owner Owner, bool IsOfTests)> known = new(
        concurrencyLevel: 1,
        capacity: 31,
        SymbolEqualityComparer.Default
    );

    public Owner Of(ISymbol symbol) => Sort(symbol as INamedTypeSymbol ?? symbol.ContainingType).Owner;

    /// <summary>
    /// Whether its code is there for the tests alone: it is of the test's class, of a class within that, or of one that
    /// is named as a fake or as test data. A test class that is named for such a class tests it.
    /// </summary>
    public bool IsOfTests(ISymbol member) => Sort(member.ContainingType).IsOfTests;

    public bool IsUnderTest(ISymbol member) => Sort(member.ContainingType) is (Owner.CodeUnderTest, IsOfTests: false);

    public bool IsOwn(ISymbol symbol) =>
        SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, testClass.ContainingAssembly);

    /// <summary>Whether it is a class, struct or enum of the code under test, may be one, or is made of one.</summary>
    public bool HoldsCodeUnderTest(ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol array => HoldsCodeUnderTest(array.ElementType),
            ITypeParameterSymbol => true,
            not INamedTypeSymbol or { SpecialType: not SpecialType.None } => false,
            { IsAnonymousType: true } => type.GetMembers()
                .OfType<IPropertySymbol>()
                .Any(part => HoldsCodeUnderTest(part.Type)),
            { TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Enum } when Of(type) == Owner.CodeUnderTest =>
                !IsVendorEnum(type),
            INamedTypeSymbol generic => Of(generic) == Owner.Platform && generic.TypeArguments.Any(HoldsCodeUnderTest),
        };

    private (Owner Owner, bool IsOfTests) Sort(INamedTypeSymbol? type)
    {
        if (type is null or { IsAnonymousType: true })
            return (Owner.Platform, false);
        if (known.TryGetValue(type.OriginalDefinition, out var found))
            return found;

        var owner = OwnerOf(type);
        return known[type.OriginalDefinition] = (owner, owner == Owner.TestClass || ServesTests(type));
    }

    private Owner OwnerOf(INamedTypeSymbol type)
    {
        if (type.ContainingAssembly is not { } assembly)
            return Owner.Platform;
        if (IsOwn(type))
            return IsPartOfTestClass(type) ? Owner.TestClass : Owner.CodeUnderTest;
        if (
            PlatformMembers.IsClosedLibrary(assembly)
            && assembly.Name.Split('.')[0] != testClass.ContainingAssembly.Name.Split('.')[0]
        )
            return Owner.Platform;
        if (assembly.IsPlatformAssembly())
            return IsTestedByProject(assembly) ? Owner.CodeUnderTest : Owner.Platform;

        var isLibrary = TestLibrary.Declaring(type) is not null || assembly.Name == nameof(AssertLint);
        return isLibrary && !IsTestedByProject(assembly) ? Owner.TestLibrary : Owner.CodeUnderTest;
    }

    private bool ServesTests(INamedTypeSymbol type)
    {
        if (type.TypeKind != TypeKind.Class || !IsOwn(type))
            return false;

        var isNested = type.ContainingType is { } outer && IsPartOfTestClass(outer);
        return type.BaseType?.SpecialType == SpecialType.System_Object
            && (isNested || TestNames.ServesTests(type))
            && !testClass.Name.StartsWith(type.Name, StringComparison.Ordinal);
    }

    // Nobody pins the values of LogLevel.
    private static bool IsVendorEnum(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum && type.RootNamespace() == "Microsoft";

    // As System.Text.Json is by System.Text.Json.Tests.
    private bool IsTestedByProject(IAssemblySymbol assembly)
    {
        var project = testClass.ContainingAssembly.Name;
        return project.Length > assembly.Name.Length
            && project[assembly.Name.Length] == '.'
            && project.StartsWith(assembly.Name, StringComparison.OrdinalIgnoreCase);
    }

    private bool IsPartOfTestClass(INamedTypeSymbol type)
    {
        for (var outer = testClass; outer is not null; outer = outer.ContainingType)
        {
            for (var ancestor = outer; ancestor is not null; ancestor = ancestor.BaseType)
            {
                if (SymbolEqualityComparer.Default.Equals(ancestor.OriginalDefinition, type.OriginalDefinition))
                    return true;
            }
        }

        return false;
    }
}
