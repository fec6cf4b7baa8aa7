using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>Each way in which a value leaves its static type holds the Equals, unless it leads nowhere.</summary>
public class EscapeTests
{
    [Theory]
    [InlineData("object M(Dto[] all, IEqualityComparer<Dto> by = null) => all.Distinct(by);")]
    [InlineData("bool M(Dto[] all, Dto one) => all.Contains(one);")]
    [InlineData("object M(Dto[] all, List<Dto> order) => all.OrderBy(order.IndexOf);")]
    [InlineData("object M(Dto[] all) => from a in all join b in all on a equals b select a.X;")]
    [InlineData("object M(Dto[] all) => from dto in all group 1 by new { dto, Year = 1 };")]
    [InlineData("int M((Dto, int)[] rows) => Array.IndexOf(rows, default);")]
    [InlineData("bool M(Dto a, Dto b) => (a, 1).Equals((b, 1));")]
    [InlineData("Func<object, bool> M(Dto one) => one.Equals;")]
    [InlineData("public HashSet<Dto> FilledByASerializer { get; set; }")]
    [InlineData("HashSet<object> seen = []; bool M(Dto one) => seen.Add(one);")]
    [InlineData("struct Key(Dto dto) { Dto kept = dto; } object map = new Dictionary<Key, int>();")]
    [InlineData("Func<Dto, object> key = dto => dto; object M(Dto[] all) => all.GroupBy(key);")]
    [InlineData(
        "bool M(Dto a, Dto b) { IEqualityComparer<Dto> by = EqualityComparer<object>.Default; return by.Equals(a, b); }"
    )]
    [InlineData(
        "void M(Dto one) { Action<object> hash = any => any.GetHashCode(); Action<Dto> typed = hash; typed(one); }"
    )]
    [InlineData("static class Pool<T> { public static Dictionary<T, T> All = []; } object M() => Pool<Dto>.All;")]
    [InlineData(
        "void Set<T>(ref T slot, T value) { if (!Equals(slot, value)) slot = value; } void M(Dto d) => Set(ref d, d);"
    )]
    [InlineData(
        """
            interface IDetector { bool Changed<T>(T a, T b); }
            class Detector : IDetector { public bool Changed<U>(U a, U b) => !a.Equals(b); }
            bool M(IDetector detector, Dto one) => detector.Changed(one, one);
            """
    )]
    [InlineData(
        """
            interface IRows<T> { bool Remove(T row); }
            class Rows<T> : IRows<T> { List<T> all = []; public bool Remove(T row) => all.Remove(row); }
            bool M(IRows<Dto> injected, Dto one) => injected.Remove(one);
            """
    )]
    [InlineData(
        """
            abstract class ValueObject
            {
                protected abstract IEnumerable<object> Parts();
                public bool Is(ValueObject other) => Parts().SequenceEqual(other.Parts());
            }
            class Shipment(Dto dto) : ValueObject
            {
                protected override IEnumerable<object> Parts() { yield return dto; }
            }
            """
    )]
    public async Task An_Equals_that_is_used_stays_even_in_an_unsafe_run(string members)
    {
        var moved = await MoveOutcome.OfAsync(await With(members), isUnsafe: true);

        Assert.True(moved.KeepsEquals);
        Verify.Holds("needs it at Lib.cs:", moved.Said);
        Verify.Holds(Check, moved.After["Tests.cs"]);
    }

    [Theory]
    [InlineData("object M(Dto one) => new WeakReference(one);", "a 'WeakReference' may use it")]
    [InlineData("object M() => Activator.CreateInstance<Dto>();", "'CreateInstance' may use it")]
    [InlineData("object M() => Activator.CreateInstance(typeof(Dto));", "'CreateInstance' may use it")]
    [InlineData("void M(dynamic late, Dto one) => late.Take(one);", "a dynamic operation may use it")]
    [InlineData("void M(Exception failure, Dto one) => failure.Data[1] = one;", "may use it")]
    [InlineData("FormattableString M(Dto one) => $\"{one}\";", "a 'FormattableString' may use it")]
    [InlineData("class Order { public Dto Line; } object M(Order order) => new WeakReference(order);", "may use it")]
    [InlineData(
        "class Order { public Dto Line; } object All<T>() => typeof(T).GetFields(); object M() => All<Order>();",
        "'GetFields' may use it"
    )]
    [InlineData(
        """
            class Editor : System.ComponentModel.INotifyPropertyChanged
            {
                public event System.ComponentModel.PropertyChangedEventHandler PropertyChanged { add { } remove { } }
                public Dto Edited { get; set; }
            }
            """,
        "the base type 'INotifyPropertyChanged' may use it"
    )]
    [InlineData(
        "class Provider : IServiceProvider { public object GetService(Type type) => new Dto(); }",
        "a caller of 'GetService' may use it"
    )]
    public async Task An_Equals_that_escapes_to_unknown_code_goes_only_in_an_unsafe_run(string members, string reason)
    {
        var plain = await MoveOutcome.OfAsync(await With(members));
        var later = await MoveOutcome.OfAsync(plain.After, isUnsafe: true);

        Assert.True(plain.KeepsEquals);
        Verify.Holds($"{reason} at Lib.cs:", plain.Said);
        Verify.Holds(Check, plain.After["Tests.cs"]);
        Assert.False(later.KeepsEquals);
        Verify.Holds("cannot be followed into", later.Said);
    }

    [Theory]
    [InlineData("void Log(object any) => Console.WriteLine(any); void M(Dto one) => Log(one);")]
    [InlineData("bool Same<T>(T a, T b) => a.Equals(b); T Id<T>(T a) => a; bool M(Dto one) => Same(Id(one).X, 1);")]
    [InlineData("async Task<List<Dto>> M(Task<Dto[]> all) => (await all).Where(dto => dto != null).ToList();")]
    [InlineData("bool M(List<Dto> a, List<Dto> b) => Equals(a, b);")]
    [InlineData("Dictionary<string, object> bag = []; void M(Dto one) => bag[\"dto\"] = one;")]
    [InlineData("Dictionary<Type, int> ids = new() { [typeof(Dto)] = 1 };")]
    [InlineData("struct Pair(Dto dto) { public Dto Dto = dto; } Pair M(Dto one) => new(one);")]
    [InlineData("string M(Dto one) => $\"{one} {nameof(one.Equals)}\" ;")]
    public async Task An_Equals_goes_where_every_receiver_is_harmless(string members)
    {
        var retired = await MoveOutcome.OfRetiringAsync(await With(members));

        Assert.True(retired.IsNeverLost, retired.Said);
    }

    [Fact]
    public async Task An_action_of_its_own_deletes_an_Equals_that_is_only_not_proved_unused()
    {
        var before = await With("object M(Dto one) => new WeakReference(one);");

        var after = await before.FixFirstAsync(
            "ASL1009",
            "Move the comparison to the tests, and delete Equals even if it may be in use"
        );

        Verify.Lacks("Equals", after["Lib.cs"]);
        Assert.True(await after.PassesAsync());
    }

    [Fact]
    public async Task A_serializer_holds_the_Equals_of_a_struct_which_it_compares_with_its_default()
    {
        var production = $$"""
            {{Dto(
                $"public override bool Equals(object obj) => obj is Dto o && Math.Abs(Size - o.Size) < 0.5;\n{Hash}",
                "struct Dto"
            )}}
            class C { string M(Dto one) => System.Text.Json.JsonSerializer.Serialize(one); }
            """;

        var after = await (await SandboxOf(production)).FixAllAsync("ASL1003");

        Verify.Holds("override bool Equals", after["Lib.cs"]);
    }

    [Fact]
    public async Task An_Equals_stays_that_the_rules_of_another_type_ask_behind_an_object()
    {
        const string Envelope = """
            public class Envelope
            {
                public int Id { get; set; }
                public object Body { get; set; }
                public override bool Equals(object obj) => obj is Envelope e && Id == e.Id && Equals(Body, e.Body);
                public override int GetHashCode() => 0;
            }
            """;
        const string Test = "Assert.Equal(new Envelope { Body = Make() }, new Envelope { Body = Make() });";

        var moved = await MoveOutcome.OfAsync(await SandboxOf(SimpleDto + Envelope, Test));

        Assert.True(moved.KeepsEquals);
        Assert.True(await moved.After.PassesAsync());
    }

    [Theory]
    [InlineData(nameof(Library.Moq), "new Mock<IStore>().Setup(s => s.Save(It.IsIn(new Dto())));")]
    [InlineData(
        nameof(Library.Moq),
        "Expression<Action<IStore>> save = s => s.Save(new Dto()); new Mock<IStore>().Setup(save);"
    )]
    [InlineData(nameof(Library.Moq), "new Mock<IStore>().Setup(s => s.Send(new object[] { new Dto() }));")]
    [InlineData(nameof(Library.Moq), "var m = new Mock<IStore>(); _ = m.Invocations[0].Arguments[0].GetHashCode();")]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IStore>().Received().SaveNow(new Dto());")]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IStore>().Received().Save(Arg.Is(new Dto()));")]
    [InlineData(nameof(Library.NSubstitute), "Substitute.For<IStore>().Within(new Dto()).Count.Returns(1);")]
    [InlineData(
        nameof(Library.NSubstitute),
        "var found = Substitute.For<IStore>().Within(new Dto()); found.Returns(found);"
    )]
    [InlineData(
        nameof(Library.FakeItEasy),
        "A.CallTo(() => A.Fake<IStore>().Send(A<object[]>.That.Contains(new Dto())));"
    )]
    [InlineData(nameof(Library.NUnit4), "Assert.That(new Dictionary<int, Dto>(), Contains.Value(new Dto()));")]
    [InlineData(
        nameof(Library.NUnit4),
        "Assert.That((new Dto(), 1), Is.EqualTo((new Dto(), 1)).Using<int>((a, b) => true));"
    )]
    [InlineData(nameof(Library.NUnit4), "_ = new TestCaseData(1) { ExpectedResult = new Dto() };")]
    [InlineData(
        nameof(Library.FluentAssertions7),
        "new[] { new Dto() }.Should().HaveCount(1).And.OnlyHaveUniqueItems();"
    )]
    [InlineData(nameof(Library.Shouldly), "new[] { new Dto() }.ShouldBeUnique();")]
    public async Task An_Equals_stays_for_a_test_that_asks_it_in_a_way_that_is_not_rewritten(string name, string test)
    {
        const string Store = """
            public interface IStore
            {
                int Count { get; }
                void Save(Dto dto);
                void Send(object[] values);
                IStore Within(Dto dto);
            }

            public static class Stores
            {
                public static void SaveNow(this IStore store, Dto dto) => store.Save(dto);
            }
            """;
        var library = Library.Named(name);
        var tests = "using System.Linq.Expressions;\n" + Test(library, "_ = new Dto();\n" + test);
        var before = await Sandbox.OfAsync(SimpleDto + Store, tests, new Setup(Library.Xunit2, library));

        var moved = await MoveOutcome.OfAsync(before);

        Assert.True(moved.KeepsEquals);
        Verify.Holds(" at Tests.cs:", moved.Said);
    }

    [Fact]
    public async Task An_Equals_stays_for_a_mock_that_a_project_without_assertions_sets_up()
    {
        const string Support = """
            public interface IStore { void Save(Dto dto); }
            public class Stubs { object M() => new Moq.Mock<IStore>().Setup(s => s.Save(new Dto())); }
            """;
        var withoutRuntime = new Setup(Library.Moq) { Runtime = false };
        var before = await (await SandboxOf(SimpleDto)).AddAsync(
            "Support",
            withoutRuntime,
            ["Lib"],
            ("Stubs.cs", Support)
        );

        var moved = await MoveOutcome.OfAsync(before);

        Assert.True(moved.KeepsEquals);
    }

    private static Task<Sandbox> With(string members) =>
        SandboxOf($"{SimpleDto}#pragma warning disable CS0169, CS0414, CS0649\nclass C\n{{\n{members}\n}}\n");
}
