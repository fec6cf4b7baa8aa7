using AssertLint.Analyzers.Models.Tests;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage.Exposures;
using AssertLint.CodeFixes.Usage.Flows;

namespace AssertLint.CodeFixes.Usage;

/// <summary>
/// Who can reach the equality of some types. A fix may delete or narrow an Equals only if it answers for each of its
/// routes, and there is no doubt about code that is out of sight.
/// </summary>
internal sealed class EqualityUsage
{
    private const string AllTests = "*";

    private readonly Sources sources;
    private readonly Dictionary<ProjectId, ReadProject> projects;
    private readonly FlowGraph graph;
    private readonly Lazy<Carriers> carriers;
    private readonly Dictionary<ProjectId, Holder?> blindSpots = [];
    private readonly Dictionary<string, List<Route>> routes = [];
    private readonly Dictionary<string, HashSet<string>> namesInTests = [];

    private EqualityUsage(Sources sources, ReadProject[] read)
    {
        this.sources = sources;
        projects = read.ToDictionary(one => one.Project.Id);
        graph = new FlowGraph([.. AllFlows], read.SelectMany(PublishedTypesOf));
        carriers = new(() => new Carriers(AllFlows.SelectMany(flows => flows.Declared)));
    }

    /// <summary>The types that the projects declare.</summary>
    public IEnumerable<INamedTypeSymbol> Declared => projects.Values.SelectMany(read => read.Flows.Declared);

    /// <summary>The projects, also as other symbols for <c>#if</c> would make them.</summary>
    private IEnumerable<ProjectFlows> AllFlows =>
        projects.Values.SelectMany(read => read.Inactive.Variants.Prepend(read.Flows));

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
    public List<Route> RoutesTo(INamedTypeSymbol type)
    {
        var name = Slot.NameOf(type);
        if (routes.TryGetValue(name, out var known))
            return known;

        // No library hands a value to a program that its type is no part of.
        var involved = HomesOf(type, sources.Solution).SelectMany(Dependents.Of).SelectMany(Dependents.WithReferences);
        var assemblies = new HashSet<string?>(involved.Select(project => project.AssemblyName));
        return routes[name] = graph
            .RoutesTo(type)
            .FindAll(route => !route.IsUntraced || assemblies.Contains(route.Use.AssemblyName));
    }

    /// <summary>The places where a value of the type, or one that leads to it, may lose its static type.</summary>
    public IEnumerable<Exposure> ExposuresOf(INamedTypeSymbol type)
    {
        var carries = carriers.Value.Of(type);
        return AllFlows.SelectMany(flows => flows.Exposures).Where(exposure => carries(exposure.Type));
    }

    /// <summary>Whether some code sets a property, which is of no simple type, to a value that may be null.</summary>
    public bool MayBeSetToNull(IPropertySymbol property) =>
        AllFlows
            .SelectMany(flows => flows.SetToNull)
            .Any(set => set.Name == property.Name && Slot.NameOf(set) == Slot.NameOf(property));

    /// <summary>Tells the types whose Equals can run when new code asks that of one of these types.</summary>
    public Predicate<INamedTypeSymbol> AskedBy(IEnumerable<ITypeSymbol> compared)
    {
        var names = graph.AskedBy(compared);
        return type => names.Contains(Slot.NameOf(type));
    }

    /// <summary>Whether a comparison of values of unknown origin can get those of a lost type.</summary>
    public bool CanGetLost(EqualityUse use, INamedTypeSymbol type)
    {
        // An Equals or hash that no code is known to call compares nothing.
        var around = use.Owner.ContainingType;
        if (use.IsInEquality)
            return RoutesTo(around).Exists(route => !route.IsUntraced && !IsNoCall(route.Use, around));

        // A test builds what it expects, so its class shows which types that can be.
        return !TestMethods.IsTest(use.Owner) || NamesInTestsOf(Slot.NameOf(around)).Contains(Slot.NameOf(type));
    }

    public bool IsInTests(EqualityUse use) =>
        projects.Values.Any(read => read.Flows.IsOfTests && read.Project.AssemblyName == use.AssemblyName);

    /// <summary>The reasons to think that the type has users whose code could not be read.</summary>
    public async Task<List<Holder>> DoubtsAboutAsync(INamedTypeSymbol type)
    {
        var doubts = new List<Holder>();
        var homes = HomesOf(type, sources.Solution);
        if (IsPublic(type) && homes.Exists(Visibility.IsPublished))
            doubts.Add(Holder.Doubt("it is public in a published library", UserPlaces.Of(type.Locations[0], type)));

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
    public bool IsKnownToTests(INamedTypeSymbol type) => NamesInTestsOf(AllTests).Contains(Slot.NameOf(type));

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

    /// <summary>A published library hands to its users whatever is inside its public types.</summary>
    private static IEnumerable<(EqualityUse, TrackedValue)> PublishedTypesOf(ReadProject read)
    {
        var isPublished = !read.Flows.IsOfTests && Visibility.IsPublished(read.Project);
        foreach (var type in isPublished ? read.Flows.Declared.Where(IsPublic) : [])
        {
            var syntax = type.DeclaringSyntaxReferences[0].GetSyntax();
            var use = EqualityUse.Loss(
                syntax,
                type,
                $"the published type '{type.Name}'",
                $"the users of {read.Project.Name}"
            );
            yield return (use, new TrackedValue(type));
        }
    }

    private static bool IsNoCall(EqualityUse use, INamedTypeSymbol type)
    {
        var isOfSubclass = use is { IsDirect: true, Owner: INamedTypeSymbol };
        var isOwn = use.IsInEquality && Slot.NameOf(use.Owner.ContainingType) == Slot.NameOf(type);
        return use.Certainty == Certainty.Lost || isOfSubclass || isOwn;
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

    /// <summary>
    /// The names of the types that a test class uses, or all test projects do, and of those inside them.
    /// </summary>
    private HashSet<string> NamesInTestsOf(string testClass)
    {
        if (namesInTests.TryGetValue(testClass, out var known))
            return known;

        var mentioned = projects
            .Values.SelectMany(read => read.Flows.MentionedInTests)
            .Where(mention => testClass == AllTests || mention.Key == testClass)
            .SelectMany(mention => mention.Value);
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

        return namesInTests[testClass] = names;
    }

    private async Task<Holder?> BlindSpotAsync(Project home)
    {
        var dependents = Dependents.Of(home);
        if (dependents.Find(dependent => !projects.ContainsKey(dependent.Id)) is { } foreign)
            return Unread($"{foreign.Name} is not C#");

        if (dependents.Select(UnboundCodeIn).FirstOrDefault(found => found is not null) is { } unbound)
            return unbound;

        if (Visibility.CompiledDependent(dependents) is { } compiled)
            return Unread($"{compiled.Name} may use it as a compiled assembly");

        var unloaded = await Visibility.UnloadedDependentAsync(sources, dependents).ConfigureAwait(false);
        if (unloaded is not null)
            return Unread($"{unloaded} may use it, and is not loaded");

        // A project that cannot name the type may still be handed its values, as a library may.
        var others = dependents.SelectMany(Dependents.WithReferences).Where(other => projects.ContainsKey(other.Id));
        return others.FirstOrDefault(other => UnboundCodeIn(other) is not null) is { } library
            ? UnboundCodeIn(library)! with
            {
                Certainty = Certainty.Lost,
                LostTo = library.Name,
            }
            : null;
    }

    private Holder? UnboundCodeIn(Project project)
    {
        var read = projects[project.Id];
        if (read.Flows.Error is { } error)
            return Unread($"{project.Name} does not compile", error);

        return read.Inactive.Unbound is { } inactive ? Unread("code under '#if' may use it", inactive) : null;
    }

    private static Holder Unread(string reason, Location? code = null) =>
        Holder.Doubt(reason, code?.IsInSource == true ? UserPlaces.Of(code, owner: null) : null);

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
