using System.Globalization;
using System.Reflection;
using AssertLint.Engine;
using AssertLint.Families;
using AssertLint.Reporting;
using AssertLint.Values;
using AssertLint.Values.Json;
using AssertLint.Values.Scalars;

namespace AssertLint;

public static partial class Matchers
{
    /// <summary>A <typeparamref name="T"/>, or an instance of a type derived from it.</summary>
    public static Matcher IsInstanceOf<T>() => IsInstanceOf(typeof(T));

    /// <summary>
    /// An instance of the type or of one derived from it. An open generic type stands for all its forms.
    /// </summary>
    public static Matcher IsInstanceOf(Type type) =>
        OnType("an instance of " + TypeNames.Of(Require.NotNull(type)), actual =>
            type.IsAssignableFrom(actual) || IsFormOf(actual, type)
        );

    /// <summary>An instance of exactly this type.</summary>
    public static Matcher IsExactly<T>() =>
        OnType("an instance of exactly " + TypeNames.Of(typeof(T)), actual => actual == typeof(T).WithoutNullable());

    /// <summary>A <c>Type</c> or a method whose name, without type arguments, matches the pattern.</summary>
    /// <param name="pattern">A name, or a matcher for it.</param>
    /// <param name="allowInstances">Whether an instance of such a type matches too.</param>
    public static Matcher HasTypeName(object pattern, bool allowInstances = true)
    {
        Require.NotNull(pattern);
        return new ValueMatcher(Describe, Test, opensJson: false);

        string Describe() =>
            $"a type named {Printer.Print(pattern)}{(allowInstances ? "" : ", and no instance of it")}";

        bool Test(object? actual, MatchContext context)
        {
            if (actual is MethodInfo method)
                return context.Matches(method.Name, pattern);
            if (actual is Delegate function && context.Try(function.Method.Name, pattern))
                return true;
            if (actual is null || (actual is not Type && !allowInstances))
                return false;

            var type = actual as Type ?? actual.GetType();
            var name = TypeNames.Bare(type);
            var matches = context.Try(name, pattern) || (type.IsGenericType && context.Try(type.Name, pattern));
            return matches || Fail.Because(actual, Describe(), name, context);
        }
    }

    /// <summary>A value whose <c>ToString</c>, in the invariant culture, matches the pattern.</summary>
    public static Matcher HasToString(object pattern)
    {
        Require.NotNull(pattern);
        return new ValueMatcher(
            () => "a value that prints as " + Printer.Print(pattern),
            (actual, context) => actual is not null && context.Matches(Literals.Text(actual), pattern),
            opensJson: false
        );
    }

    /// <summary>A defined member of any enum, or flags made of such members.</summary>
    public static Matcher IsEnum() =>
        new ValueMatcher("a defined enum value", actual => actual is Enum value && IsDefined(value));

    /// <summary>A defined value of this enum, or its name or number.</summary>
    public static Matcher IsEnum<TEnum>()
        where TEnum : struct, Enum
    {
        return new ValueMatcher("a defined " + typeof(TEnum).Name, Test);

        static bool Test(object? actual, MatchContext context) =>
            actual switch
            {
                TEnum value => IsDefined(value),
                string name when context.InJson => IsNameIn(typeof(TEnum), name, StringComparer.OrdinalIgnoreCase),
                string name => IsNameIn(typeof(TEnum), name, StringComparer.Ordinal),
                not null when Numbers.IsInteger(actual.GetType()) => IsDefinedNumber(actual),
                _ => false,
            };

        static bool IsDefinedNumber(object number) =>
            Enum.TryParse<TEnum>(Numbers.Text(number), out var value) && IsDefined(value);
    }

    /// <summary>An instance of a record class or record struct.</summary>
    public static Matcher IsRecord() => OnType("a record", Types.IsRecord);

    /// <summary>The <c>Type</c> of a record.</summary>
    public static Matcher IsRecordType() =>
        new ValueMatcher("the type of a record", actual => actual is Type type && type.IsRecord());

    private static ValueMatcher OnType(string description, Func<Type, bool> test)
    {
        return new ValueMatcher(description, Test, opensJson: false);

        bool Test(object? actual, MatchContext context)
        {
            if (actual is null)
                return false;
            if (test(actual.GetType()))
                return true;

            // A JSON string, number or bool also goes by the type of what it holds.
            var held = Shape.Of(actual).Kind == Kind.Json ? JsonValues.Open(actual) : null;
            if (held is not (null or JsonItems or JsonMembers) && test(held.GetType()))
                return true;

            return Fail.Text(description, new Printer(context.Reads).Typed(actual, null), context);
        }
    }

    private static bool IsFormOf(Type type, Type definition)
    {
        if (!definition.IsGenericTypeDefinition)
            return false;

        var forms = type.GetInterfaces().Append(type).Where(form => form.IsGenericType);
        if (forms.Any(form => form.GetGenericTypeDefinition() == definition))
            return true;

        return type.BaseType is { } parent && IsFormOf(parent, definition);
    }

    // An enum prints as a number unless members make up its value. An empty set of flags needs no member.
    private static bool IsDefined(Enum value)
    {
        var text = Literals.Text(value);
        var isNumber = decimal.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out _);
        return !isNumber || (text == "0" && HasFlags(value.GetType()));
    }

    private static bool IsNameIn(Type type, string text, StringComparer comparer)
    {
        var names = HasFlags(type) ? text.Split([", ", ","], StringSplitOptions.None) : [text];
        return names.All(name => Enum.GetNames(type).Contains(name, comparer));
    }

    private static bool HasFlags(Type type) => type.IsDefined(typeof(FlagsAttribute), inherit: false);
}
