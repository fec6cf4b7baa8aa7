using AssertLint.Analyzers.Models.Equality;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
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

    private static bool IsCallerInfo(IParameterSymbol parameter) =>
        parameter
            .GetAttributes()
            .Any(mark => mark.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true);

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
            BaseExpressionSyntax => destination.Refuse("it reads an indexer of the base class"),
            InstanceExpressionSyntax => Self(),
            IdentifierNameSyntax { IsVar: true } => null,
            _ when isLabel => null,
            InvocationExpressionSyntax call when NameOfHiddenMember(call) is { } name => NewCode.Literal(name),
            InvocationExpressionSyntax
            or BaseObjectCreationExpressionSyntax
            or ElementAccessExpressionSyntax when DependsOnPlace(node) => destination.Refuse(
                "a call in it depends on where it stands"
            ),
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
        if (SymbolOf(access) is IMethodSymbol method)
            return access.Parent is InvocationExpressionSyntax
                ? Self()
                : destination.Refuse($"it makes a delegate of the '{method.Name}' of the base class");

        var own = source.Model.GetEnclosingSymbol(access.SpanStart)!.ContainingType;
        if (SymbolOf(access) is not { } member || own.GetMembers(member.Name) is not [var namesake, ..])
            return Self();

        return namesake.IsOverride
            ? destination.Refuse($"it reads the '{member.Name}' of the base class, which is overridden")
            : $"(({destination.Spell(member.ContainingType)}){Self()})";
    }

    private ISymbol? SymbolOf(SyntaxNode node) => source.Model.GetSymbolInfo(node).Symbol;

    /// <summary>What a <c>nameof</c> gives, unless it names a variable that has the same name at the destination.</summary>
    private string? NameOfHiddenMember(InvocationExpressionSyntax call)
    {
        if (
            call.ArgumentList.Arguments is not [var only]
            || source.Model.GetConstantValue(call).Value is not string name
        )
            return null;

        var keepsName = SymbolOf(only.Expression) switch
        {
            ILocalSymbol or IParameterSymbol => true,
            (IFieldSymbol or IPropertySymbol) and var member => destination.Sees(member),
            _ => false,
        };
        return keepsName ? null : name;
    }

    /// <summary>Whether another overload could be picked at the destination, or the callee is told of its caller.</summary>
    private bool DependsOnPlace(SyntaxNode call) =>
        SymbolOf(call) switch
        {
            null => source.Model.GetTypeInfo(call).Type is IDynamicTypeSymbol,
            (IPropertySymbol or IMethodSymbol { MethodKind: MethodKind.Constructor })
            and var member when !destination.Sees(member) => true,
            IMethodSymbol { Name: "GetCurrentMethod" } or { ContainingType.Name: "StackFrame" or "StackTrace" } => true,
            IPropertySymbol indexer => indexer.Parameters.Any(IsCallerInfo),
            IMethodSymbol method => method.Parameters.Any(IsCallerInfo) && !method.ContainingType.IsPlatformType(),
            _ => false,
        };

    private string? Operator(BinaryExpressionSyntax binary)
    {
        if (SymbolOf(binary) is not IMethodSymbol method || !relocator.MustCarry(method))
            return null;

        if (source.Model.GetOperation(binary) is IBinaryOperation { IsLifted: true })
            return destination.Refuse("it calls an operator on values that may be null");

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
            return $"{destination.MethodOfObject(nameof(ReferenceEquals))}({self}, {Translate(call.ArgumentList.Arguments.Single())})";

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

        var written = (call.Expression as MemberAccessExpressionSyntax)?.Name ?? call.Expression;
        var typeArguments = written is GenericNameSyntax generic ? Translate(generic.TypeArgumentList) : "";
        var function = Unshadowed(relocator.Carry(method.ReducedFrom ?? method), call);
        return $"{function}{typeArguments}({string.Join(", ", arguments)})";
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
            return WouldDifferAsConstant(member, use) ? RefuseHidden(member) : Inlined(member, use);

        // Every class inherits the static methods of object.
        if (use is not MemberAccessExpressionSyntax && member.ContainingType.SpecialType == SpecialType.System_Object)
            return destination.MethodOfObject(member.Name);

        var name = use is MemberAccessExpressionSyntax access ? access.Name : use;
        return Unshadowed($"{destination.Spell(member.ContainingType)}.{name}", use);
    }

    /// <summary>The value of a static member that cannot be named at the destination.</summary>
    private string Inlined(ISymbol member, SyntaxNode use)
    {
        if (member is IMethodSymbol)
            return RefuseHidden(member);

        var type = member.ValueType();
        if (member is IFieldSymbol { ConstantValue: { } constant, Type.TypeKind: not TypeKind.Enum })
            return Constant(constant, type);
        if (Writes.OnlyValueOf(member) is not ({ } value and not AnonymousFunctionExpressionSyntax))
            return RefuseHidden(member);
        if (source.Sources.Find(value.SyntaxTree)?.Model is not { } model || member.ContainingType.IsGenericType)
            return RefuseHidden(member);
        if (member.IsStored() ? !StaticValues.CanBeMadeAnew(member, value, model) : Relocator.StartsItsType(member))
            return RefuseHidden(member);

        foreach (var name in value.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Where(name => !FollowsDot(name)))
        {
            if (model.GetSymbolInfo(name).Symbol is INamespaceOrTypeSymbol)
                Unshadowed(name.ToString(), use);
        }

        var code = relocator.Expression(value);
        if (value is ImplicitObjectCreationExpressionSyntax)
            return $"new {destination.Spell(type)}{code.Substring("new".Length)}";

        if (value is InitializerExpressionSyntax)
            return $"(new {destination.Spell(type)} {code})";

        // "double Step = 10" is no integer.
        var hasSameType = SymbolEqualityComparer.Default.Equals(model.GetTypeInfo(value).Type, type);
        return hasSameType ? NewCode.Tight(value, code) : Cast(NewCode.Tight(value, code), type);
    }

    /// <summary>A constant converts in more ways than a variable, and is joined to a text by the compiler.</summary>
    private bool WouldDifferAsConstant(ISymbol member, SyntaxNode use)
    {
        if (member is IFieldSymbol { IsConst: true } || source.Model.GetTypeInfo(use) is not { Type: { } type } info)
            return false;

        var operation = (use.Parent as BinaryExpressionSyntax)?.OperatorToken.Text;
        if (type.SpecialType == SpecialType.System_String)
            return operation == "+";

        var isConverted = !SymbolEqualityComparer.Default.Equals(type, info.ConvertedType);
        return type.IsNumber() && !type.IsFloat() && isConverted && operation is not ("<" or "<=" or ">" or ">=");
    }

    private string Constant(object constant, ITypeSymbol type)
    {
        var literal = NewCode.Literal(constant);
        var tight = literal.StartsWith("-", StringComparison.Ordinal) ? $"({literal})" : literal;
        var hasOwnLiteral = constant is not (byte or sbyte or short or ushort) && !type.IsNativeIntegerType;
        return hasOwnLiteral ? tight : Cast(tight, type);
    }

    private string Cast(string value, ITypeSymbol type) => $"(({destination.Spell(type)}){value})";

    /// <summary>New code that begins with a name, unless a variable of the carried code has that name.</summary>
    private string Unshadowed(string code, SyntaxNode place)
    {
        var name = code.Split('.', '<', '(')[0];
        var isTaken = source
            .Model.LookupSymbols(place.SpanStart, name: name)
            .Any(found =>
                found
                    is ILocalSymbol
                        or IParameterSymbol
                        or IRangeVariableSymbol
                        or IMethodSymbol { MethodKind: MethodKind.LocalFunction }
            );
        return isTaken ? destination.Refuse($"a variable in it hides '{name}'") : code;
    }

    /// <summary>The member's own name, or that of the property that shows a private field.</summary>
    private string VisibleName(ISymbol member, SyntaxNode use)
    {
        if (destination.Sees(member))
            return use.ToString();

        var shown = new StoredState(source.Model.Compilation, source.Sources.CancellationToken).Canonical(member);
        return destination.Sees(shown) && CanStandFor(shown, member, use)
            ? NewCode.Identifier(shown.Name)
            : RefuseHidden(member);
    }

    /// <summary>Whether the property gives the very value of the field, where the code only reads that.</summary>
    private bool CanStandFor(ISymbol property, ISymbol field, SyntaxNode use)
    {
        var whole = FollowsDot(use) ? use.Parent! : use;
        if (
            whole.Parent is AnonymousObjectMemberDeclaratorSyntax
            || source.Model.GetOperation(whole)?.IsTarget() == true
        )
            return false;

        var givesCopy = property.DeclaringSyntaxReferences.Any(part =>
            part.GetSyntax()
                .DescendantNodes()
                .Any(code => code is InvocationExpressionSyntax { ArgumentList.Arguments: [] })
        );
        var type = field.ValueType();
        var mayBeReplaced =
            property.IsVirtual || property.IsOverride || field.DeclaredAccessibility != Accessibility.Private;
        var mayChangeCopy =
            type is { IsValueType: true, IsReadOnly: false }
            && !type.IsPrimitive()
            && whole.Parent?.Parent is InvocationExpressionSyntax call
            && call.Expression == whole.Parent;
        if (givesCopy || mayBeReplaced || mayChangeCopy)
            return false;

        var isListByInterface =
            type.IsReferenceType && type.IsCollection() && !type.IsSet() && property.ValueType().IsCollection();
        return isListByInterface || SymbolEqualityComparer.Default.Equals(property.ValueType(), type);
    }

    private string RefuseHidden(ISymbol state) =>
        destination.Refuse($"it reads '{state.Name}', which no public member shows");
}
