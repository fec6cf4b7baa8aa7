using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using AssertLint.CodeFixes.Usage;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.ASL1000.ForeignTypes;

/// <summary>
/// Answers for every route to an Equals that is about to refuse a foreign type. A route is pointed to the new method,
/// or is shown to bring no such object, or else declines the plan.
/// </summary>
/// <param name="owner">The type that declares the Equals.</param>
/// <param name="foreign">The type that it has accepted so far.</param>
/// <param name="plan">Takes the edits.</param>
internal sealed class ForeignCallers(INamedTypeSymbol owner, ITypeSymbol foreign, Plan plan)
{
    public async Task RedirectAsync(EqualityUsage usage, Sources sources)
    {
        foreach (var doubt in await usage.DoubtsAboutAsync(owner).ConfigureAwait(false))
            plan.Decline($"code that is out of sight may rely on this case: {doubt.Reason}");

        foreach (var route in usage.RoutesTo(owner))
            AnswerFor(route, sources.Find(route.Use.Syntax.SyntaxTree));
    }

    /// <summary>The values that the code compares, or null if it is of a kind that is not known here.</summary>
    private static IEnumerable<IOperation>? OperandsOf(EqualityUse use, SourceFile file)
    {
        if ((use.Assertion?.Hidden ?? use.Assertion) is { Expected: { } expected } assertion)
            return [expected, assertion.Actual];

        // A collection, or a declaration, compares values of its type argument with each other.
        return file.Model.GetOperation(use.Syntax) switch
        {
            IInvocationOperation { TargetMethod.Name: nameof(Equals) } call => [.. call.ChildOperations],
            IInvocationOperation call => call.Arguments,
            IObjectCreationOperation creation => creation.Arguments,
            IPropertyReferenceOperation indexer => indexer.Arguments,
            IBinaryOperation comparison => [comparison.LeftOperand, comparison.RightOperand],
            null when use.Syntax is not ExpressionSyntax or TypeSyntax => [],
            _ => null,
        };
    }

    // Each project has symbols of its own, so types are known by their names.
    private static string NameOf(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static ITypeSymbol? TypeOf(IOperation operand)
    {
        var value = (operand as IArgumentOperation)?.Value ?? operand;
        return value.IsNullConstant() ? null : value.AsWritten().Type;
    }

    private void AnswerFor(Route route, SourceFile? file)
    {
        var use = route.Use;
        var place = $"{use.What} at {use.Where}";
        if (file is not null && CallToRedirect(use, file) is { } call)
        {
            plan.In(file).Replace(call.Expression.GetLastToken(), NamedMethod.Name);
            return;
        }

        var types = file is null ? null : OperandsOf(use, file)?.Select(TypeOf).OfType<ITypeSymbol>().ToList();
        var isOutOfSight = route.IsHidden || use.IsUnproved || use.Mock is not null;
        if (types is not null && types.Exists(IsForeign))
            plan.Decline($"{place} relies on this case");
        else if (isOutOfSight || types is null || types.Exists(MayHoldForeign))
            plan.Decline($"{place} may rely on this case");
    }

    /// <summary>The call, if it gives a value of just the foreign type to Equals on a value of the owner's.</summary>
    private InvocationExpressionSyntax? CallToRedirect(EqualityUse use, SourceFile file)
    {
        var syntax = use.Assertion?.Hidden?.Comparison?.Syntax ?? use.Syntax;
        if (file.Model.GetOperation(syntax) is not IInvocationOperation { Instance.Type: { } receiver } call)
            return null;
        if (
            call.TargetMethod
            is not { Name: nameof(Equals), Parameters: [{ Type.SpecialType: SpecialType.System_Object }] }
        )
            return null;

        var isOnOwner = receiver.Lineage().Any(ancestor => Equalities.Key(ancestor) == Equalities.Key(owner));
        var isGivenForeign = TypeOf(call.Arguments[0]) is { } given && IsForeign(given);
        var isPositional = call.Arguments[0].Syntax is not ArgumentSyntax { NameColon: not null };
        return isOnOwner && isGivenForeign && isPositional ? syntax as InvocationExpressionSyntax : null;
    }

    private bool IsForeign(ITypeSymbol type) => NameOf(type) == NameOf(foreign);

    /// <summary>Whether a value of the type, or an item of it, can be of the foreign type.</summary>
    private bool MayHoldForeign(ITypeSymbol type)
    {
        var isAncestor = foreign.Lineage().Any(ancestor => NameOf(ancestor) == NameOf(type));
        if (isAncestor || type.IsOpaque() || type.Lineage().Any(IsForeign))
            return true;

        return type switch
        {
            IArrayTypeSymbol array => MayHoldForeign(array.ElementType),
            INamedTypeSymbol generic => generic.TypeArguments.Any(MayHoldForeign),
            _ => false,
        };
    }
}
