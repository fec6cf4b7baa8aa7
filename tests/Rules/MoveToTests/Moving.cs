using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>The code that the tests of "Move the comparison to the tests" start from.</summary>
internal static class Moving
{
    public const string Simple = "X == o.X && Name == o.Name";
    public const string Hash = "public override int GetHashCode() => 0;";
    public const string Check = "Assert.Equal(new Dto { X = 1 }, Make());";

    /// <summary>A DTO whose Equals compares X and Name.</summary>
    public static readonly string SimpleDto = Equality(Simple, Hash);

    /// <summary>The production code, and an xUnit test with this body, in which <c>Make()</c> gives a DTO.</summary>
    public static Task<Sandbox> SandboxOf(string production, string body = Check)
    {
        var tests = Test(Library.Xunit2, body + "\nstatic Dto Make() => new Dto { X = 1 };");
        return Sandbox.OfAsync(production, tests, Library.Xunit2);
    }

    /// <summary>That sandbox after one click on "Retire Equals".</summary>
    public static async Task<Sandbox> MoveAsync(string production, string body = Check)
    {
        var before = await SandboxOf(production, body);
        return await before.FixFirstAsync("ASL1009", MoveToTestsFix.RetireTitle);
    }

    /// <summary><see cref="SimpleDto"/>, and a project of xUnit tests with these files.</summary>
    public static async Task<Sandbox> SandboxOfFiles(params (string Name, string Source)[] files)
    {
        var production = await Sandbox.Empty.AddAsync("Lib", null, [], ("Lib.cs", SimpleDto));
        return await production.AddAsync("Tests", Library.Xunit2, ["Lib"], files);
    }
}
