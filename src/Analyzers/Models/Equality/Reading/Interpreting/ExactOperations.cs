using AssertLint.Analyzers.Semantics;
using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Models.Equality.Reading.Interpreting;

/// <summary>
/// The operations that the interpreter reads as just what they do. It reads others too, as their nearest neighbour,
/// which is good enough for a diagnostic and not for a rewrite.
/// </summary>
internal static class ExactOperations
{
    /// <summary>For a call whose body is not run.</summary>
    public static bool IsExactCall(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var owner = method.ContainingType;
        if (method.Name == nameof(Equals))
            return IsStandardEquals(method);
        if (!owner.IsPlatformType())
            return false;

        return (owner.Name, method.Name) switch
        {
            (nameof(Object), nameof(ReferenceEquals) or nameof(GetType)) => true,
            (nameof(String), "IsNullOrEmpty" or "CompareOrdinal") => true,
            (nameof(String), "ToLower" or "ToUpper" or "ToLowerInvariant" or "ToUpperInvariant") => true,
            (nameof(String), "Compare") => method.Parameters is [_, _, { Type.Name: nameof(StringComparison) }],
            (_, "CompareTo" or "Compare") => owner.IsNumber(),
            (nameof(Math) or "MathF", "Abs") or (nameof(TimeSpan), "Duration") => true,
            (nameof(TimeSpan) or nameof(DateTime) or nameof(DateTimeOffset), "Subtract") => true,
            (nameof(TimeSpan), _) => method.IsStatic,
            (nameof(Enumerable), "Order" or "OrderBy" or "OrderByDescending") => SortsByValue(call),
            (nameof(Enumerable) or "ImmutableArrayExtensions" or "MemoryExtensions" or "List", _) => IsExactOnItems(
                method.Name
            ),
            (_, "ContainsKey" or "TryGetValue") => owner.IsDictionary(),
            (nameof(Type), "GetProperties") => true,

            // An element of the array would be one property, and not each in turn.
            ("PropertyInfo", "GetValue") => call.Instance is ILocalReferenceOperation or IParameterReferenceOperation,
            (nameof(ArgumentNullException), "ThrowIfNull") or ("Debug", "Assert") => true,
            _ => false,
        };
    }

    /// <summary>For a conversion of a member or an item, which the interpreter takes to leave it as it is.</summary>
    public static bool KeepsValue(IConversionOperation conversion)
    {
        var source = conversion.Operand.Type?.WithoutNullable();
        var target = conversion.Type?.WithoutNullable();
        if (source is null || target is null || SymbolEqualityComparer.Default.Equals(source, target))
            return true;
        if (source is INamedTypeSymbol { EnumUnderlyingType: { } underlying } && target.IsNumber())
            return target.SpecialType == underlying.SpecialType;

        // Arithmetic makes an int of the smaller integers. A wider number may round, or subtract in another way.
        if (source.IsNumber() && target.IsNumber())
            return conversion.Conversion.IsImplicit && target.SpecialType == SpecialType.System_Int32;
        if (target.Name is "Span" or "ReadOnlySpan")
            return source is IArrayTypeSymbol || source.Name == "Span";

        return conversion.Conversion.IsImplicit && conversion.OperatorMethod is null;
    }

    /// <summary>
    /// Whether a limit or a comparer is the same whenever it is evaluated, so that a rule can keep it.
    /// </summary>
    public static bool IsFixed(IOperation? value) =>
        value switch
        {
            { ConstantValue.HasValue: true } => true,
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } } => true,
            IPropertyReferenceOperation { Property: var property } => IsFixedStringComparer(property),
            IInvocationOperation or IObjectCreationOperation when value.Type?.Name != nameof(TimeSpan) => false,
            IInvocationOperation call => IsExactCall(call) && call.ChildOperations.All(IsFixed),
            IObjectCreationOperation or IArgumentOperation or IConversionOperation => value.ChildOperations.All(
                IsFixed
            ),
            _ => false,
        };

    /// <summary>
    /// Whether the member gives one of the platform's comparers of text that no current culture changes.
    /// </summary>
    public static bool IsFixedStringComparer(ISymbol? member) =>
        member is { ContainingType.Name: nameof(StringComparer) }
        && member.ContainingType.IsPlatformType()
        && member.Name is "Ordinal" or "OrdinalIgnoreCase" or "InvariantCulture" or "InvariantCultureIgnoreCase";

    /// <summary>
    /// Whether two values are subtracted to their distance. Unsigned ones and times of day wrap around.
    /// </summary>
    public static bool SubtractsToDistance(ITypeSymbol? declared)
    {
        if (declared?.WithoutNullable() is not { } type)
            return false;
        if (type.IsNumber())
            return type.SpecialType is not (SpecialType.System_UInt32 or SpecialType.System_UInt64);

        return type.IsPlatformType() && type.Name is nameof(TimeSpan) or nameof(DateTime) or nameof(DateTimeOffset);
    }

    private static bool IsExactOnItems(string method) =>
        method
            is "ToList"
                or "ToArray"
                or "AsEnumerable"
                or "AsSpan"
                or "Count"
                or "ElementAt"
                or "SequenceEqual"
                or "All"
                or "Any"
                or "Where"
                or "Select"
                or "Zip"
                or "Range";

    /// <summary>Whether the method is one of those that the contract of Equals holds to one meaning.</summary>
    private static bool IsStandardEquals(IMethodSymbol method)
    {
        var owner = method.ContainingType;
        if (method.Parameters is [.., { Type.Name: nameof(StringComparison) }])
            return owner.SpecialType == SpecialType.System_String;
        if (method.IsStatic)
            return owner.IsPlatformType() && method.Parameters.Length == 2;
        if (method.Parameters is not [{ Type: var parameter }])
            return false;
        if (parameter.SpecialType == SpecialType.System_Object || owner.Name == "IEquatable")
            return true;

        // StringBuilder has an Equals for its own type that no other code asks. A user's overload has its own model.
        var isEquatable = owner.AllInterfaces.Any(implemented => implemented.Name == "IEquatable");
        return SymbolEqualityComparer.Default.Equals(parameter, owner) && (isEquatable || !owner.IsPlatformType());
    }

    /// <summary>
    /// Whether the order has ties only between equal items, so that the same items always sort alike.
    /// </summary>
    private static bool SortsByValue(IInvocationOperation sorting)
    {
        var item = sorting.TargetMethod.TypeArguments[0];
        var comparer = sorting.Arguments.FirstOrDefault(argument => argument.Parameter?.Type.Name == "IComparer");
        if (item.SpecialType != SpecialType.System_String)
            return item.HasKnownEquality() && comparer is null;

        // A culture has ties between different texts, such as two ways to write one accent.
        var named = (comparer?.Value.AsWritten() as IPropertyReferenceOperation)?.Property;
        return IsFixedStringComparer(named) && named!.Name == "Ordinal";
    }
}
