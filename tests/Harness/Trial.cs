namespace AssertLint.Tests.Harness;

/// <summary>A test to run before and after a fix, once for each value of its variable <c>x</c>.</summary>
/// <param name="Type">The type of <c>x</c>.</param>
/// <param name="Body">The statements that check it.</param>
public sealed record Trial(string Type, string Body)
{
    public Library Library { get; init; } = Library.Xunit2;

    /// <summary>The code under test, in a project of its own, where the rule's usual types will not do.</summary>
    public string? Production { get; init; }

    /// <summary>Whether its methods have a test attribute, which a rule about a whole test looks for.</summary>
    public bool IsMarked { get; init; }

    /// <summary>The title of the action to apply, if that is not the first.</summary>
    public string? Action { get; init; }

    public Setup Setup => IsMarked ? Library.WithTestAttribute() : Library;

    /// <summary>A file with a test for each value, whose names sort in the order of the values.</summary>
    public string Write(IEnumerable<TrialValue> values)
    {
        // Behind a call, a rule cannot see what the value is.
        const string Opaque = "static T Opaque<T>(T value) => value;";
        var tests = values.Select(
            (value, index) => TestMethod($"T{index:00}", $"var x = Opaque<{Type}>({value.Code});\n{Body}")
        );
        var source = TestClass(Library, [Opaque, .. tests]);
        return IsMarked ? MarkedAsTests(source) : source;
    }
}
