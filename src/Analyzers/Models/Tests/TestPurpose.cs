using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Tests;

/// <summary>Tells a test of Equals or <c>==</c> from a test that only uses them.</summary>
internal static class TestPurpose
{
    /// <summary>Whether the test is there to try out Equals or <c>==</c>, and not the code that made a value.</summary>
    public static bool TestsEqualityItself(this Assertion assertion) => IsEquality(assertion.Hidden ?? assertion);

    /// <summary>The same question, of exactly this assertion's operands.</summary>
    public static bool IsEquality(Assertion assertion)
    {
        if (IsNamedForEquality(assertion))
            return true;

        // A hint counts only where the test made both values itself, so that no other code is under test.
        var isHinted =
            NamesAround(assertion).Any(TestNames.HintsAtEquality)
            || assertion.Call.Syntax.Ancestors().Any(ChecksHashCodes);
        return isHinted
            && IsMadeByTheTest(assertion.Actual)
            && assertion.Expected is { } expected
            && IsMadeByTheTest(expected);
    }

    /// <summary>Whether the name of the test, or of its class, says outright that equality is what is tested.</summary>
    public static bool IsNamedForEquality(Assertion assertion) => NamesAround(assertion).Any(TestNames.NamesEquality);

    /// <summary>Whether the name of the test speaks of comparing.</summary>
    public static bool IsHintedAtEquality(Assertion assertion) =>
        NamesAround(assertion).Take(1).Any(TestNames.HintsAtEquality);

    /// <summary>Whether the name of the test, or of its class, says that it is about how a text is written.</summary>
    public static bool IsFormatting(Assertion assertion) => NamesAround(assertion).Any(TextNames.SpeaksOfFormat);

    /// <summary>The names of the method and the types around the assertion, the innermost first.</summary>
    private static IEnumerable<string> NamesAround(Assertion assertion) =>
        assertion.Call.Syntax.Ancestors().Select(DeclaredName).OfType<string>();

    private static string? DeclaredName(SyntaxNode node) =>
        node switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            LocalFunctionStatementSyntax function => function.Identifier.ValueText,
            TypeDeclarationSyntax type => type.Identifier.ValueText,
            _ => null,
        };

    private static bool ChecksHashCodes(SyntaxNode node) =>
        node is MethodDeclarationSyntax
        && LocalMentions.MembersIn(node).Contains(WellKnownMemberNames.ObjectGetHashCode);

    private static bool IsMadeByTheTest(IOperation operand) =>
        operand.AsWritten().Origin() switch
        {
            IConversionOperation { Operand: ILocalReferenceOperation } => true,
            IConversionOperation conversion => IsMadeByTheTest(conversion.Operand),
            IInvocationOperation call => call.Instance is IInstanceReferenceOperation || IsFactory(call),
            IMemberReferenceOperation member => member.Instance is null or IInstanceReferenceOperation,
            IAwaitOperation or IBinaryOperation => false,
            IArrayElementReferenceOperation or IConditionalAccessOperation => false,
            _ => true,
        };

    private static bool IsFactory(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var makesOwnType = SymbolEqualityComparer.Default.Equals(method.ContainingType, method.ReturnType);
        var isOfTestClass = call.Syntax is InvocationExpressionSyntax { Expression: SimpleNameSyntax };
        return method.IsStatic && (makesOwnType || isOfTestClass);
    }
}
