using System.Reflection;

namespace AssertLint.Values;

/// <summary>What the code of a getter does.</summary>
internal static class Getters
{
    private const byte Nop = 0x00;
    private const byte LoadThis = 0x02;
    private const byte LoadLocal = 0x06;
    private const byte StoreLocal = 0x0A;
    private const byte Return = 0x2A;
    private const byte Jump = 0x2B;
    private const byte LoadField = 0x7B;

    private const int NoToken = 0;

    /// <summary>The field that a getter returns, if it does nothing else.</summary>
    public static FieldInfo? FieldReturnedBy(MethodInfo getter)
    {
        // The four open bytes are the field's token.
        var code = CodeOf(getter);
        var token = code switch
        {
            [LoadThis, LoadField, _, _, _, _, Return] => BitConverter.ToInt32(code, 2),

            // A debug build of a block passes the value through a local.
            [Nop, LoadThis, LoadField, _, _, _, _, StoreLocal, Jump, 0, LoadLocal, Return] => BitConverter.ToInt32(
                code,
                3
            ),
            _ => NoToken,
        };
        if (token == NoToken)
            return null;

        return getter.Module.ResolveField(token, getter.DeclaringType!.GenericTypeArguments, null);
    }

    public static byte[]? CodeOf(MethodBase method)
    {
        try
        {
            return method.GetMethodBody()?.GetILAsByteArray();
        }
        catch (PlatformNotSupportedException)
        {
            // Native AOT keeps no IL. The getter may then do anything, which is the safe side.
            return null;
        }
    }
}
