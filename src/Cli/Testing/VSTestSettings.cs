using System.Text;

namespace AssertLint.Cli.Testing;

/// <summary>
/// What MSBuild has handed to VSTest in a run of <c>dotnet test</c>. With it the same tests can run without MSBuild.
/// </summary>
internal static class VSTestSettings
{
    /// <summary>The property that has AssertLint.Tool.targets write them to a file.</summary>
    public const string FileProperty = "AssertLintVSTestSettings";

    /// <summary>The arguments for <c>dotnet vstest</c>, which must come last. Null if none were written.</summary>
    public static List<string>? Read(string file)
    {
        if (!File.Exists(file))
            return null;

        var arguments = new List<string>();
        foreach (var parts in File.ReadLines(file).Select(line => line.Split(':')))
        {
            var option = parts[0];
            var value = Encoding.UTF8.GetString(Convert.FromBase64String(parts[1]));
            if (string.IsNullOrWhiteSpace(value))
                continue;

            arguments.AddRange(option == "--" ? [option, .. value.Split(';')] : [$"{option}:{value}"]);
        }

        return arguments;
    }
}
