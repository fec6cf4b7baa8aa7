using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AssertLint.Analyzers.Models.Equality.Reading;

/// <summary>What a type's own source tends to do with a member. It is evidence for a report, and no proof.</summary>
internal sealed class MemberHabits
{
    private readonly ISymbol member;
    private readonly string storage;
    private readonly List<SyntaxNode> code;

    public MemberHabits(ISymbol member, Bodies bodies)
    {
        this.member = member;
        var isInSight = member.IsIn(bodies.Compilation);
        storage = isInSight ? bodies.State.StorageNameOf(member) : member.Name;
        var parts = isInSight ? member.ContainingType.DeclaringSyntaxReferences : ImmutableArray<SyntaxReference>.Empty;
        code = [.. parts.SelectMany(part => part.GetSyntax(bodies.Cancellation).DescendantNodes())];
        Values = isInSight ? [.. new[] { member.Name, storage }.Distinct().SelectMany(ValuesGivenTo)] : [];
    }

    /// <summary>Its initial value, and all that is assigned to it.</summary>
    public List<ExpressionSyntax> Values { get; }

    /// <summary>Whether every new object has a value there, and none of the type's own code may take it away.</summary>
    public bool StartsSet
    {
        get
        {
            if (member.ContainingType.IsValueType || Values.Count == 0 || Values.Exists(SignsOfNull.AreIn))
                return false;

            var constructors = code.OfType<ConstructorDeclarationSyntax>().Where(IsFirstToRun).ToList();
            var isSetByEach = constructors.Count > 0 && constructors.TrueForAll(one => Values.Exists(one.Contains));
            return isSetByEach || Values.Exists(value => value.Parent is EqualsValueClauseSyntax);
        }
    }

    /// <summary>Whether it is given an argument of a constructor as it is, and no copy.</summary>
    public bool KeepsArgument => Values.Exists(value => LocalMentions.IsParameter(WithoutGuard(value)));

    /// <summary>Whether the type assigns to single items of it.</summary>
    public bool SetsItems =>
        code.OfType<AssignmentExpressionSyntax>()
            .Any(assignment => assignment.Left is ElementAccessExpressionSyntax item && Names(item.Expression));

    /// <summary>Whether a method other than a constructor adds to it.</summary>
    public bool AddsItems =>
        code.OfType<MemberAccessExpressionSyntax>()
            .Where(call => call.Name.Identifier.ValueText is "Add" or "AddRange" or "Insert" or "Push" or "Enqueue")
            .Any(call => Names(call.Expression) && call.FirstAncestorOrSelf<MethodDeclarationSyntax>() is not null);

    private static SyntaxNode WithoutGuard(ExpressionSyntax value) =>
        value is BinaryExpressionSyntax { Right: ThrowExpressionSyntax } orThrow ? orThrow.Left : value.Bare();

    private bool IsFirstToRun(ConstructorDeclarationSyntax constructor) =>
        constructor.Identifier.ValueText == member.ContainingType.Name
        && !constructor.Modifiers.Any(SyntaxKind.StaticKeyword)
        && !constructor.Initializer.IsKind(SyntaxKind.ThisConstructorInitializer);

    private IEnumerable<ExpressionSyntax> ValuesGivenTo(string name)
    {
        var type = member.ContainingType;
        var initial = type.GetMembers(name).Select(Writes.InitialValueOf).OfType<ExpressionSyntax>();
        return initial.Concat(Writes.AssignmentsTo(name, type).Select(assignment => assignment.Right));
    }

    private bool Names(ExpressionSyntax target) =>
        target.Bare() is IdentifierNameSyntax { Identifier.ValueText: var name }
        && (name == storage || name == member.Name);
}
