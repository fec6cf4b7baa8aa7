using AssertLint.Analyzers.Symbols;
using Microsoft.CodeAnalysis.Operations;

namespace AssertLint.Analyzers.Semantics;

/// <summary>The calls that answer yes or no, and are known to do nothing else.</summary>
internal static class Questions
{
    private static readonly HashSet<string> OfThePlatform =
    [
        "All",
        "Any",
        "Contains",
        "ContainsKey",
        "ContainsValue",
        "EndsWith",
        "Exists",
        "HasFlag",
        "IsAssignableFrom",
        "IsAssignableTo",
        "IsInstanceOfType",
        "IsMatch",
        "IsNullOrEmpty",
        "IsNullOrWhiteSpace",
        "IsSubsetOf",
        "IsSupersetOf",
        "Overlaps",
        "ReferenceEquals",
        "SequenceEqual",
        "SetEquals",
        "StartsWith",
        "TrueForAll",
    ];

    public static bool IsQuestion(this IInvocationOperation call) =>
        IsQuestion(call.TargetMethod) && !MayDriveItsReceiver(call) && !call.Arguments.Any(IsFunctionWithEffects);

    /// <summary>Whether the call may run an Equals, a getter or an enumerator that a test wants to see run.</summary>
    public static bool MayRunOtherCode(this IInvocationOperation question)
    {
        var owner = question.Instance?.Type ?? question.TargetMethod.ContainingType;
        return !owner.IsPlainValue() && owner.Name is not ("Regex" or "File" or "Directory");
    }

    private static bool IsQuestion(IMethodSymbol method)
    {
        if (method.ReturnType.SpecialType != SpecialType.System_Boolean)
            return false;

        if (method.Name == nameof(Equals))
            return true;

        // A query provider runs the query, on a database for one.
        var owner = method.ContainingType;
        return OfThePlatform.Contains(method.Name) && owner.IsPlatformType() && owner.Name != "Queryable";
    }

    private static bool MayDriveItsReceiver(IInvocationOperation call)
    {
        if (call.TargetMethod.Name == nameof(Equals) || Chain.Previous(call) is not { Type: { } receiver } source)
            return false;

        // A collection of the user's own may be the code under test.
        if (IsUsersOwn(receiver) || IsUsersOwn(source.Origin().Type))
            return true;

        // A bare Any() is a way to start a lazy sequence.
        return call is { TargetMethod.Name: "Any", Arguments.Length: 1 } && !receiver.HoldsItems();
    }

    private static bool IsUsersOwn(ITypeSymbol? type) =>
        type is not (null or IArrayTypeSymbol) && !type.IsPlatformType();

    private static bool IsFunctionWithEffects(IArgumentOperation argument)
    {
        if (argument.Parameter?.Type.TypeKind != TypeKind.Delegate)
            return false;

        return argument.Value is not IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda }
            || lambda.Descendants().Any(part => part.OwnEffects() == Effects.Unknown && !AsksQuestion(part));
    }

    private static bool AsksQuestion(IOperation part) =>
        part is IInvocationOperation call && IsQuestion(call.TargetMethod);
}
