using AssertLint.Cli.Fixing;
using AssertLint.Cli.Shell;
using Spectre.Console;

namespace AssertLint.Cli.Reports;

/// <summary>The types that keep their Equals, each with the reasons and their places.</summary>
/// <param name="nameOf">How a type is shown.</param>
/// <param name="listsEveryPlace">Whether a type may have any number of rows.</param>
internal sealed class KeptTable(Func<INamedTypeSymbol, string> nameOf, bool listsEveryPlace)
{
    private const int MostPlaces = 3;

    // A longer reason pushes only its own place to the right.
    private const int WidestReason = 60;

    public void Write(List<KeptEquals> kept, IAnsiConsole console)
    {
        var header = new Row("Kept", "Because", Place: "");
        var rows = kept.OrderBy(one => nameOf(one.Equality.Type), StringComparer.Ordinal).SelectMany(RowsOf).ToList();
        var typeWidth = rows.Append(header).Max(row => row.Type.Length);
        var reasonWidth = rows.Append(header)
            .Select(row => row.Reason.Length)
            .Where(width => width <= WidestReason)
            .Max();

        console.Line(Text(header), new Style(decoration: Decoration.Bold));
        rows.ForEach(row => console.Line(Text(row)));

        string Text(Row row) =>
            $"{row.Type.PadRight(typeWidth)}   {row.Reason.PadRight(reasonWidth)}   {row.Place}".TrimEnd();
    }

    private IEnumerable<Row> RowsOf(KeptEquals kept)
    {
        var name = nameOf(kept.Equality.Type);
        var reasons = ReasonsOf(kept);
        if (!listsEveryPlace && reasons.Count > MostPlaces + 1)
        {
            var rest = new Row("", $"and {reasons.Count - MostPlaces} more: --type {name} lists them", Place: "");
            reasons = [.. reasons.Take(MostPlaces), rest];
        }

        return reasons.Skip(1).Prepend(reasons[0] with { Type = name });
    }

    /// <summary>A reason that has no place of its own gets that of the Equals.</summary>
    private static List<Row> ReasonsOf(KeptEquals kept)
    {
        var declaration = kept.Equality.Location.GetLineSpan();
        var ownPlace = $"{FilePaths.Shown(declaration.Path)}:{declaration.StartLinePosition.Line + 1}";
        if (kept.Usage is not { } usage)
            return [new Row("", kept.Reason, ownPlace)];
        if (usage.StaysUntested)
            return [new Row("", "no test uses it; name it with --type to retire it", ownPlace)];

        return [.. usage.Strongest.Select(holder => new Row("", holder.Reason, holder.Where ?? ownPlace)).Distinct()];
    }

    private sealed record Row(string Type, string Reason, string Place);
}
