namespace AssertLint.Analyzers.Heuristics;

/// <summary>What names suggest of a call whose answer is not read.</summary>
internal static class QuestionNames
{
    /// <summary>Whether a method's name asks something, as "IsValid" does, and orders nothing, as "Add" does.</summary>
    public static bool AsksSomething(string method) =>
        Words.Of(method).All is ["is" or "has" or "can" or "contains" or "matches", ..];
}
