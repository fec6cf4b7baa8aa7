using static AssertLint.Tests.Harness.Dialect;

namespace AssertLint.Tests.Rules;

/// <summary>An assertion helper ignores a parameter.</summary>
public class ASL5016Tests() : CheckRuleTests("ASL5016")
{
    [Theory]
    [InlineData("void AssertPlain(Plain p, int id, string [|name|]) => Assert.Equal(id, p.Id);", "AssertPlain", "name")]
    [InlineData(
        "\n#region Helpers\nvoid Run(int [|expected|]) => Assert.Equal(1, Get.N);\n#endregion\n",
        "Run",
        "expected"
    )]
    [InlineData("void Run(Plain p, Plain [|expected|]) => Assert.Equal(p.Id, p.Id);", "Run", "expected")]
    [InlineData("void Compare(Plain a, Plain [|b|]) => Assert.Equal(a.Id, a.Id);", "Compare", "b")]
    [InlineData("void VerifyIds(int[] [|ids|]) => One(); void One() => Assert.Equal(1, Get.N);", "VerifyIds", "ids")]
    [InlineData(
        "void CheckId(Plain p, int [|id|]) => Assert.Equal(expected: 1, actual: p.Id /* id */);",
        "CheckId",
        "id"
    )]
    public Task Flags_a_value_that_callers_take_to_be_checked(string members, string helper, string parameter) =>
        Flags(Class(members, Library.Xunit2), MessageOf(helper, parameter));

    [Theory]
    [MemberData(nameof(All), MemberType = typeof(Dialect))]
    public async Task Reads_the_checks_of_each_library(string library)
    {
        var dialect = Named(library);
        var helper =
            $"async Task AssertId(Plain p, int id) {{ await Task.Yield(); {Say(dialect.Equal, "p.Id", "1")} }}";

        var sandbox = await Sandbox.OfAsync(TestClass(dialect.Library, [helper]) + DeclaredTypes, dialect.Library);

        Assert.Equal("id", Assert.Single(await sandbox.DiagnosticsAsync(RuleId)).Code());
    }

    [Fact]
    public Task Reads_the_verification_of_a_mock() =>
        Flags(
            Class(
                "void VerifyClosed(Mock<IDisposable> file, int [|times|]) => file.Verify(f => f.Dispose());",
                Library.Moq
            ),
            MessageOf("VerifyClosed", "times")
        );

    [Theory]
    [InlineData("void AssertId(Plain p, int id) => Assert.All(new[] { p }, one => Assert.Equal(id, one.Id));")]
    [InlineData("void AssertAlike<T>(T expected, object actual) => Assert.IsType<T>(actual);")]
    [InlineData("void AssertOne(int _) => Assert.Equal(1, Get.N);")]
    [InlineData("void AssertOne(string because) => Assert.Equal(1, Get.N);")]
    [InlineData("void AssertOne(IServiceProvider services) => Assert.Equal(1, Get.N);")]
    [InlineData(
        "void AssertOne(System.Threading.CancellationToken stop, bool loud = false) => Assert.Equal(1, Get.N);"
    )]
    [InlineData("void Arrange(int id) => Assert.Equal(1, Get.N);")]
    [InlineData("void AssertNever(int id) => Assert.Fail();")]
    [InlineData("void VerifyId(int id) => Get.Next();")]
    public Task Stays_silent_on_a_parameter_that_is_used_or_is_not_to_be_checked(string members) =>
        Ignores(Class(members, Library.Xunit2));

    [Theory]
    [InlineData("public virtual void AssertId(int id) => Assert.Equal(1, Get.N);")]
    [InlineData(
        "class Own : IObserver<int> { public void OnNext(int actual) => Assert.Equal(1, Get.N); public void OnError(Exception e) { } public void OnCompleted() { } }"
    )]
    [InlineData("void AssertId(int id) => Assert.Equal(1, Get.N); void Run() => Assert.All(new[] { 1 }, AssertId);")]
    [InlineData("[Theory] public void AssertId(int expected) => Assert.Equal(1, Get.N);")]
    [InlineData("void AssertId(int id)\n{\nAssert.Equal(1, Get.N);\n#if MORE\nAssert.Equal(1, id);\n#endif\n}")]
    public Task Stays_silent_where_the_signature_is_not_the_method_s_to_choose(string members) =>
        Ignores(Class(members, Library.Xunit2));

    private static string MessageOf(string helper, string parameter) =>
        $"'{helper}' never uses '{parameter}', so it passes whatever its callers give for that";
}
