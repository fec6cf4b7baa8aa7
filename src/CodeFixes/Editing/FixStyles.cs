namespace AssertLint.CodeFixes.Editing;

/// <summary>The values of <c>assertlint_style</c>: in whose words a fix writes an assertion.</summary>
internal enum FixStyle
{
    /// <summary>The test library's where it can say the same, and else the matchers'.</summary>
    Auto,

    /// <summary>The test library's, or there is no fix.</summary>
    Native,

    /// <summary>The matchers', wherever they can say it.</summary>
    Matchers,
}

/// <summary>Reads the <see cref="FixStyle"/> of a file from its configuration.</summary>
internal static class FixStyles
{
    private const string Option = "assertlint_style";

    /// <summary>Null if the setting has a value that is none of the three.</summary>
    public static FixStyle? StyleOf(this Project project, SyntaxTree file) =>
        ValueFor(project, file)?.ToLowerInvariant() switch
        {
            // Any setting of an .editorconfig can be taken back with "unset".
            null or "unset" or "auto" => FixStyle.Auto,
            "native" => FixStyle.Native,
            "matchers" => FixStyle.Matchers,
            _ => null,
        };

    /// <summary>What is wrong with the file's setting, as a clause. Null if nothing is.</summary>
    public static string? FaultOf(Project project, SyntaxTree file) =>
        project.StyleOf(file) is null
            ? $"{Option} is '{ValueFor(project, file)}', but must be auto, native or matchers"
            : null;

    /// <summary>
    /// Why the style keeps new calls of the runtime out of the file, as a clause. Null if it does not.
    /// </summary>
    public static string? ObjectionToRuntime(SourceFile file)
    {
        var project = file.Document.Project;
        var tree = file.Model.SyntaxTree;
        return project.StyleOf(tree) == FixStyle.Native
            ? $"its fix needs the matchers, and {Option} is native"
            : FaultOf(project, tree);
    }

    private static string? ValueFor(Project project, SyntaxTree file)
    {
        var config = project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(file);
        return config.TryGetValue(Option, out var value) ? value.Trim() : null;
    }
}
