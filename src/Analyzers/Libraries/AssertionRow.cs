namespace AssertLint.Analyzers.Libraries;

/// <summary>A row of a library's table. It tells what a call means, and which call says a meaning.</summary>
internal sealed record AssertionRow
{
    public const int Absent = -1;

    /// <param name="kind">What the call checks.</param>
    /// <param name="template">
    /// The call, as in <c>Assert.IsNull|Null($actual)</c>. One with no class continues a chain. Any of the names
    /// around a <c>|</c> is read, and the first is written. The holes are <c>$actual</c>, <c>$expected</c>,
    /// <c>$limit</c> for an upper limit, <c>$comparison</c>, <c>$type</c>, <c>$code</c>, and <c>$[Full.Name]</c> for a
    /// type.
    /// </param>
    /// <param name="semantics">How the method finds values equal.</param>
    public AssertionRow(AssertionKind kind, string template, EqualitySemantics semantics)
    {
        var head = template.Split('(', '<')[0];
        var tail = template.Substring(head.Length);
        var path = head.Split('.');
        var arguments = tail.Substring(tail.IndexOf('(') + 1).Split(',', ')').Select(hole => hole.Trim()).ToList();

        Kind = kind;
        Semantics = semantics;
        Names = path[^1].Split('|');
        Owner = string.Join(".", path.Take(path.Length - 1));
        Class = path.Length > 1 ? path[0] : null;
        Call = string.Join(".", [.. path.Take(path.Length - 1).Skip(1), Names[0] + tail]);
        ActualAt = arguments.IndexOf("$actual");
        ExpectedAt = arguments.IndexOf("$expected");
    }

    public AssertionKind Kind { get; }

    public EqualitySemantics Semantics { get; }

    public string[] Names { get; }

    /// <summary>The words before the name: <c>Has.Count</c> of <c>Has.Count.EqualTo</c>. Empty in a chain.</summary>
    public string Owner { get; }

    /// <summary>The first of those words.</summary>
    public string? Class { get; }

    /// <summary>The template after its class, with one name.</summary>
    public string Call { get; }

    /// <summary>The position of actual. In a chain, the receiver of an extension method is not counted.</summary>
    public int ActualAt { get; }

    public int ExpectedAt { get; }

    public bool Negated { get; private init; }

    public Func<IMethodSymbol, bool>? IsRead { get; private init; }

    public Func<Assertion, bool>? IsExact { get; private init; }

    public bool IsWritten { get; private init; } = true;

    public static AssertionRow operator !(AssertionRow row) => row with { Negated = !row.Negated };

    /// <summary>Only some overloads or versions of the method have this meaning.</summary>
    public AssertionRow ReadIf(Func<IMethodSymbol, bool> fits) => this with { IsRead = fits };

    /// <summary>Only on some operands does the call give the very verdict that plain C# would.</summary>
    public AssertionRow ExactIf(Func<Assertion, bool> agrees) => this with { IsExact = agrees };

    /// <summary>Another row says it better, or this one differs from its kind at some edge.</summary>
    public AssertionRow NeverWritten() => this with { IsWritten = false };
}
