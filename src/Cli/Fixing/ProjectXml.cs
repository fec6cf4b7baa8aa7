using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.Cli.Fixing;

/// <summary>Edits an MSBuild file as text, so that all else in it stays byte for byte.</summary>
internal sealed class ProjectXml(string xml)
{
    private readonly TextLineCollection lines = SourceText.From(xml).Lines;
    private readonly XElement root = XDocument.Parse(xml, LoadOptions.SetLineInfo).Root!;
    private readonly string newLine = xml.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";

    /// <summary>The file with one more item, among its like and in their order. Null if it has that item.</summary>
    public string? WithItem(string kind, string include, string attributes)
    {
        var alike = root.Elements()
            .Where(group => group.Name.LocalName == "ItemGroup" && IsUnconditional(group))
            .Elements()
            .Where(element => element.Name.LocalName == kind)
            .ToList();
        if (alike.Exists(element => IsUnconditional(element) && CompareInclude(element, include) == 0))
            return null;

        var item = $"<{kind} Include=\"{include}\"{attributes} />";
        if (alike.Count == 0)
            return WithNewGroup("ItemGroup", [item]);

        var next = alike.Find(element => CompareInclude(element, include) > 0) ?? alike[0];
        var gap = IndentOf(next) is { } indent ? newLine + indent : "";
        return xml.Insert(StartOf(next), item + gap);
    }

    /// <summary>The file with a further group of items, each given as its text.</summary>
    public string WithItems(IEnumerable<string> items, string condition) =>
        WithNewGroup("ItemGroup", items, $" Condition=\"{condition}\"");

    /// <summary>Whether it has the item, under whatever condition.</summary>
    public bool HasItem(string kind, string include) =>
        root.Descendants().Any(element => element.Name.LocalName == kind && CompareInclude(element, include) == 0);

    /// <summary>Whether it imports some file of that name.</summary>
    public bool Imports(string name) =>
        root.Descendants()
            .Where(element => element.Name.LocalName == "Import")
            .Any(import =>
                import.Attribute("Project")?.Value.Contains(name, StringComparison.OrdinalIgnoreCase) == true
            );

    /// <summary>The file with some values added to a property that is a list.</summary>
    public string WithMoreIn(string property, IEnumerable<string> values) =>
        WithNewGroup("PropertyGroup", [$"<{property}>$({property});{string.Join(";", values)}</{property}>"]);

    private static bool IsUnconditional(XElement element) => element.Attribute("Condition") is null;

    private static int CompareInclude(XElement item, string include) =>
        StringComparer.OrdinalIgnoreCase.Compare(item.Attribute("Include")?.Value, include);

    private string WithNewGroup(string kind, IEnumerable<string> items, string attributes = "")
    {
        var indent = root.Elements().Select(IndentOf).FirstOrDefault() ?? "  ";
        var content = string.Concat(items.Select(item => $"{indent}{indent}{item}{newLine}"));
        var group = $"{indent}<{kind}{attributes}>{newLine}{content}{indent}</{kind}>{newLine}";
        if (!root.IsEmpty)
            return xml.Insert(xml.LastIndexOf("</Project", StringComparison.Ordinal), group);

        var end = xml.LastIndexOf("/>", StringComparison.Ordinal);
        return xml.Remove(end, "/>".Length).Insert(end, $">{newLine}{group}</Project>");
    }

    // An element's position counts from one, and is that of its name, which follows the bracket.
    private int StartOf(IXmlLineInfo element) => lines[element.LineNumber - 1].Start + element.LinePosition - 2;

    /// <summary>Null if the element is not the first thing on its line.</summary>
    private string? IndentOf(XElement element)
    {
        var start = StartOf(element);
        var before = xml[lines.GetLineFromPosition(start).Start..start];
        return string.IsNullOrWhiteSpace(before) ? before : null;
    }
}
