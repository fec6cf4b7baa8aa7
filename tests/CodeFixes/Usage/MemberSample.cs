namespace AssertLint.Tests.CodeFixes.Usage;

/// <summary>
/// Code that uses a library's listed members on values whose Equals and hash count their calls. It has at hand two
/// equal probes <c>a</c> and <c>b</c>, a <c>list</c> and an <c>array</c> of both, and an <c>IStore</c> to mock.
/// </summary>
/// <param name="Name">What theories call it.</param>
/// <param name="Libraries">The packages that it needs.</param>
internal sealed record MemberSample(string Name, params Library[] Libraries)
{
    /// <summary>The start of the names of the methods that must call an Equals.</summary>
    public const string Comparing = "Compares";

    public static MemberSample[] All => [.. PlatformSamples.All, MatcherSamples.Matchers, .. TestLibrarySamples.All];

    /// <summary>Statements that must call no Equals.</summary>
    public string Harmless { get; init; } = "";

    /// <summary>Expressions, each of which must call one.</summary>
    public string[] Comparisons { get; init; } = [];

    public string Usings { get; init; } = "";

    public string Declarations { get; init; } = "";

    public static MemberSample Named(string name) => All.Single(sample => sample.Name == name);

    public Task<Sandbox> SandboxAsync()
    {
        var comparing = Comparisons.Select(
            (code, index) => Method($"{Comparing}{index}", $"_ = {code};", failure: "== 0")
        );
        var source = $$"""
            {{Snippets.Usings}}{{Usings}}
            {{Lines(Libraries.Select(library => library.Usings))}}

            public class Probe
            {
                public static int Calls;

                public int X { get; set; }

                public Probe Inner { get; set; }

                public override bool Equals(object obj) => ++Calls > 0;

                public override int GetHashCode() => ++Calls * 0;
            }

            public interface IStore
            {
                Probe Current { get; }
                Probe Find(int id);
                Task<Probe> FindAsync(int id);
                int Save(Probe probe);
            }

            public class Tests
            {
                static readonly Probe a = new() { Inner = new() }, b = new() { Inner = new() };

                static List<Probe> list => new List<Probe> { a, b };

                static Probe[] array => new[] { a, b };

                {{Indent(Lines(comparing.Prepend(Method("Harmless", Harmless, failure: "> 0"))), levels: 1)}}
            }

            {{Declarations}}
            """;
        return Sandbox.OfAsync(source, new Setup(Libraries));
    }

    private static string Method(string name, string body, string failure) =>
        TestMethod(
            name,
            $"""
            Probe.Calls = 0;
            {body}
            if (Probe.Calls {failure})
                throw new Exception(Probe.Calls + " calls");
            """
        );
}
