using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;

namespace AssertLint.Mocks;

/// <summary>
/// An argument matcher of NSubstitute that can describe a mismatch. That takes a class with two of its interfaces,
/// which is made at run time, as this assembly does not reference them. Each method of the class calls a delegate.
/// </summary>
internal static class SubstituteMatcher
{
    private const string IsSatisfiedBy = "IsSatisfiedBy";
    private const string DescribeFor = "DescribeFor";

    // One for each copy of NSubstitute, as a host may load several.
    private static readonly ConcurrentDictionary<Type, TypeInfo> Classes = new();

    public static object Of(PatternArgument argument)
    {
        var type = Classes.GetOrAdd(MockLibraryTypes.Find("NSubstitute", "Core.Arguments.IArgumentMatcher"), Define);
        var matcher = Activator.CreateInstance(type)!;
        Set(IsSatisfiedBy, new Func<object?, bool>(argument.Matches));
        Set(DescribeFor, new Func<object?, string>(argument.Explain));
        Set(nameof(ToString), new Func<string>(() => argument.Description));
        return matcher;

        void Set(string method, Delegate body) => type.GetField(method)!.SetValue(matcher, body);
    }

    private static TypeInfo Define(Type argumentMatcher)
    {
        var name = new AssemblyName("AssertLint.Substitutes");
        var module = AssemblyBuilder
            .DefineDynamicAssembly(name, AssemblyBuilderAccess.Run)
            .DefineDynamicModule(name.Name!);
        var type = module.DefineType(nameof(SubstituteMatcher), TypeAttributes.Public);
        type.AddInterfaceImplementation(argumentMatcher);
        type.AddInterfaceImplementation(MockLibraryTypes.Find("NSubstitute", "Core.IDescribeNonMatches"));
        Forward<Func<object, bool>>(type, IsSatisfiedBy);
        Forward<Func<object, string>>(type, DescribeFor);
        Forward<Func<string>>(type, nameof(ToString));
        return type.CreateTypeInfo()!;
    }

    /// <summary>
    /// Adds a method that passes its argument, if it has one, to the delegate in a field of the same name.
    /// </summary>
    private static void Forward<TDelegate>(TypeBuilder type, string name)
    {
        const MethodAttributes Overriding =
            MethodAttributes.Public | MethodAttributes.Virtual | MethodAttributes.HideBySig;
        var invoke = typeof(TDelegate).GetMethod(nameof(Action.Invoke))!;
        var parameters = Array.ConvertAll(invoke.GetParameters(), parameter => parameter.ParameterType);
        var body = type.DefineField(name, typeof(TDelegate), FieldAttributes.Public);
        var code = type.DefineMethod(name, Overriding, invoke.ReturnType, parameters).GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldfld, body);
        if (parameters.Length == 1)
            code.Emit(OpCodes.Ldarg_1);

        code.Emit(OpCodes.Callvirt, invoke);
        code.Emit(OpCodes.Ret);
    }
}
