using AssertLint.Analyzers.Heuristics;
using AssertLint.Analyzers.Libraries;
using AssertLint.Analyzers.Models.Equality.Reading.Logic;
using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

// A call is followed into its body, or has a known meaning, or gives something that is not known.
internal sealed partial class Interpreter
{
    private Value Call(IInvocationOperation call)
    {
        if (methods.IsForTests && AssertionLibrary.Of(call.TargetMethod) is { } library)
            return CallLibrary(library, call);

        var self = call.Instance is null ? null : Evaluate(call.Instance);
        var arguments = new Value[call.TargetMethod.Parameters.Length];
        foreach (var argument in call.Arguments)
        {
            var parameter = argument.Parameter ?? throw new TooComplexException();
            arguments[parameter.Ordinal] = Evaluate(argument.Value);
        }

        // The methods of a nullable value can be called on a null.
        if (self is not null && !call.Instance!.Type.IsNullableValue())
            Dereference(self, call);

        return self is Choice ? Map(self, one => Call(call, one, arguments)) : Call(call, self, arguments);
    }

    private Value Call(IInvocationOperation call, Value? self, Value[] arguments)
    {
        var isDispatched = call.IsVirtual && self is Part { Place.IsRoot: true };
        var method = isDispatched ? call.TargetMethod.DispatchedOn(methods.Subject) : call.TargetMethod;

        if (isDispatched && !method.IsSealed && !method.ContainingType.IsPlatformType())
            trace.DependsOnRunTimeType = true;

        // A comparer that calls an Equals of its own is followed like any other helper.
        var asksComparer = method.Name == nameof(Equals) && call.Instance is not IInstanceReferenceOperation;
        if (asksComparer && self is Constant comparer && arguments is [var left, var right])
            return new Truth(CompareWith(comparer, left, right, call));

        if (method.Name == nameof(Equals))
            (self, arguments) = AsMeant(self, arguments, call);
        if (NeverEnds(call, self))
            trace.Recursion ??= PointOf(call);

        Value[] operands = self is null ? arguments : [self, .. arguments];
        var isWorthFollowing = (self is null || IsFollowedOn(self, method, call)) && !IsMeasure(method, operands);
        if (isWorthFollowing && HasReadableSignature(method) && bodies.Of(method) is { } body)
            return Enter(method, body, self, arguments, call);

        // A comparison goes through the alternatives of its operands by itself.
        var isComparison = method.Name is nameof(Equals) or nameof(ReferenceEquals);
        return isComparison ? CallUnseen(call, operands) : CallUnseenOnEachAlternative(call, operands);
    }

    /// <summary>Notes an Equals that is given one of the two objects twice, and reads it as given both.</summary>
    private (Value? Self, Value[] Arguments) AsMeant(Value? self, Value[] arguments, IOperation call)
    {
        var (first, second) = arguments switch
        {
            [var other] => (self, other),
            [var left, var right] => (left, right),
            _ => default,
        };
        if (first is not Part { Place.IsRoot: true } whole || first != second || !HasTwoObjects)
            return (self, arguments);

        trace.SelfComparisons.Add(PointOf(call));
        (first, second) = (whole with { Side = Sides.Left }, whole with { Side = Sides.Right });
        return arguments.Length == 1 ? (first, [second]) : (self, [first, second]);
    }

    /// <summary>
    /// Whether an Equals calls itself on what it has made of its object, as in <c>ToMetres().Equals(…)</c>, with no
    /// condition passed that could stop it the next time.
    /// </summary>
    private bool NeverEnds(IInvocationOperation call, Value? self)
    {
        if (call is not { Instance: IInvocationOperation { Instance: { } source } made, Arguments: [var given] })
            return false;

        var isRunning = frames.Exists(frame =>
            frame.Reach == reach && HaveOneDefinition(frame.Method, call.TargetMethod)
        );
        var isMadeOfWhole =
            HaveOneDefinition(source.Type, methods.Subject) && HaveOneDefinition(made.Type, methods.Subject);
        if (!isRunning || !isMadeOfWhole || !HaveOneDefinition(given.Value.AsWritten().Type, methods.Subject))
            return false;

        // Only a new object is sure not to be null, or of a subclass with another Equals.
        return methods.Subject.IsValueType || IsNew(self);
    }

    private static bool IsNew(Value? value) =>
        value is Unknown { Syntax: BaseObjectCreationExpressionSyntax or WithExpressionSyntax };

    private static bool IsFollowedOn(Value self, IMethodSymbol method, IInvocationOperation call)
    {
        // A hash is a hash however it is made, and so is a text.
        if (method is { Name: nameof(GetHashCode) or nameof(ToString), Parameters: [] })
            return false;
        if (self is Part { Place.IsRoot: true })
            return true;

        // A member's own equality is the business of its type.
        if (method is { Name: nameof(Equals) or nameof(IComparable.CompareTo), Parameters: [_] })
            return false;

        // The run-time type of anything but the compared objects is not known.
        return self is Part or Constant && !call.IsVirtual;
    }

    // Values here have no addresses, and a text or a collection that a method builds up has no value that stands for
    // it.
    private static bool HasReadableSignature(IMethodSymbol method) =>
        method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
        && method.ReturnType.SpecialType != SpecialType.System_String
        && !method.ReturnType.IsCollection();

    /// <summary><c>a.DistanceTo(b)</c> and its like: a number made from the two sides' values.</summary>
    private static bool IsMeasure(IMethodSymbol method, Value[] operands)
    {
        if (operands is not [Part first, var second] || !first.IsOppositeOf(second))
            return false;

        var isFractional =
            method.ReturnType.SpecialType
            is SpecialType.System_Double
                or SpecialType.System_Single
                or SpecialType.System_Decimal;
        return isFractional && EqualityNames.IsDistance(method);
    }

    private Value CallUnseenOnEachAlternative(IInvocationOperation call, Value[] operands)
    {
        var index = Array.FindIndex(operands, operand => operand is Choice);
        if (index < 0)
            return CallUnseen(call, operands);

        return Map(operands[index], one => CallUnseenOnEachAlternative(call, Replaced(one)));

        Value[] Replaced(Value alternative)
        {
            Value[] copy = [.. operands];
            copy[index] = alternative;
            return copy;
        }
    }

    /// <summary>A call whose body is not run. An instance is the first operand.</summary>
    private Value CallUnseen(IInvocationOperation call, Value[] operands)
    {
        NoteUnseenCall(call, operands);
        return KnownCall(call, operands) ?? UnknownCall(call, operands);
    }

    private Value UnknownCall(IInvocationOperation call, Value[] operands)
    {
        ForgetOutArguments(call, operands);
        var resultType = call.Type?.SpecialType;
        if (resultType == SpecialType.System_Boolean)
            return Opaque(call, operands);

        var variables = Array.FindAll(operands, operand => operand is not (Constant or Truth));
        if (resultType == SpecialType.System_Void || variables is not [Part part])
            return Computed(call, operands);

        if (part.Place.IsRoot && EqualityNames.IsSerializer(call.TargetMethod))
            trace.Basis |= EqualityBasis.Serialization;

        // With one side's part and constants, the call gives something that is worked out from that part.
        var constants = operands.OfType<Constant>().Select(constant => constant.Known ?? constant.Syntax);
        return part.With($"{call.TargetMethod.Name}({string.Join(",", constants)})", call.Type);
    }

    private void ForgetOutArguments(IInvocationOperation call, Value[] operands)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter!.RefKind is not (RefKind.Out or RefKind.Ref))
                continue;

            var target = argument.Value.DescendantsAndSelf().OfType<ILocalReferenceOperation>().FirstOrDefault();
            if (target is not null)
                Current.Variables[target.Local] = Opaque(argument, operands);
        }
    }

    /// <summary><c>comparer.Equals(left, right)</c>.</summary>
    private int CompareWith(Constant comparer, Value left, Value right, IOperation at)
    {
        if (comparer.Member is { Name: "Default", ContainingType.Name: "EqualityComparer" })
            return Test(left, first => Test(right, second => CompareByDefault(first, second, at)));
        if (EqualsOfComparer(comparer.Written?.Type) is { } equals && bodies.Of(equals) is { } body)
        {
            // A field of an open class may hold a subclass, with another Equals.
            ExactOnlyIf(comparer.Written is IObjectCreationOperation || !CanBeOverridden(equals), at);
            return AsTruth(Enter(equals, body, comparer, [left, right], at), at);
        }

        // Of any other comparer it is not known what it does with nulls, or with its arguments in the other order.
        ExactOnlyIf(ExactOperations.IsFixedStringComparer(comparer.Member), at);
        return Compare(left, right, ComparisonNamedBy(comparer, ComparisonKind.Comparer), at);
    }

    private static bool CanBeOverridden(IMethodSymbol method) =>
        (method.IsVirtual || method.IsOverride) && !method.IsSealed && !method.ContainingType.IsSealed;

    private int CompareByDefault(Value left, Value right, IOperation at) =>
        left.IsWhole && right.IsWhole
            ? WholeEquals(left, right, prefersTyped: true, at)
            : Compare(left, right, ByEquals, at);

    private static IMethodSymbol? EqualsOfComparer(ITypeSymbol? type)
    {
        if (type is null || type.IsAbstract)
            return null;

        var candidates = type.GetMembers(nameof(Equals)).OfType<IMethodSymbol>();
        return candidates.Where(method => method.Parameters.Length == 2).ToList() is [var only] ? only : null;
    }

    /// <summary>
    /// The comparison that a comparer or a <c>StringComparison</c> stands for. Ordinal is plain Equals.
    /// </summary>
    private Comparison ComparisonNamedBy(Constant argument, ComparisonKind kind)
    {
        if (IsOrdinal(argument))
            return ByEquals;

        // A static member of this project may only give the platform's comparer another name.
        var own = argument.Member is { } member && member.IsIn(bodies.Compilation) ? Writes.OnlyValueOf(member) : null;
        var name = (own ?? argument.Syntax)?.GetLastToken().ValueText ?? "";
        return new Comparison(kind)
        {
            Argument = argument.Syntax,
            Constant = argument.Known,
            IgnoresCase = name.EndsWith("IgnoreCase", StringComparison.Ordinal),
        };
    }

    private static bool IsOrdinal(Constant argument) =>
        argument.Member is { Name: nameof(StringComparison.Ordinal) } named && named.ContainingType.IsPlatformType();
}
