using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Dependence;

/// <summary>What a test's attributes say about whether its body is all there is to it.</summary>
internal static class TestAttributes
{
    /// <summary>Whether the test is switched off, or something besides its body may fail it.</summary>
    public static bool MayDecide(IMethodSymbol test)
    {
        var own = AttributesOf(test).ToList();
        var framework = own.Select(attribute => attribute.AttributeClass)
            .FirstOrDefault(type => type is not null && AssertionLibrary.IsTestAttribute(type));
        return TestMethods.ExpectsException(test)
            || own.Concat(test.ContainingType.GetAttributes())
                .Any(attribute => Decides(attribute, framework?.RootNamespace()));
    }

    /// <summary>Whether it has a place in an order of tests, and so may go on where another has ended.</summary>
    public static bool IsOrdered(IMethodSymbol test) =>
        test.GetAttributes()
            .Any(attribute => attribute.AttributeClass?.Name is "OrderAttribute" or "DependsOnAttribute");

    /// <summary>Whether each row of its data is written out in literals, and so pins nothing of other code.</summary>
    public static bool GiveOnlyLiterals(IMethodSymbol test, MethodDeclarationSyntax declaration)
    {
        var attributes = declaration
            .DescendantNodes(node => node is not (BlockSyntax or ArrowExpressionClauseSyntax))
            .OfType<AttributeSyntax>();
        var names = attributes
            .SelectMany(attribute => attribute.ArgumentList?.Arguments ?? default)
            .SelectMany(argument => argument.Expression.DescendantNodesAndSelf());
        var takesEnum = test.Parameters.Any(parameter => parameter.Type.WithoutNullable().TypeKind == TypeKind.Enum);
        var givers = test.GetAttributes().Concat(test.Parameters.SelectMany(parameter => parameter.GetAttributes()));
        return test.Parameters.All(parameter => (parameter.Type.ItemType() ?? parameter.Type).IsPlainValue())
            && givers.All(attribute => attribute.AttributeClass?.Name is { } name && !NamesSource(name))
            && (takesEnum || !names.Any(node => node is IdentifierNameSyntax));
    }

    private static IEnumerable<AttributeData> AttributesOf(IMethodSymbol test) =>
        test.OverriddenMethod is { } inherited
            ? test.GetAttributes().Concat(AttributesOf(inherited))
            : test.GetAttributes();

    private static bool NamesSource(string attribute) =>
        attribute.Contains("Source")
        || (
            attribute.Contains("Data")
            && attribute is not ("InlineDataAttribute" or "DataRowAttribute" or "DataTestMethodAttribute")
        );

    private static bool Decides(AttributeData attribute, string? framework)
    {
        if (attribute.AttributeClass is not { TypeKind: TypeKind.Class } type)
            return true;

        var names = attribute.NamedArguments.Select(argument => argument.Key).Append(type.Name);
        var isPassive =
            type.RootNamespace() == framework
            || type.IsPlatformType()
            || type.Lineage().Any(ancestor => ancestor.Name == "DataAttribute");
        return !isPassive
            || names.Any(name => Words.Of(name).HasAny("skip", "ignore", "explicit", "timeout", "time", "cancel"));
    }
}
