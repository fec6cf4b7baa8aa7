using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static AssertLint.Tests.Rules.MoveToTests.Moving;

namespace AssertLint.Tests.Rules.MoveToTests;

/// <summary>
/// A value that is lost keeps its Equals under the plain fix, and when it is retired only if a use shows.
/// </summary>
public class AnswerTests
{
    /// <summary>A library of which the analysis sees the signatures alone.</summary>
    private const string FrameworkSource = """
        namespace Framework;

        public abstract class Controller { protected object Ok(object value) => value; }
        public abstract class Filter { public abstract void Before(IDictionary<string, object> arguments); }
        public interface ILog { void Write<TState>(TState state); }
        public class RouteAttribute(Type converter = null) : Attribute { public Type Converter => converter; }
        public class Path { public override bool Equals(object obj) => true; public override int GetHashCode() => 0; }
        public class Selector
        {
            public System.Collections.IEnumerable ItemsSource { get; set; }
            public System.Collections.IList Items { get; set; }
            public object SelectedItem { get; set; }
        }
        public class Panel { public System.Collections.IList Items { get; set; } }
        public class Picker<TValue> { public Action<TValue> ValueChanged { get; set; } }
        public class Grid<TItem>;
        public class RenderTreeBuilder
        {
            public void SetKey(object value) { }
            public void AddContent(object value) { }
            public void OpenComponent<TComponent>() { }
        }
        public static class Host
        {
            public static void Add<TService>() { }
            public static void Add(Type service) { }
            public static void Send(object value) { }
            public static object Receive() => null;
            public static T Get<T>() => default;
            public static Path PathOf(object request) => null;
            public static void OnEach(Action<object> listener) { }
            public static void Visit<T>(System.Linq.Expressions.Expression<Func<T>> code) { }
            public static void Cache(object key, object value) { }
            public static void Index<TKey, TValue>(TKey first, TValue second) { }
            public static void Unique<T>(IEnumerable<T> items) { }
            public static void Unique<T>(IEnumerable<T> items, IEqualityComparer<T> comparer) { }
            public static void AddNewtonsoftJson() { }
        }
        """;

    private const string ByX = """
        class ByX : IEqualityComparer<Dto>
        {
            public static ByX Fixed { get; } = new();
            public static ByX Current { get; private set; }
            public bool Equals(Dto a, Dto b) => a.X == b.X;
            public int GetHashCode(Dto dto) => 0;
        }
        """;

    private static readonly Task<MetadataReference> Framework = CompileFrameworkAsync();

    [Theory]
    [InlineData("record Command(Dto Dto); Dto M(Command command) => command.Dto;")]
    [InlineData("[Obsolete] void M(Dto one) { }")]
    [InlineData("void M(Dto one) => Host.Send(one.Name);")]
    [InlineData("int M(Dictionary<int, Dto> all) { foreach (var (_, dto) in all) return dto.X; return 0; }")]
    [InlineData("bool M(Dto[] all, Func<Dto, bool> test) => all.Any(test);")]
    [InlineData("List<Dto> M(Dto[] all, Dto one) => [.. all, one];")]
    [InlineData(ByX + "object M(Dto[] all) => all.Distinct(ByX.Fixed);")]
    [InlineData("""bool M() => Equals(Host.Receive(), "text") || Host.PathOf(1).Equals(Host.PathOf(2));""")]
    public async Task A_value_that_is_never_lost_is_retired_with_nothing_to_review(string members)
    {
        var retired = await MoveOutcome.OfRetiringAsync(await With(members));

        Assert.True(retired.IsNeverLost, retired.Said);
    }

    [Theory]
    [InlineData("void M(Dto one) => Host.Send(one);", "Framework")]
    [InlineData("class Api : Controller { public void Post(Dto one) { } }", "Framework")]
    [InlineData("class Api { [Route] public Dto Get() => null; }", "Framework")]
    [InlineData("class Service { Dto Load() => null; } void M() => Host.Add<Service>();", "Framework")]
    [InlineData("class Order { Dto hidden; } void M(Order order) => Host.Send(order);", "Framework")]
    [InlineData("void M(Dto one) => Host.Visit(() => one.ToString());", "Framework")]
    [InlineData("""void M(Dto one) => Host.Cache("key", one);""", "Framework")]
    [InlineData("void M(Dto one) => Host.Index(1, one);", "Framework")]
    [InlineData("void M(Panel panel, Dto one) => panel.Items.Add(one);", ".NET")]
    [InlineData("void M(Selector list, Dto one) { list.Items.Add(one.Name); Host.Send(one); }", "Framework")]
    [InlineData("void M(RenderTreeBuilder b, Dto one) { b.OpenComponent<Grid<Dto>>(); b.SetKey(one.X); }", "Framework")]
    [InlineData(ByX + "void M(Dto[] all) => Host.Unique(all, new ByX());", "Framework")]
    [InlineData("string M(Dto one) => System.Text.Json.JsonSerializer.Serialize(one);", "System.Text.Json")]
    [InlineData("string M(Dto one) => Newtonsoft.Json.JsonConvert.SerializeObject(one);", "Newtonsoft.Json")]
    [InlineData("void M(Dto one) { Host.AddNewtonsoftJson(); Host.Send(one); }", "Framework")]
    [InlineData("object M(IQueryable<int> rows) => rows.Select(x => new Dto());", "LINQ providers")]
    [InlineData("string M(IFormatProvider own, Dto one) => string.Format(own, \"{0}\", one);", ".NET")]
    [InlineData("interface IHandle<in T> { void Handle(T value); } void M(IHandle<Dto> h) { }", "variance")]
    [InlineData("Action<Dto> M(object any) => any is Action<Dto> typed ? typed : null;", "variance")]
    [InlineData("T As<T>(object any) => (T)any; object M(object any) => As<Action<Dto>>(any);", "variance")]
    [InlineData("T Make<T>() where T : new() => new T(); object M() => Make<Dto>();", "reflection")]
    [InlineData("void M(Dto one) { dynamic late = one; }", "dynamic")]
    [InlineData("class Fault : Exception { public Dto Dto; } void M() => throw new Fault();", "exceptions")]
    [InlineData("(object, int) M((Dto, int) pair) => pair;", "implicit calls")]
    [InlineData("bool M() => Equals(Host.Receive(), Host.Receive());", "reflection")]
    [InlineData("""bool M(Dto one) { Host.Send(one); return Equals(Host.Receive(), "text"); }""", "Framework")]
    [InlineData(
        "void M(Dto one) => Host.Send(one); public override int GetHashCode() => Host.Receive().GetHashCode();",
        "Framework"
    )]
    [InlineData(
        """
            class Money { object[] Parts() => [.. GetType().GetFields().Select(f => f.GetValue(this)).Distinct()]; }
            void M(Dto one) => Host.Send(one);
            """,
        "Framework"
    )]
    [InlineData("bool M(Dto one) => Host.PathOf(one).Equals(Host.PathOf(one));", "Framework")]
    [InlineData(
        "bool Same<T>() => Host.Get<T>().Equals((T)Host.Receive()); void M(Dto one) { Host.Send(one); Same<int>(); }",
        "Framework"
    )]
    public async Task A_lost_value_for_which_no_use_is_found_is_only_retired(string members, string lostTo)
    {
        var before = await With(members);

        var plain = await MoveOutcome.OfAsync(before);
        var retired = await MoveOutcome.OfRetiringAsync(before);

        Assert.True(plain.KeepsEquals);
        Assert.False(retired.KeepsEquals, retired.Said);
        Verify.Holds($"cannot be followed into {lostTo}", retired.Said);
    }

    [Theory]
    [InlineData("bool M(Dto one) { Host.Send(one); return Equals(Host.Receive(), Host.Receive()); }")]
    [InlineData("void M(Dto one) { Host.Send(one); Host.OnEach(value => value.GetHashCode()); }")]
    [InlineData(
        """
            class Api : Controller { public void Post(Dto one) { } }
            class NoRepeats : Filter
            {
                object last;
                public override void Before(IDictionary<string, object> all) =>
                    last = Equals(all["body"], last) ? null : all["body"];
            }
            """
    )]
    [InlineData(
        """
            class Quiet : ILog { public void Write<TState>(TState state) => state.GetHashCode(); }
            void M(ILog log, Dto one) => log.Write(one);
            """
    )]
    [InlineData(
        """
            class Blocked(List<object> all) { public int Count => all.Distinct().Count(); }
            void M() { Host.Add<Blocked>(); Host.Send(new List<object> { new Dto() }); }
            """
    )]
    [InlineData(
        """
            class Open<T> { public bool Same(T a, T b) => a.Equals(b); }
            void M(Dto one) { Host.Add(typeof(Open<>)); Host.Send(one); }
            """
    )]
    [InlineData(
        """
            class Unique<T> { public int Count(T[] all) => all.Distinct().Count(); }
            class Feed { [Route(typeof(Unique<Dto>))] public string Items { get; set; } }
            """
    )]
    [InlineData(
        """
            interface IHandle<in T> { void Handle(T value); }
            class Audit : IHandle<object> { public void Handle(object value) => value.GetHashCode(); }
            void M(List<object> all, Dto one) { foreach (var any in all) (any as IHandle<Dto>)?.Handle(one); }
            """
    )]
    [InlineData(
        """
            interface IFeed<out T> { void Subscribe(Action<T> listener); }
            class Stock : IFeed<Dto> { public void Subscribe(Action<Dto> listener) => listener(new Dto()); }
            void M(IFeed<object> feed) => feed.Subscribe(value => value.GetHashCode());
            """
    )]
    [InlineData(
        """
            List<Action<Dto>> typed = [];
            void M() => typed.AddRange(new Action<object>[] { any => any.GetHashCode() });
            """
    )]
    [InlineData(
        """
            class Secret { Dto hidden; }
            int M(Secret secret) => secret.GetType().GetFields().Select(f => f.GetValue(secret)).Distinct().Count();
            """
    )]
    [InlineData(
        """
            static class Presets { public static Dto Small; }
            int M() => typeof(Presets).GetFields().Select(f => f.GetValue(null)).Distinct().Count();
            """
    )]
    [InlineData(
        """
            class Reports { public Dto Top() => null; }
            bool Same(dynamic a, dynamic b) => Equals(a.Top(), b.Top());
            bool M(Reports one) => Same(one, one);
            """
    )]
    [InlineData(
        """
            void Hash(System.Collections.IDictionary map)
            {
                foreach (System.Collections.DictionaryEntry entry in map)
                    entry.Value.GetHashCode();
            }
            void M(Dictionary<int, Dto> map) => Hash(map);
            """
    )]
    [InlineData("void M(Dto one) { Action<object> hash = any => any.GetHashCode(); new Action<Dto>(hash)(one); }")]
    [InlineData("object M() => typeof(HashSet<Dto>);")]
    [InlineData("class Store<T> where T : ICollection<Dto>, new(); class Wishes : Store<HashSet<Dto>>;")]
    [InlineData(ByX + "object M(Dto[] all) => all.Distinct(ByX.Current);")]
    public async Task A_lost_value_is_used_where_the_source_can_compare_it(string members) =>
        await AssertUsedAsync(await With(members));

    [Theory]
    [InlineData("void Add<T>(this Queue<T> all, T one) => all.Contains(one)", "Queue<Dto> all = [one];")]
    [InlineData(
        "void Deconstruct<T>(this T[] all, out int a, out int b) => a = b = all.Distinct().Count()",
        "var (a, b) = new[] { one };"
    )]
    [InlineData(
        "void Deconstruct<T>(this T[] all, out int a, out int b) => a = b = all.Distinct().Count()",
        "_ = new[] { one } is (1, 2);"
    )]
    [InlineData(
        "IEnumerator<int> GetEnumerator(this object any) { yield return any.GetHashCode(); }",
        "foreach (var hash in one) { }"
    )]
    [InlineData(
        """
            System.Runtime.CompilerServices.TaskAwaiter GetAwaiter<T>(this T[] all) =>
                Task.Delay(all[0].GetHashCode()).GetAwaiter()
            """,
        "Func<Task> run = async () => await new[] { one };"
    )]
    public async Task A_value_is_used_by_an_extension_that_the_compiler_calls(string extension, string statement)
    {
        var end = extension.EndsWith('}') ? "" : ";";
        var declaration = $"static class Extensions {{ public static {extension}{end} }}";

        await AssertUsedAsync(await With($"void M(Dto one) {{ {statement} }}", declaration));
    }

    [Theory]
    [InlineData("bool M(Dto one) => one.IsIn(one);")]
    [InlineData("bool M(Dto one) => Extensions.IsIn(one, one);")]
    [InlineData("bool M(Dto[][] all) => all.Any(Extensions.Repeats);")]
    public async Task A_value_is_used_by_an_extension_block(string members)
    {
        const string Blocks = """
            static class Extensions
            {
                extension(object value) { public bool IsIn(params object[] all) => all.Contains(value); }
                extension<T>(T[] all) { public bool Repeats() => all.Distinct().Count() < all.Length; }
            }
            """;
        const string Classic = """
            static class Extensions
            {
                public static bool IsIn(this object value, params object[] all) => all.Contains(value);
                public static bool Repeats<T>(this T[] all) => all.Distinct().Count() < all.Length;
            }
            """;
        var knowsBlocks = Enum.IsDefined((LanguageVersion)1400);

        await AssertUsedAsync(await With(members, knowsBlocks ? Blocks : Classic));
    }

    [Theory]
    [InlineData("void M(Dto one) => Host.Cache(new { one }, 1);", "the key of 'Cache'")]
    [InlineData("void M(Dto one) => Host.Index(one, 1);", "'Index'")]
    [InlineData("void M(Dto[] all) => Host.Unique(all);", "'Unique'")]
    [InlineData("void M(Dto[] all) => Host.Unique(all, null);", "'Unique'")]
    [InlineData("void M(System.Collections.IList all, Dto one) => all.Remove(one);", "'Remove'")]
    [InlineData("void M(Selector list, Dto one) => list.Items.Add(one);", "a selection in a UI")]
    [InlineData("void M(Selector list, List<Dto> all) => list.ItemsSource = all;", "a selection in a UI")]
    [InlineData("void M(RenderTreeBuilder b) => b.OpenComponent<Picker<Dto>>();", "a selection in a UI")]
    [InlineData("void M(RenderTreeBuilder b, Dto one) => b.SetKey(one);", "a '@key'")]
    [InlineData(
        """class Form { [System.ComponentModel.DataAnnotations.Compare("A")] public Dto B { get; set; } }""",
        "'[Compare]'"
    )]
    public async Task A_lost_value_is_used_where_a_library_shows_that_it_compares(string members, string reason) =>
        Verify.Holds(reason, await AssertUsedAsync(await With(members)));

    [Theory]
    [InlineData("Newtonsoft.Json.JsonConvert.SerializeObject(one);")]
    [InlineData("Host.AddNewtonsoftJson(); Host.Send(one);")]
    public async Task A_check_for_loops_uses_a_type_that_can_contain_itself(string statements)
    {
        var tree = Equality(Simple, Hash + "public List<Branch> Branches { get; set; }");

        await AssertUsedAsync(
            await With($"void M(Dto one) {{ {statements} }}", "public class Branch { public Dto Leaf; }", tree)
        );
    }

    [Theory]
    [InlineData("OrderBy", false)]
    [InlineData("GroupBy", true)]
    public async Task A_key_of_a_query_is_used_unless_it_is_only_sorted(string method, bool isUsed)
    {
        var members = $"object M(IQueryable<Dto> all) => all.{method}(dto => dto);";

        var retired = await MoveOutcome.OfRetiringAsync(await With(members));

        Assert.Equal(isUsed, retired.KeepsEquals);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("[JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]", true)]
    public async Task A_struct_is_used_where_a_serializer_leaves_out_defaults(string attribute, bool isUsed)
    {
        var value = "using System.Text.Json.Serialization;\n" + SimpleDto.Replace("class Dto", "struct Dto");
        var members = $"class Shape {{ {attribute} public Dto Offset; }} void M(Shape shape) => Host.Send(shape);";

        var retired = await MoveOutcome.OfRetiringAsync(await With(members, dto: value));

        Assert.Equal(isUsed, retired.KeepsEquals);
    }

    [Theory]
    [InlineData("IStore Within(Dto dto);", true)]
    [InlineData("Task<IStore> WithinAsync(Dto dto);", true)]
    [InlineData("int this[Dto dto] { get; set; }", true)]
    [InlineData("IShelf Shelf { get; } public interface IShelf { IStore Within(Dto dto); }", true)]
    [InlineData("Task<int> SaveAsync(Dto dto);", false)]
    [InlineData("Dto Find(Dto dto);", false)]
    public async Task A_mock_uses_the_arguments_of_the_plain_calls_that_it_remembers(string member, bool isUsed)
    {
        var test = Test(Library.NSubstitute, "Xunit.Assert.Equal(new Dto(), new Dto());\nSubstitute.For<IStore>();");
        var store = $"public interface IStore {{ {member} }}";
        var before = await Sandbox.OfAsync(SimpleDto + store, test, new Setup(Library.Xunit2, Library.NSubstitute));

        var retired = await MoveOutcome.OfRetiringAsync(before);

        Assert.Equal(isUsed, retired.KeepsEquals);
    }

    [Fact]
    public async Task A_check_of_a_value_of_unknown_origin_holds_only_the_type_that_it_expects()
    {
        var production = await With("void M(Dto one) => Host.Send(one);");
        var test = Test(Library.Xunit2, """Assert.Equal(new { Id = 1 }, Framework.Host.Receive());""");
        var added = production.ProjectNamed("Tests").AddDocument("More.cs", test.Replace("class Tests", "class More"));

        var retired = await MoveOutcome.OfRetiringAsync(new Sandbox(added.Project.Solution));

        Assert.False(retired.KeepsEquals, retired.Said);
    }

    [Theory]
    [InlineData("1", false)]
    [InlineData("new List<Dto>()", true)]
    public async Task A_test_that_compares_two_unknown_values_holds_the_types_of_its_class(string sent, bool holds)
    {
        var test = $$"""
            {{Usings}}using Framework;

            public class More
            {
                [Xunit.Fact]
                public void Run()
                {
                    Host.Send({{sent}});
                    Xunit.Assert.Equal(Host.Receive(), Host.Receive());
                }
            }
            """;
        var production = await With("void M(Dto one) => Host.Send(one);");
        var added = production.ProjectNamed("Tests").AddDocument("More.cs", test, filePath: "/More.cs");

        var retired = await MoveOutcome.OfRetiringAsync(new Sandbox(added.Project.Solution));

        Assert.Equal(holds, retired.KeepsEquals);
    }

    [Fact]
    public async Task The_reasons_name_production_code_first_and_not_the_rules_that_follow_from_it()
    {
        const string Outer = """
            public class Order
            {
                private List<Dto> lines = [];
                public override bool Equals(object obj) => obj is Order other && lines.SequenceEqual(other.lines);
                public override int GetHashCode() => 0;
            }
            """;
        const string Tests = """
            public class ATests
            {
                static readonly object Rules = AssertLint.MatchRules.For<Dto>().UsingEquals();

                [Xunit.Fact]
                public void Run() => _ = new Dto().Equals(new Dto());
            }
            """;
        var production = await Sandbox.Empty.AddAsync("Lib", null, [], ("Lib.cs", SimpleDto + Outer));
        var before = await production.AddAsync("Checks", Library.Xunit2, ["Lib"], ("Tests.cs", Tests));

        var retired = await MoveOutcome.OfRetiringAsync(before);

        Assert.Matches(@"the Equals of 'Order' calls it at Lib.cs:\d+; a test of Equals itself calls it", retired.Said);
        Verify.Lacks("UsingEquals", retired.Said);
    }

    [Fact]
    public async Task A_comparison_of_unknown_values_in_another_program_holds_nothing()
    {
        var other =
            Equality(Simple, Hash).Replace("Dto", "Row")
            + "class Job { int M(dynamic any) => Equals(any.A, any.B) ? 1 : 0; }";
        var before = await (await With("void M(Dto one) => Host.Send(one);")).AddAsync(
            "Other",
            null,
            [],
            ("Other.cs", other)
        );
        var types = new[] { await TypeAsync("Lib", "Dto"), await TypeAsync("Other", "Row") };

        var usage = await EqualityUsage.ReadAsync(new Sources(before.Solution, default), types);

        Assert.Equal([false, true], types.Select(type => usage.RoutesTo(type).Exists(route => route.IsUntraced)));

        async Task<INamedTypeSymbol> TypeAsync(string project, string name) =>
            (await before.ProjectNamed(project).GetCompilationAsync())!.GetTypeByMetadataName(name)!;
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("int reads;", true)]
    public async Task A_matcher_may_ask_the_Equals_of_a_type_with_private_fields(string field, bool isLost)
    {
        var test = "AssertLint.Compare.All(Make(), Make());";

        var retired = await MoveOutcome.OfRetiringAsync(await SandboxOf(Equality(Simple, Hash + field), Check + test));

        Assert.Equal(isLost, !retired.IsNeverLost);
    }

    [Fact]
    public async Task Only_the_nearest_libraries_are_named()
    {
        const string Members = """
            class Service { string Save(Dto one) => System.Text.Json.JsonSerializer.Serialize(one); }
            void M() => Host.Add<Service>();
            """;

        var retired = await MoveOutcome.OfRetiringAsync(await With(Members));

        Verify.Holds("System.Text.Json", retired.Said);
        Verify.Lacks("Framework", retired.Said);
    }

    private static async Task<string> AssertUsedAsync(Sandbox before)
    {
        var retired = await MoveOutcome.OfRetiringAsync(before);

        Assert.True(retired.KeepsEquals, retired.Said);
        Verify.Holds(" it at Lib.cs:", retired.Said);
        return retired.Said;
    }

    private static async Task<MetadataReference> CompileFrameworkAsync()
    {
        var sandbox = await Sandbox.Empty.AddAsync("Framework", null, [], ("Framework.cs", Usings + FrameworkSource));
        return MetadataReference.CreateFromImage(await Execution.EmitAsync(sandbox.ProjectNamed("Framework")));
    }

    /// <summary>The DTO, a class with these members, and a test that compares two DTOs.</summary>
    private static async Task<Sandbox> With(string members, string declarations = "", string? dto = null)
    {
        var source = $"using Framework;\n{dto ?? SimpleDto}class C\n{{\n{members}\n}}\n{declarations}";
        var setup = new Setup(Library.Newtonsoft) { Runtime = false };
        var production = await Sandbox.Empty.AddAsync("Lib", setup, [], ("Lib.cs", source));
        var test = Test(Library.Xunit2, "Assert.Equal(new Dto { X = 1 }, new Dto { X = 1 });");
        var solution = (await production.AddAsync("Tests", Library.Xunit2, ["Lib"], ("Tests.cs", test))).Solution;
        foreach (var project in solution.ProjectIds)
            solution = solution.AddMetadataReference(project, await Framework);

        return new Sandbox(solution);
    }
}
