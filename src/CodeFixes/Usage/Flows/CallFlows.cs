using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using AssertLint.CodeFixes.Usage.Tables;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.CodeFixes.Usage.Flows;

/// <summary>
/// Reads the use of a member. Source is followed into its parameters and out of its result. Compiled code does what a
/// table says of it, and if none lists it, it may compare whatever it is given.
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
            Keep(call, call.Instance);
            return;
        }

        var isComparison = TryReadComparison(call);
        if (IsTransparent(call.Member))
            Keep(call, call.Instance);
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

    /// <summary>The receiver of an extension block is no parameter of its members, and so cannot be followed.</summary>
    private static bool HasSource(ISymbol member) =>
        member
            is {
                IsExtern: false,
                ContainingType.TypeKind: TypeKind.Class or TypeKind.Struct or TypeKind.Interface or TypeKind.Enum
            }
        && member.ContainingType.IsInSource();

    private static bool IsEqualsOrHash(ISymbol member) =>
        member switch
        {
            IMethodSymbol { Name: nameof(Equals), IsStatic: true } => member.ContainingType.IsPlatformType(),
            IMethodSymbol { Name: nameof(Equals), Parameters.Length: 1 } => true,
            IMethodSymbol { Name: nameof(GetHashCode), IsStatic: false, Parameters.IsEmpty: true } => true,
            _ => false,
        };

    /// <summary>Whether a mapper that fills the type could put a value of any type into it.</summary>
    private static bool HasUntypedState(ITypeSymbol type, HashSet<ITypeSymbol> seen)
    {
        if (type.IsOpaque())
            return true;

        var state = type.IsInSource() ? type.OriginalDefinition.PublicState().Select(MemberTraits.ValueType) : [];
        var parts = state.Where(part => part is not ITypeParameterSymbol).Concat(type.Components());
        return parts.Any(part => seen.Add(part) && HasUntypedState(part, seen));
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
            IsDirect = HasSource(call.Member),
            IsNullTest = isOperator && call.Operation.ChildOperations.Any(Operands.IsNullConstant),
        };
        foreach (var operand in call.Operands)
            writer.Ask(operand, use);

        return true;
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
            case Treatment.Serializes:
                var use = writer.Use(call.Syntax, call.Shown) with
                {
                    Depth = Depth.Members,
                    IsUnproved = true,
                    SparesClasses = true,
                };
                foreach (var operand in call.Operands)
                    writer.Ask(operand, use);
                break;
            case Treatment.Maps
                when !call.TypeArguments.Any(type => HasUntypedState(type, new(SymbolEqualityComparer.Default))):
                break;
            case Treatment.Wraps:
                Keep(call, instance: null);
                break;
            case Treatment.Keeps:
                Keep(call, call.Instance);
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
        var kept = Keep(call, call.Instance);
        if (call.Operation.ChildOperations.OfType<IArgumentOperation>().Any(GivenComparers.IsPassedBy))
            return;

        var method = call.Member as IMethodSymbol;
        var key = method
            ?.TypeArguments.Where((_, index) => method.TypeParameters[index].Name == "TKey")
            .FirstOrDefault();
        var compared = key is null
            ? call.TypeArguments.Select(type => new TrackedValue(type, kept)).ToList()
            : [new TrackedValue(key, kept)];

        // With no type argument to tell, it compares its operands or what they hold.
        var use = writer.Use(call.Syntax, call.Shown) with { Depth = compared.Count == 0 ? Depth.Items : Depth.Value };
        foreach (var value in compared.Count == 0 ? call.Operands.Append(call.Result) : compared)
            writer.Ask(value, use);
    }

    private void ReadUnknown(MemberUse call)
    {
        Keep(call, call.Instance);

        // Comparing is what test libraries are for, so there it is no mere doubt.
        var isOfTestLibrary = AssertionLibrary.Of(call.Member) is not null || MockLibrary.Of(call.Member) is not null;
        var what = isOfTestLibrary ? $"{call.Shown}, which cannot be rewritten," : call.Shown;
        var use = writer.Use(call.Syntax, what) with { Depth = Depth.Members, IsUnproved = !isOfTestLibrary };

        // The result may be a list that the code has kept, so what is added to it later escapes too.
        foreach (
            var value in call
                .Operands.Append(call.Result)
                .Concat(call.TypeArguments.Select(type => new TrackedValue(type)))
        )
            writer.Ask(value, use);
    }

    /// <summary>
    /// Notes that any operand may come out again through any other, or in the result. Gives their slot.
    /// </summary>
    private Slot Keep(MemberUse call, TrackedValue? instance)
    {
        var kept = new Slot((call.Operation, call.Member));
        var operands = call
            .Arguments.Select(argument => (Declared: argument.Parameter.Type, argument.Value))
            .Append((Declared: call.Member.ContainingType, Value: instance))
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
