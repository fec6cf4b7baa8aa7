using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Filling = AssertLint.CodeFixes.Expectations.Native.NativeDraft.Filling;

namespace AssertLint.CodeFixes.Expectations.Native;

/// <summary>
/// Asks the compiler what a draft would mean in its place. This version of the library may lack a method, an
/// extension method of the user's may take the call, and an overload may box or convert a value.
/// </summary>
internal static class NativeBinding
{
    private const string Await = "await ";

    public static bool MeansTheCheck(NativeDraft draft, SourceFile file)
    {
        // A trial adds no using, so it names types in full. Alone, a statement is not known to be in async code.
        var bare = draft.Template.StartsWith(Await, StringComparison.Ordinal)
            ? draft with
            {
                Template = draft.Template.Substring(Await.Length),
            }
            : draft;
        var (code, fillings) = bare.Write(Plan.Scratch(file), type => "global::" + type);
        var statement = SyntaxFactory.ParseStatement(code + ";", options: file.Model.SyntaxTree.Options);
        var place = draft.Wanted.Whole.Syntax.SpanStart;
        if (!KeepsOrder(fillings) || !file.Model.TryGetSpeculativeSemanticModel(place, statement, out var model))
            return false;

        var library = draft.Wanted.Library;
        var newCalls = statement
            .DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Where(call => !fillings.Exists(filling => filling.Span.Contains(call.Span)));
        var values = fillings.Where(filling => filling.Value != draft.Wanted.Message);
        return !statement.ContainsDiagnostics
            && !GivesLambdaAResult(draft.Wanted, statement, model!)
            && newCalls.All(call => IsMeant(model!.GetSymbolInfo(call).Symbol, library))
            && values.All(filling => KeepsValue(ExpressionAt(filling), model!, draft));

        ExpressionSyntax ExpressionAt(Filling filling) =>
            statement.DescendantNodes().OfType<ExpressionSyntax>().First(node => filling.Span.Contains(node.Span));
    }

    /// <summary>Whether any two values that change places leave each other as they are.</summary>
    private static bool KeepsOrder(List<Filling> fillings)
    {
        var values = fillings.ConvertAll(filling => filling.Value);
        var swapped = values.SelectMany(
            (first, index) => values.Skip(index + 1).Where(later => later.Syntax.SpanStart < first.Syntax.SpanStart),
            (first, later) => (First: first, Later: later)
        );
        return swapped.All(pair => pair.First.IsUntouchedBy(pair.Later) || pair.Later.IsUntouchedBy(pair.First));
    }

    // As Assert.Single does. The lambda may then fit another overload, which awaits a task that it gives.
    private static bool GivesLambdaAResult(Assertion replaced, StatementSyntax statement, SemanticModel model) =>
        replaced is { Whole.Syntax.Parent: LambdaExpressionSyntax, Call.TargetMethod.ReturnsVoid: true }
        && statement is ExpressionStatementSyntax { Expression: var call }
        && model.GetTypeInfo(call).Type?.SpecialType != SpecialType.System_Void;

    private static bool IsMeant(ISymbol? method, AssertionLibrary library)
    {
        if (method is null || method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "ObsoleteAttribute"))
            return false;

        return library.Declares(method) || method.Name == nameof(TimeSpan.FromSeconds);
    }

    private static bool KeepsValue(ExpressionSyntax value, SemanticModel model, NativeDraft draft)
    {
        var type = draft.ValueType;
        var seen = model.GetTypeInfo(value);
        var conversion = model.GetConversion(value);
        if (conversion.IsUserDefined)
            return draft.Wanted.Library.Declares(conversion.MethodSymbol);

        // A number or a char arrives in the type of actual, or is boxed as that type.
        var isPrimitive = seen.Type?.WithoutNullable() is { IsValueType: true } own && own.IsPrimitive();
        return !isPrimitive || NativeValues.IsSameType(type, conversion.IsBoxing ? seen.Type : seen.ConvertedType);
    }
}
