using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>A call that decides a test's verdict, in the one shape that rules and fixes know.</summary>
/// <param name="Library">The library that makes the check.</param>
/// <param name="Kind">What is checked.</param>
/// <param name="Call">The call that names the check. In a fluent chain it is one link.</param>
/// <param name="Actual">The checked value. Where none is known, as of <c>Assert.Fail()</c>, it is the call.</param>
internal sealed record Assertion(
    AssertionLibrary Library,
    AssertionKind Kind,
    IInvocationOperation Call,
    IOperation Actual
) : Condition(Kind, Actual)
{
    /// <summary>The user's message: a string, or a function that returns one.</summary>
    public IOperation? Message { get; init; }

    /// <summary>The format arguments of <see cref="Message"/>: an array, implicit under <c>params</c>.</summary>
    public IOperation? MessageArguments { get; init; }

    /// <summary>
    /// What its condition or pattern says, as an assertion of its own: inside <c>Assert.False(a != b)</c> is an
    /// <see cref="AssertionKind.Equal"/> that is not negated.
    /// </summary>
    public Assertion? Inner { get; init; }

    /// <summary>The <see cref="Inner"/> assertion, if it is an equality that a bool hides.</summary>
    public Assertion? Hidden => Inner is { Compares: true, Comparison: not null, Expected: not null } ? Inner : null;

    /// <summary>
    /// What must hold, however it is spelled: <c>Assert.True(a != null)</c> means what <c>Assert.NotNull(a)</c> does.
    /// </summary>
    public Assertion Meaning => Synonyms.Plainest(this);

    public bool HasActual => Actual != Call;

    public bool HasMessage => Message?.IsNullConstant() == false;

    /// <summary>The call, with every later link of its chain and the <c>await</c> before it.</summary>
    public IOperation Whole => Chain.Whole(Call);

    /// <summary>Whether the chain holds other checks too, or its result is used.</summary>
    public bool IsChained => !AssertionChain.IsAlone(Call);

    public Compilation Compilation => Call.SemanticModel!.Compilation;

    /// <summary>Whether the message has the value in it, so that a failure shows it.</summary>
    public bool MessageShows(IOperation value)
    {
        IOperation?[] parts = [Message, MessageArguments];
        var code = value.AsWritten().Syntax;
        return parts
            .SelectMany(part => part.Descendants())
            .Any(shown => shown.Syntax.IsEquivalentTo(code, topLevel: false) && !IsOnlyOwner(shown));

        // In "{order.Id}" the order itself is not shown.
        static bool IsOnlyOwner(IOperation part) => part.Parent is IMemberReferenceOperation or INameOfOperation;
    }
}
