using AssertLint.Analyzers.Catalog;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing;

/// <summary>The edits that mend some findings. They are applied together or not at all.</summary>
internal class Plan(params Finding[] findings)
{
    private readonly List<Editor> editors = [];
    private readonly List<(string Text, string? Topic)> notes = [];

    public IReadOnlyList<Finding> Findings => findings;

    public IReadOnlyList<Editor> Editors => editors;

    /// <summary>What the user should know of a fix that is applied, as whole sentences.</summary>
    public IReadOnlyList<(string Text, string? Topic)> Notes => notes;

    /// <summary>Why the findings are left, as a clause: "the code has a syntax error".</summary>
    public string? Reason { get; private set; }

    /// <summary>What <see cref="Reason"/> is about, if it says all that a note on the same topic does.</summary>
    public string? Topic { get; init; }

    /// <summary>
    /// Why the code may be right as it is, as a clause. Such a plan is for someone who asks for this very fix.
    /// </summary>
    public string? Doubt { get; set; }

    /// <summary>What the fix promises in this place. Null means the catalog's default for the rule.</summary>
    public FixKind? Kind { get; set; }

    public bool IsViable => Reason is null && editors.Exists(editor => editor.HasChanges);

    public IEnumerable<(string Path, TextChange Change)> Changes =>
        editors.SelectMany(editor => editor.Changes.Select(change => (editor.File.Path, change)));

    /// <summary>The projects that call the matcher runtime once the plan is applied.</summary>
    public IEnumerable<Project> RuntimeUsers =>
        editors
            .Where(editor => editor.UsesRuntime)
            .SelectMany(editor => editor.File.Document.WithLinked())
            .Select(document => document.Project)
            .Distinct();

    /// <summary>Whether the plan is only a trial, which must not use up any name.</summary>
    public bool IsScratch { get; private init; }

    /// <summary>An editor whose edits are thrown away, to see whether they would be declined.</summary>
    public static Editor Scratch(SourceFile file) => new Plan { IsScratch = true }.In(file);

    /// <summary>The plan's one editor of the file.</summary>
    public Editor In(SourceFile file)
    {
        if (editors.Find(editor => editor.File == file) is { } existing)
            return existing;

        var added = new Editor(this, file);
        editors.Add(added);
        return added;
    }

    /// <summary>Drops the plan. The first reason given stands.</summary>
    public void Decline(string reason) => Reason ??= reason;

    public void Note(string text, string? topic = null)
    {
        if (!notes.Contains((text, topic)))
            notes.Add((text, topic));
    }
}
