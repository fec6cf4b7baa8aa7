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

    /// <summary>The mentions of a member, but for those that only hold it against null.</summary>
    public static List<MemberMention> UsesOf(ISymbol member, MemberMentions hashed) =>
        hashed.All.FindAll(mention =>
            SymbolEqualityComparer.Default.Equals(mention.Member, member.OriginalDefinition)
            && !IsOnlyTested(mention.Reference)
        );

    public static bool IsCallOfBaseHash(IOperation entry) =>
        entry is IInvocationOperation { TargetMethod.Name: nameof(GetHashCode), Instance.Syntax: BaseExpressionSyntax };

    private static bool IsOnlyTested(IOperation mention) =>
        IsTestedForNull(mention) && mention.Parent is not (IConditionalAccessOperation or ICoalesceOperation);

    public static bool IsTestedForNull(IOperation value)
    {
        while (value.Parent is IConversionOperation)
            value = value.Parent;

        return value.Parent switch
        {
            IConditionalAccessOperation access => access.Operation == value,
            ICoalesceOperation fallback => fallback.Value == value,
            IBinaryOperation test => test.LeftOperand.IsNullConstant() || test.RightOperand.IsNullConstant(),
            IIsPatternOperation test => test.Pattern.Descendants().Any(part => part.IsNullConstant()),
            _ => false,
        };
    }

    private static HashMention AsHashMention(MemberMention mention) =>
        new(mention.Member, mention.Reference.Syntax, IsHashedAsItIs(mention.Reference), mention.IsBehindProperty)
        {
            IsTestedForNull = IsTestedForNull(mention.Reference),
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
