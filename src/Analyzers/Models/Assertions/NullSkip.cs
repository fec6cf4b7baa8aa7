using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Assertions;

/// <summary>A chain of checks that stands after <c>?.</c>, and so is left out for a null.</summary>
/// <param name="Accesses">Each <c>?.</c> on the way to the checks, from left to right.</param>
/// <param name="Check">The first check of the chain.</param>
internal sealed record NullSkip(ImmutableArray<IConditionalAccessOperation> Accesses, IInvocationOperation Check)
{
    public static NullSkip? Of(DroppedCall dropped)
    {
        if (!dropped.IsConditional)
            return null;

        var accesses = ImmutableArray.CreateBuilder<IConditionalAccessOperation>();
        for (var value = dropped.Value; value is IConditionalAccessOperation access; value = access.WhenNotNull)
            accesses.Add(access);

        // What an earlier check of the chain hands on has been checked.
        if (accesses.Any(access => AssertionLibrary.Of(Chain.SymbolOf(access.Operation)) is not null))
            return null;

        var check = LinksOf(dropped.Call).OfType<IInvocationOperation>().LastOrDefault(IsCheck);
        return check is null ? null : new NullSkip(accesses.ToImmutable(), check);
    }

    /// <summary>Whether the check holds of an empty text or list, and so in spirit of a null.</summary>
    public bool ExpectsNothing
    {
        get
        {
            // As in 'reply.Error?.IsFatal.Should().BeFalse()', where to have no error is better still.
            if (ExpectsDefault && IsPart(Accesses.Last()))
                return true;

            var name = Check.TargetMethod.Name;
            if (AbsenceNames.AcceptsNothing(name) || AbsenceNames.HoldsOfEveryItem(name))
                return true;

            var expected = Expected;
            var allowsExpected = expected is not null && !AbsenceNames.ExcludesItsOperand(name);
            if (allowsExpected && IsNothing(expected!))
                return true;

            var links = LinksOf(Check).ToList();
            if (
                links.Exists(link => Chain.NameOf(link) is "Count" or "Length")
                || Words.Of(name).HasAny("count", "length")
            )
                return AbsenceNames.SetsUpperLimit(name) || (allowsExpected && expected!.ConstantValue.Value is 0);

            var question = links.OfType<IInvocationOperation>().FirstOrDefault(GivesBool);
            var isTrueOfNothing = question?.TargetMethod.Name is "All" or "TrueForAll";
            return question is not null && ExpectsFalse != isTrueOfNothing;
        }
    }

    /// <summary>Whether its only <c>?.</c> follows what a call gave, and not a part that may be there or not.</summary>
    public bool IsOfResult => Accesses is [var only] && IsResult(only.Operation);

    /// <summary>Whether it expects false, zero or another value that stands for none.</summary>
    public bool ExpectsDefault =>
        ExpectsFalse
        || (Expected is { } value && !AbsenceNames.ExcludesItsOperand(Check.TargetMethod.Name) && IsDefault(value));

    private IOperation? Expected => Check.ValueAt(Check.Instance is null ? 1 : 0)?.AsWritten().Origin();

    private bool ExpectsFalse =>
        AssertionReader.Read(Check)
            is { Kind: AssertionKind.True, Negated: true }
                or { Kind: AssertionKind.Equal, Negated: false, Expected.ConstantValue.Value: false };

    private static bool IsPart(IConditionalAccessOperation access) =>
        access.Operation.Origin() is IMemberReferenceOperation { Instance: not (null or IInstanceReferenceOperation) }
        || access.Operation.Origin().DescendantsAndSelf().Any(part => part is IConditionalAccessOperation);

    private static bool IsResult(IOperation value) =>
        value.Origin() switch
        {
            IConversionOperation cast => IsResult(cast.Operand),
            IAwaitOperation awaited => IsResult(awaited.Operation),
            IInvocationOperation call => Chain.Previous(call) is not { } source
                || IsSubject(source)
                || IsResult(source),
            _ => false,
        };

    // Not so 'reply.Errors' in 'reply.Errors.FirstOrDefault()'.
    private static bool IsSubject(IOperation source) =>
        source.Origin().AsWritten()
            is IObjectCreationOperation
                or IInstanceReferenceOperation
                or IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation };

    private static bool IsDefault(IOperation value) =>
        value switch
        {
            IDefaultValueOperation
            or IFieldReferenceOperation { Field.Name: "Zero" or "None" or "Empty" or "MinValue" } => true,
            IObjectCreationOperation { Arguments: [], Initializer: null, Type.IsValueType: true } => true,
            { ConstantValue.Value: IConvertible number and not (string or char) } => number.ToDouble(null) == 0,
            _ => false,
        };

    private static bool IsNothing(IOperation value) =>
        value is { ConstantValue: { HasValue: true, Value: null or "" } }
        || SureValue.IsEmptyText(value)
        || Sequences.MakesEmpty(value);

    private static bool GivesBool(IInvocationOperation call) => call.Type?.SpecialType == SpecialType.System_Boolean;

    // A check follows a library's subject method, or extends the subject itself where the library has no such method.
    private static bool IsCheck(IInvocationOperation call)
    {
        if (AssertionLibrary.Of(call.TargetMethod) is { SubjectMethod: null })
            return call.TargetMethod.IsExtensionMethod;

        var previous = Chain.SymbolOf(Chain.Previous(call));
        return AssertionLibrary.Of(previous) is { } library && previous!.Name == library.SubjectMethod;
    }

    /// <summary>The links from this one back to the last <c>?.</c>.</summary>
    private static IEnumerable<IOperation> LinksOf(IOperation last)
    {
        for (var link = last; link is not null; link = Chain.Previous(link))
            yield return link;
    }
}
