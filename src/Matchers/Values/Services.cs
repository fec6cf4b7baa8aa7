using System.Collections;
using System.Runtime.CompilerServices;
using AssertLint.Values.Json;

namespace AssertLint.Values;

/// <summary>Tells what an object works with from what it holds. Only the latter is its state.</summary>
internal static class Services
{
    /// <summary>Whether the type is a delegate, a query, a lock, a resource, a logger or a container.</summary>
    public static bool IsService(Type type)
    {
        if (Leaves.IsPlain(type) || JsonValues.IsJson(type))
            return false;
        if (typeof(Delegate).IsAssignableFrom(type) || type.Implementation("IQueryable") is not null)
            return true;
        if (IsContent(type))
            return false;

        var isResource = !type.IsValueType && typeof(IDisposable).IsAssignableFrom(type) && !type.OverridesEquals();
        return isResource
            || type.Implementation("IServiceProvider") is not null
            || type.Implementation("ILogger") is not null
            || type.Namespace is "System.Threading" or "System.Diagnostics";
    }

    /// <summary>Whether a field of the declared type holds a service, which only its value may show.</summary>
    public static bool IsService(object? value, Type declared)
    {
        if (value is null)
            return false;

        var type = value.GetType();
        var isLock = type == typeof(object);
        var isMock = type.Assembly.IsDynamic && declared.IsAbstract;
        return isLock || isMock || IsService(type);
    }

    /// <summary>Whether the object has no Equals, and is held for the methods of an interface.</summary>
    public static bool IsCollaborator(object? value, Type declared) =>
        value is not null && IsOfOperations(declared) && !value.GetType().OverridesEquals();

    /// <summary>The object in which the compiler keeps the variables that a lambda uses, or null.</summary>
    public static object? ClosureOf(object? value) =>
        value is Delegate { Target: { } target }
        && target.GetType().IsDefined(typeof(CompilerGeneratedAttribute), inherit: false)
            ? target
            : null;

    /// <summary>Whether two delegates or services run different code. What they hold is not asked.</summary>
    public static bool RunDifferentCode(object? left, object? right)
    {
        if (left is null || right is null)
            return false;

        return left is Delegate first && right is Delegate second
            ? first.Method != second.Method
            : left.GetType() != right.GetType();
    }

    private static bool IsContent(Type type) =>
        typeof(IEnumerable).IsAssignableFrom(type)
        || typeof(Stream).IsAssignableFrom(type)
        || typeof(Task).IsAssignableFrom(type)
        || Contents.MembersOf(type).Length > 0;

    private static bool IsOfOperations(Type declared) =>
        declared.IsInterface
        && !declared.IsPlatform()
        && !typeof(IEnumerable).IsAssignableFrom(declared)
        && Array.Exists(declared.GetMethods(), method => !method.IsSpecialName);
}
