using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>A check of an automatic property that the test has just set, with no code run in between.</summary>
/// <param name="Check">The check.</param>
/// <param name="Given">What the property was set to.</param>
internal sealed record ReadBack(Assertion Check, IOperation Given)
{
    /// <summary>Whether it expects the very value that was given, wherever that came from.</summary>
    public bool ExpectsWhatWasGiven =>
        Check switch
        {
            { Kind: AssertionKind.Null, Negated: true } => Given.CannotBeNull(),
            { Kind: AssertionKind.Null } => Given.IsNullConstant(),
            { Kind: AssertionKind.True } => Given.ConstantValue.Value is bool given && given != Check.Negated,
            { Compares: true, Negated: false, Expected: ITypeOfOperation named } => named.Syntax.IsEquivalentTo(
                Given.Syntax,
                topLevel: false
            ),
            { Compares: true, Negated: false, Expected: { } expected } => expected.AsWritten().IsSameValueAs(Given),
            _ => false,
        };

    /// <summary>Whether it expects another value. A record may declare a property that cleans its argument.</summary>
    public bool ExpectsChange =>
        Check switch
        {
            _ when Given.IsNullConstant() => !ExpectsWhatWasGiven,
            { Kind: AssertionKind.True } => Given.ConstantValue.HasValue && !ExpectsWhatWasGiven,
            { Kind: AssertionKind.Equal, Negated: false, Expected: { } expected } => DiffersFrom(
                expected.AsWritten().Origin()
            ),
            _ => false,
        };

    /// <param name="statement">A statement of the test.</param>
    /// <param name="earlier">The statements before it, from the nearest on.</param>
    /// <param name="owners">Tells the code under test.</param>
    public static ReadBack? Of(IOperation statement, IEnumerable<IOperation> earlier, Owners owners)
    {
        if (Statements.CallOf(statement) is not { } call || CheckReader.Read(call) is not { IsChained: false } check)
            return null;
        if (OfActual(check, earlier, owners) is { } found)
            return found;

        // Many tests have the two sides the wrong way round.
        return check is { Kind: AssertionKind.Equal or AssertionKind.Same, Expected: { } other }
            ? OfActual(check with { Actual = other, Expected = check.Actual }, earlier, owners)
            : null;
    }

    private bool DiffersFrom(IOperation expected)
    {
        // A row of data may have one column for the argument, and one for what becomes of it.
        if (
            Given is IParameterReferenceOperation { Parent: IArgumentOperation }
            && expected is IParameterReferenceOperation
        )
            return !expected.IsSameValueAs(Given);

        // To store a named constant and expect its number is to pin it.
        if (Given is IFieldReferenceOperation { Field.IsConst: true } && expected is ILiteralOperation)
            return true;

        return Given.Origin().ConstantValue.Value is { } before
            && expected.ConstantValue.Value is { } after
            && before.GetType() == after.GetType()
            && !before.Equals(after);
    }

    private static ReadBack? OfActual(Assertion check, IEnumerable<IOperation> earlier, Owners owners)
    {
        if (check.Actual.AsWritten() is not IMemberReferenceOperation { Instance: { } owner } read)
            return null;
        if (!StoredMembers.IsAutomatic(read.Member) || owners.Of(read.Member) != Owner.CodeUnderTest)
            return null;
        if (owner is IObjectCreationOperation)
            return OfNew(owner, read.Member, check);

        foreach (var statement in earlier)
        {
            if (
                statement is IExpressionStatementOperation { Operation: ISimpleAssignmentOperation set }
                && set.Target.IsSameValueAs(read)
            )
                return new ReadBack(check, set.Value.AsWritten());

            if (ValueOf(owner, statement) is { } making)
                return OfNew(making, read.Member, check);

            if (statement.DescendantsAndSelf().Any(part => MayChange(part, read.Member, owners)))
                return null;
        }

        return null;
    }

    private static ReadBack? OfNew(IOperation making, ISymbol member, Assertion check) =>
        !SetsWithCode(making) && StoredMembers.GivenBy(making, member) is { } given
            ? new ReadBack(check, given.AsWritten())
            : null;

    /// <summary>What the statement puts into the variable.</summary>
    private static IOperation? ValueOf(IOperation variable, IOperation statement) =>
        statement switch
        {
            IExpressionStatementOperation { Operation: ISimpleAssignmentOperation set }
                when set.Target.IsSameValueAs(variable) => set.Value.AsWritten(),
            IVariableDeclarationGroupOperation { Declarations: [{ Declarators: [var only] }] }
                when SymbolEqualityComparer.Default.Equals(
                    only.Symbol,
                    (variable as ILocalReferenceOperation)?.Local
                ) => only.Initializer?.Value.AsWritten(),
            _ => null,
        };

    private static bool SetsWithCode(IOperation making) =>
        making is IObjectCreationOperation { Initializer: { } initializer }
        && initializer.Initializers.Any(part =>
            part is not ISimpleAssignmentOperation { Target: IMemberReferenceOperation target }
            || !StoredMembers.IsAutomatic(target.Member)
        );

    private static bool MayChange(IOperation part, ISymbol watched, Owners owners) =>
        part switch
        {
            IInvocationOperation { TargetMethod: var method } => AssertionLibrary.Of(method) is null
                && !method.ContainingType.IsPlainValue(),
            IObjectCreationOperation made => owners.Of(made.Type!) != Owner.Platform
                && !PassiveUses.OnlyTakesValues(made),

            // Another variable may hold the same object.
            IMemberReferenceOperation use when SymbolEqualityComparer.Default.Equals(use.Member, watched) =>
                use.IsTarget() && use.Instance is not IInstanceReferenceOperation,
            IMemberReferenceOperation { Member: var member } => !StoredMembers.IsAutomatic(member)
                && owners.Of(member) is Owner.CodeUnderTest or Owner.TestClass,
            IAwaitOperation or IInvalidOperation or IForEachLoopOperation or ICompoundAssignmentOperation => true,
            _ => part.Parent is IUsingOperation || part.Type?.TypeKind == TypeKind.Dynamic,
        };
}
