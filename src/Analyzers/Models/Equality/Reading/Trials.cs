using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>
/// Runs one type's equality methods on chosen operands. All runs share their variables, so their formulas can be
/// held against each other.
/// </summary>
internal sealed class Trials(EqualityMethods methods, Bodies bodies)
{
    public EqualityMethods Methods => methods;

    public Bodies Bodies => bodies;

    public Facts Facts { get; } = new(methods.Subject);

    /// <summary><c>this</c>, or an operator's first operand.</summary>
    public Part Left => field ??= new Part(Sides.Left, Facts.Root);

    /// <summary>Another object of the same type.</summary>
    public Part Right => field ??= new Part(Sides.Right, Facts.Root);

    /// <summary>The run on two different objects of the type, from which the model is read.</summary>
    public Trace RunOrdinary(IMethodSymbol method) => Run(method, Left, Right);

    /// <summary>The run on two objects whose run-time types differ, though both are of the type.</summary>
    public Trace RunOnRelatives(IMethodSymbol method) =>
        new Interpreter(methods, bodies, Facts) { RunTimeTypesDiffer = true }.Run(method, Left, Right);

    /// <exception cref="TooComplexException">The method cannot be read.</exception>
    public Trace Run(IMethodSymbol method, Value first, Value second) =>
        new Interpreter(methods, bodies, Facts).Run(method, first, second);
}
