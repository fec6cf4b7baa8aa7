using System.Security.Cryptography;

namespace AssertLint.Cli.Writing;

/// <summary>A file that a transaction replaces, with its original kept beside it.</summary>
/// <param name="Path">The file itself, and no link to it.</param>
/// <param name="NewHash">The hash of the new bytes, by which a later edit shows.</param>
internal sealed record SwappedFile(string Path, string NewHash)
{
    public const string OldSuffix = ".assertlint-old";
    public const string NewSuffix = ".assertlint-new";

    /// <summary>Whether the transaction creates it. Its original is then an empty file, which shows that it was.</summary>
    public bool IsCreated { get; init; }

    public string Original => Path + OldSuffix;

    public string Staged => Path + NewSuffix;

    public static string HashOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    /// <summary>Puts the staged file in its place.</summary>
    public void Swap()
    {
        if (!IsCreated)
        {
            File.Replace(Staged, Path, Original);
            return;
        }

        File.WriteAllBytes(Original, []);
        File.Move(Staged, Path);
    }

    /// <summary>Undoes the swap from whatever point it had reached. Null if that is done, or else why not.</summary>
    public string? PutBack() =>
        Attempt(() =>
        {
            if (File.Exists(Original))
            {
                if (ChangeSinceSwap() is { } change)
                    return $"{Path} was {change} meanwhile, and is left as it is. Its original is {Original}.";

                Restore();
            }

            if (File.Exists(Staged))
                File.Delete(Staged);

            return null;
        });

    /// <summary>Makes the swap final. Null if that is done, or else why not.</summary>
    public string? Keep() =>
        Attempt(() =>
        {
            File.Delete(Original);
            return null;
        });

    private void Restore()
    {
        if (IsCreated)
        {
            File.Delete(Path);
            File.Delete(Original);
            return;
        }

        File.Move(Original, Path, overwrite: true);

        // With its old time, the next build would take the file for one that it has already compiled.
        File.SetLastWriteTimeUtc(Path, DateTime.UtcNow);
    }

    // A swap that stopped half way leaves the staged file, and either no file or still the original.
    private string? ChangeSinceSwap()
    {
        if (!File.Exists(Path))
            return File.Exists(Staged) ? null : "renamed or deleted";

        var hash = HashOf(File.ReadAllBytes(Path));
        return hash == NewHash || hash == HashOf(File.ReadAllBytes(Original)) ? null : "edited";
    }

    private string? Attempt(Func<string?> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return $"The original of {Path} is still at {Original}: {failure.Message}";
        }
    }
}
