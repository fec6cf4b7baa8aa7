namespace AssertLint.CodeFixes.Expectations.RuleWriting;

/// <summary>Lays out written rules as a static field.</summary>
internal sealed class RulesField(RuleDraft rules)
{
    // This leaves room for the indent.
    private const int LineLimit = 110;

    private readonly List<List<string>> chains = rules.Chains.ConvertAll(chain => chain.Calls);

    /// <summary>The field's value alone.</summary>
    public string Value => string.Concat(Lines("")).Trim(' ', '=', ';');

    public List<string> Declare(string accessibility, string name) =>
        Lines($"{accessibility} static readonly {Type()} {name}");

    private static List<string> OneChain(string declaration, List<string> chain)
    {
        var whole = string.Concat(chain);
        if (HasOneCall(chain) && declaration.Length + whole.Length < LineLimit)
            return [$"{declaration} = {whole}"];

        return [$"{declaration} = {chain[0]}", .. Calls(chain, "\t")];
    }

    private static List<string> AsArgument(List<string> chain)
    {
        var whole = string.Concat(chain);
        if (HasOneCall(chain) && whole.Length < LineLimit && !whole.Contains("\n"))
            return ["\t" + whole];

        return ["\t" + chain[0], .. Calls(chain, "\t\t")];
    }

    private static bool HasOneCall(List<string> chain) => chain.Count == 2;

    private static IEnumerable<string> Calls(List<string> chain, string indent) =>
        chain.Skip(1).SelectMany(call => call.Split('\n')).Select(line => indent + line);

    // With its own type, MatchRules<T>, a test can go on from the rules: Rules.Check(…).
    private string Type() =>
        chains is [[var start, ..]]
            ? start.Replace(".For<", "<").Replace(">()", ">")
            : rules.Names.Runtime("MatchRules");

    private List<string> Lines(string declaration)
    {
        var lines = chains is [var only] ? OneChain(declaration, only) : Combined(declaration);
        lines[^1] += ";";
        return lines;
    }

    private List<string> Combined(string declaration)
    {
        List<string> lines = [$"{declaration} = {rules.Names.Runtime("MatchRules")}.Combine("];
        foreach (var chain in chains)
        {
            lines.AddRange(AsArgument(chain));
            lines[^1] += chain == chains[^1] ? ")" : ",";
        }

        return lines;
    }
}
