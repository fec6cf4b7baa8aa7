using System.Text.RegularExpressions;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Heuristics;

/// <summary>Tells a time that the program measures from one that is data.</summary>
internal static class Measurements
{
    private const string Work =
        "solver?|solving|search|execution|processing|comput(e|ing|ation)|calculation|run(ning)?|response|query|cpu"
        + "|wall( clock)?";

    private const string Length = @"time\b(?! (out|stamp|limit|zone))|duration|ms$|millis|seconds";

    // It is held against the words of a name, in lower case and with spaces between them.
    private static readonly Regex LengthOfWork = new($@"\b(elapsed|latency|time taken|({Work}) ({Length}))");

    /// <summary>Whether the member is named as the length of some work, or its type sets it from the clock.</summary>
    public static bool IsMeasured(ISymbol member)
    {
        var type = member.ValueType().WithoutNullable();
        if (type.IsNumber() || type.Name == nameof(TimeSpan))
            return IsNamedAsLengthOfWork(member.Name);

        return type.Name is nameof(DateTime) or nameof(DateTimeOffset) && IsSetFromClock(member);
    }

    private static bool IsNamedAsLengthOfWork(string name)
    {
        var words = Words.Of(name);

        // MaxRunTime is a setting.
        if (words.All is ["max" or "maximum" or "min" or "minimum", ..])
            return false;

        return LengthOfWork.IsMatch(words.ToString());
    }

    private static bool IsSetFromClock(ISymbol member) =>
        Writes
            .AssignmentsTo(member.Name, member.ContainingType)
            .Select(assignment => assignment.Right)
            .Append(Writes.InitialValueOf(member))
            .Any(value => value is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Now" or "UtcNow" });
}
