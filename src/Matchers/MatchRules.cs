using System.Diagnostics.CodeAnalysis;
using AssertLint.Engine.Policies;
using AssertLint.Reporting;
using AssertLint.Rules;

namespace AssertLint;

/// <summary>Rules that change how a comparison treats a type or its members. They are immutable.</summary>
public abstract class MatchRules
{
    private static readonly MatchRules None = new Combined([]);

    // One for each way to compare. They keep the policies that were made for these rules.
    private readonly Scope?[] scopes = new Scope?[(int)Leniency.All + 1];

    private protected MatchRules(MatchRule[] all) => All = all;

    private protected MatchRule[] All { get; }

    /// <summary>
    /// Starts the rules for every <typeparamref name="T"/> in a graph: subclasses, implementations and <c>T?</c> too.
    /// </summary>
    public static MatchRules<T> For<T>() => new([]);

    /// <summary>
    /// Joins rules, so that they can be kept and passed as one. Of two rules on a member, the later one holds.
    /// </summary>
    public static MatchRules Combine(params MatchRules[] rules)
    {
        Require.That(
            rules is not null && Array.TrueForAll(rules, part => part is not null),
            "Rules must not be null.",
            nameof(rules)
        );
        return rules!.Length switch
        {
            0 => None,
            1 => rules[0],
            _ => new Combined([.. rules.SelectMany(part => part.All)]),
        };
    }

    /// <summary>
    /// A comparer that calls two values equal if they match in every member under these rules. <c>Equals(x, y)</c>
    /// takes <c>x</c> as expected and <c>y</c> as actual. Values that are equal have one hash code.
    /// </summary>
    [RequiresUnreferencedCode(Trimming.Warning)]
    public IEqualityComparer<T> ToComparer<T>() => new RulesComparer<T>(this);

    /// <summary>The rules much as they were written, so that they tell the rows of a theory apart.</summary>
    public override string ToString() => RuleText.Of(All);

    /// <summary>The rules, to follow the description of a matcher. It is empty if there are none.</summary>
    internal string AsSuffix() => All.Length == 0 ? "" : $" under {this}";

    internal Scope ScopeFor(Leniency leniency) => scopes[(int)leniency] ??= new Scope(All, leniency);

    private sealed class Combined(MatchRule[] all) : MatchRules(all);
}
