using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;

namespace AssertLint.Engine.TypedPatterns;

/// <summary>The members that an initializer names, each with its pattern. The others do not count.</summary>
internal sealed class TypedPattern(Type type, Member[] members, object?[] patterns) : Matcher
{
    public Type Type => type;

    public Member[] Members => members;

    public object?[] Patterns => patterns;

    protected override string Description
    {
        get
        {
            var parts = members.Select((member, index) => $"{member.Name} = {Printer.Print(patterns[index])}");
            return $"{TypeNames.Of(type)} with {Printer.Braces(string.Join(", ", parts))}";
        }
    }

    /// <summary>Whether the value is of the pattern's type, or is a JSON object. If not, that is reported.</summary>
    public bool Suits(object actual, MatchContext context) =>
        actual is JsonMembers || type.IsInstanceOfType(actual) || Fail.NotOfType(actual, this, context);

    /// <summary>The patterns by the names that their members have in the value.</summary>
    public Entries EntriesFor(object actual)
    {
        var contract = actual is JsonMembers ? JsonContract.Of(type) : null;
        var names = members.Select(member => contract?.KeyOf(member) ?? member.Name);
        return Entries.Of(this, names.Select((name, index) => ((object?)name, patterns[index])));
    }

    protected override bool Test(object? actual, MatchContext context)
    {
        if (actual is null)
            return false;
        if (Shape.Of(actual).Kind == Kind.Json && !type.IsInstanceOfType(actual))
            return context.MatchAs(isJson: true, JsonValues.Open(actual), this, context.PatternScope);
        if (actual is JsonMembers json)
            return JsonAgainstObjects.Match(json, this, context);
        if (!Suits(actual, context))
            return false;

        var matches = true;
        for (var index = 0; index < members.Length && (matches || context.Explains); index++)
        {
            var step = PathStep.Member(members[index].Name);
            var value = context.Reads.Read(members[index], actual);
            matches &=
                value is Thrown
                    ? Fail.At(step, value, patterns[index], context)
                    : context.MatchAt(step, value, patterns[index], context.PatternScope);
        }

        return matches;
    }
}
