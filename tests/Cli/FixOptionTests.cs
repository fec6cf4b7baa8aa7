using AssertLint.Tests.Packages;

namespace AssertLint.Tests.Cli;

/// <summary>The options and messages of <c>assertlint fix</c>, on projects that need no package of ours.</summary>
[Trait("Category", "Slow")]
public class FixOptionTests
{
    [Theory]
    [InlineData("--rules ASL2006")]
    [InlineData("--severity info --unsafe")]
    public void A_judgement_is_counted_and_left_until_it_is_asked_for(string request)
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile(),
            [".editorconfig"] = "[*.cs]\ndotnet_diagnostic.ASL2006.severity = suggestion\n",
            ["A.cs"] = """
                public class A
                {
                    public bool Holds(object[] all, object one) => all[0] == one;
                }
                """,
        };
        var before = folder.Snapshot();

        folder
            .RunTool("fix", "--severity", "info")
            .Is(1, "the very same object may be meant", "Left out 1 judgement:", "--rules ASL2006, or add --unsafe");
        Assert.Equal(before, folder.Snapshot());

        folder.RunTool(["fix", "--no-restore", .. request.Split(' ')]).Is(0, "Fixed 1 finding");
        Assert.Contains("Equals(all[0], one)", folder["A.cs"], StringComparison.Ordinal);
    }

    [Fact]
    public void An_Equals_that_is_not_proved_unused_goes_with_unsafe_and_not_with_rules()
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile(),
            ["A.cs"] = $$"""
                public class A
                {
                    public void Share(Dto dto) => System.AppDomain.CurrentDomain.SetData("last", dto);
                }
                {{Defects.Wildcard}}
                """,
        };

        folder.RunTool("fix", "--rules", "ASL1002").Is(1, "Nothing was changed");

        folder.RunTool("fix", "--unsafe", "--no-restore").Is(0, "Fixed 1 finding");
        Assert.DoesNotContain("Equals", folder["A.cs"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_fix_that_would_not_compile_in_one_framework_is_left_out()
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile { Frameworks = "net10.0;netstandard2.0" },
            ["A.cs"] = """
                public class A
                {
                    public bool M(int n) => n.Equals(5L);

                    public bool N(bool b)
                    {
                        const bool Never = 0.1f == 0.1;
                        switch (b)
                        {
                            case Never:
                                return true;
                #if NETSTANDARD
                            case true:
                                break;
                #endif
                        }

                        return false;
                    }
                }
                """,
        };

        folder.RunTool("fix").Is(1, "not fixed: the result would not compile cleanly", "Fixed 1 finding");

        Assert.Contains("n.Equals(5);", folder["A.cs"], StringComparison.Ordinal);
    }

    [Fact]
    public void The_native_style_the_choice_of_files_and_a_patch_file_are_honoured()
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile("xunit.assert/2.9.3"),
            [".editorconfig"] = "[*.cs]\nassertlint_style = native\n[Old/**.cs]\nassertlint_style = nativ\n",
            ["Dto.cs"] = Defects.Wildcard,
            ["Tests.cs"] = "public class Tests { void M(Dto d) => Xunit.Assert.Equal(new Dto(), d); }",
            ["New/Cell.cs"] = "namespace New;\n" + Defects.BlindCast,
            ["Old/Cell.cs"] = "namespace Old;\n" + Defects.BlindCast,
        };
        var before = folder.Snapshot();

        folder.RunTool("check").Is(2, "Old/Cell.cs, assertlint_style is 'nativ', but must be auto, native or");
        folder.RunTool("check", "New/Cell.cs", "Dto.cs", "--no-restore").Is(1, "2 findings in 1 project");
        folder
            .RunTool("fix", "--exclude", "Old", "--keep-equals", "--output", "obj/fix.patch", "--no-restore")
            .Is(1, "Would fix 1 finding in 1 file", "its fix needs the matchers, and assertlint_style is native");

        Assert.Equal(before, folder.Snapshot());
        folder.Run("git", "apply", "obj/fix.patch").Is(0);
        Assert.Equal(["New/Cell.cs"], folder.Snapshot().Except(before).Select(file => file.Key));
    }
}
