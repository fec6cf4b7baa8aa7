using Microsoft.CodeAnalysis;

namespace AssertLint.Tests.CodeFixes;

/// <summary>An editor asks for the list of actions each time the caret moves, so listing must stay local.</summary>
public class LightBulbTests
{
    private static readonly string Plain = Equality("X == o.X && Name == o.Name");

    private static readonly string AcceptsText = Dto(
        """
        public override bool Equals(object obj)
        {
            if (obj is string text)
                return Name == text;
            return obj is Dto o && Name == o.Name;
        }
        """
    );

    [Fact]
    public Task Move_to_tests_binds_the_tests_only_when_it_is_chosen() =>
        BindsOnlyWhenChosen("ASL1009", Plain, "Assert.Equal(new Dto(), new Dto { X = 1 });", "Expect.That");

    [Fact]
    public Task Moving_a_foreign_case_binds_its_callers_only_when_it_is_chosen() =>
        BindsOnlyWhenChosen("ASL1005", AcceptsText, """Assert.True(new Dto().Equals("a"));""", """.Matches("a")""");

    [Fact]
    public async Task The_preview_of_an_action_that_turns_out_to_be_unsafe_says_why()
    {
        var tests = Test(Library.Xunit2, """Assert.Equal<object>(new Dto(), "a");""");
        var sandbox = await Sandbox.OfAsync(AcceptsText, tests, Library.Xunit2);
        var found = Assert.Single(await sandbox.DiagnosticsAsync("ASL1005"));
        var action = Assert.Single(await sandbox.ActionsAsync(found));

        var warning = Assert.Single(await sandbox.PreviewWarningsAsync(action));

        Assert.Matches(@"^Nothing is changed: .* at Tests\.cs:\d+ relies on this case\.$", warning);
        Assert.Equal(AcceptsText, (await sandbox.ApplyAsync(action))["Lib.cs"]);
    }

    private static async Task BindsOnlyWhenChosen(string id, string production, string test, string written)
    {
        var library = await Sandbox.Empty.AddAsync("Lib", setup: null, [], ("Lib.cs", production));
        var found = Assert.Single(await library.DiagnosticsAsync(id));
        var sandbox = await library.AddAsync(
            "Tests",
            Library.Xunit2,
            ["Lib"],
            ("Tests.cs", Test(Library.Xunit2, test))
        );

        var actions = await sandbox.ActionsAsync(found);

        Assert.NotEmpty(actions);
        Assert.False(IsTouched(sandbox.ProjectNamed("Tests")));
        Verify.Holds(written, (await sandbox.ApplyAsync(actions[0]))["Tests.cs"]);
        Assert.True(IsTouched(sandbox.ProjectNamed("Tests")));
    }

    private static bool IsTouched(Project project) =>
        project.TryGetCompilation(out _) || project.Documents.Any(document => document.TryGetSyntaxRoot(out _));
}
