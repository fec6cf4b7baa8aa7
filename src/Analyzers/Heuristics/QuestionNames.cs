namespace AssertLint.Analyzers.Heuristics;

/// <summary>What names suggest of a call whose answer is not read.</summary>
internal static class QuestionNames
{
    /// <summary>Whether a method's name asks something, as "IsValid" does, and orders nothing, as "Add" does.</summary>
    public static bool AsksSomething(string method) =>
        Words.Of(method).All is ["is" or "has" or "can" or "contains" or "matches", ..];

    /// <summary>Whether a task with no result is itself what the method is asked for, as of "FindJob".</summary>
    public static bool LooksUpTask(IMethodSymbol method) =>
        method.ReturnType is INamedTypeSymbol { Arity: 0 }
        && Words.Of(method.Name).All
            is ["get" or "find" or "peek" or "lookup" or "current" or "pending" or "running", ..]
                and not [.., "async"];
}
