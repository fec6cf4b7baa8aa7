using AssertLint.Analyzers.Symbols;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// What is asked for its equality when something else is, over the flows of some projects. An edge leads from a use to
/// the types and slots of its value, from a slot to its content, and from a type to its parts and subtypes. Only what
/// some use reaches is in the graph, and searching it backwards from a type is the fixed point of all summaries.
/// </summary>
internal sealed class FlowGraph
{
    private readonly ILookup<Slot, TrackedValue> contents;
    private readonly ILookup<Slot, Slot> sources;
    private readonly ILookup<string, INamedTypeSymbol> subtypes;
    private readonly List<(EqualityUse Use, TrackedValue Value)> uses;
    private readonly Dictionary<Node, List<Node>> askers = [];
    private readonly Queue<Node> unopened = new();

    public FlowGraph(IReadOnlyCollection<ProjectFlows> projects)
    {
        contents = projects
            .SelectMany(project => project.Contents)
            .ToLookup(content => content.Slot, content => content.Value);
        sources = projects.SelectMany(project => project.Links).ToLookup(link => link.To, link => link.From);
        subtypes = projects
            .SelectMany(project => project.Declared)
            .SelectMany(
                type => type.Lineage().Skip(1),
                (type, ancestor) => (Type: type, Ancestor: Slot.NameOf(ancestor))
            )
            .ToLookup(pair => pair.Ancestor, pair => pair.Type);
        uses = [.. projects.SelectMany(project => project.Uses)];

        for (var index = 0; index < uses.Count; index++)
            Ask(new UseNode(index), uses[index].Value, uses[index].Use.Depth);

        while (unopened.Count > 0)
            Open(unopened.Dequeue());
    }

    /// <summary>The ways in which the type's own Equals or hash can run, in the order of the code.</summary>
    public List<Route> RoutesTo(INamedTypeSymbol type)
    {
        var seen = new HashSet<(Node Node, bool IsHidden)>();
        var open = new Stack<(Node Node, bool IsHidden)>([(new EqualsNode(Slot.NameOf(type)), false)]);
        while (open.Count > 0)
        {
            var step = open.Pop();
            if (!seen.Add(step) || !askers.TryGetValue(step.Node, out var next))
                continue;

            foreach (var asker in next)
                open.Push((asker, step.IsHidden || asker is SlotNode));
        }

        var routes = seen.Where(step => step.Node is UseNode)
            .Select(step => (((UseNode)step.Node).Index, step.IsHidden))
            .OrderBy(step => step)
            .Select(step => new Route(uses[step.Index].Use, step.IsHidden));
        return [.. routes.Where(route => type.IsValueType || !route.Use.SparesClasses)];
    }

    /// <summary>Whether the equality of such a value is made of the values of its type arguments.</summary>
    private static bool AsksComponents(ITypeSymbol type)
    {
        if (type.IsInSource())
            return type.IsValueType || type.IsRecord;

        return type.TypeKind != TypeKind.Delegate && !type.IsCollectionWithoutEquals();
    }

    /// <summary>The members whose values are asked, when a value of the type is asked to that depth.</summary>
    private static IEnumerable<ISymbol> AskedMembers(ITypeSymbol type, Depth depth)
    {
        var members = type.GetMembers().Where(member => !member.IsStatic).ToList();
        var fields = type.IsValueType || type.IsRecord ? members.OfType<IFieldSymbol>() : [];
        if (depth < Depth.Members)
            return fields;

        // Code that is given a type can make a proxy of it, which then gets its arguments and gives its results.
        var overridable = members.OfType<IMethodSymbol>().Where(method => method.IsAbstract || method.IsVirtual);
        var signatures = overridable.SelectMany(method => method.Parameters.Prepend<ISymbol>(method));
        return members.Where(MemberTraits.IsPublicState).Concat(fields).Concat(signatures);
    }

    private void Add(Node asker, Node asked)
    {
        if (!askers.TryGetValue(asked, out var known))
        {
            known = askers[asked] = [];
            unopened.Enqueue(asked);
        }

        known.Add(asker);
    }

    /// <summary>A slot does not tell a list from its items, so its content is always opened that far.</summary>
    private void Ask(Node asker, Slot slot, Depth depth) =>
        Add(asker, new SlotNode(slot, depth == Depth.Value ? Depth.Items : depth));

    /// <param name="asker">What asks.</param>
    /// <param name="value">What is asked.</param>
    /// <param name="depth">How far into it.</param>
    /// <param name="opened">The type whose member this is, if its type arguments have been asked already.</param>
    private void Ask(Node asker, TrackedValue value, Depth depth, ITypeSymbol? opened = null)
    {
        var type = value.Type;
        if (type.IsPlainValue())
            return;

        // Comparing two Type objects compares no instances, but reflection can make some.
        var isReflectedType = type is { Name: nameof(Type), ContainingNamespace.Name: nameof(System) };
        if (value.Slot is not null && type.HidesType() && (depth == Depth.Members || !isReflectedType))
            Ask(asker, value.Slot, depth);

        if (
            type is ITypeParameterSymbol parameter
            && !SymbolEqualityComparer.Default.Equals(parameter.DeclaringType, opened ?? parameter)
        )
            Ask(asker, Slot.Of(parameter), depth);

        // The type arguments of a platform interface show what it holds, but not which class implements it.
        if (type.IsInSource())
            Add(asker, new TypeNode((INamedTypeSymbol)type.OriginalDefinition, depth));
        else if (
            type is INamedTypeSymbol { IsAnonymousType: false, IsSealed: false, Name: not nameof(IEquatable<>) } generic
            && !type.HidesType()
        )
            Add(asker, new TypeNode(generic.OriginalDefinition, Depth.Value));

        if (depth == Depth.Value && !AsksComponents(type))
            return;

        foreach (var component in type.Components())
            Ask(asker, value with { Type = component }, depth, opened);
    }

    private void Open(Node node)
    {
        if (node is SlotNode(var slot, var depth))
        {
            foreach (var value in contents[slot])
                Ask(node, value, depth);
            foreach (var source in sources[slot])
                Ask(node, source, depth);
        }
        else if (node is TypeNode asked)
        {
            foreach (var type in subtypes[Slot.NameOf(asked.Type)].Prepend(asked.Type).Where(HiddenTypes.IsInSource))
                OpenInstance(asked, type);
        }
    }

    /// <summary>Asks what is in a value whose run-time type is this one.</summary>
    private void OpenInstance(TypeNode node, INamedTypeSymbol type)
    {
        // Whoever asks a generic type asks its arguments too, but knows nothing of a subtype's.
        var opened = SymbolEqualityComparer.Default.Equals(type, node.Type) ? type : null;
        foreach (var ancestor in type.Lineage().Where(HiddenTypes.IsInSource))
        {
            Add(node, new EqualsNode(Slot.NameOf(ancestor)));
            foreach (var value in AskedMembers(ancestor, node.Depth).Select(TrackedValue.Of).OfType<TrackedValue>())
                Ask(node, value, node.Depth, opened);

            if (node.Depth > Depth.Value)
                Ask(node, Slot.Of(ancestor), node.Depth);
        }

        if (node.Depth == Depth.Value)
            return;

        // What it gives out as an IEnumerable<T>, or as any other covariant interface.
        foreach (var implemented in type.AllInterfaces)
        {
            var outputs = implemented.TypeArguments.Where(
                (_, index) => implemented.TypeParameters[index].Variance == VarianceKind.Out
            );
            foreach (var output in outputs)
                Ask(node, new TrackedValue(output), node.Depth, opened);
        }
    }

    private abstract record Node;

    private sealed record UseNode(int Index) : Node;

    private sealed record SlotNode(Slot Slot, Depth Depth) : Node;

    /// <summary>Any value of this static type. A generic type stands here as its definition.</summary>
    private sealed record TypeNode(INamedTypeSymbol Type, Depth Depth) : Node;

    /// <summary>The Equals, operators and hash that the type of this name declares.</summary>
    private sealed record EqualsNode(string Name) : Node;
}
