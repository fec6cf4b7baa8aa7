namespace AssertLint.Cli.Writing;

/// <summary>
/// A copy of a project's output folder, beside the real one. A test that climbs out of it by a relative path ends up
/// where it always does.
/// </summary>
internal sealed class OutputCopy(string original) : IDisposable
{
    public const string Suffix = ".assertlint-probe";

    private static readonly EnumerationOptions WithHidden = new() { AttributesToSkip = FileAttributes.None };

    public string Folder { get; } = Path.TrimEndingDirectorySeparator(original) + Suffix;

    /// <summary>Deletes a copy, and no other folder. Null if it is gone, or else why not.</summary>
    public static string? Delete(string folder)
    {
        try
        {
            if (folder.EndsWith(Suffix, StringComparison.Ordinal) && Directory.Exists(folder))
                Directory.Delete(folder, recursive: true);

            return null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return $"{folder} could not be deleted: {failure.Message}";
        }
    }

    public void Make()
    {
        Delete(Folder);
        Copy(new DirectoryInfo(original), Folder);
    }

    // If this fails, the journal tries again and tells the user.
    public void Dispose() => Delete(Folder);

    private static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var entry in from.EnumerateFileSystemInfos("*", WithHidden))
        {
            var copy = Path.Combine(to, entry.Name);
            switch (entry)
            {
                case DirectoryInfo { LinkTarget: { } target }:
                    Directory.CreateSymbolicLink(copy, target);
                    break;
                case { LinkTarget: { } target }:
                    File.CreateSymbolicLink(copy, target);
                    break;
                case DirectoryInfo folder:
                    Copy(folder, copy);
                    break;
                case FileInfo file:
                    file.CopyTo(copy).IsReadOnly = false;
                    break;
            }
        }
    }
}
