using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL5000;

/// <summary>Turns <c>new Order { Id = 7 }</c> into <c>order => order != null &amp;&amp; order.Id == 7</c>.</summary>
internal static class MemberPredicate
{
    // A longer predicate reads worse than a matcher, and its failure does not say which member differs.
    private const int MostMembers = 4;

    /// <summary>Null unless the argument sets a few plain members, to values that can be read later as well.</summary>
    public static string? Of(MockArgument mock, Editor editor)
    {
        if (
            mock.Argument.Value.AsWritten() is not IObjectCreationOperation { Arguments: [], Initializer: { } } creation
        )
            return null;

        var parts = creation.Initializer.Initializers;
        var members = parts.OfType<ISimpleAssignmentOperation>().Where(part => CanBeCompared(part, mock.Call)).ToList();
        if (members.Count != parts.Length || members.Count is 0 or > MostMembers || creation.Type!.IsValueType)
            return null;

        var name = editor.NamesAt(creation.Syntax).Parameter("actual");
        var comparisons = members.Select(member => $"{name}.{member.Target.Syntax} == {Operand(member.Value)}");
        return $"{name} => {name} != null && {string.Join(" && ", comparisons)}";
    }

    private static bool CanBeCompared(ISimpleAssignmentOperation part, MockCall described)
    {
        var isReadable =
            part.Target
            is IFieldReferenceOperation
                or IPropertyReferenceOperation
                {
                    Arguments: [],
                    Property.GetMethod.DeclaredAccessibility: Accessibility.Public
                };
        return isReadable
            && HasOperator(part.Target.Type!.WithoutNullable())
            && part.Value.DescendantsAndSelf().All(value => CanBeReadLater(value, described));
    }

    private static bool HasOperator(ITypeSymbol type) =>
        type.IsPrimitive()
        || type.TypeKind == TypeKind.Enum
        || (type.IsPlainValue() && type.HasOperator(WellKnownMemberNames.EqualityOperatorName));

    // A setup's predicate runs at each later call, by when a variable may have changed. A check's runs at once.
    private static bool CanBeReadLater(IOperation value, MockCall described)
    {
        var runsAtOnce = described.Purpose != MockPurpose.Setup;
        return value switch
        {
            { ConstantValue.HasValue: true } => true,
            IConversionOperation conversion => conversion.OperatorMethod is null,
            ILocalReferenceOperation => runsAtOnce || value.Origin() != value,
            IParameterReferenceOperation or IInstanceReferenceOperation or IFieldReferenceOperation => runsAtOnce,
            IPropertyReferenceOperation property => runsAtOnce && property.Property.IsStored(),
            _ => false,
        };
    }

    private static string Operand(IOperation value)
    {
        var syntax = value.AsWritten().Syntax;
        return syntax is PrefixUnaryExpressionSyntax ? syntax.ToString() : NewCode.Tight(syntax);
    }
}
