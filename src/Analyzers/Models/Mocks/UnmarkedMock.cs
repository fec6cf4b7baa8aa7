using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Assertions;
using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Semantics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Mocks;

/// <summary>A mock that is asked to verify its marked setups, and has none.</summary>
/// <param name="Names">The library's names for marking and verifying.</param>
/// <param name="Variable">The local or field that holds the mock.</param>
/// <param name="Setups">Its setups, in the code that runs with the verification.</param>
internal sealed record UnmarkedMock(MarkedVerification Names, ISymbol Variable, ImmutableArray<IOperation> Setups)
{
    /// <summary>Null also where the mock escapes to code that may mark a setup.</summary>
    public static UnmarkedMock? Of(DroppedCall verification)
    {
        if (verification.Library is not MockLibrary library)
            return null;

        if (library.AsMarkedVerification(verification.Method) is not { } names)
            return null;

        if (VariableOf(verification.Call.Instance) is not { } variable || CodeRunWith(verification) is not { } code)
            return null;

        // The mark counts on any mock, since one that is returned by this one is verified with it.
        var tokens = code.SelectMany(member => member.DescendantTokens()).ToList();
        if (tokens.Exists(token => token.ValueText == names.Mark))
            return null;

        var model = verification.Call.SemanticModel!;
        var mentions = tokens.Where(token => token.ValueText == variable.Name).Select(token => token.Parent!).ToList();
        var uses = mentions.Select(mention => UseAt(mention, model)).Where(IsOfVariable).OfType<IOperation>().ToList();
        var values = uses.Select(ValueGivenTo).Append(InitializerOf(variable)).OfType<ExpressionSyntax>().ToList();
        var isMadeHere = values.Count > 0 && values.TrueForAll(value => IsNewOrNull(value, model, library));
        if (!isMadeHere || !uses.TrueForAll(use => ValueGivenTo(use) is not null || StaysInLibrary(use, library)))
            return null;

        var setups = uses.Where(use =>
            Chain.SymbolOf(Chain.Next(use)) is IMethodSymbol call && library.Overrides(call)
        );
        return new UnmarkedMock(names, variable, setups.ToImmutableArray());

        bool IsOfVariable(IOperation? use) => SymbolEqualityComparer.Default.Equals(VariableOf(use), variable);
    }

    private static ISymbol? VariableOf(IOperation? use) =>
        use switch
        {
            ILocalReferenceOperation local => local.Local,
            IFieldReferenceOperation { Field.DeclaredAccessibility: Accessibility.Private } own => own.Field,
            _ => null,
        };

    /// <summary>The members of the class, less the other tests. Null if some of the class is out of sight.</summary>
    private static List<MemberDeclarationSyntax>? CodeRunWith(DroppedCall verification)
    {
        var model = verification.Call.SemanticModel!;
        var own = verification.Member;
        if (own.Parent is not TypeDeclarationSyntax type)
            return null;

        if (model.GetDeclaredSymbol(type) is not { DeclaringSyntaxReferences.Length: 1 })
            return null;

        // A method that is no test, such as one that tears down, runs with each test.
        var isInTest = IsTest(own);
        return [.. type.Members.Where(member => member == own || !isInTest || !IsTest(member))];

        bool IsTest(SyntaxNode member) => model.GetDeclaredSymbol(member) is { } symbol && TestMethods.IsTest(symbol);
    }

    private static IOperation? UseAt(SyntaxNode name, SemanticModel model)
    {
        if (name is not IdentifierNameSyntax)
            return null;

        var isAfterDot = name.Parent is MemberAccessExpressionSyntax access && access.Name == name;
        return model.GetOperation(isAfterDot ? name.Parent! : name);
    }

    private static SyntaxNode? ValueGivenTo(IOperation use) =>
        use.Parent is ISimpleAssignmentOperation assignment && assignment.Target == use
            ? assignment.Value.Syntax
            : null;

    private static ExpressionSyntax? InitializerOf(ISymbol variable) =>
        variable.DeclaringSyntaxReferences is [var only] && only.GetSyntax() is VariableDeclaratorSyntax declarator
            ? declarator.Initializer?.Value
            : null;

    // The constructor of a subclass may set the mock up.
    private static bool IsNewOrNull(ExpressionSyntax value, SemanticModel model, MockLibrary library) =>
        value.Bare() is LiteralExpressionSyntax
        || (value is BaseObjectCreationExpressionSyntax && library.Declares(model.GetSymbolInfo(value).Symbol));

    /// <summary>Whether the use reads a property of the mock, or is a whole statement in the library's words.</summary>
    private static bool StaysInLibrary(IOperation use, MockLibrary library)
    {
        if (Chain.Next(use) is IPropertyReferenceOperation property)
            return library.Declares(property.Property);

        var last = use;
        while (Chain.Next(last) is { } next && library.Declares(Chain.SymbolOf(next)))
            last = next;

        return last.Parent is IExpressionStatementOperation;
    }
}
