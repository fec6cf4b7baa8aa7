using AssertLint.Cli.Fixing;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Writing;

/// <summary>
/// Writes files all or not at all. The journal and every new text are on disk before the first file is swapped, and
/// each old file is kept under another name until the end, so that putting it back needs no free space.
/// </summary>
internal sealed class Transaction(Journal journal) : IDisposable
{
    public static void EnsureWritable(List<FileEdit> edits)
    {
        foreach (var edit in edits)
        {
            var path = edit.RealPath;
            if (!edit.File.Exists && Path.Exists(path))
                throw new ToolException($"{edit.File.Path} exists already, so nothing was changed.");
            if (edit.File.Exists && (!File.Exists(path) || !File.ReadAllBytes(path).SequenceEqual(edit.File.Bytes)))
                throw new ToolException($"{edit.File.Path} was edited meanwhile, so nothing was changed.");
            if (edit.File.Exists && IsReadOnly(path))
                throw new ToolException($"{edit.File.Path} is read-only, so nothing was changed.");

            var original = path + SwappedFile.OldSuffix;
            if (File.Exists(original))
                throw new ToolException(
                    $"{original} is the original from a run that was killed. Put it back or delete it first."
                );
        }
    }

    /// <param name="folder">Where the journal goes.</param>
    /// <param name="edits">What to write.</param>
    /// <param name="cancellation">Stops the work, and undoes it.</param>
    public static Transaction Begin(string folder, List<FileEdit> edits, CancellationToken cancellation)
    {
        EnsureWritable(edits);
        var files = edits.ConvertAll(edit => new SwappedFile(edit.RealPath, SwappedFile.HashOf(edit.Bytes))
        {
            IsCreated = !edit.File.Exists,
        });
        var transaction = new Transaction(Journal.Create(folder, files));
        try
        {
            foreach (var (file, edit) in files.Zip(edits))
                Stage(file, edit.Bytes);

            // Staging takes time, in which an editor may have saved.
            EnsureWritable(edits);
            foreach (var file in files)
            {
                cancellation.ThrowIfCancellationRequested();
                file.Swap();
            }

            return transaction;
        }
        catch (Exception failure)
        {
            transaction.PutBack();
            if (failure is IOException or UnauthorizedAccessException)
                throw new ToolException($"A file could not be written, so nothing was changed: {failure.Message}");

            throw;
        }
    }

    /// <summary>Has a copy deleted when the transaction ends, which after a kill is in the next run.</summary>
    public void DeleteAtEnd(OutputCopy copy) => journal.AddCopy(copy.Folder);

    public void Keep()
    {
        journal.MarkKept();
        journal.End().ForEach(Terminal.Note);
    }

    /// <summary>Puts back every file that it can, and then fails with the names of the others.</summary>
    public void PutBack()
    {
        if (journal.End() is [_, ..] troubles)
            throw new ToolException(string.Join("\n", troubles.Prepend("Not every file could be put back.")));
    }

    /// <summary>Lets go of the journal and leaves the files as they are, as a kill does.</summary>
    public void Dispose() => journal.Dispose();

    private static bool IsReadOnly(string path)
    {
        // The system lets root write anything, but a file without this bit is not meant to be written.
        if (!OperatingSystem.IsWindows() && !File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserWrite))
            return true;

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
            return false;
        }
        catch (UnauthorizedAccessException)
        {
            return true;
        }
    }

    private static void Stage(SwappedFile file, byte[] bytes)
    {
        // A new file gets the owner of one beside it.
        var model = file.IsCreated
            ? Directory.EnumerateFiles(Path.GetDirectoryName(file.Path)!, "*.cs").Min()
            : file.Path;

        // A file that root makes would no longer be its owner's to edit, and .NET has no call that sets an owner.
        if (model is not null && !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess)
            CopyWithOwner(model, file.Staged);

        using (var stream = File.Create(file.Staged))
        {
            stream.Write(bytes);
            stream.Flush(flushToDisk: true);
        }

        if (!file.IsCreated && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(file.Staged, File.GetUnixFileMode(file.Path));
    }

    private static void CopyWithOwner(string from, string to)
    {
        File.Delete(to);
        Task.Run(() => ExternalCommand.Of("cp", ["-p", from, to]).RunAsync(default)).GetAwaiter().GetResult();
    }
}
