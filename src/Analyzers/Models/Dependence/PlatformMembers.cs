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

    // A value of one of these holds only what it was given.
    private static readonly HashSet<string> Containers = Set(
        "Object Array Nullable ValueTuple KeyValuePair Enumerable Task ValueTask CancellationToken CancellationTokenSource"
    );

    private static readonly HashSet<string> Calculators = Set("Math MathF Convert StringBuilder Regex Uri Enum");

    public static Traits TraitsOf(ISymbol member)
    {
        var type = member.ContainingType;
        return member.Name switch
        {
            _ when type is null or { IsAnonymousType: true } => Traits.None,
            "Now" or "UtcNow" or "Today" when type.IsPlainValue() => Traits.ReadsClock,
            "Write" or "WriteLine" when type.Name is "Console" or "Debug" or "Trace" => Traits.None,
            nameof(GetType) => Traits.ReachesOut,
            _ when type.IsPlainValue() && !IsContainer(type) => MakesValue(member) ? Traits.None : Traits.Computes,
            _ when Calculators.Contains(type.Name) => Traits.Computes,
            _ when !IsContainer(type) => Traits.ReachesOut,
            _ => OnlyCarries(member) ? Traits.None : Traits.Computes,
        };
    }

    /// <summary>Whether it is there to throw, or waits with a limit.</summary>
    public static bool MayJudge(ISymbol member) =>
        member
            is { Name: "Assert" or "Fail" or "EnsureSuccessStatusCode" }
                or IMethodSymbol { Name: "Wait" or "WaitAsync" or "WaitOne", Parameters: [_, ..] };

    /// <summary>Whether it passes values along, and calls no Equals, CompareTo or ToString of theirs.</summary>
    public static bool OnlyCarries(ISymbol member)
    {
        var isKeyed = member.ContainingType is { } type && (type.IsSet() || type.IsDictionary());
        return !isKeyed
            && (member is IMethodSymbol { MethodKind: MethodKind.Constructor } || Carriers.Contains(member.Name));
    }

    private static bool IsContainer(INamedTypeSymbol type) =>
        Containers.Contains(type.Name)
        || type.TypeKind == TypeKind.Delegate
        || type.ContainingNamespace is { Name: "Generic", ContainingNamespace.Name: "Collections" }
        || type.DerivesFrom(nameof(System), nameof(Exception));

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
