using AssertLint.Engine.Policies;
using AssertLint.Engine.TypedPatterns;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint.Engine.Sequences;

/// <summary>
/// Fingerprints for values that are compared by names. A template knows the places at which one pattern has plain
/// values,
/// and hashes what any item or pattern has there. Where it cannot be sure what counts, the value has no fingerprint.
/// </summary>
internal sealed class FingerprintTemplate
{
    private const int Deepest = 4;
    private const int MostNames = 32;

    // Stands for a part that is absent, or that a rule may compare in another way.
    private static readonly object Unknown = new();

    private readonly Scope scope;
    private readonly MatchContext context;
    private readonly List<(string Name, FingerprintTemplate Template)> ofMembers = [];
    private FingerprintTemplate? ofItems;

    private FingerprintTemplate(Scope scope, MatchContext context)
    {
        this.scope = scope;
        this.context = context;
    }

    /// <summary>A template of the places that both the item and the pattern have, or null if there are none.</summary>
    public static FingerprintTemplate? For(
        object? item,
        object? pattern,
        Scope scope,
        MatchContext context,
        int depth = 0
    )
    {
        var template = new FingerprintTemplate(scope, context);
        item = template.Opened(item);
        pattern = template.Opened(pattern);
        if (item is null || pattern is null || depth == Deepest)
            return null;
        if (OfScalar(pattern) is not null)
            return OfScalar(item) is null ? null : template;

        if (template.ItemsOf(pattern) is { Count: > 0 } patterns && template.ItemsOf(item) is { Count: > 0 } items)
            template.ofItems = For(items[0], patterns[0], scope, context, depth + 1);

        foreach (var name in NamesOf(pattern).Take(MostNames))
        {
            if (For(template.Part(item, name), template.Part(pattern, name), scope, context, depth + 1) is { } below)
                template.ofMembers.Add((name, below));
        }

        return template.ofItems is null && template.ofMembers.Count == 0 ? null : template;
    }

    public int? Fingerprint(object? value)
    {
        value = Opened(value);
        if (value is null)
            return scope.SkipsNulls ? null : 0;
        if (ofItems is not null)
            return ItemsOf(value) is { } items ? Sum(items, ofItems) : null;
        if (ofMembers.Count == 0)
            return OfScalar(value);

        var hash = 0;
        foreach (var (name, template) in ofMembers)
        {
            if (template.Fingerprint(Part(value, name)) is not { } part)
                return null;

            hash = Fingerprints.Mix(hash, part);
        }

        return hash;
    }

    // A Guid matches the JSON string that spells it, in either case.
    private static int? OfScalar(object value) =>
        value switch
        {
            string or Guid => StringComparer.OrdinalIgnoreCase.GetHashCode(value.ToString()!),
            bool truth => truth ? 1 : 0,
            _ => Numbers.IsNumber(value) ? Fingerprints.OfNumber(value) : null,
        };

    private static IEnumerable<string> NamesOf(object pattern)
    {
        if (pattern is JsonMembers members)
            return members.Select(member => member.Key);
        if (pattern is TypedPattern typed)
            return typed.Members.Select(member => member.Name);

        var shape = Shape.Of(pattern);
        return shape.Kind is Kind.Object or Kind.Anonymous ? shape.State.Select(member => member.Name) : [];
    }

    private static int? Sum(Items items, FingerprintTemplate template)
    {
        var sum = 0;
        for (var index = 0; items.Has(index); index++)
        {
            if (template.Fingerprint(items[index]) is not { } part)
                return null;

            sum = unchecked(sum + Fingerprints.Scramble(part));
        }

        return sum;
    }

    // A member's name and its JSON key may differ in case, so there must be just one key that is so alike.
    private static object? Entry(JsonMembers members, string name)
    {
        var alike = members.FindAll(member => string.Equals(member.Key, name, StringComparison.OrdinalIgnoreCase));
        return alike is [var only] ? only.Value : Unknown;
    }

    // The name must lead to the same member in the item, and to the same key in JSON.
    private static object? Part(TypedPattern pattern, string name)
    {
        var index = Array.FindIndex(pattern.Members, member => member.Name == name);
        var isPlain = index >= 0 && !JsonContract.IsCustomised(pattern.Members[index].Info);
        return isPlain ? pattern.Patterns[index] : Unknown;
    }

    private object? Opened(object? value)
    {
        if (value is null)
            return null;
        if (value is MembersMatcher { WholePattern: { } members })
            return Opened(members);
        if (value is TypedPattern typed)
            return Shape.Of(typed.Type).HasJsonAttributes ? Unknown : typed;
        if (value is Matcher or Thrown)
            return Unknown;

        var policy = scope.PolicyOf(value.GetType());
        var hasRulesOnMembers = policy.Shape.Kind == Kind.Object && policy.Using is null && !policy.AllowsSubtypes;
        if (policy.HasRules && !hasRulesOnMembers)
            return Unknown;
        if (scope.IgnoresTypes && policy.Shape.HasJsonAttributes)
            return Unknown;

        return policy.Shape.Kind == Kind.Json ? JsonValues.Open(value) : value;
    }

    private Items? ItemsOf(object value) =>
        Shape.Of(value).Kind is Kind.Sequence or Kind.Set && Items.IsSized(value) ? context.ItemsOf(value) : null;

    private object? Part(object owner, string name)
    {
        if (owner is JsonMembers members)
            return Entry(members, name);
        if (owner is TypedPattern typed)
            return Part(typed, name);

        var policy = scope.PolicyOf(owner.GetType());
        if (policy.Shape.Kind is not (Kind.Object or Kind.Anonymous) || policy.Shape.Find(name) is not { } member)
            return Unknown;
        if (policy.For(member) is not { IsOrdinary: true } compared)
            return Unknown;
        if (scope.IgnoresTypes && JsonContract.IsCustomised(member.Info))
            return Unknown;

        var value = context.Reads.Read(member, owner);
        return value is null && compared.SkipsNull ? Unknown : value;
    }
}
