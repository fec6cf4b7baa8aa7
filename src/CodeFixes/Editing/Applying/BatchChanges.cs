namespace AssertLint.CodeFixes.Editing.Applying;

/// <summary>The edits of many plans, by the file on disk that they change.</summary>
internal sealed class BatchChanges
{
    private readonly Dictionary<string, FileChanges> byPath = [];

    public IEnumerable<FileChanges> Files => byPath.Values;

    /// <summary>Whether the plan's edits overlap neither each other nor those that are here.</summary>
    public bool Accepts(Plan plan)
    {
        var own = new BatchChanges();
        foreach (var editor in plan.Editors)
        {
            var ownChanges = own.Of(editor.File);
            byPath.TryGetValue(editor.File.Path, out var earlierChanges);
            foreach (var change in editor.Changes)
            {
                if (!ownChanges.Accepts(change) || earlierChanges?.Accepts(change) == false)
                    return false;

                ownChanges.Add(change);
            }
        }

        return true;
    }

    public void Add(Plan plan)
    {
        foreach (var editor in plan.Editors.Where(editor => editor.HasChanges))
        {
            var changes = Of(editor.File);
            changes.Add(editor.Imports);
            foreach (var change in editor.Changes)
                changes.Add(change);
        }
    }

    private FileChanges Of(SourceFile file)
    {
        if (!byPath.ContainsKey(file.Path))
            byPath[file.Path] = new FileChanges(file);

        return byPath[file.Path];
    }
}
