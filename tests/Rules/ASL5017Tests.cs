namespace AssertLint.Tests.Rules;

/// <summary>A test lacks its attribute.</summary>
public class ASL5017Tests() : CheckRuleTests("ASL5017")
{
    private const string Message = "'Next' has no test attribute and no caller, so its checks never run";
    private const string Checks = "{ Assert.Equal(1, Get.N); }";

    [Theory]
    [InlineData(nameof(Library.Xunit2), "Fact", "Assert.Equal(1, Get.Next());")]
    [InlineData(nameof(Library.NUnit4), "Test", "Assert.That(Get.Next(), Is.EqualTo(1));")]
    [InlineData(nameof(Library.MSTest4), "TestMethod", "Assert.AreEqual(1, Get.Next());")]
    [InlineData(nameof(Library.Shouldly), "Xunit.Fact", "Get.Next().ShouldBe(1);")]
    [InlineData(nameof(Library.AwesomeAssertions), "Xunit.Fact", "Get.Next().Should().Be(1);")]
    [InlineData(nameof(Library.Moq), "Xunit.Fact", "new Mock<IDisposable>().Verify(file => file.Dispose());")]
    public async Task Flags_it_and_gives_it_the_attribute_of_the_tests_beside_it(
        string library,
        string attribute,
        string check
    )
    {
        var sample = Class(
            $"[{attribute}]\npublic void Run() {{ }}\n\npublic void [|Next|]() {{ {check} }}",
            Library.Named(library)
        );

        await Flags(sample, Message);
        await Writes(
            sample with
            {
                Source = Markup.Parse(sample.Source, RuleId).Code,
            },
            $"[{attribute}]\n    public void Next()"
        );
    }

    [Theory]
    [InlineData("public void Next() " + Checks + " void Again() => Next();")]
    [InlineData("public void Next() " + Checks + " string Name => nameof(Next);")]
    [InlineData("public void Next() " + Checks + " object Found => GetType().GetMethod(\"Next\");")]
    [InlineData("public void Next() { Get.Next(); }")]
    [InlineData("public void Next(int n) " + Checks)]
    [InlineData("public static void Next() " + Checks)]
    [InlineData("public virtual void Next() " + Checks)]
    [InlineData("void Next() " + Checks)]
    [InlineData("[Obsolete] public void Next() " + Checks)]
    [InlineData("// [Fact]\npublic void Next() " + Checks)]
    [InlineData("#if SLOW\n[Fact]\n#endif\npublic void Next() " + Checks)]
    public Task Stays_silent_on_a_method_that_is_called_or_is_no_test(string members) =>
        Ignores(Class("[Fact] public void Run() { }\n" + members, Library.Xunit2));

    [Theory]
    [InlineData("class Shared { public void Next() " + Checks + " }")]
    [InlineData("abstract class Base { [Fact] public void Run() { } public void Next() " + Checks + " }")]
    [InlineData("class Own : IDisposable { [Fact] public void Run() { } public void Dispose() " + Checks + " }")]
    public Task Stays_silent_in_a_class_whose_methods_others_call(string type) => Ignores(Class(type, Library.Xunit2));

    [Fact]
    public async Task Stays_silent_on_a_method_that_another_file_calls()
    {
        var sample = Class("[Fact] public void Run() { }\npublic void Next() " + Checks, Library.Xunit2);
        var sandbox = await Sandbox.OfAsync(sample.Source, sample.Setup);

        var other = sandbox.ProjectNamed("Tests").AddDocument("More.cs", "class More : Tests { void Go() => Next(); }");

        Assert.Single(await sandbox.DiagnosticsAsync(RuleId));
        Assert.Empty(await new Sandbox(other.Project.Solution).DiagnosticsAsync(RuleId));
    }

    [Fact]
    public Task There_is_no_fix_without_a_plain_test_to_follow() =>
        Leaves(Class("[Theory] public void Run(int n) { }\npublic void Next() " + Checks, Library.Xunit2));
}
