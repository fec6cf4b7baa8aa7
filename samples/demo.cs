// Builds and installs the tool, and takes a copy of a sample through retire, or else through check and fix.
// Usage: dotnet run --file samples/demo.cs [SAMPLE], where SAMPLE is a folder here with a solution, such as Billing.
#:property PublishAot=false

using System.Diagnostics;

var samples = (string)AppContext.GetData("EntryPointFileDirectoryPath")!;
var name = args.FirstOrDefault() ?? "Orders";
var sample = Path.Combine(samples, name);
if (!Directory.Exists(sample) || !Directory.EnumerateFiles(sample, "*.sln*").Any())
{
    Console.Error.WriteLine($"There is no sample '{name}'.");
    return 2;
}

// Ctrl-C stops the running command, and the folder is then deleted as after any failure.
Console.CancelKeyPress += (_, press) => press.Cancel = true;
var work = Directory.CreateTempSubdirectory("assertlint-demo").FullName;
try
{
    return Demonstrate() ? 0 : 1;
}
finally
{
    Directory.Delete(work, recursive: true);
}

bool Demonstrate()
{
    // A version of its own keeps NuGet from using an earlier build.
    var version = $"0.0.0-demo.{DateTimeOffset.UtcNow.ToUnixTimeSeconds()}";
    var feed = Path.Combine(work, "feed");
    var tools = Path.Combine(work, "tool");

    Console.WriteLine("Building the packages...");
    string[] pack = ["pack", "../AssertLint.sln", "-o", feed, $"-p:Version={version}"];
    if (Run(samples, "dotnet", [.. pack, "--nologo", "-v", "q", "-clp:ErrorsOnly"]) != 0)
        return false;

    string[] install = ["tool", "install", "AssertLint.Cli", "--version", version, "--source", feed];
    if (Run(work, "dotnet", [.. install, "--tool-path", tools], isQuiet: true) != 0)
        return false;

    var tool = Path.Combine(tools, "assertlint");
    var copy = Path.Combine(work, name);
    CopySources(sample, copy);

    string[][] commands = HasEquals(sample) ? [["retire"]] : [["check"], ["fix", "--verify", "--keep"]];
    foreach (var command in commands)
    {
        Console.WriteLine($"\n$ assertlint {string.Join(' ', command)}");
        string[] source = command is ["check"] ? [] : ["--source", feed];

        // The exit code 1 says that there are findings, or that a mended test has begun to fail.
        if (Run(copy, tool, [.. command, .. source]) is not (0 or 1))
            return false;
    }

    Console.WriteLine();
    CopySources(sample, Path.Combine(work, "before"));
    CopySources(copy, Path.Combine(work, "after"));
    string[] diff = ["diff", "--no-index", "--no-prefix", "before", "after"];
    Run(work, "git", ["--no-pager", "-c", "core.autocrlf=false", .. diff]);
    return true;
}

static bool HasEquals(string sample) =>
    Directory
        .EnumerateFiles(sample, "*.cs", SearchOption.AllDirectories)
        .Any(file => File.ReadAllText(file).Contains("override bool Equals"));

static int Run(string folder, string program, string[] arguments, bool isQuiet = false)
{
    var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder };
    start.RedirectStandardOutput = isQuiet;
    using var process = Process.Start(start)!;
    if (isQuiet)
        process.StandardOutput.ReadToEnd();

    process.WaitForExit();
    return process.ExitCode;
}

static void CopySources(string from, string to)
{
    Directory.CreateDirectory(to);
    foreach (var file in Directory.GetFiles(from))
        File.Copy(file, Path.Combine(to, Path.GetFileName(file)));

    var folders = new DirectoryInfo(from).GetDirectories();
    foreach (var folder in folders.Where(folder => folder.Name is not ("bin" or "obj")))
        CopySources(folder.FullName, Path.Combine(to, folder.Name));
}
