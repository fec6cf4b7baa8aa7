namespace AssertLint.Cli.Testing;

/// <summary>Which projects can notice a change to others.</summary>
internal static class ProjectReach
{
    /// <summary>The changed projects, and all that use one of them, directly or not.</summary>
    public static HashSet<ProjectId> From(IEnumerable<ProjectId> changed, Solution solution)
    {
        var texts = solution.Projects.ToDictionary(project => project.Id, TextOf);
        var reached = changed.ToHashSet();
        var waiting = new Queue<ProjectId>(reached);
        while (waiting.TryDequeue(out var id))
        {
            var used = solution.GetProject(id)!;
            foreach (var user in solution.Projects.Where(project => Uses(project, used, texts[project.Id])))
            {
                if (reached.Add(user.Id))
                    waiting.Enqueue(user.Id);
            }
        }

        return reached;
    }

    private static bool Uses(Project user, Project used, string userText)
    {
        if (user.ProjectReferences.Any(reference => reference.ProjectId == used.Id))
            return true;

        // A program that the tests start is named with ReferenceOutputAssembly="false", which the compiler never sees.
        var isNamed = userText.Contains(Path.GetFileName(used.FilePath)!, StringComparison.OrdinalIgnoreCase);
        var files = user
            .MetadataReferences.Select(reference => reference.Display)
            .Concat(user.AnalyzerReferences.Select(reference => reference.FullPath));
        return isNamed || files.Any(file => Path.GetFileNameWithoutExtension(file) == used.AssemblyName);
    }

    private static string TextOf(Project project) =>
        File.Exists(project.FilePath) ? File.ReadAllText(project.FilePath) : "";
}
