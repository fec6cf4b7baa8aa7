namespace AssertLint.Tests.Packages;

/// <summary>The installed tool, in a team's own style.</summary>
public class PiecemealTests(Feed feed) : IAssemblyFixture<Feed>
{
    [Fact]
    public void Fixes_in_the_words_of_the_library_add_no_package_and_no_warning_of_its_analyzers()
    {
        using var folder = new Folder
        {
            ["T.csproj"] = new ProjectFile(ProjectFile.Xunit),
            ["Tests.cs"] = """
                using System.Collections.Generic;
                using System.Linq;
                using Xunit;

                public class Tests
                {
                    [Fact]
                    public void Adds()
                    {
                        var items = new List<int> { 3 };
                        var sum = items.Sum();
                        Assert.True(sum == 3);
                        Assert.True(items.Count == 1);
                        Assert.False(items.Count() == 0);
                        Assert.True(sum >= 1 && sum <= 5);
                        Assert.True(items.Any(item => item > 2));
                    }
                }
                """,
        };
        var project = folder["T.csproj"];

        folder
            .Run(feed.Tool, "fix", "--rules", "ASL3003,ASL3004", "--verify")
            .Is(0, "Fixed 5 findings in 1 file", "Checked 4 rewrites")
            .Is(0, "no changed copy of its value fails the old form: Tests.cs:15.");

        Assert.Equal(project, folder["T.csproj"]);
        Assert.Contains("Assert.Equal(3, sum);", folder["Tests.cs"], StringComparison.Ordinal);
        folder.Run("dotnet", "build", "--no-restore", "--no-incremental", "-warnaserror").Is(0);
    }
}
