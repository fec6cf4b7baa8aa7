using Microsoft.CodeAnalysis.CSharp;

namespace AssertLint.Tests.Harness;

/// <summary>The tests of a rule about a whole test. The code under test is tried as source and as metadata.</summary>
/// <param name="ids">The rules.</param>
public abstract class WholeTestRuleTests(params string[] ids)
{
    private const string Production = """
        public enum Status { Open, Paid }
        public interface IStore { int Count(string name); void Save(Order order); Order Find(int id); }
        public static class Limits { public const int MostLines = 50; }
        public record Address(string Town, int Code = 1000);
        public record Email(string Text) { public string Text { get; init; } = Text?.Trim() ?? ""; }
        public class Prices : List<int> { public Prices() => Add(1); }
        public class Note
        {
            public Note(string text) => Text = text ?? throw new ArgumentNullException();
            public string Text { get; set; }
        }
        public static class Stores { public static bool IsEmpty(this IStore store) => store.Count("") == 0; }
        public class Journal { public virtual int Size() => 1; }
        public interface IShop { void Place(Order order); }
        public interface IUnit { IStore Orders { get; } }
        public class Screen(IUnit unit) { public string Title { set => unit.Orders.Save(null); } }
        public class Workbench { protected IStore Store { get; set; } }
        public class Caseless : EqualityComparer<string>
        {
            public override bool Equals(string one, string other) => one.ToUpper() == other.ToUpper();
            public override int GetHashCode(string text) => 0;
        }
        public class Retry { public int Times { get; set; } public int Delay { get; set; } = 5; }
        public record Lamp(bool IsOn, int Watts) { public bool IsOn { get; init; } = IsOn && Watts > 0; }
        public class Diary : Journal { }
        public class Order
        {
            private int lines;
            public int Id { get; set; }
            public string Name { get; set; } = "new";
            public Status Status { get; set; }
            public DateTime Placed { get; set; }
            public Address Address { get; set; }
            public List<Note> Notes { get; set; } = [];
            public Dictionary<string, int> Tags { get; } = new(StringComparer.OrdinalIgnoreCase);
            public Retry Retry { get; } = new();
            public List<List<Note>> Pages { get; } = [[]];
            public int Reset { set => Id = value; }
            public int Lines { get => lines; set => lines = Math.Max(0, value); }
            public int Twice => Id * 2;
        }
        public class Shop(IStore store = null) : IComparable, IShop
        {
            public event Action Changed;
            public static void UseGerman() => System.Globalization.CultureInfo.CurrentCulture = new("de");
            public bool IsOpen { get; set; }
            public static Shop Open() => new();
            public Journal Log() => new();
            public List<int> All() => [];
            public void Export(string path) => System.IO.File.WriteAllText(path, "");
            public int Total() => 1;
            public void Place(Order order) { store?.Save(order); Changed?.Invoke(); }
            public void Fill(List<int> prices) => prices.Add(1);
            public void Each(Action<int> visit) => visit(1);
            public bool TryFind(out int id) => (id = 1) > 0;
            public void Validate(Order order) { }
            public Task RunAsync() => Task.CompletedTask;
            public Microsoft.AspNetCore.Mvc.IActionResult Show() => null;
            public int CompareTo(object other) => 0;
        }
        namespace Microsoft.AspNetCore.Mvc { public interface IActionResult { } }
        """;

    // The oldest Roslyn knows no partial property.
    private static readonly string Person = LanguageVersionFacts.TryParse("13", out _)
        ? """
            public partial class Person { public partial int Age { get; set; } }
            public partial class Person { public partial int Age { get => 1; set { } } }
            """
        : "public class Person { public int Age { get => 1; set { } } }";

    /// <summary>
    /// The messages of the rule on a test of this body, in a class about the shop that has these members too.
    /// </summary>
    protected Task<string[]> MessagesAsync(string body, string members = "", params Library[] libraries) =>
        MessagesInAsync(
            $"public class ShopTests\n{{\n{members}\n[Xunit.Fact]\n{TestMethod("Run", body)}\n}}",
            libraries
        );

    protected async Task<string[]> MessagesInAsync(string classes, params Library[] libraries)
    {
        libraries = libraries is [] ? [Library.Xunit2, Library.Moq] : libraries;
        var usings = Usings + Lines(libraries.Select(library => library.Usings));
        var setup = new Setup([.. libraries, .. libraries.Any(IsXunit) ? [] : new[] { Library.Xunit3Core }]);
        var sandbox = await Sandbox.OfAsync(Usings + Production + Person, $"{usings}\n{classes}", setup);
        await sandbox.AssertCompilesAsync();

        var inEditor = await ReportedAsync(sandbox);

        Assert.Equal(inEditor, await ReportedAsync(await sandbox.AsMetadataAsync()));
        return inEditor;

        static bool IsXunit(Library library) => library.Package == Library.Xunit2.Package;
    }

    private async Task<string[]> ReportedAsync(Sandbox sandbox) =>
        [.. (await sandbox.DiagnosticsAsync(ids)).Select(diagnostic => diagnostic.GetMessage(null))];
}
