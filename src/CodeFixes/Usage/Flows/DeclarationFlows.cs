using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Exposures;
using AssertLint.CodeFixes.Usage.Tables;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>Reads what a type's declaration does to values: by what it derives from, implements and holds.</summary>
internal sealed class DeclarationFlows(FlowWriter writer, INamedTypeSymbol type, SyntaxNode declaration)
{
    /// <summary>The members that <c>foreach</c>, <c>await</c> and patterns call with no call to be seen.</summary>
    private static readonly HashSet<string> ImplicitlyCalled =
    [
        WellKnownMemberNames.GetEnumeratorMethodName,
        WellKnownMemberNames.GetAsyncEnumeratorMethodName,
        WellKnownMemberNames.CurrentPropertyName,
        WellKnownMemberNames.GetAwaiter,
        WellKnownMemberNames.GetResult,
        WellKnownMemberNames.DeconstructMethodName,
        WellKnownMemberNames.Indexer,
        WellKnownMemberNames.SliceMethodName,
    ];

    public void Read()
    {
        writer.Project.Declared.Add(type);
        new ExposureReader(writer.Project.Exposures, type).Read(type, declaration);
        ReadAncestors();
        AttributeFlows.Read(writer, type);
        if (writer.Project.IsOfTests)
            new TestDataFlows(writer, type).Read();

        if (type.IsExtensionBlock())
            writer.MarkUnknown(type.TypeParameters);

        foreach (var member in type.GetMembers().Where(IsInThisPart))
            ReadMember(member);

        // An inherited member can implement an interface that its own class has never heard of.
        foreach (var required in type.AllInterfaces.SelectMany(implemented => implemented.GetMembers()))
        {
            if (type.FindImplementationForInterfaceMember(required) is not { } found)
                continue;

            if (found.ContainingType.IsInSource())
                ReadImplementation(found, required);
            else if (required.ContainingType.IsInSource() && found.ContainingType.SpecialType == SpecialType.None)
                ReadCompiledImplementation(found, required);
        }
    }

    private static bool IsAccessor(ISymbol member) => member is IMethodSymbol { AssociatedSymbol: not null };

    private static ISymbol? Overridden(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            IEventSymbol raised => raised.OverriddenEvent,
            _ => null,
        };

    private bool IsElementOfInlineArray(ISymbol member) =>
        member is IFieldSymbol
        && type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "InlineArrayAttribute");

    private bool IsInThisPart(ISymbol member) =>
        member is not INamedTypeSymbol && member.Locations.Any(place => place.SourceTree == declaration.SyntaxTree);

    private SyntaxNode SyntaxOf(ISymbol member) =>
        member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() ?? declaration;

    private void ReadAncestors()
    {
        foreach (var ancestor in type.Lineage().Skip(1).OfType<INamedTypeSymbol>())
        {
            writer.Mention(ancestor, declaration);
            if (ancestor.IsInSource())
                ReadSourceAncestor(ancestor);
            else if (!IsHarmless(ancestor))
                writer.Lose(
                    [new(type), new(ancestor)],
                    declaration,
                    $"the base type '{ancestor.Name}'",
                    LibraryNames.Of(ancestor)
                );
        }

        if (type.CompiledBase() is { } compiled)
            writer.AskKeys(new TrackedValue(compiled, Slot.Of(type)), declaration);

        if (type.BaseType is { } parent && parent.HasHandWrittenEquals())
            writer.Ask(
                new TrackedValue(parent),
                writer.Use(declaration, $"the subclass '{type.Name}'") with
                {
                    IsDirect = true,
                }
            );
    }

    private void ReadSourceAncestor(INamedTypeSymbol ancestor)
    {
        writer.AskKeys(new TrackedValue(ancestor), declaration);
        if (ancestor.InheritsHiddenPart())
            writer.Join(Slot.Of(type), Slot.Of(ancestor));

        // A container can close an open generic class for any interface that is asked of it.
        for (var index = 0; index < ancestor.Arity; index++)
        {
            foreach (var own in ancestor.TypeArguments[index].TypeParametersIn())
                writer.Link(Slot.Of(ancestor.TypeParameters[index]), Slot.Of(own));
        }
    }

    private bool IsHarmless(INamedTypeSymbol compiled)
    {
        if (compiled.TypeKind == TypeKind.Interface && KnownMembers.IsHarmlessInterface(compiled))
            return true;

        // The nearest compiled base class answers for all that it brings along.
        var nearest = type.CompiledBase();
        if (compiled.TypeKind == TypeKind.Interface)
            return nearest?.AllInterfaces.Contains(compiled, SymbolEqualityComparer.Default) == true;

        var isNearest = SymbolEqualityComparer.Default.Equals(compiled, nearest);
        return !isNearest || KnownMembers.RowsOf(compiled, MemberTable.Constructor).Any();
    }

    private void ReadMember(ISymbol member)
    {
        foreach (var variable in TrackedValue.ParametersOf(member).Prepend(member))
        {
            writer.Mention(TrackedValue.TypeOf(variable), declaration);
            if (!member.IsImplicitlyDeclared && !IsAccessor(member))
                writer.AskKeys(TrackedValue.Of(variable), SyntaxOf(member));
        }

        if (Overridden(member) is { } overridden)
            ReadImplementation(member, overridden);

        if (type.IsRecord)
            ReadRecordMember(member);

        // An explicit implementation has its interface before its name.
        if (ImplicitlyCalled.Contains(member.Name.Split('.').Last()) || IsElementOfInlineArray(member))
            ReadImplicitlyCalled(member);

        AttributeFlows.Read(writer, member);
        if (member is IPropertySymbol property)
            LibraryComparisons.ReadProperty(writer, property, SyntaxOf(member));

        if (type.IsExtensionBlock())
            writer.LoseSignature(member, SyntaxOf(member), "an extension block", LibraryNames.Of(member));

        // Variance lets any implementation answer a call, whichever type arguments the two were written with.
        if (type.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None))
            writer.LoseSignature(member, SyntaxOf(member), $"the variant '{type.Name}'", LibraryNames.Variance);
    }

    private void ReadRecordMember(ISymbol member)
    {
        // The compiler copies between positional parameters and the properties of their names.
        if (
            member
            is not IMethodSymbol { Name: MemberTable.Constructor or WellKnownMemberNames.DeconstructMethodName } method
        )
            return;

        foreach (var parameter in method.Parameters)
        {
            foreach (var property in type.Lineage().SelectMany(owner => owner.GetMembers(parameter.Name)))
                writer.Store(TrackedValue.Of(parameter), TrackedValue.Of(property));
        }
    }

    private void ReadImplicitlyCalled(ISymbol member)
    {
        var yielding = member is IMethodSymbol { IsExtensionMethod: true } extension
            ? extension.Parameters[0].Type
            : type;
        var outputs = TrackedValue
            .ParametersOf(member)
            .Where(parameter => parameter.RefKind == RefKind.Out)
            .Prepend(member);
        foreach (var output in outputs.Select(TrackedValue.Of))
        {
            writer.Include(output, Slot.Of(yielding));
            writer.Join(output?.Slot, Slot.Of(yielding));
        }
    }

    /// <summary>
    /// A call of the required member may run this one, which so gets its arguments and gives its result.
    /// </summary>
    private void ReadImplementation(ISymbol own, ISymbol required)
    {
        var ownVariables = TrackedValue.InSignatureOf(own).ToList();
        if (!required.ContainingType.IsInSource())
        {
            ReadCompiledCallers(own, required, ownVariables);
            return;
        }

        var requiredVariables = TrackedValue.InSignatureOf(required);
        foreach (var (mine, theirs) in ownVariables.Zip(requiredVariables, ValueTuple.Create))
            writer.Store(mine, theirs);

        // An override may have a narrower result.
        if (own.IsOverride && ownVariables[0] is { Slot: not null } result)
            writer.Cast(result, TrackedValue.TypeOf(required), SyntaxOf(own));

        if (own is IMethodSymbol generic && required is IMethodSymbol definition)
        {
            foreach (var (mine, theirs) in generic.TypeParameters.Zip(definition.TypeParameters, ValueTuple.Create))
                writer.Link(Slot.Of(theirs), Slot.Of(mine));
        }
    }

    /// <summary>A call of the source's interface runs a member of a compiled base class, such as a list's.</summary>
    private void ReadCompiledImplementation(ISymbol compiled, ISymbol required)
    {
        var what = $"the inherited '{compiled.Name}'";
        var variables = TrackedValue.InSignatureOf(required).ToList();
        variables.ForEach(variable => writer.Join(variable?.Slot, Slot.Of(type)));
        writer.Lose(variables.Append(new TrackedValue(type)), declaration, what, LibraryNames.Of(compiled));
        if (KnownMembers.RowsOf(compiled.ContainingType, compiled.Name).Any(row => row.Treatment == Treatment.Compares))
            writer.Ask(variables, writer.Use(declaration, what));
    }

    private void ReadCompiledCallers(ISymbol own, ISymbol required, List<TrackedValue?> variables)
    {
        // A clone is of the type itself.
        if (required.Name == nameof(ICloneable.Clone))
            return;

        // Comparing or sorting hands an object any other, which it may open, and gives back no value.
        var hiding = variables.FindAll(variable => variable?.Slot is not null);
        if (
            required
            is IMethodSymbol { Name: nameof(Equals), Parameters.Length: 1 }
                or { Name: nameof(IComparable.CompareTo) }
        )
        {
            hiding.FindAll(variable => variable!.Type.TakesAnything()).ForEach(writer.MarkOpenToAll);
            return;
        }

        // These get whatever is written or formatted.
        if (
            required
                .ContainingType.Lineage()
                .Any(owner => owner.Name is nameof(TextWriter) or nameof(ICustomFormatter) or "TraceListener")
        )
            hiding.ForEach(writer.MarkOpenToAll);

        if (required.ContainingType.IsPlatformType() && type.InheritsHiddenPart())
            hiding.ForEach(variable => writer.Join(variable!.Slot, Slot.Of(type)));
        else if (hiding.Count > 0 && !ImplicitlyCalled.Contains(required.Name) && !IsAccessor(own))
            writer.LoseSignature(own, SyntaxOf(own), $"a caller of '{required.Name}'", LibraryNames.Of(required));

        if (required.ContainingType.TypeParameters.Any(parameter => parameter.Variance == VarianceKind.In))
            hiding.ForEach(writer.MarkUnknown);

        if (own is IMethodSymbol generic)
            writer.MarkUnknown(generic.TypeParameters);
    }
}
