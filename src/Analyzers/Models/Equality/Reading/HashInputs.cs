using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>Tells what goes into a hash.</summary>
internal static class HashInputs
{
    public static HashModel ModelOf(MemberMentions hashed) =>
        new(hashed.All.Select(AsHashMention).ToImmutableArray(), hashed.MayReadMore);

    /// <summary>
    /// Whether the value's own hash is taken, and not that of its items, its length or its lower case.
    /// </summary>
    public static bool IsHashedAsItIs(IOperation value)
    {
        while (value.Parent is IConversionOperation or ICoalesceOperation)
            value = value.Parent;

        // A number can be a term of the hash just as it is.
        var isNumber = value.Type?.IsNumber() == true;
        return value.Parent switch
        {
            IConditionalAccessOperation { WhenNotNull: IInvocationOperation call } => call.Instance
                is IConditionalAccessInstanceOperation
                && IsGetHashCode(call),
            IInvocationOperation call => IsGetHashCode(call),
            IArgumentOperation { Parent: IInvocationOperation call } => HashesItsArguments(call),
            IBinaryOperation arithmetic => arithmetic.Type?.IsNumber() == true,
            ITupleOperation => true,
            ISimpleAssignmentOperation assignment when assignment.Value == value => isNumber
                || assignment.Parent is IAnonymousObjectCreationOperation,
            IReturnOperation or ICompoundAssignmentOperation or IVariableInitializerOperation => isNumber,
            _ => false,
        };
    }

    /// <summary>Whether the value goes unchanged into a text whose own hash is taken, also by way of ToString.</summary>
    /// <param name="value">A mention of a member.</param>
    /// <param name="entry">The mention itself, or the call in the hash that leads to it.</param>
    public static bool IsHashedAsText(IOperation value, IOperation entry)
    {
        var text = value.Ancestors().TakeWhile(KeepsText).LastOrDefault() ?? value;
        if (entry == value)
            return IsHashedAsItIs(text);

        var method = text.Syntax.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        var isReturnedByToString = text.Parent is IReturnOperation && method?.Identifier.ValueText == nameof(ToString);
        return isReturnedByToString && Chain.NameOf(entry) == nameof(ToString) && IsHashedAsItIs(entry);
    }

    /// <summary>The mentions of a member, but for those that only hold it against null.</summary>
    public static List<MemberMention> UsesOf(ISymbol member, MemberMentions hashed) =>
        hashed.All.FindAll(mention =>
            SymbolEqualityComparer.Default.Equals(mention.Member, member.OriginalDefinition)
            && !NullTest.IsOf(mention.Reference)
        );

    public static bool IsCallOfBaseHash(IOperation entry) =>
        entry is IInvocationOperation { TargetMethod.Name: nameof(GetHashCode), Instance.Syntax: BaseExpressionSyntax };

    private static HashMention AsHashMention(MemberMention mention) =>
        new(mention.Member, mention.Reference.Syntax, IsHashedAsItIs(mention.Reference), mention.IsBehindProperty)
        {
            IsTestedForNull = NullTest.IsMadeOn(mention.Reference),
            IsOnlyTestedForNull = NullTest.IsOf(mention.Reference),
        };

    private static bool KeepsText(IOperation step) =>
        step switch
        {
            IConversionOperation or IInterpolationOperation or IInterpolatedStringOperation => true,
            IBinaryOperation or ICoalesceOperation => step.Type?.SpecialType == SpecialType.System_String,
            IArgumentOperation { Parent: { } call } => KeepsText(call),
            IInvocationOperation { TargetMethod: { ContainingType.SpecialType: SpecialType.System_String } method } =>
                method.Name is "Format" or "Concat" or nameof(ToString),
            _ => false,
        };

    private static bool IsGetHashCode(IInvocationOperation call) =>
        call is { TargetMethod.Name: nameof(GetHashCode), Arguments: [] };

    private static bool HashesItsArguments(IInvocationOperation call) =>
        (call.TargetMethod.ContainingType.Name, call.TargetMethod.Name) switch
        {
            ("HashCode", "Combine") => true,

            // A second argument of Add is a comparer, which makes the hash in its own way.
            ("HashCode", _) => call.Arguments.Length == 1,
            ("EqualityComparer", nameof(GetHashCode)) or ("Tuple", "Create") => true,
            _ => false,
        };
}
