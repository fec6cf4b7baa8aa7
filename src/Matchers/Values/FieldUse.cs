using System.Reflection;
using System.Reflection.Emit;

namespace AssertLint.Values;

/// <summary>
/// The fields that a member reads, also through the methods of its object and of that object's fields.
/// </summary>
internal sealed class FieldUse
{
    private const byte FirstOfTwo = 0xFE;

    private static readonly Dictionary<short, OpCode> Instructions = typeof(OpCodes)
        .GetFields()
        .Select(known => (OpCode)known.GetValue(null)!)
        .ToDictionary(instruction => instruction.Value);

    private readonly Type type;
    private readonly HashSet<Type> heldTypes;
    private readonly HashSet<MethodBase> visited = [];
    private readonly HashSet<(Type Owner, string Name)> fields = [];

    /// <param name="member">A field, a property or an indexer.</param>
    /// <param name="type">The type of the object, which decides which overrides run.</param>
    public FieldUse(Member member, Type type)
    {
        this.type = type.WithoutProxy();
        var own = this.type.Lineage().SelectMany(owner => owner.GetFields(Types.DeclaredMembers));
        heldTypes = [.. own.Where(variable => !variable.IsPublic).Select(variable => variable.FieldType)];
        if (member.Getter is not { } getter)
            fields.Add(member.Identity);
        else if (member.Owner.IsInterface)
            Follow(Member.ImplementationOf(getter, this.type) ?? getter);
        else
            Follow(OverrideOf(getter));
    }

    /// <summary>Whether it also stores something, as a getter does that fills a cache.</summary>
    public bool Stores { get; private set; }

    /// <summary>Whether no field of the object was found, which is also so where the code cannot be read.</summary>
    public bool IsEmpty => !fields.Any(read => read.Owner.IsAssignableFrom(type));

    public bool Reads(Member variable) => fields.Contains(variable.Identity);

    public bool Overlaps(FieldUse other) =>
        fields.Intersect(other.fields).Any(read => read.Owner.IsAssignableFrom(type));

    private static int OperandSize(OpCode instruction, byte[] code, int position) =>
        instruction.OperandType switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
            OperandType.InlineVar => 2,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, position)),
            _ => 4,
        };

    private void Follow(MethodBase method)
    {
        if (!visited.Add(method) || Getters.CodeOf(method) is not { } code)
            return;

        var position = 0;
        while (position < code.Length)
        {
            var value = code[position] == FirstOfTwo ? (FirstOfTwo << 8) | code[position + 1] : code[position];
            var instruction = Instructions[unchecked((short)value)];
            position += instruction.Size;
            Stores |= instruction.Name!.StartsWith("stelem", StringComparison.Ordinal);
            if (instruction.OperandType is OperandType.InlineField or OperandType.InlineMethod)
                Note(instruction, Resolve(method, BitConverter.ToInt32(code, position)));

            position += OperandSize(instruction, code, position);
        }
    }

    private static MemberInfo? Resolve(MethodBase method, int token) =>
        method.Module.ResolveMember(
            token,
            method.DeclaringType!.GenericTypeArguments,
            method.IsGenericMethod ? method.GetGenericArguments() : null
        );

    private void Note(OpCode instruction, MemberInfo? operand)
    {
        var isOwn = operand?.DeclaringType is { IsInterface: false } owner && owner.IsAssignableFrom(type);
        Stores |= operand?.Name is "set_Item" or "Add" or "TryAdd" or "GetOrAdd";
        Stores |= isOwn && instruction == OpCodes.Stfld;
        if (operand is FieldInfo { IsStatic: false })
            fields.Add((operand.DeclaringType!, operand.Name));
        if (operand is not MethodInfo { DeclaringType: { } declaring } called || declaring.IsPlatform())
            return;

        if (isOwn)
            Follow(instruction == OpCodes.Callvirt ? OverrideOf(called) : called);
        else if (heldTypes.Contains(declaring))
            Follow(called);
    }

    private MethodInfo OverrideOf(MethodInfo method)
    {
        if (!method.IsVirtual)
            return method;

        var slot = method.GetBaseDefinition().MethodHandle;
        var methods = type.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance);
        return Array.Find(methods, other => other.GetBaseDefinition().MethodHandle == slot) ?? method;
    }
}
