using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing.Naming;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Editing.Relocation;

/// <summary>
/// Carries code to another place, perhaps in another project, where it must mean the same. A method becomes a static
/// function that takes its object first, and brings along the methods that it can no longer call.
/// </summary>
/// <param name="editor">The file that receives the code. If the code cannot be carried, its plan is declined.</param>
/// <param name="place">Where the code will stand.</param>
/// <param name="mustCarry">The methods to bring along even though they could be called.</param>
internal sealed class Relocator(Editor editor, SyntaxNode place, Func<IMethodSymbol, bool> mustCarry)
{
    /// <summary>The members that the compiler finds by their names, for a pattern, a loop or an initializer.</summary>
    private static readonly string[] PatternMembers =
    [
        "Add",
        "Count",
        "Deconstruct",
        "GetEnumerator",
        "Length",
        "Slice",
        "this[]",
    ];

    private readonly Destination destination = new(editor, place);
    private readonly Dictionary<IMethodSymbol, string> carried = new(SymbolEqualityComparer.Default);

    /// <summary>The functions written so far, each as its lines.</summary>
    public List<List<string>> Functions { get; } = [];

    /// <summary>The methods for which functions were written.</summary>
    public IEnumerable<IMethodSymbol> Carried => carried.Keys;

    /// <summary>Whether a subclass may answer a call of the method in its own way.</summary>
    public Func<IMethodSymbol, bool> IsOverridden { get; init; } = _ => false;

    /// <summary>The rules that are not to report on the function of a method.</summary>
    public Func<IMethodSymbol, IEnumerable<Suppression>> SuppressionsOf { get; init; } = _ => [];

    /// <summary>Whether the method is brought along even though it could be called.</summary>
    public bool MustCarry(IMethodSymbol method) => mustCarry(method);

    /// <summary>The name of the function that stands for the method.</summary>
    public string Carry(IMethodSymbol method, string? wanted = null)
    {
        method = method.OriginalDefinition;
        if (carried.TryGetValue(method, out var known))
            return known;

        // The name is on record before the body is read, since the method may call itself.
        var name = destination.Names.Member(wanted ?? UsualName(method));
        carried[method] = name;
        if (
            PortableDeclaration(method) is not { } declaration
            || SourceOf(declaration) is not { } source
            || DependsOnItsHome(method, source.Model.GetOperation(declaration))
        )
            return destination.Refuse($"'{method.Name}' of '{method.ContainingType.Name}' cannot be carried over");

        var self = method.IsStatic ? null : FileScope.Unused(declaration, "self");
        var signature = new CodeTranslator(this, destination, source, self: null);
        var promises = PromisesOfResult(declaration, source.Model)
            .Select(promise => $"[return: {signature.Translate(promise)}]");
        List<string> attributes = [.. SuppressionsOf(method).Select(one => one.Spell(destination.Names)), .. promises];
        var header = Header(method, declaration, name, self, signature);

        // A function stands above those that its body brings along.
        var index = Functions.Count;
        Functions.Add([]);
        var body = BodyOf(declaration)!;
        var bodyText = new CodeTranslator(this, destination, source, self).Translate(body);
        List<string> lines = [.. attributes, .. FunctionLines.Of(header, bodyText, declaration, source.Layout)];
        Functions[index] = destination.InOwnContext(lines, body, source);
        return name;
    }

    /// <summary>An expression that names no local, parameter or instance member.</summary>
    public string Expression(ExpressionSyntax expression) =>
        SourceOf(expression) is { } source && !MayBindOtherwise(source.Model.GetOperation(expression))
            ? new CodeTranslator(this, destination, source, self: null).Translate(expression)
            : destination.Refuse("a part of the comparison is generated, or needs a member that the tests cannot see");

    /// <summary>A static method of <c>object</c>, as the receiving code calls it.</summary>
    public string MethodOfObject(string name) => destination.MethodOfObject(name);

    /// <summary>Whether a use of the member may be what runs a static constructor.</summary>
    public static bool StartsItsType(ISymbol member) =>
        member.IsStatic && member.ContainingType.StaticConstructors.Any(start => !start.IsImplicitlyDeclared);

    private static string UsualName(IMethodSymbol method)
    {
        // An explicit implementation's name opens with its interface, and an operator's with "op_".
        var ownName = method.Name.Split('.').Last().Replace("op_", "");
        return method.ContainingType.Name + ownName;
    }

    private static BaseMethodDeclarationSyntax? PortableDeclaration(IMethodSymbol method)
    {
        // A static function elsewhere has no use of the type's parameters.
        if (method.ContainingType.IsGenericType || method.DeclaringSyntaxReferences is not [var reference])
            return null;

        if (reference.GetSyntax() is not BaseMethodDeclarationSyntax declaration)
            return null;

        // A plain function is always called, and starts no static constructor.
        var isConditional = method.GetAttributes().Any(mark => mark.AttributeClass?.Name == "ConditionalAttribute");
        if (method.IsAsync || isConditional || StartsItsType(method))
            return null;

        // Its callers show no 'ref', and a plain function would need one.
        if (
            method
            is { RefKind: not RefKind.None }
                or { IsExtensionMethod: true, Parameters: [{ RefKind: RefKind.Ref }, ..] }
        )
            return null;

        // The receiving project may define other symbols for #if, and a new indent would change a text of several lines.
        var isPortable =
            BodyOf(declaration) is { ContainsDirectives: false } body
            && !body.DescendantTokens().Any(token => token.Text.Contains("\n"));
        return isPortable ? declaration : null;
    }

    /// <summary>The member or type that the compiler picks where the translator meets no call or access that it could respell.</summary>
    private static ISymbol? PickedUnseen(IOperation code) =>
        code switch
        {
            IInvocationOperation { Syntax: not InvocationExpressionSyntax }
            or IInvocationOperation { IsImplicit: true } => ((IInvocationOperation)code).TargetMethod,
            IMethodReferenceOperation { Method.MethodKind: not MethodKind.LocalFunction } group => group.Method,
            IEventReferenceOperation raised => raised.Event,
            IPropertyReferenceOperation written when written.IsTarget() => written.Property.SetMethod,
            IForEachLoopOperation { Syntax: CommonForEachStatementSyntax loop } => code
                .SemanticModel.GetForEachStatementInfo(loop)
                .GetEnumeratorMethod,
            { Type: { IsAnonymousType: false, IsTupleType: false, TypeKind: not TypeKind.TypeParameter } type }
                when !type.DeclaringSyntaxReferences.IsEmpty && code is IInvocationOperation => type,
            IMemberReferenceOperation { Parent: IPropertySubpatternOperation } access => access.Member,
            _ => null,
        };

    /// <summary>A function would change only its own copy.</summary>
    private static bool ChangesOwnStruct(IMethodSymbol method, IEnumerable<IOperation> code) =>
        method is { IsStatic: false, ContainingType.IsValueType: true }
        && (
            method.ReturnsVoid
            || code.Select(Writes.TargetOf).Any(target => target?.DescendantsAndSelf().Any(IsThis) == true)
        );

    private static bool IsThis(IOperation code) =>
        code is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    private static SyntaxNode? BodyOf(BaseMethodDeclarationSyntax declaration) =>
        declaration.Body ?? (SyntaxNode?)declaration.ExpressionBody;

    /// <summary>The attributes that tell callers when the result is not null. Without them the callers warn.</summary>
    private static IEnumerable<AttributeSyntax> PromisesOfResult(
        BaseMethodDeclarationSyntax declaration,
        SemanticModel model
    ) =>
        declaration
            .AttributeLists.Where(list => list.Target?.Identifier.Text == "return")
            .SelectMany(list => list.Attributes)
            .Where(attribute =>
                model.GetTypeInfo(attribute).Type?.ContainingNamespace.ToDisplayString()
                == "System.Diagnostics.CodeAnalysis"
            );

    private bool DependsOnItsHome(IMethodSymbol method, IOperation? body) =>
        ChangesOwnStruct(method, body.Descendants()) || MayBindOtherwise(body);

    private bool MayBindOtherwise(IOperation? code)
    {
        var parts = code.DescendantsAndSelf().ToList();
        var calledByPattern = parts
            .Select(part => part.Type)
            .OfType<ITypeSymbol>()
            .SelectMany(type => type.Lineage())
            .Where(type => !type.DeclaringSyntaxReferences.IsEmpty)
            .SelectMany(type => PatternMembers.SelectMany(name => type.GetMembers(name)));

        // Only its own type can read an event.
        if (parts.Exists(part => part is IEventReferenceOperation { Parent: not IEventAssignmentOperation }))
            return true;

        return !parts.Select(PickedUnseen).OfType<ISymbol>().Concat(calledByPattern).All(destination.Sees);
    }

    private SourceFile? SourceOf(SyntaxNode code) => editor.File.Sources.Find(code.SyntaxTree);

    private string Header(
        IMethodSymbol method,
        BaseMethodDeclarationSyntax declaration,
        string name,
        string? self,
        CodeTranslator translator
    )
    {
        var result = destination.Spell(method.ReturnType);
        var parameters = new List<string>();
        if (self is not null)
            parameters.Add($"{destination.Spell(method.ContainingType)} {self}");

        // An extension method becomes a plain one.
        foreach (var parameter in declaration.ParameterList.Parameters)
        {
            var text = translator.Translate(parameter);
            var isReceiver = parameter.Modifiers.Any(modifier => modifier.Text == "this");
            parameters.Add(isReceiver ? text.Replace("this ", "") : text);
        }

        var generic = declaration as MethodDeclarationSyntax;
        var constraints = generic?.ConstraintClauses.Select(clause => " " + translator.Translate(clause)) ?? [];
        var signature = $"{name}{generic?.TypeParameterList}({string.Join(", ", parameters)})";
        return $"private static {result} {signature}{string.Concat(constraints)}";
    }
}
