using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage.Flows;

namespace AssertLint.CodeFixes.Usage;

/// <summary>
/// Who can reach the equality of some types. A fix may delete or narrow an Equals only if it answers for each of its
/// routes, and there is no doubt about code that is out of sight.
/// </summary>
internal sealed class EqualityUsage
{
    private readonly Sources sources;
    private readonly Dictionary<ProjectId, ReadProject> projects;
    private readonly FlowGraph graph;
    private readonly Dictionary<ProjectId, Holder?> blindSpots = [];
    private HashSet<string>? namesInTests;

    private EqualityUsage(Sources sources, ReadProject[] read)
    {
        this.sources = sources;
        projects = read.ToDictionary(one => one.Project.Id);
        graph = new FlowGraph([.. read.SelectMany(one => one.Inactive.Variants.Prepend(one.Flows))]);
    }

    /// <summary>The types that the projects declare.</summary>
    public IEnumerable<INamedTypeSymbol> Declared => projects.Values.SelectMany(read => read.Flows.Declared);

    /// <summary>Reads every project that can get hold of a value of these source types.</summary>
    public static async Task<EqualityUsage> ReadAsync(Sources sources, IEnumerable<INamedTypeSymbol> types)
    {
        var users = types.SelectMany(type => HomesOf(type, sources.Solution)).Distinct().SelectMany(Dependents.Of);

        // A project that has never heard of a type can still be handed its values, and compare them.
        var reads = users
            .Distinct()
            .SelectMany(Dependents.WithReferences)
            .Distinct()
            .Where(project => project.Language == LanguageNames.CSharp)
            .OrderBy(project => project.Name, StringComparer.Ordinal)
            .Select(project => Task.Run(() => ReadProject.OfAsync(project, sources.CancellationToken)));
        return new EqualityUsage(sources, await Task.WhenAll(reads).ConfigureAwait(false));
    }

    /// <summary>The ways in which the type's own Equals, operators or hash can run, in the order of the code.</summary>
    public List<Route> RoutesTo(INamedTypeSymbol type) => graph.RoutesTo(type);

    /// <summary>The reasons to think that the type has users whose code could not be read.</summary>
    public async Task<List<Holder>> DoubtsAboutAsync(INamedTypeSymbol type)
    {
        var doubts = new List<Holder>();
        var homes = HomesOf(type, sources.Solution);
        if (IsPublic(type) && homes.Exists(Visibility.IsPublished))
            doubts.Add(Holder.Doubt("it is public in a published library"));

        foreach (var home in homes)
        {
            if (!blindSpots.TryGetValue(home.Id, out var blindSpot))
                blindSpot = blindSpots[home.Id] = await BlindSpotAsync(home).ConfigureAwait(false);

            if (blindSpot is not null)
                doubts.Add(blindSpot);
        }

        return doubts;
    }

    /// <summary>Whether a test project uses the type, or another that has it inside.</summary>
    public bool IsKnownToTests(INamedTypeSymbol type) => (namesInTests ??= NamesInTests()).Contains(Slot.NameOf(type));

    /// <summary>The projects that compile the type's file.</summary>
    private static List<Project> HomesOf(INamedTypeSymbol type, Solution solution)
    {
        var documents = type
            .DeclaringSyntaxReferences.Select(part => solution.GetDocument(part.SyntaxTree))
            .OfType<Document>();
        return
        [
            .. documents.SelectMany(document => document.WithLinked()).Select(document => document.Project).Distinct(),
        ];
    }

    private static bool IsPublic(ISymbol type)
    {
        if (type is INamespaceSymbol)
            return true;

        var isExposed =
            type.DeclaredAccessibility
            is Accessibility.Public
                or Accessibility.Protected
                or Accessibility.ProtectedOrInternal;
        return isExposed && IsPublic(type.ContainingSymbol);
    }

    /// <summary>The names of the types that test projects use, and of those inside them.</summary>
    private HashSet<string> NamesInTests()
    {
        var mentioned = projects.Values.Where(read => read.Flows.IsOfTests).SelectMany(read => read.Flows.Mentioned);
        var open = new Stack<ITypeSymbol>(mentioned);
        var names = new HashSet<string>();
        while (open.Count > 0)
        {
            var type = open.Pop();
            var isNew = type.IsInSource() && names.Add(Slot.NameOf(type));
            var members = isNew ? type.PublicState().Select(MemberTraits.ValueType).Concat(type.Lineage()) : [];
            foreach (var part in members.Concat(type.Components()))
                open.Push(part);
        }

        return names;
    }

    private async Task<Holder?> BlindSpotAsync(Project home)
    {
        var dependents = Dependents.Of(home);
        if (dependents.Find(dependent => !projects.ContainsKey(dependent.Id)) is { } foreign)
            return Holder.Doubt($"{foreign.Name} is not C#");

        var involved = dependents.SelectMany(Dependents.WithReferences).Select(project => project.Id).Distinct();
        var read = involved.Where(projects.ContainsKey).Select(id => projects[id]).ToList();
        if (read.Find(one => one.Flows.IsBroken) is { } broken)
            return Holder.Doubt($"{broken.Project.Name} does not compile");

        if (read.Select(one => one.Inactive.Unbound).FirstOrDefault(code => code is not null) is { } unbound)
            return Holder.Doubt("code under '#if' may use it", UserPlaces.Of(unbound, owner: null));

        if (Visibility.CompiledDependent(dependents) is { } compiled)
            return Holder.Doubt($"{compiled.Name} may use it as a compiled assembly");

        var unloaded = await Visibility
            .UnloadedDependentAsync(sources.Solution, dependents, sources.CancellationToken)
            .ConfigureAwait(false);
        return unloaded is null ? null : Holder.Doubt($"{unloaded} may use it, and is not loaded");
    }

    private sealed record ReadProject(Project Project, ProjectFlows Flows, InactiveCode Inactive)
    {
        public static async Task<ReadProject> OfAsync(Project project, CancellationToken cancellation)
        {
            var compilation = await project.GetCompilationAsync(cancellation).ConfigureAwait(false);
            var inactive = await InactiveCode.ReadAsync(project, cancellation).ConfigureAwait(false);
            return new ReadProject(project, ProjectFlows.Of(compilation!, cancellation), inactive);
        }
    }
}
