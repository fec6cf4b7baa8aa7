namespace AssertLint.Analyzers.Models.Patterns;

/// <summary>An anonymous object.</summary>
internal sealed record MembersPattern(ImmutableArray<MemberPattern> Members) : Pattern
{
    public static MembersPattern Empty { get; } = new(ImmutableArray<MemberPattern>.Empty);

    /// <summary>The pattern with one more member, which may lie deep. Null if that member has a pattern.</summary>
    public MembersPattern? With(IReadOnlyList<string> path, Pattern pattern, MemberSource? source = null, int depth = 0)
    {
        var name = path[depth];
        var existing = Members.FirstOrDefault(member => member.Name == name);
        var isLastStep = depth == path.Count - 1;
        if (isLastStep)
            return existing is null ? Add(new MemberPattern(name, pattern, source)) : null;

        // To have members, a value must not be null anyway.
        var saysNothingYet = existing?.Pattern is null or MatcherCall { Name: "IsNotNull" };
        var inner = saysNothingYet ? Empty : existing!.Pattern as MembersPattern;
        if (inner?.With(path, pattern, source, depth + 1) is not { } deeper)
            return null;
        if (existing is null)
            return Add(new MemberPattern(name, deeper, Source: null));

        return new MembersPattern(Members.Replace(existing, existing with { Pattern = deeper }));
    }

    private MembersPattern Add(MemberPattern member) => new(Members.Add(member));
}

/// <summary>A member of an anonymous object. In the pattern of a list, a number for a name stands for that item.</summary>
internal sealed record MemberPattern(string Name, Pattern Pattern, MemberSource? Source)
{
    public bool IsItem => char.IsDigit(Name[0]);
}

/// <summary>The statement whose comments go with a member, and its message if that is to become a comment too.</summary>
internal sealed record MemberSource(SyntaxNode Statement, string? Message);
