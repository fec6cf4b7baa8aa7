using System.Runtime.CompilerServices;
using AssertLint.Analyzers.Models.Equality.Reading;
using AssertLint.Analyzers.Models.Equality.Reading.Interpreting;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Equality;

/// <summary>
/// What a caller needs to know of an <c>Equals(object)</c> of its own project. Of another project's Equals nothing is
/// known, even where its source is loaded.
/// </summary>
internal static class EqualsBehavior
{
    private static readonly Answers OutOfSight = new(TakesOnlyItsOwnType: false, ComparesState: false);

    // Identity takes a line to write, so a body that is too much for the interpreter does more than that.
    private static readonly Answers NotUnderstood = new(TakesOnlyItsOwnType: false, ComparesState: true);

    // Every comparison of a type asks again, and a source symbol lives as long as its compilation.
    private static readonly ConditionalWeakTable<IMethodSymbol, Answers> Known = new();

    /// <summary>Whether the method tests its argument for the declaring type, and refuses any other.</summary>
    public static bool TakesOnlyItsOwnType(IMethodSymbol equals, Compilation compilation) =>
        AnswersFor(equals, compilation).TakesOnlyItsOwnType;

    /// <summary>Whether the method is known to go by state, so that it can be true of two different objects.</summary>
    public static bool ComparesState(IMethodSymbol equals, Compilation compilation) =>
        AnswersFor(equals, compilation).ComparesState;

    private static Answers AnswersFor(IMethodSymbol equals, Compilation compilation) =>
        equals.IsIn(compilation)
            ? Known.GetValue(equals.OriginalDefinition, definition => Read(definition, compilation))
            : OutOfSight;

    private static Answers Read(IMethodSymbol equals, Compilation compilation)
    {
        if (EqualityMethods.Of(equals.ContainingType) is not { ObjectEquals: not null } methods)
            return OutOfSight;

        var trials = new Trials(methods, new Bodies(compilation, CancellationToken.None));
        try
        {
            var onStranger = trials.Run(equals, trials.Left, new Stranger(MayBeRelative: true));
            var onAnother = trials.RunOrdinary(equals);
            return new Answers(RefusesByOwnType(onStranger, methods.Subject), CanAccept(onAnother, trials.Facts));
        }
        catch (TooComplexException)
        {
            return NotUnderstood;
        }
    }

    private static bool RefusesByOwnType(Trace onStranger, INamedTypeSymbol own) =>
        onStranger.Verdict == Formulas.False
        && onStranger.TypesAskedOfStranger.Exists(type => type.WithoutNullable().DerivesFrom(own));

    private static bool CanAccept(Trace onAnother, Facts facts)
    {
        if (Formulas.IsConstant(onAnother.Verdict))
            return onAnother.Verdict == Formulas.True;

        // The Equals of a base class in another project may well go by identity.
        var deciding = facts.Formulas.Support(onAnother.Verdict);
        return !deciding.All(variable => IsCallOfBase(facts.BlockOf(variable).Guess?.Syntax));
    }

    private static bool IsCallOfBase(SyntaxNode? code) =>
        code
            is InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Expression: BaseExpressionSyntax }
            };

    private sealed record Answers(bool TakesOnlyItsOwnType, bool ComparesState);
}
