using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace AssertLint.CodeFixes.Editing.Relocation;

/// <summary>Respells the names and calls in a piece of code, so that it means at the destination what it did.</summary>
/// <param name="relocator">Brings along the methods that the code can no longer call.</param>
/// <param name="destination">Where the code will stand.</param>
/// <param name="source">The file that it comes from.</param>
/// <param name="self">The parameter that stands for <c>this</c>. Null where the code has no object.</param>
internal sealed class CodeTranslator(Relocator relocator, Destination destination, SourceFile source, string? self)
{
    /// <summary>The code's text, with its own comments and layout.</summary>
    public string Translate(SyntaxNode code)
    {
        // A long chain of && nests too deeply for recursion.
        var open = new Stack<SyntaxNode>([code]);
        var changes = new List<TextChange>();
        while (open.Count > 0)
        {
            var node = open.Pop();
            if (Replacement(node) is { } text)
            {
                changes.Add(new TextChange(new TextSpan(node.SpanStart - code.SpanStart, node.Span.Length), text));
                continue;
            }

            foreach (var child in node.ChildNodes().Reverse())
                open.Push(child);
        }

        return SourceText.From(code.ToString()).WithChanges(changes).ToString();
    }

    private static bool FollowsDot(SyntaxNode name) =>
        name.Parent is MemberBindingExpressionSyntax || (name.Parent as MemberAccessExpressionSyntax)?.Name == name;

    private static bool IsDispatchedAtRunTime(IMethodSymbol method) =>
        (method.IsVirtual || method.IsAbstract)
        && !method.IsStatic
        && !method.IsSealed
        && !method.ContainingType.IsSealed;

    /// <summary>New text for the whole node. Null if it stays, though its parts may not.</summary>
    private string? Replacement(SyntaxNode node)
    {
        // These are labels and keywords, which mean the same anywhere.
        var isLabel = node.Parent is NameColonSyntax or NameEqualsSyntax;
        return node switch
        {
            BaseExpressionSyntax { Parent: MemberAccessExpressionSyntax access } => BaseOf(access),
            InstanceExpressionSyntax => Self(),
            IdentifierNameSyntax { IsVar: true } => null,
            _ when isLabel => null,
            BinaryExpressionSyntax binary => Operator(binary),
            InvocationExpressionSyntax call => Call(call),
            SimpleNameSyntax or QualifiedNameSyntax or MemberAccessExpressionSyntax => Name(node),
            _ => null,
        };
    }

    private string Self() => self ?? destination.Refuse("the comparison depends on the object");

    /// <summary>The object as its base class, where its own class has another member of the name that is read.</summary>
    private string BaseOf(MemberAccessExpressionSyntax access)
    {
        var own = source.Model.GetEnclosingSymbol(access.SpanStart)!.ContainingType;
        if (
            SymbolOf(access) is not ({ } member and not IMethodSymbol)
            || own.GetMembers(member.Name) is not [var namesake, ..]
        )
            return Self();

        return namesake.IsOverride
            ? destination.Refuse($"it reads the '{member.Name}' of the base class, which is overridden")
            : $"(({destination.Spell(member.ContainingType)}){Self()})";
    }

    private ISymbol? SymbolOf(SyntaxNode node) => source.Model.GetSymbolInfo(node).Symbol;

    private string? Operator(BinaryExpressionSyntax binary)
    {
        if (SymbolOf(binary) is not IMethodSymbol method || !relocator.MustCarry(method))
            return null;

        return $"{relocator.Carry(method)}({Translate(binary.Left)}, {Translate(binary.Right)})";
    }

    private string? Call(InvocationExpressionSyntax call)
    {
        // A local function or a delegate comes along with the body that holds it.
        if (SymbolOf(call) is not IMethodSymbol method)
            return null;
        if (method.MethodKind is MethodKind.LocalFunction or MethodKind.DelegateInvoke)
            return null;

        var receiver = (call.Expression as MemberAccessExpressionSyntax)?.Expression;
        var isBaseCall = receiver is BaseExpressionSyntax;
        var isObjectEquals = method is { Name: nameof(Equals), ContainingType.SpecialType: SpecialType.System_Object };
        if (isBaseCall && isObjectEquals)
            return $"ReferenceEquals({self}, {Translate(call.ArgumentList.Arguments.Single())})";

        var mustCarry = isBaseCall || relocator.MustCarry(method);
        if (!mustCarry && destination.Sees(method))
            return KeptCall(method);

        // A static function can neither be skipped by "?." nor be overridden.
        var isConditional = call.Expression is MemberBindingExpressionSyntax;
        var mayBeOverridden = mustCarry ? !isBaseCall && relocator.IsOverridden(method) : IsDispatchedAtRunTime(method);
        if (isConditional || mayBeOverridden)
            return destination.Refuse($"the call of '{method.Name}' cannot be carried over");

        var arguments = call.ArgumentList.Arguments.Select(Translate);
        if (!method.IsStatic)
            arguments = arguments.Prepend(receiver is null ? self! : Translate(receiver));

        return $"{relocator.Carry(method.ReducedFrom ?? method)}({string.Join(", ", arguments)})";
    }

    private string? KeptCall(IMethodSymbol method)
    {
        var isExtension = method.ReducedFrom is not null;
        if (isExtension && !destination.Names.Import(method.ContainingNamespace.ToDisplayString()))
            return destination.Refuse($"'{method.Name}' cannot be imported");

        return null;
    }

    private string? Name(SyntaxNode name) =>
        SymbolOf(name) switch
        {
            IMethodSymbol constructor when name.Parent is AttributeSyntax => AttributeName(constructor.ContainingType),
            INamedTypeSymbol type when destination.Sees(type) => destination.SpellBare(type),
            INamedTypeSymbol type => destination.Refuse($"'{type.Name}' is not visible to the tests"),
            (IFieldSymbol or IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary }) and var member =>
                Member(member, name),

            // A primary constructor's parameter is state that only the type itself can read.
            IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } captured
                when name is SimpleNameSyntax => RefuseHidden(captured),
            _ => null,
        };

    private string AttributeName(INamedTypeSymbol attribute)
    {
        var name = destination.SpellBare(attribute);
        var hasSuffix = name.EndsWith(nameof(Attribute), StringComparison.Ordinal);
        return hasSuffix ? name.Substring(0, name.Length - nameof(Attribute).Length) : name;
    }

    private string? Member(ISymbol member, SyntaxNode use)
    {
        if (member.IsStatic && !FollowsDot(use))
            return StaticMember(member, use);
        if (use is not SimpleNameSyntax)
            return null;

        var isSetInInitializer = use.Parent is AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax };
        var owner = FollowsDot(use) || isSetInInitializer ? "" : Self() + ".";
        return owner + VisibleName(member, use);
    }

    private string StaticMember(ISymbol member, SyntaxNode use)
    {
        if (!destination.Sees(member))
            return Inlined(member);

        // Every class inherits the static methods of object.
        if (use is not MemberAccessExpressionSyntax && member.ContainingType.SpecialType == SpecialType.System_Object)
            return use.ToString();

        var name = use is MemberAccessExpressionSyntax access ? access.Name : use;
        return $"{destination.Spell(member.ContainingType)}.{name}";
    }

    /// <summary>The value of a static member that cannot be named at the destination.</summary>
    private string Inlined(ISymbol member)
    {
        if (member is IFieldSymbol { ConstantValue: { } constant, Type.TypeKind: not TypeKind.Enum })
            return NewCode.Literal(constant);
        if (Writes.OnlyValueOf(member) is not ({ } value and not AnonymousFunctionExpressionSyntax))
            return RefuseHidden(member);
        if (value is not ImplicitObjectCreationExpressionSyntax)
            return NewCode.Tight(value, relocator.Expression(value));

        var type = destination.Spell(member.ValueType());
        var afterNew = relocator.Expression(value).Substring("new".Length);
        return $"new {type}{afterNew}";
    }

    /// <summary>The member's own name, or that of the property that shows a private field.</summary>
    private string VisibleName(ISymbol member, SyntaxNode use)
    {
        if (destination.Sees(member))
            return use.ToString();

        var shown = new StoredState(source.Model.Compilation, source.Sources.CancellationToken).Canonical(member);
        return destination.Sees(shown) ? NewCode.Identifier(shown.Name) : RefuseHidden(member);
    }

    private string RefuseHidden(ISymbol state) =>
        destination.Refuse($"it reads '{state.Name}', which no public member shows");
}
