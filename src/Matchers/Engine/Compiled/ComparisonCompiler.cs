using System.Linq.Expressions;
using AssertLint.Engine.Policies;
using AssertLint.Engine.Sequences;
using AssertLint.Values;
using static System.Linq.Expressions.Expression;

namespace AssertLint.Engine.Compiled;

/// <summary>
/// Writes a <see cref="CompiledComparison"/>. It covers plain values, and the lists, dictionaries and objects made of
/// them, short
/// of recursion.
/// </summary>
internal sealed class ComparisonCompiler
{
    private const int DeepestType = 12;

    private readonly Scope scope;
    private readonly ParameterExpression visits = Parameter(typeof(VisitedPairs));
    private readonly Dictionary<Type, Delegate?> functions = [];
    private int depth;

    private ComparisonCompiler(Scope scope) => this.scope = scope;

    public static CompiledComparison? Compile(TypePolicy policy)
    {
        var isObject = policy.Shape.Kind == Kind.Object;
        var isComparedOtherwise = policy.Scope.Tolerance is not null || policy.Using is not null;
        if (isComparedOtherwise || (policy.HasRules && !isObject))
            return null;

        var compiler = new ComparisonCompiler(policy.Scope.Root);
        compiler.functions[policy.Type] = null;
        var actual = Parameter(typeof(object));
        var expected = Parameter(typeof(object));
        var rest = new List<MemberPolicy>();
        if (Let(Convert(actual, policy.Type), Convert(expected, policy.Type), Compare) is not { } body)
            return null;

        var areSame = Lambda<Func<object, object, VisitedPairs, bool>>(body, actual, expected, compiler.visits)
            .Compile();
        return new CompiledComparison(areSame, new(() => Hash(policy)), [.. rest], policy.Scope.HasWildcards);

        Expression? Compare(Expression left, Expression right) =>
            isObject ? compiler.Members(policy, left, right, rest) : compiler.Collection(policy.Type, left, right);
    }

    private static Func<object, int> Hash(TypePolicy policy)
    {
        var owner = Parameter(typeof(object));
        Expression hash = Constant(0);
        foreach (var key in policy.Keys)
        {
            var part = CallLoops(nameof(CompiledLoops.Hash), [key.Member.Type], Read(Convert(owner, policy.Type), key));
            hash = Call(typeof(Fingerprints), nameof(Fingerprints.Mix), [], hash, part);
        }

        return Lambda<Func<object, int>>(hash, owner).Compile();
    }

    private static MethodCallExpression CallLoops(string method, Type[] types, params Expression[] arguments) =>
        Call(typeof(CompiledLoops), method, types, arguments);

    private static MemberExpression Read(Expression owner, MemberPolicy member) =>
        MakeMemberAccess(owner, member.Member.Info!);

    /// <summary>Evaluates each side once, however often the comparison uses it.</summary>
    private static BlockExpression? Let(
        Expression actual,
        Expression expected,
        Func<Expression, Expression, Expression?> compare
    )
    {
        var left = Variable(actual.Type);
        var right = Variable(expected.Type);
        return compare(left, right) is { } body
            ? Block([left, right], Assign(left, actual), Assign(right, expected), body)
            : null;
    }

    private static Expression IsNull(Expression value) =>
        value.Type.IsValueType
            ? Not(Property(value, nameof(Nullable<>.HasValue)))
            : ReferenceEqual(value, Constant(null));

    private static Expression PlainValues(Expression actual, Expression expected)
    {
        var type = actual.Type;
        if (type == typeof(DateTime))
            return CallLoops(nameof(CompiledLoops.Time), [], actual, expected);

        // An expression has no == for native integers.
        if (type == typeof(nint) || type == typeof(nuint))
            return CallLoops(nameof(CompiledLoops.ByEquals), [type], actual, expected);

        // By == NaN is not NaN.
        var needsEquals = type == typeof(double) || type == typeof(float);
        return needsEquals ? Call(actual, type.GetMethod(nameof(Equals), [type])!, expected) : Equal(actual, expected);
    }

    /// <summary>Compares the members that can be compiled, and adds the others to <paramref name="rest"/>.</summary>
    private Expression? Members(TypePolicy policy, Expression actual, Expression expected, List<MemberPolicy> rest)
    {
        Expression? all = null;
        foreach (var member in policy.Members)
        {
            if (Member(member, actual, expected) is { } same)
                all = all is null ? same : AndAlso(all, same);
            else
                rest.Add(member);
        }

        return policy.HasHiddenState && all is not null ? WithHiddenFields(all, policy, actual, expected) : all;
    }

    // Where the private fields are equal too, nothing is left to ask of an indexer or of Equals.
    private Expression? WithHiddenFields(Expression all, TypePolicy policy, Expression actual, Expression expected)
    {
        foreach (var variable in policy.BehindIndexers.Union(policy.AsksEquals ? policy.Shape.Hidden.BehindEquals : []))
        {
            var member = new MemberPolicy(variable, null, scope);
            if (!variable.Type.CanBeBoxed() || Member(member, actual, expected) is not { } same)
                return null;

            all = AndAlso(all, same);
        }

        return all;
    }

    private BlockExpression? Member(MemberPolicy member, Expression actual, Expression expected)
    {
        if (!member.IsOrdinary || member.Member.Type.IsByRef)
            return null;

        // The checks below a member that is skipped must still run.
        var skipsNull = member.SkipsNull && member.Member.Type.CanBeNull();
        if (skipsNull && scope.HasChecks)
            return null;

        return Let(Read(actual, member), Read(expected, member), skipsNull ? ValuesUnlessNull : Values);
    }

    private BinaryExpression? ValuesUnlessNull(Expression actual, Expression expected) =>
        Values(actual, expected) is { } same ? OrElse(IsNull(expected), same) : null;

    private Expression? Values(Expression actual, Expression expected)
    {
        var type = actual.Type;
        if (Nullable.GetUnderlyingType(type) is not null)
            return Nullables(actual, expected);

        var policy = scope.PolicyOf(type);
        if (policy.IsPlainLeaf)
            return PlainValues(actual, expected);
        if (IsComparedByMembers(type))
            return Function(type) is { } function ? Invoke(Constant(function), actual, expected, visits) : null;

        return policy.HasRules ? null : Collection(type, actual, expected);
    }

    private ConditionalExpression? Nullables(Expression actual, Expression expected)
    {
        var left = Call(actual, nameof(Nullable<>.GetValueOrDefault), []);
        var right = Call(expected, nameof(Nullable<>.GetValueOrDefault), []);
        if (Let(left, right, Values) is not { } values)
            return null;

        return Condition(IsNull(expected), IsNull(actual), AndAlso(Not(IsNull(actual)), values));
    }

    private bool IsComparedByMembers(Type type) =>
        Nullable.GetUnderlyingType(type) is null
        && !type.IsAbstract
        && scope.PolicyOf(type) is { Shape.Kind: Kind.Object, Using: null };

    private Expression? Object(Expression actual, Expression expected)
    {
        var rest = new List<MemberPolicy>();
        var members = Members(scope.PolicyOf(actual.Type), actual, expected, rest);
        if (members is null || rest.Count > 0)
            return null;
        if (actual.Type.IsValueType)
            return members;

        var areOfThisType = AndAlso(TypeEqual(actual, actual.Type), TypeEqual(expected, actual.Type));
        return Condition(IsNull(expected), IsNull(actual), AndAlso(areOfThisType, members));
    }

    private MethodCallExpression? Collection(Type type, Expression actual, Expression expected)
    {
        if (type.IsValueType || type.ItemType() is not { } item)
            return null;

        var keyAndValue = item.GenericTypeArguments;
        if (item.IsPair() && Holds(type, typeof(Dictionary<,>), keyAndValue))
        {
            var canLookUp = keyAndValue[0] == typeof(string) || HasExactEquals(keyAndValue[0]);
            return canLookUp ? Loop(nameof(CompiledLoops.Entries), keyAndValue, actual, expected) : null;
        }

        var isEquatable = HasExactEquals(item) && typeof(IEquatable<>).MakeGenericType(item).IsAssignableFrom(item);
        var isArray = type == item.MakeArrayType() && !scope.PolicyOf(type).HasRules;
        if (isArray || Holds(type, typeof(List<>), item))
        {
            return isEquatable
                ? CallLoops(nameof(CompiledLoops.PlainItems), [item], actual, expected, visits)
                : Loop(nameof(CompiledLoops.Items), [item], actual, expected);
        }

        var isPlainSet = isEquatable && Holds(type, typeof(HashSet<>), item);
        return isPlainSet ? CallLoops(nameof(CompiledLoops.Sets), [item], actual, expected) : null;
    }

    // The Equals of a DateTime ignores its kind.
    private bool HasExactEquals(Type type) => scope.PolicyOf(type).IsPlainLeaf && type != typeof(DateTime);

    /// <summary>Calls a loop with the function that compares the last of its types: the items, or the values.</summary>
    private MethodCallExpression? Loop(string method, Type[] types, Expression actual, Expression expected) =>
        Function(types.Last()) is { } same ? CallLoops(method, types, actual, expected, Constant(same), visits) : null;

    /// <summary>
    /// Whether a variable of the declared type can hold such a collection, and no rule is about that.
    /// </summary>
    private bool Holds(Type declared, Type collection, params Type[] arguments)
    {
        var concrete = collection.MakeGenericType(arguments);
        return declared.IsAssignableFrom(concrete) && !scope.PolicyOf(concrete).HasRules;
    }

    // A type that is still being compiled has null here, which is how recursion is left to reflection.
    private Delegate? Function(Type type)
    {
        if (functions.TryGetValue(type, out var known) || depth == DeepestType)
            return known;

        functions[type] = null;
        var actual = Parameter(type);
        var expected = Parameter(type);
        depth++;
        var body = IsComparedByMembers(type) ? Object(actual, expected) : Values(actual, expected);
        depth--;
        if (body is null)
            return null;

        var signature = GetFuncType(type, type, typeof(VisitedPairs), typeof(bool));
        functions[type] = Lambda(signature, body, actual, expected, visits).Compile();
        return functions[type];
    }
}
