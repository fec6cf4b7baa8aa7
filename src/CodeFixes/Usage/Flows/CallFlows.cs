using System.Reflection;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Editing;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads the use of a member. Source is followed into its parameters and out of its result. Compiled code does what a
/// table says of it, and if none lists it, whatever it is given is lost.
/// </summary>
internal sealed class CallFlows(FlowWriter writer)
{
    /// <param name="call">The use of the member.</param>
    /// <param name="isUnderstood">Whether it is part of an assertion whose comparison is accounted for.</param>
    public void Read(MemberUse call, bool isUnderstood)
    {
        writer.Mention(call.Member.ContainingType, call.Syntax);
        if (call.Member is IMethodSymbol method)
            writer.Instantiate(method.TypeParameters, method.TypeArguments, call.Syntax);

        if (isUnderstood)
        {
            Keep(call);
            return;
        }

        if (call.Operation is IMethodReferenceOperation group)
            ReadConversionsOf(group, call);

        if (call.Operation is ICompoundAssignmentOperation update)
            writer.Assign(update, update.Target);

        var isComparison = TryReadComparison(call);
        if (IsTransparent(call.Member))
            Keep(call);
        else if (HasSource(call.Member))
            ReadSource(call);
        else if (!isComparison)
            ReadCompiled(call);
    }

    /// <summary>Tuples, anonymous types and delegates only give back, or pass on, what they were given.</summary>
    private static bool IsTransparent(ISymbol member) =>
        member
            is IFieldSymbol { ContainingType.IsTupleType: true }
                or IPropertySymbol { ContainingType.IsAnonymousType: true }
                or IMethodSymbol { MethodKind: MethodKind.DelegateInvoke };

    /// <summary>The members of an extension block cannot be followed, nor can the static forms that they get.</summary>
    private static bool HasSource(ISymbol member)
    {
        var isStaticForm =
            member is IMethodSymbol { MethodKind: MethodKind.Ordinary, IsStatic: true, IsImplicitlyDeclared: true };
        var type = member.ContainingType;
        return type.IsInSource() && !type.IsExtensionBlock() && !isStaticForm && !member.IsExtern;
    }

    private static bool IsEqualsOrHash(ISymbol member) =>
        member switch
        {
            IMethodSymbol { Name: nameof(Equals), IsStatic: true } => member.ContainingType.IsPlatformType(),
            IMethodSymbol { Name: nameof(Equals), Parameters.Length: 1 } => true,
            IMethodSymbol { Name: nameof(GetHashCode), IsStatic: false, Parameters.IsEmpty: true } => true,
            _ => false,
        };

    /// <summary>Such an assertion compares its items with each other, whatever their origin.</summary>
    private static bool SeeksDuplicates(ISymbol assertion) =>
        assertion.Name.Contains("Distinct") || assertion.Name.Contains("Unique");

    private static TrackedValue? ReflectedObjectOf(MemberUse call) =>
        call.Member
            is { Name: nameof(FieldInfo.GetValue), ContainingType.Name: nameof(FieldInfo) or nameof(PropertyInfo) }
            ? call.ArgumentValues.FirstOrDefault()
            : null;

    /// <summary>
    /// Whether the call can come by values that nothing gave it: of a type in an assembly or with some name, or those
    /// that a delegate has captured.
    /// </summary>
    private static bool MayFindTypes(MemberUse call)
    {
        var isByName = call.Member.ContainingType.Name == nameof(Activator) && call.Result?.Type.Name == "ObjectHandle";
        return isByName
            || call.Member is { Name: nameof(Delegate.Target), ContainingType.Name: nameof(Delegate) }
            || Holds(call.Result?.Type, nameof(Type))
            || call.Values.Any(value => Holds(value?.Type, nameof(Assembly)));

        static bool Holds(ITypeSymbol? type, string name) =>
            type is not null
            && ((type.Name == name && type.IsPlatformType()) || type.Components().Any(part => Holds(part, name)));
    }

    private bool TryReadComparison(MemberUse call)
    {
        var isOperator =
            call.Member.Name
            is WellKnownMemberNames.EqualityOperatorName
                or WellKnownMemberNames.InequalityOperatorName;
        if (!isOperator && !IsEqualsOrHash(call.Member))
            return false;

        // base.Equals and base.GetHashCode of object go by reference.
        if (
            call.Operation is IInvocationOperation
            {
                IsVirtual: false,
                TargetMethod: { IsStatic: false, ContainingType.SpecialType: SpecialType.System_Object }
            }
        )
            return true;

        var use = writer.Use(call.Syntax, isOperator ? "an '=='" : $"a call of {call.Shown}") with
        {
            Sides = call.Member.Name == nameof(GetHashCode) ? 1 : 2,
            IsDirect = HasSource(call.Member) && !call.Member.IsImplicitlyDeclared,
            Callee = call.Operation is IMethodReferenceOperation ? null : call.Member,
            IsNullTest = isOperator && call.Operation.ChildOperations.Any(Operands.IsNullConstant),
        };
        writer.Ask(call.Operands, use);
        return true;
    }

    /// <summary>A delegate's parameters and result may differ from those of its method by variance.</summary>
    private void ReadConversionsOf(IMethodReferenceOperation group, MemberUse call)
    {
        foreach (var (parameter, value) in call.Arguments)
            writer.Cast(value, parameter.Type, call.Syntax);

        var signature = (TrackedValue.TypeOf(group) as INamedTypeSymbol)?.DelegateInvokeMethod;
        writer.Cast(TrackedValue.Of(group.Method), signature?.ReturnType, call.Syntax);
    }

    private void ReadSource(MemberUse call)
    {
        foreach (var (parameter, value) in call.Arguments)
            writer.Store(value, TrackedValue.Of(parameter));

        writer.Store(TrackedValue.Of(call.Member), call.Result);

        // An ISource<Order> may stand behind an ISource<object>, and its orders are never converted.
        if (call.Member.ContainingType.TypeParameters.Any(parameter => parameter.Variance == VarianceKind.Out))
            writer.Store(call.Instance, call.Result);
    }

    private void ReadCompiled(MemberUse call)
    {
        switch (KnownMembers.Find(call.Member, call.Operation)?.Treatment)
        {
            case Treatment.Reads:
                break;
            case Treatment.Keeps when call.Member.ContainingAssembly.Name == RuntimeReference.Namespace:
                Keep(call);
                var loss = EqualityUse.Loss(call.Syntax, writer.Owner, call.Shown, RuntimeReference.Namespace);
                writer.Ask(
                    call.Values,
                    loss with
                    {
                        Depth = Depth.Members,
                        Affects = AffectedTypes.WithPrivateFields,
                        Sides = null,
                    }
                );
                break;
            case Treatment.Keeps:
                Keep(call);
                break;
            case Treatment.Compares:
                ReadComparing(call);
                break;
            default:
                ReadUnknown(call);
                break;
        }
    }

    private void ReadComparing(MemberUse call)
    {
        var kept = Keep(call);
        var keys = call.Member is IMethodSymbol { Arity: > 0 } ? call.TypeArgumentsFor(name => name == "TKey") : [];
        if (call.Operation.ChildOperations.OfType<IArgumentOperation>().Any(GivenComparers.IsPassedBy))
        {
            // A group can pass for a plain sequence, whose type no longer shows the key.
            if (call.Member.Name == nameof(Enumerable.GroupBy))
                writer.Lose(
                    keys.Select(key => new TrackedValue(key, kept)),
                    call.Syntax,
                    call.Shown,
                    LibraryNames.Platform
                );

            return;
        }

        // An operator with a key compares that alone. With no type argument to tell, the operands' items are compared.
        var compared = keys.Any() ? keys : call.TypeArguments;
        var use = writer.Use(call.Syntax, call.Shown) with { IsOfRules = call.Member.Name == "UsingEquals" };
        if (compared.Any())
            writer.Ask(compared.Select(type => new TrackedValue(type, kept)), use);
        else
            writer.Ask(call.Operands.Append(call.Result), use with { Depth = Depth.Items });
    }

    private void ReadUnknown(MemberUse call)
    {
        writer.Lose(call.Values, call.Syntax, call.Shown, LibraryNames.Of(call.Member));
        var isOfMocks = MockLibrary.Of(call.Member) is not null;
        if (isOfMocks || AssertionLibrary.Of(call.Member) is not null)
        {
            // Comparing is what test libraries are for. What is done to a mock compares no value but its arguments.
            Keep(call);
            var use = writer.Use(call.Syntax, $"{call.Shown}, which cannot be rewritten,");
            var compared = isOfMocks ? call.ArgumentValues : call.Values;
            var sides = SeeksDuplicates(call.Member) ? use.Sides : null;
            writer.Ask(compared, use with { Depth = Depth.Members, Sides = sides });
            return;
        }

        if (MayFindTypes(call))
            writer.LoseAnyType(call.Syntax, call.Shown);

        // What reflection reads from an object is a part of that object, and no other lost value.
        if (ReflectedObjectOf(call) is { } reflected)
            writer.Include(reflected with { StandsForItsState = true }, call.Result?.Slot);
        else
            writer.MarkUnknown(call.Result);

        foreach (var (parameter, value) in call.Arguments)
        {
            if (parameter.RefKind is RefKind.Ref or RefKind.Out || value?.Type.TypeKind == TypeKind.Delegate)
                writer.MarkUnknown(value);
        }

        LibraryComparisons.Read(writer, call);
    }

    /// <summary>
    /// Notes that any operand may come out again through any other, or in the result. Gives their slot.
    /// </summary>
    private Slot Keep(MemberUse call)
    {
        var kept = new Slot((call.Operation, call.Member));
        var operands = call
            .Arguments.Select(argument => (Declared: argument.Parameter.Type, argument.Value))
            .Append((Declared: call.Member.ContainingType, Value: call.Instance))
            .ToList();
        var involvesLibrary = operands
            .Select(operand => operand.Value)
            .Append(call.Result)
            .Any(value => value?.Type.IsLibraryType() == true);
        foreach (var (declared, value) in operands)
        {
            // A library's type can hide a value that it was given under its own type.
            if (involvesLibrary)
                writer.Include(value, kept);

            writer.Store(value, TrackedValue.Of(declared, () => kept));
        }

        writer.Join(kept, call.Result?.Slot);
        if (call.Operation is IMethodReferenceOperation group)
            writer.Store(TrackedValue.Of(group.Method.ReturnType, () => kept), call.Result);

        return kept;
    }
}
