using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Libraries;

/// <summary>
/// Any call that decides a test's verdict. An <see cref="Libraries.Assertion"/> tells how a check compares, and so
/// exists only for those that do. A check tells what must hold for the test to go on.
/// </summary>
/// <param name="Kind">What is checked.</param>
/// <param name="Call">The call that names the check. In a fluent chain it is one link.</param>
internal sealed record Check(CheckKind Kind, IInvocationOperation Call)
{
    /// <summary>Null for <c>Expect.That</c>.</summary>
    public AssertionLibrary? Library { get; init; }

    /// <summary>The same call as an assertion, if it is one.</summary>
    public Assertion? Assertion { get; init; }

    /// <summary>The checked value, where it is known.</summary>
    public IOperation? Subject { get; init; }

    /// <summary>What the subject is held against: a value, a limit, a text, a function.</summary>
    public IOperation? Operand { get; init; }

    /// <summary>Whether it says what is not so. Of <see cref="CheckKind.Other"/>, this goes by the words.</summary>
    public bool Negated { get; init; }

    /// <summary>The call, with every later link of its chain and the <c>await</c> before it.</summary>
    public IOperation Whole => Chain.Whole(Call);

    /// <summary>Whether the chain holds other checks too, or its result is used.</summary>
    public bool IsChained => !AssertionChain.IsAlone(Call);

    public bool IsNotNull => Kind == CheckKind.Null && Negated;
}
