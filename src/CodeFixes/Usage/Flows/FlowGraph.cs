using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// What is asked for its equality when something else is, over the flows of some projects. An edge leads from a use to
/// the types and slots of its value, from a slot to its content, and from a type to its parts and subtypes. Only what
/// some use reaches is in the graph, and a search backwards from a type finds all its uses.
/// </summary>
internal sealed class FlowGraph
{
    private const string AnyType = "T:System.Object";

    private readonly ILookup<Slot, TrackedValue> contents;
    private readonly ILookup<Slot, Slot> sources;
    private readonly DeclaredTypes types;
    private readonly HashSet<Slot> unknown;
    private readonly HashSet<Slot> openToAll;
    private readonly List<(EqualityUse Use, TrackedValue Value)> uses;
    private readonly Dictionary<Node, List<Node>> askers = [];
    private readonly Queue<Node> unopened = new();

    /// <summary>
    /// The uses whose values are of unknown origin, by the name of the type that those are known to have.
    /// </summary>
    private readonly ILookup<string, int> untraced;

    /// <summary>The places that hand a library values which may be of any type, though none was lost before.</summary>
    private readonly List<Route> lossesOfAnyType;

    public FlowGraph(IReadOnlyCollection<ProjectFlows> projects, IEnumerable<(EqualityUse, TrackedValue)> otherUses)
    {
        contents = projects
            .SelectMany(project => project.Contents)
            .ToLookup(content => content.Slot, content => content.Value);
        types = new DeclaredTypes(projects.SelectMany(project => project.Declared));
        var links = projects.SelectMany(project => project.Links).ToList();
        sources = links.Concat(LinksIntoContent(links)).ToLookup(link => link.To, link => link.From);
        unknown = [.. projects.SelectMany(project => project.Unknown)];
        openToAll = [.. projects.SelectMany(project => project.OpenToAll)];
        uses = [.. projects.SelectMany(project => project.Uses), .. otherUses];

        // What is lost comes first, as it tells which members a library can call with values of its own.
        AddUses(use => use.Certainty == Certainty.Lost);
        AddUses(use => use.Certainty != Certainty.Lost);
        untraced = askers
            .Keys.OfType<UnknownNode>()
            .SelectMany(UsesThatReach, (node, found) => (node.TypeName, found.Index))
            .ToLookup(pair => pair.TypeName, pair => pair.Index);
        lossesOfAnyType =
        [
            .. UsesThatReach(new AnyValueNode())
                .Select(found => uses[found.Index].Use)
                .Where(use => use.Sides is null || use.Certainty == Certainty.Lost)
                .Select(use => use with { Certainty = Certainty.Lost, LostTo = use.LostTo ?? LibraryNames.OtherCode })
                .Select(use => new Route(use, IsHidden: true) { IsUntraced = true }),
        ];
    }

    /// <summary>The ways in which the type's own Equals or hash can run, in the order of the code.</summary>
    public List<Route> RoutesTo(INamedTypeSymbol type)
    {
        var traced = UsesThatReach(new EqualsNode(Slot.NameOf(type)))
            .OrderBy(found => found)
            .Select(found => new Route(uses[found.Index].Use, found.IsHidden) { Distance = found.Distance });
        var all = traced.Concat(UntracedRoutesTo(type)).Concat(lossesOfAnyType).ToList();
        var kinds = all.Select(route => route.Use.Affects).Distinct().Where(kind => types.IsAmong(type, kind)).ToList();
        return all.FindAll(route => kinds.Contains(route.Use.Affects));
    }

    /// <summary>The names of the types whose Equals can run when new code asks that of one of these types.</summary>
    public HashSet<string> AskedBy(IEnumerable<ITypeSymbol> compared)
    {
        var comparison = new NewComparisonNode(new object());
        foreach (var type in compared)
            Ask(comparison, new TrackedValue(type), Depth.Value);

        OpenAll();
        var asked = askers
            .SelectMany(edge => edge.Value, (edge, asker) => (Asker: asker, Asked: edge.Key))
            .ToLookup(edge => edge.Asker, edge => edge.Asked);
        var reached = new HashSet<Node>();
        var open = new Stack<Node>([comparison]);
        while (open.Count > 0)
        {
            foreach (var next in asked[open.Pop()].Where(reached.Add))
                open.Push(next);
        }

        return [.. reached.OfType<EqualsNode>().Select(node => node.Name)];
    }

    /// <summary>Whether the equality of such a value is made of the values of its type arguments.</summary>
    private static bool AsksComponents(ITypeSymbol type)
    {
        if (type.IsInSource())
            return type.IsValueType || type.IsRecord;

        return type.TypeKind != TypeKind.Delegate && !type.IsCollectionWithoutEquals();
    }

    private static bool IsDeclaredBy(ITypeSymbol? type, ITypeParameterSymbol parameter) =>
        type is not null && SymbolEqualityComparer.Default.Equals(parameter.DeclaringType, type);

    /// <summary>
    /// An object that keeps hidden values can be filled through any slot that holds it: after a cast, or through a
    /// list that its indexer, enumerator or <c>Deconstruct</c> gives out.
    /// </summary>
    private IEnumerable<(Slot From, Slot To)> LinksIntoContent(List<(Slot From, Slot To)> links)
    {
        var linked = new HashSet<Slot>(links.Select(link => link.From));
        var holders = contents
            .SelectMany(slot => slot, (slot, value) => (Slot: slot.Key, value.Type))
            .GroupBy(content => content.Type, content => content.Slot, SymbolEqualityComparer.Default);
        return from holder in holders
            from inside in SlotsInside((ITypeSymbol)holder.Key!)
            where linked.Contains(inside)
            from slot in holder
            select (slot, inside);
    }

    /// <summary>The slots of what a value of the type gives out, and of what that gives out in turn.</summary>
    private HashSet<Slot> SlotsInside(ITypeSymbol type)
    {
        var slots = new HashSet<Slot>();
        var open = new Stack<ITypeSymbol>([type]);
        while (open.Count > 0)
        {
            var found = types.RelativesIn(open.Pop()).Select(Slot.Of).Where(slots.Add);
            foreach (var output in found.SelectMany(slot => contents[slot]))
                open.Push(output.Type);
        }

        return slots;
    }

    private void AddUses(Func<EqualityUse, bool> isWanted)
    {
        for (var index = 0; index < uses.Count; index++)
        {
            if (isWanted(uses[index].Use))
                Ask(new UseNode(index), uses[index].Value, uses[index].Use.Depth);
        }

        OpenAll();
    }

    private void OpenAll()
    {
        while (unopened.Count > 0)
            Open(unopened.Dequeue());
    }

    /// <summary>Searches backwards, all that one type leads to before the next type.</summary>
    private IEnumerable<(int Index, bool IsHidden, int Distance)> UsesThatReach(Node start)
    {
        var seen = new HashSet<(Node, bool)>();
        var open = new LinkedList<(Node Node, bool IsHidden, int Distance)>([(start, false, 0)]);
        while (open.First?.Value is var (node, isHidden, distance))
        {
            open.RemoveFirst();
            if (!seen.Add((node, isHidden)))
                continue;

            if (node is UseNode use)
                yield return (use.Index, isHidden, distance);

            foreach (var asker in askers.TryGetValue(node, out var known) ? known : [])
            {
                if (asker is TypeNode)
                    open.AddLast((asker, isHidden, distance + 1));
                else
                    open.AddFirst((asker, isHidden || asker is SlotNode, distance));
            }
        }
    }

    private IEnumerable<Route> UntracedRoutesTo(INamedTypeSymbol type) =>
        type.Lineage()
            .SelectMany(ancestor => untraced[Slot.NameOf(ancestor)])
            .Distinct()
            .OrderBy(index => index)
            .Select(index => uses[index].Use)
            .GroupBy(use => (use.Syntax, use.What))
            .Where(operands => operands.Count() >= operands.First().Sides)
            .Select(operands => new Route(operands.First(), IsHidden: true) { IsUntraced = true });

    /// <summary>
    /// The name of the type that a value of unknown origin must have to stand in this one. Null if none can.
    /// </summary>
    private string? AcceptedBy(ITypeSymbol type, HashSet<Slot> seen)
    {
        if (type is ITypeParameterSymbol parameter)
        {
            var arguments = seen.Add(Slot.Of(parameter)) ? contents[Slot.Of(parameter)] : [];
            return arguments.Select(argument => AcceptedBy(argument.Type, seen)).FirstOrDefault(AnyType.Equals);
        }

        if (type.IsOpaque())
            return AnyType;

        return type.HidesType() && types.SubtypesOf(type).Any() ? Slot.NameOf(type) : null;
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
    private void Ask(Node asker, Slot slot, Depth depth, string? accepted) =>
        Add(
            asker,
            new SlotNode(slot, depth == Depth.Value ? Depth.Items : depth, depth == Depth.Everything ? null : accepted)
        );

    /// <param name="asker">What asks.</param>
    /// <param name="value">What is asked.</param>
    /// <param name="depth">How far into it.</param>
    /// <param name="opened">The type whose member this is, if its type arguments have been asked already.</param>
    private void Ask(Node asker, TrackedValue value, Depth depth, ITypeSymbol? opened = null)
    {
        var type = value.Type;
        if (type.HoldsNothing())
            return;

        // Comparing two Type objects compares no instances, but reflection can make some.
        var isReflectedType = type is { Name: nameof(Type), ContainingNamespace.Name: nameof(System) };
        if (value.Slot is not null && type.HidesType() && (depth >= Depth.Members || !isReflectedType))
            Ask(asker, value.Slot, depth, AcceptedBy(type, []));

        if (type is ITypeParameterSymbol parameter && !IsDeclaredBy(opened, parameter))
        {
            var constraint = parameter.ConstraintTypes.Select(Slot.NameOf).FirstOrDefault();
            Ask(asker, Slot.Of(parameter), depth, constraint ?? AnyType);
        }

        // The type arguments of a platform interface show what it holds, but not which class implements it.
        if (type.IsInSource())
            Add(asker, new TypeNode((INamedTypeSymbol)type.OriginalDefinition, depth));
        else if (type.Name == nameof(IEquatable<>))
            AskEquatablesBehind(asker, type, depth);
        else if (type is INamedTypeSymbol { IsAnonymousType: false, IsSealed: false } generic && !type.HidesType())
            AskClassesBehind(asker, generic, depth);

        if (depth == Depth.Value && !AsksComponents(type))
            return;

        foreach (var component in type.Components())
            Ask(asker, value with { Type = component }, depth, opened);
    }

    /// <summary>Most types are equatable, so only those count that are so to this very type.</summary>
    private void AskEquatablesBehind(Node asker, ITypeSymbol equatable, Depth depth)
    {
        if (equatable.Components().Any(other => other is ITypeParameterSymbol))
            return;

        foreach (var subtype in types.StandingBehind(equatable))
            Ask(asker, new TrackedValue(subtype), depth);
    }

    /// <summary>Their members count where code reflects, and where the value may have been cast to another type.</summary>
    private void AskClassesBehind(Node asker, INamedTypeSymbol compiled, Depth depth)
    {
        Add(asker, new TypeNode(compiled.OriginalDefinition, Depth.Value));
        var isOpened = depth >= Depth.Members || asker is SlotNode;

        // A list of any T fits every class, and so only reflection counts there.
        if (compiled.HasHiddenPart() ? depth < Depth.State : !isOpened)
            return;

        // The compiled type's own arguments are asked anyway, and most classes have no others.
        foreach (var subtype in types.StandingBehind(compiled))
        {
            var passed = DeclaredTypes.ArgumentsFor(compiled, subtype);
            var passesOnArguments = subtype.TypeParameters.All(own =>
                passed.Contains(own, SymbolEqualityComparer.Default)
            );
            Ask(asker, new TrackedValue(subtype), depth, opened: passesOnArguments ? subtype : null);
        }
    }

    private void Open(Node node)
    {
        if (node is SlotNode(var slot, var depth, var accepted))
        {
            if (accepted is not null && unknown.Contains(slot))
                Add(node, new UnknownNode(accepted));
            if (openToAll.Contains(slot))
                Add(node, new AnyValueNode());

            foreach (var value in contents[slot])
                Ask(node, value, value.StandsForItsState && depth < Depth.State ? Depth.State : depth);
            foreach (var source in sources[slot])
                Ask(node, source, depth, accepted);
        }
        else if (node is TypeNode asked)
        {
            foreach (var type in types.SubtypesOf(asked.Type).Prepend(asked.Type).Where(HiddenTypes.IsInSource))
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
            var values = DeclaredTypes.AskedMembers(ancestor, node.Depth).Select(TrackedValue.Of);
            foreach (var value in values.OfType<TrackedValue>())
                Ask(node, value, node.Depth, opened);

            if (node.Depth > Depth.Value)
                Ask(node, Slot.Of(ancestor), node.Depth, AnyType);

            if (node.Depth == Depth.Everything)
                unknown.UnionWith(DeclaredTypes.InputsOf(ancestor));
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

    /// <summary>A comparison that a fix is about to write.</summary>
    private sealed record NewComparisonNode(object Identity) : Node;

    /// <summary>What is in a slot. Values of unknown origin count if they have the accepted type.</summary>
    private sealed record SlotNode(Slot Slot, Depth Depth, string? Accepted) : Node;

    /// <summary>Any value of unknown origin that has the type of this name.</summary>
    private sealed record UnknownNode(string TypeName) : Node;

    /// <summary>Any value at all, lost or not.</summary>
    private sealed record AnyValueNode : Node;

    /// <summary>Any value of this static type. A generic type stands here as its definition.</summary>
    private sealed record TypeNode(INamedTypeSymbol Type, Depth Depth) : Node;

    /// <summary>The Equals, operators and hash that the type of this name declares.</summary>
    private sealed record EqualsNode(string Name) : Node;
}
