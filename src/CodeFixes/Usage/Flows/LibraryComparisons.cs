using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Finds the signs that a library compares a value that is lost to it: in a signature, or in a short list of what no
/// signature shows. No proof rests on them. They only part "used" from "no use found".
/// </summary>
internal static class LibraryComparisons
{
    private const string Selection = "a selection in a UI";

    /// <summary>The members by which a control that selects among values is known.</summary>
    private static readonly string[] Selected =
    [
        "SelectedItem",
        "SelectedItems",
        "SelectedValue",
        "SelectedValues",
        "ValueChanged",
    ];

    public static void Read(FlowWriter writer, MemberUse call)
    {
        ReadSignature(writer, call);
        ReadSelection(writer, call);

        var onlyReads = call.Member.Name.StartsWith("Deserialize", StringComparison.Ordinal);
        if (call.Member.ContainingAssembly is { } library && AskedForLoops(library.Identity) is { } asked && !onlyReads)
        {
            var use = writer.PossibleUse(call.Syntax, $"{library.Name}'s check for loops") with
            {
                Depth = Depth.Members,
                Affects = asked,
            };
            writer.Ask(call.Values, use);
        }

        if (call.Member is { Name: "SetKey", ContainingType.Name: "RenderTreeBuilder" })
            writer.Ask(call.ArgumentValues, writer.Use(call.Syntax, "a '@key'"));

        // Entity Framework finds the changes to a converted property with Equals.
        if (call.Member.Name == "HasConversion")
            writer.Ask(call.ValuesOf(call.TypeArguments), writer.PossibleUse(call.Syntax, call.Shown));
    }

    /// <summary>
    /// Reads the settings by which a serializer compares whatever it is given, anywhere in the program.
    /// </summary>
    public static void ReadSettings(FlowWriter writer, SyntaxNode root, Compilation compilation)
    {
        var anyLostValue = new TrackedValue(compilation.ObjectType, Slot.Unknown);
        foreach (var name in root.DescendantNodes().OfType<IdentifierNameSyntax>())
        {
            var setting = name.Identifier.ValueText;
            var affected = setting switch
            {
                "AddNewtonsoftJson" or "AddNewtonsoftJsonProtocol" => AffectedTypes.SelfContaining,
                "WhenWritingDefault" or "DefaultValueHandling" or "EmitDefaultValue" => AffectedTypes.Structs,
                _ => (AffectedTypes?)null,
            };
            if (affected is { } types)
                writer.Ask(anyLostValue, writer.PossibleUse(name, $"'{setting}'") with { Affects = types, Sides = 1 });
        }
    }

    public static void ReadAttribute(FlowWriter writer, INamedTypeSymbol attribute, ISymbol marked, SyntaxNode syntax)
    {
        if (attribute.DerivesFrom("System.ComponentModel.DataAnnotations", "CompareAttribute"))
            writer.Ask(TrackedValue.Of(marked), writer.Use(syntax, "'[Compare]'") with { Sides = null });
    }

    /// <summary>Markup, which is not read, binds a control's selection to such a property of a view model.</summary>
    public static void ReadProperty(FlowWriter writer, IPropertySymbol property, SyntaxNode syntax)
    {
        var isBound = property.ContainingType.AllInterfaces.Any(type => type.Name == "INotifyPropertyChanged");
        if (isBound && property.Name.StartsWith("Selected", StringComparison.Ordinal))
            writer.Ask(TrackedValue.Of(property), writer.PossibleUse(syntax, Selection) with { Depth = Depth.Items });
    }

    /// <summary>Only its name tells what a call does that is bound at run time.</summary>
    public static void ReadDynamic(
        FlowWriter writer,
        IDynamicInvocationOperation call,
        IDynamicMemberReferenceOperation member
    )
    {
        if (!member.MemberName.Contains("Equal") && !IsSearch(member.MemberName))
            return;

        var use = writer.PossibleUse(call.Syntax, $"a call of '{member.MemberName}'") with { Sides = 2 };
        writer.Ask(call.Arguments.Prepend(member.Instance).Select(TrackedValue.Of), use);
    }

    /// <summary>
    /// The types whose Equals tells the library that it has met an object before. Null if it goes by reference.
    /// </summary>
    private static AffectedTypes? AskedForLoops(AssemblyIdentity library) =>
        library switch
        {
            { Name: "Newtonsoft.Json" } => AffectedTypes.SelfContaining,

            // These keep the objects in a dictionary. The other versions compare its keys by reference.
            { Name: "AutoMapper", Version.Major: <= 5 or 12 } => AffectedTypes.SelfContainingAndHashed,
            _ => null,
        };

    private static bool IsSearch(string method) => method is "Contains" or "IndexOf" or "LastIndexOf" or "Remove";

    private static bool Selects(ITypeSymbol? control) =>
        control?.Lineage().Any(type => !type.IsInSource() && Selected.Any(name => type.GetMembers(name).Any())) == true;

    private static bool IsListOfControl(IOperation? operation) =>
        operation is IPropertyReferenceOperation { Property.Name: var name } list
        && (name is "Items" or "ItemsSource" or "DataSource" || Selected.Contains(name))
        && Selects(list.Instance?.Type);

    private static void ReadSignature(FlowWriter writer, MemberUse call)
    {
        if (call.Operation.ChildOperations.OfType<IArgumentOperation>().Any(GivenComparers.IsPassedBy))
            return;

        var use = writer.PossibleUse(call.Syntax, call.Shown);
        var keys = call.Arguments.Where(argument => IsKey(argument.Parameter.Name));
        var keyUse = writer.PossibleUse(call.Syntax, $"the key of {call.Shown}") with { Sides = 1 };
        writer.Ask(keys.Select(argument => argument.Value), keyUse);

        // A key that is sorted is asked for its order, and not for its equality.
        var compared = new HashSet<string> { "TKey" };
        compared.ExceptWith(GivenComparerByOverloads(call.Member, nameof(IComparer<>)));
        compared.UnionWith(GivenComparerByOverloads(call.Member, nameof(IEqualityComparer<>)));
        writer.Ask(call.ValuesOf(call.TypeArgumentsFor(compared.Contains)), use);

        var isOnCollection = call.Member.ContainingType.Lineage().Any(type => type.Name == nameof(ICollection<>));
        if (isOnCollection && IsSearch(call.Member.Name))
            writer.Ask(call.ArgumentValues, use);

        static bool IsKey(string name) => name == "key" || name.EndsWith("Key", StringComparison.Ordinal);
    }

    /// <summary>The type parameters for which some overload takes a comparer. The others use the default one.</summary>
    private static IEnumerable<string> GivenComparerByOverloads(ISymbol member, string comparer) =>
        from overload in member.ContainingType.OriginalDefinition.GetMembers(member.Name).OfType<IMethodSymbol>()
        where overload.Arity == (member as IMethodSymbol)?.Arity
        from parameter in overload.Parameters
        where parameter.Type.Name == comparer
        from compared in parameter.Type.Components()
        select compared.Name;

    private static void ReadSelection(FlowWriter writer, MemberUse call)
    {
        // A component is a type argument, and a control is the receiver of its list.
        var values = call.TypeArguments.Where(Selects).SelectMany(HiddenTypes.Components);
        var shown = call.ValuesOf(values).ToList();
        if (IsListOfControl(Chain.Previous(call.Operation)))
            shown.AddRange(call.ArgumentValues);
        if (call.Operation.Parent is ISimpleAssignmentOperation assignment && IsListOfControl(call.Operation))
            shown.Add(assignment.Target == call.Operation ? TrackedValue.Of(assignment.Value) : null);

        writer.Ask(shown, writer.PossibleUse(call.Syntax, Selection) with { Depth = Depth.Items });
    }
}
