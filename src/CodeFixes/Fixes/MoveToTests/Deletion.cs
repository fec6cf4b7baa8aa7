using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>
/// The code that goes when a type loses its equality: the methods, <c>IEquatable</c>, and the private members that only
/// they used.
/// </summary>
internal sealed class Deletion
{
    private readonly EqualityModel model;
    private readonly List<TypeDeclarationSyntax> parts;
    private readonly List<MemberDeclarationSyntax> members;

    public Deletion(EqualityModel model)
    {
        this.model = model;
        parts = [.. DeclarationsOf(model.Type).OfType<TypeDeclarationSyntax>()];
        members = [.. model.Methods.Declared.SelectMany(DeclarationsOf).OfType<MemberDeclarationSyntax>()];
        AddOrphanedHelpers();
    }

    public bool Covers(SyntaxNode code) =>
        members.Exists(member =>
            member.SyntaxTree.FilePath == code.SyntaxTree.FilePath && member.Span.Contains(code.Span)
        );

    /// <summary>Why the type would not compile cleanly without this code, if that is so.</summary>
    public string? Obstacle(Sources sources)
    {
        var operators = model.Type.GetMembers(WellKnownMemberNames.EqualityOperatorName).OfType<IMethodSymbol>();
        if (operators.Any(method => !model.Methods.Declares(method) && !method.IsImplicitlyDeclared))
            return "the type has a further '=='";

        if (model.Type.GetMembers().OfType<IMethodSymbol>().Any(IsFurtherEquatable))
            return "the type has a further 'IEquatable.Equals'";

        if (model.Methods.Declared.Any(method => method.OverriddenMethod?.IsAbstract == true))
            return "a base class demands it";

        if (model.Type.AllInterfaces.FirstOrDefault(DemandsEquality) is { } demanding)
            return $"'{demanding.Name}' demands it";

        if (parts.Exists(part => sources.Find(part.SyntaxTree) is null))
            return "a part of the type is generated";

        if (
            parts.Select(part => sources.Find(part.SyntaxTree)!.Exclusion).OfType<string>().FirstOrDefault() is { } left
        )
            return left;

        if (members.Exists(HoldsDirective) || parts.Exists(HasInactiveEquals))
            return "it is under '#if'";

        return null;
    }

    public void WriteTo(Plan plan, Sources sources)
    {
        foreach (var part in parts)
        {
            var file = sources.Find(part.SyntaxTree)!;
            var editor = plan.In(file);
            editor.DeleteMembers(members.Where(member => member.Parent == part));

            // A record goes on implementing the interface, with the Equals that the compiler writes.
            if (model.Type.IsRecord || part.BaseList is not { } bases)
                continue;

            var equatable = bases.Types.FirstOrDefault(entry =>
                IsOwnEquatable(file.Model.GetTypeInfo(entry.Type).Type)
            );
            if (equatable is not null)
                editor.Replace(WithSeparator(equatable, bases), "");
        }
    }

    private static IEnumerable<SyntaxNode> DeclarationsOf(ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());

    /// <summary>The declaration of a private method or static field, if it can be deleted by itself.</summary>
    private static MemberDeclarationSyntax? HelperDeclaration(ISymbol member)
    {
        var isHelper = member is IMethodSymbol { MethodKind: MethodKind.Ordinary } or IFieldSymbol { IsStatic: true };
        if (!isHelper || member.DeclaredAccessibility != Accessibility.Private)
            return null;

        // An attribute may tell a framework to call it.
        if (!member.GetAttributes().IsEmpty || member.DeclaringSyntaxReferences is not [var only])
            return null;

        var declaration = only.GetSyntax().FirstAncestorOrSelf<MemberDeclarationSyntax>();
        return declaration switch
        {
            MethodDeclarationSyntax => declaration,
            FieldDeclarationSyntax { Declaration.Variables: [var variable] } when !RunsOwnCode(variable, member) =>
                declaration,
            _ => null,
        };
    }

    /// <summary>Whether a field's initializer calls more than the platform, and so may be there for its effect.</summary>
    private static bool RunsOwnCode(VariableDeclaratorSyntax variable, ISymbol field)
    {
        var model = ((ISourceAssemblySymbol)field.ContainingAssembly).Compilation.GetSemanticModel(variable.SyntaxTree);
        return variable
            .DescendantNodes()
            .Select(code => model.GetSymbolInfo(code).Symbol)
            .Where(used => used is IMethodSymbol { IsImplicitlyDeclared: false } or IPropertySymbol)
            .Any(used => !used!.ContainingType.IsPlatformType());
    }

    private static bool HoldsDirective(MemberDeclarationSyntax member) =>
        member
            .DescendantTrivia()
            .Where(trivia => trivia.IsDirective && member.Span.Contains(trivia.Span))
            .Any(directive => !directive.IsKind(SyntaxKind.PragmaWarningDirectiveTrivia));

    private static bool HasInactiveEquals(TypeDeclarationSyntax part) =>
        part.DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
            .Any(inactive => inactive.ToString().Contains(nameof(Equals)));

    /// <summary>The entry of a base list, with the colon or comma that would be left over.</summary>
    private static TextSpan WithSeparator(BaseTypeSyntax entry, BaseListSyntax list)
    {
        if (list.Types.Count == 1)
            return TextSpan.FromBounds(list.ColonToken.GetPreviousToken().Span.End, entry.Span.End);

        var index = list.Types.IndexOf(entry);
        return index == 0
            ? TextSpan.FromBounds(entry.SpanStart, list.Types[1].SpanStart)
            : TextSpan.FromBounds(list.Types[index - 1].Span.End, entry.Span.End);
    }

    /// <summary>Takes in the helpers that only deleted code mentions. Each may orphan a further one.</summary>
    private void AddOrphanedHelpers()
    {
        var mentions = parts
            .SelectMany(part => part.DescendantNodes())
            .OfType<SimpleNameSyntax>()
            .ToLookup(name => name.Identifier.ValueText);

        while (model.Type.GetMembers().FirstOrDefault(IsOrphaned) is { } orphan)
            members.Add(HelperDeclaration(orphan)!);

        bool IsOrphaned(ISymbol member)
        {
            if (HelperDeclaration(member) is not { } helper || members.Contains(helper))
                return false;

            var uses = mentions[member.Name];
            return uses.Any(Covers) && uses.All(use => Covers(use) || helper.Contains(use));
        }
    }

    private bool IsOwnEquatable(ITypeSymbol? type) => EqualityMethods.IsEquatableOf(type, model.Type);

    private bool IsFurtherEquatable(IMethodSymbol method) =>
        !model.Methods.Declares(method)
        && method.ExplicitInterfaceImplementations.Any(required => IsOwnEquatable(required.ContainingType));

    private bool DemandsEquality(INamedTypeSymbol implemented)
    {
        // This one is deleted along with the methods.
        if (IsOwnEquatable(implemented))
            return false;

        var implementations = implemented.GetMembers().Select(model.Type.FindImplementationForInterfaceMember);
        return implemented.AllInterfaces.Any(IsOwnEquatable)
            || implementations.OfType<IMethodSymbol>().Any(model.Methods.Declares);
    }
}
