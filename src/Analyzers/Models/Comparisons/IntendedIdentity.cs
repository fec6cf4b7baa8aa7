using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Comparisons;

/// <summary>The signs that the author of a reference comparison wanted just that.</summary>
internal static class IntendedIdentity
{
    public static bool IsMeant(ComparedPair pair, Setting setting)
    {
        // A cast to object is the usual way to ask for a comparison of references.
        if (pair.EitherSide(operand => operand.IsCastToObject()))
            return true;

        if (pair.EitherSide(IsUnique) || pair.EitherWay(IsAliasOf) || NullBranch.Holds(pair))
            return true;

        return setting switch
        {
            Setting.Assertion => IsInTestOfIdentity(pair) || pair.EitherWay(IsHandedTo),
            Setting.Equality => IsOfParameters(pair) || IsShortcut(pair) || HashesByReference(pair.Operation.Syntax),
            _ => IsShortcut(pair) || pair.EitherSide(IsValueOfSetter) || pair.EitherWay(IsEndOfLoopOver),
        };
    }

    /// <summary>
    /// Whether it is this object, a sentinel, or one of the few instances that its class lets exist. A text or an
    /// address in a static field, such as <c>IPAddress.Loopback</c>, is a value like any other.
    /// </summary>
    private static bool IsUnique(IOperation operand) =>
        operand is IInstanceReferenceOperation
        || (IsFixedStatic(operand) && !operand.Type.IsPlatformValueClass())
        || IsNewObject(InitializerOf(operand) ?? operand.Syntax)
        || IsEnumeration(operand.Type);

    // A setter asks whether it is given the object that it has, to skip the work of a change.
    private static bool IsValueOfSetter(IOperation operand) =>
        operand
            is IParameterReferenceOperation
            {
                Parameter.ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.PropertySet }
            };

    // A loop asks whether it is at its first or last item. An equal item elsewhere is not that one.
    private static bool IsEndOfLoopOver(IOperation end, IOperation item)
    {
        if (end is not IInvocationOperation { TargetMethod.Name: "First" or "Last", Arguments: [var items] })
            return false;

        if (item is not ILocalReferenceOperation { Local.DeclaringSyntaxReferences: [var declaration] })
            return false;

        return declaration.GetSyntax() is ForEachStatementSyntax loop
            && SyntaxFactory.AreEquivalent(loop.Expression.Bare(), items.Value.Syntax.Bare());
    }

    private static bool IsFixedStatic(IOperation operand) =>
        operand switch
        {
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } } => true,
            IPropertyReferenceOperation { Property: { IsStatic: true } property } => !property.IsSettable(),
            _ => false,
        };

    private static bool IsNewObject(SyntaxNode value)
    {
        var typeName = value switch
        {
            ObjectCreationExpressionSyntax creation => creation.Type.GetLastToken(),
            ImplicitObjectCreationExpressionSyntax => DeclaredTypeAround(value)?.GetFirstToken(),
            _ => null,
        };
        return typeName?.ValueText is "object" or "Object";
    }

    private static TypeSyntax? DeclaredTypeAround(SyntaxNode value)
    {
        foreach (var ancestor in value.Ancestors())
        {
            if (ancestor is VariableDeclarationSyntax variable)
                return variable.Type;

            if (ancestor is PropertyDeclarationSyntax property)
                return property.Type;
        }

        return null;
    }

    /// <summary>Whether the class has no public constructor, and offers its instances as static members.</summary>
    private static bool IsEnumeration(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Class, SpecialType: SpecialType.None } named)
            return false;

        if (named.InstanceConstructors.Any(constructor => constructor.DeclaredAccessibility == Accessibility.Public))
            return false;

        return named.GetMembers().Any(member => OffersInstance(member, named));
    }

    private static bool OffersInstance(ISymbol member, ITypeSymbol type) =>
        member is IFieldSymbol or IPropertySymbol
        && member is { IsStatic: true, DeclaredAccessibility: Accessibility.Public }
        && SymbolEqualityComparer.Default.Equals(member.ValueType(), type);

    /// <summary>Whether the operand began as the other variable, so that the code asks if either has changed.</summary>
    private static bool IsAliasOf(IOperation operand, IOperation other) =>
        other is ILocalReferenceOperation or IParameterReferenceOperation
        && InitializerOf(operand) is { } value
        && SyntaxFactory.AreEquivalent(value.Bare(), other.Syntax.Bare());

    private static ExpressionSyntax? InitializerOf(IOperation operand)
    {
        var variable = (operand as ILocalReferenceOperation)?.Local ?? (operand as IMemberReferenceOperation)?.Member;

        // Another project's source is in sight in an editor only, and a build must get the same answer.
        return variable?.IsIn(operand.SemanticModel!.Compilation) == true ? Writes.InitialValueOf(variable) : null;
    }

    // A test that also compares the two by value is about the difference between the two comparisons.
    private static bool IsInTestOfIdentity(ComparedPair pair) =>
        ComparisonNames.SpeaksOfIdentity(pair.MethodName) || InspectedValues.Beside(pair).AreCompared(pair);

    // A test may ask whether a method gives back the very object that it was given.
    private static bool IsHandedTo(IOperation operand, IOperation other) =>
        operand is ILocalReferenceOperation or IParameterReferenceOperation
        && other is IInvocationOperation call
        && call.Arguments.Any(argument => argument.Value.AsWritten().IsSameValueAs(operand));

    // An operator or a comparer begins by asking whether it was given one object twice.
    private static bool IsOfParameters(ComparedPair pair) =>
        pair is { Left: IParameterReferenceOperation, Right: IParameterReferenceOperation };

    // An address or a tuple is read for its parts, and then compared whole.
    private static bool IsShortcut(ComparedPair pair) =>
        pair.Left.Type.IsPlatformValueClass() && pair.Right.Type.IsPlatformValueClass()
            ? InspectedValues.Beside(pair).AreCompared(pair)
            : InspectedValues.Beside(pair).AreBothRead(pair);

    private static bool HashesByReference(SyntaxNode node) =>
        node.FirstAncestorOrSelf<TypeDeclarationSyntax>() is { } type
        && type.Members.OfType<MethodDeclarationSyntax>()
            .Where(method => method.Identifier.ValueText == nameof(GetHashCode))
            .Any(hash => InspectedValues.In(hash).Calls("RuntimeHelpers"));
}
