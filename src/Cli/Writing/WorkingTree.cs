using AssertLint.Cli.Fixing;
using AssertLint.Cli.Loading;
using AssertLint.Cli.Shell;

namespace AssertLint.Cli.Writing;

/// <summary>The user's files, which hold one proposal or none. Packages are restored when needed.</summary>
internal sealed class WorkingTree(Target target, RuntimePackage package, CancellationToken cancellation)
{
    private Transaction? transaction;
    private PackageAddition written = PackageAddition.None;
    private PackageAddition restored = PackageAddition.None;

    /// <summary>The transaction of the proposal that is written.</summary>
    public Transaction Transaction => transaction ?? throw new InvalidOperationException("Nothing is written.");

    public void Write(Proposal proposal) => Write(proposal.Edits, proposal.Package);

    public void Write(List<FileEdit> edits, PackageAddition addition)
    {
        PutBack();
        transaction = Transaction.Begin(target.Folder, edits, cancellation);
        written = addition;
    }

    public void Keep()
    {
        transaction?.Keep();
        transaction = null;
    }

    public void PutBack()
    {
        if (transaction is not { } open)
            return;

        transaction = null;
        written = PackageAddition.None;
        open.PutBack();
    }

    /// <summary>Puts back whatever was not kept, and restores the packages of the files that are left.</summary>
    public async Task CloseAsync()
    {
        PutBack();
        if (!cancellation.IsCancellationRequested)
            (await TryRestoreAsync()).ForEach(Terminal.Note);
    }

    /// <summary>Makes the restored packages match the files, and names the projects for which that fails.</summary>
    public async Task<List<string>> TryRestoreAsync()
    {
        if (!package.Restores || written.Users.SequenceEqual(restored.Users))
            return [];

        var stale = written.Reached.Union(restored.Reached).ToList();
        restored = written;
        return await PackageRestore.RunAsync(target, stale, package.RestoreArguments, cancellation);
    }

    public async Task RestoreAsync()
    {
        if (await TryRestoreAsync() is [var problem, ..])
            throw new ToolException($"{problem} Every file was put back.");
    }

    /// <summary>Runs the build that the user would, with its analyzers. Null if it passes, or else why not.</summary>
    public async Task<string?> BuildAsync()
    {
        await RestoreAsync();
        var projects = target.Projects.FindAll(Target.IsCSharp);
        if (target.Solution is not { } solution)
            return await BuildAsync(projects);

        // A database or an installer project may need Visual Studio's build, which says nothing of the C# code.
        var cause = await BuildAsync([solution]);
        var isOfOtherProject = target
            .Projects.Except(projects)
            .Any(other => cause?.Contains(other, StringComparison.Ordinal) == true);
        return isOfOtherProject ? await BuildAsync(projects) : cause;
    }

    private async Task<string?> BuildAsync(List<string> files)
    {
        foreach (var file in files)
        {
            var build = await Dotnet.RunAsync(
                target.Folder,
                ["build", file, "--no-restore", BuildHook.Standing],
                cancellation
            );
            if (!build.Succeeded)
                return build.Cause;
        }

        return null;
    }
}
