using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint.Reporting;

/// <summary>Prints any value or pattern on one short line. It never starts a lazy sequence, and never throws.</summary>
/// <param name="reads">What the match has read of lazy sequences.</param>
internal sealed class Printer(ReadCache? reads)
{
    private const int Deepest = 3;
    private const int Width = 200;

    // A recursive matcher holds itself.
    [ThreadStatic]
    private static bool isPrintingFields;

    public static string Print(object? value) => new Printer(null).Show(value);

    public static string PrintAll(object?[] values) => new Printer(null).List(Items.Of(values));

    /// <summary>A user's matcher by its class and by what it was made with.</summary>
    public static string PrintFields(Matcher matcher)
    {
        var type = matcher.GetType();
        if (isPrintingFields)
            return TypeNames.Of(type);

        var fields = type.Lineage().SelectMany(owner => owner.GetFields(Types.DeclaredMembers));
        isPrintingFields = true;
        var content = string.Join(
            ", ",
            fields.Select(one => $"{Member.WrittenName(one.Name)} = {Print(one.GetValue(matcher))}")
        );
        isPrintingFields = false;
        return content.Length == 0 ? TypeNames.Of(type) : $"{TypeNames.Of(type)} {Braces(content)}";
    }

    public static string Satisfying(string? predicate) =>
        "a value that satisfies " + FailureMessage.Shorten(predicate ?? "the predicate");

    public static string Cut(string text, int length) => text.Length <= length ? text : text.Substring(0, length) + "…";

    public string Show(object? value) => Show(value, 0);

    /// <summary>The value, with its type where it does not show that by itself.</summary>
    public string Typed(object? value, object? other)
    {
        var text = Show(value);
        if (value is null or Matcher or Thrown or JsonItems or JsonMembers)
            return text;

        var type = value is Digits ? "number" : TypeNames.Beside(value.GetType(), other?.GetType());
        return text.StartsWith(type + " ", StringComparison.Ordinal) ? text : $"{text} ({type})";
    }

    /// <summary>The items, from a little before an index on.</summary>
    public string List(Items items, int around = 0) =>
        around > 3 ? $"[…, {Listed(items, around - 1, depth: 0)}]" : $"[{Listed(items, 0, depth: 0)}]";

    private string Show(object? value, int depth)
    {
        using var level = CallStack.Enter();
        try
        {
            return value switch
            {
                null => "null",
                Matcher matcher => CallStack.IsLow ? "…" : Cut(matcher.ToString(), 5 * Width),
                Thrown { Exception: var thrown } =>
                    $"a getter that throws {thrown.GetType().Name}: {Literals.Quote(thrown.Message, 0)}",
                _ => Show(value, Shape.Of(value), depth),
            };
        }
        catch (Exception failure)
        {
            return $"{TypeNames.Of(value!.GetType())} (printing it threw {failure.GetType().Name})";
        }
    }

    private string Show(object value, Shape shape, int depth) =>
        shape.Kind switch
        {
            Kind.Number or Kind.Leaf => Literals.Of(value),
            Kind.Json => Show(JsonValues.Open(value), depth),
            Kind.Anonymous => Members(value, shape, depth),
            Kind.Object => Object(value, shape, depth),
            Kind.Dictionary => Dictionary(Entries.Of(value), depth),
            Kind.Tuple => $"({Listed(ItemsOf(value)!, 0, depth)})",
            _ => Sequence(value, shape, depth),
        };

    private string Object(object value, Shape shape, int depth)
    {
        var type = TypeNames.Of(shape.Type);
        if (value is Exception exception)
            return $"{type} {Literals.Quote(exception.Message, 0)}";
        if (shape.Type.IsEntry())
            return Members(value, shape, depth);
        if (shape.State.Length > 0)
            return $"{type} {Members(value, shape, depth)}";

        var text = Literals.Text(value);
        return text == shape.Type.ToString() ? type : Cut(Literals.Escape(text), Width);
    }

    private string Sequence(object value, Shape shape, int depth)
    {
        if (Items.IsDefault(value))
            return $"default({TypeNames.Of(shape.Type)})";
        if (ItemsOf(value) is { } items)
            return $"[{Listed(items, 0, depth)}]";

        return $"a lazy sequence of {TypeNames.Of(shape.Type.ItemType() ?? typeof(object))}";
    }

    private Items? ItemsOf(object collection) =>
        Items.IsSized(collection)
            ? Items.Of(collection, () => new InvalidOperationException())
            : reads?.ItemsRead(collection);

    private string Listed(Items items, int from, int depth)
    {
        var count = items.Count - from;
        var parts = Enumerable.Range(from, count).Select(index => Show(items[index], depth + 1));
        return Join(parts, count, depth) + (items.IsCutShort ? ", …" : "");
    }

    private string Members(object value, Shape shape, int depth)
    {
        var parts = shape.State.Select(member => $"{member.Name} = {Show(Read(member), depth + 1)}");
        return Braces(Join(parts, shape.State.Length, depth));

        object? Read(Member member) => reads is null ? member.Read(value) : reads.Read(member, value);
    }

    private string Dictionary(Entries entries, int depth)
    {
        return Braces(Join(entries.Keys.Select(Entry), entries.Keys.Count, depth));

        string Entry(object? key, int index)
        {
            var name = Show(key, depth + 1);
            var value = Show(entries.Values[index], depth + 1);
            return entries.AreNames ? $"{name}: {value}" : $"[{name}] = {value}";
        }
    }

    public static string Braces(string content) => content.Length == 0 ? "{ }" : $"{{ {content} }}";

    private static string Join(IEnumerable<string> parts, int count, int depth)
    {
        if (depth >= Deepest)
            return count == 0 ? "" : "…";

        // Each level down has half the room.
        var room = Width >> depth;
        var shown = new List<string>();
        foreach (var part in parts)
        {
            shown.Add(part);
            room -= part.Length + ", ".Length;
            if (room < 0)
                break;
        }

        return string.Join(", ", shown) + (shown.Count < count ? $", … {count - shown.Count} more" : "");
    }
}
