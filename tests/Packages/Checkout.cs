using System.Reflection;

namespace AssertLint.Tests.Packages;

/// <summary>The repository from which the tests were built.</summary>
public static class Checkout
{
    public static string Root { get; } =
        typeof(Checkout)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "RepositoryRoot")
            .Value!;

    /// <summary>A copy of one of the samples.</summary>
    public static Folder Sample(string name)
    {
        var sample = Path.Combine(Root, "samples", name);
        var folder = new Folder();
        foreach (var file in Folder.SourcesIn(sample))
            folder[file] = File.ReadAllText(Path.Combine(sample, file));

        return folder;
    }
}
