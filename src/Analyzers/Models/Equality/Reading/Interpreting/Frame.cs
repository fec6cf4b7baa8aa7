using AssertLint.Analyzers.Models.Equality.Reading.Logic;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>A call that the interpreter is inside.</summary>
internal sealed class Frame
{
    private Dictionary<ILabelSymbol, int>? jumps;

    public required IMethodSymbol Method { get; init; }

    public required IOperation Body { get; init; }

    public required Value? Self { get; init; }

    public required Value[] Arguments { get; init; }

    public required SyntaxNode Call { get; init; }

    /// <summary>The condition under which the call is made.</summary>
    public required int Reach { get; init; }

    /// <summary>The parameters and locals. A lambda or a local function shares those of its method.</summary>
    public required Dictionary<ISymbol, Value> Variables { get; init; }

    /// <summary>What the paths that have returned so far gave back.</summary>
    public Value? Result { get; set; }

    public static bool IsNested(IMethodSymbol method) =>
        method.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction;

    public bool IsSameCall(IOperation body, Value? self, Value[] arguments) =>
        Body == body && Equals(Self, self) && Arguments.SequenceEqual(arguments);

    /// <summary>Lets paths wait at the target of a <c>break</c> or a <c>continue</c>.</summary>
    public void WaitAt(ILabelSymbol label, int paths)
    {
        jumps ??= new(SymbolEqualityComparer.Default);
        jumps[label] = paths;
    }

    /// <summary>Takes the paths that wait at a label away from it.</summary>
    public int TakeWaitingAt(ILabelSymbol label)
    {
        if (jumps is null || !jumps.TryGetValue(label, out var paths))
            return Formulas.False;

        jumps.Remove(label);
        return paths;
    }
}
