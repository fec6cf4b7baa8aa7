using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace AssertLint.Cli.Loading;

/// <summary>Loads a generator from a copy in memory. Windows would refuse a build that replaces an open assembly.</summary>
internal sealed class GeneratorLoader : AssemblyLoadContext, IAnalyzerAssemblyLoader
{
    private readonly ConcurrentDictionary<string, string> filesByName = new(StringComparer.OrdinalIgnoreCase);
    private readonly ConcurrentDictionary<string, Lazy<Assembly>> loaded = new();

    public GeneratorLoader()
    {
        // It is asked only for what the tool lacks, so a generator shares the tool's Roslyn.
        Resolving += (_, name) => filesByName.TryGetValue(name.Name!, out var file) ? LoadFromPath(file) : null;
    }

    public void AddDependencyLocation(string fullPath) =>
        filesByName[Path.GetFileNameWithoutExtension(fullPath)] = fullPath;

    public Assembly LoadFromPath(string fullPath) =>
        loaded.GetOrAdd(fullPath, file => new(() => LoadFromStream(new MemoryStream(File.ReadAllBytes(file))))).Value;
}
