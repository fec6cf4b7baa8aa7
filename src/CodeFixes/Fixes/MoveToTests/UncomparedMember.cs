using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Expectations;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Fixes.MoveToTests;

/// <summary>A member that tests set and its type's Equals passes over. The tests only seem to check it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Places">How often tests set it.</param>
internal sealed record UncomparedMember(string Name, int Places)
{
    /// <summary>Names those of one type. Null if there are none.</summary>
    public static string? Sentence(string type, List<UncomparedMember> members)
    {
        if (members is not [.., var last])
            return null;

        var others = members.GetRange(0, members.Count - 1);
        var names =
            others.Count == 0 ? last.Name : $"{string.Join(", ", others.Select(one => one.Name))} and {last.Name}";
        var count = members.Sum(member => member.Places);
        var places = count == 1 ? "1 place" : $"{count} places";
        var pronoun = others.Count == 0 ? "it" : "them";
        return $"Never compared: tests set {type}.{names} in {places}, and Equals ignored {pronoun}.";
    }

    /// <summary>Those of some equalities, by the key of their type.</summary>
    public static async Task<ILookup<string, UncomparedMember>> FindAsync(
        IEnumerable<EqualityModel> models,
        Sources sources
    )
    {
        var unread = models
            .SelectMany(
                model => model.Unread.Where(Dtos.IsWorthComparing),
                (model, member) => (model.Type, member.Name)
            )
            .ToLookup(member => member.Name, member => member.Type);
        var settings = new List<(INamedTypeSymbol Type, string Member)>();
        foreach (var document in unread.Count == 0 ? [] : await TestFilesAsync(sources).ConfigureAwait(false))
        {
            var file = await sources.OpenAsync(document).ConfigureAwait(false);
            settings.AddRange(
                from assignment in file.Root.DescendantNodes().OfType<AssignmentExpressionSyntax>()
                let member = assignment.Left.GetLastToken().ValueText
                from type in unread[member]
                where OwnerOfEquals(assignment, file) is { } owner && Equalities.Key(owner) == Equalities.Key(type)
                select (type, member)
            );
        }

        return settings
            .GroupBy(setting => (Key: Equalities.Key(setting.Type), setting.Member))
            .ToLookup(alike => alike.Key.Key, alike => new UncomparedMember(alike.Key.Member, alike.Count()));
    }

    /// <summary>The type whose Equals speaks for the object that the assignment changes.</summary>
    private static INamedTypeSymbol? OwnerOfEquals(AssignmentExpressionSyntax assignment, SourceFile file) =>
        file.Model.GetOperation(assignment) switch
        {
            ISimpleAssignmentOperation { Target: IMemberReferenceOperation member } =>
                member.Instance?.Type?.EqualsOwner(),
            _ => null,
        };

    /// <summary>Each once, however many target frameworks share it.</summary>
    private static async Task<List<Document>> TestFilesAsync(Sources sources)
    {
        var files = new List<Document>();
        foreach (var project in sources.Solution.Projects.Where(project => project.Language == LanguageNames.CSharp))
        {
            var compilation = await project.GetCompilationAsync(sources.CancellationToken).ConfigureAwait(false);
            if (AssertionLibrary.IsAnyReferencedBy(compilation!))
                files.AddRange(project.Documents);
        }

        return [.. files.GroupBy(file => file.Path(), (_, linked) => linked.First())];
    }
}
