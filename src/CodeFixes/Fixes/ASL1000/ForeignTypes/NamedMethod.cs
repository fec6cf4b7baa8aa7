using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.CodeFixes.Fixes.ASL1000.ForeignTypes;

/// <summary>A method that gives, for an object of a foreign type, just the answer that Equals has given.</summary>
/// <param name="Original">The Equals.</param>
/// <param name="Pattern">Its test for the foreign type.</param>
/// <param name="Case">The code that moves.</param>
/// <param name="Owner">The type that declares the Equals.</param>
/// <param name="Foreign">The type that it accepts.</param>
internal sealed record NamedMethod(
    MethodDeclarationSyntax Original,
    DeclarationPatternSyntax Pattern,
    ForeignCase Case,
    INamedTypeSymbol Owner,
    ITypeSymbol Foreign
)
{
    public const string Name = "Matches";

    /// <summary>Null unless the case can be taken out as it is written.</summary>
    public static NamedMethod? Of(Finding finding, SourceFile file)
    {
        if (
            file.NodeAt(finding.Span)
            is not DeclarationPatternSyntax { Designation: SingleVariableDesignationSyntax } pattern
        )
            return null;
        if (
            pattern.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not { ParameterList.Parameters.Count: 1 } original
        )
            return null;
        if (ForeignCase.Of(pattern, file.Layout) is not { } found)
            return null;

        var owner = file.Model.GetDeclaredSymbol(original)!.ContainingType;
        var method = new NamedMethod(original, pattern, found, owner, file.Model.GetTypeInfo(pattern.Type).Type!);
        var standsAlone = method.ReadsOnlyItsParameter(file.Model) && method.GivesTheVerdict();
        return standsAlone && method.HasFreeName(file.Model) && method.LeavesEqualsSound(file) ? method : null;
    }

    public void WriteTo(Editor editor)
    {
        // Equals took a null, which its pattern did not let through.
        var variable = Pattern.Designation;
        var isAnnotated =
            !Foreign.IsValueType && editor.Model.GetNullableContext(Original.Span.End).AnnotationsEnabled();
        var parameter = $"{Pattern.Type}{(isAnnotated ? "?" : "")} {variable}";
        var body = Foreign.IsValueType ? $"{Case.Result}" : $"{NotNull(variable)} && {NewCode.Conjunct(Case.Result)}";
        editor.Replace(Case.Span, "");
        editor.InsertAfter(Original, [$"public bool {Name}({parameter}) => {body};"]);
    }

    private string NotNull(VariableDesignationSyntax variable)
    {
        var hasOwnOperator =
            !Foreign.IsPlatformType() && Foreign.HasOperator(WellKnownMemberNames.InequalityOperatorName);
        return hasOwnOperator ? $"{variable} is object" : $"{variable} != null";
    }

    private bool ReadsOnlyItsParameter(SemanticModel model)
    {
        var inputs = model.AnalyzeDataFlow(Case.Result)!.DataFlowsIn;
        return inputs.All(input =>
            input.Name == Pattern.Designation.ToString() || input is IParameterSymbol { IsThis: true }
        );
    }

    /// <summary>Whether Equals returns the case's result, and asks for nothing after it.</summary>
    private bool GivesTheVerdict()
    {
        var conjunctions = Pattern.Ancestors().Where(outer => outer.IsKind(SyntaxKind.LogicalAndExpression));
        return GuardPlace.IsResult(Case.Result)
            && !GuardPlace.IsInNestedFunction(Case.Result)
            && conjunctions.Cast<BinaryExpressionSyntax>().All(both => both.Right.Contains(Case.Result));
    }

    private bool HasFreeName(SemanticModel model) =>
        model
            .LookupSymbols(Pattern.SpanStart, name: Name)
            .All(namesake =>
                namesake is IMethodSymbol { Parameters: [var taken] }
                && !SymbolEqualityComparer.Default.Equals(taken.Type, Foreign)
            );

    private bool LeavesEqualsSound(SourceFile file)
    {
        // The foreign object goes on to the code below its case, which must not throw on it.
        var equality = EqualityModel.Of(Owner, file.Model, file.Sources.CancellationToken);
        if (equality is null || equality.Defects.Any(defect => defect.Kind == DefectKind.ThrowsOnOtherType))
            return false;

        if (!equality.Defects.Any(defect => defect.Source == Pattern && defect.GoesByTypeAlone))
            return false;

        // A call that reaches an override today would not reach it through the new method.
        return !LocalSubtypes.Of(Owner, file).Any(subtype => !subtype.GetMembers(nameof(Equals)).IsEmpty);
    }
}
