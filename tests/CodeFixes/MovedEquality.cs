using System.Reflection;
using AssertLint.CodeFixes.Fixes.MoveToTests;

namespace AssertLint.Tests.CodeFixes;

/// <summary>A type with an Equals, and values of it to compare in pairs.</summary>
/// <param name="Name">The static type of the values.</param>
/// <param name="Source">Its declaration, and those of the types that it needs.</param>
/// <param name="Values">Code for each value.</param>
internal sealed record ComparedType(string Name, string Source, IReadOnlyList<string> Values);

/// <summary>An assertion on each of some types, before and after their comparisons are moved to the tests.</summary>
internal sealed class MovedEquality(Sandbox before, Sandbox after, Type oldTests, Type newTests)
{
    private static readonly string[] RulesThatMove = ["ASL1002", "ASL1003", "ASL1009"];

    /// <summary>The tests after the fix.</summary>
    public string Text => after["Tests.cs"];

    public bool ChangedNothing => Text == before["Tests.cs"];

    /// <param name="types">The types.</param>
    /// <param name="library">The library that makes the assertion.</param>
    /// <param name="assertion">A statement on <c>expected</c> and <c>actual</c>.</param>
    public static async Task<MovedEquality> OfAsync(IEnumerable<ComparedType> types, Library library, string assertion)
    {
        var production = Usings + Lines(types.Select(type => type.Source));
        var tests = TestClass(library, types.Select(type => MembersFor(type, assertion)));
        var before = await Sandbox.OfAsync(production, tests, library);

        var after = before;
        foreach (var id in RulesThatMove)
            after = await after.FixAllAsync(id, MoveToTestsFix.RetireTitle);

        // The tests of an Equals that must stay are rewritten only on request.
        after = await after.FixAllAsync("ASL1009", MoveToTestsFix.KeepTitle);

        return new MovedEquality(before, after, await TestsOf(before), await TestsOf(after));
    }

    /// <summary>Each pair of the type's values that gets another verdict. Where Equals threw, it gave none.</summary>
    public List<string> ChangedVerdicts(ComparedType type)
    {
        var indexes = Enumerable.Range(0, type.Values.Count);
        return
        [
            .. from expected in indexes
            from actual in indexes
            let old = Verdict(oldTests, type, expected, actual)
            where old is not null && old != Verdict(newTests, type, expected, actual)
            select $"expected {type.Values[expected]}, actual {type.Values[actual]}: was {old}",
        ];
    }

    private static string MembersFor(ComparedType type, string assertion) =>
        $$"""
            public static void Check{{type.Name}}({{type.Name}} expected, {{type.Name}} actual)
            {
                {{assertion}}
            }

            public static {{type.Name}} Make{{type.Name}}(int index) => index switch
            {
                {{Indent(Lines(type.Values.Select((value, index) => $"{index} => {value},")), levels: 1)}}
                _ => null,
            };
            """;

    private static async Task<Type> TestsOf(Sandbox sandbox) => (await sandbox.LoadAsync())[^1].GetType("Tests")!;

    private static bool? Verdict(Type tests, ComparedType type, int expected, int actual)
    {
        var make = tests.GetMethod($"Make{type.Name}")!;
        object?[] values = [make.Invoke(null, [expected]), make.Invoke(null, [actual])];
        try
        {
            tests.GetMethod($"Check{type.Name}")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, values, null);
            return true;
        }
        catch (Exception failure)
        {
            // The libraries' failures are their own types, and xUnit wraps what Equals throws.
            return failure.GetBaseException() is SystemException ? null : false;
        }
    }
}
