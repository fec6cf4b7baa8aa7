using AssertLint.Analyzers.Libraries;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.MoveToTests.Rewriting;

/// <summary>Hands rules to the library's own assertion, which goes on deciding about order, sets and nulls.</summary>
internal static class ComparerArgument
{
    public static void Add(EqualsAssertion assertion, string? rulesName, Editor editor)
    {
        var outer = assertion.Outer;
        var names = editor.NamesAt(outer.Call.Syntax);
        var type = ItemTypeOf(assertion);
        var comparer = PreparedRules.Comparer(type, rulesName, names);
        var qualified = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        var standIn = $"default(global::System.Collections.Generic.IEqualityComparer<{qualified}>)";
        editor.UsesRuntime = true;
        if (outer.Library.SpellComparer(outer, comparer) is not { } change || !Binds(outer, standIn, editor.Model))
            editor.Decline("the assertion takes no comparer");
        else
            editor.Replace(change.Span, change.NewText!);
    }

    // The comparer must take a null if either side may hold one.
    private static ITypeSymbol ItemTypeOf(EqualsAssertion assertion)
    {
        var type = assertion.Compared!.Declared;
        var ofActual = ComparedType.Layers(assertion.Actual.Type, EqualitySemantics.CollectionsByItems).LastOrDefault();
        var mayBeNull = ofActual?.NullableAnnotation == NullableAnnotation.Annotated || !assertion.IsInOrder;
        return mayBeNull && type.IsReferenceType ? type.WithNullableAnnotation(NullableAnnotation.Annotated) : type;
    }

    /// <summary>Whether this version of the library has an overload that takes the comparer as a comparer.</summary>
    private static bool Binds(Assertion assertion, string comparer, SemanticModel model)
    {
        var call = assertion.Call.Syntax;
        var change = assertion.Library.SpellComparer(assertion, comparer)!.Value;
        var offset = change.Span.Start - call.SpanStart;
        var changed = SyntaxFactory.ParseExpression(call.ToString().Insert(offset, change.NewText!));
        var taker = changed
            .FindNode(new TextSpan(offset, change.NewText!.Length), getInnermostNodeForTie: true)
            .FirstAncestorOrSelf<InvocationExpressionSyntax>();
        if (taker is null)
            return false;

        var bound = model.GetSpeculativeSymbolInfo(call.SpanStart, taker, SpeculativeBindingOption.BindAsExpression);
        return bound.Symbol is IMethodSymbol method
            && method.Parameters.Any(parameter => parameter.Type.Name == "IEqualityComparer");
    }
}
