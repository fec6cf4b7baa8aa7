using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage;

namespace AssertLint.Tests.CodeFixes.Usage;

/// <summary>
/// Passes values along random routes, runs the program, and holds the fix to what happened. Each step turns a value of
/// one type into one of another, <c>$</c> standing for the value, <c>@</c> for its type and <c>#</c> for a new name.
/// </summary>
public class RoutePropertyTests
{
    private const int TypesInProgram = 40;
    private const int MostSteps = 5;

    private static readonly Step[] Steps =
    [
        new("object", "(object)$"),
        new("@", "(@)(object)$"),
        new("@", "Same#($)", "static T Same#<T>(T value) => value;"),
        new("object", "Box#($)", "static object Box#<T>(T value) => value;"),
        new(
            "object",
            "Keep#($)",
            "static object kept#; static object Keep#(object value) { kept# = value; return kept#; }"
        ),
        new(
            "object",
            "Out#($, out var out#) ? out# : null",
            "static bool Out#(object value, out object copy) { copy = value; return true; }"
        ),
        new("object", "new Bag# { Item = $ }.Item", "class Bag# { public object Item { get; set; } }"),
        new("@", "new Cup#<@>($).Item", "class Cup#<T>(T item) { public T Item => item; }"),
        new("object", "new Cup#<object>($).Item", "class Cup#<T>(T item) { public T Item => item; }"),
        new(
            "object",
            "((IPipe#)new Pipe#()).Pass($)",
            """
            interface IPipe# { object Pass(object value); }
            class Pipe# : IPipe# { public object Pass(object value) => value; }
            """
        ),
        new(
            "object",
            "((Base#)new Sub#()).Pass($)",
            """
            abstract class Base# { public abstract object Pass<T>(T value); }
            class Sub# : Base# { public override object Pass<U>(U value) => value; }
            """
        ),
        new(
            "object",
            "((ISource#<object>)new Source#<@>($)).Get()",
            "interface ISource#<out T> { T Get(); } class Source#<T>(T item) : ISource#<T> { public T Get() => item; }"
        )
        {
            NeedsClass = true,
            Loses = true,
        },
        new("object", "new Func<@, object>(value => value)($)"),
        new("object", "new Func<@, object>(Take#)($)", "static object Take#(object value) => value;")
        {
            NeedsClass = true,
        },
        new("object", "Later#($)()", "static Func<object> Later#(@ value) => () => value;"),
        new(
            "object",
            "Raise#($)",
            """
            static event Action<object> Raised#;
            static object Raise#(@ value)
            {
                object seen = null;
                Raised# += given => seen = given;
                Raised#(value);
                return seen;
            }
            """
        ),
        new("@", "new List<@> { $ }.Where(item => true).First()"),
        new("object", "new List<object> { $ }[0]"),
        new("object", "new[] { $ }.Cast<object>().Single()"),
        new("object", "new Dictionary<int, object> { [1] = $ }.Values.First()"),
        new(
            "object",
            "Alias#($)",
            """
            static object Alias#(@ value)
            {
                var one = new List<object>();
                var other = one;
                other.Add(value);
                return one[0];
            }
            """
        ),
        new(
            "object",
            "First#(new[] { $ })",
            "static object First#(IEnumerable items) { foreach (var item in items) return item; return null; }"
        ),
        new("object", "Yield#($).First()", "static IEnumerable<object> Yield#(@ value) { yield return value; }"),
        new("object", "Params#($, 1)", "static object Params#(params object[] all) => all[0];"),
        new("object", "Spread#($)[0]", "static object[] Spread#(@ value) { List<@> one = [value]; return [.. one]; }"),
        new("object", "Wait#($).Result", "static async Task<object> Wait#(@ value) => await Task.FromResult(value);"),
        new("object", "Split#($)", "static object Split#(@ value) { (object first, _) = (value, 1); return first; }"),
        new(
            "object",
            "new Bag#($) is { Item: var item# } ? item# : null",
            "class Bag#(object item) { public object Item = item; }"
        ),
        new("object", "(object)$ switch { { } any# => any#, _ => null }"),
        new(
            "object",
            "Catch#($)",
            """
            class Fault#(object item) : Exception { public object Item = item; }
            static object Catch#(@ value)
            {
                try { throw new Fault#(value); }
                catch (Fault# fault) { return fault.Item; }
            }
            """
        )
        {
            Loses = true,
        },
        new("object", "(from item in new[] { $ } let boxed = (object)item select boxed).First()"),
        new("object", "new Bag#($)?.Items[0] ?? null", "class Bag#(object item) { public object[] Items = { item }; }"),
        new("object", "new Pile# { $ }.First()", "class Pile# : List<object>;"),
        new("object", "new { Item = $ }"),
        new("(@, int)", "($, 1)") { IsStruct = true },
        new("Pair#", "new Pair#($)", "struct Pair#(@ item) { private readonly @ item = item; public @ Get() => item; }")
        {
            IsStruct = true,
        },
        new("KeyValuePair<@, int>", "new KeyValuePair<@, int>($, 1)") { IsStruct = true },
    ];

    /// <summary>Each calls an Equals or a hash. <c>$</c> is evaluated anew each time, and gives a new object.</summary>
    private static readonly Step[] Comparisons =
    [
        new("", "$.Equals($)"),
        new("", "Equals($, $)"),
        new("", "$.GetHashCode()"),
        new("", "new[] { $, $ }.Distinct().Count()"),
        new("", "new List<@> { $ }.Contains($)"),
        new("", "new HashSet<@> { $ }"),
        new("", "new[] { $ }.GroupBy(item => item).Count()"),
        new("", "new[] { $ }.Count(new List<@> { $ }.Contains)"),
        new(
            "",
            "Alike#($, $)",
            "static bool Alike#<T>(T one, T other) => EqualityComparer<T>.Default.Equals(one, other);"
        ),
        new("", "new Hashtable { [$] = 1 }"),
        new("", "((dynamic)$).Equals($)"),
        new("", "new Held#($) == new Held#($)", "record Held#(@ Item);"),
        new(
            "",
            "Audit#(new Outer# { Inner = $ })",
            """
            class Outer# { public @ Inner { get; set; } }
            static int Audit#(object value) => value.GetType().GetProperties()[0].GetValue(value).GetHashCode();
            """
        ),
    ];

    private static readonly Step[] DeadEnds =
    [
        new("", "$.ToString()"),
        new("", "new List<@> { $ }.Count"),
        new("", "string.Format(\"{0}\", $)"),
        new("", "ReferenceEquals($, null)"),
        new("", "Name#($)", "static string Name#(object value) => value.GetType().Name;"),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task An_Equals_that_is_called_stays_and_one_that_is_not_is_at_most_lost(int seed)
    {
        var random = new Random(seed);
        var programs = Enumerable.Range(0, TypesInProgram).Select(index => Compose(index, random)).ToList();
        var files = programs.Select((program, index) => ($"Dto{index}.cs", program.Source));
        var library = await Sandbox.Empty.AddAsync("Lib", Setup.Default with { Runtime = false }, [], [.. files]);
        var before = await library.AddAsync("Tests", Library.Xunit2, ["Lib"], ("Tests.cs", Tests()));

        var wasCalled = await before.VerdictsAsync();
        var after = await before.FixAllAsync("ASL1009");
        var compilation = await before.ProjectNamed("Lib").GetCompilationAsync();
        var types = programs.Select((_, index) => compilation!.GetTypeByMetadataName($"Dto{index}")!).ToList();
        var usage = await EqualityUsage.ReadAsync(new Sources(before.Solution, default), types);

        Assert.All(programs, (program, index) =>
        {
            var stays = after[$"Dto{index}.cs"].Contains("override bool Equals", StringComparison.Ordinal);
            Assert.True(program.Compares == wasCalled[$"Run{index}"], $"The run went wrong:\n{program.Source}");
            Assert.True(stays || !program.Compares, $"Equals goes:\n{program.Source}");

            // The programs share a solution, so an untraced comparison in one is a route for them all.
            var traced = usage.RoutesTo(types[index]).Where(route => !route.IsUntraced).Select(route => route.Use);
            var reasons = traced
                .Where(use => !program.Loses || use.Certainty != Certainty.Lost)
                .Select(use => use.Reason);
            Assert.True(program.Compares || !reasons.Any(), $"{reasons.FirstOrDefault()}:\n{program.Source}");
        });
    }

    /// <summary>A test passes if the Equals or hash of its type was called.</summary>
    private static string Tests()
    {
        var tests = Enumerable
            .Range(0, TypesInProgram)
            .Select(index => TestMethod($"Run{index}", $"Route{index}.Run();\nAssert.True(Dto{index}.WasAsked);"));
        return TestClass(Library.Xunit2, tests);
    }

    private static (string Source, bool Compares, bool Loses) Compose(int index, Random random)
    {
        var type = $"Dto{index}";
        var isClass = true;
        var loses = false;
        List<string> members = [$"static {type} Value0() => new {type}();"];
        var length = random.Next(MostSteps + 1);
        for (var place = 1; place <= length; place++)
        {
            var fitting = Array.FindAll(Steps, step => isClass || !step.NeedsClass);
            var step = fitting[random.Next(fitting.Length)].Filled(type, place);
            members.Add(step.Declarations);
            members.Add($"static {step.Type} Value{place}() => {step.Code};");
            isClass = step.Type == type ? isClass : !step.IsStruct;
            loses |= step.Loses;
            type = step.Type;
        }

        var compares = random.Next(2) == 0;
        var ends = compares ? Comparisons : DeadEnds;
        var end = ends[random.Next(ends.Length)].Filled(type, length + 1);
        var source = $$"""
            {{Usings}}using System.Collections;

            public class Dto{{index}}
            {
                public static bool WasAsked;

                public int X { get; set; }

                public string Name { get; set; }

                public override bool Equals(object obj)
                {
                    WasAsked = true;
                    return obj is Dto{{index}} other && X == other.X && Name == other.Name;
                }

                public override int GetHashCode()
                {
                    WasAsked = true;
                    return 0;
                }
            }

            public class Route{{index}}
            {
                {{Indent(Lines(members), levels: 1)}}
                {{end.Declarations}}
                public static void Run() => _ = {{end.Code}};
            }
            """;
        return (source, compares, loses);
    }

    /// <param name="Type">The type of the result.</param>
    /// <param name="Code">The expression.</param>
    /// <param name="Declarations">The members that it needs.</param>
    private sealed record Step(string Type, string Code, string Declarations = "")
    {
        /// <summary>Whether it rests on variance, which is for reference types alone.</summary>
        public bool NeedsClass { get; init; }

        /// <summary>Whether the analysis loses the value here.</summary>
        public bool Loses { get; init; }

        /// <summary>Whether its result is a struct.</summary>
        public bool IsStruct { get; init; }

        public Step Filled(string type, int place)
        {
            return this with { Type = Fill(Type), Code = Fill(Code), Declarations = Fill(Declarations) };

            string Fill(string text) =>
                text.Replace("@", type).Replace("#", $"{place}").Replace("$", $"Value{place - 1}()");
        }
    }
}
