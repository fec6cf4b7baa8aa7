using AssertLint.Analyzers.Catalog;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Mocks;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Rules.ASL5000;

/// <summary>ASL5009: a call is described to a mock with a value that no real call can have.</summary>
internal sealed class UnmatchableArgument() : Rule<MockCall>(RuleCatalog.UnmatchableArgument)
{
    public override IEnumerable<Diagnostic> Check(MockCall described)
    {
        foreach (var argument in described.PlainArguments)
        {
            if (CauseIn(new MockArgument(described, argument)) is { } cause && IsCompared(described))
                yield return Report(argument.Value.AsWritten(), cause, OutcomeOf(described.Purpose));
        }
    }

    private static string? CauseIn(MockArgument mock)
    {
        if (
            mock.Argument.Value.ConstantValue.HasValue || mock.Argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref
        )
            return null;

        if (UnmatchableValues.IsNewGuid(mock.Argument.Value))
            return "No other code knows this new Guid";

        return UnmatchableValues.UnequalledPartOf(mock) is { } type
            ? $"A '{type.Shown()}' equals only itself and is made anew here"
            : null;
    }

    private static bool IsCompared(MockCall described)
    {
        var (library, call, _) = described;
        if (!MockReader.CanBeIntercepted(call.TargetMethod) || library.SetsArgumentsAside(described.Describer))
            return false;

        // A call on the way to the described one may be a real call that gives the mock.
        if (Chain.Next(call) is { } next && next != described.Describer)
            return false;

        return !ExpectedFailure.Surrounds(call) && !HasOwnComparer(call, library);
    }

    private static bool HasOwnComparer(IInvocationOperation call, MockLibrary library) =>
        library.Settings.Length > 0
        && call.SemanticModel!.Compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type)
            .OfType<ITypeSymbol>()
            .SelectMany(type => type.Lineage())
            .Any(ancestor => library.Settings.Contains(ancestor.Name));

    private static string OutcomeOf(MockPurpose purpose) =>
        purpose switch
        {
            MockPurpose.Setup => "the setup never answers",
            MockPurpose.ExpectsNoCall => "this checks nothing",
            _ => "the check never sees one",
        };
}
