namespace AssertLint.Tests.CodeFixes;

/// <summary>The checks on which the tests of every rule rest can fail.</summary>
public class VerifyTests
{
    private const string Id = "ASL2003";

    [Theory]
    [InlineData("n.Equals(5L)", "expected \"0\" actual \"1\"")]
    [InlineData("[|n.Equals(5)|]", "expected \"1\" actual \"0\"")]
    [InlineData("[|n|].Equals(5L)", "at column")]
    [InlineData("n.Equals(missing)", "CS0103")]
    public Task A_source_whose_marks_are_wrong_or_that_does_not_compile_fails(string code, string complaint) =>
        FailsAsync(complaint, () => Verify.Marked(Id, Returning(code)));

    [Fact]
    public Task Another_result_than_that_of_the_fix_fails() =>
        FailsAsync("did not match", () => Verify.Fix(Id, Returning("[|n.Equals(5L)|]"), Returning("n.Equals(6)")));

    [Fact]
    public Task A_fix_that_should_not_be_offered_fails() =>
        FailsAsync("did not match", () => Verify.NoFix(Id, Returning("[|n.Equals(5L)|]")));

    [Fact]
    public Task A_test_of_no_fix_fails_where_nothing_is_reported() =>
        FailsAsync("reports nothing", () => Verify.NoFix(Id, Returning("n.Equals(5)")));

    private static string Returning(string code) => $"class A {{ bool M(int n) => {code}; }}";

    private static async Task FailsAsync(string complaint, Func<Task> check)
    {
        var failure = await Assert.ThrowsAsync<InvalidOperationException>(check);
        Verify.Holds(complaint, failure.Message);
    }
}
