using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace AssertLint.Cli.Probing;

/// <summary>What a build has put into an assembly that the loaded sources do not show.</summary>
internal sealed record BuiltAssembly(Version Version, List<ResourceDescription> Resources)
{
    public static BuiltAssembly Read(string file)
    {
        using var image = new PEReader(File.OpenRead(file));
        var metadata = image.GetMetadataReader();
        var embedded =
            from resource in metadata.ManifestResources.Select(metadata.GetManifestResource)
            where resource.Implementation.IsNil
            let content = ContentOf(resource, image)
            let isPublic = resource.Attributes.HasFlag(ManifestResourceAttributes.Public)
            select new ResourceDescription(
                metadata.GetString(resource.Name),
                () => new MemoryStream(content),
                isPublic
            );
        return new BuiltAssembly(metadata.GetAssemblyDefinition().Version, [.. embedded]);
    }

    // A resource is stored as its length, followed by its bytes.
    private static byte[] ContentOf(ManifestResource resource, PEReader image)
    {
        var start = image.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress + (int)resource.Offset;
        var reader = image.GetSectionData(start).GetReader();
        return reader.ReadBytes(reader.ReadInt32());
    }
}
