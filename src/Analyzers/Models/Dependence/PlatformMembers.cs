using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>
/// What the members of the base library do for a test. One that is not known here may reach anything.
/// </summary>
internal static class PlatformMembers
{
    private static readonly HashSet<string> Carriers = Set(
        """
        Add AddRange Count Length this[] Key Value HasValue Empty None Token FromResult CompletedTask ConfigureAwait
        Where Select Any All First FirstOrDefault Single SingleOrDefault Last ToList ToArray AsEnumerable AsQueryable Invoke
        """
    );

    // Of a collection's members, only these call an Equals, a CompareTo or a ToString of what they are given.
    private static readonly HashSet<string> Comparers = Set(
        """
        Equals GetHashCode ToString Contains IndexOf LastIndexOf Remove BinarySearch Sort Order OrderDescending Min Max
        Distinct Except Intersect Union SequenceEqual ToHashSet Cast OfType
        """
    );

    // A value of one of these holds only what it was given.
    private static readonly HashSet<string> Containers = Set(
        """
        Array Span ReadOnlySpan MemoryExtensions Nullable ValueTuple KeyValuePair Enumerable Task ValueTask
        CancellationToken CancellationTokenSource
        """
    );

    // The objects of these namespaces, and of those within them, know only what they are told.
    private static readonly HashSet<string> ClosedNamespaces = Set(
        "Buffers Collections Globalization Linq Numerics Security Text Threading Xml"
    );

    private static readonly HashSet<string> ClosedTypes = Set(
        """
        Object Math MathF Convert BitConverter Enum Random Lazy Tuple Version Uri UriBuilder StringComparer
        Memory ReadOnlyMemory TimeZoneInfo Path Stream MemoryStream StringReader StringWriter
        WebUtility HttpUtility IPAddress
        """
    );

    private static readonly HashSet<string> ClosedLibraries = Set(
        """
        Newtonsoft.Json Microsoft.Extensions.Primitives Microsoft.Extensions.Caching.Abstractions
        Microsoft.Extensions.Caching.Memory Microsoft.Extensions.Configuration Microsoft.Extensions.Configuration.Abstractions
        Microsoft.Extensions.Logging.Abstractions Microsoft.Extensions.Options Microsoft.AspNetCore.Http
        Microsoft.AspNetCore.Http.Abstractions Microsoft.AspNetCore.Http.Features
        """
    );

    /// <summary>The kinds of reader and writer here may stand for a file too.</summary>
    private static readonly HashSet<string> FileTypes = Set(
        """
        File Directory FileSystemInfo FileInfo DirectoryInfo FileStream StreamReader StreamWriter TextReader TextWriter
        """
    );

    public static Traits TraitsOf(ISymbol member)
    {
        var type = member.ContainingType;
        return member.Name switch
        {
            _ when type is null or { IsAnonymousType: true } => Traits.None,
            "Now" or "UtcNow" or "Today" when type.IsPlainValue() => Traits.ReadsClock,
            "Write" or "WriteLine" when type.Name is "Console" or "Debug" or "Trace" => Traits.None,
            "GetTempPath" or "GetTempFileName" or "CreateTempSubdirectory" => Traits.MakesTempPath,
            "Exists" when type.Name == nameof(Path) => Traits.UsesFiles | Traits.Computes,
            "NewLine" => Traits.None,
            _ when LooksAround(member) => Traits.ReachesOut,
            _ when type.Name == "Stopwatch" => Traits.Watches | Traits.Computes,
            _ when FileTypes.Contains(type.Name) => Traits.UsesFiles | Traits.Computes,
            _ when IsContainer(type) => OnlyHolds(member) ? Traits.None : Traits.Computes,
            _ when type.IsPlainValue() => MakesValue(member) ? Traits.None : Traits.Computes,
            _ => IsClosed(type) ? Traits.Computes : Traits.ReachesOut,
        };
    }

    public static bool IsClosedLibrary(IAssemblySymbol assembly) => ClosedLibraries.Contains(assembly.Name);

    /// <summary>Whether it is there to throw, or waits with a limit.</summary>
    public static bool MayJudge(ISymbol member) =>
        member
            is { Name: "Assert" or "Fail" or "EnsureSuccessStatusCode" }
                or IMethodSymbol { Name: "Wait" or "WaitAsync" or "WaitOne", Parameters: [_, ..] };

    /// <summary>Whether a value of the type equals only itself.</summary>
    public static bool HasNoEquals(ITypeSymbol? type) =>
        type?.TypeKind == TypeKind.Enum
        || (
            type?.TypeKind == TypeKind.Class
            && type.EqualsOverride() is null
            && type.AllInterfaces.All(contract => contract.Name != "IEquatable")
        );

    /// <summary>Whether it passes values along, and calls no Equals, CompareTo or ToString of theirs.</summary>
    public static bool OnlyCarries(ISymbol member)
    {
        if (member.ContainingType is not { } type || type.IsAnonymousType)
            return true;

        var isKeyed = type.IsSet() || type.IsDictionary();
        var key = isKeyed ? type.TypeArguments.FirstOrDefault() : KeyOf(member);
        if (key is not null)
        {
            var pinsNoOrder = isKeyed && !type.Name.Contains("Sorted");
            return IsContainer(type) && key.IsPlainValue() && (key.TypeKind != TypeKind.Enum || pinsNoOrder);
        }

        return IsContainer(type) && (!Comparers.Contains(member.Name) || FindsByIdentity(member));
    }

    private static bool FindsByIdentity(ISymbol member) =>
        member is IMethodSymbol { Name: "Contains" or "IndexOf" or "Remove" } search
        && search.TypeArguments.Concat(search.ContainingType.TypeArguments).FirstOrDefault() is { } item
        && HasNoEquals(item);

    // What a step of LINQ sorts or groups by.
    private static ITypeSymbol? KeyOf(ISymbol member) =>
        member is IMethodSymbol step
            ? step.TypeArguments.Where((_, position) => step.TypeParameters[position].Name == "TKey").FirstOrDefault()
            : null;

    private static bool OnlyHolds(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor } || Carriers.Contains(member.Name);

    /// <summary>Whether it reads the state of the process, or a file or a store that it is only given the name of.</summary>
    private static bool LooksAround(ISymbol member) =>
        member.Name is nameof(GetType) or "Load" or "LoadAsync" or "GetCurrentDirectory"
        || member is IPropertySymbol { IsStatic: true, SetMethod: not null }
        || (member.IsStatic && member.Name.StartsWith("Current", StringComparison.Ordinal))
        || member.ContainingType.Name is "Mutex" or "ThreadPool" or "X509Store" or "XmlReader";

    private static bool IsContainer(INamedTypeSymbol type) =>
        Containers.Contains(type.Name)
        || type.TypeKind == TypeKind.Delegate
        || AreaOf(type) == "Collections"
        || type.DerivesFrom(nameof(System), nameof(Exception));

    private static bool IsClosed(INamedTypeSymbol type) =>
        ClosedTypes.Contains(type.Name)
        || ClosedNamespaces.Contains(AreaOf(type))
        || IsClosedLibrary(type.ContainingAssembly);

    /// <summary>The second part of its namespace, as "Text" is of System.Text.Json.</summary>
    private static string AreaOf(INamedTypeSymbol type)
    {
        var space = type.ContainingNamespace;
        while (space.ContainingNamespace is { ContainingNamespace.IsGlobalNamespace: false } outer)
            space = outer;

        return space.Name;
    }

    // These are how a literal of a time or an id is spelled.
    private static bool MakesValue(ISymbol member) =>
        member is IFieldSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor } or { Name: nameof(Guid.NewGuid) }
        || (
            member.ContainingType.Name == nameof(TimeSpan)
            && member.IsStatic
            && member.Name.StartsWith("From", StringComparison.Ordinal)
        );

    private static HashSet<string> Set(string names) =>
        [.. names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];
}
